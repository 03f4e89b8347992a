#include "execution/event_kinds.hpp"

#include "support/text.hpp"

#include <utility>

namespace txcat {

std::vector<EventKind> describeKinds(Architecture architecture, const std::vector<KindDescription>& rows) {
  EventKinds table;
  for (const KindDescription& row : rows)
    table.kinds.push_back({.name = row.name,
                           .labels = label(architecture, row.labels),
                           .instruction = row.instruction,
                           .exclusiveInstruction = row.exclusiveInstruction,
                           .isCommon = row.isCommon,
                           .returnsValue = row.returnsValue,
                           .reserves = row.reserves});
  for (std::size_t i = 0; i < rows.size(); ++i) {
    for (const std::string& name : wordsOf(rows[i].downgrades))
      table.kinds[i].downgrades.push_back(table.find(name).value());
    if (!rows[i].alone.empty()) table.kinds[i].alone = table.find(rows[i].alone).value();
  }
  for (std::size_t call = 0; call < kMaxCalls; ++call)
    table.kinds.push_back({.labels = tagLabel(architecture, call), .instruction = "call", .isCommon = false});
  return std::move(table.kinds);
}

std::optional<std::size_t> EventKinds::find(std::string_view name) const {
  for (std::size_t i = 0; i < kinds.size(); ++i)
    if (kinds[i].name == name && !name.empty()) return i;
  return std::nullopt;
}

std::vector<std::string> EventKinds::names() const {
  std::vector<std::string> all;
  all.reserve(kinds.size());
  for (std::size_t kind = 0; kind < firstCall(); ++kind) all.push_back(kinds[kind].name);
  return all;
}

const RmwForm* EventKinds::findRmw(std::size_t read, std::size_t write) const {
  for (const RmwForm& form : rmws)
    if (form.read == read && form.write == write) return &form;
  return nullptr;
}

} // namespace txcat
