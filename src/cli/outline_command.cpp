#include "cli/commands.hpp"

#include "cli/console.hpp"
#include "engine/runner.hpp"
#include "operational/outline.hpp"
#include "operational/test_machine.hpp"
#include "report/json.hpp"
#include "store/test_files.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::cli {
namespace {

using report::Json;

struct OutlineOptions {
  std::vector<std::string> file;
  int unroll = -1;
  double timeout = 0;
  bool json = false;
};

void printFailure(const operational::OutlineFailure& failure, Json::Fields& fields, bool json) {
  const auto cause = static_cast<std::size_t>(failure.cause);
  const std::vector<std::string> keys{"initially", "own_step", "interference", "final_condition"};
  const std::vector<std::string> phrases{"in the initial state", "after the thread's own step",
                                         "after another thread's step", "at the end"};
  fields.insert(fields.end(), {{"position", failure.position.describe()},
                               {"assertion", failure.assertion},
                               {"thread", failure.thread},
                               {"cause", keys[cause]},
                               {"trace", Json::array(failure.trace)}});
  if (json) return;
  printOutput(
      fmt::format("{}: {} is false {}\n", failure.position.describe(), failure.assertion, phrases[cause]));
  printOutput(numbered(failure.trace));
}

Status check(const OutlineOptions& options) {
  const litmus::Test test = litmus::readTest(store::loadTest(options.file[0]));
  for (const std::string& warning : test.warnings) printError(warning);
  if (test.program.assertions.empty())
    throw InputError({test.program.source, 0},
                     "this test has no assertion; write one as @{ … } between statements");
  const int unroll = options.unroll >= 0 ? options.unroll : test.unroll.value_or(engine::kDefaultUnroll);
  operational::OutlineResult result;
  try {
    result = operational::checkOutline(test, unroll, {commandDeadline(), showStates});
  } catch (const LimitError& limit) {
    if (options.json)
      printOutput(
          Json::object({{"complete", false}, {"result", "unknown"}, {"stopped_by", limit.what()}}).line());
    throw;
  }
  for (const Position& position : result.unreached)
    printError(warningAt(position, "no state reaches this assertion"));
  for (const std::string& flag : result.flags) printError("txcat: warning: the test raises the flag " + flag);
  const bool leftToRight = operational::hasUnsequencedOperands(test.program);
  if (leftToRight)
    printError(fmt::format("{}: warning: {}", test.program.source->name, engine::kLeftToRightCaveat));

  Json::Fields fields{{"complete", true},           {"result", result.failure ? "counterexample" : "holds"},
                      {"test", test.name},          {"assertions", result.assertions},
                      {"states", result.states},    {"unroll", unroll},
                      {"loop_cut", result.loopCut}, {"flags", Json::array(result.flags)}};
  fields.emplace_back("left_to_right", leftToRight);
  if (result.failure) printFailure(*result.failure, fields, options.json);
  if (options.json)
    printOutput(Json::object(fields).line());
  else if (!result.failure)
    printOutput(fmt::format("{} holds: {} in {}{}\n", test.name, counted(result.assertions, "assertion"),
                            counted(result.states, "state"),
                            result.loopCut ? ", with loops cut after " +
                                                 counted(static_cast<std::size_t>(unroll), "repeat")
                                           : ""));
  return result.failure ? Status::Refuted : Status::Finished;
}

} // namespace

std::function<Status()> declareOutline(Options& options) {
  const auto chosen = std::make_shared<OutlineOptions>();
  options.arguments("FILE", chosen->file, 1, "A C litmus test with assertions");
  options.number("--unroll N", chosen->unroll, 0, kMaxUnroll, "Let a loop repeat N times (default: 2)");
  options.flag("--json", chosen->json, "Print the result as JSON");
  options.seconds("--timeout SECONDS", chosen->timeout, "Stop after this long");
  options.memoryLimit();
  return [chosen] { return check(*chosen); };
}

} // namespace txcat::cli
