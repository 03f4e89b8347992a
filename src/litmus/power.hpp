#pragma once

#include "litmus/assembler.hpp"

namespace txcat::litmus {

/// The bit "lt", "gt" or "eq" of a field of Power's condition register, as 0 or 1.
[[nodiscard]] Operand powerConditionBit(Assembler& as, int field, std::string_view name);
/// A register, of which r0 means zero.
[[nodiscard]] Expr readPowerBase(Assembler& as);
/// A constant that the instruction does not extend by its sign.
[[nodiscard]] Expr readPowerUnsigned(Assembler& as);
/// Reads the operands that follow `target`, and gives the result. `name` has no '.'.
[[nodiscard]] Expr readPowerArithmetic(Assembler& as, std::string_view name, Operand target);

} // namespace txcat::litmus
