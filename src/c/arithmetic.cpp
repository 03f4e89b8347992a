// C's integer operators (C11 6.3 and 6.5), on a program's 64-bit words. A value is always held extended to 64
// bits as its type says. An operator converts its operands to their common type, computes in 64 bits, and
// cuts the result back to that type, so it wraps as the narrower operation would. Operations on constants are
// folded.
#include "c/arithmetic.hpp"

#include "support/text.hpp"

#include <charconv>

namespace txcat::c {
namespace {

using program::Operator;

Expr folded(Operator op, const Expr& left, const Expr& right) {
  if (left.op() == Operator::Constant && right.op() == Operator::Constant)
    return program::compute(op, left.number(), right.number());
  return {op, left, right};
}

Expr negated(const Expr& condition) { return folded(Operator::Equal, condition, 0); }

Value wrapped(const Expr& exact, const Type& type) {
  const IntegerType integer = type.integer;
  if (integer.bits == 64) return {type, exact};
  return {type, folded(integer.isSigned ? Operator::SignExtend : Operator::ZeroExtend, exact, integer.bits)};
}

Type promotedType(const Type& type) {
  return type.integer.bits < 32 ? intType() : integerType(type.integer.bits, type.integer.isSigned);
}

std::optional<std::uint64_t> digitsValue(std::string_view digits, int base) {
  std::uint64_t number = 0;
  const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), number, base);
  return error == std::errc() && end == digits.data() + digits.size() ? std::optional(number) : std::nullopt;
}

std::optional<Value> characterValue(std::string_view text) {
  constexpr std::string_view kEscapes = "abtnvfr"; // The codes 7 to 13.
  std::optional<std::uint64_t> code;
  if (text.size() == 1)
    code = static_cast<unsigned char>(text[0]);
  else if (text.starts_with("\\x"))
    code = digitsValue(text.substr(2), 16);
  else if (text.starts_with('\\') && isDigit(text[1]))
    code = digitsValue(text.substr(1), 8);
  else if (text.starts_with('\\') && text.size() == 2)
    code = contains(kEscapes, text[1]) ? 7 + kEscapes.find(text[1]) : static_cast<unsigned char>(text[1]);
  if (!code || *code > UINT8_MAX) return std::nullopt;
  return Value{intType(), static_cast<std::int8_t>(*code)};
}

Value compared(std::string_view op, const Expr& left, const Expr& right, bool isSigned) {
  const Operator less = isSigned ? Operator::LessSigned : Operator::LessUnsigned;
  if (op == "==") return {intType(), folded(Operator::Equal, left, right)};
  if (op == "!=") return {intType(), negated(folded(Operator::Equal, left, right))};
  if (op == "<") return {intType(), folded(less, left, right)};
  if (op == ">") return {intType(), folded(less, right, left)};
  return {intType(), negated(op == "<=" ? folded(less, right, left) : folded(less, left, right))};
}

Value movedPointer(std::string_view op, const Value& pointer, const Value& amount) {
  const Word step = sizeOf(*pointer.type.element);
  if (op == "-" && amount.type.isPointer())
    return {longType(),
            folded(Operator::DivideSigned, folded(Operator::Subtract, pointer.expr, amount.expr), step)};
  const Expr distance = folded(Operator::Multiply, amount.expr, step);
  return {pointer.type, folded(op == "+" ? Operator::Add : Operator::Subtract, pointer.expr, distance),
          pointer.origin};
}

} // namespace

// C11 6.4.4.1: the type is the first of int, unsigned, long and unsigned long that the form allows and that
// fits.
std::optional<Value> literalValue(std::string_view text) {
  if (text.starts_with('\'')) return characterValue(text.substr(1, text.size() - 2));
  const std::string lower = lowerCase(text);
  std::string_view digits = std::string_view(lower).substr(0, lower.find_last_not_of("ul") + 1);
  const std::string suffix = lower.substr(digits.size());
  if (!suffix.empty() && !contains(split("u l ul lu ll ull llu", ' '), suffix)) return std::nullopt;
  int base = digits.starts_with('0') ? 8 : 10;
  if (digits.starts_with("0x") || digits.starts_with("0b")) {
    base = digits[1] == 'x' ? 16 : 2;
    digits.remove_prefix(2);
  }
  const std::optional<std::uint64_t> number = digitsValue(digits, base);
  if (!number) return std::nullopt;
  const bool isUnsigned = contains(suffix, 'u');
  const bool isLong = contains(suffix, 'l');
  const auto word = static_cast<Word>(*number);
  if (!isLong && !isUnsigned && *number <= INT32_MAX) return Value{intType(), word};
  if (!isLong && (isUnsigned || base != 10) && *number <= UINT32_MAX)
    return Value{integerType(32, false), word};
  return Value{integerType(64, !isUnsigned && word >= 0), word};
}

