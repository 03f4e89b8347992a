#pragma once

#include "checker/expressions.hpp"

#include <tuple>

namespace txcat::checker {

/// That an expression holds of two points, or does not. A point stands for an event.
struct Assertion {
  bool holds = true;
  std::size_t expression = 0, from = 0, to = 0;

  [[nodiscard]] Assertion operator!() const { return {!holds, expression, from, to}; }
  friend auto operator<=>(const Assertion&, const Assertion&) = default;
};

using Disjunction = std::vector<Assertion>;

/// What is known of some points, on the way to a contradiction.
class Refutation {
public:
  explicit Refutation(const Expressions& expressions) : expressions_(expressions) {}

  void add(const Disjunction& known);
  /// Whether unit propagation finds a contradiction, once each of the assertions is denied.
  [[nodiscard]] bool implies(const Disjunction& wanted);

private:
  /// 2v for the variable v, and 2v + 1 for its negation. Variable 0 is true.
  using Code = std::size_t;

  Code codeOf(Assertion assertion);
  void addCodes(std::vector<Code> clause);
  /// False if the clause is false. If only one of its codes can be true, that becomes so.
  bool visit(const std::vector<Code>& clause);
  /// False on a contradiction.
  bool propagate(std::size_t from);

  const Expressions& expressions_;
  std::map<std::tuple<std::size_t, std::size_t, std::size_t>, Code> codes_;
  std::vector<std::vector<Code>> clauses_;
  std::vector<std::vector<std::size_t>> clausesWith_{2}; ///< By code.
  std::vector<bool> isTrue_{true, false};                ///< By code.
  std::vector<Code> trail_;                              ///< The codes that have become true, in order.
  bool isContradictory_ = false;
};

} // namespace txcat::checker
