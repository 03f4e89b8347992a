#pragma once

#include "prover/refinement.hpp"
#include "search/space.hpp"
#include "theorem/theorem.hpp"

namespace txcat::theorem {

/// A path that the prover could not exclude.
struct Suspect {
  std::string text;              ///< "W -po-> R -fr-> W -po-> R -fr-> (the first)"
  std::vector<search::Job> jobs; ///< Searches for an execution that has it, the narrowest first.
};

[[nodiscard]] Suspect suspectOf(const prover::Trail& trail, const Part& part, bool isCycle);

} // namespace txcat::theorem
