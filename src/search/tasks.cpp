// Runs a search's tasks on several threads, and reports them in the order of their list, so that output does
// not depend on timing. A shard's tasks depend only on their places in that list, and each place is in
// exactly one shard. So shards on different machines need no coordination, and together do the whole search.
#include "search/tasks.hpp"

#include "support/parallel.hpp"

namespace txcat::search {

bool runTasks(const std::vector<Task>& tasks, const Schedule& schedule, const Effort& effort) {
  struct Enough : std::exception {};
  const auto workOf = [&](const Task& task) {
    return schedule.earlier.contains(task.name) ? 0 : task.weight;
  };
  std::vector<const Task*> mine;
  double total = 0;
  for (std::size_t i = 0; i < tasks.size(); ++i) {
    // Skipping a turn now and then keeps a shard from getting, say, only the jobs that start with a fence.
    if ((i + i / schedule.shard.count) % schedule.shard.count + 1 != schedule.shard.index) continue;
    mine.push_back(&tasks[i]);
    total += workOf(tasks[i]);
  }
  std::atomic<bool> cancelled = false;
  const Effort cancellable{effort.solver, effort.deadline.unless(cancelled), 1};
  double done = 0;
  try {
    runInOrder(mine.size(), effort.threads, [&](std::size_t index) -> Delivery {
      cancellable.deadline.check();
      const DeadlineScope scope(cancellable.deadline);
      return [&, work = workOf(*mine[index]), report = mine[index]->perform(cancellable)] {
        cancelled = !report();
        if (cancelled) throw Enough();
        done += work;
        schedule.progressed(total > 0 ? done / total : 1);
      };
    });
  } catch (const Enough&) {
    return false;
  }
  return true;
}

} // namespace txcat::search
