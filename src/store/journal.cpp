// A journal has one line for each finished task, and is only ever appended to. Each line ends in a checksum
// of itself and of the search that it belongs to. A line that a crash cut short, or that another search
// wrote, fails its checksum and is skipped, and its task is simply done again.
#include "store/journal.hpp"

#include "support/text.hpp"

namespace txcat::store {

std::string identityOf(SearchDescription search) {
  search.shard = {};
  search.earlier.clear();
  search.violates.name.clear();
  for (ModelStamp& stamp : search.satisfies) stamp.name.clear();
  if (search.mapping) search.mapping->name.clear();
  return fingerprint(manifestText({search}));
}

std::string journalLine(const std::string& identity, const std::string& task,
                        const std::vector<std::string>& results) {
  std::string fields = task;
  for (const std::string& result : results) fields += '\t' + result;
  return fields + '\t' + fingerprint(identity + fields) + '\n';
}

search::TaskResults parseJournal(const std::string& text, const std::string& identity) {
  search::TaskResults results;
  for (const std::string& line : split(text, '\n')) {
    const std::size_t last = line.rfind('\t');
    if (last == std::string::npos || line.substr(last + 1) != fingerprint(identity + line.substr(0, last)))
      continue;
    const std::vector<std::string> fields = split(line.substr(0, last), '\t');
    results[fields.at(0)].assign(fields.begin() + 1, fields.end());
  }
  return results;
}

search::TaskResults unaffected(search::TaskResults results, const SearchDescription& search, Change change) {
  if (change == Change::Searches) return {};
  // A mapping's task records how many executions it set aside, which it decides by running them as programs.
  if (change == Change::ProgramsOnly && search.mapping)
    std::erase_if(results, [](const auto& task) { return task.second != std::vector<std::string>{"0"}; });
  return results;
}

} // namespace txcat::store
