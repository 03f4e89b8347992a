// How an x86 instruction reads and writes an operand, whether that is memory, a register or a part of one.
#include "arch/x86/operation.hpp"

#include "arch/common/bit_arithmetic.hpp"

namespace txcat::arch::x86 {

X86Operand Operation::implicit(std::string_view whole) const {
  return {.kind = X86Operand::Kind::Register, .bits = bits, .index = as.fixedRegister(whole).index};
}

X86Operand Operation::upperHalf() const {
  X86Operand half = implicit(bits == 8 ? "eax" : "edx");
  half.lowestBit = bits == 8 ? 8 : 0;
  return half;
}

void Operation::requireRegister(const X86Operand& operand) const {
  if (!operand.isRegister()) reject(operand, "this operand must be a register");
}

Expr Operation::read(const X86Operand& operand) const {
  if (operand.isMemory()) return as.code.load({operand.value, operand.bits / 8, kRead});
  if (operand.isConstant()) return program::IntegerType{operand.bits, false}.cast(operand.value.number());
  const Expr whole = Expr::variable(operand.index);
  return zeroExtend(operand.lowestBit == 0 ? whole : whole >> operand.lowestBit, operand.bits);
}

void Operation::write(const X86Operand& operand, const Expr& value, Labels labels) const {
  if (operand.isMemory())
    as.code.emit(program::Store{{operand.value, operand.bits / 8, kWrite | labels}, value});
  else if (operand.bits >= 32)
    as.assign({operand.index, operand.bits}, value);
  else
    as.code.assign(operand.index,
                   insertField(Expr::variable(operand.index), value, operand.lowestBit, operand.bits));
}

Expr Operation::modify(const X86Operand& operand, const std::function<Expr(const Expr&)>& newValue) const {
  if (locked)
    return as.code.update({operand.value, operand.bits / 8, kRead | kExclusive}, kWrite | kExclusive,
                          newValue);
  Expr old = operand.isMemory() ? read(operand) : as.code.save(read(operand));
  if (operand.isMemory()) as.beginNextStep();
  write(operand, newValue(old));
  return old;
}

X86Flags::Change flagsOfAddition(const Expr& a, const Expr& b, int bits, const std::optional<Expr>& carry) {
  const Expr sum = carry ? a + b + *carry : a + b;
  return {.result = signExtend(sum, bits),
          .carry = carry ? carriesOut(a, b, sum, bits) : less(zeroExtend(sum, bits), a, false),
          .overflow = overflows(a, b, sum, bits)};
}

// If a - b = d then d + b = a, and that addition carries and overflows just when the subtraction does.
X86Flags::Change flagsOfSubtraction(const Expr& a, const Expr& b, int bits,
                                    const std::optional<Expr>& borrow) {
  const Expr difference = borrow ? a - b - *borrow : a - b;
  return {.result = signExtend(difference, bits),
          .carry = borrow ? carriesOut(difference, b, a, bits) : less(a, b, false),
          .overflow = overflows(difference, b, a, bits)};
}

} // namespace txcat::arch::x86
