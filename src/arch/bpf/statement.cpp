// The syntax is the one that LLVM prints. herd7 reads a part of it, and differs in two ways that are accepted
// too: it spells xchg32_32 as xchg_32_32, and it gives 32-bit atomics the registers rN.
#include "arch/bpf/statement.hpp"

#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::arch::bpf {
namespace {

class StatementReader {
public:
  explicit StatementReader(Scanner& in) : in_(in) {}

  Statement read() {
    if (in_.accept("*"))
      readStore();
    else if (findRegister(in_.peekWord()))
      readAssignment();
    else
      readAfterKeyword(lowerCase(in_.word("an instruction")));
    return out_;
  }

private:
  Argument readRegister() {
    Argument found{.offset = in_.mark(), .word = in_.peekWord(), .name = findRegister(in_.peekWord())};
    if (!found.name) in_.failExpecting("a register", "; BPF has r0 to r10, and w0 to w10");
    in_.word("");
    return found;
  }

  /// A space may follow the sign.
  std::int64_t readSignedNumber() {
    in_.accept("+");
    if (const std::optional<std::int64_t> number = in_.acceptInteger()) return *number;
    if (!in_.accept("-")) in_.failExpecting("a register or a number");
    return static_cast<std::int64_t>(0 - static_cast<std::uint64_t>(in_.integer()));
  }

  Argument readRegisterOrNumber() {
    if (!in_.peekWord().empty()) return readRegister();
    return {.offset = in_.mark(), .number = readSignedNumber()};
  }

  /// The longest of these that comes next. A signed operator starts with an `s`.
  std::string readOperator(std::initializer_list<std::string_view> longestFirst, std::string_view what) {
    const std::size_t start = in_.mark();
    const std::string sign = in_.accept("s") ? "s" : "";
    for (const std::string_view symbol : longestFirst)
      if (in_.accept(symbol)) return sign + std::string(symbol);
    in_.moveTo(start);
    in_.failExpecting(what);
  }

  std::string readAssignmentOperator() {
    return readOperator({"<<=", ">>=", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "="},
                        "'=' or an operator such as '+='");
  }

  void readType() {
    const std::string_view name = in_.peekWord();
    if (!isOneOf(name, {"u8", "u16", "u32", "u64", "s8", "s16", "s32"}))
      in_.failExpecting("u8, u16, u32, u64, s8, s16 or s32");
    out_.type = {.bits = std::stoi(std::string(name.substr(1))), .isSigned = name[0] == 's'};
    in_.word("");
  }

  /// `r1 + 8`
  void readAddress() {
    out_.base = readRegister();
    if (out_.base.name->bits != 64)
      in_.fail(out_.base.offset, "an address has 64 bits, so its register must be one of r0 to r10");
    if (in_.peek() != '+' && in_.peek() != '-') return;
    const std::size_t start = in_.mark();
    const std::int64_t displacement = readSignedNumber();
    if (displacement < INT16_MIN || displacement > INT16_MAX)
      in_.fail(start, fmt::format("an offset must be from {} to {}", INT16_MIN, INT16_MAX));
    out_.displacement = static_cast<int>(displacement);
  }

  /// `(u32 *)(r1 + 8)`
  void readPointer() {
    in_.expect("(");
    readType();
    in_.expect("*");
    in_.expect(")");
    if (in_.peekWord() == "skb") in_.unsupported(in_.mark(), "legacy packet accesses");
    in_.expect("(");
    readAddress();
    in_.expect(")");
  }

  /// `((u32 *)(r1 + 8), r2)`
  void readPointerAndSource() {
    in_.expect("(");
    readPointer();
    in_.expect(",");
    out_.source = readRegister();
    in_.expect(")");
  }

  void readStore() {
    out_.form = "store";
    readPointer();
    in_.expect("=");
    out_.source = readRegisterOrNumber();
  }

