#pragma once

#include "arch/common/definition.hpp"

namespace txcat::arch::linux {

[[nodiscard]] PrintedCode print(const Definition& definition, const AbstractExecution& execution);

} // namespace txcat::arch::linux
