// `with … from`: which choices the engines make themselves, and which are left to the interpreter.
#include "cat/executor.hpp"

#include "execution/event_kinds.hpp"

namespace txcat::cat {
namespace {

/// Whether a set is the union of the writes and of the events that take a built-in lock.
bool ordersOnlyWritesAndLocks(const Model& model, NodeId events) {
  const EventKinds& table = eventKindsOf(model.architecture);
  if (!table.lock) return false;
  const Input takings = inputOf(table[table.lock->write].labels & ~kWrite);
  return std::ranges::all_of(model.graph.flatten(Op::Union, events), [&](NodeId part) {
    return model.graph.isInput(part, inputOf(kWrite)) || model.graph.isInput(part, takings);
  });
}

} // namespace

// The engine's own `co` already contains co0; whatever else the order must contain becomes an axiom.
NodeId Executor::chooseCoherence(const Orders& orders, const Position& position) {
  Model& model = workshop_->model;
  Graph& graph = model.graph;
  const NodeId writes = graph.input(inputOf(kWrite));
  if (model.hasCoherence || graph[orders.events].stage != kStaticStage ||
      !contains(graph.flatten(Op::Union, orders.events), writes))
    return kNoNode;
  model.hasCoherence = true;
  const auto sameLocation = [&](NodeId from, NodeId to) {
    return graph.make(Op::Intersection, graph.input(Input::Loc), graph.make(Op::Product, from, to));
  };

  const std::vector<NodeId> given = graph.flatten(Op::Union, workshop_->builtInCo0);
  NodeId rest = graph.empty(Sort::Relation);
  for (const NodeId part : graph.flatten(Op::Union, orders.required))
    if (!contains(given, part)) rest = graph.make(Op::Union, rest, part);
  const NodeId missed = graph.make(
      Op::Difference, graph.make(Op::Intersection, rest, sameLocation(orders.events, orders.events)),
      graph.input(Input::Co));
  if (graph[missed].op != Op::Empty)
    model.axioms.push_back({"generate_cos", position, Role::Required, Test::Empty, false, missed});

  if (orders.events != writes) {
    model.coherenceExtras = graph.make(Op::Difference, orders.events, writes);
    const ConcreteConstruct construct{"a coherence order on more than the writes", position};
    if (!model.concreteConstruct) model.concreteConstruct = construct;
    if (!model.unsearchableConstruct && !ordersOnlyWritesAndLocks(model, orders.events))
      model.unsearchableConstruct = construct;
    // The engines put initial writes first, so the model must too.
    const NodeId early =
        graph.make(Op::Difference, sameLocation(graph.input(inputOf(kInitial)), model.coherenceExtras), rest);
    model.axioms.push_back(
        {"initial writes come first", position, Role::Assertion, Test::Empty, false, early});
  }
  return graph.input(Input::Co);
}

// The execution's one extra order, if it is still free and its domain is fixed by the control path.
NodeId Executor::chooseOrder(const Orders& orders, const std::string& name, const Position& position) {
  Model& model = workshop_->model;
  Graph& graph = model.graph;
  if (model.orderDomain != kNoNode || graph[orders.domain].stage != kStaticStage ||
      graph[orders.required].stage >= kComputedStage)
    return kNoNode;
  model.orderDomain = orders.domain;
  const NodeId order = graph.make(Op::Intersection, graph.input(Input::Order),
                                  graph.make(Op::Product, orders.domain, orders.domain));
  model.axioms.push_back({name, position, Role::Required, Test::Empty, false,
                          graph.make(Op::Difference, orders.required, order)});
  return order;
}

void Executor::run(const syntax::With& with, const Position& position, Scope& scope) {
  Model& model = workshop(position).model;
  const Value set = evaluate(with.set, scope);
  if (const auto* known = set.as<Collection>(); known != nullptr && known->items->size() == 1)
    return bind(with.name, known->items->front(), scope);

  const auto* orders = set.as<Orders>();
  const NodeId native = orders == nullptr           ? kNoNode
                        : orders->domain != kNoNode ? chooseOrder(*orders, with.name, position)
                                                    : chooseCoherence(*orders, position);
  if (native != kNoNode) {
    model.definitions.push_back({with.name, position, native});
    return bind(with.name, {Term{native}}, scope);
  }

  const ConcreteConstruct construct{"'with … from'", position};
  if (!model.concreteConstruct) model.concreteConstruct = construct;
  if (!model.unsearchableConstruct) model.unsearchableConstruct = construct;
  const bool fixed = isFixed(*workshop_, set);
  std::vector<Deferred>& choices = fixed ? workshop_->deferrals.fixedChoices : workshop_->deferrals.choices;
  choices.push_back(*defer(construct, fixed, [set](Interpreter& interpreter) {
                       return interpreter.force(set);
                     }).as<Deferred>());
  bind(with.name,
       defer(construct, fixed,
             [fixed, index = choices.size() - 1](Interpreter& interpreter) {
               return (fixed ? interpreter.view()->fixedChosen : interpreter.view()->chosen)[index];
             }),
       scope);
}

} // namespace txcat::cat
