#include "report/counterexample.hpp"

#include "report/drawing.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::report {
namespace {

Json::Fields fieldsOf(const mapping::Counterexample& found) {
  Json::Fields fields{{"name", found.name},
                      {"events", found.source.size()},
                      {"source_execution", toText(found.source)},
                      {"target_execution", toText(found.target)},
                      {"origins", Json::array(found.origins)},
                      {"target_undefined", found.targetIsUndefined},
                      {"source_litmus", found.sourceTest},
                      {"target_litmus", found.targetTest}};
  if (found.rewrite != kNone) fields.emplace_back("rewrite", found.rewriteText);
  return fields;
}

explain::Picture sourceBesideImage(const mapping::Counterexample& found, const mapping::Models& models,
                                   const std::string& title) {
  return explain::sideBySide(explain::graphOf(models.source.model(), found.source),
                             explain::graphOf(models.target.model(), found.target), found.origins,
                             title + ": " + found.name);
}

} // namespace

Record recordOf(const mapping::Counterexample& found, bool isBrief) {
  if (isBrief)
    return {.text = fmt::format("{:<40} {}\n", found.name, toText(found.source)), .fields = fieldsOf(found)};
  const char* ofSource = found.targetIsUndefined ? "The source model defines this test"
                                                 : "The source model forbids this outcome";
  const char* ofTarget = found.targetIsUndefined ? "The target model leaves its image undefined"
                                                 : "The target model allows it after the mapping";
  return {.text = fmt::format("{}:\n\n{}\n{}:\n\n{}\nThe events correspond like this:\n\n{}\n", ofSource,
                              found.sourceTest, ofTarget, found.targetTest, correspondenceOf(found)),
          .fields = fieldsOf(found)};
}

Row rowOf(const mapping::Counterexample& found, const mapping::Models& models, const std::string& title) {
  Row row = rowOf(found.name, "counterexample", explain::graphOf(models.source.model(), found.source),
                  found.sourceTest + '\n' + found.targetTest);
  row.picture = svgOf({sourceBesideImage(found, models, title)});
  row.explanation += "\nThe events correspond like this:\n" + correspondenceOf(found);
  return row;
}

std::vector<std::string> filesOf(const mapping::Counterexample& found, cat::Library& library,
                                 const mapping::Mapping& mapping, const mapping::Models& models,
                                 const std::string& title) {
  const std::vector pictures{sourceBesideImage(found, models, title)};
  return {found.sourceTest,
          found.targetTest,
          mapping::sourceModelText(library, mapping),
          mapping::targetModelText(library, mapping),
          correspondenceOf(found),
          svgOf(pictures),
          dotOf(pictures)};
}

Record recordOf(const mapping::RuleResult& result, const std::string& rule, std::size_t events) {
  if (const auto& found = result.counterexample) {
    Json::Fields fields = fieldsOf(*found);
    fields.insert(fields.begin(), {{"weakened_rule", rule}, {"weakened_result", "counterexample"}});
    return {.text = fmt::format("{:<66} fails: {}\n", rule, toText(found->source)), .fields = fields};
  }
  const char* verdict = result.isUndecided ? "unknown" : "holds";
  return {.text = fmt::format("{:<66} {} up to {}\n", rule, verdict, counted(events, "event")),
          .fields = {{"weakened_rule", rule}, {"weakened_result", verdict}, {"events", events}}};
}

Record recordOfRewrite(const mapping::RuleResult& result, const std::string& rewrite, bool isUsed,
                       std::size_t events) {
  if (const auto& found = result.counterexample) {
    Json::Fields fields = fieldsOf(*found);
    fields.emplace(fields.begin(), "rewrite_result", "counterexample");
    return {.text = fmt::format("{:<66} fails: {}\n", rewrite, toText(found->source)), .fields = fields};
  }
  const char* verdict = result.isUndecided ? "unknown" : isUsed ? "holds" : "unused";
  return {.text = fmt::format("{:<66} {} up to {}\n", rewrite, verdict, counted(events, "event")),
          .fields = {{"rewrite_result", verdict}, {"rewrite", rewrite}, {"events", events}}};
}

} // namespace txcat::report
