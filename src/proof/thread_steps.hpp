#pragma once

#include "proof/operations.hpp"

namespace txcat::proof {

/// One step of a thread, between two of its points. A point is the index of an instruction.
struct ThreadStep {
  std::size_t from = 0, to = 0;
  Passage passage;
  Position statement;
  bool aborts = false;
  std::string fault; ///< If the step ends in an illegal operation, and not at `to`.
};

/// A thread cut into steps, each with at most one operation on memory or on a transaction.
struct ThreadSteps {
  std::vector<std::size_t> points;
  std::vector<ThreadStep> steps;
  std::vector<ThreadStep> endings; ///< The ways to the thread's end, which have no such operation.
  /// By instruction: the transaction that is open before it.
  std::vector<const program::TxBegin*> open;

  /// What is true of the thread at a point, whatever its assertion there.
  [[nodiscard]] Term factsAt(std::size_t point, const ThreadState& thread) const;
};

/// Each step starts in `state`. Throws InputError for what a proof does not support.
[[nodiscard]] ThreadSteps stepsOf(const operational::ViewMachine& machine, const program::Program& program,
                                  std::size_t thread, std::size_t start, const AnyState& state,
                                  Declarations& names);

} // namespace txcat::proof
