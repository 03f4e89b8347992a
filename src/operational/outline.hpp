#pragma once

#include "operational/test_machine.hpp"

namespace txcat::operational {

struct OutlineFailure {
  enum class Cause { Initially, OwnStep, Interference, FinalCondition };
  Position position;
  std::string assertion; ///< The conjunct that is false.
  std::size_t thread = 0;
  Cause cause = Cause::Initially;
  std::vector<std::string> trace; ///< Its last step is the one to blame.
};

struct OutlineResult {
  std::optional<OutlineFailure> failure;
  std::size_t states = 0, assertions = 0;
  std::vector<Position> unreached; ///< Assertions that no state was at, and so say nothing.
  bool loopCut = false;
  std::set<std::string> flags;
};

/// Evaluates each assertion in every reachable state in which its thread is at it, and a `forall` or
/// `~exists` condition in every final state.
[[nodiscard]] OutlineResult checkOutline(const litmus::Test& test, int unroll, const Limits& limits);

} // namespace txcat::operational
