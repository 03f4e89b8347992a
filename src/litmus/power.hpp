#pragma once

#include "litmus/assembler.hpp"

namespace txcat::litmus {

/// The bit "lt", "gt" or "eq" of a field of Power's condition register, as 0 or 1.
[[nodiscard]] Operand powerConditionBit(Assembler& as, int field, std::string_view name);

} // namespace txcat::litmus
