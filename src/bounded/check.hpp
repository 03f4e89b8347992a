#pragma once

#include "engine/runner.hpp"
#include "explore/explore.hpp"
#include "mapping/mapping.hpp"

/// Checks of whole programs by the engines that unfold every path. Those take any model, a processor's among
/// them, but only small programs.
namespace txcat::bounded {

struct Settings {
  const mapping::Mapping* mapping = nullptr; ///< Compiles the program first. The runner is then its target's.
  int unroll = engine::kDefaultUnroll;
  bool reportsRaces = true;
  Deadline deadline;
};

/// Searches for a failed assertion, and for what the model flags or calls undefined. It does not look for
/// misuse of the heap, or for endless waiting. The verdict's `executions` is 1 if main can finish, and else
/// 0.
[[nodiscard]] explore::Verdict check(const program::Module& module, engine::Runner& runner,
                                     const Settings& settings);
[[nodiscard]] explore::Verdict check(const program::Program& program, const program::Query& query,
                                     engine::Runner& runner, const Settings& settings);

} // namespace txcat::bounded
