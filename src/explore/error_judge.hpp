#pragma once

#include "explore/final_state.hpp"
#include "explore/witness.hpp"

namespace txcat::explore {

/// Counts executions, and ends the search at the first error.
class ErrorJudge final : public Judge {
public:
  /// `finalState` is null unless the program is a litmus test.
  ErrorJudge(Exploration& exploration, const Options& options, FinalState* finalState);

  bool inspectNewest() override;
  bool conclude() override;
  bool pace(std::uint64_t events) override;
  [[nodiscard]] bool mayObjectTo(const Placement& read) const override;

  [[nodiscard]] Verdict& verdict() { return verdict_; }

private:
  /// Each of these returns false if it has reported an error.
  bool report(const Finding& finding, const Part& part);
  bool inspectStoppedThread(int thread);
  bool inspectLate(const Part& part);
  bool inspectWaits();

  [[nodiscard]] Part whole() const { return Part(static_cast<std::size_t>(graph_.size()), true); }
  [[nodiscard]] Part leadingTo(Index first, Index second) const;
  [[nodiscard]] bool isUncommitted(const Event& event) const;
  [[nodiscard]] Part committed() const;
  [[nodiscard]] bool completeTransactions(Part& part, int exceptThread) const;
  [[nodiscard]] bool waitsForEver(const RunningThread& thread) const;
  void requireEqualFates(int awaited) const;

  const Plan& plan_;
  const Graph& graph_;
  Relations& relations_;
  const Options& options_;
  FinalState* finalState_;
  Replay replay_;
  HappensBefore happensBefore_;
  Verdict verdict_;
};

} // namespace txcat::explore
