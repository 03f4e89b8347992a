#pragma once

#include "mapping/claim.hpp"
#include "search/tasks.hpp"

namespace txcat::mapping {

/// Learns, size by size, which source axioms can fail only in an execution that is one component.
class Cores {
public:
  /// Keeps references to its arguments.
  Cores(const Claim& claim, const search::Universe& universe);

  /// Valid for the executions of `events` events. It searches all the smaller sizes that it has not yet.
  [[nodiscard]] const AxiomSet& confinedAxioms(std::size_t events, const search::Effort& effort);

private:
  const Claim& claim_;
  const search::Universe& universe_;
  AxiomSet confined_;
  std::size_t eventsDone_ = 0;
};

} // namespace txcat::mapping
