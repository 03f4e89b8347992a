#pragma once

#include "engine/outcome.hpp"
#include "litmus/test.hpp"
#include "report/record.hpp"
#include "store/hardware_log.hpp"

namespace txcat::report {

/// Whether a machine showed the outcome that a test asks about.
enum class Sighting { Seen, NotSeen, Skipped };

/// What a machine did with a test, set against what a model allows.
struct Judgement {
  Record record;
  std::vector<std::string> messages;
  Status status = Status::Finished;
  Sighting sighting = Sighting::Skipped;
};

/// `outcome` is the test's under `model`. Throws InputError if the observed states are not of this test.
[[nodiscard]] Judgement judge(const store::Observation& observation, const litmus::Test& test,
                              const std::string& model, const engine::Outcome& outcome);

[[nodiscard]] Record skippedRecord(const std::string& test, const std::string& path, const std::string& why);

} // namespace txcat::report
