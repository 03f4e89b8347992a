#pragma once

#include "report/record.hpp"
#include "theorem/verdict.hpp"

namespace txcat::report {

/// `names` are those of a mapping, or of two models.
[[nodiscard]] Record recordOf(const theorem::Counterexample& found, const std::vector<std::string>& names);
[[nodiscard]] Conclusion conclusionOf(const theorem::Verdict& verdict, const theorem::Theorem& theorem,
                                      const std::vector<std::string>& names,
                                      const std::vector<std::string>& options);

/// Adds to the summary of a search what was then proved. `isAll` says whether that is all that the search
/// claims.
void addProofs(Record& summary, bool isAll, const std::vector<std::string>& claims);

} // namespace txcat::report
