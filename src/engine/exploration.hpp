#pragma once

#include "engine/outcome.hpp"
#include "explore/explore.hpp"
#include "solver/budget.hpp"

namespace txcat::engine {

/// The outcome by stateless exploration, which needs no unfolding. Nothing if it takes more than `mostWork`.
/// Throws explore::Unsupported if that engine cannot take the model or the program.
[[nodiscard]] std::optional<Outcome> explored(const program::Program& program, const program::Query& query,
                                              const cat::Model& model, int unroll, const Deadline& deadline,
                                              std::optional<Work> mostWork = std::nullopt);

} // namespace txcat::engine
