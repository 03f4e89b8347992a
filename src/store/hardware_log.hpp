#pragma once

#include "support/source.hpp"

#include <cstdint>
#include <map>
#include <optional>

namespace txcat::store {

/// What a machine did with a test.
struct Observation {
  std::map<std::string, std::uint64_t> states; ///< As the log spells them.
  std::uint64_t positive = 0, negative = 0;
  std::optional<std::pair<std::uint64_t, std::uint64_t>> commitsAndAborts;
  double seconds = 0;
  std::string skipped; ///< Why it did not run, if it did not.
  std::string text;    ///< Its blocks of the log.
};

/// Reads a log of litmus7 or of txcat's harness. Runs of one name add up.
[[nodiscard]] std::map<std::string, Observation> readHardwareLog(const SourcePtr& log);

} // namespace txcat::store
