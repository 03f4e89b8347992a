#pragma once

#include "litmus/flags.hpp"

/// What the 32-bit and the 64-bit Arm instruction sets share.
namespace txcat::litmus {

/// `#n`, or a register; either may be followed by a shift or an extension.
[[nodiscard]] Expr readFlexibleOperand(Assembler& as, int bits);
/// The result of a data-processing instruction with two sources, if `name` is one.
[[nodiscard]] std::optional<Expr> armBinary(std::string_view name, const Expr& a, const Expr& b, int bits);

struct ArmAddress {
  Expr address;
  std::optional<Operand> updated; ///< The base register, if it is written back.
  Expr newBase;
};
/// `[base]`, `[base, offset]`, `[base, offset]!` or `[base], offset`.
[[nodiscard]] ArmAddress readArmAddress(Assembler& as);
void writeBack(Assembler& as, const ArmAddress& address);

/// Translates DMB, DSB or ISB, if the instruction is one.
bool translateArmBarrier(Assembler& as, Architecture architecture);

} // namespace txcat::litmus
