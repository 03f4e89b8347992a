#include "litmus/arm_common.hpp"

#include "support/text.hpp"

namespace txcat::litmus {

using program::Operator;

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
  const bool isSigned = name == "sdiv";
  const Expr divisor = extend(b, bits, isSigned);
  return select(
      isZero(divisor), 0,
      {isSigned ? Operator::DivideSigned : Operator::DivideUnsigned, extend(a, bits, isSigned), divisor});
}

Expr readFlexibleOperand(Assembler& as, int bits) {
  Scanner& in = as.in;
  const std::optional<Operand> source = in.accept("#") ? std::nullopt : as.acceptRegister();
  if (!source && !isDigit(in.peek()) && in.peek() != '-') in.failExpecting("a register or #number");
  Expr value = source ? Assembler::valueOf(*source) : in.integer();
  const std::size_t end = in.mark();
  const std::string modifier = in.accept(",") ? lowerCase(in.peekWord()) : "";
  const bool extends = modifier.size() == 4 && (modifier.starts_with("uxt") || modifier.starts_with("sxt"));
  const std::size_t size = extends ? std::string_view("bhwx").find(modifier.back()) : std::string_view::npos;
  if (size == std::string_view::npos && !isOneOf(modifier, {"lsl", "lsr", "asr", "ror"})) {
    in.moveTo(end);
    return value;
  }
  in.word("");
  in.accept("#");
  if (extends) return extend(value, 8 << size, modifier[0] == 's') << in.acceptInteger().value_or(0);
  return armBinary(modifier, value, in.integer(), bits).value();
}

ArmAddress readArmAddress(Assembler& as) {
  Scanner& in = as.in;
  const bool bracketed = in.accept("[");
  const Operand base = as.readRegister();
  const Expr start = Assembler::valueOf(base);
  const auto offsetFromStart = [&] {
    return as.code.save(zeroExtend(start + readFlexibleOperand(as, base.bits), base.bits));
  };
  ArmAddress result{bracketed && in.accept(",") ? offsetFromStart() : as.code.save(start), std::nullopt, 0};
  if (bracketed) in.expect("]");
  if (in.accept("!")) return {result.address, base, result.address};
  if (in.accept(",")) return {result.address, base, offsetFromStart()};
  return result;
}

void writeBack(Assembler& as, const ArmAddress& address) {
  if (address.updated) as.assign(*address.updated, address.newBase);
}

bool translateArmBarrier(Assembler& as, Architecture architecture) {
  if (!isOneOf(as.mnemonic(), {"dmb", "dsb", "isb"})) return false;
  const std::size_t start = as.in.mark();
  const std::string option = as.atEnd() ? "SY" : upperCase(as.in.word("a barrier option"));
  const bool bare = option == "SY" && (as.mnemonic() == "isb" || architecture == Architecture::ArmV7);
  const std::optional<Labels> kind =
      findLabel(architecture, upperCase(as.mnemonic()) + (bare ? "" : "." + option));
  if (!kind) as.in.fail(start, "'" + option + "' is not an option of this barrier");
  as.code.emit(program::Fence{kFence | *kind});
  return true;
}

} // namespace txcat::litmus
