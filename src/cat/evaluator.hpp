// The one evaluator of models. It is generic in its algebra: on bit matrices it judges one execution, and on
// circuits it builds a formula for all of them, so the engines and the searches cannot disagree on what a
// model means.
//
// A node is computed on demand, and kept until its stage changes. That is sound because a node's stage is the
// latest of its operands'. So a new choice of `rf` does not cost again what `po` and `co` alone decide. A
// `let rec` is iterated from the empty relation, which reaches its least fixed point if the bodies are
// monotone. rounds.hpp has the other case.
#pragma once

#include "cat/model.hpp"
#include "cat/rounds.hpp"
#include "support/error.hpp"

#include <algorithm>
#include <functional>
#include <stdexcept>

namespace txcat::cat {

/// A unary operator ignores `b`.
template <class Algebra, class Matrix>
void applyOperator(const Algebra& algebra, Op op, Matrix& out, const Matrix& a, const Matrix& b) {
  switch (op) {
  case Op::Union: return algebra.unite(out, a, b);
  case Op::Intersection: return algebra.intersect(out, a, b);
  case Op::Difference: return algebra.subtract(out, a, b);
  case Op::Sequence: return algebra.compose(out, a, b);
  case Op::Product: return algebra.product(out, a, b);
  case Op::Inverse: return algebra.invert(out, a);
  case Op::Closure: return algebra.close(out, a);
  case Op::Identity: return algebra.identity(out, a);
  case Op::Domain: return algebra.domain(out, a);
  case Op::Range: return algebra.range(out, a);
  default: throw std::logic_error("not an operator");
  }
}

template <class Algebra, class Matrix>
typename Algebra::Truth applyTest(const Algebra& algebra, Test test, bool negated, const Matrix& subject) {
  const auto passes = test == Test::Acyclic ? algebra.isAcyclic(subject)
                      : test == Test::Empty ? algebra.isEmpty(subject)
                                            : algebra.isIrreflexive(subject);
  return negated ? algebra.negate(passes) : passes;
}

/// Evaluates a model's nodes on one execution, on demand and at most once each, in either algebra.
template <class Algebra> class Evaluator {
public:
  using Matrix = typename Algebra::Matrix;
  using ComputedHook = std::function<void(const Node& node, Matrix& out)>;

  Evaluator(const Graph& graph, const BasicExecution<Matrix>& execution, Algebra algebra = {})
      : graph_(graph), execution_(execution), algebra_(algebra), slots_(graph.size()) {
    Stage last = kRfStage;
    for (NodeId id = 0; id < graph.size(); ++id) last = std::max(last, graph[id].stage);
    epochs_.assign(last + 1, clock_);
  }

  void onComputed(ComputedHook hook) { computed_ = std::move(hook); }

  /// Says that the execution has changed, in `stage` and the stages after it.
  void invalidate(Stage stage) {
    ++clock_;
    for (; stage < epochs_.size(); ++stage) epochs_[stage] = clock_;
  }

  // Most calls find the value current, so only `compute` is worth a call.
  [[nodiscard, gnu::always_inline]] const Matrix& value(NodeId id) {
    const Node& node = graph_[id];
    if (node.op == Op::Input) return execution_[static_cast<Input>(node.index)];
    Slot& slot = slots_[id];
    if (slot.epoch != epochs_[node.stage]) {
      compute(node, slot.value);
      slot.epoch = epochs_[node.stage];
    }
    return slot.value;
  }

  /// Whether the axiom's test, with its `~` if it has one, passes.
  [[nodiscard]] typename Algebra::Truth passes(const Axiom& axiom) {
    return applyTest(algebra_, axiom.test, axiom.negated, value(axiom.subject));
  }

  /// How many nodes have been computed: a measure of work that is the same on every run.
  [[nodiscard]] std::uint64_t computations() const { return computations_; }

private:
  struct Slot {
    Matrix value;
    std::uint64_t epoch = 0;
  };

  void clear(Matrix& out, Sort sort) {
    out.reset(sort == Sort::Set ? 1 : execution_.size(), execution_.size());
  }

  [[gnu::noinline]] void compute(const Node& node, Matrix& out) {
    ++computations_;
    switch (node.op) {
    case Op::Empty: return clear(out, node.sort);
    case Op::Variable: return; // `solve` assigns it.
    case Op::Fixpoint: return solve(graph_.recursion(node.index));
    case Op::Computed: return computed_(node, out);
    case Op::Intersection:
    case Op::Sequence:
      // An empty operand of an earlier stage saves evaluating the other.
      if (const Stage left = graph_[node.left].stage, right = graph_[node.right].stage;
          value(right < left ? node.right : node.left).empty())
        return clear(out, node.sort);
      break;
    default: break;
    }
    const Matrix& left = value(node.left);
    applyOperator(algebra_, node.op, out, left, node.right == kNoNode ? left : value(node.right));
  }

  /// The `i`th body, under the variables' current values.
  const Matrix& bodyOf(const Recursion& recursion, std::size_t i) {
    for (const NodeId dependent : recursion.dependents) slots_[dependent].epoch = 0;
    return value(recursion.bodies[i]);
  }

  void findLeastSolution(const Recursion& recursion) {
    typename Algebra::Convergence convergence(algebra_);
    do {
      for (std::size_t i = 0; i < recursion.variables.size(); ++i) {
        const Matrix& next = bodyOf(recursion, i);
        Matrix& current = slots_[recursion.variables[i]].value;
        convergence.note(current, next);
        current = next;
      }
    } while (!convergence.settled());
  }

  void iterate(const Recursion& recursion) {
    Rounds<Algebra> rounds(algebra_);
    for (std::size_t round = 0; round < Rounds<Algebra>::kMost; ++round) {
      for (std::size_t i = 0; i < recursion.variables.size(); ++i)
        rounds.assign(slots_[recursion.variables[i]].value, bodyOf(recursion, i));
      if (!rounds.needsAnother()) return;
    }
    throw InputError(recursion.position, "this 'let rec' does not converge");
  }

  void solve(const Recursion& recursion) {
    for (const NodeId variable : recursion.variables) clear(slots_[variable].value, graph_[variable].sort);
    if (recursion.isMonotone)
      findLeastSolution(recursion);
    else
      iterate(recursion);
    for (std::size_t i = 0; i < recursion.variables.size(); ++i) {
      Slot& slot = slots_[recursion.fixpoints[i]];
      slot.value = slots_[recursion.variables[i]].value;
      slot.epoch = epochs_[graph_[recursion.fixpoints[i]].stage];
    }
  }

  const Graph& graph_;
  const BasicExecution<Matrix>& execution_;
  Algebra algebra_;
  ComputedHook computed_;
  std::vector<Slot> slots_;
  std::uint64_t clock_ = 1;
  std::uint64_t computations_ = 0;
  std::vector<std::uint64_t> epochs_; ///< By stage. A slot is current if it has its stage's epoch.
};

using BitEvaluator = Evaluator<BitAlgebra>;
using CircuitEvaluator = Evaluator<CircuitAlgebra>;

} // namespace txcat::cat
