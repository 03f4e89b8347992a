// Each flag is a hidden register, assigned from the operands by the formulas of the Arm manual's
// AddWithCarry. So dependencies pass through the flags as they do through other registers.
#include "arch/arm_shared/flags.hpp"

#include "arch/common/bit_arithmetic.hpp"

namespace txcat::arch {

Expr Flags::describe(const Expr& result, int bits) {
  Expr saved = assembler_.code.save(zeroExtend(result, bits));
  set("N", topBit(saved, bits));
  set("Z", isZero(saved));
  return saved;
}

Expr Flags::add(const Expr& a, const Expr& b, int bits) {
  const Expr sum = zeroExtend(a + b, bits);
  set("C", less(sum, zeroExtend(a, bits), false));
  set("V", overflows(a, b, sum, bits));
  return describe(sum, bits);
}

Expr Flags::addWithCarry(const Expr& a, const Expr& b, int bits) {
  // The operands are saved because they may use the carry that this sets.
  const Expr left = assembler_.code.save(a);
  const Expr right = assembler_.code.save(b);
  const Expr sum = assembler_.code.save(left + right + carry());
  set("C", carriesOut(left, right, sum, bits));
  set("V", overflows(left, right, sum, bits));
  return describe(sum, bits);
}

Expr Flags::subtract(const Expr& a, const Expr& b, int bits) {
  set("C", isZero(less(zeroExtend(a, bits), zeroExtend(b, bits), false)));
  set("V", topBit((a ^ b) & (a ^ (a - b)), bits));
  return describe(a - b, bits);
}

Expr Flags::logical(const Expr& result, int bits) {
  set("C", tie(0, result));
  set("V", tie(0, result));
  return describe(result, bits);
}

void Flags::setAll(const Expr& nzcv) {
  int bit = 4;
  for (const std::string_view name : {"N", "Z", "C", "V"}) set(name, nzcv >> --bit & 1);
}

bool isArmCondition(std::string_view name) {
  return isOneOf(name, {"eq", "ne", "cs", "hs", "cc", "lo", "mi", "pl", "vs", "vc", "hi", "ls", "ge", "lt",
                        "gt", "le", "al"});
}

std::optional<Expr> Flags::condition(std::string_view name) const {
  if (!isArmCondition(name)) return std::nullopt;
  if (name == "al") return Expr(1);
  Expr holds;
  if (isOneOf(name, {"eq", "ne"})) holds = flag("Z");
  if (isOneOf(name, {"cs", "hs", "cc", "lo"})) holds = flag("C");
  if (isOneOf(name, {"mi", "pl"})) holds = flag("N");
  if (isOneOf(name, {"vs", "vc"})) holds = flag("V");
  if (isOneOf(name, {"hi", "ls"})) holds = flag("C") & isZero(flag("Z"));
  if (isOneOf(name, {"ge", "lt"})) holds = equal(flag("N"), flag("V"));
  if (isOneOf(name, {"gt", "le"})) holds = equal(flag("N"), flag("V")) & isZero(flag("Z"));
  return isOneOf(name, {"ne", "cc", "lo", "pl", "vc", "ls", "lt", "le"}) ? isZero(holds) : holds;
}

} // namespace txcat::arch
