#pragma once

#include "arch/common/definition.hpp"

namespace txcat::arch::c {

[[nodiscard]] PrintedCode print(const Definition& definition, const Sketch& sketch);

} // namespace txcat::arch::c
