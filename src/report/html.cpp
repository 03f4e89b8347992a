#include "report/html.hpp"

#include "cat/library.hpp"
#include "report/drawing.hpp"
#include "report/explanation_text.hpp"
#include "report/svg.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::report {
namespace {

void measure(Row& row, const explain::ExecutionGraph& graph) {
  const BitMatrix& stxn = graph.execution[Input::Stxn];
  for (std::size_t event = 0; event < graph.events.size(); ++event) {
    if (graph.events[event].thread < 0 || graph.events[event].intrinsic) continue;
    ++row.size;
    row.transactions +=
        static_cast<std::size_t>(stxn.test(event, event) && (event == 0 || !stxn.test(event - 1, event)));
  }
}

} // namespace

Row rowOf(const litmus::Test& test, std::string verdict, const explain::Explanation& explanation) {
  Row row{.name = test.name,
          .verdict = std::move(verdict),
          .test = test.program.source->text,
          .explanation = explanationText(explanation)};
  std::vector<const explain::ExecutionGraph*> graphs;
  if (explanation.witness) graphs.push_back(&*explanation.witness);
  for (const explain::Group& group : explanation.groups) graphs.push_back(&group.graph);
  for (const explain::ExecutionGraph& graph : explanation.findings) graphs.push_back(&graph);
  if (graphs.empty()) return row;

  std::vector<std::string> axioms;
  for (const explain::ExecutionGraph* graph : graphs)
    if (graph->reason && !contains(axioms, graph->reason->axiom.name))
      axioms.push_back(graph->reason->axiom.name);
  row.axiom = join(axioms, ", ");
  measure(row, *graphs[0]);
  row.picture = svgOf(explain::picturesOf(explanation));
  return row;
}

Row rowOf(std::string name, std::string verdict, const explain::ExecutionGraph& graph, std::string test) {
  Row row{.name = name,
          .verdict = std::move(verdict),
          .axiom = graph.reason ? graph.reason->axiom.name : "",
          .test = std::move(test),
          .picture = svgOf({explain::pictureOf(graph, std::move(name))}),
          .explanation = graphText(graph)};
  measure(row, graph);
  return row;
}

std::string countVerdicts(const std::vector<Row>& rows) {
  std::map<std::string, std::size_t> counts;
  for (const Row& row : rows) ++counts[row.verdict];
  std::vector<std::string> items;
  items.reserve(counts.size());
  for (const auto& [verdict, count] : counts) items.push_back(fmt::format("{} {}", count, verdict));
  return join(items, ", ");
}

std::string htmlOf(const std::string& title, const std::string& summary, const std::vector<Row>& rows) {
  std::vector<Json> items;
  items.reserve(rows.size());
  for (const Row& row : rows)
    items.push_back(Json::object({{"name", row.name},
                                  {"verdict", row.verdict},
                                  {"size", row.size},
                                  {"axiom", row.axiom},
                                  {"transactions", row.transactions},
                                  {"test", row.test},
                                  {"picture", row.picture},
                                  {"explanation", row.explanation}}));
  // With no '<' in the data, nothing in it can end its script element.
  std::string data;
  for (const char c :
       Json::object({{"title", title}, {"summary", summary}, {"rows", Json::array(items)}}).line()) {
    if (c == '<')
      data += "\\u003c";
    else
      data += c;
  }
  std::string page = cat::shippedSource("assets/report.html")->text;
  constexpr std::string_view kPlaceholder = "@DATA@";
  return page.replace(page.find(kPlaceholder), kPlaceholder.size(), data);
}

} // namespace txcat::report
