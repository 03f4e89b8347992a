// x86: its labels, its two dialects, and what `hw` needs to run them.
#include "arch/x86/operation.hpp"
#include "support/text.hpp"

namespace txcat::arch::x86 {
namespace {

std::optional<std::string> pinned(std::string_view name) {
  const std::optional<RegisterName> real = findX86WideRegister(name);
  return real ? std::optional(real->canonical) : std::nullopt;
}

std::string spell(const std::string& name, int bits) {
  if (bits == 64) return name;
  if (isDigit(name[1])) return name + (bits == 32 ? "d" : bits == 16 ? "w" : "b");
  if (bits != 8) return (bits == 32 ? "e" : "") + name.substr(1);
  return (name[2] == 'x' ? name.substr(1, 1) : name.substr(1)) + "l";
}

void respellIntel(std::string& mnemonic, std::string& operands) {
  if (const std::size_t bracket = operands.find('['); bracket != std::string::npos && mnemonic != "lea")
    operands.insert(bracket, "DWORD PTR ");
}

Native nativeFacts(X86Syntax syntax) {
  Native native{.compilerMacro = "__x86_64__",
                .registers = "rax rbx rcx rdx rsi rdi rbp r8-14",
                .context = "r15",
                .pinned = pinned,
                .spell = spell,
                .load = "movq {n}(%%{c}),%%{r}",
                .store = "movq %%{r},{n}(%%{c})",
                .count = "leaq 1(%%{r}),%%{r}",
                .jump = "jmp"};
  if (syntax == X86Syntax::Att) {
    native.registerPrefix = "%%";
  } else {
    native.enterSyntax = ".intel_syntax noprefix";
    native.leaveSyntax = ".att_syntax";
    native.ignoredToken = "$";
    native.respell = respellIntel;
  }
  return native;
}

std::string spellIntelForHash(WrittenInstruction written) {
  written.mnemonic = upperCase(written.mnemonic);
  if (isOneOf(written.mnemonic, {"MOVB", "MOVW", "MOVL", "MOVQ"})) written.mnemonic = "MOV";
  written.respellWords(
      [](std::string_view word) { return findX86Register(word) ? upperCase(word) : std::string(word); });
  for (std::string& operand : written.operands)
    if (parseInteger(operand)) operand.insert(0, "$");
  const std::string_view mnemonic = written.mnemonic;
  const bool hasWideGap = mnemonic.ends_with("INC") || mnemonic.ends_with("DEC") || mnemonic == "CMP";
  return written.text(hasWideGap ? "  " : " ");
}

Dialect intelDialect() {
  return {.name = kIntelDialect,
          .spellings = "x86 x8632 i386 ia32",
          .herdModel = "x86tso.cat",
          .spellForHash = spellIntelForHash,
          .findRegister = findX86Register,
          .symbolBits = 32,
          .marksRealRegisters = true,
          .instructionBytes = 0,
          .printsCapitals = true,
          .idioms = {.registers = "EAX EBX ECX EDX ESI EDI EBP",
                     .pointers = "EAX EBX ECX EDX ESI EDI EBP",
                     .direct = "[%l]",
                     .indirect = "[%a]",
                     .constant = "MOV %d,$%v",
                     .zeroFrom = "MOV %d,%s/XOR %d,%d",
                     .add = "ADD %d,%s",
                     .increase = "ADD %d,$%v",
                     .addToBase = "ADD %a,%p",
                     .storeConstant = "MOV %m,$%v",
                     .branchOn = "CMP %s,$0/JE %l",
                     .jump = "JMP %l",
                     .begin = "XBEGIN %l",
                     .commit = "XEND"},
          .native = nativeFacts(X86Syntax::Intel)};
}

std::string spellAttForHash(WrittenInstruction written) {
  written.mnemonic = lowerCase(written.mnemonic);
  if (written.mnemonic.starts_with("nop") || written.mnemonic == "endbr64") return "NOP";
  written.respellWords([](std::string_view word) {
    return word.starts_with('%') && findX86WideRegister(word.substr(1)) ? lowerCase(word) : std::string(word);
  });
  for (std::string& operand : written.operands)
    if (operand.starts_with("0(")) operand.erase(0, 1);
  std::vector<std::string>& operands = written.operands;
  if (written.mnemonic.starts_with("shl") && !operands.empty() && parseInteger(operands[0]))
    operands[0].insert(0, "$");
  // An index register has a blank before it.
  for (std::size_t i = 0; i + 1 < operands.size(); ++i)
    if (contains(operands[i], '(') && !contains(operands[i], ')')) operands[i + 1].insert(0, " ");
  // These two have their operands the other way round.
  if (written.mnemonic.find("cmpxchg") != std::string::npos || written.mnemonic.starts_with("cmovc"))
    std::reverse(written.operands.begin(), written.operands.end());
  return written.text();
}

Dialect attDialect() {
  return {.name = "X86_64",
          .spellings = "x8664 x64 amd64",
          .herdModel = "x86tso-mixed.cat",
          .spellForHash = spellAttForHash,
          .findRegister = findX86WideRegister,
          .marksRealRegisters = true,
          .instructionBytes = 0,
          .idioms = {.registers = "eax ebx ecx edx esi edi ebp r8d r9d r10d r11d r12d r13d r14d r15d",
                     .pointers = "rax rbx rcx rdx rsi rdi rbp r8-15",
                     .direct = "(%l)",
                     .indirect = "(%%a)",
                     .constant = "movl $%v,%%d",
                     .zeroFrom = "movl %%s,%%d/xorl %%d,%%d",
                     .add = "addl %%s,%%d",
                     .increase = "addl $%v,%%d",
                     .addToBase = "addq %%p,%%a",
                     .storeConstant = "movl $%v,%m",
                     .branchOn = "cmpl $0,%%s/je %l",
                     .jump = "jmp %l",
                     .begin = "xbegin %l",
                     .commit = "xend"},
          .native = nativeFacts(X86Syntax::Att)};
}

// The first memory operand tells: Intel's are in brackets, and AT&T's in parentheses.
std::optional<std::size_t> dialectOfCode(Scanner in, bool (*atEnd)(Scanner&)) {
  constexpr std::size_t kIntel = 0;
  constexpr std::size_t kAtt = 1;
  const auto skipToken = [&] { in.moveTo(in.mark() + std::max<std::size_t>(in.peekWord().size(), 1)); };
  while (in.peek() != '\0' && !in.acceptWord("p0")) skipToken();
  while (!atEnd(in)) {
    if (in.peek() == '[') return kIntel;
    if (in.accept("(") && !in.accept(")")) return kAtt;
    // A constant may be the address of an array's cell.
    const bool isConstant = in.accept("$");
    if (in.peek() != '\0') skipToken();
    if (isConstant) in.accept("[");
  }
  return std::nullopt;
}

} // namespace

const Definition& definition() {
  static const Definition kDefinition{.facts = {.names = {"x86", "x86_64"},
                                                .defaultModel = "x86-tm",
                                                .labels = labelsWith("NT MFENCE SFENCE LFENCE"),
                                                .eventKinds = kindsInTable<definition>,
                                                .allowsMixedSizes = true,

                                                .loadFence = "LFENCE",
                                                .storeFence = "SFENCE"},
                                      .instructions = instructions,
                                      .dialects = {intelDialect(), attDialect()},
                                      .dialectOfCode = dialectOfCode};
  return kDefinition;
}

} // namespace txcat::arch::x86
