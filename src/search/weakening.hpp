#pragma once

#include "search/space.hpp"

namespace txcat::search {

/// One step down the order of PLDI'18, section 4.2.
struct Weakening {
  enum class Kind {
    RemoveEvent,
    RemoveEdges,      ///< All of one relation out of the event.
    Downgrade,        ///< To the event's `option`th downgrade.
    DowngradeRmw,     ///< Both halves at once, where neither may go alone.
    RemoveLock,       ///< The two events that take a built-in lock, and the one that releases it.
    LeaveTransaction, ///< If it is the first or the last event.
    RelaxTransaction, ///< From atomic to synchronized, if it is the first event.
    DropAnnotation    ///< The transaction's acquire (option 0) or release, if it is the first event.
  };
  Kind kind;
  std::size_t event;
  Input relation = Input::Rmw;
  std::size_t option = 0;
  bool dropsStatus = false; ///< A write that loses its RMW has no status left for a dependency to start from.
};

/// Every weakening that might apply to an execution of this size.
[[nodiscard]] std::vector<Weakening> weakeningsOf(const Universe& universe, std::size_t events);

struct Weakened {
  Lit applies;
  Structure structure;
  /// The inputs that may have lost, and gained, edges between the events that remain.
  InputSet lost, gained;
};

/// A read whose source is removed keeps its `fr` edges, and reads from nothing. Empty if it cannot apply.
[[nodiscard]] std::optional<Weakened> weaken(Circuit& circuit, const Structure& structure,
                                             const Weakening& weakening);

} // namespace txcat::search
