#include "operational/tuple_table.hpp"

#include "support/error.hpp"

#include <sys/mman.h>

namespace txcat::operational {

void preferLargePages(void* start, std::size_t bytes) {
  constexpr std::size_t kSmallPage = 4096, kWorthwhile = std::size_t{4} << 20U;
  if (bytes < kWorthwhile) return;
  const std::size_t skipped = kSmallPage - reinterpret_cast<std::uintptr_t>(start) % kSmallPage;
  // It is only advice, so a refusal does no harm.
  ::madvise(static_cast<char*>(start) + skipped, (bytes - skipped) / kSmallPage * kSmallPage, MADV_HUGEPAGE);
}

void TupleTable::grow() {
  if (size_ > INT32_MAX) throw LimitError("there are more than 2^31 states");
  LargeVector<Entry> larger(entries_.size() * 2);
  for (const Entry& entry : entries_) {
    if (entry.id == kNoState) continue;
    std::size_t at = entry.hash & (larger.size() - 1);
    while (larger[at].id != kNoState) at = (at + 1) & (larger.size() - 1);
    larger[at] = entry;
  }
  entries_ = std::move(larger);
}

StateId TupleTable::intern(Tuple tuple, std::uint32_t hash) {
  if (std::size_t{size_} * 3 >= entries_.size() * 2) grow();
  Entry& entry = entries_[placeOf(tuple, hash)];
  if (entry.id != kNoState) return entry.id;
  for (const StateId number : tuple) tuples_.push_back(number);
  entry = {size_++, hash};
  return entry.id;
}

} // namespace txcat::operational
