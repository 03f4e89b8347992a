#pragma once

#include "cat/model.hpp"

namespace txcat::cat {

/// The edges that one axiom rules out, in every completion of a partial execution.
struct Refutation {
  Axiom axiom;
  NodeId notAfter = kNoNode; ///< Relates a to b if `co` cannot put a after b.
  NodeId notRead = kNoNode;  ///< Relates a write to a read that cannot read it.
};

struct Refutations {
  Graph graph;
  std::vector<Refutation> byAxiom;
};

/// `bounds` must come from `boundsOf`. The graph extends its graph.
[[nodiscard]] Refutations refutationsOf(const Model& bounds);

} // namespace txcat::cat
