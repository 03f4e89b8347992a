// The data-processing instructions of AArch64.
#include "arch/aarch64/meanings.hpp"
#include "arch/common/bit_arithmetic.hpp"
#include "support/text.hpp"

namespace txcat::arch::aarch64 {
namespace {

/// The operands of BFM, UBFM and SBFM, as a field, and whether it moves down to bit 0 or up from there.
std::pair<BitField, bool> readRotationAndTopBit(Operation& op) {
  const int rotation = readArmNumber(op.as, 0, op.bits - 1);
  op.as.comma();
  const int top = readArmNumber(op.as, 0, op.bits - 1);
  if (top >= rotation) return {{rotation, top - rotation + 1}, true};
  return {{op.bits - rotation, top + 1}, false};
}

Operation readFirstOperand(Assembler& as) {
  const std::optional<Operand> first = as.acceptRegister();
  if (!first || !as.in.accept(",")) as.unknownInstruction();
  return {.as = as, .first = *first};
}

/// The result has a data dependency on the chosen source alone, and a pick dependency on the flags.
void choose(Operation& op, const Expr& condition, const Expr& a, const Expr& b) {
  Expr other = ~b;
  if (op.name == "csel") other = b;
  if (op.name == "cset" || op.name.ends_with("inc")) other = b + 1;
  if (op.name.ends_with("neg")) other = 0 - b;
  op.as.code.ifElse(
      condition, [&] { op.as.assign(op.first, pick(a, condition)); },
      [&] { op.as.assign(op.first, pick(other, condition)); });
}

} // namespace

Expr Operation::source(int width) const { return Assembler::valueOf(readRegisterOfWidth(as, width)); }

Expr Operation::sourceThenComma(int width) const {
  Expr value = source(width);
  as.comma();
  return value;
}

Expr Operation::readCondition() const {
  const std::optional<Expr> condition = flags.condition(lowerCase(as.in.peekWord()));
  if (!condition) as.in.failExpecting("a condition, such as EQ");
  as.in.word("");
  return *condition;
}

Expr Operation::setFlags(std::string_view operation, const Expr& a, const Expr& b) {
  if (operation == "add") return flags.add(a, b, bits);
  if (operation == "sub") return flags.subtract(a, b, bits);
  return flags.logical(armBinary(operation, a, b, bits).value(), bits);
}

Meaning computes(Expr (*result)(Operation&)) {
  return [result](Assembler& as) {
    Operation op = readFirstOperand(as);
    as.assign(op.first, result(op));
  };
}

Meaning compareBy(std::string_view operation) {
  return [operation](Assembler& as) {
    Operation op = readFirstOperand(as);
    op.setFlags(operation, Assembler::valueOf(op.first), op.extendedSource());
  };
}

Meaning compareIfBy(std::string_view operation) {
  return [operation](Assembler& as) {
    Operation op = readFirstOperand(as);
    const Expr a = Assembler::valueOf(op.first);
    const Expr b = op.extendedSource();
    as.comma();
    const program::Word otherwise = readArmNumber(as, 0, 15);
    as.comma();
    const Expr condition = as.code.save(op.readCondition());
    as.code.ifElse(
        condition, [&] { op.setFlags(operation, pick(a, condition), b); },
        [&] { op.flags.setAll(pick(otherwise, condition)); });
  };
}

void selectFromTwo(Assembler& as) {
  Operation op = readFirstOperand(as);
  const Expr a = op.sourceThenComma();
  const Expr b = op.sourceThenComma();
  choose(op, op.readCondition(), a, b);
}

void selectFromOne(Assembler& as) {
  Operation op = readFirstOperand(as);
  const Expr a = op.sourceThenComma();
  choose(op, isZero(op.readCondition()), a, a);
}

void selectFromNone(Assembler& as) {
  Operation op = readFirstOperand(as);
  choose(op, isZero(op.readCondition()), 0, 0);
}

Expr binary(Operation& op) {
  const Expr a = op.sourceThenComma();
  const Expr b = op.extendedSource();
  return op.as.hasSuffix("s") ? op.setFlags(op.name, a, b) : armBinary(op.name, a, b, op.bits).value();
}

Expr withCarry(Operation& op) {
  const Expr a = op.name == "ngc" ? 0 : op.sourceThenComma();
  const Expr b = op.name == "adc" ? op.source() : ~op.source();
  return op.as.hasSuffix("s") ? op.flags.addWithCarry(a, b, op.bits) : a + b + op.flags.carry();
}

Expr moveWide(Operation& op) {
  const Expr old = Assembler::valueOf(op.first);
  const Expr value = readArmNumber(op.as, 0, 0xFFFF);
  int shift = 0;
  if (op.as.in.accept(",")) {
    if (!op.as.in.acceptWord("lsl")) op.as.in.failExpecting("LSL");
    shift = readArmNumber(op.as, 0, op.bits - 16);
  }
  if (op.name == "movk") return insertField(old, value, shift, 16);
  return op.name == "movz" ? value << shift : ~(value << shift);
}

Expr bitField(Operation& op) {
  const Expr old = Assembler::valueOf(op.first);
  const Expr value = op.name == "bfc" ? 0 : op.sourceThenComma();
  const auto [field, movesDown] = op.name.ends_with("bfm")
                                      ? readRotationAndTopBit(op)
                                      : std::pair(readBitField(op.as, op.bits), contains(op.name, 'x'));
  const Expr taken = movesDown ? value >> field.position : value;
  const int destination = movesDown ? 0 : field.position;
  if (op.name.starts_with('b')) return insertField(old, taken, destination, field.width);
  return extend(taken, field.width, op.name.starts_with('s')) << destination;
}

// A count in a register is taken modulo the width.
Expr shift(Operation& op) {
  const Expr value = op.sourceThenComma();
  const bool isConstant = op.as.in.peek() == '#' || isDigit(op.as.in.peek());
  const Expr count = isConstant ? Expr(readArmNumber(op.as, 0, op.bits - 1)) : op.source() & (op.bits - 1);
  return armBinary(op.name, value, count, op.bits).value();
}

Expr extractFromPair(Operation& op) {
  const Expr high = op.sourceThenComma();
  const Expr low = op.sourceThenComma();
  const int position = readArmNumber(op.as, 0, op.bits - 1);
  return low >> position | high << (op.bits - position);
}

Expr extendPart(Operation& op) {
  const int kept = 8 << std::string_view("bhw").find(op.name.back());
  return extend(op.as.source(), kept, op.name.starts_with('s'));
}

Expr absolute(Operation& op) {
  const Expr value = signExtend(op.source(), op.bits);
  const Expr sign = shiftRightSigned(value, 63);
  return (value ^ sign) - sign;
}

Expr countLeadingSigns(Operation& op) {
  const Expr value = signExtend(op.source(), op.bits);
  return countLeadingZeros(op.as.code, value ^ shiftRightSigned(value, 63), op.bits) - 1;
}

Expr upperProduct(Operation& op) {
  const Expr a = op.sourceThenComma(64);
  return multiplyHigh(op.as.code, a, op.source(64), op.name.starts_with('s'));
}

// A mnemonic such as SMADDL is that of the plain form between a sign and an L, and has factors of 32 bits.
Expr multiply(Operation& op) {
  const bool widens = !op.name.starts_with('m');
  const bool isSigned = op.name.starts_with('s');
  const std::string_view plain = widens ? op.name.substr(1, op.name.size() - 2) : op.name;
  const int factorBits = widens ? 32 : op.bits;
  const Expr a = extend(op.sourceThenComma(factorBits), factorBits, isSigned);
  Expr product = a * extend(op.source(factorBits), factorBits, isSigned);
  if (plain == "mul") return product;
  if (plain == "mneg") return 0 - product;
  op.as.comma();
  return plain == "madd" ? op.source() + product : op.source() - product;
}

} // namespace txcat::arch::aarch64
