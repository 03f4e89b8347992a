// The DAG of a model, built by hash-consing: a term that is made twice is one node, and so is evaluated once.
// As a node is made, identities of relation algebra such as `r | 0 = r` and `(r+)+ = r+` are applied, each of
// which keeps its value on every execution. Each node records its stage, the latest part of an execution that
// it reads. A recursion is monotone if its variables occur only positively. It then has a least fixed point,
// which iteration from the empty relation reaches.
#include "cat/graph.hpp"

#include <algorithm>
#include <bit>
#include <utility>

namespace txcat::cat {
namespace {

Stage stageOf(Input input) {
  switch (input) {
  case Input::Co:
  case Input::PossibleCo:
  case Input::FinalWrites:
  case Input::PossibleFinalWrites: return kCoStage;
  case Input::Rf:
  case Input::PossibleRf:
  case Input::Order:
  case Input::PossibleOrder:
  case Input::SameValue:
  case Input::PossibleSameValue:
  case Input::Fr: return kRfStage;
  default: return kStaticStage;
  }
}

} // namespace

Sort resultSort(Op op, Sort operand) {
  if (op == Op::Union || op == Op::Intersection || op == Op::Difference) return operand;
  return op == Op::Domain || op == Op::Range ? Sort::Set : Sort::Relation;
}

NodeId& Graph::slotFor(const Node& node) {
  const auto keyOf = [](const Node& each) {
    return std::tie(each.op, each.sort, each.left, each.right, each.index);
  };
  std::uint64_t hash = 0;
  for (const std::uint32_t part : {static_cast<std::uint32_t>(node.op), node.left, node.right, node.index})
    hash = (hash + part) * 0x9E3779B97F4A7C15;
  for (std::size_t at = hash >> 32U;; ++at) {
    NodeId& slot = known_[at & (known_.size() - 1)];
    if (slot == kNoNode || keyOf(nodes_[slot]) == keyOf(node)) return slot;
  }
}

NodeId Graph::intern(Node node) {
  constexpr std::size_t kLeastSlots = 256;
  if (2 * nodes_.size() >= known_.size()) {
    const std::size_t slots = std::max(kLeastSlots, 4 * std::bit_ceil(nodes_.size()));
    for (const NodeId id : std::exchange(known_, std::vector(slots, kNoNode)))
      if (id != kNoNode) slotFor(nodes_[id]) = id;
  }
  NodeId& slot = slotFor(node);
  if (slot == kNoNode) {
    slot = size();
    nodes_.push_back(node);
  }
  return slot;
}

NodeId Graph::input(Input input) {
  return intern({.op = Op::Input,
                 .sort = isSet(input) ? Sort::Set : Sort::Relation,
                 .index = static_cast<std::uint32_t>(input),
                 .stage = stageOf(input)});
}

NodeId Graph::empty(Sort sort) { return intern({.op = Op::Empty, .sort = sort}); }

NodeId Graph::computed(Sort sort, std::uint32_t index, Stage stage) {
  return intern({.op = Op::Computed, .sort = sort, .index = index, .stage = stage});
}

bool Graph::isInput(NodeId id, Input input) const {
  return nodes_[id].op == Op::Input && nodes_[id].index == indexOf(input);
}

NodeId Graph::foldSequence(NodeId left, NodeId right) {
  const auto isId = [&](NodeId id) {
    return nodes_[id].op == Op::Identity && isInput(nodes_[id].left, Input::Events);
  };
  if (isId(left)) return right;
  if (isId(right)) return left;
  // Executions carry rf^-1; co ready made, however a model spells it.
  const auto isInverseRf = [&](NodeId id) {
    return nodes_[id].op == Op::Inverse && isInput(nodes_[id].left, Input::Rf);
  };
  if (!isInput(right, Input::Co)) return kNoNode;
  if (isInverseRf(left)) return input(Input::Fr);
  const Node first = nodes_[left];
  if (first.op == Op::Sequence && isInverseRf(first.right))
    return make(Op::Sequence, first.left, input(Input::Fr));
  return kNoNode;
}

NodeId Graph::fold(Op op, NodeId left, NodeId right) {
  const Node first = nodes_[left];
  const bool leftEmpty = first.op == Op::Empty;
  const bool rightEmpty = right != kNoNode && nodes_[right].op == Op::Empty;
  if (op == Op::Union) return leftEmpty ? right : rightEmpty || left == right ? left : kNoNode;
  if (op == Op::Difference)
    return leftEmpty || rightEmpty ? left : left == right ? empty(first.sort) : kNoNode;
  if (leftEmpty || rightEmpty) return empty(resultSort(op, first.sort));
  switch (op) {
  case Op::Intersection:
    return left == right || isInput(right, Input::Events) ? left
           : isInput(left, Input::Events)                 ? right
                                                          : kNoNode;
  case Op::Sequence: return foldSequence(left, right);
  case Op::Inverse: return first.op == Op::Inverse ? first.left : first.op == Op::Identity ? left : kNoNode;
  case Op::Closure: return first.op == Op::Closure || first.op == Op::Identity ? left : kNoNode;
  default: return kNoNode;
  }
}

NodeId Graph::make(Op op, NodeId left, NodeId right) {
  if (const NodeId folded = fold(op, left, right); folded != kNoNode) return folded;
  if ((op == Op::Union || op == Op::Intersection) && right < left) std::swap(left, right);
  const Node& first = nodes_[left];
  const Node& second = nodes_[right == kNoNode ? left : right];
  return intern({.op = op,
                 .sort = resultSort(op, first.sort),
                 .left = left,
                 .right = right,
                 .stage = std::max(first.stage, second.stage),
                 .outermostVariable = std::min(first.outermostVariable, second.outermostVariable)});
}

std::uint32_t Graph::openRecursion(const std::vector<Sort>& sorts, const Position& position) {
  const auto index = static_cast<std::uint32_t>(recursions_.size());
  Recursion& recursion = recursions_.emplace_back();
  recursion.position = position;
  for (const Sort sort : sorts) {
    recursion.variables.push_back(size());
    nodes_.push_back({.op = Op::Variable, .sort = sort, .index = index, .outermostVariable = size()});
  }
  return index;
}

bool Graph::closeRecursion(std::uint32_t index, const std::vector<NodeId>& bodies) {
  constexpr unsigned kPositive = 1;
  constexpr unsigned kNegative = 2;
  Recursion& recursion = recursions_[index];
  const NodeId first = recursion.variables.front();
  std::vector<unsigned> polarities(size() - first);
  const auto polarity = [&](NodeId id) { return id == kNoNode || id < first ? 0 : polarities[id - first]; };
  for (NodeId id = first; id < size(); ++id) {
    const Node& node = nodes_[id];
    unsigned& mine = polarities[id - first];
    if (node.op == Op::Variable) {
      mine = node.index == index ? kPositive : 0;
      continue;
    }
    const unsigned second = polarity(node.right);
    mine = polarity(node.left) |
           (node.op == Op::Difference ? (second & kPositive) << 1U | second >> 1U : second);
    if (node.op == Op::Fixpoint)
      for (const NodeId body : recursions_[node.index].bodies) mine |= polarity(body);
    if (mine != 0) recursion.dependents.push_back(id);
  }

  Node fixpoint{.op = Op::Fixpoint, .index = index};
  for (const NodeId body : bodies) {
    if ((polarity(body) & kNegative) != 0) recursion.isMonotone = false;
    fixpoint.stage = std::max(fixpoint.stage, nodes_[body].stage);
    if (nodes_[body].outermostVariable < first)
      fixpoint.outermostVariable = std::min(fixpoint.outermostVariable, nodes_[body].outermostVariable);
  }
  // The engines judge partial executions by bounds, which only a monotone recursion passes on.
  if (!recursion.isMonotone && (fixpoint.stage != kStaticStage || fixpoint.outermostVariable != kNoNode))
    return false;
  recursion.bodies = bodies;
  for (const NodeId variable : recursion.variables) {
    fixpoint.sort = nodes_[variable].sort;
    recursion.fixpoints.push_back(size());
    nodes_.push_back(fixpoint);
  }
  return true;
}

std::vector<NodeId> Graph::partsOf(NodeId id) const {
  const Node& node = nodes_[id];
  std::vector<NodeId> parts =
      node.op == Op::Fixpoint ? recursions_[node.index].bodies : std::vector{node.left, node.right};
  std::erase(parts, kNoNode);
  return parts;
}

std::vector<NodeId> Graph::flatten(Op op, NodeId id) const {
  std::vector<NodeId> operands;
  std::vector<NodeId> pending{id};
  std::vector<NodeId> seen;
  while (!pending.empty()) {
    const NodeId next = pending.back();
    pending.pop_back();
    if (op != Op::Sequence) {
      // Idempotent operators: a shared operand is expanded once.
      const auto place = std::lower_bound(seen.begin(), seen.end(), next, std::greater<>());
      if (place != seen.end() && *place == next) continue;
      seen.insert(place, next);
    }
    if (nodes_[next].op == op)
      pending.insert(pending.end(), {nodes_[next].right, nodes_[next].left});
    else
      operands.push_back(next);
  }
  return operands;
}

std::vector<bool> Graph::reachable(const std::vector<NodeId>& roots) const {
  std::vector<bool> needed(size());
  std::vector<NodeId> pending = roots;
  while (!pending.empty()) {
    const NodeId id = pending.back();
    pending.pop_back();
    if (id == kNoNode || needed[id]) continue;
    needed[id] = true;
    const Node& node = nodes_[id];
    pending.insert(pending.end(), {node.left, node.right});
    if (node.op != Op::Fixpoint) continue;
    const Recursion& recursion = recursions_[node.index];
    for (const auto* part : {&recursion.variables, &recursion.bodies, &recursion.fixpoints})
      pending.insert(pending.end(), part->begin(), part->end());
  }
  return needed;
}

} // namespace txcat::cat
