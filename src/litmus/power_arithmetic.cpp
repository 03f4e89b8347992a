// Power's fixed-point instructions, as they behave in 64-bit mode.
#include "litmus/bit_arithmetic.hpp"
#include "litmus/immediates.hpp"
#include "litmus/power.hpp"

namespace txcat::litmus {
namespace {

/// Bits `first` to `last` of a doubleword, which Power counts from the top, wrapping round.
program::Word powerMask(int first, int last) {
  const std::uint64_t from = ~std::uint64_t{0} >> first;
  const std::uint64_t upTo = ~std::uint64_t{0} << (63 - last);
  return static_cast<program::Word>(first <= last ? from & upTo : from | upTo);
}

/// Each family reads the operands after the destination and gives the result, if the instruction is its own.
class PowerArithmetic {
public:
  PowerArithmetic(Assembler& assembler, std::string_view name, Operand target)
      : as_(assembler), in_(assembler.in), name_(name), target_(target) {}

  Expr result() {
    for (const auto family :
         {&PowerArithmetic::move, &PowerArithmetic::logic, &PowerArithmetic::addition,
          &PowerArithmetic::unary, &PowerArithmetic::additionWithCarry, &PowerArithmetic::multiplication,
          &PowerArithmetic::division, &PowerArithmetic::shift, &PowerArithmetic::rotateWord,
          &PowerArithmetic::rotateDoubleword})
      if (const std::optional<Expr> value = (this->*family)()) return *value;
    as_.unknownInstruction();
  }

private:
  Expr nextRegister() {
    as_.comma();
    return Assembler::valueOf(as_.readRegister());
  }

  Expr nextBase() {
    as_.comma();
    return readPowerBase(as_);
  }

  Expr nextConstant() {
    as_.comma();
    return in_.integer();
  }

  int nextNumber(int lowest, int highest) {
    as_.comma();
    return readNumberBetween(in_, lowest, highest);
  }

  /// The constant of LIS, ADDIS and SUBIS, which may be written with or without a sign.
  int nextUpperHalf() { return nextNumber(-0x8000, 0xFFFF); }
  Operand carry() { return as_.hidden("ca"); }

  std::optional<Expr> move() {
    if (name_ == "li") {
      as_.comma();
      return as_.constant();
    }
    if (name_ == "lis") return signExtend(Expr(nextUpperHalf()) << 16, 32);
    if (name_ == "mr") return nextRegister();
    return std::nullopt;
  }

  std::optional<Expr> unary() {
    if (name_ == "neg") return 0 - nextRegister();
    if (name_ == "not") return ~nextRegister();
    if (name_ == "extsb") return signExtend(nextRegister(), 8);
    if (name_ == "extsh") return signExtend(nextRegister(), 16);
    if (name_ == "extsw") return signExtend(nextRegister(), 32);
    if (name_ == "cntlzw") return countLeadingZeros(as_.code, nextRegister(), 32);
    if (name_ == "cntlzd") return countLeadingZeros(as_.code, nextRegister(), 64);
    return std::nullopt;
  }

  std::optional<Expr> logic() {
    std::string_view operation = name_;
    const bool shifted = stripSuffix(operation, "is");
    const bool immediate = shifted || stripSuffix(operation, "i");
    if (!isOneOf(operation, {"and", "or", "xor"}) && !isOneOf(name_, {"andc", "orc", "nand", "nor", "eqv"}))
      return std::nullopt;
    const Expr a = nextRegister();
    Expr b;
    if (shifted) {
      b = Expr(nextNumber(0, 0xFFFF)) << 16;
    } else if (immediate) {
      as_.comma();
      b = readPowerUnsigned(as_);
    } else {
      b = nextRegister();
    }
    if (operation == "and") return a & b;
    if (operation == "or") return a | b;
    if (operation == "xor") return a ^ b;
    if (operation == "andc") return a & ~b;
    if (operation == "orc") return a | ~b;
    if (operation == "nand") return ~(a & b);
    return operation == "nor" ? ~(a | b) : ~(a ^ b);
  }

