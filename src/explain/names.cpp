#include "explain/names.hpp"

#include "support/text.hpp"

namespace txcat::explain {

using cat::Op;

Names::Names(const cat::Model& model)
    : model_(model), definitions_(model.graph.size()), filters_(model.graph.size()) {
  // Equal terms are one node, so a node may have several names. The first is nearest to what it means.
  for (const cat::Definition& definition : model.definitions)
    if (definitions_[definition.node] == nullptr) definitions_[definition.node] = &definition;

  const cat::Graph& graph = model.graph;
  for (cat::NodeId id = 0; id < graph.size(); ++id) {
    const cat::Node& node = graph[id];
    const bool left = node.left != cat::kNoNode && filters_[node.left];
    const bool right = node.right != cat::kNoNode && filters_[node.right];
    switch (node.op) {
    case Op::Input:
      filters_[id] =
          contains(std::array{Input::Loc, Input::Int, Input::Ext, Input::SameValue, Input::SameInstance},
                   static_cast<Input>(node.index));
      break;
    case Op::Product: filters_[id] = true; break;
    case Op::Union:
    case Op::Intersection: filters_[id] = left && right; break;
    case Op::Sequence: filters_[id] = left || right; break;
    case Op::Fixpoint: {
      const cat::Recursion& recursion = graph.recursion(node.index);
      definitions_[recursion.variables[id - recursion.fixpoints[0]]] = definitions_[id];
      break;
    }
    default: filters_[id] = left;
    }
  }
}

const cat::Definition* Names::definitionOf(cat::NodeId id) const { return definitions_[id]; }

std::string Names::textOf(cat::NodeId id, int depth) const {
  if (definitions_[id] != nullptr) return definitions_[id]->name;
  const cat::Graph& graph = model_.graph;
  const cat::Node& node = graph[id];
  if (node.op == Op::Input)
    return graph.isInput(id, Input::Fr) ? "fr" : graph.isInput(id, Input::Events) ? "_" : "order";
  if (depth == 0 || node.left == cat::kNoNode) return "…";
  const auto operand = [&](cat::NodeId part) {
    const bool compound = definitions_[part] == nullptr && graph[part].right != cat::kNoNode && depth > 1;
    return compound ? "(" + textOf(part, depth - 1) + ")" : textOf(part, depth - 1);
  };
  switch (node.op) {
  case Op::Union: return operand(node.left) + " | " + operand(node.right);
  case Op::Intersection: return operand(node.left) + " & " + operand(node.right);
  case Op::Difference: return operand(node.left) + " \\ " + operand(node.right);
  case Op::Sequence: return operand(node.left) + "; " + operand(node.right);
  case Op::Product: return operand(node.left) + " * " + operand(node.right);
  case Op::Inverse: return operand(node.left) + "^-1";
  case Op::Closure: return operand(node.left) + "+";
  case Op::Identity: return "[" + textOf(node.left, depth - 1) + "]";
  default: return (node.op == Op::Domain ? "domain(" : "range(") + textOf(node.left, depth - 1) + ")";
  }
}

} // namespace txcat::explain
