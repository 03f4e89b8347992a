// Compares two models by searching for an execution that one forbids and the other allows, in each direction
// (Wickerson, Batty, Sorensen and Constantinides, "Automatically Comparing Memory Consistency Models", POPL
// 2017). The directions take turns size by size, so that a long search in one cannot hide a small test in the
// other. Models that accept the same executions may still differ in which programs they leave undefined, so
// that is searched next. Finding nothing says only that they agree up to the bound.
#include "synth/comparison.hpp"

#include "litmus/print.hpp"
#include "search/names.hpp"
#include "support/error.hpp"

#include <deque>

namespace txcat::synth {
namespace {

Difference differenceShownBy(const AbstractExecution& execution, const ComparisonRequest& request,
                             std::size_t stricter, bool isUndefined) {
  const std::string name = search::testName(execution);
  const Goal goal{.violated = request.models.at(stricter), .satisfied = {request.models.at(1 - stricter)}};
  const bool needsObservers = search::acceptsAnotherCoherence(*goal.violated, execution);
  return {.stricter = stricter,
          .isUndefined = isUndefined,
          .execution = execution,
          .name = name,
          .test = litmus::printTest(needsObservers ? observable(goal, Suite::Forbid, execution) : execution,
                                    name, {})};
}

void searchBothWays(const ComparisonRequest& request, Goal::Violation violation, const search::Effort& effort,
                    Comparison& comparison) {
  const bool isUndefined = violation == Goal::Violation::Undefined;
  std::deque<PreparedGoal> goals;
  for (const std::size_t stricter : {0U, 1U}) {
    const std::size_t violated = isUndefined ? 1 - stricter : stricter;
    goals.emplace_back(Goal{.violated = request.models.at(violated),
                            .satisfied = {request.models.at(1 - violated)},
                            .violation = violation,
                            .forcedCoherence = false,
                            .bounds = request.bounds});
  }
  for (std::size_t size = 1; size <= request.events; ++size)
    for (const std::size_t stricter : {0U, 1U}) {
      if (comparison.isStricter.at(stricter)) continue;
      request.searching(size);
      const std::optional<AbstractExecution> execution = findOfSize(goals[stricter], size, effort);
      if (!execution) continue;
      comparison.isStricter.at(stricter) = true;
      request.found(differenceShownBy(*execution, request, stricter, isUndefined));
    }
}

} // namespace

Comparison compareModels(const ComparisonRequest& request, const search::Effort& effort) {
  Comparison comparison;
  try {
    searchBothWays(request, Goal::Violation::Inconsistent, effort, comparison);
    const bool mayBeUndefined = hasRole(*request.models[0], cat::Role::Undefined) ||
                                hasRole(*request.models[1], cat::Role::Undefined);
    if (!comparison.differs() && mayBeUndefined)
      searchBothWays(request, Goal::Violation::Undefined, effort, comparison);
  } catch (const LimitError& limit) {
    comparison.stoppedBy = limit.what();
  }
  return comparison;
}

} // namespace txcat::synth
