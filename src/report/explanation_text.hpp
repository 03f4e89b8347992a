#pragma once

#include "explain/difference.hpp"
#include "report/json.hpp"

namespace txcat::report {

/// The execution, and then its reason if it has one.
[[nodiscard]] std::string graphText(const explain::ExecutionGraph& graph);
[[nodiscard]] std::string explanationText(const explain::Explanation& explanation);
[[nodiscard]] Json explanationJson(const explain::Explanation& explanation);

/// The heading of `explain --against`, for a test and two models of these names.
[[nodiscard]] std::string differenceText(const explain::Difference& difference, const std::string& test,
                                         const std::string& first, const std::string& second);
/// "allowed", "forbidden", "unreachable" or "impossible"
[[nodiscard]] std::string_view verdictName(explain::Explanation::Verdict verdict);

} // namespace txcat::report
