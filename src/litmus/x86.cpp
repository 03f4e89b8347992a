// X86 tests are in Intel syntax, and X86_64 tests in AT&T syntax.
#include "litmus/flags.hpp"
#include "litmus/transactions.hpp"

#include "support/text.hpp"

#include <array>

namespace txcat::litmus {
namespace {

using program::Access;

std::optional<RegisterName> findWideRegister(std::string_view written) {
  constexpr std::array<std::string_view, 8> kCores{"ax", "bx", "cx", "dx", "si", "di", "bp", "sp"};
  const std::string name = lowerCase(written);
  for (int i = 0; i < 8; ++i) {
    const std::string core(kCores.at(static_cast<std::size_t>(i)));
    const std::string lowByte = (i < 4 ? core.substr(0, 1) : core) + "l";
    const int bits = name == "r" + core   ? 64
                     : name == "e" + core ? 32
                     : name == core       ? 16
                     : name == lowByte    ? 8
                                          : 0;
    if (bits != 0) return RegisterName{"r" + core, i, bits};
  }
  std::string_view numbered = name;
  const int bits = stripSuffix(numbered, "d")   ? 32
                   : stripSuffix(numbered, "w") ? 16
                   : stripSuffix(numbered, "b") ? 8
                                                : 64;
  if (const std::optional<int> number = numberAfter("r", numbered, 16); number >= 8)
    return RegisterName{std::string(numbered), *number, bits};
  if (name == "rip" || name == "cs") return RegisterName{name, name == "rip" ? 16 : 17, 64};
  return std::nullopt;
}

std::optional<RegisterName> findNarrowRegister(std::string_view written) {
  std::optional<RegisterName> name = findWideRegister(written);
  if (!name || name->bits != 32 || name->order >= 8) return std::nullopt;
  name->canonical = upperCase(written);
  return name;
}

/// A register, a memory operand or a constant.
struct X86Place {
  std::optional<Operand> reg;
  bool inMemory = false;
  Expr value; ///< The address, or the constant.
};

class X86 {
public:
  X86(Assembler& assembler, bool att)
      : as_(assembler), in_(assembler.in), flags_(assembler), att_(att), name_(assembler.mnemonic()) {}

  void translate() {
    if (name_ == "lock") {
      in_.accept(";");
      as_.readMnemonic();
      name_ = as_.mnemonic();
      locked_ = true;
    }
    if (!translateX86Transaction(as_) && !translateWithoutOperands()) translateWithOperands();
    if (locked_ && !usedLock_) as_.fail("LOCK needs an instruction that reads and writes memory");
  }

private:
  bool translateWithoutOperands() {
    if (isOneOf(name_, {"mfence", "sfence", "lfence"})) {
      as_.code.emit(program::Fence{kFence | as_.label(upperCase(name_))});
    } else if (name_.starts_with("nop") || isOneOf(name_, {"pause", "endbr64", "endbr32"})) {
      in_.until("|;");
    } else if (name_ == "ret" || name_ == "retq") {
      as_.leaveThread();
    } else if (name_ == "jmp") {
      as_.branch(1);
    } else if (const std::optional<Expr> taken = conditionAfter("j")) {
      as_.branch(*taken);
    } else {
      return false;
    }
    return true;
  }

  [[nodiscard]] std::optional<Expr> conditionAfter(std::string_view prefix) const {
    static const std::map<std::string_view, std::string_view> kAsOnArm{
        {"e", "eq"}, {"z", "eq"}, {"l", "lt"},  {"le", "le"}, {"g", "gt"}, {"ge", "ge"}, {"b", "lo"},
        {"c", "lo"}, {"a", "hi"}, {"be", "ls"}, {"ae", "hs"}, {"s", "mi"}, {"o", "vs"}};
    std::string_view code = name_;
    if (!stripPrefix(code, prefix)) return std::nullopt;
    const bool negated = stripPrefix(code, "n");
    const auto found = kAsOnArm.find(code);
    if (found == kAsOnArm.end()) return std::nullopt;
    const Expr holds = flags_.condition(found->second).value();
    return negated ? isZero(holds) : holds;
  }

  Expr addressTerm() {
    const std::optional<Operand> base = as_.acceptRegister();
    if (!base) return as_.constant();
    const Expr value = Assembler::valueOf(*base);
    return in_.accept("*") ? value * in_.integer() : value;
  }

