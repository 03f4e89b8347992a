#pragma once

#include "solver/sat_solver.hpp"

#include <functional>
#include <map>
#include <string>
#include <vector>

/// How any long search is shared out, resumed and watched.
namespace txcat::search {

/// A search below this size takes less time than a brief attempt at a proof, which may then make it needless.
constexpr std::size_t kSizeWorthAProof = 5;

struct Effort {
  SolverKind solver = SolverKind::Cadical;
  Deadline deadline;
  unsigned threads = 0; ///< 0 is all cores.
};

/// The `index`th of `count` shares of a search, from 1.
struct Shard {
  std::size_t index = 1, count = 1;
};

/// What each finished task found, as text, by the task's name.
using TaskResults = std::map<std::string, std::vector<std::string>>;

struct Schedule {
  Shard shard;
  TaskResults earlier;
  /// To be called as soon as a task ends, from any thread.
  std::function<void(const std::string& task, const std::vector<std::string>&)> record = [](auto&&...) {};
  /// With an estimate of the share of this run's work that is done.
  std::function<void(double)> progressed = [](double) {};
};

/// Reports what a task found, and returns whether the search goes on.
using Report = std::function<bool()>;

struct Task {
  std::string name;
  double weight = 1;
  std::function<Report(const Effort&)> perform;
};

/// Performs the shard's tasks in parallel, and calls their reports in order. Returns false if one of those
/// stopped it; throws LimitError if the deadline did.
bool runTasks(const std::vector<Task>& tasks, const Schedule& schedule, const Effort& effort);

} // namespace txcat::search
