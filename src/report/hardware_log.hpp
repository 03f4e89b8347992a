#pragma once

#include "litmus/test.hpp"
#include "report/json.hpp"
#include "run/outcome.hpp"

namespace txcat::report {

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

/// The observed states that the outcome lacks. Throws InputError if they are not of this test.
[[nodiscard]] std::vector<std::string> statesOutside(const Observation& observation, const litmus::Test& test,
                                                     const run::Outcome& outcome);

[[nodiscard]] Json::Fields observationFields(const Observation& observation);

} // namespace txcat::report
