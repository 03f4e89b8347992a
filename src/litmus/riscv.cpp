#include "litmus/assembler.hpp"

#include "litmus/bit_arithmetic.hpp"
#include "litmus/immediates.hpp"
#include "support/text.hpp"

#include <algorithm>

namespace txcat::litmus {
namespace {

using program::Access;
using program::Operator;

std::optional<RegisterName> findRiscVRegister(std::string_view written) {
  static const std::vector<std::string> kAbiNames = split(
      "zero ra sp gp tp t0 t1 t2 s0 s1 a0 a1 a2 a3 a4 a5 a6 a7 s2 s3 s4 s5 s6 s7 s8 s9 s10 s11 t3 t4 t5 t6",
      ' ');
  std::optional<int> number = numberAfter("x", written, 32);
  if (!number) {
    const std::string name = lowerCase(written);
    const auto found = std::find(kAbiNames.begin(), kAbiNames.end(), name == "fp" ? "s0" : name);
    if (found == kAbiNames.end()) return std::nullopt;
    number = static_cast<int>(found - kAbiNames.begin());
  }
  return RegisterName{*number == 0 ? "" : "x" + std::to_string(*number), *number, 64};
}

class RiscV {
public:
  explicit RiscV(Assembler& assembler) : as_(assembler), in_(assembler.in), name_(assembler.mnemonic()) {}

  void translate() {
    if (name_ == "nop" || fence() || memory() || branch()) return;
    if (name_.starts_with('v')) as_.unsupported("vector instructions");
    if (name_.starts_with("sfence")) as_.unsupported("virtual memory");
    const std::optional<Operand> target = as_.acceptRegister();
    if (!target || !in_.accept(",")) as_.unknownInstruction();
    as_.assign(*target, arithmetic());
  }

private:
  Expr source() { return Assembler::valueOf(as_.readRegister()); }

  /// "r", "w" or "rw"; or nothing, for a set that names only devices.
  std::string accessSet() {
    const std::size_t start = in_.mark();
    std::string set = lowerCase(in_.word("r, w or rw"));
    std::erase_if(set, [](char c) { return c == 'i' || c == 'o'; });
    if (!isOneOf(set, {"", "r", "w", "rw"}))
      in_.fail(start, "a fence orders a set made of i, o, r and w, in that order");
    return set;
  }

  bool fence() {
    if (!isOneOf(name_, {"fence", "fence.i", "fence.tso"})) return false;
    std::string kind(name_ == "fence" ? ".rw.rw" : name_.substr(5));
    if (name_ == "fence" && !as_.atEnd()) {
      kind = "." + accessSet();
      as_.comma();
      kind += "." + accessSet();
    }
    as_.code.emit(program::Fence{kFence | findLabel(Architecture::RiscV, "Fence" + kind).value_or(0)});
    return true;
  }

  Expr address() {
    const program::Word offset = in_.acceptInteger().value_or(0);
    in_.expect("(");
    const Expr base = source();
    in_.expect(")");
    return base + offset;
  }

  bool memory() {
    std::string_view rest = name_;
    const bool both = stripSuffix(rest, ".aqrl") || stripSuffix(rest, ".aq.rl");
    Labels ordering = both                       ? as_.label("AcqRel")
                      : stripSuffix(rest, ".aq") ? as_.label("Acq")
                      : stripSuffix(rest, ".rl") ? as_.label("Rel")
                                                 : 0;
    const bool isSigned = !stripSuffix(rest, "u");
    const std::size_t size =
        rest.empty() ? std::string_view::npos : std::string_view("bhwd").find(rest.back());
    if (size == std::string_view::npos) return false;
    rest.remove_suffix(1);
    if (!isOneOf(rest, {"l", "s", "lr.", "sc."}) && !(rest.starts_with("amo") && rest.ends_with('.')))
      return false;
    if (!isSigned && rest != "l") return false;

    // The manual guarantees no more of lr.rl and sc.aq than of lr and sc.
    if (isOneOf(rest, {"lr.", "sc."}) && ordering == as_.label(rest == "lr." ? "Rel" : "Acq")) ordering = 0;

    const int bytes = 1 << size;
    const Operand first = as_.firstRegister();
    if (rest == "l" || rest == "lr.") {
      const Access access{address(), bytes, kRead | ordering | (rest == "l" ? 0 : kExclusive)};
      as_.assign(first, extend(as_.code.load(access, rest != "l"), bytes * 8, isSigned));
    } else if (rest == "s") {
      as_.code.emit(program::Store{{address(), bytes, kWrite | ordering}, Assembler::valueOf(first)});
    } else {
      const Expr value = Assembler::valueOf(as_.firstRegister());
      const Access access{address(), bytes, kWrite | kExclusive | ordering};
      if (rest == "sc.")
        as_.code.storeConditional(
            access, value, [&](const Expr& write) { as_.assign(first, tie(write, access.address)); },
            [&] { as_.assign(first, 1); });
      else
        atomic(rest.substr(3, rest.size() - 4), first, access, value);
    }
    return true;
  }

  void atomic(std::string_view operation, Operand target, Access access, const Expr& value) {
    access.labels |= kRead | as_.label("AMO");
    const int bits = access.bytes * 8;
    if (!isOneOf(operation, {"swap", "add", "and", "or", "xor", "min", "max", "minu", "maxu"}))
      as_.unknownInstruction();
    const Expr old = as_.code.update(access, 0, [&](const Expr& current) {
      return operation == "swap" ? value : binary(operation, current, value, bits);
    });
    as_.assign(target, signExtend(old, bits));
  }

