#include "cli/commands.hpp"

#include "cli/console.hpp"
#include "engine/model_cache.hpp"
#include "report/repair.hpp"
#include "store/test_files.hpp"
#include "support/files.hpp"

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
  const repair::RepairedTest result = repair::repairAndRestate(source, test, model, runner, settings);
  if (result.assumesStrayExclusivesFail)
    printError(fmt::format("{}: warning: {}", source->name, engine::kStrayExclusiveCaveat));
  if (result.leftOutWildLoads)
    printError(fmt::format("{}: warning: {}", source->name, engine::kWildLoadCaveat));
  if (result.repair && !options.out.empty()) writeFileWhole(options.out, result.repair->text);
  printOutput(report::recordOf(result, *source, test.name, model, settings.unroll).as(options.common.json));
  return result.repair ? Status::Finished : Status::Refuted;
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
