#include "arch/common/bit_arithmetic.hpp"

namespace txcat::arch {

Expr topBit(const Expr& value, int bits) { return value >> (bits - 1) & 1; }

Expr carriesOut(const Expr& a, const Expr& b, const Expr& sum, int bits) {
  return topBit((a & b) | ((a | b) & ~sum), bits);
}

Expr overflows(const Expr& a, const Expr& b, const Expr& sum, int bits) {
  return topBit((a ^ sum) & (b ^ sum), bits);
}

// Long multiplication, with digits of 32 bits.
Expr multiplyHigh(program::ThreadBuilder& code, const Expr& a, const Expr& b, bool isSigned) {
  const auto low = [](const Expr& value) { return zeroExtend(value, 32); };
  const auto high = [](const Expr& value) { return value >> 32; };
  const Expr firstCross = code.save(high(a) * low(b) + high(low(a) * low(b)));
  const Expr secondCross = low(a) * high(b) + low(firstCross);
  Expr ofUnsigned = high(a) * high(b) + high(firstCross) + high(secondCross);
  if (!isSigned) return ofUnsigned;
  return ofUnsigned - (shiftRightSigned(a, 63) & b) - (shiftRightSigned(b, 63) & a);
}

Expr quotient(const Expr& a, const Expr& b, int bits, bool isSigned) {
  return {isSigned ? program::Operator::DivideSigned : program::Operator::DivideUnsigned,
          extend(a, bits, isSigned), extend(b, bits, isSigned)};
}

Expr hasNoQuotient(const Expr& a, const Expr& b, int bits, bool isSigned) {
  Expr byZero = isZero(zeroExtend(b, bits));
  if (!isSigned) return byZero;
  return byZero | (equal(zeroExtend(a, bits), Expr(1) << (bits - 1)) & isZero(zeroExtend(~b, bits)));
}

Expr rotateLeft(const Expr& value, const Expr& amount, int bits) {
  return rotateRight(value, bits - amount, bits);
}

// Swaps the halves of each pair of units, then of each pair of pairs, and so on.
Expr reverseUnits(program::ThreadBuilder& code, Expr value, int unit, int container) {
  for (int half = unit; half < container; half *= 2) {
    const auto lowHalves = static_cast<program::Word>(~std::uint64_t{0} / ((std::uint64_t{1} << half) + 1));
    value = code.save((value & lowHalves) << half | (value >> half & lowHalves));
  }
  return value;
}

// A binary search for the place of the highest one.
Expr countLeadingZeros(program::ThreadBuilder& code, const Expr& value, int bits) {
  const Expr word = code.save(zeroExtend(value, bits));
  Expr highest = 0;
  for (int step = bits / 2; step > 0; step /= 2)
    highest = code.save(highest + differ(word >> (highest + step), 0) * step);
  return bits - 1 - highest + isZero(word);
}

Expr insertField(const Expr& into, const Expr& field, int position, int width) {
  const auto mask = static_cast<program::Word>(~std::uint64_t{0} >> (64 - width) << position);
  return (into & ~mask) | (position == 0 ? field & mask : field << position & mask);
}

} // namespace txcat::arch
