// The x86 instructions that compute, and their effects on the flags.
#include "arch/common/bit_arithmetic.hpp"
#include "arch/x86/operation.hpp"

#include <bit>

namespace txcat::arch::x86 {
namespace {

Expr savedSource(const Operation& instruction) {
  return instruction.as.code.save(instruction.read(instruction.source()));
}

/// From an immediate or CL, or else 1. The processor keeps five bits of it, or six for a 64-bit operand.
Expr shiftCount(const Operation& instruction) {
  if (instruction.operands.size() == 1) return 1;
  const X86Operand& count = instruction.source();
  const program::Word mask = instruction.bits == 64 ? 63 : 31;
  if (count.isConstant()) return count.value.number() & mask;
  if (count.index != instruction.implicit("ecx").index || count.lowestBit != 0)
    instruction.reject(count, "a count must be a constant or CL");
  return instruction.as.code.save(instruction.read(count) & mask);
}

struct Shifted {
  Expr value;
  Expr carry;    ///< If the count is not 0.
  Expr overflow; ///< If the count is 1.
};

Shifted shiftBy(std::string_view name, const Expr& old, const Expr& count, int bits) {
  if (name == "shr") return {old >> count, old >> (count - 1) & 1, topBit(old, bits)};
  if (name == "sar") {
    const Expr wide = signExtend(old, bits);
    return {shiftRightSigned(wide, count), shiftRightSigned(wide, count - 1) & 1, 0};
  }
  if (name == "ror") {
    const Expr value = rotateRight(old, count & (bits - 1), bits);
    return {value, topBit(value, bits), topBit(value ^ old, bits)};
  }
  const Expr value = name == "rol" ? rotateLeft(old, count & (bits - 1), bits) : old << count;
  return {value, name == "rol" ? value & 1 : topBit(old << (count - 1), bits), topBit(value ^ old, bits)};
}

} // namespace

void add(Operation& instruction) {
  const Expr addend = savedSource(instruction);
  std::optional<Expr> carry;
  if (instruction.name == "adc") carry = instruction.flags.carry();
  const Expr old = instruction.modify(
      instruction.target(), [&](const Expr& value) { return value + (carry ? addend + *carry : addend); });
  instruction.flags.apply(flagsOfAddition(old, addend, instruction.bits, carry));
}

void subtract(Operation& instruction) {
  const Expr taken = savedSource(instruction);
  std::optional<Expr> borrow;
  if (instruction.name == "sbb") borrow = instruction.flags.carry();
  const auto difference = [&](const Expr& value) { return value - (borrow ? taken + *borrow : taken); };
  const Expr old = instruction.name == "cmp" ? instruction.read(instruction.target())
                                             : instruction.modify(instruction.target(), difference);
  instruction.flags.apply(flagsOfSubtraction(old, taken, instruction.bits, borrow));
}

void countByOne(Operation& instruction) {
  const bool up = instruction.name == "inc";
  const Expr old =
      instruction.modify(instruction.target(), [&](const Expr& value) { return value + (up ? 1 : -1); });
  X86Flags::Change change =
      up ? flagsOfAddition(old, 1, instruction.bits) : flagsOfSubtraction(old, 1, instruction.bits);
  change.carry.reset();
  instruction.flags.apply(change);
}

void negate(Operation& instruction) {
  const Expr old = instruction.modify(instruction.target(), [](const Expr& value) { return 0 - value; });
  instruction.flags.apply(flagsOfSubtraction(0, old, instruction.bits));
}

void invert(Operation& instruction) {
  (void)instruction.modify(instruction.target(), [](const Expr& value) { return ~value; });
}

void logic(Operation& instruction) {
  const Expr operand = savedSource(instruction);
  const auto combine = [&](const Expr& value) {
    if (instruction.name == "or") return value | operand;
    return instruction.name == "xor" ? value ^ operand : value & operand;
  };
  const Expr old = instruction.name == "test" ? instruction.read(instruction.target())
                                              : instruction.modify(instruction.target(), combine);
  const Expr result = signExtend(combine(old), instruction.bits);
  instruction.flags.apply({.result = result, .carry = tie(0, result), .overflow = tie(0, result)});
}

// A count of 0 leaves the flags alone, but the destination is still written.
void shift(Operation& instruction) {
  const std::string_view name = instruction.name;
  const int bits = instruction.bits;
  const Expr count = shiftCount(instruction);
  const Expr old = instruction.modify(
      instruction.target(), [&](const Expr& value) { return shiftBy(name, value, count, bits).value; });
  const bool isConstant = count.op() == program::Operator::Constant;
  if (isConstant && count.number() == 0) return;

  const Shifted shifted = shiftBy(name, old, count, bits);
  X86Flags::Change change{.carry = shifted.carry,
                          .overflow = shifted.overflow,
                          .undefined = differ(count, 1) * X86Flags::kOverflow};
  if (!name.starts_with("ro")) change.result = signExtend(shifted.value, bits);
  if (isOneOf(name, {"shl", "sal", "shr"}) && bits < 32)
    change.undefined = change.undefined | less(bits - 1, count, false) * X86Flags::kCarry;
  if (!isConstant) change.onlyIf = differ(count, 0);
  instruction.flags.apply(change);
}

// With one operand, the accumulator is multiplied, and the product's upper half goes to DX or AH.
void multiply(Operation& instruction) {
  program::ThreadBuilder& code = instruction.as.code;
  const std::vector<X86Operand>& operands = instruction.operands;
  const int bits = instruction.bits;
  const bool isSigned = instruction.name == "imul";
  const bool keepsUpperHalf = operands.size() == 1;
  const X86Operand target = keepsUpperHalf ? instruction.implicit("eax") : instruction.target();
  instruction.requireRegister(target);
  if (operands.size() == 3 && !operands[2].isConstant())
    instruction.reject(operands[2], "this operand must be a constant");

  const Expr a =
      code.save(extend(instruction.read(operands.size() == 3 ? operands[1] : target), bits, isSigned));
  const Expr b = code.save(extend(instruction.read(instruction.source()), bits, isSigned));
  const Expr upper =
      code.save(bits == 64 ? multiplyHigh(code, a, b, isSigned) : zeroExtend(a * b >> bits, bits));
  instruction.write(target, a * b);
  if (keepsUpperHalf) instruction.write(instruction.upperHalf(), upper);
  const Expr needsUpperHalf = differ(upper, isSigned ? zeroExtend(0 - topBit(a * b, bits), bits) : 0);
  instruction.flags.apply({.carry = needsUpperHalf,
                           .overflow = needsUpperHalf,
                           .undefined = X86Flags::kZero | X86Flags::kSignAndParity});
}

// The dividend has twice the instruction's size. Compilers only ever extend a 64-bit one from RAX.
void divide(Operation& instruction) {
  program::ThreadBuilder& code = instruction.as.code;
  const int bits = instruction.bits;
  const bool isSigned = instruction.name == "idiv";
  const X86Operand accumulator = instruction.implicit("eax");
  const Expr divisor = code.save(extend(instruction.read(instruction.source()), bits, isSigned));
  const Expr lower = instruction.read(accumulator);
  const Expr upper = instruction.read(instruction.upperHalf());
  if (bits == 64)
    instruction.as.faultIf(differ(upper, isSigned ? shiftRightSigned(lower, 63) : 0),
                           "not supported: a dividend in RDX and RAX that needs more than 64 bits");
  const Expr dividend = code.save(bits == 64 ? lower : extend(upper << bits | lower, 2 * bits, isSigned));
  const Expr result = code.save(quotient(dividend, divisor, 64, isSigned));
  const Expr doesNotFit = differ(result, extend(result, bits, isSigned));
  instruction.as.faultIf(hasNoQuotient(dividend, divisor, 64, isSigned) | doesNotFit,
                         "this division raises an exception, for a divisor of zero or too large a quotient,");
  instruction.write(accumulator, result);
  instruction.write(instruction.upperHalf(), dividend - result * divisor);
  instruction.flags.apply(
      {.undefined = X86Flags::kCarry | X86Flags::kOverflow | X86Flags::kZero | X86Flags::kSignAndParity});
}

void testBit(Operation& instruction) {
  const int bits = instruction.bits;
  if (instruction.source().isMemory())
    instruction.reject(instruction.source(), "a bit's number must be a register or a constant");
  const Expr number = savedSource(instruction);
  X86Operand target = instruction.target();
  // A register numbers the bits of all memory, from the operand's address up and down.
  if (target.isMemory() && instruction.source().isRegister()) {
    const Expr operandsAway =
        shiftRightSigned(signExtend(number, bits), std::countr_zero(static_cast<unsigned>(bits)));
    target.value = target.value + operandsAway * (bits / 8);
  }
  const Expr bit = 1 << (number & (bits - 1));
  const auto changed = [&](const Expr& value) {
    if (instruction.name == "bts") return value | bit;
    return instruction.name == "btr" ? value & ~bit : value ^ bit;
  };
  const Expr old = instruction.name == "bt" ? instruction.read(target) : instruction.modify(target, changed);
  instruction.flags.apply(
      {.carry = differ(old & bit, 0), .undefined = X86Flags::kOverflow | X86Flags::kSignAndParity});
}

void changeCarry(Operation& instruction) {
  if (instruction.name == "cmc") return instruction.flags.apply({.carry = isZero(instruction.flags.carry())});
  instruction.flags.apply({.carry = instruction.name == "stc" ? 1 : 0});
}

} // namespace txcat::arch::x86
