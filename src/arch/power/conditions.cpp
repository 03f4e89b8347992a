// Power's condition register, and the instructions that set and test it. Each of its bits is a hidden
// register, so a branch depends only on what set the bit that it tests.
#include "arch/common/immediates.hpp"
#include "arch/power/meanings.hpp"
#include "support/text.hpp"

#include <bit>
#include <fmt/core.h>

namespace txcat::arch::power {
namespace {

/// `cr1,` or `1,`; 0 if neither comes next.
int acceptField(Assembler& as) {
  std::optional<int> field = numberAfter("cr", as.in.peekWord(), 8);
  if (field)
    as.in.word("");
  else if (isDigit(as.in.peek()))
    field = readNumberBetween(as.in, 0, 7);
  if (field) as.comma();
  return field.value_or(0);
}

Expr comparedConstant(Assembler& as, int bits, bool isSigned) {
  const std::size_t start = as.in.mark();
  Expr constant = isSigned ? as.in.integer() : readUnsigned(as);
  requireFit(as.in, start, constant.number(), bits);
  return constant;
}

/// A comparison's first operand is a field, and not a register's number, if there are three.
bool startsWithField(Assembler& as) {
  Scanner ahead = as.in;
  if (!ahead.acceptInteger() || !ahead.accept(",")) return true;
  if (!ahead.acceptInteger()) return true;
  return ahead.accept(",");
}

/// Bit `number` of the condition register. No supported instruction sets a field's fourth bit, SO.
Expr numberedBit(Assembler& as, int number) {
  constexpr std::array<std::string_view, 3> kNames{"lt", "gt", "eq"};
  const auto inField = static_cast<std::size_t>(number % 4);
  return inField < kNames.size() ? Assembler::valueOf(conditionBit(as, number / 4, kNames.at(inField))) : 0;
}

Expr readFields(Assembler& as, unsigned fields) {
  Expr whole = 0;
  for (int number = 0; number < 32; ++number)
    whole = whole << 1 | ((fields << number / 4 & 0x80U) != 0 ? numberedBit(as, number) : 0);
  return whole;
}

Expr readTestedBit(Assembler& as, std::string_view name) {
  // A hint at the likely way.
  if (!as.in.accept("-")) as.in.accept("+");
  return Assembler::valueOf(conditionBit(as, acceptField(as), name));
}

} // namespace

Operand conditionBit(Assembler& as, int field, std::string_view name) {
  return as.hidden(fmt::format("cr{}.{}", field, name));
}

void setField(Assembler& as, int field, const Expr& a, const Expr& b, bool isSigned) {
  as.assign(conditionBit(as, field, "lt"), less(a, b, isSigned));
  as.assign(conditionBit(as, field, "gt"), less(b, a, isSigned));
  as.assign(conditionBit(as, field, "eq"), equal(a, b));
}

Meaning branchIfSet(std::string_view bit) {
  return [bit](Assembler& as) { as.branch(readTestedBit(as, bit)); };
}

Meaning branchIfClear(std::string_view bit) {
  return [bit](Assembler& as) { as.branch(isZero(readTestedBit(as, bit))); };
}

void compare(Assembler& as) {
  const bool isSigned = !as.hasSuffix("l");
  const int bits = as.suffix("width") == "w" ? 32 : 64;
  const int field = startsWithField(as) ? acceptField(as) : 0;
  const Expr a = as.sourceThenComma();
  const Expr b = as.hasSuffix("i") ? comparedConstant(as, bits, isSigned) : as.source();
  setField(as, field, extend(a, bits, isSigned), extend(b, bits, isSigned), isSigned);
}

void moveFromAllFields(Assembler& as) {
  const Operand target = as.readRegister();
  as.assign(target, readFields(as, 0xFF));
}

void moveFromOneField(Assembler& as) {
  const Operand target = as.registerThenComma();
  const std::size_t start = as.in.mark();
  const auto fields = static_cast<unsigned>(readNumberBetween(as.in, 1, 128));
  if (!std::has_single_bit(fields)) as.in.fail(start, "this mask must have just one bit set");
  as.assign(target, readFields(as, fields));
}

void selectByBit(Assembler& as) {
  const Operand target = as.registerThenComma();
  const Expr whenSet = readBase(as);
  as.comma();
  const Expr whenClear = as.source();
  if (!as.hasSuffix("bit")) as.comma();
  const Expr isSet = as.hasSuffix("bit") ? Assembler::valueOf(conditionBit(as, 0, as.suffix("bit")))
                                         : numberedBit(as, readNumberBetween(as.in, 0, 31));
  as.assign(target, select(isSet, whenSet, whenClear));
}

} // namespace txcat::arch::power
