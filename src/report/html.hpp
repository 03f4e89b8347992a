#pragma once

#include "explain/explanation.hpp"

namespace txcat::report {

/// A test, a counterexample or a history.
struct Row {
  std::string name, verdict;
  std::size_t size = 0; ///< Events, or the operations of a history.
  std::string axiom;
  std::size_t transactions = 0;
  std::string test, picture, explanation; ///< The picture is SVG. The others are plain text.
};

/// For a test that was explained.
[[nodiscard]] Row rowOf(const litmus::Test& test, std::string verdict,
                        const explain::Explanation& explanation);
/// For an execution that a search found.
[[nodiscard]] Row rowOf(std::string name, std::string verdict, const explain::ExecutionGraph& graph,
                        std::string test);

/// "3 Never, 1 Sometimes"
[[nodiscard]] std::string countVerdicts(const std::vector<Row>& rows);

/// One page that needs nothing else.
[[nodiscard]] std::string htmlOf(const std::string& title, const std::string& summary,
                                 const std::vector<Row>& rows);

} // namespace txcat::report
