#pragma once

#include "arch/arm_shared/flags.hpp"

/// What the 32-bit and the 64-bit Arm instruction sets share.
namespace txcat::arch {

/// The result of a data-processing instruction with two sources, if `name` is one that ignores the flags.
/// A shift takes its count as it is.
[[nodiscard]] std::optional<Expr> armBinary(std::string_view name, const Expr& a, const Expr& b, int bits);
[[nodiscard]] bool isArmShift(std::string_view name);

/// A register, or a number that fits in `bits` bits, with or without '#'.
struct ArmSource {
  Expr value;
  std::optional<Operand> from;
};
[[nodiscard]] ArmSource readArmSource(Assembler& as, int bits);
/// A count or a bit's position, with or without '#'.
int readArmNumber(Assembler& as, int lowest, int highest);

struct BitField {
  int position = 0;
  int width = 0;
};
/// `#position, #width`, of a field that lies within a register of `bits` bits.
[[nodiscard]] BitField readBitField(Assembler& as, int bits);

struct ArmAddress {
  Expr address;
  Operand base;
  std::optional<Expr> newBase; ///< If the base register is written back.
};
/// `[base]`, `[base, offset]`, `[base, offset]!` or `[base], offset`.
[[nodiscard]] ArmAddress readArmAddress(Assembler& as, int bits, const std::function<Expr()>& readOffset);
void writeBack(Assembler& as, const ArmAddress& address);

/// These refuse operands for which the architecture calls the result unpredictable, or has no encoding.
void rejectWriteBack(Assembler& as, const ArmAddress& address);
void rejectWriteBackTo(Assembler& as, const ArmAddress& address, Operand data);
void rejectSameDestination(Assembler& as, Operand first, Operand second);

/// The meaning of DMB, DSB and ISB. SY and no option are the same.
void armBarrier(Assembler& as);

} // namespace txcat::arch
