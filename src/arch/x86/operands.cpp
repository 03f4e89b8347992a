// x86's registers, and its operands in Intel syntax and in AT&T syntax.
#include "arch/x86/operands.hpp"

#include "support/text.hpp"

#include <algorithm>
#include <array>

namespace txcat::arch::x86 {
namespace {

/// The names of the parts of one of the eight oldest registers.
struct X86RegisterParts {
  std::string_view quadword, doubleword, word, lowByte, highByte;
};

constexpr std::array<X86RegisterParts, 8> kX86Registers{{{"rax", "eax", "ax", "al", "ah"},
                                                         {"rbx", "ebx", "bx", "bl", "bh"},
                                                         {"rcx", "ecx", "cx", "cl", "ch"},
                                                         {"rdx", "edx", "dx", "dl", "dh"},
                                                         {"rsi", "esi", "si", "sil", ""},
                                                         {"rdi", "edi", "di", "dil", ""},
                                                         {"rbp", "ebp", "bp", "bpl", ""},
                                                         {"rsp", "esp", "sp", "spl", ""}}};

class X86OperandReader {
public:
  X86OperandReader(Assembler& assembler, X86Syntax syntax)
      : as_(assembler), in_(assembler.in), att_(syntax == X86Syntax::Att) {}

  X86Operand read() {
    const std::size_t start = in_.mark();
    std::optional<X86Operand> operand = acceptRegister();
    if (!operand) operand = acceptMemory();
    if (!operand) operand = X86Operand{.value = readConstant()};
    operand->offset = start;
    return *operand;
  }

private:
  std::optional<X86Operand> acceptRegister() {
    if (in_.peek() != '%' && in_.peekWord().empty()) return std::nullopt;
    const std::size_t start = in_.mark();
    in_.accept("%");
    const std::string name = lowerCase(in_.word("a register"));
    if (name.size() > 3 && name.substr(1, 2) == "mm") in_.unsupported(start, "vector instructions");
    if (name == "rip" || name == "cs") in_.unsupported(start, "code addresses as values");
    if (std::optional<X86Operand> part = findSmallPart(name)) return part;
    in_.moveTo(start);
    const std::optional<Operand> whole = as_.acceptRegister();
    if (!whole) return std::nullopt;
    return X86Operand{.kind = X86Operand::Kind::Register, .bits = whole->bits, .index = whole->index};
  }

  /// AX, AL, AH and their kin.
  std::optional<X86Operand> findSmallPart(std::string_view name) {
    if (name.size() != 2) return std::nullopt;
    for (const X86RegisterParts& parts : kX86Registers)
      if (name == parts.word || name == parts.lowByte || name == parts.highByte)
        return X86Operand{.kind = X86Operand::Kind::Register,
                          .bits = name == parts.word ? 16 : 8,
                          .index = as_.fixedRegister(parts.doubleword).index,
                          .lowestBit = name == parts.highByte ? 8 : 0};
    return std::nullopt;
  }

  program::Word readConstant() {
    if (in_.accept("$")) return as_.constant();
    // herd7's tests leave out the '$' in either syntax.
    if (const std::optional<program::Word> number = in_.acceptInteger()) return *number;
    in_.failExpecting(att_ ? "a register, $constant or (location)" : "a register, a constant or [location]");
  }

  std::optional<X86Operand> acceptMemory() {
    const int bits = acceptSizeKeyword();
    std::optional<Expr> address;
    if (bits != 0 || in_.peek() == '[')
      address = readBracketedAddress();
    else if (att_)
      address = acceptAttAddress();
    if (!address) return std::nullopt;
    const bool wraps = (!att_ || hasNarrowRegister_) && address->op() != program::Operator::Constant;
    return X86Operand{
        .kind = X86Operand::Kind::Memory, .bits = bits, .value = wraps ? zeroExtend(*address, 32) : *address};
  }

  int acceptSizeKeyword() {
    int bits = 8;
    for (const std::string_view keyword : {"byte", "word", "dword", "qword"}) {
      if (in_.acceptWord(keyword)) {
        in_.acceptWord("ptr");
        return bits;
      }
      bits *= 2;
    }
    return 0;
  }

  /// `[base+index*scale+displacement]`, in any order.
  Expr readBracketedAddress() {
    in_.expect("[");
    Expr address = readTerm();
    while (!in_.accept("]")) {
      if (in_.accept("-"))
        address = address - in_.integer();
      else if (in_.accept("+"))
        address = address + readTerm();
      else
        in_.failExpecting("']'");
    }
    return address;
  }

