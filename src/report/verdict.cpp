#include "report/verdict.hpp"

#include "report/comparison.hpp"
#include "report/counterexample.hpp"
#include "report/search_summary.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::report {
namespace {

std::string textOf(const theorem::OpenAxiom& open) {
  const cat::Axiom& axiom = *open.axiom;
  std::string text =
      fmt::format("Not proved: the {} {}at {}{}\n", open.isLemma ? "lemma" : "axiom",
                  axiom.name == axiom.position.describe() ? "" : axiom.name + ", ", axiom.position.describe(),
                  open.gaveUp ? "; the prover ran out of steps" : "");
  if (!open.suspect.text.empty())
    text += fmt::format("  It could not exclude this {}: {}\n",
                        axiom.test == cat::Test::Empty ? "path" : "cycle", open.suspect.text);
  return text;
}

Json jsonOf(const theorem::OpenAxiom& open) {
  return Json::object({{open.isLemma ? "lemma" : "axiom", open.axiom->name},
                       {"position", open.axiom->position.describe()},
                       {"gave_up", open.gaveUp},
                       {"cycle", open.suspect.text}});
}

std::string verdictLine(const theorem::Verdict& verdict, const theorem::Theorem& theorem,
                        const std::vector<std::string>& names) {
  const std::string claim = names.size() == 1 ? names[0] + " holds"
                                              : fmt::format("{} allows all that {} allows on {}", names[1],
                                                            names[0], nameOf(theorem.source->architecture));
  if (verdict.counterexample)
    return fmt::format(
        "It is false that {}{}\n", claim,
        verdict.isFromHint ? "; the counterexample follows a cycle that the prover could not exclude" : "");
  if (verdict.holds())
    return fmt::format("Proved{}: {}, for all sizes{}\n", verdict.vacuity.empty() ? "" : " vacuously", claim,
                       assumptionsOf(theorem).empty() ? "" : ", if the assumptions do");
  const std::string cause = !verdict.stoppedBy.empty()         ? verdict.stoppedBy
                            : verdict.outcome.proof            ? join(verdict.doubts, "; ")
                            : verdict.outcome.obstacle.empty() ? "no proof was found"
                                                               : verdict.outcome.obstacle;
  return fmt::format("UNKNOWN whether {} ({}){}\n", claim, cause,
                     verdict.eventsSearched == 0
                         ? ""
                         : "; there is no counterexample up to " + counted(verdict.eventsSearched, "event"));
}

} // namespace

Record recordOf(const theorem::Counterexample& found, const std::vector<std::string>& names) {
  return std::visit(
      Overloaded{[&](const synth::Difference& difference) { return recordOf(difference, names); },
                 [](const mapping::Counterexample& image) { return recordOf(image, false); }},
      found);
}

Conclusion conclusionOf(const theorem::Verdict& verdict, const theorem::Theorem& theorem,
                        const std::vector<std::string>& names, const std::vector<std::string>& options) {
  const Status status = verdict.counterexample ? Status::Refuted
                        : verdict.holds()      ? Status::Finished
                                               : Status::Unknown;
  const bool isComplete = status != Status::Unknown || verdict.stoppedBy.empty();
  Json::Fields fields{{"complete", isComplete}, {"result", resultName(status)}};
  if (names.size() == 1)
    fields.emplace_back("mapping", names[0]);
  else
    fields.emplace_back("models", Json::array(names));
  fields.insert(fields.end(),
                {{"arch", nameOf(theorem.source->architecture)}, {"all_sizes", status == Status::Finished}});
  if (status == Status::Unknown) fields.emplace_back("events", verdict.eventsSearched);
  if (!isComplete) fields.emplace_back("stopped_by", verdict.stoppedBy);

  std::string text;
  // How far the prover got before a counterexample stopped it is a matter of chance.
  if (status != Status::Refuted) {
    const theorem::Outcome& outcome = verdict.outcome;
    const std::vector<std::string> assumptions = assumptionsOf(theorem);
    text = leftOutText(verdict.leftOut);
    // Whoever checks a certificate did not choose these.
    if (!options.empty()) text += "With: " + join(options, ", ") + '\n';
    for (const std::string& name : assumptions) text += "Assumed without proof: " + name + '\n';
    if (!outcome.lemmas.empty()) text += "Lemmas proved: " + join(outcome.lemmas, ", ") + '\n';
    std::vector<Json> unproved;
    for (const theorem::OpenAxiom& open : outcome.open) {
      text += textOf(open);
      unproved.push_back(jsonOf(open));
    }
    if (!verdict.vacuity.empty()) text += "Vacuous: " + verdict.vacuity + '\n';
    fields.insert(fields.end(), {{"lemmas", Json::array(outcome.lemmas)},
                                 {"assumptions", Json::array(assumptions)},
                                 {"unproved", Json::array(unproved)}});
    if (!outcome.obstacle.empty()) fields.emplace_back("obstacle", outcome.obstacle);
  }
  fields.emplace_back("options", Json::array(options));
  fields.emplace_back("left_out", Json::array(verdict.leftOut));
  if (!verdict.doubts.empty()) fields.emplace_back("doubts", Json::array(verdict.doubts));
  fields.emplace_back("vacuous", !verdict.vacuity.empty());
  if (!verdict.vacuity.empty()) fields.emplace_back("vacuous_cause", verdict.vacuity);
  return {.record = {.text = text + verdictLine(verdict, theorem, names), .fields = fields},
          .status = status};
}

void addProofs(Record& summary, bool isAll, const std::vector<std::string>& claims) {
  summary.fields.emplace_back("all_sizes", isAll);
  // The summary's own last line stays the last.
  const std::size_t lastLine = summary.text.rfind('\n', summary.text.size() - 2) + 1;
  std::string lines;
  for (const std::string& claim : claims) lines += "Proved: " + claim + ", for all sizes\n";
  summary.text.insert(lastLine, lines);
}

} // namespace txcat::report
