#pragma once

#include "engine/question.hpp"

namespace txcat::engine {

/// How far an enumeration has got.
struct Progress {
  Work work = 0;
  std::size_t states = 0;
  std::uint64_t executions = 0;
};

/// Visits every consistent execution. Asks `givesUp` now and then, and returns nothing if that says so.
[[nodiscard]] std::optional<Outcome> enumerate(const Question& question,
                                               const std::function<bool(const Progress&)>& givesUp = {});

} // namespace txcat::engine
