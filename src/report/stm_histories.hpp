#pragma once

#include "report/stm.hpp"
#include "stm/histories/deepening.hpp"

namespace txcat::report {

/// What a check of histories was asked.
struct HistoryQuestion {
  std::string machine, specification;
  std::size_t buffer = 0;
};

/// Gives the summary the bounds of a check that has not ended.
void coverBounds(StmSummary& summary, const HistoryQuestion& question, const stm::Sizes& sizes);
/// Gives the summary the bounds that were tried, what they leave out, and what the algorithm gets done.
void coverDeepening(StmSummary& summary, const HistoryQuestion& question, const stm::Deepening& deepening);

/// A run that the specification rejects: its history, and the instructions under it.
[[nodiscard]] Record recordOf(const stm::Trace& run, const std::string& heading);
/// The same for a run that never ends.
[[nodiscard]] Record lassoRecordOf(const stm::Trace& run, const std::string& heading);
[[nodiscard]] Row rowOf(const stm::Trace& run, const std::string& heading);

} // namespace txcat::report
