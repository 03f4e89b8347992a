#include "cli/program_options.hpp"

#include "cli/console.hpp"
#include "report/drawing.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

namespace txcat::cli {
namespace {

struct CheckOptions {
  ProgramOptions program;
  std::string picture;
};

report::CheckAnswer answerFor(const ProgramOptions& options) {
  ProgramBench bench(options);
  if (options.files.size() == 1 && !ir::isProgramFile(options.files[0])) return bench.checkLitmusTest();
  const ir::CompiledProgram program = ir::readProgram(bench.compileOptions());
  if (!program.warnings.empty()) printError(trim(program.warnings));
  return bench.check(program);
}

Status checkProgram(const CheckOptions& options) {
  const bool isDot = options.picture.ends_with(".dot");
  if (!options.picture.empty() && !isDot && !options.picture.ends_with(".svg"))
    throw InputError("the name after --picture must end in .svg or .dot");
  const report::CheckAnswer answer = answerFor(options.program);
  printOutput(report::recordOf(answer).as(options.program.common.json));
  if (answer.error && !options.picture.empty()) {
    const std::vector<explain::Picture> pictures{report::pictureOf(*answer.error)};
    writeFileWhole(options.picture, isDot ? report::dotOf(pictures) : report::svgOf(pictures));
  }
  return answer.status();
}

} // namespace

std::function<Status()> declareCheck(Options& options) {
  const auto chosen = std::make_shared<CheckOptions>();
  ProgramOptions& program = chosen->program;
  options.arguments("FILE", program.files, 0,
                    "The C, C++ or LLVM IR files of one program; or a C litmus test");
  options.text("-m,--model MODEL", program.model, "A shipped model's name or a .cat file (default: cpp-tm)");
  options.number("--unroll N", program.unroll, 0, kMaxUnroll,
                 "Let a loop that does more than wait repeat N times");
  options.text("--picture FILE", chosen->picture, "Draw the execution that has an error, as .svg or .dot");
  program.declare(options);
  program.common.declare(options, "Stop after this long");
  return [chosen] { return checkProgram(*chosen); };
}

} // namespace txcat::cli
