#include "litmus/power.hpp"

#include "litmus/immediates.hpp"
#include "litmus/transactions.hpp"
#include "support/text.hpp"

#include <array>
#include <bit>
#include <fmt/core.h>

namespace txcat::litmus {
namespace {

using program::Access;

std::optional<RegisterName> findPowerRegister(std::string_view name) {
  const std::optional<int> number = numberAfter("r", name, 32);
  if (!number) return std::nullopt;
  return RegisterName{"r" + std::to_string(*number), *number, 64};
}

class Power {
public:
  explicit Power(Assembler& assembler) : as_(assembler), in_(assembler.in), name_(assembler.mnemonic()) {}

  void translate() {
    if (barrier() || translatePowerTransaction(as_) || memory() || branch() || compare() || readsFields())
      return;
    const bool records = stripSuffix(name_, ".");
    if (name_.starts_with('v') || name_.starts_with("lv") || name_.starts_with("stv"))
      as_.unsupported("vector instructions");
    const std::optional<Operand> target = as_.acceptRegister();
    if (!target) as_.unknownInstruction();
    as_.assign(*target, readPowerArithmetic(as_, name_, *target));
    if (records) setField(0, Assembler::valueOf(*target), 0, true);
  }

private:
  Operand bit(int field, std::string_view name) { return powerConditionBit(as_, field, name); }

  void setField(int field, const Expr& a, const Expr& b, bool isSigned) {
    as_.assign(bit(field, "lt"), less(a, b, isSigned));
    as_.assign(bit(field, "gt"), less(b, a, isSigned));
    as_.assign(bit(field, "eq"), equal(a, b));
  }

  /// Sets CR0 as an instruction does that reports only through EQ.
  void setStatus(const Expr& eq) {
    as_.assign(bit(0, "lt"), tie(0, eq));
    as_.assign(bit(0, "gt"), tie(0, eq));
    as_.assign(bit(0, "eq"), eq);
  }

  /// `cr1,` or `1,`; 0 if neither comes next.
  int acceptField() {
    std::optional<int> field = numberAfter("cr", in_.peekWord(), 8);
    if (field)
      in_.word("");
    else if (isDigit(in_.peek()))
      field = readNumberBetween(in_, 0, 7);
    if (field) as_.comma();
    return field.value_or(0);
  }

  Expr source() { return Assembler::valueOf(as_.readRegister()); }

  bool barrier() {
    if (name_ == "nop") return true;
    if (!isOneOf(name_, {"sync", "hwsync", "lwsync", "isync", "eieio"})) return false;
    as_.code.emit(program::Fence{kFence | as_.label(name_ == "hwsync" ? "SYNC" : upperCase(name_))});
    return true;
  }

  Operand readUpdatedBase(Operand data, bool isStore) {
    const std::size_t start = in_.mark();
    const bool isR0 = lowerCase(in_.peekWord()) == "r0" || in_.peek() == '0';
    const Operand base = as_.readRegister();
    if (isR0 || (!isStore && base.index == data.index))
      in_.fail(start,
               "the base that an instruction updates can be neither r0 nor the register that it loads");
    return base;
  }

  bool memory() {
    std::string_view rest = name_;
    const bool isStore = stripPrefix(rest, "st");
    if ((!isStore && !stripPrefix(rest, "l")) || rest.empty()) return false;
    const std::size_t size = std::string_view("bhwd").find(rest.front());
    if (size == std::string_view::npos) return false;
    rest.remove_prefix(1);
    const bool exclusive = rest == (isStore ? "cx." : "arx");
    const bool isSigned = !exclusive && !isStore && stripPrefix(rest, "a");
    if (!exclusive && !isStore && !isSigned && size != 3 && !stripPrefix(rest, "z")) return false;
    const bool indexed = exclusive || stripSuffix(rest, "x");
    if (!exclusive && !rest.empty() && rest != "u") return false;

    const Operand data = as_.firstRegister();
    Expr offset = indexed ? 0 : in_.integer();
    const bool parenthesised = !indexed && in_.accept("(");
    if (!indexed && !parenthesised) as_.comma();
    const std::optional<Operand> updated =
        rest == "u" ? std::optional(readUpdatedBase(data, isStore)) : std::nullopt;
    const Expr start = updated ? Assembler::valueOf(*updated) : readPowerBase(as_);
    if (parenthesised) in_.expect(")");
    if (indexed) {
      as_.comma();
      offset = source();
    }
    if (exclusive && in_.accept(",")) in_.integer();
    const Access access{as_.code.save(start + offset), 1 << size,
                        (isStore ? kWrite : kRead) | (exclusive ? kExclusive : 0)};
    if (!isStore) {
      as_.assign(data, extend(as_.code.load(access, exclusive), access.bytes * 8, isSigned));
      if (exclusive) as_.assign(as_.hidden("reserved"), access.address);
    } else if (exclusive) {
      storeConditional(access, Assembler::valueOf(data));
    } else {
      as_.code.emit(program::Store{access, Assembler::valueOf(data)});
    }
    if (updated) as_.assign(*updated, access.address);
    return true;
  }

