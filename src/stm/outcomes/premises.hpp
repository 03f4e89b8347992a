#pragma once

#include "stm/language/algorithm.hpp"

#include <set>

namespace txcat::stm {

/// What an algorithm cannot tell apart. Each lets one client stand for several.
struct Symmetries {
  bool threads = false, variables = false, values = false;
};

/// A member is true only if the algorithm's text shows that it is.
[[nodiscard]] Symmetries symmetriesOf(const Algorithm& algorithm);
/// The variables, parameters and procedures to which a client's value may be copied.
[[nodiscard]] std::set<std::string> holdersOfValues(const Algorithm& algorithm);

} // namespace txcat::stm
