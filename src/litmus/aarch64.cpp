#include "litmus/aarch64.hpp"

#include "litmus/bit_arithmetic.hpp"
#include "litmus/transactions.hpp"
#include "support/text.hpp"

namespace txcat::litmus {
namespace {

using program::Word;

std::optional<RegisterName> findAArch64Register(std::string_view written) {
  for (const auto& [prefix, bits] : {std::pair{"x", 64}, std::pair{"w", 32}})
    if (const std::optional<int> number = numberAfter(prefix, written, 31))
      return RegisterName{"X" + std::to_string(*number), *number, bits};
  const std::string name = lowerCase(written);
  if (name == "xzr" || name == "wzr") return RegisterName{"", 32, name == "xzr" ? 64 : 32};
  if (name == "lr" || name == "fp") return findAArch64Register(name == "lr" ? "x30" : "x29");
  return name == "sp" ? std::optional(RegisterName{"SP", 31, 64}) : std::nullopt;
}

class AArch64 {
public:
  explicit AArch64(Assembler& assembler)
      : as_(assembler), in_(assembler.in), flags_(assembler), name_(assembler.mnemonic()) {}

  void translate() {
    if (isOneOf(name_, {"nop", "yield", "wfe", "sev", "sevl"}) ||
        translateArmBarrier(as_, Architecture::ArmV8))
      return;
    if (name_ == "ret" && as_.atEnd()) return as_.leaveThread();
    if (name_ == "clrex") return as_.code.emit(program::ClearReservation{});
    if (translateAArch64Transaction(as_) || branch()) return;
    rejectOtherFeatures();
    if (translateAArch64Memory(as_)) return;
    const std::optional<Operand> first = as_.acceptRegister();
    if (!first || !in_.accept(",")) as_.unknownInstruction();
    bits_ = first->bits;
    if (!compare(Assembler::valueOf(*first)) && !select(*first))
      as_.assign(*first, arithmetic(Assembler::valueOf(*first)));
  }

private:
  void rejectOtherFeatures() {
    if (isOneOf(name_, {"stg", "stzg", "st2g", "stz2g", "ldg", "irg"}))
      as_.unsupported("memory tagging (MTE)");
    if (isOneOf(name_, {"tlbi", "at", "eret", "svc", "udf", "mrs", "msr"}))
      as_.unsupported("virtual memory and system instructions");
    if (isOneOf(name_, {"dc", "ic"})) as_.unsupported("cache maintenance");
    if (isOneOf(name_, {"adr", "bl", "blr", "br", "ret"})) as_.unsupported("code addresses as values");
    const std::string_view operand = in_.peekWord().substr(0, in_.peekWord().find('.'));
    for (const std::string_view bank : {"v", "q", "d", "s", "h", "b", "z", "p"})
      if (in_.peek() == '{' || numberAfter(bank, operand, 32)) as_.unsupported("vector instructions");
  }

  Expr source(int bits) { return Assembler::valueOf(readRegisterOfWidth(as_, bits)); }
  Expr source() { return source(bits_); }

  Expr sourceThenComma(int bits) {
    Expr value = source(bits);
    as_.comma();
    return value;
  }
  Expr sourceThenComma() { return sourceThenComma(bits_); }

  Expr readCondition() {
    const std::optional<Expr> condition = flags_.condition(lowerCase(in_.peekWord()));
    if (!condition) in_.failExpecting("a condition, such as EQ");
    in_.word("");
    return *condition;
  }

  bool branch() {
    std::string_view rest = name_;
    if (isOneOf(name_, {"cbz", "cbnz", "tbz", "tbnz"})) {
      const Operand holder = as_.firstRegister();
      Expr tested = Assembler::valueOf(holder);
      if (name_.starts_with('t')) {
        tested = tested >> readArmNumber(as_, 0, holder.bits - 1) & 1;
        as_.comma();
      }
      as_.branch(name_.ends_with("nz") ? differ(tested, 0) : isZero(tested));
      return true;
    }
    if (!stripPrefix(rest, "b")) return false;
    stripPrefix(rest, ".");
    const std::optional<Expr> condition = flags_.condition(name_ == "b" ? "al" : rest);
    if (condition) as_.branch(*condition);
    return condition.has_value();
  }

