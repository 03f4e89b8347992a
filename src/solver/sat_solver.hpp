#pragma once

#include "support/limits.hpp"

#include <memory>
#include <span>

namespace txcat {

enum class SolverKind { Cadical, Z3 };
enum class Answer { Satisfiable, Unsatisfiable, Unknown };

/// An incremental solver over DIMACS literals.
class SatSolver {
public:
  virtual ~SatSolver() = default;
  virtual void addClause(std::span<const int> clause) = 0;
  /// Unknown once the deadline has passed.
  [[nodiscard]] virtual Answer solve(std::span<const int> assumptions, const Deadline& deadline) = 0;
  /// Valid after Satisfiable, until the next clause is added.
  [[nodiscard]] virtual bool value(int variable) = 0;
  /// A hint: this variable will appear in later clauses, and its value will be read.
  virtual void keep(int variable) = 0;
};

/// With a positive `conflictLimit`, each call gives up after that many conflicts.
[[nodiscard]] std::unique_ptr<SatSolver> makeCadical(int conflictLimit = 0);
[[nodiscard]] std::unique_ptr<SatSolver> makeSolver(SolverKind kind);

} // namespace txcat
