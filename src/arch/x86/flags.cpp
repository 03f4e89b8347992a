// Most instructions set flags that nothing reads, so ZF, SF and PF are worked out from the last result only
// when a condition asks for them. They depend on nothing else, so their values and dependencies are the same.
#include "arch/x86/flags.hpp"

#include <array>

namespace txcat::arch::x86 {
namespace {

enum class X86Test { Overflow, Carry, Zero, CarryOrZero, Sign, Parity, Less, LessOrEqual };

struct X86Condition {
  std::string_view code;
  X86Test test;
  bool negated = false;
};

std::optional<X86Condition> findX86Condition(std::string_view code) {
  using enum X86Test;
  static constexpr std::array<X86Condition, 16> kConditions{{
      {.code = "e", .test = Zero},
      {.code = "z", .test = Zero},
      {.code = "o", .test = Overflow},
      {.code = "b", .test = Carry},
      {.code = "c", .test = Carry},
      {.code = "ae", .test = Carry, .negated = true},
      {.code = "be", .test = CarryOrZero},
      {.code = "a", .test = CarryOrZero, .negated = true},
      {.code = "s", .test = Sign},
      {.code = "p", .test = Parity},
      {.code = "pe", .test = Parity},
      {.code = "po", .test = Parity, .negated = true},
      {.code = "l", .test = Less},
      {.code = "ge", .test = Less, .negated = true},
      {.code = "le", .test = LessOrEqual},
      {.code = "g", .test = LessOrEqual, .negated = true},
  }};
  const bool negated = stripPrefix(code, "n");
  for (const X86Condition& condition : kConditions)
    if (condition.code == code) return X86Condition{code, condition.test, condition.negated != negated};
  return std::nullopt;
}

/// Whether the low byte has an even number of ones.
Expr hasEvenParity(const Expr& value) {
  constexpr program::Word kEvenNibbles = 0x9669;
  return kEvenNibbles >> ((value ^ value >> 4) & 15) & 1;
}

} // namespace

Operand X86Flags::lastResult() {
  const Operand result = as_.hidden("result");
  as_.code.info(result.index).initial = 1; // So that every flag starts clear.
  return result;
}

void X86Flags::apply(const Change& change) {
  const auto set = [&](Operand flag, const Expr& value) {
    as_.assign(flag, change.onlyIf ? select(*change.onlyIf, value, Assembler::valueOf(flag)) : value);
  };
  if (change.result) set(lastResult(), *change.result);
  if (change.carry) set(as_.hidden("CF"), *change.carry);
  if (change.overflow) set(as_.hidden("OF"), *change.overflow);
  const program::Word kept = (change.result ? 0 : kZero | kSignAndParity) | (change.carry ? 0 : kCarry) |
                             (change.overflow ? 0 : kOverflow);
  const Operand undefined = as_.hidden("undefined");
  set(undefined, kept == 0 ? change.undefined : (Assembler::valueOf(undefined) & kept) | change.undefined);
}

void X86Flags::requireDefined(program::Word flags) {
  as_.faultIf(Assembler::valueOf(as_.hidden("undefined")) & flags,
              "this reads a flag that an earlier instruction leaves undefined");
}

Expr X86Flags::carry() { return as_.code.save(condition("c")); }

Expr X86Flags::condition(std::string_view code) {
  const X86Condition wanted = findX86Condition(code).value();
  program::Word used = 0;
  const auto read = [&](program::Word flag, Operand holder) {
    used |= flag;
    return Assembler::valueOf(holder);
  };
  const auto carry = [&] { return read(kCarry, as_.hidden("CF")); };
  const auto overflow = [&] { return read(kOverflow, as_.hidden("OF")); };
  const auto zero = [&] { return isZero(read(kZero, lastResult())); };
  const auto sign = [&] { return read(kSignAndParity, lastResult()) >> 63; };
  Expr holds;
  switch (wanted.test) {
  case X86Test::Overflow: holds = overflow(); break;
  case X86Test::Carry: holds = carry(); break;
  case X86Test::Zero: holds = zero(); break;
  case X86Test::CarryOrZero: holds = carry() | zero(); break;
  case X86Test::Sign: holds = sign(); break;
  case X86Test::Parity: holds = hasEvenParity(read(kSignAndParity, lastResult())); break;
  case X86Test::Less: holds = sign() ^ overflow(); break;
  case X86Test::LessOrEqual: holds = (sign() ^ overflow()) | zero(); break;
  }
  requireDefined(used);
  return wanted.negated ? isZero(holds) : holds;
}

} // namespace txcat::arch::x86
