// Power's fixed-point instructions, as they behave in 64-bit mode.
#include "arch/common/bit_arithmetic.hpp"
#include "arch/common/immediates.hpp"
#include "arch/power/meanings.hpp"

namespace txcat::arch::power {
namespace {

/// Bits `first` to `last` of a doubleword, which Power counts from the top, wrapping round.
program::Word maskOfBits(int first, int last) {
  const std::uint64_t from = ~std::uint64_t{0} >> first;
  const std::uint64_t upTo = ~std::uint64_t{0} << (63 - last);
  return static_cast<program::Word>(first <= last ? from & upTo : from | upTo);
}

/// Power defines only the lower half of such a result, and so nothing of what a record form compares.
void rejectRecordOfWord(Operation& op) {
  if (op.as.mnemonic().ends_with('.'))
    op.as.fail("this leaves CR0 undefined in 64-bit mode; drop the '.', and compare the result with cmpwi");
}

Expr insertUnder(const Operation& op, program::Word mask, const Expr& value) {
  return (value & mask) | (Assembler::valueOf(op.target) & ~mask);
}

} // namespace

Expr Operation::nextRegister() const {
  as.comma();
  return as.source();
}

Expr Operation::nextBase() const {
  as.comma();
  return readBase(as);
}

Expr Operation::nextConstant() const {
  as.comma();
  return as.in.integer();
}

int Operation::nextNumber(int lowest, int highest) const {
  as.comma();
  return readNumberBetween(as.in, lowest, highest);
}

Expr Operation::sumSettingCarry(const Expr& a, const Expr& b, const Expr& carryIn) const {
  Expr sum = as.code.save(a + b + carryIn);
  as.assign(carry(), carriesOut(a, b, sum, 64));
  return sum;
}

Meaning computes(std::function<Expr(Operation&)> result) {
  return [result = std::move(result)](Assembler& as) {
    const std::optional<Operand> target = as.acceptRegister();
    if (!target) as.unknownInstruction();
    Operation op{.as = as, .target = *target};
    as.assign(*target, result(op));
    if (as.hasSuffix(".")) setField(as, 0, Assembler::valueOf(*target), 0, true);
  };
}

Meaning combines(Expr (*combine)(const Expr& a, const Expr& b)) {
  return computes([combine](Operation& op) {
    const Expr a = op.nextRegister();
    if (op.as.suffix("immediate") == "is") return combine(a, Expr(op.nextNumber(0, 0xFFFF)) << 16);
    op.as.comma();
    return combine(a, op.as.hasSuffix("immediate") ? readUnsigned(op.as) : op.as.source());
  });
}

Expr loadImmediate(Operation& op) {
  op.as.comma();
  return op.as.constant();
}

Expr addImmediate(Operation& op) {
  const Expr a = op.nextBase();
  return op.name == "addi" ? a + op.nextConstant() : a - op.nextConstant();
}

Expr addUpperHalf(Operation& op) {
  const Expr a = op.nextBase();
  const int upperHalf = op.nextUpperHalf();
  return a + signExtend(Expr(op.name == "addis" ? upperHalf : -upperHalf) << 16, 32);
}

Expr subtractCarrying(Operation& op) {
  const Expr a = op.nextRegister();
  return op.name == "subc" ? op.sumSettingCarry(a, ~op.nextRegister(), 1)
                           : op.sumSettingCarry(a, 0 - op.nextConstant(), 0);
}

// "Subtract from" adds the complement of its first source.
Expr addCarrying(Operation& op) {
  const bool subtracts = op.name == "subf";
  const std::string_view form = op.as.suffix("carry");
  const Expr a = subtracts ? ~op.nextRegister() : op.nextRegister();
  if (form == "c") return op.sumSettingCarry(a, op.nextRegister(), subtracts ? 1 : 0);
  if (form == "ic") return op.sumSettingCarry(a, op.nextConstant(), subtracts ? 1 : 0);
  const Expr b = form == "e" ? op.nextRegister() : Expr(form == "me" ? -1 : 0);
  return op.sumSettingCarry(a, b, Assembler::valueOf(op.carry()));
}

Expr multiplication(Operation& op) {
  const Expr a = op.nextRegister();
  if (op.name == "mulli") return a * op.nextConstant();
  const Expr b = op.nextRegister();
  if (op.name == "mulld") return a * b;
  const bool isSigned = !op.name.ends_with('u');
  if (op.name.starts_with("mulhd")) return multiplyHigh(op.as.code, a, b, isSigned);
  Expr product = extend(a, 32, isSigned) * extend(b, 32, isSigned);
  if (op.name == "mullw") return product;
  rejectRecordOfWord(op);
  return extend(product >> 32, 32, isSigned);
}

Expr division(Operation& op) {
  const bool isSigned = !op.name.ends_with('u');
  const int bits = op.name.starts_with("divw") ? 32 : 64;
  if (bits == 32) rejectRecordOfWord(op);
  const Expr a = op.nextRegister();
  const Expr b = op.nextRegister();
  op.as.faultIf(hasNoQuotient(a, b, bits, isSigned),
                "this divides by zero or overflows, which leaves its result undefined,");
  return quotient(a, b, bits, isSigned);
}

// A count in a register has one bit more than it needs, so it can shift everything out.
Expr shift(Operation& op) {
  const bool immediate = op.as.hasSuffix("i");
  const int bits = op.as.suffix("width") == "w" ? 32 : 64;
  const Expr a = op.nextRegister();
  const Expr count = immediate ? Expr(op.nextNumber(0, bits - 1)) : op.nextRegister() & (2 * bits - 1);
  if (op.name == "sl") return zeroExtend(a << count, bits);
  if (op.name == "sr") return zeroExtend(a, bits) >> count;
  const Expr wide = signExtend(a, bits);
  const Expr losesOnes = differ(wide & ~(Expr(-1) << count), 0);
  op.as.assign(op.carry(), topBit(wide, 64) & losesOnes);
  return shiftRightSigned(wide, count);
}

Expr rotateWord(Operation& op) {
  const Expr a = op.nextRegister();
  if (op.name == "clrlwi") return a & maskOfBits(32 + op.nextNumber(0, 31), 63);
  if (op.name == "clrrwi") return a & maskOfBits(32, 63 - op.nextNumber(0, 31));
  const Expr amount =
      isOneOf(op.name, {"rlwnm", "rotlw"}) ? op.nextRegister() & 31 : Expr(op.nextNumber(0, 31));
  Expr rotated = op.name == "rotrwi" ? rotateRight(a, amount, 32) : rotateLeft(a, amount, 32);
  if (op.name.starts_with("rot")) return rotated;
  const int first = op.nextNumber(0, 31);
  const program::Word mask = maskOfBits(32 + first, 32 + op.nextNumber(0, 31));
  // A mask that wraps round shows that the word is in both halves.
  const Expr doubled = rotated | rotated << 32;
  return op.name == "rlwimi" ? insertUnder(op, mask, doubled) : doubled & mask;
}

Expr rotateDoubleword(Operation& op) {
  const Expr a = op.nextRegister();
  if (op.name == "clrldi") return a & maskOfBits(op.nextNumber(0, 63), 63);
  if (op.name == "clrrdi") return a & maskOfBits(0, 63 - op.nextNumber(0, 63));
  const Expr amount =
      isOneOf(op.name, {"rldcl", "rldcr", "rotld"}) ? op.nextRegister() & 63 : Expr(op.nextNumber(0, 63));
  Expr rotated = op.name == "rotrdi" ? rotateRight(a, amount, 64) : rotateLeft(a, amount, 64);
  if (op.name.starts_with("rot")) return rotated;
  const int edge = op.nextNumber(0, 63);
  if (op.name.ends_with("cl")) return rotated & maskOfBits(edge, 63);
  if (op.name.ends_with("cr")) return rotated & maskOfBits(0, edge);
  const program::Word mask = maskOfBits(edge, 63 - static_cast<int>(amount.number()));
  return op.name == "rldimi" ? insertUnder(op, mask, rotated) : rotated & mask;
}

} // namespace txcat::arch::power
