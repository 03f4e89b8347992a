#pragma once

#include "stm/histories/state_graph.hpp"

namespace txcat::stm {

enum class Progress { ObstructionFreedom, DeadlockFreedom, LivelockFreedom };

/// "obstruction-freedom", "deadlock-freedom" and "livelock-freedom", in the order of Progress
[[nodiscard]] const std::vector<std::string>& progressNames();
[[nodiscard]] std::optional<Progress> findProgress(const std::string& name);

/// A run that breaks the condition, among the nodes that have been explored. It ends in a loop that repeats
/// for ever, or in a state in which the threads are blocked. The graph must not have sorted its threads.
[[nodiscard]] std::optional<Trace> lassoIn(const StateGraph& graph, Progress condition, Budget& budget);

} // namespace txcat::stm