  void readAfterKeyword(const std::string& keyword) {
    out_.form = keyword;
    if (keyword == "store_release") {
      readPointerAndSource();
    } else if (keyword == "lock") {
      in_.expect("*");
      readPointer();
      out_.form += " " + readAssignmentOperator();
      out_.source = readRegister();
    } else if (keyword == "if") {
      out_.target = readRegister();
      out_.form += " " + readOperator({"==", "!=", "<=", ">=", "<", ">", "&"}, "a comparison");
      out_.source = readRegisterOrNumber();
      if (!in_.acceptWord("goto")) in_.failExpecting("'goto'");
    } else {
      out_.isWellFormed = isOneOf(keyword, {"goto", "gotol", "exit", "call", "callx", "may_goto"});
    }
  }

  void readAssignment() {
    out_.target = readRegister();
    out_.form = readAssignmentOperator();
    if (out_.form != "=") {
      out_.source = readRegisterOrNumber();
    } else if (in_.accept("*")) {
      out_.form = "load";
      readPointer();
    } else if (in_.accept("(")) {
      out_.form = "movsx";
      readType();
      in_.expect(")");
      out_.source = readRegister();
    } else if (acceptMinusBeforeWord()) {
      out_.form = "neg";
      out_.source = readRegister();
    } else if (in_.peekWord().empty() || findRegister(in_.peekWord())) {
      out_.source = readRegisterOrNumber();
      if (!out_.source.name && in_.acceptWord("ll")) out_.form = "lddw";
    } else {
      readFunctionOrLocation();
    }
  }

  bool acceptMinusBeforeWord() {
    const std::size_t start = in_.mark();
    if (in_.accept("-") && !in_.peekWord().empty()) return true;
    in_.moveTo(start);
    return false;
  }

  void readFunctionOrLocation() {
    const Argument first{.offset = in_.mark(), .word = in_.word("")};
    out_.form = lowerCase(first.word);
    if (in_.acceptWord("ll")) {
      out_.form = "lddw";
      out_.source = first;
    } else if (out_.form == "load_acquire") {
      in_.expect("(");
      readPointer();
      in_.expect(")");
    } else if (out_.form.starts_with("atomic_fetch_")) {
      readPointerAndSource();
    } else if (out_.form.starts_with("xchg") || out_.form.starts_with("cmpxchg")) {
      readExchange();
    } else if (isOneOf(out_.form.substr(0, out_.form.find_first_of("136")), {"le", "be", "bswap"})) {
      out_.source = readRegister();
    } else if (out_.form == "addr_space_cast") {
      in_.unsupported(first.offset, "address spaces");
    } else {
      in_.fail(first.offset,
               fmt::format("'{0}' is not a register or an operation of BPF; for the address of a "
                           "location, write '{0} ll'",
                           first.word));
    }
  }

  /// `(r1 + 8, r2)`, or `(r1 + 8, r0, r2)`
  void readExchange() {
    out_.type.bits = out_.form.ends_with("32") ? 32 : 64;
    in_.expect("(");
    readAddress();
    in_.expect(",");
    if (out_.form.starts_with("cmpxchg")) {
      out_.expected = readRegister();
      in_.expect(",");
    }
    out_.source = readRegister();
    in_.expect(")");
  }

  Scanner& in_;
  Statement out_;
};

} // namespace

std::optional<RegisterName> findRegister(std::string_view written) {
  constexpr int kFramePointer = 10;
  const std::optional<int> half = numberAfter("w", written, kFramePointer + 1);
  std::optional<int> number = half ? half : numberAfter("r", written, kFramePointer + 1);
  if (written == "fp" || written == "FP") number = kFramePointer;
  if (!number) return std::nullopt;
  // herd7's final states call r10 "fp".
  return RegisterName{.canonical = *number == kFramePointer ? "fp" : "r" + std::to_string(*number),
                      .order = *number,
                      .bits = half ? 32 : 64};
}

Statement readStatement(Scanner& in) { return StatementReader(in).read(); }

} // namespace txcat::arch::bpf
