#include "cli/program_options.hpp"

#include "cli/console.hpp"
#include "engine/model_cache.hpp"
#include "report/repair.hpp"
#include "store/test_files.hpp"
#include "support/files.hpp"

#include <fmt/core.h>

namespace txcat::cli {
namespace {

struct RepairOptions : ProgramOptions {
  std::string out;
  bool weaken = false;
};

Status repairLitmus(const RepairOptions& options) {
  if (options.files.size() > 1)
    throw InputError("repair takes one litmus test, or the C or C++ files of one program");
  if (options.weaken || !options.mapping.empty() || options.noSymmetry || options.noRaces ||
      options.noLiveness || !options.definitions.empty() || !options.clangFlags.empty())
    throw InputError(
        "--weaken, --mapping, -D, --clang and the options that start with --no- are for C or C++ files");
  const SourcePtr source = store::loadTest(options.files[0]);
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
  options.arguments("FILE", chosen->files, 0, "A litmus test; or the C or C++ files of one program");
  options.text("-m,--model MODEL", chosen->model,
               "A shipped model's name or a .cat file (default: the architecture's)");
  options.number("--unroll N", chosen->unroll, 0, kMaxUnroll,
                 "Let a loop repeat N times (default for a test: 2)");
  options.text("--out FILE", chosen->out, "Write the repaired file here");
  options.flag("--weaken", chosen->weaken, "Find the memory orders that a correct program does not need");
  chosen->declare(options);
  chosen->common.declare(options, "Stop after this long");
  return [chosen] {
    return ir::isProgramFile(chosen->files[0]) ? repairProgram(*chosen, chosen->weaken, chosen->out)
                                               : repairLitmus(*chosen);
  };
}

} // namespace txcat::cli