  bool branch() {
    if (name_ == "j" || name_ == "ret") {
      name_ == "j" ? as_.branch(1) : as_.leaveThread();
      return true;
    }
    std::string_view rest = name_;
    const bool withZero = stripSuffix(rest, "z");
    const bool isSigned = !stripSuffix(rest, "u");
    if (!isOneOf(rest, {"beq", "bne", "blt", "bge", "bgt", "ble"})) return false;
    const Expr a = Assembler::valueOf(as_.firstRegister());
    const Expr b = withZero ? 0 : Assembler::valueOf(as_.firstRegister());
    const Expr holds = isOneOf(rest, {"beq", "bne"})   ? equal(a, b)
                       : isOneOf(rest, {"blt", "bge"}) ? less(a, b, isSigned)
                                                       : less(b, a, isSigned);
    as_.branch(isOneOf(rest, {"bne", "bge", "ble"}) ? isZero(holds) : holds);
    return true;
  }

  Expr arithmetic() {
    if (name_ == "li" || name_ == "la") return as_.constant();
    if (name_ == "lui") return signExtend(Expr(readNumberBetween(in_, -0x80000, 0xFFFFF)) << 12, 32);
    if (isOneOf(name_, {"auipc", "jal", "jalr"})) as_.unsupported("code addresses as values");
    if (const std::optional<Expr> result = unary()) return *result;
    std::string_view operation = name_ == "sltiu" ? "sltui" : name_;
    const int bits = stripSuffix(operation, "w") ? 32 : 64;
    const bool immediate = stripSuffix(operation, "i");
    const bool shifts = isOneOf(operation, {"sll", "srl", "sra"});
    const bool hasWordForm =
        shifts || isOneOf(operation, {"add", "sub", "mul", "div", "divu", "rem", "remu"});
    if (!hasWordForm &&
        (bits == 32 || !isOneOf(operation, {"and",  "or",    "xor",    "andn",   "orn",    "xnor",  "slt",
                                            "sltu", "sgt",   "sgtu",   "min",    "minu",   "max",   "maxu",
                                            "mulh", "mulhu", "mulhsu", "sh1add", "sh2add", "sh3add"})))
      as_.unknownInstruction();
    const Expr a = Assembler::valueOf(as_.firstRegister());
    if (!immediate) return signExtend(binary(operation, a, source(), bits), bits);
    const program::Word constant = shifts ? readNumberBetween(in_, 0, bits - 1) : in_.integer();
    return signExtend(binary(operation, a, constant, bits), bits);
  }

  std::optional<Expr> unary() {
    if (isOneOf(name_, {"sext.b", "sext.h", "sext.w", "zext.b", "zext.h", "zext.w"}))
      return extend(source(), 8 << std::string_view("bhw").find(name_.back()), name_.starts_with('s'));
    if (name_ == "mv") return source();
    if (name_ == "not") return ~source();
    if (name_ == "neg") return 0 - source();
    if (name_ == "negw") return signExtend(0 - source(), 32);
    if (name_ == "seqz") return isZero(source());
    if (name_ == "snez") return differ(source(), 0);
    if (name_ == "sltz") return less(source(), 0, true);
    if (name_ == "sgtz") return less(0, source(), true);
    return std::nullopt;
  }

  [[nodiscard]] Expr binary(std::string_view operation, const Expr& a, const Expr& b, int bits) const {
    if (operation == "add") return a + b;
    if (operation == "sub") return a - b;
    if (operation == "and") return a & b;
    if (operation == "or") return a | b;
    if (operation == "xor") return a ^ b;
    if (operation == "andn") return a & ~b;
    if (operation == "orn") return a | ~b;
    if (operation == "xnor") return ~(a ^ b);
    if (operation.starts_with("sh")) return (a << (operation[2] - '0')) + b;
    if (operation == "mul") return a * b;
    if (operation == "sll") return a << (b & (bits - 1));
    if (operation == "srl") return zeroExtend(a, bits) >> (b & (bits - 1));
    if (operation == "sra") return shiftRightSigned(signExtend(a, bits), b & (bits - 1));
    if (operation == "mulhsu") return multiplyHigh(as_.code, a, b, false) - (shiftRightSigned(a, 63) & b);
    const bool isSigned = !stripSuffix(operation, "u");
    if (operation == "mulh") return multiplyHigh(as_.code, a, b, isSigned);
    if (operation == "min" || operation == "max") return extremum(a, b, bits, isSigned, operation == "max");
    const Expr x = extend(a, bits, isSigned);
    const Expr y = extend(b, bits, isSigned);
    if (operation == "slt") return less(x, y, isSigned);
    if (operation == "sgt") return less(y, x, isSigned);
    if (operation == "div") return select(isZero(y), -1, quotient(a, b, bits, isSigned));
    return {isSigned ? Operator::RemainderSigned : Operator::RemainderUnsigned, x, y};
  }

  Assembler& as_;
  Scanner& in_;
  std::string_view name_;
};

} // namespace

const Dialect kRiscV{"RISCV", Architecture::RiscV, findRiscVRegister,
                     [](Assembler& as) { RiscV(as).translate(); }};

} // namespace txcat::litmus
