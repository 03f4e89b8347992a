// Most axioms forbid a cycle, and a cycle lies in one component. So the other components add nothing to a
// violation, and a search for smallest violations can keep to executions that are one component. A solver
// does not find that out for itself: it refutes each short cycle once for each place where it could be.
//
// Call a term forward if each of its edges goes from an event to one that this leads to, and backward in the
// opposite case. Call it local if its edges within a component depend only on the inputs within it. An
// operator that looks at one pair of events at a time keeps terms local. A sequence or a closure does if it
// cannot leave a component and come back, which is so if all its steps go one way. This is the idea of the
// critical cycles of Shasha and Snir (TOPLAS 1988), read off the model's own form.
#include "search/components.hpp"

#include "support/text.hpp"

namespace txcat::search {
namespace {

/// What is known of a node's value.
struct Course {
  bool isLocal = true, isForward = true, isBackward = true;

  [[nodiscard]] bool staysInComponent() const { return isForward && isBackward; }
  [[nodiscard]] bool goesOneWay() const { return isForward || isBackward; }
  friend bool operator==(Course, Course) = default;
};

constexpr Course kUnknownCourse{false, false, false};

Course courseOfInput(Input input) {
  if (input >= Input::Events ||
      contains(std::array{Input::Rmw, Input::Amo, Input::Stxn, Input::Stxnat, Input::SameAccess}, input))
    return {};
  if (contains(std::array{Input::Po, Input::Rf, Input::Co, Input::Fr, Input::Addr, Input::Data, Input::Ctrl,
                          Input::PickAddr, Input::PickData, Input::PickCtrl},
               input))
    return {.isBackward = false};
  if (contains(std::array{Input::Loc, Input::Int, Input::Ext}, input))
    return {.isForward = false, .isBackward = false};
  return kUnknownCourse;
}

/// A unary operator has its operand as both `a` and `b`.
Course courseOfOperator(cat::Op op, Course a, Course b) {
  using cat::Op;
  const Course both{a.isLocal && b.isLocal, a.isForward && b.isForward, a.isBackward && b.isBackward};
  switch (op) {
  case Op::Union:
  case Op::Identity: return both;
  case Op::Intersection: return {both.isLocal, a.isForward || b.isForward, a.isBackward || b.isBackward};
  case Op::Difference: return {both.isLocal, a.isForward, a.isBackward};
  case Op::Product: return {both.isLocal, false, false};
  case Op::Inverse: return {a.isLocal, a.isBackward, a.isForward};
  case Op::Domain:
  case Op::Range: return {.isLocal = a.isLocal && a.staysInComponent()};
  case Op::Closure:
  case Op::Sequence:
    return {both.isLocal && (both.goesOneWay() || a.staysInComponent() || b.staysInComponent()),
            both.isForward, both.isBackward};
  default: return kUnknownCourse;
  }
}

/// A recursion starts from the empty relation, of which all is true. What no round then refutes, holds.
std::vector<Course> courseOfNodes(const cat::Graph& graph) {
  std::vector<Course> all(graph.size());
  for (bool changed = true; changed;) {
    changed = false;
    for (cat::NodeId id = 0; id < graph.size(); ++id) {
      const cat::Node& node = graph[id];
      Course found;
      if (node.op == cat::Op::Input) {
        found = courseOfInput(static_cast<Input>(node.index));
      } else if (node.op == cat::Op::Variable || node.op == cat::Op::Fixpoint) {
        const cat::Recursion& recursion = graph.recursion(node.index);
        const auto& names = node.op == cat::Op::Variable ? recursion.variables : recursion.fixpoints;
        const bool isSolved = recursion.isMonotone && !recursion.bodies.empty();
        found = isSolved ? all[recursion.bodies[id - names[0]]] : kUnknownCourse;
      } else if (node.op == cat::Op::Computed) {
        found = kUnknownCourse;
      } else if (node.op != cat::Op::Empty) {
        found = courseOfOperator(node.op, all[node.left],
                                 all[node.right == cat::kNoNode ? node.left : node.right]);
      }
      if (node.sort == cat::Sort::Set) found = {.isLocal = found.isLocal};
      changed = changed || found != all[id];
      all[id] = found;
    }
  }
  return all;
}

/// The edges that can leave a set of events which is closed under `po`.
LitMatrix stepsOutsidePo(Circuit& circuit, const Structure& s) {
  LitMatrix steps(s.size(), s.size());
  for (std::size_t a = 0; a < s.size(); ++a)
    for (std::size_t b = 0; b < s.size(); ++b) {
      // A gate of its own, since most models have the same one.
      const Lit communicates =
          circuit.any({s.at(Input::Rf, a, b), s.at(Input::Co, a, b), s.at(Input::Fr, a, b)});
      steps.at(a, b) =
          circuit.any({communicates, s.at(Input::Rmw, b, a), a == b + 1 ? s.at(Input::Stxn, a, b) : kFalse});
    }
  return steps;
}

/// Each set of events that is closed under `po`, the empty one first and the whole last. None, if they are
/// too many.
std::vector<EventMask> setsClosedUnderPo(const Structure& s) {
  constexpr std::size_t kMostSets = 1U << 14U;
  std::vector<EventMask> sets{0};
  for (std::size_t end = 0; end < s.size();) {
    const std::size_t start = end;
    while (end < s.size() && s.threads[end] == s.threads[start]) ++end;
    const std::size_t earlier = sets.size();
    if (earlier * (end - start + 1) > kMostSets) return {};
    for (std::size_t first = end; first-- > start;)
      for (std::size_t i = 0; i < earlier; ++i) sets.push_back(sets[i] | (maskOf(end) - maskOf(first)));
  }
  return sets;
}

} // namespace

bool judgesComponentsApart(const cat::Model& model, cat::Role role) {
  // Such models see other events, or other edges, than a structure has.
  if (model.catdep || model.orderDomain != cat::kNoNode || eventKindsOf(model.architecture).lock)
    return false;
  const std::vector<Course> courses = courseOfNodes(model.graph);
  return std::ranges::all_of(model.axioms, [&](const cat::Axiom& axiom) {
    if (axiom.role != role) return true;
    const Course course = courses[axiom.subject];
    // A flag fails by passing its test.
    if (axiom.negated != (role == cat::Role::Flag) || !course.isLocal) return false;
    return axiom.test == cat::Test::Irreflexive ||
           (axiom.test == cat::Test::Acyclic ? course.goesOneWay() : course.staysInComponent());
  });
}

// Some step must leave each proper part. A clause for each lets the solver see at once which are missing.
Lit isOneComponent(Circuit& circuit, const Structure& structure) {
  const LitMatrix steps = stepsOutsidePo(circuit, structure);
  const std::vector<EventMask> parts = setsClosedUnderPo(structure);
  std::vector<Lit> areLeft;
  std::vector<Lit> exits;
  for (std::size_t i = 1; i + 1 < parts.size(); ++i) {
    exits.clear();
    steps.forEach([&](std::size_t from, std::size_t to, Lit step) {
      if ((parts[i] & maskOf(from)) != 0 && (parts[i] & maskOf(to)) == 0) exits.push_back(step);
    });
    areLeft.push_back(circuit.any(exits));
  }
  return circuit.all(areLeft);
}

} // namespace txcat::search
