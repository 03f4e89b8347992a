#pragma once

#include "arch/arm_shared/operands.hpp"

namespace txcat::arch::arm {

/// The last operand of a 32-bit Arm data-processing instruction.
struct ShiftedOperand {
  Expr value;
  std::optional<Expr> carry; ///< The last bit that was shifted out, unless nothing was shifted.
};

/// `#n`, or a register, which may be followed by a shift by a constant or a register, or by RRX.
[[nodiscard]] ShiftedOperand readShiftedOperand(Assembler& as);
/// Reads the count of a shift, if it takes one, and shifts `value`.
[[nodiscard]] ShiftedOperand readShift(Assembler& as, std::string_view shift, const Expr& value);
/// The carry that the logical instruction `name` takes from a constant, if that is encoded with a rotation.
[[nodiscard]] std::optional<Expr> carryOfConstant(std::string_view name, program::Word constant);

} // namespace txcat::arch::arm