  std::optional<Expr> addition() {
    if (isOneOf(name_, {"add", "sub", "subf"})) {
      const Expr a = nextRegister();
      const Expr b = nextRegister();
      if (name_ == "add") return a + b;
      return name_ == "sub" ? a - b : b - a;
    }
    if (!isOneOf(name_, {"addi", "subi", "addis", "subis"})) return std::nullopt;
    const Expr a = nextBase();
    if (name_ == "addi") return a + nextConstant();
    if (name_ == "subi") return a - nextConstant();
    const int upperHalf = nextUpperHalf();
    return a + signExtend(Expr(name_ == "addis" ? upperHalf : -upperHalf) << 16, 32);
  }

  /// Adds, and sets CA to the carry out.
  Expr sumSettingCarry(const Expr& a, const Expr& b, const Expr& carryIn) {
    Expr sum = as_.code.save(a + b + carryIn);
    as_.assign(carry(), carriesOut(a, b, sum, 64));
    return sum;
  }

  // "Subtract from" adds the complement of its first source.
  std::optional<Expr> additionWithCarry() {
    if (name_ == "subc" || name_ == "subic") {
      const Expr a = nextRegister();
      return name_ == "subc" ? sumSettingCarry(a, ~nextRegister(), 1)
                             : sumSettingCarry(a, 0 - nextConstant(), 0);
    }
    std::string_view form = name_;
    const bool subtracts = stripPrefix(form, "subf");
    if ((!subtracts && !stripPrefix(form, "add")) || !isOneOf(form, {"c", "ic", "e", "ze", "me"}))
      return std::nullopt;
    const Expr a = subtracts ? ~nextRegister() : nextRegister();
    if (form == "c") return sumSettingCarry(a, nextRegister(), subtracts ? 1 : 0);
    if (form == "ic") return sumSettingCarry(a, nextConstant(), subtracts ? 1 : 0);
    const Expr b = form == "e" ? nextRegister() : Expr(form == "me" ? -1 : 0);
    return sumSettingCarry(a, b, Assembler::valueOf(carry()));
  }

  /// Power defines only the lower half of such a result, and so nothing of what a record form compares.
  void rejectRecordOfWord() const {
    if (as_.mnemonic().ends_with('.'))
      as_.fail("this leaves CR0 undefined in 64-bit mode; drop the '.', and compare the result with cmpwi");
  }

  std::optional<Expr> multiplication() {
    if (!isOneOf(name_, {"mulli", "mulld", "mullw", "mulhd", "mulhdu", "mulhw", "mulhwu"}))
      return std::nullopt;
    const Expr a = nextRegister();
    if (name_ == "mulli") return a * nextConstant();
    const Expr b = nextRegister();
    if (name_ == "mulld") return a * b;
    const bool isSigned = !name_.ends_with('u');
    if (name_.starts_with("mulhd")) return multiplyHigh(as_.code, a, b, isSigned);
    Expr product = extend(a, 32, isSigned) * extend(b, 32, isSigned);
    if (name_ == "mullw") return product;
    rejectRecordOfWord();
    return extend(product >> 32, 32, isSigned);
  }

  std::optional<Expr> division() {
    if (!isOneOf(name_, {"divw", "divwu", "divd", "divdu"})) return std::nullopt;
    const bool isSigned = !name_.ends_with('u');
    const int bits = name_.starts_with("divw") ? 32 : 64;
    if (bits == 32) rejectRecordOfWord();
    const Expr a = nextRegister();
    const Expr b = nextRegister();
    as_.faultIf(hasNoQuotient(a, b, bits, isSigned),
                "this divides by zero or overflows, which leaves its result undefined,");
    return quotient(a, b, bits, isSigned);
  }

