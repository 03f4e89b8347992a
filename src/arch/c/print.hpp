#pragma once

#include "arch/common/definition.hpp"

namespace txcat::arch::c {

[[nodiscard]] PrintedCode print(const Definition& definition, const AbstractExecution& execution);

} // namespace txcat::arch::c
