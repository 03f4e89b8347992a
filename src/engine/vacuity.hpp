#pragma once

#include "engine/question.hpp"

namespace txcat::engine {

/// The question must have no execution.
[[nodiscard]] Vacuity explainVacuity(const Question& question, bool loopCut);

} // namespace txcat::engine
