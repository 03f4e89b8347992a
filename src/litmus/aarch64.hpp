#pragma once

#include "litmus/arm_common.hpp"

namespace txcat::litmus {

/// A W register if `bits` is 32, and an X register if it is 64.
[[nodiscard]] Operand readRegisterOfWidth(Assembler& as, int bits);
/// `#n`, or a register; either may be followed by a shift or an extension.
[[nodiscard]] Expr readExtendedOperand(Assembler& as, int bits);

/// Translates a load, a store or an atomic instruction, if the current instruction is one.
bool translateAArch64Memory(Assembler& as);

} // namespace txcat::litmus
