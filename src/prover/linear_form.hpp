#pragma once

#include "prover/proof.hpp"

#include <set>

namespace txcat::prover {

/// A relation as a system of equations, in each of which a path grows by one letter at its end.
struct LinearForm {
  /// The equation `to` has the alternative `variable from; letter`.
  struct Edge {
    std::size_t from = 0, to = 0;
    TermId letter = kNoTerm;
  };

  /// The solutions. The first is the identity. An edge leads to a later one, unless it closes a loop.
  std::vector<TermId> fixpoints;
  std::vector<Edge> edges;
  std::size_t last = 0;
  LemmaId inclusion = 0; ///< That the relation lies within `fixpoints[last]`.
};

/// Whether the term has more steps than are best looked at together. Each of `wholes` counts as one letter.
[[nodiscard]] bool isLong(const Terms& terms, TermId id, const std::set<TermId>& wholes);

[[nodiscard]] LinearForm linearFormOf(Proof& proof, TermId relation, const std::set<TermId>& wholes);

} // namespace txcat::prover
