#pragma once

#include "repair/repaired_test.hpp"
#include "report/record.hpp"

namespace txcat::report {

/// `result` is that of the test `name` in `original`, with loops cut after `unroll` repeats.
[[nodiscard]] Record recordOf(const repair::RepairedTest& result, const Source& original,
                              const std::string& name, const std::string& model, int unroll);

} // namespace txcat::report