  /// `displacement(base,index,scale)`, `(x)`, `x(%rip)` or `x+8(%rip)`.
  std::optional<Expr> acceptAttAddress() {
    const std::size_t start = in_.mark();
    std::optional<program::Word> displacement = in_.acceptInteger();
    const bool namesLocation = (!displacement || in_.accept("+")) && startsWithLocation();
    if (namesLocation) displacement = readLocation(displacement.value_or(0));
    std::optional<Expr> address = displacement;
    if (!in_.accept("(")) {
      in_.moveTo(start);
      return std::nullopt;
    }
    const auto add = [&](const Expr& term) { address = address ? *address + term : term; };
    const bool isRelative = namesLocation && in_.accept("%rip");
    if (!isRelative && in_.peek() != ',') add(readTerm());
    if (!isRelative && in_.accept(",")) {
      const std::size_t indexStart = in_.mark();
      const Expr index = addressRegister(as_.readRegister(), indexStart);
      add(in_.accept(",") ? index * readScale() : index);
    }
    in_.expect(")");
    return address;
  }

  /// `x(` or `x+`, as against a misspelt register.
  bool startsWithLocation() {
    const std::string_view name = in_.peekWord();
    return !name.empty() && contains(std::string_view("(+"), in_.source()->text[in_.mark() + name.size()]);
  }

  /// The address of `x` or `x+8`, plus `offset`.
  program::Word readLocation(program::Word offset) {
    const program::Word address =
        program::compute(program::Operator::Add, as_.addressOf(in_.word("a location")), offset);
    return in_.accept("+") ? program::compute(program::Operator::Add, address, in_.integer()) : address;
  }

  Expr readTerm() {
    const std::size_t start = in_.mark();
    if (in_.accept("%rip")) in_.unsupported(start, "code addresses as values");
    const std::optional<Operand> base = as_.acceptRegister();
    if (!base) return as_.constant();
    const Expr value = addressRegister(*base, start);
    return in_.accept("*") ? value * readScale() : value;
  }

  Expr addressRegister(Operand source, std::size_t offset) {
    if (source.bits < 32) in_.fail(offset, "a register in an address must have 32 or 64 bits");
    hasNarrowRegister_ = hasNarrowRegister_ || source.bits == 32;
    return Expr::variable(source.index);
  }

  int readScale() {
    const std::size_t start = in_.mark();
    const program::Word scale = in_.integer();
    if (scale != 1 && scale != 2 && scale != 4 && scale != 8) in_.fail(start, "a scale is 1, 2, 4 or 8");
    return static_cast<int>(scale);
  }

  Assembler& as_;
  Scanner& in_;
  bool att_;
  bool hasNarrowRegister_ = false; ///< The address then has 32 bits too.
};

} // namespace

std::optional<RegisterName> findX86WideRegister(std::string_view written) {
  const std::string name = lowerCase(written);
  int order = 0;
  for (const X86RegisterParts& parts : kX86Registers) {
    const int bits = name == parts.quadword     ? 64
                     : name == parts.doubleword ? 32
                     : name == parts.word       ? 16
                     : name == parts.lowByte    ? 8
                                                : 0;
    if (bits != 0) return RegisterName{std::string(parts.quadword), order, bits};
    ++order;
  }
  std::string_view numbered = name;
  const int bits = stripSuffix(numbered, "d")   ? 32
                   : stripSuffix(numbered, "w") ? 16
                   : stripSuffix(numbered, "b") ? 8
                                                : 64;
  if (const std::optional<int> number = numberAfter("r", numbered, 16); number && *number >= 8)
    return RegisterName{std::string(numbered), *number, bits};
  if (name == "rip" || name == "cs") return RegisterName{name, name == "rip" ? 16 : 17, 64};
  return std::nullopt;
}

std::optional<RegisterName> findX86Register(std::string_view written) {
  std::optional<RegisterName> name = findX86WideRegister(written);
  if (!name || name->bits != 32 || name->order >= 8) return std::nullopt;
  name->canonical = upperCase(written);
  return name;
}

std::vector<X86Operand> readX86Operands(Assembler& as, X86Syntax syntax) {
  std::vector<X86Operand> operands;
  if (as.atEnd()) return operands;
  do {
    operands.push_back(X86OperandReader(as, syntax).read());
  } while (as.in.accept(","));
  if (syntax == X86Syntax::Att) std::reverse(operands.begin(), operands.end());
  return operands;
}

} // namespace txcat::arch::x86
