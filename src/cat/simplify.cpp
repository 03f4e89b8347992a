// Rewrites a model into a cheaper one with the same verdicts. Inputs that a test leaves empty are folded
// away. Operands that the control path fixes are gathered into one node, so that they are evaluated once.
// Linear recursions are replaced by closures. An axiom is dropped if it is trivially true, or if an earlier
// one forbids all that it does. Each step is a law of relation algebra that keeps either a term's value or,
// under `acyclic`, whether it has a cycle.
#include "cat/simplify.hpp"

#include <algorithm>

namespace txcat::cat {
namespace {

/// Builds terms so that the operands that the control path fixes meet in one node, evaluated once.
class Regrouper {
public:
  explicit Regrouper(Graph& graph) : graph_(graph) {}

  NodeId make(Op op, NodeId left, NodeId right = kNoNode) {
    if (right == kNoNode || (isFixed(left) && isFixed(right))) return graph_.make(op, left, right);
    if (op == Op::Union || op == Op::Intersection) return commutative(op, left, right);
    return op == Op::Sequence ? sequence(left, right) : graph_.make(op, left, right);
  }

private:
  [[nodiscard]] bool isFixed(NodeId id) const {
    return graph_[id].stage == kStaticStage && graph_[id].outermostVariable == kNoNode;
  }

  NodeId join(Op op, NodeId a, NodeId b) {
    return a == kNoNode ? b : b == kNoNode ? a : graph_.make(op, a, b);
  }

  /// The fixed operand and the varying one; either may be missing.
  [[nodiscard]] std::pair<NodeId, NodeId> parts(Op op, NodeId id) const {
    const Node& node = graph_[id];
    if (isFixed(id)) return {id, kNoNode};
    if (node.op == op && isFixed(node.left)) return {node.left, node.right};
    if (node.op == op && isFixed(node.right)) return {node.right, node.left};
    return {kNoNode, id};
  }

  NodeId commutative(Op op, NodeId left, NodeId right) {
    const auto [leftFixed, leftVarying] = parts(op, left);
    const auto [rightFixed, rightVarying] = parts(op, right);
    const NodeId fixed = join(op, leftFixed, rightFixed);
    return join(op, fixed, join(op, leftVarying, rightVarying));
  }

  NodeId sequence(NodeId left, NodeId right) {
    const Node first = graph_[left];
    const Node second = graph_[right];
    const NodeId events = graph_.input(Input::Events);
    // Masking rows or columns is cheaper than composing.
    if (first.op == Op::Identity && isFixed(left) && first.left != events)
      return commutative(Op::Intersection, graph_.make(Op::Product, first.left, events), right);
    if (second.op == Op::Identity && isFixed(right) && second.left != events)
      return commutative(Op::Intersection, left, graph_.make(Op::Product, events, second.left));
    if (first.op == Op::Sequence && isFixed(first.right) && isFixed(right))
      return graph_.make(Op::Sequence, first.left, graph_.make(Op::Sequence, first.right, right));
    if (second.op == Op::Sequence && isFixed(left) && isFixed(second.left))
      return graph_.make(Op::Sequence, graph_.make(Op::Sequence, left, second.left), second.right);
    return graph_.make(Op::Sequence, left, right);
  }

  Graph& graph_;
};

class Simplifier {
public:
  Simplifier(const Graph& from, Graph& to, const InputSet& emptyInputs)
      : from_(from), to_(to), regrouper_(to), emptyInputs_(emptyInputs), images_(from.size(), kNoNode) {}

  void copy(const std::vector<NodeId>& roots) {
    const std::vector<bool> needed = from_.reachable(roots);
    for (NodeId id = 0; id < from_.size(); ++id)
      if (needed[id] && images_[id] == kNoNode) copy(id);
  }

  [[nodiscard]] NodeId image(NodeId id) const { return id == kNoNode ? id : images_[id]; }

