#include "litmus/arm_operands.hpp"
#include "litmus/bit_arithmetic.hpp"
#include "support/text.hpp"

namespace txcat::litmus {
namespace {

using program::Access;

std::optional<RegisterName> findArmRegister(std::string_view written) {
  if (const std::optional<int> number = numberAfter("r", written, 13))
    return RegisterName{"R" + std::to_string(*number), *number, 32};
  const std::string name = upperCase(written);
  if (name == "SP" || name == "LR") return RegisterName{name, name == "SP" ? 13 : 14, 32};
  if (name == "FP" || name == "IP") return findArmRegister(name == "FP" ? "r11" : "r12");
  return std::nullopt;
}

struct MemoryForm {
  bool isLoad = false;
  bool exclusive = false;
  bool ordered = false;
  bool isSigned = false;
  int bytes = 4;
};

std::optional<MemoryForm> memoryForm(std::string_view name) {
  MemoryForm form;
  form.isLoad = name.starts_with("ld");
  form.ordered = stripPrefix(name, "lda") || stripPrefix(name, "stl");
  if (!form.ordered && !stripPrefix(name, "ldr") && !stripPrefix(name, "str")) return std::nullopt;
  form.exclusive = stripPrefix(name, "ex");
  form.bytes = stripSuffix(name, "b") ? 1 : stripSuffix(name, "h") ? 2 : 4;
  form.isSigned = form.isLoad && form.bytes < 4 && stripPrefix(name, "s");
  return name.empty() ? std::optional(form) : std::nullopt;
}

/// Thumb's IT, ITT, ITE and so on.
bool isIfThen(std::string_view name) {
  return stripPrefix(name, "it") && name.size() <= 3 &&
         name.find_first_not_of("te") == std::string_view::npos;
}

class Arm {
public:
  explicit Arm(Assembler& assembler) : as_(assembler), flags_(assembler), name_(assembler.mnemonic()) {}

  void translate() {
    if (name_ == "nop" || translateArmBarrier(as_, Architecture::ArmV7)) return;
    if (isIfThen(name_)) return skipIfThen();
    if (name_ == "bx" && as_.in.acceptWord("lr")) return as_.leaveThread();
    if (name_ == "clrex") return as_.code.emit(program::ClearReservation{});
    if (name_.starts_with('v')) as_.unsupported("vector instructions");
    if (name_.starts_with("ldm") || name_.starts_with("stm") ||
        isOneOf(name_, {"ldrd", "strd", "ldrexd", "strexd"}))
      as_.unsupported("mixed-size and multi-register accesses");
    if (const std::optional<Family> family = findFamily()) return (this->**family)();
    const std::optional<Expr> condition =
        name_.size() > 2 ? flags_.condition(name_.substr(name_.size() - 2)) : std::nullopt;
    if (condition) name_.remove_suffix(2);
    const std::optional<Family> family = condition ? findFamily() : std::nullopt;
    if (!condition || !family) as_.unknownInstruction();
    if (name_ == "b") return as_.branch(*condition);
    // As in herd7, predication is no dependency.
    as_.code.ifElse(*condition, [&] { (this->**family)(); });
  }

private:
  using Family = void (Arm::*)();

  /// The family of an instruction that sets the flags if its mnemonic ends in S.
  static std::optional<Family> familyWithFlags(std::string_view name) {
    if (name == "mov" || name == "mvn") return &Arm::move;
    if (isArmShift(name) || name == "rrx") return &Arm::shift;
    if (isOneOf(name, {"add", "sub", "rsb", "adc", "sbc", "rsc", "and", "orr", "eor", "bic", "orn", "mul"}))
      return &Arm::binary;
    if (name == "mla") return &Arm::multiplyAndAdd;
    if (name == "umull" || name == "smull") return &Arm::multiplyLong;
    return std::nullopt;
  }

