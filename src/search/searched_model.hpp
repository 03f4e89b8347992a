#pragma once

#include "search/universe.hpp"

namespace txcat::search {

/// Whether `input` is empty in every execution that a search of the common kinds makes.
[[nodiscard]] bool isNeverSearched(Input input, Architecture architecture);

/// A hash of what a model says of the executions that a search makes. If two models have the same one, every
/// search over executions finds the same with either, though they may differ on programs. It is never stored.
[[nodiscard]] std::string searchedFingerprintOf(const cat::Model& model);

/// Whether the solver shows that two models give the same verdicts on all executions of the common kinds, up
/// to this size.
[[nodiscard]] bool judgeAlike(const cat::Model& first, const cat::Model& second, std::size_t events,
                              const Bounds& bounds);

} // namespace txcat::search
