// Nobody can tell in advance which engine is the faster, so they take turns. Enumeration goes first, because
// it alone counts executions. Each time that its work has grown by some factor, the solver gets a budget in
// proportion, and starts afresh. The total is then within a constant factor of what the better engine needs.
// The share of the search tree that lies behind is no guide, since pruning makes the tree lopsided.
// Work is counted, not timed, so the same engine answers on every run.
#include "engine/portfolio.hpp"

#include "engine/enumerate.hpp"
#include "engine/smt.hpp"

namespace txcat::engine {
namespace {

constexpr Work kMillisecond = 1'000'000;

/// Less than the solver could do with.
Work leastForSolver(const Question& question, const Progress& progress) {
  const Work events = question.unfolding.events.size();
  const Work states = question.goal == Goal::States ? progress.states : 0;
  return events * events * events + states * kMillisecond;
}

} // namespace

std::optional<Outcome> runPortfolio(const Question& question, Work mostWork) {
  constexpr Work kGrowth = 3;

  bool solvable = !question.model.concreteConstruct && question.unfolding.events.size() <= kMaxSymbolicEvents;
  Work nextTurn = question.headStart;
  std::optional<Outcome> solved;
  std::optional<Outcome> enumerated = enumerate(question, [&](const Progress& progress) {
    if (progress.work > mostWork) return true;
    if (!solvable || progress.work < nextTurn) return false;
    nextTurn = progress.work * kGrowth;
    Budget budget((3 * progress.work + question.headStart) / 4);
    if (budget.left() < leastForSolver(question, progress)) return false;
    try {
      solved = solve(question, &budget);
    } catch (const OverBudget&) {
      return false;
    } catch (const LimitError&) {
      // Enumeration has no limit but time.
      DeadlineScope::check();
      solvable = false;
    }
    return solved.has_value();
  });
  return solved ? std::move(solved) : std::move(enumerated);
}

} // namespace txcat::engine
