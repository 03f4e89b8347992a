#pragma once

#include "prover/product.hpp"

namespace txcat::prover {

/// Moves of one automaton, each of which starts where the last ended, and what they show.
struct Chain {
  enum class Shows : std::uint8_t {
    Contradiction, ///< They are a cycle, of which the first wraps.
    Subject,       ///< They go from the start to the end.
    Run            ///< The run between their ends, which are the points 0 and 1.
  };
  std::size_t automaton = 0;
  Shows shows = Shows::Run;
  std::vector<Move> moves;
};

/// Adds the steps by which unit propagation shows that, as `clause` states it. `points` counts the points in
/// use.
void justify(const Chain& chain, const Clause& clause, Theory& theory, Point& points,
             std::vector<Step>& steps);

} // namespace txcat::prover
