#include "report/html.hpp"

#include "cat/library.hpp"
#include "report/drawing.hpp"
#include "report/explanation_text.hpp"
#include "report/svg.hpp"
#include "support/text.hpp"

namespace txcat::report {
namespace {

void measure(Row& row, const explain::Scene& scene) {
  const BitMatrix& stxn = scene.execution[Input::Stxn];
  for (std::size_t event = 0; event < scene.events.size(); ++event) {
    if (scene.events[event].thread < 0 || scene.events[event].intrinsic) continue;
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
  std::vector<const explain::Scene*> scenes;
  if (explanation.witness) scenes.push_back(&*explanation.witness);
  for (const explain::Group& group : explanation.groups) scenes.push_back(&group.scene);
  for (const explain::Scene& scene : explanation.findings) scenes.push_back(&scene);
  if (scenes.empty()) return row;

  std::vector<std::string> axioms;
  for (const explain::Scene* scene : scenes)
    if (scene->reason && !contains(axioms, scene->reason->axiom.name))
      axioms.push_back(scene->reason->axiom.name);
  row.axiom = join(axioms, ", ");
  measure(row, *scenes[0]);
  row.picture = svgOf(explain::picturesOf(explanation));
  return row;
}

Row rowOf(std::string name, std::string verdict, const explain::Scene& scene, std::string test) {
  Row row{.name = name,
          .verdict = std::move(verdict),
          .axiom = scene.reason ? scene.reason->axiom.name : "",
          .test = std::move(test),
          .picture = svgOf({explain::pictureOf(scene, std::move(name))}),
          .explanation = sceneText(scene)};
  measure(row, scene);
  return row;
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
       Json::object({{"title", title}, {"summary", summary}, {"rows", Json::array(items)}}).line())
    c == '<' ? data += "\\u003c" : data += c;
  std::string page = cat::shippedSource("assets/report.html")->text;
  constexpr std::string_view kPlaceholder = "@DATA@";
  return page.replace(page.find(kPlaceholder), kPlaceholder.size(), data);
}

} // namespace txcat::report
