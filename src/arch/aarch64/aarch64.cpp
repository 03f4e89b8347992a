// AArch64: its labels, its registers, its dialect, and what `hw` needs to run that.
#include "arch/aarch64/hashed.hpp"
#include "arch/aarch64/meanings.hpp"
#include "support/text.hpp"

namespace txcat::arch::aarch64 {
namespace {

std::optional<RegisterName> findRegister(std::string_view written) {
  for (const auto& [prefix, bits] : {std::pair{"x", 64}, std::pair{"w", 32}})
    if (const std::optional<int> number = numberAfter(prefix, written, 31))
      return RegisterName{"X" + std::to_string(*number), *number, bits};
  const std::string name = lowerCase(written);
  if (name == "xzr" || name == "wzr") return RegisterName{"", 32, name == "xzr" ? 64 : 32};
  if (name == "lr" || name == "fp") return findRegister(name == "lr" ? "x30" : "x29");
  return name == "sp" ? std::optional(RegisterName{"SP", 31, 64}) : std::nullopt;
}

bool atVectorRegister(Scanner& in) {
  if (in.peek() == '{') return true;
  const std::string_view name = in.peekWord().substr(0, in.peekWord().find('.'));
  return std::ranges::any_of(std::array{"v", "q", "d", "s", "h", "b", "z", "p"},
                             [&](const char* bank) { return numberAfter(bank, name, 32).has_value(); });
}

// Vector instructions share their mnemonics with others, so only the first operand shows one.
void translate(Assembler& as) {
  as.readMnemonic();
  const bool takesRegister =
      as.row() == nullptr || (as.row()->role == Role::Other && !as.row()->example.empty());
  const std::size_t end = as.in.offset();
  if (takesRegister && atVectorRegister(as.in)) as.unsupported("vector instructions");
  as.in.moveTo(end);
  as.translate();
}

std::string spell(const std::string& name, int bits) { return (bits == 32 ? "w" : "x") + name.substr(1); }

void respell(std::string& mnemonic, std::string& operands) {
  if (mnemonic == "tabort") mnemonic = "tcancel";
  if (mnemonic == "tstart") operands = "x" + operands.substr(1);
}

Dialect dialect() {
  return {.name = "AArch64",
          .spellings = "aarch64 arm64 armv8 armv8a a64",
          .herdModel = "aarch64.cat",
          .spellForHash = spellForHash,
          .findRegister = findRegister,
          .hasSizedSymbols = true,
          .translate = translate,
          .printsCapitals = true,
          .idioms = {.registers = "W0-28",
                     .pointers = "X0-28",
                     .indirect = "[%a]",
                     .constant = "MOV %d,#%v",
                     .zeroFrom = "EOR %d,%s,%s",
                     .add = "ADD %d,%d,%s",
                     .increase = "ADD %d,%d,#%v",
                     .addToBase = "ADD %a,%p,%d,SXTW",
                     .branchOn = "CBNZ %s,%l",
                     .pickFrom = "CMP %s,#0/CSEL %d,WZR,WZR,EQ",
                     .jump = "B %l",
                     .begin = "TSTART %a/CBNZ %a,%l",
                     .commit = "TCOMMIT"},
          .native = {.compilerMacro = "__aarch64__",
                     .registers = "x0-17 x19-27",
                     .context = "x28",
                     .spell = spell,
                     .load = "ldr {r},[{c},#{n}]",
                     .store = "str {r},[{c},#{n}]",
                     .count = "add {r},{r},#1",
                     .jump = "b",
                     .before = ".arch armv8.4-a+tme",
                     .respell = respell}};
}

} // namespace

const Definition& definition() {
  static const Definition kDefinition{
      .facts = {.names = {"armv8", "aarch64", "arm8"},
                .defaultModel = "armv8-tm",
                .labels =
                    labelsWith("A Q L NoRet ISB "
                               "DMB.SY DMB.LD DMB.ST DMB.ISH DMB.ISHLD DMB.ISHST DMB.OSH DMB.OSHLD DMB.OSHST "
                               "DMB.NSH DMB.NSHLD DMB.NSHST "
                               "DSB.SY DSB.LD DSB.ST DSB.ISH DSB.ISHLD DSB.ISHST DSB.OSH DSB.OSHLD DSB.OSHST "
                               "DSB.NSH DSB.NSHLD DSB.NSHST Rreg Wreg DATA B BCC PRED"),
                .eventKinds = kindsInTable<definition>,
                .allowsMixedSizes = true,
                .hasSelects = true,
                .neverSearched = "the unordered accesses of LDP and STP, and a CAS into the zero register",
                .hasRegisterEvents = true},
      .instructions = instructions,
      .dialects = {dialect()}};
  return kDefinition;
}

} // namespace txcat::arch::aarch64
