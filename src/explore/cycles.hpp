#pragma once

#include "explore/terms.hpp"

namespace txcat::explore {

/// An axiom that forbids cycles of a term, or only those of one edge.
struct Prohibition {
  TermId subject = kEmptyTerm;
  bool ofOneEdge = false;
};

/// An automaton for the walks that leave the newest event by one relation and come back to it, and so break
/// an axiom.
struct CycleSearch {
  struct State {
    TermId edge = kEmptyTerm; ///< The relation that leads into this state.
    std::vector<std::uint32_t> next;
    bool closes = false; ///< Reaching the newest event in this state completes a cycle.
  };
  std::vector<State> states; ///< A walk starts with the edge into the first.
  Kinds kinds = 0;           ///< Those that the newest event can have.
};

/// Every cycle through the newest event is found by one of these. The subject must be made of stable terms by
/// union, sequence and closure, and must have no cycle that only forward terms make.
[[nodiscard]] std::vector<CycleSearch> cycleSearches(Terms& terms, const Prohibition& prohibition);

} // namespace txcat::explore
