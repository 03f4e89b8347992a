// Facts about a model that its form alone shows, each found in one pass over the graph. Every operator is
// monotone but for the right of a difference, so the polarity in which an input occurs says whether more of
// it can add edges to a node, or take them away. The searches use that to skip axioms that a weakening cannot
// break.
#include "cat/analysis.hpp"

#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::cat {

std::vector<Dependence> dependences(const Model& model) {
  const Graph& graph = model.graph;
  std::vector<Dependence> all(graph.size());
  for (NodeId id = 0; id < graph.size(); ++id) {
    const Node& node = graph[id];
    Dependence& mine = all[id];
    const auto absorb = [&](NodeId operand, bool negative) {
      if (operand == kNoNode) return;
      const Dependence& theirs = all[operand];
      mine.growsWith |= negative ? theirs.shrinksWith : theirs.growsWith;
      mine.shrinksWith |= negative ? theirs.growsWith : theirs.shrinksWith;
      mine.withinWhole = mine.withinWhole && (negative ? theirs.pointwise : theirs.withinWhole);
      mine.pointwise = mine.pointwise && theirs.pointwise;
    };
    absorb(node.left, false);
    absorb(node.right, node.op == Op::Difference);
    if (node.op == Op::Input) mine.growsWith.set(node.index);
    if (node.op == Op::Fixpoint)
      for (const NodeId body : graph.recursion(node.index).bodies) absorb(body, false);
    if (node.op == Op::Fixpoint && !graph.recursion(node.index).isMonotone) {
      mine.growsWith = mine.shrinksWith |= mine.growsWith;
      mine.withinWhole = false;
    }
    for (const Op viaOtherEvents :
         {Op::Sequence, Op::Closure, Op::Domain, Op::Range, Op::Variable, Op::Fixpoint})
      if (node.op == viaOtherEvents) mine.pointwise = false;
  }
  return all;
}

std::string fingerprintOf(const Model& model) {
  const Graph& graph = model.graph;
  std::vector<std::string> hashes(graph.size());
  // The first name of an input is the one that is built in.
  for (const Definition& definition : model.definitions)
    if (graph[definition.node].op == Op::Input && hashes[definition.node].empty())
      hashes[definition.node] = definition.name;
  for (NodeId id = 0; id < graph.size(); ++id) {
    const Node& node = graph[id];
    if (node.op == Op::Input) {
      for (const auto& [name, input] :
           {std::pair{"fr", Input::Fr}, {"_", Input::Events}, {"order", Input::Order}})
        if (graph.isInput(id, input)) hashes[id] = name;
      continue;
    }
    std::vector<std::string> parts;
    for (const NodeId operand : {node.left, node.right})
      if (operand != kNoNode) parts.push_back(hashes[operand]);
    if (node.op == Op::Union || node.op == Op::Intersection) std::sort(parts.begin(), parts.end());
    if (node.op == Op::Variable || node.op == Op::Fixpoint) {
      const Recursion& recursion = graph.recursion(node.index);
      // A variable is known by its place, and by how many recursions were open when its own began.
      std::size_t depth = 0;
      for (std::uint32_t outer = 0; outer < node.index; ++outer)
        depth += static_cast<std::size_t>(!graph.recursion(outer).fixpoints.empty() &&
                                          graph.recursion(outer).fixpoints[0] > id);
      parts = {std::to_string(depth),
               std::to_string(id - (node.op == Op::Variable ? recursion.variables : recursion.fixpoints)[0])};
      if (node.op == Op::Fixpoint)
        for (const NodeId body : recursion.bodies) parts.push_back(hashes[body]);
    }
    hashes[id] = fingerprint(std::to_string(static_cast<int>(node.op)) + ' ' + join(parts, " "));
  }
  std::string whole = model.orderDomain == kNoNode ? "" : hashes[model.orderDomain];
  for (const Axiom& axiom : model.axioms)
    whole += fmt::format(" {} {} {} {}", static_cast<int>(axiom.role), static_cast<int>(axiom.test),
                         axiom.negated, hashes[axiom.subject]);
  return fingerprint(whole);
}

InputSet usedInputs(const Model& model) {
  const std::vector<Dependence> all = dependences(model);
  InputSet used;
  for (const Axiom& axiom : model.axioms)
    used |= all[axiom.subject].growsWith | all[axiom.subject].shrinksWith;
  return used;
}

} // namespace txcat::cat
