#pragma once

#include "cat/model.hpp"

namespace txcat::cat {

/// How a node's value follows the execution.
struct Dependence {
  InputSet growsWith, shrinksWith; ///< The inputs that occur positively, and negatively.
  /// On a part of an execution's events, the value is within the whole's value…
  bool withinWhole = true;
  /// …and is all of it that relates those events.
  bool pointwise = true;
};

/// By node. The model must have a symbolic form.
[[nodiscard]] std::vector<Dependence> dependences(const Model& model);
/// A hash of what the axioms say, which comments, names and unused definitions do not change. Output folders
/// hold these, so for one model it must stay the same from release to release. The model must have a symbolic
/// form.
[[nodiscard]] std::string fingerprintOf(const Model& model);
/// The inputs that some axiom reads.
[[nodiscard]] InputSet usedInputs(const Model& model);

} // namespace txcat::cat
