#pragma once

#include "prover/ground.hpp"

namespace txcat::prover {

/// For each letter of the theory's automata, and each of `basics`: the largest pairs of basics that make it.
/// `ends` and `rare` are as in a Statement.
[[nodiscard]] Splits splitsOf(Theory& theory, const std::vector<TermId>& basics, TermId ends, TermId rare,
                              Allowance& allowance);

} // namespace txcat::prover
