#pragma once

#include "stm/histories/state_graph.hpp"

namespace txcat::stm {

/// By node: what each thread's present transaction may yet do, along the edges that have been explored.
[[nodiscard]] operational::LargeVector<Prospects> prospectsOf(const StateGraph& graph, Budget& budget);

} // namespace txcat::stm