  Expr setFlags(std::string_view operation, const Expr& a, const Expr& b) {
    if (operation == "add") return flags_.add(a, b, bits_);
    return operation == "sub" ? flags_.subtract(a, b, bits_)
                              : flags_.logical(armBinary(operation, a, b, bits_).value(), bits_);
  }

  bool compare(const Expr& a) {
    if (!isOneOf(name_, {"cmp", "cmn", "tst", "ccmp", "ccmn"})) return false;
    const Expr b = readExtendedOperand(as_, bits_);
    const std::string_view operation = name_ == "tst" ? "and" : name_.ends_with('n') ? "add" : "sub";
    if (!name_.starts_with("cc")) {
      setFlags(operation, a, b);
      return true;
    }
    as_.comma();
    const Word otherwise = readArmNumber(as_, 0, 15);
    as_.comma();
    const Expr condition = as_.code.save(readCondition());
    as_.code.ifElse(
        condition, [&] { setFlags(operation, pick(a, condition), b); },
        [&] { flags_.setAll(pick(otherwise, condition)); });
    return true;
  }

  // The result has a data dependency on the chosen source alone, and a pick dependency on the flags.
  bool select(Operand target) {
    const bool isSet = isOneOf(name_, {"cset", "csetm"});
    const bool isAlias = isSet || isOneOf(name_, {"cinc", "cinv", "cneg"});
    if (!isAlias && !isOneOf(name_, {"csel", "csinc", "csinv", "csneg"})) return false;
    const Expr a = isSet ? 0 : sourceThenComma();
    const Expr b = isAlias ? a : sourceThenComma();
    const Expr condition = isAlias ? isZero(readCondition()) : readCondition();
    const Expr other = name_ == "csel"                             ? b
                       : name_ == "cset" || name_.ends_with("inc") ? b + 1
                       : name_.ends_with("neg")                    ? 0 - b
                                                                   : ~b;
    as_.code.ifElse(
        condition, [&] { as_.assign(target, pick(a, condition)); },
        [&] { as_.assign(target, pick(other, condition)); });
    return true;
  }

  Expr moveWide(const Expr& old) {
    const Expr value = readArmNumber(as_, 0, 0xFFFF);
    int shift = 0;
    if (in_.accept(",")) {
      if (!in_.acceptWord("lsl")) in_.failExpecting("LSL");
      shift = readArmNumber(as_, 0, bits_ - 16);
    }
    if (name_ == "movk") return insertField(old, value, shift, 16);
    return name_ == "movz" ? value << shift : ~(value << shift);
  }

  /// The operands of BFM, UBFM and SBFM, as a field, and whether it moves down to bit 0 or up from there.
  std::pair<BitField, bool> readRotationAndTopBit() {
    const int rotation = readArmNumber(as_, 0, bits_ - 1);
    as_.comma();
    const int top = readArmNumber(as_, 0, bits_ - 1);
    if (top >= rotation) return {{rotation, top - rotation + 1}, true};
    return {{bits_ - rotation, top + 1}, false};
  }

  Expr bitField(const Expr& old) {
    const Expr value = name_ == "bfc" ? 0 : sourceThenComma();
    const auto [field, movesDown] = name_.ends_with("bfm")
                                        ? readRotationAndTopBit()
                                        : std::pair(readBitField(as_, bits_), contains(name_, 'x'));
    const Expr taken = movesDown ? value >> field.position : value;
    const int destination = movesDown ? 0 : field.position;
    if (name_.starts_with('b')) return insertField(old, taken, destination, field.width);
    return extend(taken, field.width, name_.starts_with('s')) << destination;
  }

  std::optional<Expr> unary() {
    if (isOneOf(name_, {"sxtb", "sxth", "sxtw", "uxtb", "uxth", "uxtw"}))
      return extend(Assembler::valueOf(as_.readRegister()), 8 << std::string_view("bhw").find(name_.back()),
                    name_.starts_with('s'));
    if (name_ == "rbit") return reverseUnits(as_.code, source(), 1, bits_);
    if (name_ == "rev") return reverseUnits(as_.code, source(), 8, bits_);
    if (name_ == "rev16") return reverseUnits(as_.code, source(), 8, 16);
    if (name_ == "rev32") return reverseUnits(as_.code, source(64), 8, 32);
    if (name_ == "rev64") return reverseUnits(as_.code, source(64), 8, 64);
    if (name_ == "clz") return countLeadingZeros(as_.code, source(), bits_);
    if (name_ != "abs" && name_ != "cls") return std::nullopt;
    const Expr value = signExtend(source(), bits_);
    const Expr sign = shiftRightSigned(value, 63);
    return name_ == "abs" ? (value ^ sign) - sign : countLeadingZeros(as_.code, value ^ sign, bits_) - 1;
  }

