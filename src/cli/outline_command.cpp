#include "cli/commands.hpp"

#include "cli/console.hpp"
#include "engine/runner.hpp"
#include "operational/outline.hpp"
#include "operational/test_machine.hpp"
#include "report/outline.hpp"
#include "store/test_files.hpp"
#include "support/error.hpp"

#include <fmt/core.h>

namespace txcat::cli {
namespace {

using report::Json;

struct OutlineOptions {
  std::vector<std::string> file;
  int unroll = -1;
  double timeout = 0;
  bool json = false, proves = false;
};

Status check(const OutlineOptions& options) {
  const litmus::Test test = litmus::readTest(store::loadTest(options.file[0]));
  for (const std::string& warning : test.warnings) printError(warning);
  if (test.program.assertions.empty())
    throw InputError({test.program.source, 0},
                     "this test has no assertion; write one as @{ … } between statements");
  const int unroll = options.unroll >= 0 ? options.unroll : test.unroll.value_or(engine::kDefaultUnroll);
  operational::OutlineResult result;
  try {
    if (options.proves) {
      const proof::OutlineProof proof = proof::proveOutline(test, commandDeadline());
      printOutput(report::recordOf(proof, test).as(options.json));
      return report::statusOf(proof);
    }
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
  if (operational::hasUnsequencedOperands(test.program))
    printError(fmt::format("{}: warning: {}", test.program.source->name, engine::kLeftToRightCaveat));

  printOutput(report::recordOf(result, test, unroll).as(options.json));
  return result.failure ? Status::Refuted : Status::Finished;
}

} // namespace

std::function<Status()> declareOutline(Options& options) {
  const auto chosen = std::make_shared<OutlineOptions>();
  options.arguments("FILE", chosen->file, 1, "A C litmus test with assertions");
  options.number("--unroll N", chosen->unroll, 0, kMaxUnroll, "Let a loop repeat N times (default: 2)");
  options.flag("--prove", chosen->proves, "Prove the assertions from each other, for loops of any length");
  options.flag("--json", chosen->json, "Print the result as JSON");
  options.seconds("--timeout SECONDS", chosen->timeout, "Stop after this long");
  options.memoryLimit();
  return [chosen] { return check(*chosen); };
}

} // namespace txcat::cli
