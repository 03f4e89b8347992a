#pragma once

#include "prover/ground.hpp"

#include <variant>

namespace txcat::prover {

/// A path, step by step. Each step is the labels and relations that hold of its two events, 0 and 1.
using Trail = std::vector<Clause>;

/// A lemma that denies `goal` of (0, 1); or else a path in it that the theory does not seem to exclude.
[[nodiscard]] std::variant<LemmaId, Trail> showEmpty(Theory& theory, TermId goal, bool linearises, Allowance& allowance);

} // namespace txcat::prover
