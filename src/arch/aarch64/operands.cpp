// AArch64's operands: their widths, shifts and extensions.
#include "arch/aarch64/meanings.hpp"

#include "support/text.hpp"

namespace txcat::arch::aarch64 {
namespace {

/// A symbolic register, such as %x0, has any width.
void requireWidth(Assembler& as, std::size_t offset, Operand operand, int bits) {
  if (operand.bits == bits) return;
  if (operand.index != program::kNoRegister && as.code.info(operand.index).name.starts_with('%')) return;
  as.in.fail(offset, bits == 32 ? "this must be a W register"
                                : "this must be an X register, or where the instruction allows it, a W "
                                  "register with UXTW or SXTW");
}

} // namespace

Operand readRegisterOfWidth(Assembler& as, int bits) {
  const std::size_t start = as.in.mark();
  const Operand operand = as.readRegister();
  requireWidth(as, start, operand, bits);
  return operand;
}

Expr readExtendedOperand(Assembler& as, int bits) {
  Scanner& in = as.in;
  const std::size_t start = in.mark();
  const ArmSource source = readArmSource(as, bits);
  const std::size_t end = in.offset();
  const std::string modifier = in.accept(",") ? lowerCase(in.peekWord()) : "";
  if (isOneOf(modifier, {"uxtb", "uxth", "uxtw", "uxtx", "sxtb", "sxth", "sxtw", "sxtx"})) {
    in.word("");
    const int kept = 8 << std::string_view("bhwx").find(modifier.back());
    const Expr extended = extend(source.value, kept, modifier[0] == 's');
    return in.peek() == '#' || isDigit(in.peek()) ? extended << readArmNumber(as, 0, 4) : extended;
  }
  if (source.from) requireWidth(as, start, *source.from, bits);
  if (!isArmShift(modifier)) {
    in.moveTo(end);
    return source.value;
  }
  in.word("");
  return armBinary(modifier, source.value, readArmNumber(as, 0, bits - 1), bits).value();
}

} // namespace txcat::arch::aarch64
