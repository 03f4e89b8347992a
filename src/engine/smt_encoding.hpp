#pragma once

#include "engine/candidate.hpp"
#include "engine/smt.hpp"
#include "engine/smt_terms.hpp"
#include "solver/problem.hpp"
#include "solver/z3_solver.hpp"

namespace txcat::engine {

/// Every candidate execution of a program, as one formula: Booleans for paths, `rf` and `co`, and 64-bit
/// vectors for values.
class SmtEncoding {
public:
  SmtEncoding(const Question& question, Budget* budget);

  Circuit circuit;
  Z3Solver solver;
  Problem problem{circuit, solver};
  SymbolicExecution execution;
  Lit cut, faulted;
  Lit grounded; ///< No value depends on itself.

  /// True if the expression, over the query's observables, is not zero.
  [[nodiscard]] Lit holds(const program::Expr& expr) { return atom(formulaOf(expr)); }
  /// A literal that equals an SMT-LIB formula.
  [[nodiscard]] Lit atom(const std::string& formula);
  /// Rules out one final state.
  void exclude(const State& state);
  /// Makes `candidate` the execution in the solver's solution. False if its values are no solution.
  [[nodiscard]] bool decode(Candidate& candidate);

private:
  struct Location {
    std::vector<Slot> writes; ///< The initial one first.
    std::vector<Slot> reads;
    std::vector<Lit> last; ///< By write.
  };

  void encodePaths();
  void encodeSkeleton();
  void encodeValues();
  void encodeOrder(Location& location, bool observed);
  void encodeSources(const Location& location);
  void encodeSameValues();
  void encodeObservables();
  void encodeGrounding();

  [[nodiscard]] const Event& event(Slot slot) const { return unfolding_.events[events_[slot]]; }
  /// Both are in the execution.
  [[nodiscard]] Lit together(Slot a, Slot b);
  [[nodiscard]] std::string term(ValueId id) const;
  void requireIf(Lit condition, const std::string& formula);

  const Question& question_;
  const Unfolding& unfolding_;
  std::vector<std::vector<Lit>> taken_; ///< By thread and path.
  std::vector<EventId> events_;
  std::vector<Slot> slots_;
  std::vector<Lit> present_;
  Execution skeleton_;
  std::vector<Location> locations_;
};

} // namespace txcat::engine