  /// Takes an S off the name.
  std::optional<Family> findFamily() {
    if (memoryForm(name_)) return &Arm::memory;
    if (isOneOf(name_, {"b", "cbz", "cbnz"})) return &Arm::branch;
    if (isOneOf(name_, {"cmp", "cmn", "tst", "teq"})) return &Arm::compare;
    if (name_ == "movw" || name_ == "movt") return &Arm::moveHalf;
    if (name_ == "udiv" || name_ == "sdiv") return &Arm::binary;
    if (name_ == "mls") return &Arm::multiplyAndAdd;
    if (isOneOf(name_, {"uxtb", "uxth", "sxtb", "sxth"})) return &Arm::extendPart;
    if (isOneOf(name_, {"clz", "rbit", "rev", "rev16"})) return &Arm::unary;
    if (isOneOf(name_, {"ubfx", "sbfx", "bfi", "bfc"})) return &Arm::bitField;
    if (const std::optional<Family> family = familyWithFlags(name_)) return family;
    std::string_view plain = name_;
    const std::optional<Family> family = stripSuffix(plain, "s") ? familyWithFlags(plain) : std::nullopt;
    if (family) {
      name_ = plain;
      setsFlags_ = true;
    }
    return family;
  }

  /// The instructions of the block repeat their conditions, so IT itself adds nothing.
  void skipIfThen() {
    if (!isArmCondition(lowerCase(as_.in.peekWord()))) as_.in.failExpecting("a condition, such as EQ");
    as_.in.word("");
  }

  Expr source() { return Assembler::valueOf(as_.readRegister()); }
  Expr sourceThenComma() { return Assembler::valueOf(as_.firstRegister()); }

  /// The first of two sources, which may be left out if it is also the destination.
  Expr firstSourceOr(Operand target) {
    const std::size_t start = as_.in.mark();
    if (const std::optional<Operand> named = as_.acceptRegister(); named && as_.in.accept(",")) {
      const std::string next = lowerCase(as_.in.peekWord());
      if (!isArmShift(next) && next != "rrx") return Assembler::valueOf(*named);
    }
    as_.in.moveTo(start);
    return Assembler::valueOf(target);
  }

  void branch() {
    if (name_ == "b") return as_.branch(1);
    const Expr tested = sourceThenComma();
    as_.branch(name_ == "cbz" ? isZero(tested) : differ(tested, 0));
  }

  /// With S, N and Z describe the result, and C comes from the shifter.
  Expr logical(const Expr& result, const ShiftedOperand& operand) {
    if (!setsFlags_) return result;
    Expr saved = flags_.describe(result, 32);
    const bool isConstant = operand.value.op() == program::Operator::Constant;
    if (const std::optional<Expr> carry =
            isConstant ? carryOfConstant(name_, operand.value.number()) : operand.carry)
      flags_.setCarry(*carry);
    return saved;
  }

  Expr withCarry(const Expr& a, const Expr& b) {
    return setsFlags_ ? flags_.addWithCarry(a, b, 32) : a + b + flags_.carry();
  }

  Expr compute(const Expr& a, const ShiftedOperand& operand) {
    // RRX reads the carry, which the instruction may be about to set.
    const Expr b = setsFlags_ && operand.carry ? as_.code.save(operand.value) : operand.value;
    if (name_ == "adc") return withCarry(a, b);
    if (name_ == "sbc") return withCarry(a, ~b);
    if (name_ == "rsc") return withCarry(~a, b);
    if (setsFlags_ && name_ == "add") return flags_.add(a, b, 32);
    if (setsFlags_ && name_ == "sub") return flags_.subtract(a, b, 32);
    if (setsFlags_ && name_ == "rsb") return flags_.subtract(b, a, 32);
    return logical(armBinary(name_, a, b, 32).value(), operand);
  }

  void binary() {
    const Operand target = as_.firstRegister();
    const Expr a = firstSourceOr(target);
    as_.assign(target, compute(a, readShiftedOperand(as_)));
  }

  void compare() {
    static const std::map<std::string_view, std::string_view> kOperations{
        {"cmp", "sub"}, {"cmn", "add"}, {"tst", "and"}, {"teq", "eor"}};
    name_ = kOperations.at(name_);
    setsFlags_ = true;
    const Expr a = sourceThenComma();
    compute(a, readShiftedOperand(as_));
  }

  void move() {
    const Operand target = as_.firstRegister();
    const ShiftedOperand operand = readShiftedOperand(as_);
    as_.assign(target, logical(name_ == "mvn" ? ~operand.value : operand.value, operand));
  }

  void shift() {
    const Operand target = as_.firstRegister();
    const ShiftedOperand shifted = readShift(as_, name_, name_ == "rrx" ? source() : firstSourceOr(target));
    as_.assign(target, logical(shifted.value, shifted));
  }

