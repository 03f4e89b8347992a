#include "report/outline.hpp"

#include "report/caveats.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::report {
namespace {

struct CauseWords {
  std::string_view key, phrase;
};

CauseWords wordsOfCause(operational::OutlineFailure::Cause cause) {
  using Cause = operational::OutlineFailure::Cause;
  switch (cause) {
  case Cause::Initially: return {.key = "initially", .phrase = "in the initial state"};
  case Cause::OwnStep: return {.key = "own_step", .phrase = "after the thread's own step"};
  case Cause::Interference: return {.key = "interference", .phrase = "after another thread's step"};
  case Cause::FinalCondition: break;
  }
  return {.key = "final_condition", .phrase = "at the end"};
}

} // namespace

Record recordOf(const operational::OutlineResult& result, const litmus::Test& test, int unroll) {
  Json::Fields fields{{"complete", true},
                      {"result", result.failure ? "counterexample" : "holds"},
                      {"test", test.name},
                      {"assertions", result.assertions},
                      {"states", result.states},
                      {"unroll", unroll},
                      {"loop_cut", result.loopCut},
                      {"flags", Json::array(result.flags)},
                      {"left_to_right", operational::hasUnsequencedOperands(test.program)}};
  if (!result.failure)
    return {.text = fmt::format("{} holds: {} in {}{}\n", test.name, counted(result.assertions, "assertion"),
                                counted(result.states, "state"), result.loopCut ? loopBoundText(unroll) : ""),
            .fields = fields};

  const operational::OutlineFailure& failure = *result.failure;
  const CauseWords cause = wordsOfCause(failure.cause);
  fields.insert(fields.end(), {{"position", failure.position.describe()},
                               {"assertion", failure.assertion},
                               {"thread", failure.thread},
                               {"cause", cause.key},
                               {"trace", Json::array(failure.trace)}});
  return {.text = fmt::format("{}: {} is false {}\n{}", failure.position.describe(), failure.assertion,
                              cause.phrase, numbered(failure.trace)),
          .fields = fields};
}

Status statusOf(const proof::OutlineProof& proof) {
  if (!proof.gap) return Status::Finished;
  return proof.gap->isRefuted ? Status::Refuted : Status::Unknown;
}

Record recordOf(const proof::OutlineProof& proof, const litmus::Test& test) {
  using Cause = operational::OutlineFailure::Cause;
  const bool isUnknown = statusOf(proof) == Status::Unknown;
  Json::Fields fields{{"complete", !isUnknown},
                      {"result", resultName(statusOf(proof))},
                      {"proved", !proof.gap},
                      {"test", test.name},
                      {"assertions", test.program.assertions.size()},
                      {"conditions", proof.conditions}};
  if (!proof.gap)
    return {.text = fmt::format("{} is proved: {}, by {}\n", test.name,
                                counted(test.program.assertions.size(), "assertion"),
                                counted(proof.conditions, "condition")),
            .fields = fields};

  const proof::OutlineGap& gap = *proof.gap;
  const CauseWords cause = wordsOfCause(gap.cause);
  fields.insert(fields.end(), {{"position", gap.position.describe()},
                               {"assertion", gap.assertion},
                               {"thread", gap.thread},
                               {"cause", cause.key}});
  std::string text = fmt::format("{}: {} {} {}\n", gap.position.describe(), gap.assertion,
                                 isUnknown                       ? "could not be shown"
                                 : gap.cause == Cause::Initially ? "is false"
                                                                 : "does not follow",
                                 cause.phrase);
  if (gap.statement.source) {
    fields.emplace_back("statement", gap.statement.describe());
    text += fmt::format("{}: this is the step{}\n", gap.statement.describe(),
                        gap.aborts ? ", if the transaction aborts here" : "");
  }
  return {.text = fmt::format("{}{} is not proved\n", text, test.name), .fields = fields};
}

} // namespace txcat::report
