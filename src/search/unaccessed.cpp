// A location that no thread accesses adds one event to an execution, its initial write. Call such writes
// idle. For each term, this bounds which edges may touch them, and whether the edges among the other events
// may change. Every bound errs towards "may", so an axiom that it clears gives one verdict with and without
// idle writes.
#include "search/unaccessed.hpp"

#include <algorithm>

namespace txcat::search {
namespace {

struct Reach {
  bool out = false, in = false; ///< Edges from an idle write to another event, and back.
  bool loop = false;            ///< An idle write is related to itself, or is in the set.
  bool between = false;         ///< Edges from one idle write to another.
  bool changesRest = false;
  bool surelyLoops = false; ///< The one lower bound: `loop` is so of every idle write.

  [[nodiscard]] bool amongIdle() const { return loop || between; }
  friend bool operator==(const Reach&, const Reach&) = default;
};

Reach either(const Reach& a, const Reach& b) {
  return {a.out || b.out,
          a.in || b.in,
          a.loop || b.loop,
          a.between || b.between,
          a.changesRest || b.changesRest,
          a.surelyLoops || b.surelyLoops};
}

Reach sequence(const Reach& a, const Reach& b) {
  const bool returns = a.out && b.in;
  return {.out = a.out || (a.amongIdle() && b.out),
          .in = b.in || (a.in && b.amongIdle()),
          .loop = returns || (a.loop && b.loop) || (a.between && b.between),
          .between = returns || (a.between && b.amongIdle()) || (a.loop && b.between),
          .changesRest = a.changesRest || b.changesRest || (a.in && b.out)};
}

Reach ofInput(Input input) {
  if (input == Input::Ext) return {.out = true, .in = true, .between = true};
  if (input == Input::Order) return {.out = true, .in = true, .between = true};
  if (input == Input::SameValue) return {.out = true, .in = true, .loop = true, .between = true};
  if (input == Input::Events || input == inputOf(kWrite) || input == inputOf(kInitial))
    return {.loop = true, .surelyLoops = true};
  return {.loop = input == Input::Loc || input == Input::Int || input == Input::FinalWrites};
}

Reach ofOperator(cat::Op op, const Reach& a, const Reach& b) {
  const bool changes = a.changesRest || b.changesRest;
  switch (op) {
  case cat::Op::Empty: return {};
  case cat::Op::Union: return either(a, b);
  case cat::Op::Intersection:
    return {a.out && b.out,         a.in && b.in, a.loop && b.loop,
            a.between && b.between, changes,      a.surelyLoops && b.surelyLoops};
  case cat::Op::Difference:
    return {a.out, a.in, a.loop && !b.surelyLoops, a.between, changes, a.surelyLoops && !b.loop};
  case cat::Op::Sequence: return sequence(a, b);
  case cat::Op::Product: return {a.loop, b.loop, a.loop && b.loop, a.loop && b.loop, changes};
  case cat::Op::Inverse: return {a.in, a.out, a.loop, a.between, changes};
  case cat::Op::Closure: return either(a, sequence(a, a));
  case cat::Op::Identity: return a;
  case cat::Op::Domain: return {.loop = a.out || a.amongIdle(), .changesRest = changes || a.in};
  case cat::Op::Range: return {.loop = a.in || a.amongIdle(), .changesRest = changes || a.out};
  default: return {true, true, true, true, true};
  }
}

/// By node. The bounds only grow, so the rounds that a recursion needs come to an end.
std::vector<Reach> reachOf(const cat::Graph& graph) {
  std::vector<Reach> all(graph.size());
  const auto at = [&](cat::NodeId id) { return id == cat::kNoNode ? Reach{} : all[id]; };
  for (std::vector<Reach> before; before != all;) {
    before = all;
    for (cat::NodeId id = 0; id < graph.size(); ++id) {
      const cat::Node& node = graph[id];
      if (node.op == cat::Op::Input) {
        all[id] = ofInput(static_cast<Input>(node.index));
      } else if (node.op == cat::Op::Variable || node.op == cat::Op::Fixpoint) {
        const cat::Recursion& recursion = graph.recursion(node.index);
        const auto& names = node.op == cat::Op::Variable ? recursion.variables : recursion.fixpoints;
        if (!recursion.bodies.empty()) all[id] = either(all[id], at(recursion.bodies.at(id - names.at(0))));
        all[id].surelyLoops = false;
      } else {
        all[id] = ofOperator(node.op, at(node.left), at(node.right));
      }
    }
  }
  return all;
}

} // namespace

bool mayNoticeUnaccessedLocations(const cat::Model& model) {
  const std::vector<Reach> all = reachOf(model.graph);
  return std::ranges::any_of(model.axioms, [&](const cat::Axiom& axiom) {
    if (axiom.role != cat::Role::Required && axiom.role != cat::Role::Undefined) return false;
    const Reach& reach = all[axiom.subject];
    switch (axiom.test) {
    case cat::Test::Irreflexive: return reach.changesRest || reach.loop;
    case cat::Test::Acyclic: return reach.changesRest || reach.amongIdle() || (reach.in && reach.out);
    default: return reach != Reach{};
    }
  });
}

} // namespace txcat::search
