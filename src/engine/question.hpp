#pragma once

#include "cat/narrow.hpp"
#include "engine/runner.hpp"
#include "engine/unfold.hpp"
#include "solver/budget.hpp"

namespace txcat::engine {

/// A model cut down to the inputs that some tests use.
struct Plan {
  cat::Model simplified;
  cat::Model bounds;
  std::optional<cat::Narrowed> narrowed; ///< The bounds again, for a catdep model.
  bool comparesValues = false;           ///< The model may read Input::SameValue.
};

[[nodiscard]] Plan planOf(const cat::Model& model, const InputSet& emptyInputs);

enum class Goal {
  States,
  Condition,   ///< Whether it can be true, and whether it can be false.
  AnyExecution ///< Only `positive` means anything. An illegal operation is no execution, and no error.
};

/// What an engine is asked: the outcome of one unfolded program under one model.
struct Question {
  const Unfolding& unfolding;
  const program::Query& query;
  const cat::Model& model;
  const Plan& plan;
  const Deadline& deadline;
  Goal goal = Goal::States;
  std::size_t deduceAbove = kDeduceAbove;
  Work headStart = kHeadStart;
  /// The bound of the unfolding, if the question is about its program just as that is written.
  std::optional<int> unroll;
};

} // namespace txcat::engine
