// Compares two models by searching for an execution that one forbids and the other allows, in each direction
// (Wickerson, Batty, Sorensen and Constantinides, "Automatically Comparing Memory Consistency Models", POPL
// 2017). The directions take turns size by size, so that a long search in one cannot hide a small test in the
// other. Models that accept the same executions may still differ in which programs they leave undefined, so
// that is searched next. Finding nothing says only that they agree up to the bound.
#include "synth/comparison.hpp"

#include "litmus/print.hpp"
#include "search/coverage.hpp"
#include "search/names.hpp"
#include "support/error.hpp"
#include "support/text.hpp"
#include "synth/witness.hpp"

#include <deque>

namespace txcat::synth {
namespace {

Difference differenceShownBy(const Witness& witness, std::size_t stricter, bool isUndefined) {
  const std::string name = search::testName(witness.execution);
  return {.stricter = stricter,
          .isUndefined = isUndefined,
          .execution = witness.execution,
          .name = name,
          .test = litmus::printTest(witness.printed, name, {})};
}

void addNew(std::vector<std::string>& phrases, const std::vector<std::string>& more) {
  for (const std::string& phrase : more)
    if (!contains(phrases, phrase)) phrases.push_back(phrase);
}

/// The search for a test that one of the models rules out, and the other does not.
struct Direction {
  explicit Direction(const Goal& wanted) : goal(wanted), replayer(wanted) {}

  PreparedGoal goal;
  Replayer replayer;
  std::size_t setAside = 0;
};

void noteWhatIsOpen(const Direction& direction, Comparison& comparison) {
  const Goal& goal = direction.goal.goal();
  addNew(comparison.doubts,
         search::unfilledThatMayMatter(direction.goal.universe(), *goal.violated, goal.satisfied));
  if (direction.setAside == 0) return;
  addNew(comparison.leftOut, {counted(direction.setAside, "execution") +
                              ", set aside because its test runs alike under both models"});
  addNew(comparison.doubts, {"the models differ on executions that no test was found to show"});
}

/// Searches the sizes up to `events`, which may be none.
void searchBothWays(const ComparisonRequest& request, std::size_t events, Goal::Violation violation,
                    const search::Effort& effort, Comparison& comparison) {
  const bool isUndefined = violation == Goal::Violation::Undefined;
  std::deque<Direction> directions;
  for (const std::size_t stricter : {0U, 1U}) {
    const std::size_t violated = isUndefined ? 1 - stricter : stricter;
    directions.emplace_back(Goal{.violated = request.models.at(violated),
                                 .satisfied = {request.models.at(1 - violated)},
                                 .violation = violation,
                                 .forcedCoherence = false,
                                 .bounds = request.bounds,
                                 .scope = search::Scope::All,
                                 .leavesRacesOpen = true});
  }
  const auto isOpen = [&](std::size_t each) {
    return request.mayBeStricter.at(each) && !comparison.isStricter.at(each);
  };
  const search::Universe& universe = directions[0].goal.universe();
  addNew(comparison.leftOut, search::leftOutBy(universe, request.models));
  for (std::size_t size = 1; size <= events; ++size)
    for (const std::size_t stricter : {0U, 1U}) {
      if (!isOpen(stricter) || (size >= search::kSizeWorthAProof && request.isProvedNoStricter(stricter)))
        continue;
      request.searching(size);
      Direction& direction = directions[stricter];
      const WitnessSearch found =
          findWitness(direction.goal, direction.replayer,
                      request.jobs.empty() ? search::jobsFor(size, request.bounds) : request.jobs, effort);
      direction.setAside += found.setAside;
      if (!found.witness) continue;
      comparison.isStricter.at(stricter) = true;
      request.found(differenceShownBy(*found.witness, stricter, isUndefined));
    }
  for (const std::size_t each : {0U, 1U}) {
    if (isOpen(each)) noteWhatIsOpen(directions[each], comparison);
    if (!isUndefined && !search::acceptSomething(universe, std::span(request.models).subspan(each, 1),
                                                 request.events, effort))
      comparison.vacuity = request.models.at(each)->name + " accepts no execution with an access";
  }
}

Comparison compareUpTo(const ComparisonRequest& request, std::size_t events, const search::Effort& effort) {
  Comparison comparison;
  try {
    searchBothWays(request, events, Goal::Violation::Inconsistent, effort, comparison);
    const bool mayBeUndefined = hasRole(*request.models[0], cat::Role::Undefined) ||
                                hasRole(*request.models[1], cat::Role::Undefined);
    if (!comparison.differs() && mayBeUndefined)
      searchBothWays(request, events, Goal::Violation::Undefined, effort, comparison);
  } catch (const LimitError& limit) {
    comparison.stoppedBy = limit.what();
  }
  return comparison;
}

} // namespace

Comparison scopeOf(const ComparisonRequest& request, const search::Effort& effort) {
  Comparison scope = compareUpTo(request, 0, effort);
  if (!scope.stoppedBy.empty()) throw LimitError(scope.stoppedBy);
  return scope;
}

Comparison compareModels(const ComparisonRequest& request, const search::Effort& effort) {
  return compareUpTo(request, request.events, effort);
}

} // namespace txcat::synth
