#include "report/stm.hpp"

#include "report/drawing.hpp"
#include "report/search_summary.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::report {

void StmSummary::cover(Record bounds) {
  bound_ = std::move(bounds.text);
  fields_ = std::move(bounds.fields);
}

void StmSummary::add(const Record& record) {
  remarks_ += record.text;
  fields_.insert(fields_.end(), record.fields.begin(), record.fields.end());
}

void StmSummary::coverOutcomes(const std::string& name, const stm::OutcomeCheck& check, std::size_t clients,
                               const std::optional<stm::ClientBounds>& bounds) {
  fields_ = {{check.mapping != nullptr ? "mapping" : "model", name}, {"retries", check.retries.value_or(0)}};
  std::string which;
  if (bounds) {
    const std::size_t threads = std::min(bounds->threads, bounds->accesses);
    fields_.insert(fields_.end(), {{"accesses", bounds->accesses},
                                   {"variables", bounds->variables},
                                   {"threads", threads},
                                   {"values", bounds->values}});
    which = fmt::format(" of up to {} accesses, {} and {}", bounds->accesses, counted(threads, "thread"),
                        counted(bounds->variables, "variable"));
  }
  bound_ = fmt::format("under {}: {}{}", name, counted(clients, "client"), which);
}

void StmSummary::addClients(const stm::OutcomeResult& result, const stm::OutcomeCheck& check) {
  fields_.insert(fields_.end(),
                 {{"checked", result.checked}, {"flagged", result.flagged}, {"loop_cut", result.cut > 0}});
  if (result.violation) return;
  const auto inClients = [&](std::size_t clients, const std::string& what) {
    if (clients > 0) leaveOut(fmt::format("{}, in {}", what, counted(clients, "client")));
  };
  if (result.flagged > 0) leaveOut(counted(result.flagged, "client") + " outside the specification's domain");
  inClients(result.cut, "executions in which a loop goes round again more than " +
                            counted(static_cast<std::size_t>(check.retries.value_or(0)), "time"));
  inClients(result.gaveUp, "executions in which a transaction with no handler aborts more than " +
                               counted(check.restarts(), "time"));
  inClients(result.uncommitted, "outcomes in which every transaction commits, since there are none");
  inClients(result.memoryUnread, "the final memory, which no further transaction can read");
  if (!check.reduces) leaveOut("the search for deadlocks");
  setLiveness(!result.isVacuous() ? ""
              : result.commits    ? "no transaction that writes commits, in any execution that finishes"
                                  : "no transaction commits, in any execution that finishes",
              result.deadlock.has_value());
}

void StmSummary::setLiveness(std::string vacuity, bool deadlock) {
  vacuity_ = std::move(vacuity);
  deadlock_ = deadlock;
}

void StmSummary::addRepair(const repair::Repair& repair, const std::string& noun) {
  fields_.emplace_back("changes", repair.changes);
  proviso_ = fmt::format("With {}, ", counted(repair.changes, noun));
}

std::string_view StmSummary::verbFor(Status status) const {
  if (status == Status::Finished) return equivalent_ ? "is equivalent to" : "meets";
  if (status == Status::Refuted) return equivalent_ ? "differs from" : "violates";
  return "has no answer for";
}

Conclusion StmSummary::conclusion(bool holds, const std::string& stoppedBy) const {
  const bool complete = stoppedBy.empty();
  Status status = holds ? Status::Finished : Status::Refuted;
  if (!complete) status = Status::Unknown;

  Json::Fields fields{{"complete", complete},
                      {"result", resultName(status)},
                      {"algorithm", algorithm_},
                      {"spec", specification_},
                      {"equivalent", equivalent_}};
  fields.insert(fields.end(), fields_.begin(), fields_.end());
  if (!complete) fields.emplace_back("stopped_by", stoppedBy);
  fields.emplace_back("left_out", Json::array(leftOut_));
  if (deadlock_) fields.insert(fields.end(), {{"vacuous", !vacuity_.empty()}, {"deadlock", *deadlock_}});
  std::string text = remarks_ + leftOutText(leftOut_);
  if (!vacuity_.empty()) {
    fields.emplace_back("vacuous_cause", vacuity_);
    text += "Vacuous: " + vacuity_ + '\n';
  }
  text +=
      fmt::format("{}{} {} {}{} {}{}\n", complete ? proviso_ : "INCOMPLETE (" + stoppedBy + "): ", algorithm_,
                  verbFor(status), specification_, vacuity_.empty() ? "" : " vacuously", bound_,
                  deadlock_ == true ? "; but it can deadlock"
                  : jams_           ? "; but it can jam"
                                    : "");
  return {.record = {.text = text, .fields = fields}, .status = status};
}

std::string headingOf(const stm::OutcomeViolation& violation) {
  using Kind = stm::OutcomeViolation::Kind;
  switch (violation.kind) {
  case Kind::Unsound: return "The algorithm shows this outcome, which the specification forbids";
  case Kind::Incomplete: return "The specification allows this outcome, which the algorithm never shows";
  case Kind::Undefined: break;
  }
  return "With this client, the model leaves the algorithm undefined";
}

Record recordOf(const stm::OutcomeViolation& violation, const std::string& heading) {
  return {.text = fmt::format("{}:\n\n{}\n", heading, violation.test),
          .fields = {{"violation", heading}, {"litmus", violation.test}}};
}

Record recordOf(const stm::OutcomeDeadlock& deadlock) {
  std::vector<std::string> waits;
  for (const stm::BlockedThread& blocked : deadlock.threads)
    waits.push_back(fmt::format("P{} waits forever{}", blocked.thread,
                                blocked.loop ? fmt::format(" at line {}", blocked.loop->line()) : ""));
  return {.text = fmt::format("Deadlock: with this client, {}:\n\n{}\n", join(waits, " and "),
                              deadlock.client->text),
          .fields = {{"deadlock_client", deadlock.client->text}, {"waiting", Json::array(waits)}}};
}

Row rowOf(const stm::OutcomeViolation& violation, const std::string& heading, engine::Runner& specification) {
  const litmus::Test test = litmus::readTest(makeSource("client", violation.test));
  Row row =
      rowOf(test, "counterexample", explain::explainTest(specification, test, explain::targetOf(test), {}));
  row.explanation.insert(0, heading + ".\n\n");
  return row;
}

Record recordOf(const repair::WeakerAlgorithm& weaker,
                const std::optional<stm::OutcomeViolation>& violation) {
  return {.text = fmt::format("line {:<3} {:<32} {}\n", weaker.position.line(), weaker.change,
                              violation ? "fails" : "still holds at this bound"),
          .fields = {{"line", weaker.position.line()},
                     {"weakened", weaker.change},
                     {"weakened_result", violation ? "counterexample" : "holds"},
                     {"litmus", violation ? violation->test : ""}}};
}

} // namespace txcat::report
