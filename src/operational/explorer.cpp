// Explicit-state model checking, breadth first. Each state is stored once and whole, with the state that it
// was first reached from, so the search is exhaustive and the first trace to a state is a shortest one. Some
// steps are free, and do not count towards a trace's length.
#include "operational/explorer.hpp"

namespace txcat::operational {

std::optional<StateId> Explorer::run(const std::function<bool(StateId, std::string_view)>& stopsAt) {
  constexpr StateId kStatesBetweenChecks = 1024;
  std::optional<StateId> found;
  StateId parent = kNoState;
  const Machine::Visit add = [&](std::string_view next, const std::string& /*description*/) {
    if (found || states_.intern(next) < parents_.size()) return;
    parents_.push_back(parent);
    if (stopsAt(states_.size() - 1, next)) found = states_.size() - 1;
  };
  std::string current;
  const auto expand = [&](StateId state, Machine::Steps which) {
    if (state % kStatesBetweenChecks == 0) {
      limits_.deadline.check();
      limits_.progressed(states_.size());
    }
    parent = state;
    current = states_[state];
    machine_.successors(current, which, false, add);
  };
  add(machine_.initial(), "");
  // The states at one distance are closed under free steps before any counted step leads further.
  for (StateId level = 0; level < states_.size() && !found;) {
    for (StateId state = level; state < states_.size() && !found; ++state)
      expand(state, Machine::Steps::Free);
    for (const StateId end = states_.size(); level < end && !found; ++level)
      expand(level, Machine::Steps::Counted);
  }
  return found;
}

std::vector<std::string> Explorer::pathTo(StateId state) const {
  std::vector<std::string> path;
  for (; state != kNoState; state = parents_[state]) path.emplace_back(states_[state]);
  std::reverse(path.begin(), path.end());
  return path;
}

std::vector<std::string> Explorer::traceTo(StateId state) const {
  const std::vector<std::string> path = pathTo(state);
  std::vector<std::string> trace;
  for (std::size_t step = 1; step < path.size(); ++step)
    for (const Machine::Steps which : {Machine::Steps::Free, Machine::Steps::Counted})
      machine_.successors(path[step - 1], which, true,
                          [&](std::string_view next, const std::string& description) {
                            if (trace.size() < step && next == path[step]) trace.push_back(description);
                          });
  return trace;
}

} // namespace txcat::operational
