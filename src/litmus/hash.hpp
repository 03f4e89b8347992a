#pragma once

#include "litmus/test.hpp"

namespace txcat::litmus {

/// What a log gives as the test's `Hash=`: the one that the test states, or else the one that herd7 computes.
[[nodiscard]] std::string hashOf(const Test& test);

} // namespace txcat::litmus
