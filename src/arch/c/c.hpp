#pragma once

#include "c/labels.hpp"
#include "execution/architecture.hpp"

namespace txcat {

/// C, in which STM algorithms, their clients and most sources of mappings are written.
[[nodiscard]] Architecture cLanguage();

} // namespace txcat
