// Prepares one execution to be shown, whether it is a program's candidate or was found by a search. Events
// get letters and texts. An edge that follows from others by transitivity is left out, as in the papers'
// figures.
#include "explain/execution_graph.hpp"

#include "cat/order.hpp"
#include "engine/candidate.hpp"
#include "search/view.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::explain {
namespace {

/// Letters in program order, thread after thread. Initial writes and register events have their own.
void nameEvents(std::vector<GraphEvent>& events) {
  constexpr std::size_t kLetters = 26;
  std::size_t letters = 0;
  std::size_t initial = 0;
  std::size_t intrinsic = 0;
  for (GraphEvent& event : events) {
    if (event.thread < 0 || event.intrinsic) {
      event.name = event.intrinsic ? fmt::format("r.{}", ++intrinsic) : fmt::format("i.{}", ++initial);
      continue;
    }
    event.name = static_cast<char>('a' + letters % kLetters);
    if (letters >= kLetters) event.name += std::to_string(letters / kLetters);
    ++letters;
  }
}

BitMatrix withoutTransitiveEdges(const BitMatrix& relation, const BitMatrix& continuation) {
  BitMatrix longer;
  BitMatrix closed;
  BitMatrix rest;
  if (!BitAlgebra::isAcyclic(continuation)) return relation;
  BitAlgebra::close(closed, continuation);
  BitAlgebra::compose(longer, relation, closed);
  BitAlgebra::subtract(rest, relation, longer);
  return rest;
}

void addEdges(ExecutionGraph& graph, const cat::Model& model, cat::Checker& checker, bool chosen) {
  const Execution& execution = graph.execution;
  std::vector<std::pair<std::string, BitMatrix>> relations;
  for (const auto& [name, input] : {std::pair{"po", Input::Po},
                                    {"rf", Input::Rf},
                                    {"rmw", Input::Rmw},
                                    {"addr", Input::Addr},
                                    {"data", Input::Data},
                                    {"ctrl", Input::Ctrl}})
    relations.emplace_back(name, execution[input]);
  for (const cat::Definition& shown : model.shown) {
    const cat::Node& node = model.graph[shown.node];
    if (node.sort != cat::Sort::Relation || (!chosen && node.stage > cat::kComputedStage)) continue;
    std::erase_if(relations, [&](const auto& relation) { return relation.first == shown.name; });
    relations.emplace_back(shown.name, checker.value(shown.node));
  }

  BitMatrix co = execution[Input::Co];
  for (const auto& relation : relations)
    if (relation.first == "co") co = relation.second;
  const auto isShown = [&](std::size_t event) {
    return graph.events[event].thread >= 0 && !graph.events[event].intrinsic;
  };
  for (auto& [name, relation] : relations) {
    BitMatrix(relation).forEach([&, &edges = relation](std::size_t from, std::size_t to) {
      if (from == to || !isShown(from) || !isShown(to)) edges.clear(from, to);
    });
    const BitMatrix& continuation = name == "fr" ? co : name == "ctrl" ? execution[Input::Po] : relation;
    (name == "rf" ? relation : withoutTransitiveEdges(relation, continuation))
        .forEach([&, &label = name](std::size_t from, std::size_t to) {
          graph.edges.push_back({from, to, label});
        });
  }
}

void complete(ExecutionGraph& graph, const cat::Model& model, cat::Checker& checker,
              const cat::Axiom* axiom) {
  // Outside a choice, only a required axiom can be at issue, and only one that needs no choice.
  const bool chosen = axiom == nullptr || axiom->role != cat::Role::Required ||
                      model.graph[axiom->subject].stage > cat::kComputedStage;
  nameEvents(graph.events);
  addEdges(graph, model, checker, chosen);
  if (axiom == nullptr) return;
  graph.reason = reasonFor(model, checker, *axiom);
  for (const cat::Axiom* other : failingAxioms(model, checker, chosen))
    if (other->name != axiom->name && !contains(graph.alsoFails, other->name))
      graph.alsoFails.push_back(other->name);
}

std::string labelsText(const cat::Model& model, Labels labels) {
  const Architecture architecture = model.architecture;
  std::vector<std::string> names = labelNames(architecture);
  names.insert(names.end(), model.tags.begin(), model.tags.end());
  std::vector<std::string> words;
  if ((labels & (kRead | kWrite)) != 0)
    words.push_back(std::string((labels & kRead) != 0 ? "R" : "") + ((labels & kWrite) != 0 ? "W" : ""));
  static const std::vector<std::string> kImplied = split("R W F IW NA RMW AMO B TXN_ACQ TXN_REL", ' ');
  for (std::size_t bit = 0; bit < names.size(); ++bit)
    if ((labels >> bit & 1U) != 0 && !contains(kImplied, names[bit]) &&
        !(architecture->isLanguage && names[bit] == "A"))
      words.push_back(architecture->isLanguage && (labels & (kRead | kWrite | kFence)) != 0
                          ? lowerCase(names[bit].substr(names[bit].starts_with('\'') ? 1 : 0))
                          : names[bit]);
  if ((labels & kFence) != 0 && (words.empty() || architecture->isLanguage)) words.insert(words.begin(), "F");
  return join(words, ".");
}

std::string textOf(const cat::Model& model, const engine::Unfolding& unfolding, engine::Candidate& candidate,
                   engine::Slot slot) {
  const engine::Event& event = candidate.event(slot);
  const program::Program& program = unfolding.program;
  std::string text = labelsText(model, event.labels);
  if (event.intrinsic)
    return fmt::format("{} at line {}", text, Position{program.source, event.offset}.line());
  if (event.location < 0) return text;
  const engine::Cell& cell = unfolding.memory.cells()[static_cast<std::size_t>(event.location)];
  const program::Location& location = program.locations[static_cast<std::size_t>(cell.location)];
  text += " " + location.name + (unfolding.memory.granule() != 0 ? fmt::format("+{}", cell.offset) : "");
  const auto valueText = [&](std::optional<program::Word> value) {
    if (!value) return std::string("?");
    if (unfolding.memory.granule() != 0) return fmt::format("{:#x}", static_cast<std::uint64_t>(*value));
    return program.format(event.bytes == 4 && location.type.bits == 32 ? location.type.cast(*value) : *value,
                          location.type);
  };
  if (event.reads()) text += "=" + valueText(candidate.valueRead(slot));
  if (event.writes()) text += (event.reads() ? ">" : "=") + valueText(candidate.valueWritten(slot));
  return text;
}

std::string textOf(const AbstractExecution& abstract, std::size_t event) {
  const EventKind& kind = abstract.kindOf(event);
  if (kind.isCall()) return abstract.callText(event);
  if (kind.isFence()) return kind.name;
  return fmt::format("{} {}={}", kind.name, abstract.locationNameOf(event),
                     kind.writes() ? abstract.valueWritten(event) : abstract.valueRead(event));
}

} // namespace

