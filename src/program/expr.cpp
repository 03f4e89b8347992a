#include "program/expr.hpp"

#include <algorithm>

namespace txcat::program {

Word compute(Operator op, Word left, Word right) {
  const auto a = static_cast<std::uint64_t>(left);
  const auto b = static_cast<std::uint64_t>(right);
  const auto word = [](std::uint64_t value) { return static_cast<Word>(value); };
  switch (op) {
  case Operator::Add: return word(a + b);
  case Operator::Subtract: return word(a - b);
  case Operator::Multiply: return word(a * b);
  case Operator::DivideSigned:
    return right == 0 ? (left < 0 ? 1 : -1) : right == -1 ? word(0 - a) : left / right;
  case Operator::DivideUnsigned: return b == 0 ? -1 : word(a / b);
  case Operator::RemainderSigned: return right == 0 ? left : right == -1 ? 0 : left % right;
  case Operator::RemainderUnsigned: return b == 0 ? left : word(a % b);
  case Operator::And: return word(a & b);
  case Operator::Or: return word(a | b);
  case Operator::Xor: return word(a ^ b);
  case Operator::ShiftLeft: return b < 64 ? word(a << b) : 0;
  case Operator::ShiftRight: return b < 64 ? word(a >> b) : 0;
  case Operator::ShiftRightSigned: return left >> std::min<std::uint64_t>(b, 63);
  case Operator::Equal: return static_cast<Word>(a == b);
  case Operator::LessSigned: return static_cast<Word>(left < right);
  case Operator::LessUnsigned: return static_cast<Word>(a < b);
  case Operator::ZeroExtend: return word(a << (64 - b) >> (64 - b));
  case Operator::SignExtend: return word(a << (64 - b)) >> (64 - b);
  default: return left;
  }
}

Expr::Expr(Operator op, Expr left, Expr right)
    : op_(op), operands_(std::make_shared<const Operands>(Operands{std::move(left), std::move(right)})) {}

Expr Expr::variable(int index) {
  Expr result(index);
  result.op_ = Operator::Variable;
  return result;
}

Expr operator+(const Expr& a, const Expr& b) { return {Operator::Add, a, b}; }
Expr operator-(const Expr& a, const Expr& b) { return {Operator::Subtract, a, b}; }
Expr operator*(const Expr& a, const Expr& b) { return {Operator::Multiply, a, b}; }
Expr operator&(const Expr& a, const Expr& b) { return {Operator::And, a, b}; }
Expr operator|(const Expr& a, const Expr& b) { return {Operator::Or, a, b}; }
Expr operator^(const Expr& a, const Expr& b) { return {Operator::Xor, a, b}; }
Expr operator~(const Expr& a) { return a ^ Expr(-1); }
Expr operator<<(const Expr& a, const Expr& b) { return {Operator::ShiftLeft, a, b}; }
Expr operator>>(const Expr& a, const Expr& b) { return {Operator::ShiftRight, a, b}; }
Expr equal(const Expr& a, const Expr& b) { return {Operator::Equal, a, b}; }
Expr isZero(const Expr& a) { return equal(a, 0); }
Expr differ(const Expr& a, const Expr& b) { return isZero(equal(a, b)); }
Expr shiftRightSigned(const Expr& a, const Expr& b) { return {Operator::ShiftRightSigned, a, b}; }
Expr tie(const Expr& value, const Expr& dependency) { return {Operator::Tie, value, dependency}; }
Expr pick(const Expr& value, const Expr& selector) { return {Operator::Pick, value, selector}; }
Expr independent(const Expr& value) { return {Operator::Independent, value, 0}; }

Expr less(const Expr& a, const Expr& b, bool isSigned) {
  return {isSigned ? Operator::LessSigned : Operator::LessUnsigned, a, b};
}

Expr extend(const Expr& a, int bits, bool isSigned) {
  return bits >= 64 ? a : Expr(isSigned ? Operator::SignExtend : Operator::ZeroExtend, a, bits);
}

Expr rotateRight(const Expr& a, const Expr& amount, int bits) {
  const Expr value = zeroExtend(a, bits);
  return zeroExtend(value >> amount | value << (bits - amount), bits);
}

Expr select(const Expr& condition, const Expr& whenTrue, const Expr& whenFalse) {
  const Expr mask = 0 - condition;
  return (whenTrue & mask) | (whenFalse & ~mask);
}

Expr extremum(const Expr& a, const Expr& b, int bits, bool isSigned, bool maximum) {
  const Expr aIsLess = less(extend(a, bits, isSigned), extend(b, bits, isSigned), isSigned);
  return maximum ? select(aIsLess, b, a) : select(aIsLess, a, b);
}

} // namespace txcat::program
