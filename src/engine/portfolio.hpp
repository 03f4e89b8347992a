#pragma once

#include "engine/question.hpp"

namespace txcat::engine {

/// Lets the two engines take turns, and returns the first answer; or nothing, once enumeration has done
/// `mostWork`.
[[nodiscard]] std::optional<Outcome> runPortfolio(const Question& question, Work mostWork = UINT64_MAX);

} // namespace txcat::engine
