// `txcat repair` on C or C++ files
#include "cli/program_options.hpp"

#include "cli/console.hpp"
#include "repair/source_orders.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::cli {

Status repairProgram(const ProgramOptions& options, bool weakens, const std::string& out) {
  ProgramBench bench(options);
  ir::CompileOptions compile = bench.compileOptions();
  const ir::CompiledProgram original = ir::readProgram(compile);
  if (!original.warnings.empty()) printError(trim(original.warnings));
  report::CheckAnswer answer = bench.check(original);
  // A weaker order must not turn an answer into a cut.
  const bool mayCut = !weakens || !answer.cuts.empty();
  const auto passes = [&](const ir::CompiledProgram& program) {
    const report::CheckAnswer trial = bench.check(program);
    if (trial.stoppedBy && !trial.error) throw LimitError(*trial.stoppedBy);
    return !trial.error && (mayCut || trial.cuts.empty());
  };

  repair::ChangedOrders result;
  if (!answer.stoppedBy && weakens != answer.error.has_value()) {
    result = weakens ? repair::weakenOrders(compile, passes) : repair::strengthenOrders(compile, passes);
    compile.replaced = result.files;
    answer = bench.check(ir::readProgram(compile));
    if (answer.error) result = {};
  }
  const bool json = options.common.json;
  printOutput((answer.stoppedBy ? report::recordOf(answer)
                                : report::recordOf(answer, result.diff, result.changes, weakens))
                  .as(json));
  if (!out.empty() && !answer.error && !answer.stoppedBy) {
    if (result.files.size() > 1 || (result.files.empty() && options.files.size() > 1))
      throw InputError(
          "--out writes one file, and this program has several; apply the diff with `patch -p0`");
    if (!result.files.empty() && options.files.size() == 1 && result.files[0].name != options.files[0])
      throw InputError(fmt::format(
          "--out would not be the program, since the change is in '{}'; apply the diff with `patch -p0`",
          result.files[0].name));
    writeFileWhole(out, result.files.empty() ? readFile(options.files[0]) : result.files[0].text);
  }
  return answer.status();
}

} // namespace txcat::cli
