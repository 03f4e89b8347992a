// A model that says `with s from linearisations(…)` accepts an execution if some total order suits it. To say
// that it accepts, a formula needs one symbolic order. To say that it rejects, it would have to quantify over
// all orders.
//
// That quantifier is expanded lazily, guided by counterexamples. The solver is at first free to claim that
// the model rejects. Each solution is checked, and if some order does suit it, the model under that order is
// added as a constraint and the solver is asked again. Every such constraint is true, so no solution is lost;
// and there are finitely many orders, so the loop ends.
#include "cat/order.hpp"

#include "cat/analysis.hpp"
#include "solver/total_order.hpp"
#include "support/error.hpp"

namespace txcat::cat {
namespace {

Lit passesAll(Circuit& circuit, const Model& model, const SymbolicExecution& execution) {
  CircuitEvaluator evaluator(model.graph, execution, CircuitAlgebra(circuit));
  return allPass(circuit, model, evaluator, Role::Required);
}

/// The order, extended to all slots. One that it leaves out follows the nearest earlier slot that it has,
/// which is the likeliest to stand in for it in another execution.
LitMatrix extended(const BitMatrix& order) {
  std::vector<std::size_t> ranks(order.rows());
  for (std::size_t slot = 0; slot < order.rows(); ++slot) {
    bool ordered = false;
    for (std::size_t other = 0; other < order.rows(); ++other) {
      ordered = ordered || order.test(slot, other) || order.test(other, slot);
      ranks[slot] += static_cast<std::size_t>(order.test(other, slot));
    }
    if (!ordered && slot > 0) ranks[slot] = ranks[slot - 1];
  }
  LitMatrix total(order.rows(), order.rows());
  for (std::size_t a = 0; a < order.rows(); ++a)
    for (std::size_t b = 0; b < order.rows(); ++b)
      total.at(a, b) = Lit::constant(std::pair(ranks[a], a) < std::pair(ranks[b], b));
  return total;
}

} // namespace

SymbolicExecution constantsOf(const Execution& execution) {
  SymbolicExecution constants(execution.architecture(), execution.size(), execution.tagCount());
  for (std::size_t i = 0; i < execution.inputCount(); ++i)
    execution[static_cast<Input>(i)].forEach([&](std::size_t row, std::size_t column) {
      constants[static_cast<Input>(i)].at(row, column) = kTrue;
    });
  return constants;
}

void chooseOrder(Circuit& circuit, Problem& problem, const Model& model, SymbolicExecution& execution) {
  if (model.orderDomain == kNoNode) return;
  execution[Input::Order].reset(execution.size(), execution.size());
  const LitMatrix domain =
      CircuitEvaluator(model.graph, execution, CircuitAlgebra(circuit)).value(model.orderDomain);
  std::vector<std::size_t> members;
  domain.forEach([&](std::size_t, std::size_t event, Lit) { members.push_back(event); });
  LitMatrix before(execution.size(), execution.size());
  chooseTotalOrder(circuit, problem, members, before);
  before.forEach([&](std::size_t a, std::size_t b, Lit first) {
    execution[Input::Order].at(a, b) = circuit.all({first, domain.at(0, a), domain.at(0, b)});
  });
}

std::optional<BitMatrix> acceptingOrder(const Model& model, Execution execution) {
  if (model.orderDomain != kNoNode) {
    Circuit circuit;
    const auto solver = makeCadical();
    Problem problem(circuit, *solver);
    SymbolicExecution symbolic = constantsOf(execution);
    chooseOrder(circuit, problem, model, symbolic);
    problem.require(passesAll(circuit, model, symbolic));
    if (!problem.solve({}, DeadlineScope::current())) return std::nullopt;
    execution = concretise(symbolic, [&](Lit lit) { return problem.value(lit); });
  }
  if (Checker(model, execution).accepts()) return execution[Input::Order];
  if (model.orderDomain != kNoNode)
    throw std::logic_error("an order from the solver failed its check on bit matrices");
  return std::nullopt;
}

void requireOrderOnlyInChecks(const Model& model) {
  const std::vector<Dependence> all = dependences(model);
  for (const Axiom& axiom : model.axioms)
    if (axiom.role != Role::Required &&
        (all[axiom.subject].growsWith | all[axiom.subject].shrinksWith)[indexOf(Input::Order)])
      throw InputError(axiom.position,
                       "in a search, only plain checks can depend on an order that 'with' chooses");
}

Lit Acceptance::surely(const Model& model, const SymbolicExecution& execution, CircuitEvaluator& evaluator) {
  if (model.orderDomain == kNoNode) return allPass(circuit_, model, evaluator, Role::Required);
  SymbolicExecution ordered = execution;
  chooseOrder(circuit_, problem_, model, ordered);
  return passesAll(circuit_, model, ordered);
}

Lit Acceptance::perhaps(const Model& model, const SymbolicExecution& execution, CircuitEvaluator& evaluator) {
  if (model.orderDomain == kNoNode) return allPass(circuit_, model, evaluator, Role::Required);
  return open_.emplace_back(Open{&model, execution, circuit_.input()}).accepts;
}

bool Acceptance::solve(std::span<const Lit> assumptions, const Deadline& deadline) {
  while (problem_.solve(assumptions, deadline)) {
    std::optional<BitMatrix> order;
    const auto wrong = std::find_if(open_.begin(), open_.end(), [&](const Open& open) {
      return !problem_.value(open.accepts) &&
             (order = acceptingOrder(
                  *open.model, concretise(open.execution, [&](Lit lit) { return problem_.value(lit); })));
    });
    if (!order) return true;
    wrong->execution[Input::Order] = extended(*order);
    problem_.requireAny({wrong->accepts, !passesAll(circuit_, *wrong->model, wrong->execution)});
  }
  return false;
}

} // namespace txcat::cat
