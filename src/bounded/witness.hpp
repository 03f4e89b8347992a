#pragma once

#include "engine/runner.hpp"
#include "explore/explore.hpp"

namespace txcat::bounded {

/// A consistent execution that satisfies the query's condition, and that raises the axiom of this name if one
/// is given. There must be one. Each event's origin is an offset. The events follow `po`, and `rf` as far as
/// they can.
[[nodiscard]] explore::Error findWitness(const program::Program& program, const program::Query& query,
                                         engine::Runner& runner, const engine::Options& options,
                                         const std::string& axiom = "");

} // namespace txcat::bounded
