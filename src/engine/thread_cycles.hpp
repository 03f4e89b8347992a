#pragma once

#include "cat/evaluator.hpp"
#include "engine/candidate.hpp"

namespace txcat::engine {

/// Whether the `rf`, `co` and `fr` chosen so far lead from some thread, through others, back to it.
[[nodiscard]] bool hasThreadCycle(const Candidate& candidate);

/// Whether every axiom gives one verdict on all the candidate's completions that have no such cycle. Nothing
/// may have been chosen yet. `model` must come from `simplify`, and `computed` gives the values of its
/// Computed nodes.
[[nodiscard]] bool onlyThreadCyclesMatter(const cat::Model& model, const Candidate& candidate,
                                          const cat::BitEvaluator::ComputedHook& computed);

} // namespace txcat::engine