  /// A closure adds no cycle to a union that it is part of.
  NodeId withoutClosures(NodeId id) {
    NodeId result = to_.empty(Sort::Relation);
    std::vector<NodeId> pending = to_.flatten(Op::Union, id);
    std::vector<bool> seen(to_.size());
    for (std::size_t i = 0; i < pending.size(); ++i) {
      const NodeId term = pending[i];
      if (seen[term]) continue;
      seen[term] = true;
      if (to_[term].op != Op::Closure)
        result = regrouper_.make(Op::Union, result, term);
      else
        for (const NodeId inner : to_.flatten(Op::Union, to_[term].left)) pending.push_back(inner);
    }
    return result;
  }

private:
  void copy(NodeId id) {
    const Node& node = from_[id];
    switch (node.op) {
    case Op::Empty: images_[id] = to_.empty(node.sort); break;
    case Op::Input:
      images_[id] =
          emptyInputs_[node.index] ? to_.empty(node.sort) : to_.input(static_cast<Input>(node.index));
      break;
    case Op::Computed: images_[id] = to_.computed(node.sort, node.index, node.stage); break;
    case Op::Variable: open(from_.recursion(node.index)); break;
    case Op::Fixpoint: close(from_.recursion(node.index)); break;
    default: images_[id] = regrouper_.make(node.op, image(node.left), image(node.right));
    }
  }

  void open(const Recursion& recursion) {
    std::vector<Sort> sorts;
    for (const NodeId variable : recursion.variables) sorts.push_back(from_[variable].sort);
    const Recursion& copy = to_.recursion(to_.openRecursion(sorts, recursion.position));
    for (std::size_t i = 0; i < sorts.size(); ++i) images_[recursion.variables[i]] = copy.variables[i];
  }

  void close(const Recursion& recursion) {
    if (const NodeId solved = closedForm(recursion); solved != kNoNode) {
      images_[recursion.fixpoints[0]] = solved;
      return;
    }
    std::vector<NodeId> bodies;
    for (std::size_t i = 0; i < recursion.bodies.size(); ++i)
      bodies.push_back(recursion.isMonotone ? closedBody(recursion.variables[i], recursion.bodies[i])
                                            : image(recursion.bodies[i]));
    const std::uint32_t index = to_[image(recursion.variables[0])].index;
    to_.closeRecursion(index, bodies);
    for (std::size_t i = 0; i < bodies.size(); ++i)
      images_[recursion.fixpoints[i]] = to_.recursion(index).fixpoints[i];
  }

  /// x = f(x) | x;x has the least solution of x = f(x)+, which takes far fewer rounds.
  NodeId closedBody(NodeId x, NodeId body) {
    std::vector<NodeId> terms = from_.flatten(Op::Union, body);
    const auto isSquare = [&](NodeId id) {
      return from_[id].op == Op::Sequence && from_[id].left == x && from_[id].right == x;
    };
    if (std::erase_if(terms, isSquare) == 0) return image(body);
    NodeId rest = to_.empty(Sort::Relation);
    for (const NodeId term : terms) rest = regrouper_.make(Op::Union, rest, image(term));
    return to_.make(Op::Closure, rest);
  }

  /// x = a | l;x | x;r has the least solution l*;a;r*, and with x;x as well, its closure.
  NodeId closedForm(const Recursion& recursion) {
    const NodeId x = recursion.variables[0];
    if (recursion.variables.size() != 1 || from_[x].sort != Sort::Relation) return kNoNode;
    const auto usesX = [&](NodeId id) {
      return id == x || std::binary_search(recursion.dependents.begin(), recursion.dependents.end(), id);
    };
    NodeId base = to_.empty(Sort::Relation);
    NodeId before = base;
    NodeId after = base;
    bool transitive = false;
    for (const NodeId term : from_.flatten(Op::Union, recursion.bodies[0])) {
      const Node& node = from_[term];
      const bool isSequence = node.op == Op::Sequence;
      if (!usesX(term))
        base = regrouper_.make(Op::Union, base, image(term));
      else if (isSequence && node.left == x && node.right == x)
        transitive = true;
      else if (isSequence && node.right == x && !usesX(node.left))
        before = regrouper_.make(Op::Union, before, image(node.left));
      else if (isSequence && node.left == x && !usesX(node.right))
        after = regrouper_.make(Op::Union, after, image(node.right));
      else
        return kNoNode;
    }
    base =
        regrouper_.make(Op::Union, base, regrouper_.make(Op::Sequence, to_.make(Op::Closure, before), base));
    base =
        regrouper_.make(Op::Union, base, regrouper_.make(Op::Sequence, base, to_.make(Op::Closure, after)));
    return transitive ? to_.make(Op::Closure, base) : base;
  }

