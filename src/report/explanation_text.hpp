#pragma once

#include "explain/explanation.hpp"
#include "report/json.hpp"

namespace txcat::report {

/// The execution, and then its reason if it has one.
[[nodiscard]] std::string graphText(const explain::ExecutionGraph& graph);
[[nodiscard]] std::string explanationText(const explain::Explanation& explanation);
[[nodiscard]] Json explanationJson(const explain::Explanation& explanation);

/// "allowed", "forbidden", "unreachable" or "impossible"
[[nodiscard]] std::string_view verdictName(explain::Explanation::Verdict verdict);

} // namespace txcat::report
