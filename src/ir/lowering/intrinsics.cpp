// The functions whose names start with "llvm.".
#include "ir/lowering/lowering.hpp"

#include "support/text.hpp"

#include <array>
#include <fmt/core.h>

namespace txcat::ir {

Slots Lowering::lowerIntrinsic(std::string_view name, const Call& call) {
  constexpr std::array<std::string_view, 9> kWithoutEffect{
      "lifetime", "invariant", "prefetch", "donothing", "stacksave", "stackrestore", "var", "assume", "is"};
  std::string_view rest = name;
  const std::string_view family = takePiece(rest, '.');
  const Slots& operands = call.arguments;
  if (contains(kWithoutEffect, family) || name == "x86.sse2.pause" || name == "aarch64.hint" ||
      name.starts_with("experimental.noalias"))
    return {};
  if (family == "memcpy" || family == "memmove" || family == "memset") {
    const bool fills = family == "memset";
    copyElements(elementTypeOf(call, fills ? 1 : 2), operands[0], fills ? kNoSlot : operands[1], operands[1],
                 operands[2]);
    return {};
  }
  if (family == "trap" || family == "debugtrap" || family == "ubsantrap") {
    out_.fail(program::Defect::Assertion, "the program traps");
    return {};
  }
  if (family == "expect" || family == "ptr" || family == "launder" || family == "strip") return {operands[0]};
  if (family == "objectsize") return {out_.select(operands[1], out_.constant(0), out_.constant(-1))};

  const bool isOnIntegers =
      !operands.empty() && kindOf(typeOf(operandOf(call.instruction, 0))) == LLVMIntegerTypeKind;
  if (isOnIntegers) {
    const int bits = bitsOf(operandOf(call.instruction, 0));
    if (rest.starts_with("with.overflow")) return lowerOverflow(family, operands[0], operands[1], bits);
    if (const std::optional<Slot> result = lowerBitIntrinsic(family, operands, bits)) return {*result};
  }
  out_.refuse(name.starts_with("va_") ? "a variable number of arguments"
                                      : fmt::format("the built-in function 'llvm.{}'", name));
  return {};
}

std::optional<Slot> Lowering::lowerBitIntrinsic(std::string_view family, const Slots& operands, int bits) {
  const Slot a = operands[0];
  const auto apply = [&](Operator op, Slot left, Slot right) { return out_.compute(op, left, right, bits); };
  const auto shifted = [&](Operator op, Slot value, int places) {
    return apply(op, value, out_.constant(places));
  };
  const auto inverted = [&](Slot value) { return apply(Operator::Xor, value, out_.constant(-1)); };
  if (family == "smax" || family == "smin" || family == "umax" || family == "umin") {
    const Slot isLess = family[0] == 's' ? out_.compute(Operator::LessSigned, out_.signExtend(a, bits),
                                                        out_.signExtend(operands[1], bits))
                                         : out_.compute(Operator::LessUnsigned, a, operands[1]);
    return family.ends_with("max") ? out_.select(isLess, operands[1], a)
                                   : out_.select(isLess, a, operands[1]);
  }
  if (family == "abs")
    return out_.select(shifted(Operator::ShiftRight, a, bits - 1),
                       apply(Operator::Subtract, out_.constant(0), a), a);
  if (family == "ctpop") return countOnes(a, bits);
  if (family == "cttz") return countOnes(apply(Operator::And, inverted(a), out_.add(a, -1)), bits);
  if (family == "ctlz") {
    Slot smeared = a;
    for (int places = 1; places < bits; places *= 2)
      smeared = apply(Operator::Or, smeared, shifted(Operator::ShiftRight, smeared, places));
    return countOnes(inverted(smeared), bits);
  }
  if (family == "bswap") {
    Slot result = out_.constant(0);
    for (int place = 0; place < bits; place += 8)
      result = apply(Operator::Or, shifted(Operator::ShiftLeft, result, 8),
                     out_.compute(Operator::ShiftRight, a, out_.constant(place), 8));
    return result;
  }
  if (family != "fshl" && family != "fshr") return std::nullopt;
  const Slot amount = apply(Operator::RemainderUnsigned, operands[2], out_.constant(bits));
  const Slot others = out_.compute(Operator::Subtract, out_.constant(bits), amount);
  return apply(Operator::Or, apply(Operator::ShiftLeft, a, family == "fshl" ? amount : others),
               apply(Operator::ShiftRight, operands[1], family == "fshl" ? others : amount));
}

Slot Lowering::countOnes(Slot value, int bits) {
  Slot count = out_.constant(0);
  for (int place = 0; place < bits; ++place)
    count = out_.compute(Operator::Add, out_.compute(Operator::ShiftRight, value, out_.constant(place), 1),
                         count);
  return count;
}

/// `operation` is "sadd", "umul" or the like.
Slots Lowering::lowerOverflow(std::string_view operation, Slot a, Slot b, int bits) {
  const bool isSigned = operation[0] == 's';
  const Operator op = operation.ends_with("add")   ? Operator::Add
                      : operation.ends_with("sub") ? Operator::Subtract
                                                   : Operator::Multiply;
  const Slot result = out_.compute(op, a, b, bits);
  const auto widened = [&](Slot value) { return isSigned ? out_.signExtend(value, bits) : value; };
  const auto less = [&](Slot left, Slot right) {
    return out_.compute(isSigned ? Operator::LessSigned : Operator::LessUnsigned, widened(left),
                        widened(right));
  };
  if (op != Operator::Multiply) {
    // With no overflow, adding moves the value down exactly if b is negative, and subtracting moves it up.
    const Slot movedBack = op == Operator::Add ? less(result, a) : less(a, result);
    return {result, out_.compute(Operator::Xor, movedBack, less(b, out_.constant(0)))};
  }
  const Slot quotient =
      out_.compute(isSigned ? Operator::DivideSigned : Operator::DivideUnsigned, widened(result), widened(a));
  Slot overflows = out_.select(a, out_.isZero(out_.equal(quotient, widened(b))), out_.constant(0));
  // -1 times the least number wraps, and so does the division that would undo it.
  if (isSigned)
    overflows = out_.select(out_.equal(widened(a), out_.constant(-1)),
                            out_.equal(b, out_.constant(static_cast<Word>(std::uint64_t{1} << (bits - 1)))),
                            overflows);
  return {result, overflows};
}

} // namespace txcat::ir
