// Works back from an axiom to the inputs. Call b-to-a a "way back" for a node if the axiom must fail should
// the node relate a to b. For `acyclic r`, the ways back of r are r*. If g is a way back for `l; r`, then `r;
// g` is one for l, and `g; l` one for r; and so on for each operator, down to `co`, `rf` and `fr`.
//
// This is sound because the bounds' nodes hold only edges that every completion has, but for the right of a
// difference, which holds all that any may have. It is not complete: it adds one edge at one place, and looks
// into no set and no recursion.
#include "cat/refutation.hpp"

namespace txcat::cat {
namespace {

/// By node; empty for those that the axiom does not reach.
std::vector<NodeId> waysBackOf(Graph& graph, const Axiom& axiom) {
  const NodeId events = graph.input(Input::Events);
  const NodeId identity = graph.make(Op::Identity, events);
  const NodeId nothing = graph.empty(Sort::Relation);
  const auto optional = [&](NodeId relation) { return graph.make(Op::Union, relation, identity); };
  const auto inverse = [&](NodeId relation) { return graph.make(Op::Inverse, relation); };

  std::vector<NodeId> ways(graph.size(), nothing);
  const auto add = [&](NodeId operand, NodeId way) {
    ways[operand] = graph.make(Op::Union, ways[operand], way);
  };
  add(axiom.subject, axiom.test == Test::Acyclic       ? optional(graph.make(Op::Closure, axiom.subject))
                     : axiom.test == Test::Irreflexive ? identity
                                                       : graph.make(Op::Product, events, events));
  for (NodeId id = axiom.subject + 1; id-- > 0;) {
    const Node node = graph[id];
    const NodeId way = ways[id];
    if (way == nothing || node.stage == kStaticStage) continue;
    switch (node.op) {
    case Op::Union:
      add(node.left, way);
      add(node.right, way);
      break;
    case Op::Intersection:
      add(node.left, graph.make(Op::Intersection, way, inverse(node.right)));
      add(node.right, graph.make(Op::Intersection, way, inverse(node.left)));
      break;
    case Op::Difference: add(node.left, graph.make(Op::Difference, way, inverse(node.right))); break;
    case Op::Sequence:
      add(node.left, graph.make(Op::Sequence, node.right, way));
      add(node.right, graph.make(Op::Sequence, way, node.left));
      break;
    case Op::Inverse: add(node.left, inverse(way)); break;
    case Op::Closure:
      add(node.left, graph.make(Op::Sequence, graph.make(Op::Sequence, optional(id), way), optional(id)));
      break;
    default: break;
    }
  }
  return ways;
}

} // namespace

Refutations refutationsOf(const Model& bounds) {
  Refutations result{bounds.graph};
  Graph& graph = result.graph;
  const NodeId co = graph.input(Input::Co);
  const NodeId rf = graph.input(Input::Rf);
  const NodeId fr = graph.input(Input::Fr);
  for (const Axiom& axiom : bounds.axioms) {
    if (axiom.role != Role::Required || axiom.negated || graph[axiom.subject].sort != Sort::Relation)
      continue;
    const std::vector<NodeId> ways = waysBackOf(graph, axiom);
    // An edge of fr is one of rf and one of co, so either rules out the other.
    const NodeId notAfterSource = graph.make(Op::Sequence, ways[fr], graph.make(Op::Inverse, rf));
    const NodeId overwritten = graph.make(Op::Sequence, co, ways[fr]);
    result.byAxiom.push_back({axiom, graph.make(Op::Union, ways[co], notAfterSource),
                              graph.make(Op::Union, graph.make(Op::Inverse, ways[rf]), overwritten)});
  }
  return result;
}

} // namespace txcat::cat
