#pragma once

#include <cstdint>
#include <memory>

namespace txcat::program {

/// Every value is 64 bits wide. An address is a value like any other.
using Word = std::int64_t;

enum class Operator : std::uint8_t {
  Constant,
  Variable,
  Add,
  Subtract,
  Multiply,
  // Division and shifts are total, as in SMT-LIB. A front end adds its architecture's special cases.
  DivideSigned,
  DivideUnsigned,
  RemainderSigned,
  RemainderUnsigned,
  And,
  Or,
  Xor,
  ShiftLeft,
  ShiftRight,
  ShiftRightSigned,
  Equal, ///< Comparisons give 0 or 1.
  LessSigned,
  LessUnsigned,
  ZeroExtend, ///< The right operand is a constant: how many low bits to keep.
  SignExtend,
  Tie,        ///< The left value, with a dependency on the right one as well.
  Pick,       ///< The same, but the right one only selected it: a pick dependency.
  Independent ///< The left value, with no dependency on it.
};

[[nodiscard]] Word compute(Operator op, Word left, Word right);

/// An immutable expression over variables: a thread's registers, or the values that a condition observes.
/// Nothing is simplified here, because dependencies follow the syntax.
class Expr {
public:
  Expr(Word constant = 0) : number_(constant) {} // NOLINT(google-explicit-constructor): reads as arithmetic
  Expr(Operator op, Expr left, Expr right);
  [[nodiscard]] static Expr variable(int index);

  [[nodiscard]] Operator op() const { return op_; }
  /// A constant's value, or a variable's index.
  [[nodiscard]] Word number() const { return number_; }
  [[nodiscard]] const Expr& left() const;
  [[nodiscard]] const Expr& right() const;

  template <class Variables> [[nodiscard]] Word evaluate(const Variables& variables) const {
    if (op_ == Operator::Constant) return number_;
    if (op_ == Operator::Variable) return variables[static_cast<std::size_t>(number_)];
    return compute(op_, left().evaluate(variables), right().evaluate(variables));
  }

private:
  struct Operands;
  Operator op_ = Operator::Constant;
  Word number_ = 0;
  std::shared_ptr<const Operands> operands_;
};

struct Expr::Operands {
  Expr left, right;
};
inline const Expr& Expr::left() const { return operands_->left; }
inline const Expr& Expr::right() const { return operands_->right; }

Expr operator+(const Expr& a, const Expr& b);
Expr operator-(const Expr& a, const Expr& b);
Expr operator*(const Expr& a, const Expr& b);
Expr operator&(const Expr& a, const Expr& b);
Expr operator|(const Expr& a, const Expr& b);
Expr operator^(const Expr& a, const Expr& b);
Expr operator~(const Expr& a);
Expr operator<<(const Expr& a, const Expr& b);
Expr operator>>(const Expr& a, const Expr& b); ///< Logical.
Expr equal(const Expr& a, const Expr& b);
Expr isZero(const Expr& a);
Expr differ(const Expr& a, const Expr& b);
Expr less(const Expr& a, const Expr& b, bool isSigned);
Expr extend(const Expr& a, int bits, bool isSigned);
inline Expr zeroExtend(const Expr& a, int bits) { return extend(a, bits, false); }
inline Expr signExtend(const Expr& a, int bits) { return extend(a, bits, true); }
Expr shiftRightSigned(const Expr& a, const Expr& b);
Expr rotateRight(const Expr& a, const Expr& amount, int bits);
/// `condition` is 0 or 1. The result depends on all three.
Expr select(const Expr& condition, const Expr& whenTrue, const Expr& whenFalse);
/// The larger or smaller of two values of this width.
Expr extremum(const Expr& a, const Expr& b, int bits, bool isSigned, bool maximum);
Expr tie(const Expr& value, const Expr& dependency);
Expr pick(const Expr& value, const Expr& selector);
Expr independent(const Expr& value);

} // namespace txcat::program
