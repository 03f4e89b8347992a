#pragma once

#include "search/tasks.hpp"
#include "synth/replay.hpp"

namespace txcat::synth {

/// A test that `run` has shown to meet a goal.
struct Witness {
  AbstractExecution execution;
  AbstractExecution printed; ///< With any observers that the test needs.
};

struct WitnessSearch {
  std::optional<Witness> witness;
  std::size_t setAside = 0; ///< The executions that meet the goal while their tests do not.
};

/// Looks for a witness in these jobs, and gives the same one for any number of threads.
[[nodiscard]] WitnessSearch findWitness(const PreparedGoal& goal, const Replayer& replayer,
                                        const std::vector<search::Job>& jobs, const search::Effort& effort);

} // namespace txcat::synth
