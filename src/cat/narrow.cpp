// A `catdep` model sees an event for each access to a register and for each branch, and these far outnumber
// the memory events. But they take no part in `rf` or `co`. So every term that the control path fixes is
// evaluated once, on the "wide" matrices of all events, and cropped to the memory and fence events. The terms
// that change with `rf` and `co` are then evaluated on those "narrow" matrices.
//
// Cropping commutes with union, intersection, difference and inverse. It commutes with `a; b` only if the
// event in the middle is one that is kept, so we track which ends of each term are certain to be. A path of a
// closure or a cycle may run through dropped events, but only along fixed edges, so the fixed part is closed
// before it is cropped. If any of these conditions cannot be shown, the model is not narrowed at all.
#include "cat/narrow.hpp"

#include "cat/simplify.hpp"
#include "support/text.hpp"

namespace txcat::cat {
namespace {

/// Which ends of a relation's edges are certainly kept: memory or fence events. A set has one, in both.
struct Ends {
  bool from = false, to = false;
};

bool keepsAll(Input input, Architecture architecture) {
  for (const auto& intrinsic : kIntrinsicInputs)
    if (input == intrinsic.second) return false;
  for (const char* name : {"Rreg", "Wreg", "DATA", "B", "BCC", "PRED"})
    if (input == inputOf(label(architecture, name))) return false;
  return !contains(std::array{Input::Events, Input::Po, Input::Int, Input::Ext, Input::Stxn, Input::Stxnat},
                   input);
}

class Narrower {
public:
  explicit Narrower(const Model& model)
      : out_{blankCopy(model), model.graph}, wide_(out_.wide), narrow_(out_.model.graph) {
    for (NodeId id = 0; id < wide_.size(); ++id) ends_.push_back(endsOf(wide_[id]));
    images_.assign(wide_.size(), kNoNode);
    exact_ = model.orderDomain == kNoNode;
    for (const Axiom& axiom : model.axioms) add(axiom);
  }

  std::optional<Narrowed> result() { return exact_ ? std::optional(std::move(out_)) : std::nullopt; }

private:
  [[nodiscard]] Ends endsOf(const Node& node) const {
    const Ends a = node.left == kNoNode ? Ends{} : ends_[node.left];
    const Ends b = node.right == kNoNode ? Ends{} : ends_[node.right];
    switch (node.op) {
    case Op::Input: {
      const bool kept = keepsAll(static_cast<Input>(node.index), out_.model.architecture);
      return {kept, kept};
    }
    case Op::Empty: return {true, true};
    case Op::Union: return {a.from && b.from, a.to && b.to};
    case Op::Intersection: return {a.from || b.from, a.to || b.to};
    case Op::Sequence:
    case Op::Product: return {a.from, b.to};
    case Op::Inverse: return {a.to, a.from};
    case Op::Domain: return {a.from, a.from};
    case Op::Range: return {a.to, a.to};
    default: return a;
    }
  }

  [[nodiscard]] bool isFixed(NodeId id) const { return wide_[id].stage == kStaticStage; }
  NodeId cropped(NodeId id) { return narrow_.computed(wide_[id].sort, id, kStaticStage); }

  /// The part of a node that is between kept events.
  NodeId image(NodeId id) {
    if (id == kNoNode) return id;
    if (isFixed(id)) return cropped(id);
    if (images_[id] != kNoNode) return images_[id];
    const Node node = wide_[id];
    if (node.op == Op::Input) return narrow_.input(static_cast<Input>(node.index));
    if (node.op == Op::Fixpoint || node.op == Op::Computed) {
      exact_ = false;
      return narrow_.empty(node.sort);
    }
    if (node.op == Op::Closure)
      return images_[id] = narrow_.make(Op::Closure, withShortcuts(node.left).first);
    const Ends first = ends_[node.left];
    if (node.op == Op::Sequence) exact_ = exact_ && (first.to || ends_[node.right].from);
    if (node.op == Op::Domain || node.op == Op::Range)
      exact_ = exact_ && (node.op == Op::Domain ? first.to : first.from);
    const NodeId left = image(node.left);
    return images_[id] = narrow_.make(node.op, left, image(node.right));
  }

  /// A relation with the same paths between kept events; and, in `wide_`, the closure of its fixed part.
  std::pair<NodeId, NodeId> withShortcuts(NodeId id) {
    NodeId fixed = wide_.empty(Sort::Relation);
    NodeId rest = narrow_.empty(Sort::Relation);
    for (const NodeId term : wide_.flatten(Op::Union, id)) {
      if (isFixed(term)) {
        fixed = wide_.make(Op::Union, fixed, term);
      } else {
        exact_ = exact_ && ends_[term].from && ends_[term].to;
        rest = narrow_.make(Op::Union, rest, image(term));
      }
    }
    fixed = wide_.make(Op::Closure, fixed);
    return {narrow_.make(Op::Union, cropped(fixed), rest), fixed};
  }

  /// The subject becomes a set that has every event if the test fails, and none if it passes.
  void addFixed(Axiom axiom) {
    const NodeId events = wide_.input(Input::Events);
    NodeId subject = axiom.test == Test::Acyclic ? wide_.make(Op::Closure, axiom.subject) : axiom.subject;
    if (axiom.test != Test::Empty)
      subject = wide_.make(Op::Intersection, subject, wide_.make(Op::Identity, events));
    if (wide_[subject].sort == Sort::Relation) subject = wide_.make(Op::Domain, subject);
    axiom.test = Test::Empty;
    axiom.subject = cropped(wide_.make(Op::Range, wide_.make(Op::Product, subject, events)));
    out_.model.axioms.push_back(axiom);
  }

  void add(Axiom axiom) {
    if (isFixed(axiom.subject)) return addFixed(axiom);
    const Ends ends = ends_[axiom.subject];
    if (axiom.test == Test::Acyclic) {
      exact_ = exact_ && axiom.role == Role::Required && !axiom.negated;
      const auto [relation, fixed] = withShortcuts(axiom.subject);
      addFixed({axiom.name, axiom.position, axiom.role, Test::Irreflexive, false, fixed});
      axiom.subject = relation;
    } else {
      exact_ = exact_ && (axiom.test == Test::Empty ? ends.from && ends.to : ends.from || ends.to);
      axiom.subject = image(axiom.subject);
    }
    out_.model.axioms.push_back(axiom);
  }

  Narrowed out_;
  Graph& wide_;
  Graph& narrow_;
  std::vector<Ends> ends_;
  std::vector<NodeId> images_;
  bool exact_ = true;
};

} // namespace

std::optional<Narrowed> narrow(const Model& model) { return Narrower(model).result(); }

} // namespace txcat::cat
