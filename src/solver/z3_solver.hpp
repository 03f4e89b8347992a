#pragma once

#include "solver/budget.hpp"
#include "solver/sat_solver.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace txcat {

/// Z3, spoken to in SMT-LIB 2, so that the script that a user can ask for is the very query that was solved.
/// The library is loaded on first use: linking it would double the start-up time of every command.
class Z3Solver final : public SatSolver {
public:
  /// The text of the query and Z3's own steps are charged to `budget`, if there is one. After OverBudget, or
  /// once a deadline has passed, the solver is of no more use.
  explicit Z3Solver(std::string_view logic, Budget* budget = nullptr);
  ~Z3Solver() override;
  Z3Solver(const Z3Solver&) = delete;
  Z3Solver& operator=(const Z3Solver&) = delete;

  void addClause(std::span<const int> clause) override;
  Answer solve(std::span<const int> assumptions, const Deadline& deadline) override;
  bool value(int variable) override;
  void keep(int variable) override;

  /// Adds declarations, definitions or assertions, each on a line of its own.
  void addCommands(std::string_view commands);
  /// The values of 64-bit terms, after Satisfiable.
  [[nodiscard]] std::vector<std::int64_t> numbers(const std::vector<std::string>& terms);
  /// The SMT-LIB term for a literal.
  [[nodiscard]] std::string term(int literal);
  /// Everything added since the last `solve`.
  [[nodiscard]] const std::string& unsent() const { return unsent_; }

private:
  void open();
  std::string send(const std::string& commands);
  bool sendUnsent(const Deadline& deadline);
  std::string check(const std::string& assumptions);

  Budget* budget_;
  std::uint64_t stepsCharged_ = 0;
  void* context_ = nullptr;
  std::string unsent_;
  int declared_ = 0;
  std::vector<int> kept_;
  std::vector<signed char> values_; ///< By variable: 1, -1, or 0 if not fetched.
};

} // namespace txcat
