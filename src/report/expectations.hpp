#pragma once

#include "engine/outcome.hpp"
#include "litmus/test.hpp"
#include "store/herd_log.hpp"

namespace txcat::report {

/// A message for each item of the test's `Expect=` line that is about this model and that the outcome misses.
[[nodiscard]] std::vector<std::string> missedExpectations(const litmus::Test& test, const std::string& model,
                                                          const engine::Outcome& outcome);

/// The Linux kernel's tests state their verdict in a comment, such as `Result: Never DATARACE`.
struct StatedResult {
  std::vector<std::string> words;
  Position position;
};

[[nodiscard]] std::optional<StatedResult> statedResult(const SourcePtr& test);
/// A message if the outcome misses it; otherwise empty.
[[nodiscard]] std::string missOf(const StatedResult& stated, const engine::Outcome& outcome);

/// How the outcome differs from the log; empty if it agrees with some test of this name there.
[[nodiscard]] std::string differenceFromLog(const std::multimap<std::string, store::LoggedResult>& log,
                                            const litmus::Test& test, const engine::Outcome& outcome);

} // namespace txcat::report