  // A count in a register has one bit more than it needs, so it can shift everything out.
  std::optional<Expr> shift() {
    std::string_view kind = name_;
    const bool immediate = stripSuffix(kind, "i");
    const int bits = stripSuffix(kind, "w") ? 32 : stripSuffix(kind, "d") ? 64 : 0;
    if (bits == 0 || !isOneOf(kind, {"sl", "sr", "sra"})) return std::nullopt;
    const Expr a = nextRegister();
    const Expr count = immediate ? Expr(nextNumber(0, bits - 1)) : nextRegister() & (2 * bits - 1);
    if (kind == "sl") return zeroExtend(a << count, bits);
    if (kind == "sr") return zeroExtend(a, bits) >> count;
    const Expr wide = signExtend(a, bits);
    const Expr losesOnes = differ(wide & ~(Expr(-1) << count), 0);
    as_.assign(carry(), topBit(wide, 64) & losesOnes);
    return shiftRightSigned(wide, count);
  }

  Expr insertUnder(program::Word mask, const Expr& value) const {
    return (value & mask) | (Assembler::valueOf(target_) & ~mask);
  }

  std::optional<Expr> rotateWord() {
    if (!isOneOf(name_, {"rlwinm", "rlwnm", "rlwimi", "rotlw", "rotlwi", "rotrwi", "clrlwi", "clrrwi"}))
      return std::nullopt;
    const Expr a = nextRegister();
    if (name_ == "clrlwi") return a & powerMask(32 + nextNumber(0, 31), 63);
    if (name_ == "clrrwi") return a & powerMask(32, 63 - nextNumber(0, 31));
    const Expr amount = isOneOf(name_, {"rlwnm", "rotlw"}) ? nextRegister() & 31 : Expr(nextNumber(0, 31));
    Expr rotated = name_ == "rotrwi" ? rotateRight(a, amount, 32) : rotateLeft(a, amount, 32);
    if (name_.starts_with("rot")) return rotated;
    const int first = nextNumber(0, 31);
    const program::Word mask = powerMask(32 + first, 32 + nextNumber(0, 31));
    // A mask that wraps round shows that the word is in both halves.
    const Expr doubled = rotated | rotated << 32;
    return name_ == "rlwimi" ? insertUnder(mask, doubled) : doubled & mask;
  }

  std::optional<Expr> rotateDoubleword() {
    if (!isOneOf(name_, {"rldicl", "rldicr", "rldic", "rldimi", "rldcl", "rldcr", "rotld", "rotldi", "rotrdi",
                         "clrldi", "clrrdi"}))
      return std::nullopt;
    const Expr a = nextRegister();
    if (name_ == "clrldi") return a & powerMask(nextNumber(0, 63), 63);
    if (name_ == "clrrdi") return a & powerMask(0, 63 - nextNumber(0, 63));
    const Expr amount =
        isOneOf(name_, {"rldcl", "rldcr", "rotld"}) ? nextRegister() & 63 : Expr(nextNumber(0, 63));
    Expr rotated = name_ == "rotrdi" ? rotateRight(a, amount, 64) : rotateLeft(a, amount, 64);
    if (name_.starts_with("rot")) return rotated;
    const int edge = nextNumber(0, 63);
    if (name_.ends_with("cl")) return rotated & powerMask(edge, 63);
    if (name_.ends_with("cr")) return rotated & powerMask(0, edge);
    const program::Word mask = powerMask(edge, 63 - static_cast<int>(amount.number()));
    return name_ == "rldimi" ? insertUnder(mask, rotated) : rotated & mask;
  }

  Assembler& as_;
  Scanner& in_;
  std::string_view name_;
  Operand target_;
};

} // namespace

Expr readPowerArithmetic(Assembler& as, std::string_view name, Operand target) {
  return PowerArithmetic(as, name, target).result();
}

} // namespace txcat::litmus
