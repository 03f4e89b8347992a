#pragma once

#include "explore/search.hpp"

namespace txcat::explore {

/// Reads a litmus test's observables off a graph in which every thread has finished.
class FinalState {
public:
  FinalState(const program::Program& program, const program::Query& query, Exploration& exploration);

  [[nodiscard]] const std::vector<const Location*>& locations() const { return locations_; }
  /// Before their types narrow them.
  [[nodiscard]] const std::vector<Word>& observables();
  /// Whether it passes the filter, and satisfies an `exists` or refutes a `forall`.
  [[nodiscard]] bool isSought();

private:
  const program::Query& query_;
  const Graph& graph_;
  std::vector<const Location*> locations_;
  std::vector<Word> values_;
};

} // namespace txcat::explore
