// Makes a model that can judge a partial execution. Each input that is still being chosen has a lower bound,
// the edges chosen so far, and an upper bound, the edges that are still possible. Every operator is monotone
// but for the right of a difference, so a term's lower bound comes from its operands' lower bounds, with the
// upper one in that place.
//
// If the lower bound of an axiom's subject already has a cycle, so has the subject in every completion. An
// engine may therefore abandon the partial execution. On a complete execution the two bounds are equal, and
// the verdict is exact.
#include "cat/simplify.hpp"

#include <array>

namespace txcat::cat {
namespace {

enum Bound { kLower, kUpper };
Bound opposite(Bound bound) { return bound == kLower ? kUpper : kLower; }

/// Rewrites a term into one that under- or over-approximates it while `rf` and `co` are partly chosen.
/// Every operator is monotone, but for the right of a difference.
class Approximator {
public:
  Approximator(const Graph& from, Graph& to)
      : from_(from), to_(to), images_(from.size(), {kNoNode, kNoNode}) {}

  NodeId approximate(NodeId id, Bound bound) {
    if (id == kNoNode) return id;
    const Node& node = from_[id];
    if (node.stage == kStaticStage && node.outermostVariable == kNoNode) bound = kLower;
    if (images_[id][bound] != kNoNode) return images_[id][bound];
    if (node.op == Op::Fixpoint) {
      copyRecursion(from_.recursion(node.index), bound);
    } else if (node.op == Op::Input) {
      images_[id][bound] = input(static_cast<Input>(node.index), bound);
    } else if (node.op == Op::Computed) {
      images_[id][bound] = to_.computed(node.sort, node.index, node.stage);
    } else if (node.op == Op::Empty) {
      images_[id][bound] = to_.empty(node.sort);
    } else {
      const NodeId left = approximate(node.left, bound);
      const NodeId right = approximate(node.right, node.op == Op::Difference ? opposite(bound) : bound);
      images_[id][bound] = to_.make(node.op, left, right);
    }
    return images_[id][bound];
  }

private:
  NodeId input(Input input, Bound bound) {
    if (bound == kLower) return to_.input(input);
    switch (input) {
    case Input::Rf: return to_.input(Input::PossibleRf);
    case Input::Co: return to_.input(Input::PossibleCo);
    case Input::Order: return to_.input(Input::PossibleOrder);
    case Input::SameValue: return to_.input(Input::PossibleSameValue);
    case Input::FinalWrites: return to_.input(Input::PossibleFinalWrites);
    case Input::Fr: {
      const NodeId sources = to_.make(Op::Inverse, to_.input(Input::PossibleRf));
      return to_.make(Op::Sequence, sources, to_.input(Input::PossibleCo));
    }
    default: return to_.input(input);
    }
  }

  // A monotone recursion asks for its variables only with the bound of the whole. Any other is static, so its
  // two bounds are the same.
  void copyRecursion(const Recursion& recursion, Bound bound) {
    std::vector<Sort> sorts;
    for (const NodeId variable : recursion.variables) sorts.push_back(from_[variable].sort);
    const std::uint32_t index = to_.openRecursion(sorts, recursion.position);
    for (const NodeId dependent : recursion.dependents) images_[dependent] = {kNoNode, kNoNode};
    for (std::size_t i = 0; i < sorts.size(); ++i)
      images_[recursion.variables[i]].fill(to_.recursion(index).variables[i]);
    std::vector<NodeId> bodies;
    for (const NodeId body : recursion.bodies) bodies.push_back(approximate(body, bound));
    to_.closeRecursion(index, bodies);
    for (std::size_t i = 0; i < sorts.size(); ++i)
      images_[recursion.fixpoints[i]][bound] = to_.recursion(index).fixpoints[i];
  }

  const Graph& from_;
  Graph& to_;
  std::vector<std::array<NodeId, 2>> images_;
};

} // namespace

Model boundsOf(const Model& model) {
  Model result = blankCopy(model);
  Approximator approximator(model.graph, result.graph);
  result.orderDomain = approximator.approximate(model.orderDomain, kLower);
  result.coherenceExtras = approximator.approximate(model.coherenceExtras, kLower);
  for (Axiom axiom : model.axioms) {
    // More edges can only break a plain test, and only mend a negated one.
    axiom.subject = approximator.approximate(axiom.subject, axiom.negated ? kUpper : kLower);
    result.axioms.push_back(axiom);
  }
  return result;
}

} // namespace txcat::cat
