#pragma once

#include "operational/state_table.hpp"
#include "support/limits.hpp"

#include <functional>

namespace txcat::operational {

/// A transition system over packed states.
class Machine {
public:
  /// Is given each successor and, if it was asked for, what the step did.
  using Visit = std::function<void(std::string_view next, const std::string& description)>;
  /// A trace's length is the number of its counted steps.
  enum class Steps { Counted, Free };

  virtual ~Machine() = default;
  [[nodiscard]] virtual std::string initial() = 0;
  virtual void successors(std::string_view state, Steps which, bool describe, const Visit& visit) = 0;
};

struct Limits {
  Deadline deadline;
  /// Called now and then, with the number of states so far.
  std::function<void(std::size_t)> progressed = [](std::size_t) {};
};

/// Breadth-first search of a machine's states.
class Explorer {
public:
  Explorer(Machine& machine, Limits limits) : machine_(machine), limits_(std::move(limits)) {}

  /// Shows each reachable state once, the nearest first, until `stopsAt` accepts one. Returns that one.
  std::optional<StateId> run(const std::function<bool(StateId, std::string_view)>& stopsAt);
  [[nodiscard]] std::size_t stateCount() const { return states_.size(); }
  /// The states of a shortest trace, from the initial one.
  [[nodiscard]] std::vector<std::string> pathTo(StateId state) const;
  /// What each step of that trace did.
  [[nodiscard]] std::vector<std::string> traceTo(StateId state) const;

private:
  Machine& machine_;
  Limits limits_;
  StateTable states_;
  std::vector<StateId> parents_;
};

} // namespace txcat::operational
