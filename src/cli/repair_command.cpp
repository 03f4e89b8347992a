#include "cli/commands.hpp"

#include "cli/console.hpp"
#include "engine/model_cache.hpp"
#include "repair/edits.hpp"
#include "repair/repair.hpp"
#include "report/json.hpp"
#include "store/test_files.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::cli {
namespace {

struct RepairOptions {
  CommonOptions common;
  std::vector<std::string> test;
  std::string model, out;
  int unroll = -1;
};

Status repairLitmus(const RepairOptions& options) {
  using report::Json;
  const SourcePtr source = store::loadTest(options.test[0]);
  const litmus::Test test = litmus::readTest(source);
  for (const std::string& warning : test.warnings) printError(warning);
  cat::Library library(options.common.includeFolders);
  engine::ModelCache models(library, options.common.modelOptions());
  const std::string model =
      options.model.empty() ? std::string(defaultModelOf(test.architecture)) : options.model;
  const engine::Options settings{.unroll = options.unroll >= 0 ? options.unroll
                                                               : test.unroll.value_or(engine::kDefaultUnroll),
                                 .conditionOnly = true,
                                 .deadline = commandDeadline()};
  engine::Runner& runner = models.get(model, test.architecture, test.variants);
  for (const std::string& warning : models.warnings()) printError(warning);
  std::optional<repair::Repair> repair = repair::repairTest(source, runner, settings);
  // The verdicts that the test states are those of the old text.
  if (repair && repair->changes > 0 && !test.expectations.empty()) {
    const std::size_t start = test.expectations[0].position.offset;
    const char* verdict = test.query.quantifier == program::Quantifier::Forall ? "Always" : "Never";
    repair->text.replace(start, repair->text.find('\n', start) - start,
                         fmt::format("Expect={}:{}", stemOf(model, ""), verdict));
  }
  const engine::Outcome original = runner.run(test.program, test.query, settings);
  const bool loopCut = original.loopCut;
  bool assumesFailure = false;
  if (repair && original.strayExclusives != engine::StrayExclusives::NoneLeftOut) {
    const litmus::Test repaired = litmus::readTest(makeSource(source->name, repair->text));
    assumesFailure = runner.run(repaired.program, repaired.query, settings).strayExclusives ==
                     engine::StrayExclusives::FailAndDecide;
  }
  if (assumesFailure) printError(fmt::format("{}: warning: {}", source->name, engine::kStrayExclusiveCaveat));
  const std::string diff =
      repair && repair->changes > 0 ? repair::unifiedDiff(source->name, source->text, repair->text) : "";
  if (repair && !options.out.empty()) writeFileWhole(options.out, repair->text);
  const std::string bound =
      loopCut ? ", with loops cut after " + counted(static_cast<std::size_t>(settings.unroll), "repeat") : "";
  if (options.common.json)
    printOutput(Json::object({{"complete", true},
                              {"result", repair ? "holds" : "counterexample"},
                              {"test", test.name},
                              {"model", model},
                              {"changes", repair ? repair->changes : 0},
                              {"diff", diff},
                              {"unroll", settings.unroll},
                              {"assumes_stray_exclusives_fail", assumesFailure},
                              {"loop_cut", loopCut}})
                    .line());
  else if (!repair)
    printOutput(fmt::format("No fences or annotations make {} forbid the outcome of {}\n", model, test.name));
  else
    printOutput(fmt::format("{}With {}, {} forbids the outcome of {}{}\n", diff,
                            counted(repair->changes, "change"), model, test.name, bound));
  return repair ? Status::Finished : Status::Refuted;
}

} // namespace

std::function<Status()> declareRepair(Options& options) {
  const auto chosen = std::make_shared<RepairOptions>();
  options.arguments("TEST", chosen->test, 1, "A litmus test");
  options.text("-m,--model MODEL", chosen->model,
               "A shipped model's name or a .cat file (default: the architecture's)");
  options.number("--unroll N", chosen->unroll, 0, kMaxUnroll, "Let a loop repeat N times (default: 2)");
  options.text("--out FILE", chosen->out, "Write the repaired test here");
  chosen->common.declare(options, "Stop after this long");
  return [chosen] { return repairLitmus(*chosen); };
}

} // namespace txcat::cli
