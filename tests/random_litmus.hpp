#pragma once

#include "helpers.hpp"

namespace txcat::testing {

/// The seeds below `usual`; or, if the variable is set to `FIRST-LAST`, those from FIRST and below LAST.
[[nodiscard]] std::pair<std::uint64_t, std::uint64_t> seedsFrom(const char* variable, std::uint64_t usual);

/// The locations that each thread of a test accesses. Most shapes are cycles, since models differ on those.
[[nodiscard]] std::vector<std::vector<std::size_t>> randomShape(Random& random);

struct RandomTest {
  std::string text;
  std::size_t events = 0; ///< As a search counts them, on the longest path.
};

/// A test of up to `events` events. It draws on every row of the architecture's table, but has accesses of
/// one size. The events with a `favoured` label are more likely.
[[nodiscard]] RandomTest randomTest(Architecture architecture, std::size_t events, Labels favoured,
                                    Random& random);

/// A row's instruction for a kind of event, for ThreadWriter::access.
[[nodiscard]] std::string instructionOfKind(Architecture architecture, const std::string& kind, bool inRmw);

} // namespace txcat::testing
