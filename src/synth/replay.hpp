#pragma once

#include "engine/runner.hpp"
#include "synth/goal.hpp"

#include <deque>

namespace txcat::synth {

/// Runs the tests of executions under a goal's models. Thread-safe.
class Replayer {
public:
  explicit Replayer(const Goal& goal);

  /// Whether the test tells the violated model from the others, in the way that the goal says.
  [[nodiscard]] bool separates(const AbstractExecution& execution, const Deadline& deadline) const;
  /// Whether the violated model allows the test's outcome.
  [[nodiscard]] bool allows(const AbstractExecution& execution, const Deadline& deadline) const;

private:
  Goal::Violation violation_;
  mutable std::deque<engine::Runner> runners_; ///< The violated model's first.
};

} // namespace txcat::synth