  // The status depends on the operands, as in herd7, and by a pick on the write, as in Sarkar et al. (PLDI
  // 2012).
  void storeConditional(const Access& access, const Expr& value) {
    const Expr reserved = Assembler::valueOf(as_.hidden("reserved"));
    const Expr operands = tie(tie(value, access.address), reserved);
    as_.code.storeConditional(
        access, tie(value, reserved), [&](const Expr& write) { setStatus(pick(tie(1, operands), write)); },
        [&] { setStatus(tie(0, operands)); });
  }

  bool branch() {
    if (name_ == "b" || name_ == "blr") {
      name_ == "b" ? as_.branch(1) : as_.leaveThread();
      return true;
    }
    if (!isOneOf(name_, {"beq", "bne", "blt", "bge", "bnl", "bgt", "ble", "bng"})) return false;
    (void)(in_.accept("-") || in_.accept("+"));
    const std::string_view tested = isOneOf(name_, {"beq", "bne"})          ? "eq"
                                    : isOneOf(name_, {"blt", "bge", "bnl"}) ? "lt"
                                                                            : "gt";
    const Expr isSet = Assembler::valueOf(bit(acceptField(), tested));
    as_.branch(name_.substr(1) == tested ? isSet : isZero(isSet));
    return true;
  }

  Expr comparedConstant(int bits, bool isSigned) {
    const std::size_t start = in_.mark();
    Expr constant = isSigned ? in_.integer() : readPowerUnsigned(as_);
    requireFit(in_, start, constant.number(), bits);
    return constant;
  }

  /// A comparison's first operand is a field, and not a register's number, if there are three.
  [[nodiscard]] bool startsWithField() const {
    Scanner ahead = in_;
    if (!ahead.acceptInteger() || !ahead.accept(",")) return true;
    if (!ahead.acceptInteger()) return true;
    return ahead.accept(",");
  }

  bool compare() {
    std::string_view rest = name_;
    if (!stripPrefix(rest, "cmp")) return false;
    const bool isSigned = !stripPrefix(rest, "l");
    const bool immediate = stripSuffix(rest, "i");
    if (rest != "w" && rest != "d") return false;
    const int field = startsWithField() ? acceptField() : 0;
    const Expr a = Assembler::valueOf(as_.firstRegister());
    const int bits = rest == "w" ? 32 : 64;
    const Expr b = immediate ? comparedConstant(bits, isSigned) : source();
    setField(field, extend(a, bits, isSigned), extend(b, bits, isSigned), isSigned);
    return true;
  }

  /// Bit `number` of the condition register. No supported instruction sets a field's fourth bit, SO.
  Expr conditionBit(int number) {
    constexpr std::array<std::string_view, 3> kNames{"lt", "gt", "eq"};
    const auto inField = static_cast<std::size_t>(number % 4);
    return inField < kNames.size() ? Assembler::valueOf(bit(number / 4, kNames.at(inField))) : 0;
  }

  bool readsFields() {
    if (name_ == "mfcr" || name_ == "mfocrf") {
      const Operand target = name_ == "mfcr" ? as_.readRegister() : as_.firstRegister();
      const std::size_t start = in_.mark();
      const auto fields = static_cast<unsigned>(name_ == "mfcr" ? 0xFF : readNumberBetween(in_, 1, 128));
      if (name_ == "mfocrf" && !std::has_single_bit(fields))
        in_.fail(start, "this mask must have just one bit set");
      Expr whole = 0;
      for (int number = 0; number < 32; ++number)
        whole = whole << 1 | ((fields << number / 4 & 0x80U) != 0 ? conditionBit(number) : 0);
      as_.assign(target, whole);
    } else if (isOneOf(name_, {"isel", "isellt", "iselgt", "iseleq"})) {
      const Operand target = as_.firstRegister();
      const Expr whenSet = readPowerBase(as_);
      as_.comma();
      const Expr whenClear = source();
      if (name_ == "isel") as_.comma();
      const Expr isSet = name_ == "isel" ? conditionBit(readNumberBetween(in_, 0, 31))
                                         : Assembler::valueOf(bit(0, name_.substr(4)));
      as_.assign(target, select(isSet, whenSet, whenClear));
    } else {
      return false;
    }
    return true;
  }

  Assembler& as_;
  Scanner& in_;
  std::string_view name_;
};

} // namespace

Operand powerConditionBit(Assembler& as, int field, std::string_view name) {
  return as.hidden(fmt::format("cr{}.{}", field, name));
}

Expr readPowerBase(Assembler& as) {
  if (as.in.acceptWord("r0") || as.in.accept("0")) return 0;
  return Assembler::valueOf(as.readRegister());
}

Expr readPowerUnsigned(Assembler& as) {
  if (as.in.peek() == '-') as.in.fail(as.in.mark(), "this instruction's constant is unsigned");
  return as.in.integer();
}

const Dialect kPower{"PPC", Architecture::Power, findPowerRegister,
                     [](Assembler& as) { Power(as).translate(); }};

} // namespace txcat::litmus