Value converted(const Value& value, const Type& type) {
  Type plain = type;
  plain.atomicity = Atomicity::None;
  if (type.kind == Type::Kind::Bool && value.type.kind != Type::Kind::Bool)
    return {plain, negated(negated(value.expr))};
  const IntegerType from = value.type.integer;
  const IntegerType to = type.integer;
  const bool fits = from.isSigned == to.isSigned ? from.bits <= to.bits : to.isSigned && from.bits < to.bits;
  if (fits || to.bits == 64) return {plain, value.expr, value.origin};
  return wrapped(value.expr, plain);
}

Value promoted(const Value& value) { return {promotedType(value.type), value.expr}; }

Type commonType(const Type& left, const Type& right) {
  const IntegerType a = promotedType(left).integer;
  const IntegerType b = promotedType(right).integer;
  if (a.bits == b.bits) return integerType(a.bits, a.isSigned && b.isSigned);
  return integerType(64, a.bits > b.bits ? a.isSigned : b.isSigned);
}

Value applyUnary(std::string_view op, const Value& operand) {
  if (op == "!") return {intType(), negated(operand.expr)};
  const Type type = promotedType(operand.type);
  if (op == "-") return wrapped(folded(Operator::Subtract, 0, operand.expr), type);
  if (op == "~") return {type, folded(Operator::Xor, operand.expr, type.integer.cast(-1))};
  return {type, operand.expr};
}

bool isComparison(std::string_view op) {
  return op == "==" || op == "!=" || op == "<" || op == ">" || op == "<=" || op == ">=";
}

Value applyBinary(std::string_view op, const Value& left, const Value& right) {
  if ((op == "+" || op == "-") && left.type.isPointer()) return movedPointer(op, left, right);
  if (op == "+" && right.type.isPointer()) return movedPointer(op, right, left);
  if (op == "<<" || op == ">>") {
    const Type type = promotedType(left.type);
    if (op == "<<") return wrapped(folded(Operator::ShiftLeft, left.expr, right.expr), type);
    return {type, folded(type.integer.isSigned ? Operator::ShiftRightSigned : Operator::ShiftRight, left.expr,
                         right.expr)};
  }
  const Type type = commonType(left.type, right.type);
  const bool isSigned = type.integer.isSigned;
  const Expr a = converted(left, type).expr;
  const Expr b = converted(right, type).expr;
  if (isComparison(op)) return compared(op, a, b, isSigned);
  switch (op[0]) {
  case '+': return wrapped(folded(Operator::Add, a, b), type);
  case '-': return wrapped(folded(Operator::Subtract, a, b), type);
  case '*': return wrapped(folded(Operator::Multiply, a, b), type);
  case '/': return wrapped(folded(isSigned ? Operator::DivideSigned : Operator::DivideUnsigned, a, b), type);
  case '%': return {type, folded(isSigned ? Operator::RemainderSigned : Operator::RemainderUnsigned, a, b)};
  case '&': return {type, folded(Operator::And, a, b)};
  case '|': return {type, folded(Operator::Or, a, b)};
  default: return {type, folded(Operator::Xor, a, b)};
  }
}

std::optional<Hazard> hazardOf(std::string_view op, const Type& left, const Value& right) {
  if (op == "/" || op == "%") return Hazard{negated(right.expr), "this divides by zero"};
  if (op != "<<" && op != ">>") return std::nullopt;
  return Hazard{negated(folded(Operator::LessUnsigned, right.expr, promotedType(left).integer.bits)),
                "this shifts by a negative amount, or by the width of its type or more"};
}

bool overflows(std::string_view op, const Value& left, const Value& right) {
  if (!left.isConstant() || !right.isConstant() || left.type.isPointer() || right.type.isPointer())
    return false;
  const IntegerType type = commonType(left.type, right.type).integer;
  Word exact = 0;
  const bool exceedsWord =
      (op == "+" && __builtin_add_overflow(left.expr.number(), right.expr.number(), &exact)) ||
      (op == "-" && __builtin_sub_overflow(left.expr.number(), right.expr.number(), &exact)) ||
      (op == "*" && __builtin_mul_overflow(left.expr.number(), right.expr.number(), &exact));
  return type.isSigned && (exceedsWord || type.cast(exact) != exact);
}

} // namespace txcat::c
