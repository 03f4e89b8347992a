#pragma once

#include "synth/search.hpp"

#include <map>

namespace txcat::synth {

enum class Suite { Forbid, Allow };
[[nodiscard]] inline std::string_view nameOf(Suite suite) {
  return suite == Suite::Forbid ? "forbid" : "allow";
}

/// The `index`th of `count` shares of a search, from 1.
struct Shard {
  std::size_t index = 1, count = 1;
};

struct SuiteRequest {
  Goal goal;
  std::size_t leastEvents = 1, mostEvents = 1;
  bool allow = false;
  bool firstOnly = false;
  Shard shard;
};

/// What each finished task found, by the task's name, which starts with that of its suite.
using TaskResults = std::map<std::string, std::vector<Sketch>>;

struct SuiteListener {
  /// As soon as a task ends, from any thread.
  std::function<void(const std::string& task, const std::vector<Sketch>&)> finished;
  /// Once for each test, in an order that does not depend on the number of threads.
  std::function<void(Suite, const Sketch&)> found;
  /// With an estimate of the share of this run's work that is done.
  std::function<void(double)> progressed;
};

/// Runs the tasks that `earlier` lacks. Returns false if it stopped at a first test; throws LimitError if the
/// deadline stopped it.
bool synthesise(const SuiteRequest& request, const TaskResults& earlier, const Effort& effort,
                unsigned threads, const SuiteListener& listener);

/// An interesting execution of this size, if there is one; the same one for any number of threads.
[[nodiscard]] std::optional<Sketch> findOfSize(const PreparedGoal& goal, std::size_t events,
                                               const Effort& effort, unsigned threads);

} // namespace txcat::synth
