#include "operational/state_table.hpp"

#include "support/error.hpp"

namespace txcat::operational {

void StateTable::grow() {
  constexpr std::size_t kFirstSize = 64;
  std::vector<Entry> larger(std::max(kFirstSize, entries_.size() * 2));
  for (const Entry& entry : entries_) {
    if (entry.id == kNoState) continue;
    std::size_t at = entry.hash & (larger.size() - 1);
    while (larger[at].id != kNoState) at = (at + 1) & (larger.size() - 1);
    larger[at] = entry;
  }
  entries_ = std::move(larger);
}

StateId StateTable::intern(std::string_view bytes) {
  if (std::size_t{size()} * 4 >= entries_.size() * 3) grow();
  const auto hash = static_cast<std::uint32_t>(std::hash<std::string_view>()(bytes));
  std::size_t at = hash & (entries_.size() - 1);
  for (; entries_[at].id != kNoState; at = (at + 1) & (entries_.size() - 1))
    if (entries_[at].hash == hash && (*this)[entries_[at].id] == bytes) return entries_[at].id;
  if (bytes_.size() + bytes.size() >= UINT32_MAX) throw LimitError("the states need more than 4 GB");
  entries_[at] = {size(), hash};
  bytes_ += bytes;
  starts_.push_back(static_cast<std::uint32_t>(bytes_.size()));
  return entries_[at].id;
}

} // namespace txcat::operational
