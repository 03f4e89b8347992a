#pragma once

#include "explore/memory_errors.hpp"
#include "explore/replay.hpp"

namespace txcat::explore {

/// The error, with that part of the graph as its witness.
[[nodiscard]] Error errorOf(const Graph& graph, const Part& part, const Finding& finding);

} // namespace txcat::explore
