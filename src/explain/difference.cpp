#include "explain/difference.hpp"

#include "support/error.hpp"

namespace txcat::explain {
namespace {

std::optional<Target> targetBetween(const litmus::Test& test, const engine::Options& settings,
                                    const ModelOutcome& first, const ModelOutcome& second) {
  const bool refutes = test.query.quantifier == program::Quantifier::Forall;
  const auto showsTarget = [&](const engine::Outcome& outcome) {
    return (refutes ? outcome.negative : outcome.positive) > 0;
  };
  if (showsTarget(first.outcome) != showsTarget(second.outcome)) return targetOf(test);
  for (const auto& [one, other] : {std::pair{&first, &second}, {&second, &first}})
    for (const auto& entry : one->outcome.states)
      if (!other->runner.reaches(test.program, test.query, settings, other->outcome, entry.first))
        return targetOf(test, entry.first);
  return std::nullopt;
}

} // namespace

Difference differenceOf(const litmus::Test& test, const engine::Options& settings, const ModelOutcome& first,
                        const ModelOutcome& second) {
  Difference difference{.target = targetBetween(test, settings, first, second),
                        .inDefinedness =
                            first.outcome.undefinedBy.empty() != second.outcome.undefinedBy.empty()};
  if (!difference.exists() && (first.outcome.fromThinAir.unlisted || second.outcome.fromThinAir.unlisted))
    throw LimitError(engine::kTooManyStatesToCompare);
  return difference;
}

} // namespace txcat::explain
