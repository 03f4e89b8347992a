#include "repair/repaired_test.hpp"

#include "support/files.hpp"

#include <fmt/core.h>

namespace txcat::repair {
namespace {

/// The verdicts that `original` states are those of the old text.
void restateExpectations(std::string& text, const litmus::Test& original, const std::string& model) {
  const std::size_t start = original.expectations[0].position.offset;
  const char* verdict = original.query.quantifier == program::Quantifier::Forall ? "Always" : "Never";
  text.replace(start, text.find('\n', start) - start,
               fmt::format("Expect={}:{}", stemOf(model, ""), verdict));
}

} // namespace

RepairedTest repairAndRestate(const SourcePtr& source, const litmus::Test& test, const std::string& model,
                              engine::Runner& runner, const engine::Options& options) {
  RepairedTest result{.repair = repairTest(source, runner, options)};
  if (result.repair && result.repair->changes > 0 && !test.expectations.empty())
    restateExpectations(result.repair->text, test, model);
  const engine::Outcome original = runner.run(test.program, test.query, options);
  result.loopCut = original.loopCut;
  result.leftOutWildLoads = original.leftOutWildLoads;
  result.hasMacros = test.program.source->text.find("#define") != std::string::npos;
  if (result.repair && original.strayExclusives != engine::StrayExclusives::NoneLeftOut) {
    const litmus::Test repaired = litmus::readTest(makeSource(source->name, result.repair->text));
    const engine::Outcome outcome = runner.run(repaired.program, repaired.query, options);
    result.assumesStrayExclusivesFail = outcome.strayExclusives == engine::StrayExclusives::FailAndDecide;
  }
  return result;
}

} // namespace txcat::repair
