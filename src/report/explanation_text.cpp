#include "report/explanation_text.hpp"

#include "report/caveats.hpp"
#include "support/text.hpp"

#include <fmt/core.h>
#include <set>

namespace txcat::report {
namespace {

using explain::ExecutionGraph;
using explain::Explanation;
using explain::Step;

std::string placeOf(const Position& position) {
  return position.source ? fmt::format("{}:{}", position.source->name, position.line()) : "built in";
}

class ReasonWriter {
public:
  explicit ReasonWriter(const ExecutionGraph& graph) : graph_(graph) {}

  std::string write(const explain::Reason& reason) {
    const cat::Axiom& axiom = reason.axiom;
    std::vector<std::string> events;
    events.reserve(reason.events.size());
    for (const std::size_t event : reason.events) events.push_back(mention(event));
    text_ = fmt::format("  {} ({}) {}\n", axiom.name, placeOf(axiom.position),
                        events.empty() ? axiom.test == cat::Test::Empty
                                             ? "is about a set or relation that is empty here"
                                             : "is about a cycle that is missing here"
                        : axiom.test != cat::Test::Empty
                            ? "finds this cycle:"
                            : "finds " + join(events, " and ") + (reason.steps.empty() ? "" : ":"));
    writePath(reason.steps, 4);
    if (!definitions_.empty() || !hidden_.empty()) text_ += "  where\n";
    for (const std::size_t event : hidden_)
      text_ += fmt::format("    {:<14} is {}\n", graph_.events[event].name, describe(event));
    for (const auto& [name, place] : definitions_) text_ += fmt::format("    {:<14} {}\n", name, place);
    return text_;
  }

private:
  [[nodiscard]] std::string describe(std::size_t event) const {
    const explain::GraphEvent& facts = graph_.events[event];
    return facts.thread < 0 ? "the initial " + facts.text : fmt::format("P{}'s {}", facts.thread, facts.text);
  }

  const std::string& mention(std::size_t event) {
    if (graph_.events[event].thread < 0 || graph_.events[event].intrinsic) hidden_.insert(event);
    return graph_.events[event].name;
  }

  // A step with one part shares its line with that.
  void writePath(const std::vector<Step>& path, std::size_t indent) {
    for (const Step& outer : path) {
      std::vector<std::string> names;
      const Step* step = &outer;
      for (;; step = step->parts.data()) {
        names.push_back(step->name);
        const std::pair definition(step->name, placeOf(step->definition));
        if (step->definition.source && !contains(definitions_, definition))
          definitions_.push_back(definition);
        if (step->parts.size() != 1 || step->parts[0].backwards) break;
      }
      const std::string& from = mention(outer.from);
      text_ += fmt::format("{:{}}{}{} {} {}  {}\n", "", indent, outer.alongside ? "and " : "", from,
                           outer.backwards ? "<-" : "->", mention(outer.to), join(names, " > "));
      writePath(step->parts, indent + 2);
    }
  }

