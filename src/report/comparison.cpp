#include "report/comparison.hpp"

#include "report/search_summary.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::report {
namespace {

/// With a test in each direction, there is nothing more to find.
bool isAnswered(const synth::Comparison& comparison) {
  return (comparison.stoppedBy.empty() && comparison.doubts.empty()) || comparison.isIncomparable();
}

/// What the first model is to the second.
std::string_view relationName(const synth::Comparison& comparison) {
  if (comparison.isIncomparable()) return "incomparable";
  if (!isAnswered(comparison)) return "unknown";
  if (comparison.isStricter[0]) return "stronger";
  return comparison.isStricter[1] ? "weaker" : "equal";
}

std::string comparisonText(const synth::Comparison& comparison, const std::vector<std::string>& names,
                           const std::string& bound) {
  if (!isAnswered(comparison))
    return fmt::format("{} ({}): {} {}\n", comparison.stoppedBy.empty() ? "UNKNOWN" : "INCOMPLETE",
                       comparison.stoppedBy.empty() ? join(comparison.doubts, "; ") : comparison.stoppedBy,
                       comparison.differs() ? "the models differ, and may be incomparable" : "no answer",
                       bound);
  if (comparison.isIncomparable() || !comparison.differs())
    return fmt::format("{} and {} are {} {}\n", names[0], names[1], relationName(comparison), bound);
  return fmt::format("{} is strictly {} than {} {}\n", names[0], relationName(comparison), names[1], bound);
}

} // namespace

Record recordOf(const synth::Difference& difference, const std::vector<std::string>& names) {
  const std::string& stronger = names[difference.stricter];
  const std::string& weaker = names[1 - difference.stricter];
  const bool undefined = difference.isUndefined;
  return {.text =
              fmt::format("{} {} this test of {}, and {} {}:\n\n{}\n", stronger,
                          undefined ? "defines" : "forbids", counted(difference.execution.size(), "event"),
                          weaker, undefined ? "leaves it undefined" : "allows it", difference.test),
          .fields = {{undefined ? "defined_by" : "forbidden_by", stronger},
                     {undefined ? "undefined_by" : "allowed_by", weaker},
                     {"name", difference.name},
                     {"events", difference.execution.size()},
                     {"execution", toText(difference.execution)},
                     {"litmus", difference.test}}};
}

Row rowOf(const synth::Difference& difference, const synth::ComparisonRequest& request,
          const std::vector<std::string>& names) {
  const std::size_t stricter = difference.stricter;
  return rowOf(difference.name,
               difference.isUndefined ? "undefined by " + names[1 - stricter]
                                      : "forbidden by " + names[stricter],
               explain::graphOf(*request.models.at(stricter), difference.execution), difference.test);
}

Conclusion conclusionOf(const synth::Comparison& comparison, const synth::ComparisonRequest& request,
                        const std::vector<std::string>& names, const std::string& architecture) {
  const bool complete = comparison.stoppedBy.empty() || comparison.isIncomparable();
  Status status = isAnswered(comparison) ? Status::Finished : Status::Unknown;
  if (comparison.differs()) status = Status::Refuted;

  Json::Fields fields{
      {"complete", complete},         {"result", resultName(status)}, {"relation", relationName(comparison)},
      {"models", Json::array(names)}, {"arch", architecture},         {"events", request.events}};
  addBounds(fields, request.bounds);
  if (!complete) fields.emplace_back("stopped_by", comparison.stoppedBy);
  fields.emplace_back("left_out", Json::array(comparison.leftOut));
  if (!comparison.doubts.empty()) fields.emplace_back("doubts", Json::array(comparison.doubts));
  fields.emplace_back("vacuous", !comparison.vacuity.empty());
  if (!comparison.vacuity.empty()) fields.emplace_back("vacuous_cause", comparison.vacuity);
  // A test in each direction settles the question, whatever was left out.
  std::string caveats = comparison.isIncomparable() ? "" : leftOutText(comparison.leftOut);
  if (!comparison.vacuity.empty()) caveats += "Vacuous: " + comparison.vacuity + '\n';
  const std::string bound = fmt::format("up to {} on {}{}", counted(request.events, "event"), architecture,
                                        describeBounds(request.bounds));
  return {.record = {.text = caveats + comparisonText(comparison, names, bound), .fields = fields},
          .status = status};
}

} // namespace txcat::report
