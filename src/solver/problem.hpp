#pragma once

#include "solver/circuit.hpp"
#include "solver/sat_solver.hpp"

#include <vector>

namespace txcat {

/// Constraints on a circuit, handed to a solver as clauses. Only the gates that a constraint reaches are
/// translated, and each only in the polarity in which it is used (Plaisted and Greenbaum).
class Problem {
public:
  Problem(const Circuit& circuit, SatSolver& solver) : circuit_(circuit), solver_(solver) {}

  void require(Lit lit);
  void requireAny(std::span<const Lit> lits);
  void requireAny(std::initializer_list<Lit> lits) { requireAny(std::span(lits.begin(), lits.size())); }
  void requireAtMostOne(std::span<const Lit> lits);

  [[nodiscard]] Answer attempt(std::span<const Lit> assumptions, const Deadline& deadline);
  /// Throws LimitError if the solver gives no answer.
  [[nodiscard]] bool solve(std::span<const Lit> assumptions, const Deadline& deadline);
  /// The value of any literal under the solution's inputs.
  [[nodiscard]] bool value(Lit lit);
  /// A solver literal that implies `lit`; for an input, one that equals it.
  [[nodiscard]] int translate(Lit lit);

private:
  int name(Lit lit);
  void addToClause(Lit lit);
  [[nodiscard]] bool isWrittenOut(Lit lit);
  void addImplications(Lit conjunction);
  void emitClause();
  void definePending();

  const Circuit& circuit_;
  SatSolver& solver_;
  std::vector<int> variables_;   ///< By gate; 0 if it has none yet.
  std::vector<bool> defined_;    ///< By literal.
  std::vector<bool> writtenOut_; ///< By literal: whether some clause has its operands in its place.
  std::vector<Lit> pending_, disjuncts_, conjuncts_;
  std::vector<int> clause_;
  std::vector<signed char> values_; ///< By gate, for the current solution.
  int variableCount_ = 0;
  std::size_t clauseCount_ = 0;
};

} // namespace txcat
