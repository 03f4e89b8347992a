#pragma once

#include "search/concrete.hpp"
#include "search/tasks.hpp"
#include "synth/goal.hpp"

namespace txcat::synth {

/// The minimal interesting executions of a job, canonical and sorted.
[[nodiscard]] std::vector<AbstractExecution> findMinimal(const PreparedGoal& goal, const search::Job& job,
                                                         const search::Effort& effort);

} // namespace txcat::synth
