#pragma once

#include "prover/automaton.hpp"

namespace txcat::prover {

/// The automaton with one state for each class of states that behave alike. It has no table `leaving`.
[[nodiscard]] Automaton quotientOf(const Automaton& automaton, Proof& proof);

} // namespace txcat::prover
