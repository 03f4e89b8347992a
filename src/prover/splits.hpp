#pragma once

#include "prover/ground.hpp"

namespace txcat::prover {

/// For each letter of the theory's automata, and each of `basics`: the largest pairs of basics that make it.
[[nodiscard]] Splits splitsOf(Theory& theory, const std::vector<TermId>& basics, TermId ends, Allowance& allowance);

} // namespace txcat::prover
