#pragma once

#include "litmus/test.hpp"
#include "report/json.hpp"
#include "run/outcome.hpp"

namespace txcat::report {

/// The fields that `txcat run --json` prints for a test that ran.
[[nodiscard]] Json::Fields outcomeFields(const litmus::Test& test, const std::string& model,
                                         const run::Outcome& outcome);

} // namespace txcat::report
