#pragma once

#include "prover/examples.hpp"

#include <variant>

namespace txcat::prover {

/// A lemma that denies `goal` of (0, 1); or else a path in it that the theory does not seem to exclude.
[[nodiscard]] std::variant<LemmaId, Trail> showEmpty(Theory& theory, TermId goal, Allowance& allowance);

} // namespace txcat::prover
