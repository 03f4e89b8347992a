#pragma once

#include "stm/language/algorithm.hpp"

namespace txcat::stm {

/// What an algorithm cannot tell apart. Each lets one client stand for several.
struct Symmetries {
  bool threads = false, variables = false, values = false;
};

/// A member is true only if the algorithm's text shows that it is.
[[nodiscard]] Symmetries symmetriesOf(const Algorithm& algorithm);

} // namespace txcat::stm
