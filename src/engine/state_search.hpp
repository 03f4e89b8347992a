#pragma once

#include "engine/question.hpp"

namespace txcat::engine {

/// Whether `searchStates` can take the question. Every write must have a constant value, for one thing.
[[nodiscard]] bool suitsStateSearch(const Question& question);

/// Finds one execution for each final state, and so counts states. Throws OverBudget.
[[nodiscard]] Outcome searchStates(const Question& question, Budget& budget);

} // namespace txcat::engine
