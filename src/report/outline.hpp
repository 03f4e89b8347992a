#pragma once

#include "operational/outline.hpp"
#include "report/record.hpp"

namespace txcat::report {

/// `result` is that of `test`, with loops cut after `unroll` repeats.
[[nodiscard]] Record recordOf(const operational::OutlineResult& result, const litmus::Test& test, int unroll);

} // namespace txcat::report
