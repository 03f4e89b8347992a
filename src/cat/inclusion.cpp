// Proves, by their form alone, that one model's axiom follows from another's. If one execution lies inside
// another, and the subject of an inner axiom is within that of an outer one, then a cycle in the first would
// be a cycle in the second. Terms are compared operator by operator, and the direction turns round on the
// right of a difference. A mapping that only adds events uses this to leave such axioms out of its search.
// The test is sound but not complete: where it fails, the solver does the work.
#include "cat/inclusion.hpp"

namespace txcat::cat {
namespace {

/// Compares terms of one graph, the one as evaluated on the inner execution and the other on the outer.
class Inclusion {
public:
  explicit Inclusion(const Embedding& embedding) : embedding_(embedding) {}

  /// By node of `from`. Nothing is proved about a recursion, or about an order that each model chooses anew.
  std::vector<NodeId> add(const Graph& from, const InputSet& emptyInputs) {
    std::vector<NodeId> images;
    for (NodeId id = 0; id < from.size(); ++id) {
      const Node& node = from[id];
      if (node.op == Op::Empty || (node.op == Op::Input && emptyInputs[node.index]))
        images.push_back(graph_.empty(node.sort));
      else if (node.op == Op::Input && node.index != indexOf(Input::Order))
        images.push_back(graph_.input(static_cast<Input>(node.index)));
      else if (node.left == kNoNode)
        images.push_back(graph_.computed(node.sort, graph_.size(), kComputedStage));
      else
        images.push_back(
            graph_.make(node.op, images[node.left], node.right == kNoNode ? kNoNode : images[node.right]));
    }
    return images;
  }

  /// Outwards: whether the inner value of `part` is within the outer value of `whole`. Otherwise: whether the
  /// outer value of `part`, between inner events, is within the inner value of `whole`.
  bool within(NodeId part, NodeId whole, bool outwards) {
    constexpr std::size_t kMostComparisons = 200'000;
    constexpr std::size_t kDeepest = 500;
    const std::tuple key{part, whole, outwards};
    if (const auto known = known_.find(key); known != known_.end()) return known->second;
    if (known_.size() > kMostComparisons || depth_ > kDeepest) return false;
    ++depth_;
    const bool result = compare(part, whole, outwards);
    --depth_;
    return known_[key] = result;
  }

  [[nodiscard]] bool isEmpty(NodeId id) const { return graph_[id].op == Op::Empty; }

private:
  bool compare(NodeId part, NodeId whole, bool outwards) {
    const Node& a = graph_[part];
    const Node& b = graph_[whole];
    if (a.op == Op::Empty) return true;
    if (a.op == Op::Union) return within(a.left, whole, outwards) && within(a.right, whole, outwards);
    if (b.op == Op::Union) return within(part, b.left, outwards) || within(part, b.right, outwards);
    if (a.op != b.op || a.op == Op::Computed) return false;
    if (a.op == Op::Input) return part == whole && (outwards || !embedding_.grown[a.index]);
    if (!outwards && embedding_.addsEvents && mayPassThroughOtherEvents(a)) return false;
    if (a.right == kNoNode) return within(a.left, b.left, outwards);
    if (a.op == Op::Difference)
      return within(a.left, b.left, outwards) && within(b.right, a.right, !outwards);
    return (within(a.left, b.left, outwards) && within(a.right, b.right, outwards)) ||
           (a.op == Op::Intersection && within(a.left, b.right, outwards) &&
            within(a.right, b.left, outwards));
  }

  [[nodiscard]] bool mayPassThroughOtherEvents(const Node& node) {
    if (node.op == Op::Sequence) return !staysAtLocation(node.left) && !staysAtLocation(node.right);
    return (node.op == Op::Closure || node.op == Op::Domain || node.op == Op::Range) &&
           !staysAtLocation(node.left);
  }

  /// Whether a relation is within `loc | id`, so that it never joins an inner event to an added one.
  bool staysAtLocation(NodeId wanted) {
    for (auto id = static_cast<NodeId>(staying_.size()); id <= wanted; ++id) {
      const Node& node = graph_[id];
      bool stays = node.op == Op::Identity;
      for (const Input input : {Input::Loc, Input::Rf, Input::Co, Input::Fr, Input::Rmw, Input::Amo})
        stays = stays || graph_.isInput(id, input);
      if (node.op == Op::Intersection) stays = staying_[node.left] || staying_[node.right];
      if (node.op == Op::Union || node.op == Op::Sequence)
        stays = staying_[node.left] && staying_[node.right];
      if (node.op == Op::Difference || node.op == Op::Inverse || node.op == Op::Closure)
        stays = staying_[node.left];
      staying_.push_back(stays);
    }
    return staying_[wanted];
  }

  const Embedding& embedding_;
  Graph graph_;
  std::map<std::tuple<NodeId, NodeId, bool>, bool> known_;
  std::vector<bool> staying_;
  std::size_t depth_ = 0;
};

} // namespace

std::vector<bool> inheritedAxioms(const Model& inner, const Model& outer, const Embedding& embedding) {
  Inclusion inclusion(embedding);
  const std::vector<NodeId> insides = inclusion.add(inner.graph, embedding.emptyInside);
  const std::vector<NodeId> outsides = inclusion.add(outer.graph, embedding.emptyOutside);
  const auto forbids = [](const Axiom& axiom) { return axiom.role == Role::Required && !axiom.negated; };
  std::vector<bool> inherited;
  inherited.reserve(inner.axioms.size());
  for (const Axiom& axiom : inner.axioms)
    inherited.push_back(forbids(axiom) &&
                        std::any_of(outer.axioms.begin(), outer.axioms.end(), [&](const Axiom& other) {
                          return forbids(other) && other.test == axiom.test &&
                                 inclusion.within(insides[axiom.subject], outsides[other.subject], true);
                        }));
  for (std::size_t i = 0; i < inner.axioms.size(); ++i)
    if (forbids(inner.axioms[i]) && inclusion.isEmpty(insides[inner.axioms[i].subject])) inherited[i] = true;
  return inherited;
}

} // namespace txcat::cat
