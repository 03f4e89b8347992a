#pragma once

#include "explore/graph.hpp"

namespace txcat::explore {

/// An error, in terms of a graph.
struct Finding {
  ErrorKind kind = ErrorKind::Failure;
  Index event = kNone, other = kNone;
  const cat::Axiom* axiom = nullptr;
  int faultyThread = -1; ///< If the error is what stopped this thread.
};

/// On events that the model sees.
using HappensBefore = std::function<bool(Index, Index)>;

/// Whether this read takes the initial contents of a block that has none.
[[nodiscard]] bool readsUninitialised(const Graph& graph, const Placement& read);
/// What is wrong with an event's use of a block or of a thread, given the events before it for which `counts`
/// holds.
[[nodiscard]] std::optional<Finding> misuseAt(const Graph& graph, Index index,
                                              const HappensBefore& happensBefore,
                                              const std::vector<bool>* counts = nullptr);

} // namespace txcat::explore
