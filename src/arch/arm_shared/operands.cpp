#include "arch/arm_shared/operands.hpp"

#include "arch/common/bit_arithmetic.hpp"
#include "arch/common/immediates.hpp"
#include "support/text.hpp"

namespace txcat::arch {

std::optional<Expr> armBinary(std::string_view name, const Expr& a, const Expr& b, int bits) {
  if (name == "add") return a + b;
  if (name == "sub") return a - b;
  if (name == "rsb") return b - a;
  if (name == "and") return a & b;
  if (name == "orr") return a | b;
  if (name == "eor") return a ^ b;
  if (name == "bic") return a & ~b;
  if (name == "orn") return a | ~b;
  if (name == "eon") return a ^ ~b;
  if (name == "mul") return a * b;
  if (name == "lsl") return a << b;
  if (name == "lsr") return zeroExtend(a, bits) >> b;
  if (name == "asr") return shiftRightSigned(signExtend(a, bits), b);
  if (name == "ror") return rotateRight(a, b & (bits - 1), bits);
  if (name != "udiv" && name != "sdiv") return std::nullopt;
  return select(isZero(zeroExtend(b, bits)), 0, quotient(a, b, bits, name == "sdiv"));
}

bool isArmShift(std::string_view name) { return isOneOf(name, {"lsl", "lsr", "asr", "ror"}); }

ArmSource readArmSource(Assembler& as, int bits) {
  Scanner& in = as.in;
  const std::size_t start = in.mark();
  if (const std::optional<Operand> source = in.accept("#") ? std::nullopt : as.acceptRegister())
    return {Assembler::valueOf(*source), source};
  const std::optional<program::Word> number = in.acceptInteger();
  if (!number) in.failExpecting("a register or #number");
  requireFit(in, start, *number, bits);
  return {*number, std::nullopt};
}

int readArmNumber(Assembler& as, int lowest, int highest) {
  as.in.accept("#");
  return readNumberBetween(as.in, lowest, highest);
}

BitField readBitField(Assembler& as, int bits) {
  const int position = readArmNumber(as, 0, bits - 1);
  as.comma();
  return {position, readArmNumber(as, 1, bits - position)};
}

ArmAddress readArmAddress(Assembler& as, int bits, const std::function<Expr()>& readOffset) {
  Scanner& in = as.in;
  const bool bracketed = in.accept("[");
  const std::size_t baseStart = in.mark();
  const Operand base = as.readRegister();
  if (base.bits != bits || base.index == program::kNoRegister)
    in.fail(baseStart, "a base must be an X register or SP");
  const Expr start = Assembler::valueOf(base);
  const auto offsetFromStart = [&] { return as.code.save(zeroExtend(start + readOffset(), bits)); };
  const bool hasOffset = bracketed && in.accept(",");
  const Expr address = hasOffset ? offsetFromStart() : as.code.save(start);
  if (bracketed) in.expect("]");
  if (in.accept("!")) return {address, base, address};
  if (!hasOffset && in.accept(",")) return {address, base, offsetFromStart()};
  return {address, base, std::nullopt};
}

void writeBack(Assembler& as, const ArmAddress& address) {
  if (address.newBase) as.assign(address.base, *address.newBase);
}

void rejectWriteBack(Assembler& as, const ArmAddress& address) {
  if (address.newBase) as.fail("this instruction cannot write an address back to its base register");
}

void rejectWriteBackTo(Assembler& as, const ArmAddress& address, Operand data) {
  if (address.newBase && address.base.index == data.index)
    as.fail("the result is unpredictable if the base that is written back also holds the data; use two "
            "different registers");
}

void rejectSameDestination(Assembler& as, Operand first, Operand second) {
  if (first.index == second.index && first.index != program::kNoRegister)
    as.fail("this writes one register twice, with an unpredictable result; use two different registers");
}

void armBarrier(Assembler& as) {
  const std::size_t start = as.in.mark();
  const std::string option = as.atEnd() ? "sy" : lowerCase(as.in.word("a barrier option"));
  const Instruction* row = as.table().findOption(as.mnemonic(), option);
  if (row == nullptr && option == "sy") row = as.table().findOption(as.mnemonic(), "");
  if (row == nullptr) as.in.fail(start, "'" + upperCase(option) + "' is not an option of this barrier");
  as.code.emit(program::Fence{as.label(row->labels)});
}

} // namespace txcat::arch
