#pragma once

#include "program/thread_builder.hpp"

/// Arithmetic that several instruction sets have. Values are `bits` wide, and higher bits are ignored.
/// A function that is given `code` saves intermediate values there, to keep its expression small.
namespace txcat::arch {

using program::Expr;

[[nodiscard]] Expr topBit(const Expr& value, int bits);
/// Whether the addition of `a`, `b` and perhaps a carry, which gave `sum`, carries out of the top bit.
[[nodiscard]] Expr carriesOut(const Expr& a, const Expr& b, const Expr& sum, int bits);
/// Whether that addition overflows as one of signed numbers.
[[nodiscard]] Expr overflows(const Expr& a, const Expr& b, const Expr& sum, int bits);

/// The upper half of the product of two 64-bit numbers.
[[nodiscard]] Expr multiplyHigh(program::ThreadBuilder& code, const Expr& a, const Expr& b, bool isSigned);
/// The quotient, rounded towards zero. Each architecture has its own rule for a divisor of zero.
[[nodiscard]] Expr quotient(const Expr& a, const Expr& b, int bits, bool isSigned);
/// Whether the divisor is zero, or the lowest signed number is divided by -1.
[[nodiscard]] Expr hasNoQuotient(const Expr& a, const Expr& b, int bits, bool isSigned);

[[nodiscard]] Expr rotateLeft(const Expr& value, const Expr& amount, int bits);
/// Reverses the order of the units within each container. Both sizes are in bits.
[[nodiscard]] Expr reverseUnits(program::ThreadBuilder& code, Expr value, int unit, int container);
[[nodiscard]] Expr countLeadingZeros(program::ThreadBuilder& code, const Expr& value, int bits);
/// `into`, with `width` bits from `position` up replaced by the lowest bits of `field`.
[[nodiscard]] Expr insertField(const Expr& into, const Expr& field, int position, int width);

} // namespace txcat::arch
