#pragma once

#include "cat/model.hpp"

namespace txcat::cat {

/// How one execution lies inside another: its events keep their labels and all their edges.
struct Embedding {
  InputSet emptyInside, emptyOutside;
  InputSet grown;          ///< The inputs that may gain edges between the inner events.
  bool addsEvents = false; ///< Fences, and accesses to locations that the inner execution does not use.
};

/// By axiom of `inner`: whether its form alone shows that it passes on the inner execution whenever `outer`
/// accepts the outer one. Only required axioms can.
[[nodiscard]] std::vector<bool> inheritedAxioms(const Model& inner, const Model& outer,
                                                const Embedding& embedding);

} // namespace txcat::cat
