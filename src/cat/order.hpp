#pragma once

#include "cat/checker.hpp"
#include "solver/problem.hpp"

/// Models that choose an order of their own, and so accept an execution if some order suits them.
namespace txcat::cat {

[[nodiscard]] SymbolicExecution constantsOf(const Execution& execution);

/// Makes Input::Order any total order on the model's domain, if the model has one.
void chooseOrder(Circuit& circuit, Problem& problem, const Model& model, SymbolicExecution& execution);

/// An order under which the model's required axioms pass on bit matrices, if there is one. It is empty for a
/// model that chooses none. The model must have a symbolic form.
[[nodiscard]] std::optional<BitMatrix> acceptingOrder(const Model& model, Execution execution);

/// Throws InputError if a flag, a race or a deadness condition depends on the order.
void requireOrderOnlyInChecks(const Model& model);

/// Literals for "the model accepts this execution". That no order suits it is a statement about all orders,
/// so they are added one by one, as solutions show that they are needed.
class Acceptance {
public:
  Acceptance(Circuit& circuit, Problem& problem) : circuit_(circuit), problem_(problem) {}

  /// Can be true exactly if the model accepts. `evaluator` is the model's, on this execution.
  [[nodiscard]] Lit surely(const Model& model, const SymbolicExecution& execution,
                           CircuitEvaluator& evaluator);
  /// Can be false, in a solution that `solve` returns, exactly if the model does not.
  [[nodiscard]] Lit perhaps(const Model& model, const SymbolicExecution& execution,
                            CircuitEvaluator& evaluator);
  [[nodiscard]] bool solve(std::span<const Lit> assumptions, const Deadline& deadline);

private:
  struct Open {
    const Model* model;
    SymbolicExecution execution;
    Lit accepts;
  };
  Circuit& circuit_;
  Problem& problem_;
  std::vector<Open> open_;
};

} // namespace txcat::cat
