#pragma once

#include "cat/model.hpp"

namespace txcat::search {

/// Whether `input` is empty in every execution that a search of the common kinds makes.
[[nodiscard]] bool isNeverSearched(Input input, Architecture architecture);

/// A hash of what a model says of the executions that a search makes. If two models have the same one, every
/// search over executions finds the same with either, though they may differ on programs. It is never stored.
[[nodiscard]] std::string searchedFingerprintOf(const cat::Model& model);

} // namespace txcat::search
