#pragma once

#include "store/manifest.hpp"

namespace txcat::store {

/// A line's checksum covers this too, so that no other search can take the line for its own.
[[nodiscard]] std::string identityOf(SearchDescription search);
[[nodiscard]] std::string journalLine(const std::string& identity, const std::string& task,
                                      const std::vector<std::string>& results);
/// A line that was cut short or damaged is skipped, and its task is done again. A task's last line counts.
[[nodiscard]] search::TaskResults parseJournal(const std::string& text, const std::string& identity);
/// Those of a search's results that `change` to its models cannot have affected.
[[nodiscard]] search::TaskResults unaffected(search::TaskResults results, const SearchDescription& search,
                                             Change change);

} // namespace txcat::store
