#pragma once

#include "c/values.hpp"

/// C's conversions and operators on scalars. A result is a constant if all its operands are; nothing else is
/// simplified, because dependencies follow the syntax. Signed overflow wraps, as with -fwrapv.
namespace txcat::c {

/// An integer or character constant with its type. Empty if the text is neither.
[[nodiscard]] std::optional<Value> literalValue(std::string_view text);

[[nodiscard]] Value converted(const Value& value, const Type& type);
[[nodiscard]] Value promoted(const Value& value);
/// By the usual arithmetic conversions. A pointer counts as a long.
[[nodiscard]] Type commonType(const Type& left, const Type& right);

/// `op` is +, -, ~ or !.
[[nodiscard]] Value applyUnary(std::string_view op, const Value& operand);
/// `op` is any binary operator that does not sequence or assign.
[[nodiscard]] Value applyBinary(std::string_view op, const Value& left, const Value& right);
[[nodiscard]] bool isComparison(std::string_view op);

/// An operation that C leaves undefined if `condition` is not 0.
struct Hazard {
  Expr condition;
  std::string cause;
};
/// Division by zero, or a shift by too many bits.
[[nodiscard]] std::optional<Hazard> hazardOf(std::string_view op, const Type& left, const Value& right);
/// Whether the operands are constants whose exact result does not fit a signed type.
[[nodiscard]] bool overflows(std::string_view op, const Value& left, const Value& right);

} // namespace txcat::c
