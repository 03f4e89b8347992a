#pragma once

#include "engine/outcome.hpp"
#include "litmus/test.hpp"
#include "report/json.hpp"

namespace txcat::report {

/// The fields that `txcat run --json` prints for a test that ran.
[[nodiscard]] Json::Fields outcomeFields(const litmus::Test& test, const std::string& model,
                                         const engine::Outcome& outcome);

} // namespace txcat::report
