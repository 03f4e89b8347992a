#pragma once

#include "engine/outcome.hpp"
#include "litmus/test.hpp"
#include "report/json.hpp"
#include "store/hardware_log.hpp"

namespace txcat::report {

/// The observed states that the outcome lacks. Throws InputError if they are not of this test.
[[nodiscard]] std::vector<std::string> statesOutside(const store::Observation& observation,
                                                     const litmus::Test& test,
                                                     const engine::Outcome& outcome);

[[nodiscard]] Json::Fields observationFields(const store::Observation& observation);

} // namespace txcat::report