  std::optional<Expr> multiply() {
    std::string_view stem = name_;
    const bool isSigned = stripPrefix(stem, "s");
    if (name_ == "umulh" || name_ == "smulh") {
      const Expr a = sourceThenComma(64);
      return multiplyHigh(as_.code, a, source(64), isSigned);
    }
    const bool widens = (isSigned || stripPrefix(stem, "u")) && stripSuffix(stem, "l");
    if (!isOneOf(widens ? stem : name_, {"mul", "mneg", "madd", "msub"})) return std::nullopt;
    const int factorBits = widens ? 32 : bits_;
    const Expr a = extend(sourceThenComma(factorBits), factorBits, isSigned);
    const Expr product = a * extend(source(factorBits), factorBits, isSigned);
    if (stem == "mul" || stem == "mneg") return stem == "mul" ? product : 0 - product;
    as_.comma();
    return stem == "madd" ? source() + product : source() - product;
  }

  std::optional<Expr> withCarry() {
    if (!isOneOf(name_, {"adc", "adcs", "sbc", "sbcs", "ngc", "ngcs"})) return std::nullopt;
    const Expr a = name_.starts_with("ngc") ? 0 : sourceThenComma();
    const Expr b = name_.starts_with("adc") ? source() : ~source();
    return name_.ends_with('s') ? flags_.addWithCarry(a, b, bits_) : a + b + flags_.carry();
  }

  // A count in a register is taken modulo the width.
  Expr shift() {
    const Expr value = sourceThenComma();
    const bool isConstant = in_.peek() == '#' || isDigit(in_.peek());
    const Expr count = isConstant ? Expr(readArmNumber(as_, 0, bits_ - 1)) : source() & (bits_ - 1);
    return armBinary(name_, value, count, bits_).value();
  }

  Expr extractFromPair() {
    const Expr high = sourceThenComma();
    const Expr low = sourceThenComma();
    const int position = readArmNumber(as_, 0, bits_ - 1);
    return low >> position | high << (bits_ - position);
  }

  Expr arithmetic(const Expr& old) {
    if (name_ == "mov") return readExtendedOperand(as_, bits_);
    if (name_ == "mvn") return ~readExtendedOperand(as_, bits_);
    if (name_ == "neg") return 0 - readExtendedOperand(as_, bits_);
    if (name_ == "negs") return setFlags("sub", 0, readExtendedOperand(as_, bits_));
    if (isOneOf(name_, {"movz", "movn", "movk"})) return moveWide(old);
    if (isOneOf(name_, {"ubfx", "sbfx", "bfxil", "ubfiz", "sbfiz", "bfi", "bfc", "ubfm", "sbfm", "bfm"}))
      return bitField(old);
    if (isArmShift(name_)) return shift();
    if (name_ == "extr") return extractFromPair();
    for (const auto family : {&AArch64::unary, &AArch64::multiply, &AArch64::withCarry})
      if (const std::optional<Expr> result = (this->*family)()) return *result;
    const bool setsFlags = isOneOf(name_, {"adds", "subs", "ands", "bics"}) && stripSuffix(name_, "s");
    if (!armBinary(name_, 0, 0, bits_)) as_.unknownInstruction();
    const Expr a = sourceThenComma();
    const Expr b = readExtendedOperand(as_, bits_);
    return setsFlags ? setFlags(name_, a, b) : armBinary(name_, a, b, bits_).value();
  }

  Assembler& as_;
  Scanner& in_;
  Flags flags_;
  std::string_view name_;
  int bits_ = 64;
};

} // namespace

const Dialect kAArch64{"AArch64", Architecture::ArmV8, findAArch64Register,
                       [](Assembler& as) { AArch64(as).translate(); }};

} // namespace txcat::litmus
