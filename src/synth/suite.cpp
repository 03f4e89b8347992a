#include "synth/suite.hpp"

#include "support/parallel.hpp"

#include <cmath>
#include <set>

namespace txcat::synth {
namespace {

struct Task {
  Suite suite;
  Job job;

  [[nodiscard]] std::string name() const { return std::string(nameOf(suite)) + " " + job.name(); }
  /// Each event makes a search about nine times as long, and each fixed one cuts it in three.
  [[nodiscard]] double weight() const { return std::pow(9.0, job.size()) / std::pow(3.0, job.start.size()); }
};

/// Ends a parallel run early.
struct Enough : std::exception {};

std::vector<Task> tasksOf(const SuiteRequest& request) {
  std::vector<Task> all;
  // Removing an event from a violation one past the bound gives an Allow test within it.
  for (const Suite suite : {Suite::Forbid, Suite::Allow})
    for (std::size_t size = request.leastEvents; size <= request.mostEvents + (suite == Suite::Allow ? 1 : 0);
         ++size)
      if (suite == Suite::Forbid || request.allow)
        for (const Job& job : jobsFor(size, request.goal.bounds)) all.push_back({suite, job});
  std::vector<Task> mine;
  // Skipping a turn now and then keeps a shard from getting, say, only the jobs that start with a fence.
  for (std::size_t i = 0; i < all.size(); ++i)
    if ((i + i / request.shard.count) % request.shard.count + 1 == request.shard.index)
      mine.push_back(all[i]);
  return mine;
}

std::vector<Sketch> allowedWeakenings(const SuiteRequest& request, const PreparedGoal& goal,
                                      const std::vector<Sketch>& violations) {
  std::set<Sketch> allowed;
  for (const Sketch& violation : violations)
    for (const Sketch& weaker : weakerSketches(goal.universe(), violation))
      if (weaker.size() >= std::max<std::size_t>(request.leastEvents, 2) &&
          weaker.size() <= request.mostEvents && isConsistent(*request.goal.violated, weaker) &&
          goal.isDefined(structureOf(weaker)))
        allowed.insert(weaker);
  return {allowed.begin(), allowed.end()};
}

} // namespace

bool synthesise(const SuiteRequest& request, const TaskResults& earlier, const Effort& effort,
                unsigned threads, const SuiteListener& listener) {
  const PreparedGoal forbidding(request.goal);
  const PreparedGoal withoutBaseline({.violated = request.goal.violated, .bounds = request.goal.bounds});
  const std::vector<Task> tasks = tasksOf(request);
  const auto workOf = [&](const Task& task) { return earlier.contains(task.name()) ? 0 : task.weight(); };
  double total = 0;
  for (const Task& task : tasks) total += workOf(task);

  std::atomic<bool> cancelled = false;
  const Effort cancellable{effort.solver, effort.deadline.unless(cancelled)};
  const auto perform = [&](const Task& task) {
    if (const auto known = earlier.find(task.name()); known != earlier.end()) return known->second;
    if (request.firstOnly) return findMinimal(forbidding, task.job, cancellable, 1);
    std::vector<Sketch> found =
        findMinimal(task.suite == Suite::Forbid ? forbidding : withoutBaseline, task.job, cancellable);
    if (task.suite == Suite::Allow) found = allowedWeakenings(request, withoutBaseline, found);
    listener.finished(task.name(), found);
    return found;
  };

  std::set<std::pair<Suite, Sketch>> seen;
  double done = 0;
  try {
    runInOrder(tasks.size(), threads, [&](std::size_t index) -> Delivery {
      return [&, &task = tasks[index], found = perform(tasks[index])] {
        for (const Sketch& sketch : found) {
          if (seen.emplace(task.suite, sketch).second) listener.found(task.suite, sketch);
          cancelled = request.firstOnly;
          if (cancelled) throw Enough();
        }
        done += workOf(task);
        listener.progressed(total > 0 ? done / total : 1);
      };
    });
  } catch (const Enough&) {
    return false;
  }
  return true;
}

std::optional<Sketch> findOfSize(const PreparedGoal& goal, std::size_t events, const Effort& effort,
                                 unsigned threads) {
  std::atomic<bool> cancelled = false;
  const Effort cancellable{effort.solver, effort.deadline.unless(cancelled)};
  const std::vector<Job> jobs = jobsFor(events, goal.goal().bounds);
  std::optional<Sketch> first;
  try {
    runInOrder(jobs.size(), threads, [&](std::size_t index) -> Delivery {
      return [&, found = findAny(goal, jobs[index], cancellable)] {
        first = found;
        cancelled = found.has_value();
        if (cancelled) throw Enough();
      };
    });
  } catch (const Enough&) {
    return first;
  }
  return std::nullopt;
}

} // namespace txcat::synth
