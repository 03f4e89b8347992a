#include "report/check.hpp"

#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::report {
namespace {

void addCounts(CheckAnswer& answer, const explore::Verdict& verdict) {
  answer.executions = verdict.executions;
  answer.blocked = verdict.blocked;
  answer.usedSymmetry = verdict.usedSymmetry;
  answer.stoppedBy = verdict.stoppedBy;
  answer.isVacuous = verdict.executions == 0 && !verdict.error && !verdict.stoppedBy;
  if (verdict.droppedIdleUpdates)
    answer.leftOut.emplace_back(
        "repeats of a round whose update only writes back what it read, which under C's models add nothing");
  if (verdict.waitedOnChoice)
    answer.leftOut.emplace_back("whether a loop ends that has only its own choices left to wait for");
  if (!verdict.lateAxioms.empty())
    answer.remarks.push_back(
        fmt::format("These axioms were checked only on whole executions, which is slower: {}.",
                    join(verdict.lateAxioms, ", ")));
}

void addCut(CheckAnswer& answer, const Position& position, const std::string& text) {
  const bool isNew = std::none_of(answer.cuts.begin(), answer.cuts.end(), [&](const ErrorTrace::Note& cut) {
    return cut.position.source == position.source && cut.position.offset == position.offset &&
           cut.text == text;
  });
  if (isNew) answer.cuts.push_back({position, text});
}

std::string cutLoopText(const CheckAnswer& answer) {
  if (!answer.unroll)
    return "a loop was cut when the execution grew too long; --unroll N cuts it after N repeats";
  return fmt::format("a loop was cut after {}",
                     counted(static_cast<std::uint64_t>(*answer.unroll), "repeat"));
}

std::string summaryOf(const CheckAnswer& answer) {
  const std::string under =
      answer.mapping.empty() ? answer.model : fmt::format("{}, compiled by {}", answer.model, answer.mapping);
  if (answer.error) return fmt::format("{} has an error under {}.\n", answer.subject, under);
  std::string counts;
  if (!answer.isUnfolded)
    counts = fmt::format(": {}{}{}", counted(answer.executions, "execution"),
                         answer.usedSymmetry ? " up to symmetry" : "",
                         answer.blocked > 0 ? fmt::format(", and {} blocked", answer.blocked) : "");
  if (answer.stoppedBy)
    return fmt::format("No answer for {} under {}, because {}. No error so far{}.\n", answer.subject, under,
                       *answer.stoppedBy, counts);
  if (!answer.cuts.empty())
    return fmt::format("No error in {} under {} up to the cuts above, and no answer beyond them{}.\n",
                       answer.subject, under, counts);
  return fmt::format("No error in {} under {}{}.\n", answer.subject, under, counts);
}

} // namespace

Status CheckAnswer::status() const {
  if (error) return Status::Refuted;
  return stoppedBy || !cuts.empty() ? Status::Unknown : Status::Finished;
}

void addVerdict(CheckAnswer& answer, const explore::Verdict& verdict, const program::Module& module) {
  addCounts(answer, verdict);
  for (const explore::Origin& origin : verdict.cuts) {
    if (origin.operation == nullptr) continue;
    const program::Operation& operation = *origin.operation;
    addCut(answer, module.sites[operation.site].position,
           operation.code == program::Opcode::Cut ? module.messages[operation.index] : cutLoopText(answer));
  }
  if (!verdict.cuts.empty() && answer.cuts.empty())
    addCut(answer, {}, "an execution was cut when it grew too long");
  if (!verdict.error) return;
  answer.error = traceOf(*verdict.error, module);
  if (answer.error->kind != "unsupported") return;
  InputError refusal(answer.error->headline.position, "not supported: " + answer.error->headline.text);
  for (const ErrorTrace::Note& note : answer.error->notes) refusal.addNote(note.position, note.text);
  throw InputError(refusal);
}

void addVerdict(CheckAnswer& answer, const explore::Verdict& verdict, const program::Program& program) {
  addCounts(answer, verdict);
  for (const explore::Origin& origin : verdict.cuts)
    addCut(answer, origin.offset != 0 ? Position{program.source, origin.offset} : Position{},
           cutLoopText(answer));
  if (verdict.error) answer.error = traceOf(*verdict.error, program);
}

Record recordOf(const CheckAnswer& answer) {
  Record record{.text = answer.error ? textOf(*answer.error) : ""};
  std::vector<Json> cuts;
  for (const ErrorTrace::Note& cut : answer.cuts) {
    if (!answer.error)
      record.text +=
          fmt::format("{}{}\n", cut.position.source ? cut.position.describe() + ": " : "", cut.text);
    Json::Fields fields = fieldsOf(cut.position);
    fields.emplace_back("message", cut.text);
    cuts.push_back(Json::object(fields));
  }
  record.text += summaryOf(answer);
  if (answer.isVacuous) record.text += "The answer is vacuous: in no execution does every thread finish.\n";
  if (!answer.error)
    for (const std::string& clause : answer.leftOut) record.text += fmt::format("Left out: {}.\n", clause);
  for (const std::string& remark : answer.remarks) record.text += remark + '\n';

  record.fields = {{"complete", !answer.stoppedBy},
                   {"result", resultName(answer.status())},
                   {"program", answer.subject},
                   {"model", answer.model},
                   {"engine", answer.isUnfolded ? "auto" : "explore"},
                   {"symmetry", answer.usedSymmetry},
                   {"vacuous", answer.isVacuous},
                   {"deadlock", answer.error && answer.error->kind == "deadlock"},
                   {"cuts", Json::array(cuts)},
                   {"left_out", Json::array(answer.leftOut)},
                   {"remarks", Json::array(answer.remarks)}};
  if (!answer.isUnfolded)
    record.fields.insert(record.fields.end(),
                         {{"executions", answer.executions}, {"blocked", answer.blocked}});
  if (!answer.mapping.empty()) record.fields.emplace_back("mapping", answer.mapping);
  if (answer.unroll) record.fields.emplace_back("unroll", *answer.unroll);
  if (answer.stoppedBy) record.fields.emplace_back("stopped_by", *answer.stoppedBy);
  if (answer.error) record.fields.emplace_back("error", jsonOf(*answer.error));
  return record;
}

Record recordOf(const CheckAnswer& answer, const std::string& diff, std::size_t changes, bool weakens) {
  Record record = recordOf(answer);
  const std::string lead =
      answer.error ? (weakens ? "Orders are weakened only in a program that has no error. This one has:\n"
                              : "The orders that the source names cannot repair the program. With the "
                                "strongest, it has this error:\n")
      : changes > 0
          ? fmt::format("With {} {}:\n", counted(changes, "order"), weakens ? "weakened" : "strengthened")
      : weakens ? "No order can be weakened.\n"
                : "No order needs to be stronger.\n";
  record.text = diff + lead + record.text;
  record.fields.insert(record.fields.end(), {{"changes", changes}, {"diff", diff}});
  return record;
}

} // namespace txcat::report
