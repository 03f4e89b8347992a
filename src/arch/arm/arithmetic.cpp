// The data-processing instructions of 32-bit Arm. One whose mnemonic has an S also sets the flags.
#include "arch/arm/meanings.hpp"
#include "arch/common/bit_arithmetic.hpp"
#include "support/text.hpp"

namespace txcat::arch::arm {
namespace {

/// The first of two sources, which may be left out if it is also the destination.
Expr firstSourceOr(Assembler& as, Operand target) {
  const std::size_t start = as.in.mark();
  if (const std::optional<Operand> named = as.acceptRegister(); named && as.in.accept(",")) {
    const std::string next = lowerCase(as.in.peekWord());
    if (!isArmShift(next) && next != "rrx") return Assembler::valueOf(*named);
  }
  as.in.moveTo(start);
  return Assembler::valueOf(target);
}

/// N and Z describe the result, and C comes from the shifter.
Expr setLogicalFlags(Assembler& as, std::string_view name, const Expr& result,
                     const ShiftedOperand& operand) {
  Flags flags(as);
  Expr saved = flags.describe(result, 32);
  const bool isConstant = operand.value.op() == program::Operator::Constant;
  if (const std::optional<Expr> carry =
          isConstant ? carryOfConstant(name, operand.value.number()) : operand.carry)
    flags.setCarry(*carry);
  return saved;
}

Expr logical(Assembler& as, const Expr& result, const ShiftedOperand& operand) {
  return as.hasSuffix("s") ? setLogicalFlags(as, as.stem(), result, operand) : result;
}

Expr compute(Assembler& as, std::string_view name, bool setsFlags, const Expr& a,
             const ShiftedOperand& operand) {
  Flags flags(as);
  const auto withCarry = [&](const Expr& left, const Expr& right) {
    return setsFlags ? flags.addWithCarry(left, right, 32) : left + right + flags.carry();
  };
  // RRX reads the carry, which the instruction may be about to set.
  const Expr b = setsFlags && operand.carry ? as.code.save(operand.value) : operand.value;
  if (name == "adc") return withCarry(a, b);
  if (name == "sbc") return withCarry(a, ~b);
  if (name == "rsc") return withCarry(~a, b);
  if (!setsFlags) return armBinary(name, a, b, 32).value();
  if (name == "add") return flags.add(a, b, 32);
  if (name == "sub") return flags.subtract(a, b, 32);
  if (name == "rsb") return flags.subtract(b, a, 32);
  return setLogicalFlags(as, name, armBinary(name, a, b, 32).value(), operand);
}

} // namespace

void binary(Assembler& as) {
  const Operand target = as.registerThenComma();
  const Expr a = firstSourceOr(as, target);
  as.assign(target, compute(as, as.stem(), as.hasSuffix("s"), a, readShiftedOperand(as)));
}

Meaning compareBy(std::string_view operation) {
  return [operation](Assembler& as) {
    const Expr a = as.sourceThenComma();
    compute(as, operation, true, a, readShiftedOperand(as));
  };
}

void move(Assembler& as) {
  const Operand target = as.registerThenComma();
  const ShiftedOperand operand = readShiftedOperand(as);
  as.assign(target, logical(as, as.stem() == "mvn" ? ~operand.value : operand.value, operand));
}

void shift(Assembler& as) {
  const Operand target = as.registerThenComma();
  const Expr value = as.stem() == "rrx" ? as.source() : firstSourceOr(as, target);
  const ShiftedOperand shifted = readShift(as, as.stem(), value);
  as.assign(target, logical(as, shifted.value, shifted));
}

void moveHalf(Assembler& as) {
  const Operand target = as.registerThenComma();
  const Expr half = readArmNumber(as, 0, 0xFFFF);
  as.assign(target, as.stem() == "movw" ? half : insertField(Assembler::valueOf(target), half, 16, 16));
}

void extendPart(Assembler& as) {
  const Operand target = as.registerThenComma();
  const int bits = as.stem().ends_with('b') ? 8 : 16;
  as.assign(target, extend(readShiftedOperand(as).value, bits, as.stem().starts_with('s')));
}

void countOrReverse(Assembler& as) {
  const Operand target = as.registerThenComma();
  if (as.stem() == "clz") return as.assign(target, countLeadingZeros(as.code, as.source(), 32));
  as.assign(target,
            reverseUnits(as.code, as.source(), as.stem() == "rbit" ? 1 : 8, as.stem() == "rev16" ? 16 : 32));
}

void bitField(Assembler& as) {
  const Operand target = as.registerThenComma();
  const Expr value = as.stem() == "bfc" ? 0 : as.sourceThenComma();
  const BitField field = readBitField(as, 32);
  as.assign(target, as.stem().ends_with('x')
                        ? extend(value >> field.position, field.width, as.stem() == "sbfx")
                        : insertField(Assembler::valueOf(target), value, field.position, field.width));
}

void multiplyAndAdd(Assembler& as) {
  const Operand target = as.registerThenComma();
  const Expr a = as.sourceThenComma();
  const Expr product = a * as.sourceThenComma();
  const Expr result = as.stem() == "mla" ? as.source() + product : as.source() - product;
  as.assign(target, as.hasSuffix("s") ? Flags(as).describe(result, 32) : result);
}

void multiplyLong(Assembler& as) {
  const Operand low = as.registerThenComma();
  const Operand high = as.registerThenComma();
  rejectSameDestination(as, low, high);
  const bool isSigned = as.stem() == "smull";
  const Expr a = extend(as.sourceThenComma(), 32, isSigned);
  const Expr product = a * extend(as.source(), 32, isSigned);
  const Expr saved = as.hasSuffix("s") ? Flags(as).describe(product, 64) : as.code.save(product);
  as.assign(low, saved);
  as.assign(high, saved >> 32);
}

} // namespace txcat::arch::arm