  const ExecutionGraph& graph_;
  std::string text_;
  std::vector<std::pair<std::string, std::string>> definitions_;
  std::set<std::size_t> hidden_;
};

std::string threadsText(const ExecutionGraph& graph) {
  std::map<int, std::vector<std::size_t>> threads;
  for (std::size_t event = 0; event < graph.events.size(); ++event)
    if (graph.events[event].thread >= 0 && !graph.events[event].intrinsic)
      threads[graph.events[event].thread].push_back(event);
  const BitMatrix& stxn = graph.execution[Input::Stxn];
  std::string text;
  for (const auto& [thread, events] : threads) {
    text += fmt::format("  P{}", thread);
    for (std::size_t i = 0; i < events.size(); ++i) {
      const std::size_t event = events[i];
      const bool inside = stxn.test(event, event);
      text += fmt::format("  {}{}: {}{}", inside && (i == 0 || !stxn.test(events[i - 1], event)) ? "[" : "",
                          graph.events[event].name, graph.events[event].text,
                          inside && (i + 1 == events.size() || !stxn.test(event, events[i + 1])) ? "]" : "");
    }
    text += '\n';
  }
  return text;
}

Json stepsJson(const ExecutionGraph& graph, const std::vector<Step>& path) {
  std::vector<Json> steps;
  steps.reserve(path.size());
  for (const Step& step : path)
    steps.push_back(Json::object({{"from", graph.events[step.from].name},
                                  {"to", graph.events[step.to].name},
                                  {"relation", step.name},
                                  {"defined_at", placeOf(step.definition)},
                                  {"backwards", step.backwards},
                                  {"alongside", step.alongside},
                                  {"parts", stepsJson(graph, step.parts)}}));
  return Json::array(steps);
}

Json::Fields graphFields(const ExecutionGraph& graph) {
  std::vector<Json> events;
  std::vector<Json> edges;
  events.reserve(graph.events.size());
  edges.reserve(graph.edges.size());
  for (const explain::GraphEvent& event : graph.events)
    events.push_back(Json::object({{"name", event.name}, {"thread", event.thread}, {"text", event.text}}));
  for (const explain::ShownEdge& edge : graph.edges)
    edges.push_back(Json::object({{"from", graph.events[edge.from].name},
                                  {"to", graph.events[edge.to].name},
                                  {"relation", edge.name}}));
  Json::Fields fields{{"events", Json::array(events)}, {"edges", Json::array(edges)}};
  if (graph.thinAir) fields.emplace_back("thin_air", true);
  if (!graph.reason) return fields;
  std::vector<std::string> culprits;
  for (const std::size_t event : graph.reason->events) culprits.push_back(graph.events[event].name);
  fields.insert(fields.begin(), {{"axiom", graph.reason->axiom.name},
                                 {"defined_at", placeOf(graph.reason->axiom.position)},
                                 {"also_fails", Json::array(graph.alsoFails)},
                                 {"culprits", Json::array(culprits)},
                                 {"steps", stepsJson(graph, graph.reason->steps)}});
  return fields;
}

std::string headline(const Explanation& explanation) {
  switch (explanation.verdict) {
  case Explanation::Verdict::Allowed:
    return fmt::format("{} allows {}", explanation.model, explanation.outcome);
  case Explanation::Verdict::Forbidden:
    return fmt::format("{} forbids {}", explanation.model, explanation.outcome);
  case Explanation::Verdict::Unreachable:
    return fmt::format("no model allows {}: whichever writes the reads take, the program does not compute it",
                       explanation.outcome);
  default:
    return explanation.groups.empty() && explanation.coversAll && !explanation.emptyChoice
               ? "there is no execution: whichever writes the reads take, a loop does not end or the filter "
                 "is false"
               : explanation.model + " allows no execution at all";
  }
}

} // namespace

std::string_view verdictName(Explanation::Verdict verdict) {
  switch (verdict) {
  case Explanation::Verdict::Allowed: return "allowed";
  case Explanation::Verdict::Forbidden: return "forbidden";
  case Explanation::Verdict::Unreachable: return "unreachable";
  case Explanation::Verdict::Impossible: break;
  }
  return "impossible";
}

std::string graphText(const ExecutionGraph& graph) {
  std::string text = threadsText(graph);
  std::vector<std::string> edges;
  for (const explain::ShownEdge& edge : graph.edges)
    if (edge.name != "po")
      edges.push_back(
          fmt::format("{} -{}-> {}", graph.events[edge.from].name, edge.name, graph.events[edge.to].name));
  if (!edges.empty()) text += "  " + join(edges, ", ") + '\n';
  if (graph.thinAir)
    text += "  Its values come out of thin air: they depend on themselves, and these are one solution.\n";
  if (graph.reason) text += ReasonWriter(graph).write(*graph.reason);
  if (!graph.alsoFails.empty()) text += "  It also breaks " + join(graph.alsoFails, ", ") + ".\n";
  return text;
}

std::string explanationText(const Explanation& explanation) {
  std::string text = fmt::format("{}: {}\n", explanation.test, headline(explanation));
  if (explanation.assumesStrayExclusivesFail)
    text += fmt::format("Note: {}.\n", engine::kStrayExclusiveCaveat);
  if (explanation.leftOutWildLoads) text += fmt::format("Note: {}.\n", engine::kWildLoadCaveat);
  if (explanation.loopCut)
    text += fmt::format("Loops are cut after {} (--unroll).\n",
                        counted(static_cast<std::uint64_t>(explanation.unroll), "repeat"));
  if (explanation.thinAirFaults) text += fmt::format("Note: {}.\n", kThinAirFaults);
  if (!explanation.coversAll)
    text += "There are too many candidates to go through, so some may fail for other reasons than these.\n";
  if (explanation.emptyChoice)
    text += fmt::format("For some candidates, the 'with … from' at {} has nothing to choose from.\n",
                        placeOf(*explanation.emptyChoice));
  if (explanation.witness) text += "\nThis execution gives it:\n" + graphText(*explanation.witness);
  const char* least = explanation.countsAll && explanation.coversAll ? "" : "At least ";
  for (const explain::Group& group : explanation.groups) {
    const std::string& axiom = group.graph.reason.value().axiom.name;
    text += fmt::format("\n{}{} {} {}{}:\n{}", least, counted(group.count, "candidate execution"),
                        group.count == 1 ? "breaks" : "break", axiom,
                        group.count == 1 ? "" : " as this one does", graphText(group.graph));
    if (group.others > 0)
      text += fmt::format("\n{}{} more break {} on other events; --all shows them.\n", least, group.others,
                          axiom);
  }
  for (const ExecutionGraph& graph : explanation.findings) {
    const cat::Axiom& axiom = graph.reason.value().axiom;
    text += fmt::format("\nThis consistent execution {} {}:\n{}",
                        axiom.role == cat::Role::Flag ? "raises the flag" : "makes the test undefined, by",
                        axiom.name, graphText(graph));
  }
  return text;
}

std::string differenceText(const explain::Difference& difference, const std::string& test,
                           const std::string& first, const std::string& second) {
  std::string finding = "allow the same final states";
  if (difference.target)
    finding = "differ on " + difference.target->text;
  else if (difference.inDefinedness)
    finding = "differ on whether the test is defined";
  return fmt::format("{}: {} and {} {}\n\n", test, first, second, finding);
}

Json explanationJson(const Explanation& explanation) {
  Json::Fields fields{
      {"test", explanation.test},          {"model", explanation.model},
      {"outcome", explanation.outcome},    {"verdict", verdictName(explanation.verdict)},
      {"complete", explanation.coversAll}, {"exact_counts", explanation.countsAll && explanation.coversAll},
      {"unroll", explanation.unroll},      {"loop_cut", explanation.loopCut}};
  fields.insert(fields.end(), {{"vacuous", explanation.verdict == Explanation::Verdict::Impossible},
                               {"thin_air_faults", explanation.thinAirFaults}});
  if (explanation.emptyChoice) fields.emplace_back("empty_choice_at", placeOf(*explanation.emptyChoice));
  fields.emplace_back("assumes_stray_exclusives_fail", explanation.assumesStrayExclusivesFail);
  if (explanation.leftOutWildLoads) fields.emplace_back("wild_loads_left_out", true);
  if (explanation.witness) fields.emplace_back("witness", Json::object(graphFields(*explanation.witness)));
  std::vector<Json> groups;
  for (const explain::Group& group : explanation.groups) {
    Json::Fields graph = graphFields(group.graph);
    graph.insert(graph.begin(), {{"candidates", group.count}, {"not_shown", group.others}});
    groups.push_back(Json::object(graph));
  }
  std::vector<Json> flags;
  std::vector<Json> undefined;
  for (const ExecutionGraph& graph : explanation.findings)
    (graph.reason.value().axiom.role == cat::Role::Flag ? flags : undefined)
        .push_back(Json::object(graphFields(graph)));
  fields.insert(fields.end(), {{"reasons", Json::array(groups)},
                               {"flags", Json::array(flags)},
                               {"undefined_by", Json::array(undefined)}});
  return Json::object(fields);
}

} // namespace txcat::report
