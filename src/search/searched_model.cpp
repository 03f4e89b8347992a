// Output folders of earlier releases hold searches of the common kinds alone: accesses are of one size, there
// are no conditional selects and only the commoner barriers, and po orders the halves of every RMW. A model
// is rewritten with those facts, by steps that keep the value of each term on such executions. So two models
// that become the same term agree on all of them. The converse need not hold.
#include "search/searched_model.hpp"

#include "cat/analysis.hpp"
#include "cat/checker.hpp"
#include "search/space.hpp"
#include "search/view.hpp"

namespace txcat::search {
namespace {

using cat::NodeId;

/// Whether `input` is a set of events, such as a rare barrier's, that no common kind of event is in.
bool isLabelOfNoKind(Input input, Architecture architecture) {
  const std::size_t first = indexOf(Input::FirstLabel);
  // In C, a search also labels the events of transactions.
  if (architecture->isLanguage || indexOf(input) <= indexOf(inputOf(kExclusive)) ||
      indexOf(input) >= first + labelNames(architecture).size())
    return false;
  const Labels label = Labels{1} << (indexOf(input) - first);
  if ((eventKindsOf(architecture).rmwLabels & label) != 0) return false;
  return std::ranges::none_of(eventKindsOf(architecture).kinds, [&](const EventKind& kind) {
    return kind.isCommon && (kind.labels & label) != 0;
  });
}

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
      graph_.openRecursion(sorts, model_.graph.recursion(index).position);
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

bool differIn(const Job& job, const Universe& universe, const cat::Model& first, const cat::Model& second) {
  const Deadline never;
  Circuit circuit;
  const auto solver = makeSolver(SolverKind::Cadical);
  Problem problem(circuit, *solver);
  const Space space(circuit, problem, universe, job);
  const auto verdictsOf = [&](const cat::Model& model) {
    const SymbolicExecution seen = seenBy(circuit, space.structure(), model);
    cat::CircuitEvaluator evaluator(model.graph, seen, CircuitAlgebra(circuit, problem, never));
    std::vector<Lit> verdicts{cat::raisesNoFlag(circuit, model, evaluator)};
    for (const cat::Role role : {cat::Role::Required, cat::Role::Undefined, cat::Role::Deadness})
      verdicts.push_back(cat::allPass(circuit, model, evaluator, role));
    return verdicts;
  };
  std::vector<Lit> differences = verdictsOf(first);
  const std::vector<Lit> others = verdictsOf(second);
  for (std::size_t i = 0; i < others.size(); ++i) differences[i] = !circuit.same(differences[i], others[i]);
  problem.requireAny(differences);
  return problem.solve({}, never);
}

} // namespace

bool isNeverSearched(Input input, Architecture architecture) {
  if (input == Input::Amo) return architecture->isLanguage || !eventKindsOf(architecture).rmwIsOneInstruction;
  if (input == Input::PickCtrl) return architecture->statusDependency != StatusDependency::Pick;
  return input == Input::PickAddr || input == Input::PickData || input == Input::SameAccess ||
         isLabelOfNoKind(input, architecture);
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
  InputSet used = cat::usedInputs(model);
  for (std::size_t index = 0; index < used.size(); ++index)
    if (isLabelOfNoKind(static_cast<Input>(index), model.architecture)) used.reset(index);
  return cat::fingerprintOf(rewritten) + used.to_string();
}

bool judgeAlike(const cat::Model& first, const cat::Model& second, std::size_t events, const Bounds& bounds) {
  const Universe universe = universeOf(first.architecture, inputsNeededBy(first), bounds);
  const Universe other = universeOf(second.architecture, inputsNeededBy(second), bounds);
  if (first.orderDomain != cat::kNoNode || second.orderDomain != cat::kNoNode ||
      universe.kinds != other.kinds || universe.relations != other.relations)
    return false;
  for (std::size_t size = 1; size <= events; ++size)
    for (const Job& job : jobsFor(size, bounds))
      if (differIn(job, universe, first, second)) return false;
  return true;
}

} // namespace txcat::search