  Expr attAddress(const Expr& displacement) {
    Expr address = displacement;
    if (in_.peek() != ',') address = address + addressTerm();
    if (in_.accept(",")) {
      const Expr index = Assembler::valueOf(as_.readRegister());
      address = address + index * (in_.accept(",") ? in_.integer() : 1);
    }
    in_.expect(")");
    return address;
  }

  X86Place readPlace() {
    const std::size_t start = in_.mark();
    in_.accept("%");
    const std::string word = lowerCase(in_.peekWord());
    in_.moveTo(start);
    if (word.size() > 3 && word.substr(1, 2) == "mm") in_.unsupported(start, "vector instructions");
    if (isOneOf(word, {"ah", "bh", "ch", "dh"}) && in_.peek() == '%')
      in_.unsupported(start, "the high-byte registers");
    if (const std::optional<Operand> reg = as_.acceptRegister()) return {reg, false, 0};
    if (in_.accept("[")) {
      Expr address = addressTerm();
      while (in_.accept("+") || in_.peek() == '-') address = address + addressTerm();
      in_.expect("]");
      return {std::nullopt, true, address};
    }
    if (att_ && in_.accept("(")) return {std::nullopt, true, attAddress(0)};
    if (in_.accept("$")) return {std::nullopt, false, as_.constant()};
    const std::optional<program::Word> number = in_.acceptInteger();
    if (!number)
      in_.failExpecting(att_ ? "a register, $constant or (location)"
                             : "a register, a constant or [location]");
    if (att_ && in_.accept("(")) return {std::nullopt, true, attAddress(*number)};
    return {std::nullopt, false, *number};
  }

  [[nodiscard]] Access access(const X86Place& place, Labels labels) const {
    return {place.value, bits_ / 8, labels};
  }

  Expr read(const X86Place& place) {
    if (place.inMemory) return as_.code.load(access(place, kRead));
    return place.reg ? Assembler::valueOf(*place.reg) : place.value;
  }

  void write(const X86Place& place, const Expr& value, Labels labels = 0) {
    if (place.inMemory) return as_.code.emit(program::Store{access(place, kWrite | labels), value});
    if (!place.reg) as_.fail("the destination must be a register or memory");
    if (place.reg->bits >= 32) return as_.assign(*place.reg, value);
    // Writing 8 or 16 bits keeps the rest of the register.
    const Operand whole{place.reg->index, 64};
    as_.assign(whole, Assembler::valueOf(whole) >> place.reg->bits << place.reg->bits |
                          zeroExtend(value, place.reg->bits));
  }

  /// Replaces the content of `place`, atomically if the instruction is locked. Returns the old content.
  Expr modify(const X86Place& place, const std::function<Expr(const Expr&)>& newValue) {
    if (locked_ && place.inMemory) {
      usedLock_ = true;
      return as_.code.update(access(place, kRead | kExclusive), kWrite | kExclusive, newValue);
    }
    Expr old = as_.code.save(read(place));
    write(place, newValue(old));
    return old;
  }

  [[nodiscard]] static bool isKnown(std::string_view name) {
    return isOneOf(name,
                   {"mov", "movnti", "lea", "add", "sub", "and", "or",  "xor",  "cmp",  "test", "inc",
                    "dec", "neg",    "not", "shl", "sal", "shr", "sar", "imul", "xchg", "xadd", "cmpxchg"});
  }

  /// Takes the operand size off the mnemonic; 0 if it has none.
  int stripSize() {
    const std::size_t size = std::string_view("bwlq").find(name_.back());
    if (isKnown(name_) || size == std::string_view::npos || conditionAfter("set") || conditionAfter("cmov"))
      return 0;
    name_.remove_suffix(1);
    return 8 << size;
  }

