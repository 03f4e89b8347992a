// A search makes only some of the executions that programs have: its accesses are of one size, it has no
// conditional selects, an RMW is one instruction only on x86, and po always orders the halves of an RMW. A
// model is rewritten with those facts, by steps that keep the value of each term on such executions. So two
// models that become the same term agree on all of them. The converse need not hold.
#include "synth/searched_model.hpp"

#include "cat/analysis.hpp"

namespace txcat::synth {
namespace {

using cat::NodeId;

class SearchedGraph {
public:
  explicit SearchedGraph(const cat::Model& model) : model_(model) {
    for (NodeId id = 0; id < model.graph.size(); ++id) images_.push_back(rewrite(id));
  }

  [[nodiscard]] const cat::Graph& graph() const { return graph_; }
  [[nodiscard]] NodeId imageOf(NodeId id) const { return id == cat::kNoNode ? id : images_[id]; }

private:
  NodeId rewrite(NodeId id) {
    const cat::Node& node = model_.graph[id];
    const auto input = static_cast<Input>(node.op == cat::Op::Input ? node.index : 0);
    switch (node.op) {
    case cat::Op::Input:
      return isNeverSearched(input, model_.architecture) ? graph_.empty(node.sort) : graph_.input(input);
    case cat::Op::Empty: return graph_.empty(node.sort);
    case cat::Op::Computed: return graph_.computed(node.sort, node.index, node.stage);
    case cat::Op::Variable: return variable(id, node.index);
    case cat::Op::Fixpoint: return fixpoint(id, node.index);
    default: return combine(node.op, imageOf(node.left), imageOf(node.right));
    }
  }

  NodeId combine(cat::Op op, NodeId left, NodeId right) {
    if (op == cat::Op::Union)
      for (const auto& [po, rmw] : {std::pair{left, right}, std::pair{right, left}})
        if (graph_.isInput(po, Input::Po) && graph_.isInput(rmw, Input::Rmw)) return po;
    return graph_.make(op, left, right);
  }

  // Recursions are opened in their original order, so each keeps its index.
  NodeId variable(NodeId id, std::uint32_t index) {
    const std::vector<NodeId>& variables = model_.graph.recursion(index).variables;
    if (id == variables[0]) {
      std::vector<cat::Sort> sorts;
      sorts.reserve(variables.size());
      for (const NodeId each : variables) sorts.push_back(model_.graph[each].sort);
      graph_.openRecursion(sorts);
    }
    return graph_.recursion(index).variables.at(id - variables[0]);
  }

  NodeId fixpoint(NodeId id, std::uint32_t index) {
    const cat::Recursion& recursion = model_.graph.recursion(index);
    if (id == recursion.fixpoints[0]) {
      std::vector<NodeId> bodies = recursion.bodies;
      for (NodeId& body : bodies) body = imageOf(body);
      graph_.closeRecursion(index, bodies);
    }
    return graph_.recursion(index).fixpoints.at(id - recursion.fixpoints[0]);
  }

  const cat::Model& model_;
  cat::Graph graph_;
  std::vector<NodeId> images_;
};

} // namespace

bool isNeverSearched(Input input, Architecture architecture) {
  if (input == Input::Amo) return architecture != Architecture::X86;
  if (input == Input::PickCtrl) return architecture != Architecture::Power;
  return input == Input::PickAddr || input == Input::PickData || input == Input::SameAccess;
}

std::string searchedFingerprintOf(const cat::Model& model) {
  const SearchedGraph searched(model);
  cat::Model rewritten = model;
  rewritten.graph = searched.graph();
  rewritten.orderDomain = searched.imageOf(model.orderDomain);
  for (cat::Axiom& axiom : rewritten.axioms) axiom.subject = searched.imageOf(axiom.subject);
  for (cat::Definition& definition : rewritten.definitions)
    definition.node = searched.imageOf(definition.node);
  // The inputs that a model reads decide which kinds of event and edge are searched at all.
  return cat::fingerprintOf(rewritten) + cat::usedInputs(model).to_string();
}

} // namespace txcat::synth
