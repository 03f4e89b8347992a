// The barrel shifter of 32-bit Arm, which gives an operand its value and may also give the carry flag.
#include "arch/arm/operands.hpp"

#include "arch/common/bit_arithmetic.hpp"
#include "support/text.hpp"

#include <bit>

namespace txcat::arch::arm {
namespace {

/// `count` is from 1 to 255.
Expr lastBitOut(std::string_view shift, const Expr& value, const Expr& count) {
  if (shift == "lsl") return topBit(value << (count - 1), 32);
  return armBinary(shift, value, count - 1, 32).value() & 1;
}

/// A32 has only the even rotations, and Thumb has the odd ones too.
bool isRotatedByte(std::uint32_t constant) {
  for (int amount = 0; amount < 32; ++amount)
    if (std::rotl(constant, amount) <= 0xFF) return true;
  return false;
}

} // namespace

ShiftedOperand readShift(Assembler& as, std::string_view shift, const Expr& value) {
  const Flags flags(as);
  if (shift == "rrx") return {value >> 1 | flags.carry() << 31, value & 1};
  if (const std::optional<Operand> holder = as.acceptRegister()) {
    const Expr count = zeroExtend(Assembler::valueOf(*holder), 8);
    return {armBinary(shift, value, count, 32).value(),
            select(isZero(count), flags.carry(), lastBitOut(shift, value, count))};
  }
  const int count = readArmNumber(as, 0, shift == "lsr" || shift == "asr" ? 32 : 31);
  if (count == 0) return {value, std::nullopt};
  return {armBinary(shift, value, count, 32).value(), lastBitOut(shift, value, count)};
}

ShiftedOperand readShiftedOperand(Assembler& as) {
  const ArmSource source = readArmSource(as, 32);
  const std::size_t end = as.in.offset();
  const std::string shift = source.from && as.in.accept(",") ? lowerCase(as.in.peekWord()) : "";
  if (!isArmShift(shift) && shift != "rrx") {
    as.in.moveTo(end);
    return {source.value, std::nullopt};
  }
  as.in.word("");
  return readShift(as, shift, source.value);
}

std::optional<Expr> carryOfConstant(std::string_view name, program::Word constant) {
  auto encoded = static_cast<std::uint32_t>(constant);
  // An assembler exchanges MOV and MVN, AND and BIC, or ORR and ORN, if only the complement has an encoding.
  if (!isRotatedByte(encoded) && name != "eor") encoded = ~encoded;
  if (encoded <= 0xFF || !isRotatedByte(encoded)) return std::nullopt;
  return Expr(encoded >> 31U);
}

} // namespace txcat::arch::arm