  void translateWithOperands() {
    if (name_.starts_with("clflush") || name_ == "clwb") as_.unsupported("cache maintenance");
    if (name_.starts_with('v') || name_.starts_with("movdq") || name_.starts_with("movntdq") ||
        name_ == "movd")
      as_.unsupported("vector instructions");
    bits_ = stripSize();
    const std::optional<Expr> setIf = conditionAfter("set");
    const std::optional<Expr> moveIf = conditionAfter("cmov");
    const bool extends =
        name_.size() == 5 && (name_.starts_with("movz") || name_.starts_with("movs")) && bits_ != 0;
    if (!isKnown(name_) && !setIf && !moveIf && !extends) as_.unknownInstruction();

    X86Place target = readPlace();
    X86Place source{std::nullopt, false, 1};
    if (!setIf && !isOneOf(name_, {"inc", "dec", "neg", "not"})) {
      as_.comma();
      source = readPlace();
      if (att_) std::swap(source, target);
    }
    if (source.inMemory && target.inMemory) as_.fail("only one operand can be in memory");
    if (bits_ == 0)
      bits_ = target.reg ? target.reg->bits : source.reg ? source.reg->bits : setIf && att_ ? 8 : 32;

    if (setIf) return write(target, *setIf);
    if (moveIf) return write(target, select(*moveIf, read(source), read(target)));
    if (extends) {
      bits_ = name_[4] == 'b' ? 8 : name_[4] == 'w' ? 16 : 32;
      return write(target, extend(read(source), bits_, name_[3] == 's'));
    }
    if (name_ == "mov" || name_ == "movnti")
      return write(target, read(source), name_ == "mov" ? 0 : as_.label("NT"));
    if (name_ == "lea")
      return source.inMemory ? write(target, source.value) : as_.fail("LEA needs an address");
    if (name_ == "xchg" && source.inMemory) std::swap(source, target);
    const Expr operand = as_.code.save(read(source));
    if (isOneOf(name_, {"xchg", "xadd", "cmpxchg"})) return exchange(target, source, operand);
    const Expr old = name_ == "cmp" || name_ == "test"
                         ? read(target)
                         : modify(target, [&](const Expr& value) { return result(value, operand); });
    setFlags(old, operand);
  }

  void exchange(const X86Place& target, const X86Place& source, const Expr& operand) {
    if (name_ == "cmpxchg") {
      Operand accumulator = as_.fixedRegister("eax");
      accumulator.bits = bits_;
      const Expr expected = as_.code.save(Assembler::valueOf(accumulator));
      // The destination is written even when the comparison fails.
      const Expr old =
          modify(target, [&](const Expr& value) { return select(equal(value, expected), operand, value); });
      flags_.subtract(expected, old, bits_);
      return write({accumulator, false, 0}, old);
    }
    if (name_ == "xchg" && target.inMemory) locked_ = true;
    const Expr old =
        modify(target, [&](const Expr& value) { return name_ == "xchg" ? operand : value + operand; });
    if (name_ == "xadd") setFlags(old, operand);
    write(source, old);
  }

  [[nodiscard]] Expr result(const Expr& a, const Expr& b) const {
    if (name_ == "add" || name_ == "inc") return a + b;
    if (name_ == "sub" || name_ == "dec") return a - b;
    if (name_ == "and" || name_ == "test") return a & b;
    if (name_ == "or") return a | b;
    if (name_ == "xor") return a ^ b;
    if (name_ == "neg") return 0 - a;
    if (name_ == "not") return ~a;
    if (name_ == "imul") return a * b;
    const Expr count = b & (bits_ == 64 ? 63 : 31);
    return name_ == "sar"   ? shiftRightSigned(signExtend(a, bits_), count)
           : name_ == "shr" ? a >> count
                            : a << count;
  }

  // Flags keeps "no borrow", which is the opposite of x86's carry after an addition or a logical operation.
  void setFlags(const Expr& a, const Expr& b) {
    if (name_ == "not") return;
    const Expr carry = as_.code.save(Assembler::valueOf(flags_.carry()));
    const bool subtracts = isOneOf(name_, {"sub", "cmp", "dec", "neg"});
    if (subtracts)
      flags_.subtract(name_ == "neg" ? 0 : a, name_ == "neg" ? a : b, bits_);
    else if (isOneOf(name_, {"add", "xadd", "inc"}))
      flags_.add(a, b, bits_);
    else
      flags_.logical(result(a, b), bits_);
    if (name_ == "inc" || name_ == "dec")
      as_.assign(flags_.carry(), carry);
    else if (!subtracts)
      as_.assign(flags_.carry(), isZero(Assembler::valueOf(flags_.carry())));
  }

  Assembler& as_;
  Scanner& in_;
  Flags flags_;
  bool att_;
  std::string_view name_;
  int bits_ = 0;
  bool locked_ = false;
  bool usedLock_ = false;
};

} // namespace

const Dialect kX86{"X86", Architecture::X86, findNarrowRegister,
                   [](Assembler& as) { X86(as, false).translate(); }};
const Dialect kX86Wide{"X86_64", Architecture::X86, findWideRegister,
                       [](Assembler& as) { X86(as, true).translate(); }};

} // namespace txcat::litmus