  void moveHalf() {
    const Operand target = as_.firstRegister();
    const Expr half = readArmNumber(as_, 0, 0xFFFF);
    as_.assign(target, name_ == "movw" ? half : insertField(Assembler::valueOf(target), half, 16, 16));
  }

  void extendPart() {
    const Operand target = as_.firstRegister();
    const int bits = name_.ends_with('b') ? 8 : 16;
    as_.assign(target, extend(readShiftedOperand(as_).value, bits, name_.starts_with('s')));
  }

  void unary() {
    const Operand target = as_.firstRegister();
    if (name_ == "clz") return as_.assign(target, countLeadingZeros(as_.code, source(), 32));
    as_.assign(target, reverseUnits(as_.code, source(), name_ == "rbit" ? 1 : 8, name_ == "rev16" ? 16 : 32));
  }

  void bitField() {
    const Operand target = as_.firstRegister();
    const Expr value = name_ == "bfc" ? 0 : sourceThenComma();
    const BitField field = readBitField(as_, 32);
    as_.assign(target, name_.ends_with('x')
                           ? extend(value >> field.position, field.width, name_ == "sbfx")
                           : insertField(Assembler::valueOf(target), value, field.position, field.width));
  }

  void multiplyAndAdd() {
    const Operand target = as_.firstRegister();
    const Expr a = sourceThenComma();
    const Expr product = a * sourceThenComma();
    const Expr result = name_ == "mla" ? source() + product : source() - product;
    as_.assign(target, setsFlags_ ? flags_.describe(result, 32) : result);
  }

  void multiplyLong() {
    const Operand low = as_.firstRegister();
    const Operand high = as_.firstRegister();
    rejectSameDestination(as_, low, high);
    const bool isSigned = name_ == "smull";
    const Expr a = extend(sourceThenComma(), 32, isSigned);
    const Expr product = a * extend(source(), 32, isSigned);
    const Expr saved = setsFlags_ ? flags_.describe(product, 64) : as_.code.save(product);
    as_.assign(low, saved);
    as_.assign(high, saved >> 32);
  }

  Expr readOffset() {
    const std::size_t start = as_.in.mark();
    if (as_.in.accept("-") && !isDigit(as_.in.peek())) return 0 - readShiftedOperand(as_).value;
    as_.in.moveTo(start);
    as_.in.accept("+");
    return readShiftedOperand(as_).value;
  }

  void memory() {
    const MemoryForm form = memoryForm(name_).value();
    const bool conditional = form.exclusive && !form.isLoad;
    const Operand status = conditional ? as_.firstRegister() : Operand{};
    const Operand data = as_.firstRegister();
    const ArmAddress address = readArmAddress(as_, 32, [&] { return readOffset(); });
    if (form.exclusive || form.ordered) rejectWriteBack(as_, address);
    rejectWriteBackTo(as_, address, data);
    const Labels ordering = form.ordered ? as_.label(form.isLoad ? "A" : "L") : 0;
    const Access access{address.address, form.bytes,
                        (form.isLoad ? kRead : kWrite) | ordering |
                            (form.exclusive || form.ordered ? kExclusive : 0)};
    if (form.isLoad) {
      as_.assign(data, extend(as_.code.load(access, form.exclusive), form.bytes * 8, form.isSigned));
      if (form.exclusive) as_.assign(as_.hidden("reserved"), access.address);
    } else if (conditional) {
      const Expr value = tie(Assembler::valueOf(data), Assembler::valueOf(as_.hidden("reserved")));
      const Expr operands = tie(value, access.address);
      as_.code.storeConditional(
          access, value, [&](const Expr&) { as_.assign(status, tie(0, operands)); },
          [&] { as_.assign(status, tie(1, operands)); });
    } else {
      as_.code.emit(program::Store{access, Assembler::valueOf(data)});
    }
    writeBack(as_, address);
  }

  Assembler& as_;
  Flags flags_;
  std::string_view name_;
  bool setsFlags_ = false;
};

} // namespace

const Dialect kArm{"ARM", Architecture::ArmV7, findArmRegister, [](Assembler& as) { Arm(as).translate(); }};

} // namespace txcat::litmus
