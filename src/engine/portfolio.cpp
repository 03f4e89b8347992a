// Nobody can tell in advance which engine is the faster, so they take turns. Enumeration goes first, because
// it takes every model and counts executions. Each time that its work has grown by some factor, exploration
// and then the solver get a budget in proportion, and start afresh. The total is then within a constant
// factor of what the best engine needs. The share of the search tree that lies behind is no guide, since
// pruning makes the tree lopsided. Work is counted, not timed, so the same engine answers on every run.
// Where the model has no symbolic form, the search for states takes the turn of the solver.
#include "engine/portfolio.hpp"

#include "engine/enumerate.hpp"
#include "engine/exploration.hpp"
#include "engine/smt.hpp"
#include "engine/state_search.hpp"

namespace txcat::engine {
namespace {

constexpr Work kMillisecond = 1'000'000;

/// Less than the solver could do with.
Work leastForSolver(const Question& question, const Progress& progress) {
  const Work events = question.unfolding.events.size();
  const Work states = question.goal == Goal::States ? progress.states : 0;
  return events * events * events + states * kMillisecond;
}

/// Clears `explorable` if it is no use to try again. Enumeration reports whatever is wrong with the program.
std::optional<Outcome> exploreWithin(const Question& question, Work work, bool& explorable) {
  try {
    return explored(question.unfolding.program, question.query, question.model, question.unroll.value(),
                    question.deadline, work);
  } catch (const InputError&) {
    explorable = false;
  } catch (const LimitError&) {
    DeadlineScope::check();
    explorable = false;
  }
  return std::nullopt;
}

/// The search for states gives up the count of executions, so it waits until those far outnumber the states.
std::optional<Outcome> searchStatesWithin(const Question& question, const Progress& progress) {
  constexpr std::uint64_t kExecutionsForAState = 16;
  constexpr Work kShare = 3;
  if (progress.work < 2 * question.headStart ||
      progress.executions <= kExecutionsForAState * progress.states || !suitsStateSearch(question))
    return std::nullopt;
  Budget budget(kShare * progress.work);
  try {
    return searchStates(question, budget);
  } catch (const OverBudget&) {
  } catch (const LimitError&) {
    DeadlineScope::check();
  }
  return std::nullopt;
}

} // namespace

std::optional<Outcome> runPortfolio(const Question& question, Work mostWork) {
  constexpr Work kGrowth = 3;

  bool solvable = !question.model.concreteConstruct && question.unfolding.events.size() <= kMaxSymbolicEvents;
  bool explorable = question.unroll && question.unfolding.memory.granule() == 0;
  Work nextTurn = question.headStart;
  std::optional<Outcome> solved;
  std::optional<Outcome> enumerated = enumerate(question, [&](const Progress& progress) {
    if (progress.work > mostWork) return true;
    if (progress.work < nextTurn) return false;
    nextTurn = progress.work * kGrowth;
    if (explorable) solved = exploreWithin(question, progress.work / 2, explorable);
    if (!solved && question.model.concreteConstruct) solved = searchStatesWithin(question, progress);
    if (solved || !solvable) return solved.has_value();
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
