#include "cat/analysis.hpp"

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
    for (const Op viaOtherEvents :
         {Op::Sequence, Op::Closure, Op::Domain, Op::Range, Op::Variable, Op::Fixpoint})
      if (node.op == viaOtherEvents) mine.pointwise = false;
  }
  return all;
}

InputSet usedInputs(const Model& model) {
  const std::vector<Dependence> all = dependences(model);
  InputSet used;
  for (const Axiom& axiom : model.axioms)
    used |= all[axiom.subject].growsWith | all[axiom.subject].shrinksWith;
  return used;
}

} // namespace txcat::cat
