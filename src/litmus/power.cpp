#include "litmus/power.hpp"

#include "litmus/transactions.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::litmus {
namespace {

using program::Access;
using program::Operator;
using program::Word;

std::optional<RegisterName> findPowerRegister(std::string_view name) {
  const std::optional<int> number = numberAfter("r", name, 32);
  if (!number) return std::nullopt;
  return RegisterName{"r" + std::to_string(*number), *number, 64};
}

class Power {
public:
  explicit Power(Assembler& assembler) : as_(assembler), in_(assembler.in), name_(assembler.mnemonic()) {}

  void translate() {
    if (barrier() || translatePowerTransaction(as_) || memory() || branch() || compare()) return;
    const bool records = stripSuffix(name_, ".");
    if (name_.starts_with('v') || name_.starts_with("lv") || name_.starts_with("stv"))
      as_.unsupported("vector instructions");
    const std::optional<Operand> target = as_.acceptRegister();
    if (!target || !in_.accept(",")) as_.unknownInstruction();
    const Expr result = as_.code.save(arithmetic(*target));
    as_.assign(*target, result);
    if (records) setField(0, result, 0, true);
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

  int acceptField() {
    const std::optional<int> field = numberAfter("cr", in_.peekWord(), 8);
    if (!field) return 0;
    in_.word("");
    as_.comma();
    return *field;
  }

  Expr source() { return Assembler::valueOf(as_.readRegister()); }

  /// As a base, r0 means zero.
  Expr base() {
    if (in_.acceptWord("r0") || in_.accept("0")) return 0;
    return source();
  }

  bool barrier() {
    if (name_ == "nop") return true;
    if (!isOneOf(name_, {"sync", "hwsync", "lwsync", "isync", "eieio"})) return false;
    as_.code.emit(program::Fence{kFence | as_.label(name_ == "hwsync" ? "SYNC" : upperCase(name_))});
    return true;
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
    const std::optional<Operand> updated = rest == "u" ? std::optional(as_.readRegister()) : std::nullopt;
    const Expr start = updated ? Assembler::valueOf(*updated) : base();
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

  bool compare() {
    std::string_view rest = name_;
    if (!stripPrefix(rest, "cmp")) return false;
    const bool isSigned = !stripPrefix(rest, "l");
    const bool immediate = stripSuffix(rest, "i");
    if (rest != "w" && rest != "d") return false;
    const int field = acceptField();
    const Expr a = Assembler::valueOf(as_.firstRegister());
    const Expr b = immediate ? in_.integer() : source();
    const int bits = rest == "w" ? 32 : 64;
    setField(field, extend(a, bits, isSigned), extend(b, bits, isSigned), isSigned);
    return true;
  }

  Word nextNumber(Word limit) {
    as_.comma();
    const Word number = in_.integer();
    if (number < 0 || number >= limit) as_.fail(fmt::format("an operand must be from 0 to {}", limit - 1));
    return number;
  }

  /// Bits `first` to `last` of a doubleword, which Power counts from the top, wrapping round.
  static Word mask(Word first, Word last) {
    const std::uint64_t from = ~std::uint64_t{0} >> first;
    const std::uint64_t upTo = ~std::uint64_t{0} << (63 - last);
    return static_cast<Word>(first <= last ? from & upTo : from | upTo);
  }

  Expr rotateWord(Operand target, const Expr& value) {
    const Word amount = nextNumber(32);
    const Word first = nextNumber(32);
    const Word kept = mask(first + 32, nextNumber(32) + 32);
    const Expr rotated = rotateRight(value, 32 - amount, 32);
    const Expr masked = (rotated | rotated << 32) & kept;
    return name_ == "rlwinm" ? masked : masked | (Assembler::valueOf(target) & ~kept);
  }

  Expr arithmetic(Operand target) {
    if (name_ == "li") return as_.constant();
    if (name_ == "lis") return signExtend(Expr(in_.integer()) << 16, 32);
    Expr a = isOneOf(name_, {"addi", "addis", "subi"}) ? base() : source();
    if (name_ == "mr") return a;
    if (name_ == "neg") return 0 - a;
    if (name_ == "not") return ~a;
    if (isOneOf(name_, {"extsb", "extsh", "extsw"}))
      return signExtend(a, name_ == "extsb" ? 8 : name_ == "extsh" ? 16 : 32);
    if (name_ == "rlwinm" || name_ == "rlwimi") return rotateWord(target, a);
    if (name_ == "clrldi") return a & mask(nextNumber(64), 63);
    if (name_ == "clrlwi") return a & mask(nextNumber(32) + 32, 63);
    if (name_ == "rldicl" || name_ == "rldicr") {
      const Expr rotated = rotateRight(a, 64 - nextNumber(64), 64);
      return rotated & (name_ == "rldicl" ? mask(nextNumber(64), 63) : mask(0, nextNumber(64)));
    }
    if (!in_.accept(",")) as_.unknownInstruction();
    if (stripSuffix(name_, "is")) return binary(a, extend(Expr(in_.integer()) << 16, 32, name_ == "add"));
    return binary(a, stripSuffix(name_, "i") ? in_.integer() : source());
  }

  [[nodiscard]] Expr binary(const Expr& a, const Expr& b) const {
    if (name_ == "add") return a + b;
    if (name_ == "sub") return a - b;
    if (name_ == "subf") return b - a;
    if (name_ == "and") return a & b;
    if (name_ == "or") return a | b;
    if (name_ == "xor") return a ^ b;
    if (name_ == "andc") return a & ~b;
    if (name_ == "orc") return a | ~b;
    if (name_ == "nand") return ~(a & b);
    if (name_ == "nor") return ~(a | b);
    if (name_ == "eqv") return ~(a ^ b);
    if (name_ == "mull" || name_ == "mulld") return a * b;
    if (name_ == "mullw") return signExtend(a, 32) * signExtend(b, 32);
    std::string_view rest = name_;
    const bool isSigned = !stripSuffix(rest, "u");
    const int bits = stripSuffix(rest, "w") ? 32 : stripSuffix(rest, "d") ? 64 : 0;
    const Expr count = b & (2 * bits - 1);
    if (bits != 0 && rest == "div")
      return {isSigned ? Operator::DivideSigned : Operator::DivideUnsigned, extend(a, bits, isSigned),
              extend(b, bits, isSigned)};
    if (bits != 0 && rest == "sl") return zeroExtend(a << count, bits);
    if (bits != 0 && rest == "sr") return zeroExtend(a, bits) >> count;
    if (bits != 0 && rest == "sra") return shiftRightSigned(signExtend(a, bits), count);
    as_.unknownInstruction();
  }

  Assembler& as_;
  Scanner& in_;
  std::string_view name_;
};

} // namespace

Operand powerConditionBit(Assembler& as, int field, std::string_view name) {
  return as.hidden(fmt::format("cr{}.{}", field, name));
}

const Dialect kPower{"PPC", Architecture::Power, findPowerRegister,
                     [](Assembler& as) { Power(as).translate(); }};

} // namespace txcat::litmus