  const Graph& from_;
  Graph& to_;
  Regrouper regrouper_;
  const InputSet& emptyInputs_;
  std::vector<NodeId> images_;
};

/// The r of `stronglift(r, stxn)`, if that is what a node is.
NodeId liftedRelation(const Graph& graph, NodeId id) {
  const auto isOptionalStxn = [&](NodeId operand) {
    const Node& node = graph[operand];
    const auto isId = [&](NodeId part) {
      return graph[part].op == Op::Identity && graph.isInput(graph[part].left, Input::Events);
    };
    return node.op == Op::Union && ((isId(node.left) && graph.isInput(node.right, Input::Stxn)) ||
                                    (isId(node.right) && graph.isInput(node.left, Input::Stxn)));
  };
  if (graph[id].op != Op::Sequence || graph[graph[id].left].op != Op::Sequence) return kNoNode;
  const Node& first = graph[graph[id].left];
  const Node& middle = graph[first.right];
  const bool lifts = isOptionalStxn(graph[id].right) && isOptionalStxn(first.left) &&
                     middle.op == Op::Difference && graph.isInput(middle.right, Input::Stxn);
  return lifts ? middle.left : kNoNode;
}

std::vector<NodeId> termsOfUnion(const Graph& graph, NodeId id) {
  std::vector<NodeId> terms = graph.flatten(Op::Union, id);
  std::sort(terms.begin(), terms.end());
  terms.erase(std::unique(terms.begin(), terms.end()), terms.end());
  return terms;
}

/// `stxn?` is an equivalence, so a cycle of lifted edges needs it on one side only. And with no such cycle,
/// the relation itself can have one only inside a transaction.
void simplifyLifting(Model& model) {
  Graph& graph = model.graph;
  const auto forbidsCycles = [](const Axiom& axiom) {
    return axiom.role == Role::Required && axiom.test == Test::Acyclic && !axiom.negated;
  };
  for (Axiom& lifted : model.axioms) {
    const NodeId relation = forbidsCycles(lifted) ? liftedRelation(graph, lifted.subject) : kNoNode;
    if (relation == kNoNode) continue;
    const Node whole = graph[lifted.subject];
    lifted.subject = graph.make(Op::Sequence, graph[whole.left].right, whole.right);
    for (Axiom& plain : model.axioms)
      if (forbidsCycles(plain) && termsOfUnion(graph, plain.subject) == termsOfUnion(graph, relation))
        plain.subject = graph.make(Op::Intersection, relation, graph.input(Input::Stxn));
  }
}

/// Whether every execution that meets `strong` meets `weak`, by their form alone.
bool subsumes(const Graph& graph, const Axiom& strong, const Axiom& weak) {
  if (strong.role != Role::Required || weak.role != Role::Required || strong.negated || weak.negated ||
      strong.test != weak.test)
    return false;
  return std::ranges::includes(termsOfUnion(graph, strong.subject), termsOfUnion(graph, weak.subject));
}

} // namespace

Model blankCopy(const Model& model) {
  Model copy;
  copy.name = model.name;
  copy.architecture = model.architecture;
  copy.hasCoherence = model.hasCoherence;
  copy.tags = model.tags;
  copy.catdep = model.catdep;
  return copy;
}

Model simplify(const Model& model, const InputSet& emptyInputs) {
  constexpr std::size_t kMaxAxiomsToCompare = 32;
  std::vector<Axiom> axioms;
  std::vector<NodeId> subjects;
  for (const Axiom& axiom : model.axioms) {
    if (model.graph[axiom.subject].stage >= kComputedStage) continue;
    axioms.push_back(axiom);
    subjects.push_back(axiom.subject);
  }
  Model result = blankCopy(model);
  const Graph& graph = result.graph;
  Simplifier simplifier(model.graph, result.graph, emptyInputs);
  subjects.insert(subjects.end(), {model.orderDomain, model.coherenceExtras});
  simplifier.copy(subjects);
  result.orderDomain = simplifier.image(model.orderDomain);
  result.coherenceExtras = simplifier.image(model.coherenceExtras);
  for (Axiom& axiom : axioms) {
    axiom.subject = simplifier.image(axiom.subject);
    if (axiom.test == Test::Irreflexive && graph[axiom.subject].op == Op::Closure) axiom.test = Test::Acyclic;
    if (axiom.test == Test::Acyclic) axiom.subject = simplifier.withoutClosures(axiom.subject);
    const bool settled = graph[axiom.subject].op == Op::Empty && axiom.negated == (axiom.role == Role::Flag);
    const auto isStronger = [&](const Axiom& other) { return subsumes(graph, other, axiom); };
    const bool compared = result.axioms.size() <= kMaxAxiomsToCompare;
    if (!settled && !(compared && std::any_of(result.axioms.begin(), result.axioms.end(), isStronger)))
      result.axioms.push_back(axiom);
  }
  simplifyLifting(result);
  return result;
}

} // namespace txcat::cat
