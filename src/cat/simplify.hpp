#pragma once

#include "cat/model.hpp"

namespace txcat::cat {

/// A cheaper model that gives the same verdicts on every execution in which `emptyInputs` are empty.
/// It has no names for its nodes, and leaves out the axioms that need a complete execution.
[[nodiscard]] Model simplify(const Model& model, const InputSet& emptyInputs = {});

/// A model to evaluate on partial executions. If one of its required axioms fails, the original fails on
/// every completion; on a complete execution the two agree. `model` must come from `simplify`.
[[nodiscard]] Model boundsOf(const Model& model);

/// An empty model with the name and the architecture of `model`.
[[nodiscard]] Model blankCopy(const Model& model);

} // namespace txcat::cat
