// A model may allow an execution in which a read's value depends, through `rf` and the threads' arithmetic,
// on itself. Such an execution has whatever values solve its equations: none for x = x + 1, and any for x =
// x.
#pragma once

#include "engine/candidate.hpp"
#include "engine/outcome.hpp"
#include "solver/z3_solver.hpp"

namespace txcat::engine {

/// What a complete candidate asks of the values that depend on themselves.
struct Equations {
  /// SMT-LIB commands: each read has its source's value, each thread keeps to its path, and the final state
  /// is one that the candidate wants.
  std::string script;
  std::vector<ValueId> unknowns;
  std::set<Word> knownWritten;
};

[[nodiscard]] Equations equationsOf(const Unfolding& unfolding, const program::Query& query,
                                    Candidate& candidate);
/// A formula that is true if the writes' values are equal just where they are under these `numbers`.
[[nodiscard]] std::string sameEqualities(const Equations& equations, const std::vector<Word>& numbers);

/// Solves scripts with Z3, which is loaded for the first.
class ValueSolver {
public:
  /// The values of `terms` in some solution.
  [[nodiscard]] std::optional<std::vector<Word>> solve(const std::string& script,
                                                       const std::vector<std::string>& terms = {});
  /// How many scripts Z3 has been given.
  [[nodiscard]] std::uint64_t calls() const { return calls_; }

private:
  std::optional<Z3Solver> z3_;
  /// Candidates that differ away from the cycle have the same script.
  std::map<std::pair<std::string, std::vector<std::string>>, std::optional<std::vector<Word>>> answers_;
  std::uint64_t calls_ = 0;
};

/// The observables of a thin-air execution in which a formula over them is true, if there is one.
using FindObservables = std::function<std::optional<std::vector<Word>>(const std::string& formula)>;

/// Adds one state to the outcome that is new to it and is on this side of the condition, unless thin air has
/// already given it one; and notes if there are more. All other executions must be in the outcome already.
void addThinAirState(const program::Query& query, bool satisfying, const FindObservables& find,
                     Outcome& outcome);

} // namespace txcat::engine
