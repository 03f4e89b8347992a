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

} // namespace txcat::report
