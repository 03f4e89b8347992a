// `txcat stm --emit-c`
#include "cli/stm_command.hpp"

#include "stm/native/header.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::cli {
namespace {

stm::NativeOrders nativeOrdersOf(const StmOptions& options) {
  using stm::NativeOrders;
  if (options.specification.empty()) return NativeOrders::PlainSequential;
  if (!options.machine.empty())
    return options.machine == "sc" ? NativeOrders::Sequential : NativeOrders::AtLeastTso;
  return options.model == "rc11" && options.mapping.empty() ? NativeOrders::AsWritten
                                                            : NativeOrders::Sequential;
}

/// The last line of a conclusion, and then what it left out.
std::string verdictIn(const std::string& conclusion) {
  const std::vector<std::string> lines = split(conclusion, '\n');
  std::string verdict = lines.back() + '.';
  for (const std::string& line : lines)
    if (line.starts_with("Left out:")) verdict += ' ' + line + '.';
  return verdict;
}

} // namespace

void requireEmittable(const StmOptions& options) {
  const stm::Algorithm algorithm = stm::loadAlgorithm(options.algorithm[0]);
  if (isFile(options.emitC) && canonicalPath(options.emitC) == canonicalPath(algorithm.source->name))
    throw InputError("--emit-c would overwrite the algorithm; name another file");
  static_cast<void>(headerOf(algorithm, {}));
}

void emitAfterCheck(const StmOptions& options, const std::string& repaired, report::Conclusion& conclusion) {
  report::Record& record = conclusion.record;
  if (conclusion.status != Status::Finished) {
    record.text.insert(0, fmt::format("{} is not written, since the check did not pass\n", options.emitC));
    return;
  }
  stm::Algorithm algorithm = stm::loadAlgorithm(options.algorithm[0]);
  if (!repaired.empty()) algorithm = stm::parseAlgorithm(makeSource(algorithm.source->name, repaired));
  writeFileWhole(options.emitC, headerOf(algorithm, {nativeOrdersOf(options), verdictIn(record.text)}));
  record.text.insert(0, fmt::format("Wrote {}\n", options.emitC));
  record.fields.emplace_back("emitted", options.emitC);
}

Status emitWithoutCheck(const StmOptions& options) {
  writeFileWhole(options.emitC,
                 headerOf(stm::loadAlgorithm(options.algorithm[0]), {nativeOrdersOf(options)}));
  const report::Record record{
      fmt::format("Wrote {} from {}, with no check\n", options.emitC, options.algorithm[0]),
      {{"complete", true}, {"algorithm", options.algorithm[0]}, {"emitted", options.emitC}}};
  printOutput(record.as(options.common.json));
  return Status::Finished;
}

} // namespace txcat::cli