std::vector<const cat::Axiom*> failingAxioms(const cat::Model& model, cat::Checker& checker, bool chosen) {
  std::vector<const cat::Axiom*> failing;
  for (const cat::Axiom& axiom : model.axioms)
    if (axiom.role == cat::Role::Required &&
        (chosen || model.graph[axiom.subject].stage <= cat::kComputedStage) && !checker.passes(axiom))
      failing.push_back(&axiom);
  return failing;
}

ExecutionGraph graphOf(const cat::Model& model, cat::Checker& checker, const engine::Unfolding& unfolding,
                       engine::Candidate& candidate, const cat::Axiom* axiom) {
  ExecutionGraph graph{candidate.execution()};
  for (engine::Slot slot = 0; slot < graph.execution.size(); ++slot)
    graph.events.push_back({candidate.event(slot).thread, "", textOf(model, unfolding, candidate, slot),
                            candidate.event(slot).intrinsic});
  complete(graph, model, checker, axiom);
  return graph;
}

ExecutionGraph graphOf(const cat::Model& model, const AbstractExecution& abstract) {
  ExecutionGraph graph{search::seenBy(search::structureOf(abstract), model)};
  const auto isPresent = [&](std::size_t slot) { return graph.execution[Input::Events].test(0, slot); };
  for (std::size_t event = 0; event < abstract.size(); ++event) {
    std::string text = textOf(abstract, event);
    if (const std::size_t write = abstract.events[event].rmwWrite; write != kNone && !isPresent(write))
      text += "; " + textOf(abstract, write);
    graph.events.push_back({static_cast<int>(abstract.events[event].thread), "", text, !isPresent(event)});
  }
  for (std::size_t event = 0; event < abstract.size(); ++event)
    if (const AbstractEvent& access = abstract.events[event];
        access.location == graph.events.size() - abstract.size())
      graph.events.push_back(
          {-1, "", fmt::format("W {}={}", abstract.locationNameOf(event), access.initialValue)});
  while (graph.events.size() < graph.execution.size()) {
    std::size_t neighbour = 0;
    while (!graph.execution[Input::Int].test(neighbour, graph.events.size())) ++neighbour;
    graph.events.push_back({graph.events[neighbour].thread, "", "a register or a branch", true});
  }

  if (model.orderDomain != cat::kNoNode) {
    // If no order suits the model, one that follows program order is the likeliest to fail for a telling
    // reason.
    BitMatrix& order = graph.execution[Input::Order];
    for (std::size_t later = 0; later < abstract.size(); ++later)
      for (std::size_t earlier = 0; earlier < later; ++earlier) order.set(earlier, later);
    order = cat::acceptingOrder(model, graph.execution).value_or(order);
  }
  cat::Checker checker(model, graph.execution);
  const std::vector<const cat::Axiom*> failing = failingAxioms(model, checker, true);
  complete(graph, model, checker, failing.empty() ? nullptr : failing.front());
  return graph;
}

} // namespace txcat::explain
