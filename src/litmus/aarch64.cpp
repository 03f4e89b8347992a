#include "litmus/aarch64.hpp"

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

  Expr source() { return Assembler::valueOf(as_.readRegister()); }
  Expr firstSource() { return Assembler::valueOf(as_.firstRegister()); }

  Word immediate(Word limit) {
    in_.accept("#");
    const Word value = in_.integer();
    if (value < 0 || value >= limit) as_.fail("an operand must be from 0 to " + std::to_string(limit - 1));
    return value;
  }

  Expr readCondition() {
    const std::optional<Expr> condition = flags_.condition(lowerCase(in_.peekWord()));
    if (!condition) in_.failExpecting("a condition, such as EQ");
    in_.word("");
    return *condition;
  }

  bool branch() {
    std::string_view rest = name_;
    if (isOneOf(name_, {"cbz", "cbnz", "tbz", "tbnz"})) {
      Expr tested = firstSource();
      if (name_[0] == 't') {
        tested = tested >> immediate(64) & 1;
        as_.comma();
      }
      as_.branch(name_.size() == 3 ? isZero(tested) : differ(tested, 0));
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
    const Expr b = readFlexibleOperand(as_, bits_);
    const std::string_view operation = name_ == "tst" ? "and" : name_.ends_with('n') ? "add" : "sub";
    if (!name_.starts_with("cc")) {
      setFlags(operation, a, b);
      return true;
    }
    as_.comma();
    const Word otherwise = immediate(16);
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
    const Expr a = isSet ? 0 : firstSource();
    const Expr b = isAlias ? a : firstSource();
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
    const Word value = immediate(0x10000);
    Word shift = 0;
    if (in_.accept(",")) {
      if (!in_.acceptWord("lsl")) in_.failExpecting("LSL");
      shift = immediate(bits_);
    }
    const Expr placed = Expr(value) << shift;
    return name_ == "movz" ? placed : name_ == "movn" ? ~placed : (old & ~(Expr(0xFFFF) << shift)) | placed;
  }

  Expr bitField(const Expr& value) {
    const Word first = immediate(bits_);
    as_.comma();
    const Word second = immediate(bits_ + 1);
    const bool isSigned = name_[0] == 's';
    const auto low = [&](const Expr& field, Word width) {
      return width == 0 ? Expr(0) : extend(field, static_cast<int>(width), isSigned);
    };
    if (name_.ends_with("bfx")) return low(value >> first, second);
    if (name_.ends_with("bfiz")) return low(value, second) << first;
    return second >= first ? low(value >> first, second - first + 1)
                           : low(value, second + 1) << (bits_ - first);
  }

  /// Swaps the halves of each group, from the smallest unit up to the size of the container.
  Expr reversed(Expr value) {
    const int container = name_ == "rev16" ? 16 : name_ == "rev32" ? 32 : bits_;
    for (int half = name_ == "rbit" ? 1 : 8; half < container; half *= 2) {
      const auto lowHalves = static_cast<Word>(~std::uint64_t{0} / ((std::uint64_t{1} << half) + 1));
      value = as_.code.save((value & lowHalves) << half | (value >> half & lowHalves));
    }
    return value;
  }

  std::optional<Expr> multiply() {
    std::string_view stem = name_;
    const bool isSigned = stripPrefix(stem, "s");
    const bool widens = (isSigned || stripPrefix(stem, "u")) && stripSuffix(stem, "l");
    if (!isOneOf(widens ? stem : name_, {"mul", "mneg", "madd", "msub"})) return std::nullopt;
    const Expr a = extend(firstSource(), widens ? 32 : 64, isSigned);
    const Expr product = a * extend(source(), widens ? 32 : 64, isSigned);
    if (stem == "mul" || stem == "mneg") return stem == "mul" ? product : 0 - product;
    as_.comma();
    return stem == "madd" ? source() + product : source() - product;
  }

  Expr arithmetic(const Expr& old) {
    if (name_ == "mov") return readFlexibleOperand(as_, bits_);
    if (name_ == "mvn") return ~readFlexibleOperand(as_, bits_);
    if (name_ == "neg") return 0 - readFlexibleOperand(as_, bits_);
    if (name_ == "negs") return setFlags("sub", 0, readFlexibleOperand(as_, bits_));
    if (isOneOf(name_, {"movz", "movn", "movk"})) return moveWide(old);
    if (isOneOf(name_, {"sxtb", "sxth", "sxtw", "uxtb", "uxth", "uxtw"}))
      return extend(source(), 8 << std::string_view("bhw").find(name_.back()), name_[0] == 's');
    if (isOneOf(name_, {"ubfx", "sbfx", "ubfiz", "sbfiz", "ubfm", "sbfm"})) return bitField(firstSource());
    if (isOneOf(name_, {"rbit", "rev", "rev16", "rev32", "rev64"})) return reversed(source());
    if (name_ == "abs") {
      const Expr value = signExtend(source(), bits_);
      return program::select(less(value, 0, true), 0 - value, value);
    }
    if (const std::optional<Expr> product = multiply()) return *product;
    const bool setsFlags = isOneOf(name_, {"adds", "subs", "ands", "bics"}) && stripSuffix(name_, "s");
    if (!armBinary(name_, 0, 0, bits_)) as_.unknownInstruction();
    const Expr a = firstSource();
    Expr b = readFlexibleOperand(as_, bits_);
    if (isOneOf(name_, {"lsl", "lsr", "asr"})) b = b & (bits_ - 1);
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
