#include "litmus/arm_common.hpp"

#include "support/text.hpp"

#include <utility>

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

bool isComparison(std::string_view name) { return isOneOf(name, {"cmp", "cmn", "tst", "teq"}); }
bool isMove(std::string_view name) {
  return isOneOf(name, {"mov", "mvn", "movw", "movt", "uxtb", "uxth", "sxtb", "sxth"});
}
bool isArithmetic(std::string_view name) { return isMove(name) || armBinary(name, 0, 0, 32); }

bool isKnown(std::string_view name) {
  return isOneOf(name, {"b", "cbz", "cbnz"}) || isComparison(name) || memoryForm(name) ||
         isArithmetic(name) || (stripSuffix(name, "s") && isArithmetic(name));
}

class Arm {
public:
  explicit Arm(Assembler& assembler) : as_(assembler), flags_(assembler), name_(assembler.mnemonic()) {}

  void translate() {
    if (name_ == "nop" || translateArmBarrier(as_, Architecture::ArmV7)) return;
    if (name_ == "bx" && as_.in.acceptWord("lr")) return as_.leaveThread();
    if (name_ == "clrex") return as_.code.emit(program::ClearReservation{});
    if (name_.starts_with('v')) as_.unsupported("vector instructions");
    if (name_.starts_with("ldm") || name_.starts_with("stm") ||
        isOneOf(name_, {"ldrd", "strd", "ldrexd", "strexd"}))
      as_.unsupported("mixed-size and multi-register accesses");
    if (isKnown(name_)) return unconditional();
    const std::optional<Expr> condition =
        name_.size() > 2 ? flags_.condition(name_.substr(name_.size() - 2)) : std::nullopt;
    if (condition) name_.remove_suffix(2);
    if (!condition || !isKnown(name_)) as_.unknownInstruction();
    if (name_ == "b") return as_.branch(*condition);
    // As in herd7, predication is no dependency.
    as_.code.ifElse(*condition, [&] { unconditional(); });
  }

private:
  void unconditional() {
    if (name_ == "b") return as_.branch(1);
    if (const std::optional<MemoryForm> form = memoryForm(name_)) return memory(*form);
    const Operand first = as_.firstRegister();
    const Expr old = Assembler::valueOf(first);
    if (name_ == "cbz" || name_ == "cbnz") return as_.branch(name_ == "cbz" ? isZero(old) : differ(old, 0));
    if (isComparison(name_)) {
      name_ = name_ == "cmp" ? "sub" : name_ == "cmn" ? "add" : name_ == "tst" ? "and" : "eor";
      setFlags(old, readFlexibleOperand(as_, 32));
      return;
    }
    const bool setsFlags = !isArithmetic(name_) && stripSuffix(name_, "s");
    if (isMove(name_)) {
      const Expr value = moved(old, readFlexibleOperand(as_, 32));
      return as_.assign(first, setsFlags ? flags_.describe(value, 32) : value);
    }
    Expr a = readFlexibleOperand(as_, 32);
    const Expr b = as_.in.accept(",") ? readFlexibleOperand(as_, 32) : std::exchange(a, old);
    as_.assign(first, setsFlags ? setFlags(a, b) : armBinary(name_, a, b, 32).value());
  }

  [[nodiscard]] Expr moved(const Expr& old, const Expr& value) const {
    if (name_ == "mvn") return ~value;
    if (name_ == "movt") return zeroExtend(old, 16) | value << 16;
    return name_.starts_with("mov") ? value : extend(value, name_.back() == 'b' ? 8 : 16, name_[0] == 's');
  }

  Expr setFlags(const Expr& a, const Expr& b) {
    if (name_ == "add") return flags_.add(a, b, 32);
    if (name_ == "sub") return flags_.subtract(a, b, 32);
    return name_ == "rsb" ? flags_.subtract(b, a, 32)
                          : flags_.describe(armBinary(name_, a, b, 32).value(), 32);
  }

  void memory(const MemoryForm& form) {
    const bool conditional = form.exclusive && !form.isLoad;
    const Operand status = conditional ? as_.firstRegister() : Operand{};
    const Operand data = as_.firstRegister();
    const ArmAddress address = readArmAddress(as_);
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
};

} // namespace

const Dialect kArm{"ARM", Architecture::ArmV7, findArmRegister, [](Assembler& as) { Arm(as).translate(); }};

} // namespace txcat::litmus
