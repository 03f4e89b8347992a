// ARMv7: its labels, its registers, its dialect, and what `hw` needs to run that.
#include "arch/arm/meanings.hpp"
#include "support/text.hpp"

namespace txcat::arch::arm {
namespace {

std::optional<RegisterName> findRegister(std::string_view written) {
  if (const std::optional<int> number = numberAfter("r", written, 13))
    return RegisterName{"R" + std::to_string(*number), *number, 32};
  const std::string name = upperCase(written);
  if (name == "SP" || name == "LR") return RegisterName{name, name == "SP" ? 13 : 14, 32};
  if (name == "FP" || name == "IP") return findRegister(name == "FP" ? "r11" : "r12");
  return std::nullopt;
}

void respell(std::string& mnemonic, std::string& operands) {
  if ((mnemonic == "dmb" || mnemonic == "dsb") && operands.empty()) operands = "sy";
}

std::string spellForHash(WrittenInstruction written) {
  std::vector<std::string>& operands = written.operands;
  written.mnemonic = upperCase(written.mnemonic);
  written.respellWords(capitalsUnlessSymbolic);
  if (operands == std::vector<std::string>{"SY"}) operands.clear();
  for (std::string& operand : operands)
    if (parseInteger(operand)) operand.insert(0, "#");
  if (!operands.empty() && operands.back().starts_with("LSL ")) operands.back().replace(0, 3, "lsl");
  if (operands.size() == 2 && isOneOf(written.mnemonic, {"MOVW", "MOVT"})) {
    operands[1].insert(0, " ");
    return written.text(written.mnemonic == "MOVW" ? "" : " ");
  }
  // The brackets of an address are optional in a test.
  const bool accesses = written.mnemonic.starts_with("LD") || written.mnemonic.starts_with("ST");
  if (accesses && operands.size() == 2 && !contains(operands[1], '[')) operands[1] = '[' + operands[1] + ']';
  return written.text();
}

Dialect dialect() {
  return {.name = "ARM",
          .spellings = "arm armv7 armv7a arm32 aarch32",
          .herdModel = "arm.cat",
          .spellForHash = spellForHash,
          .findRegister = findRegister,
          .symbolBits = 32,
          .printsCapitals = true,
          .idioms = {.registers = "R0-12",
                     .pointers = "R0-12",
                     .indirect = "[%a]",
                     .constant = "MOV %d,#%v",
                     .zeroFrom = "EOR %d,%s,%s",
                     .add = "ADD %d,%d,%s",
                     .increase = "ADD %d,%d,#%v",
                     .addToBase = "ADD %a,%a,%p",
                     .branchOn = "CMP %s,%s/BEQ %l"},
          .native = {.compilerMacro = "__arm__",
                     .wordBytes = 4,
                     .registers = "r0-10 r14",
                     .context = "r12",
                     .load = "ldr {r},[{c},#{n}]",
                     .store = "str {r},[{c},#{n}]",
                     .jump = "b",
                     .before = ".arch armv8-a",
                     .respell = respell}};
}

} // namespace

const Definition& definition() {
  static const Definition kDefinition{
      .facts = {.names = {"armv7", "arm", "arm7"},
                .defaultModel = "armv7",
                .labels =
                    labelsWith("A L ISB DMB DMB.ST DMB.ISH DMB.ISHST DMB.OSH DMB.OSHST DMB.NSH DMB.NSHST "
                               "DSB DSB.ST DSB.ISH DSB.ISHST DSB.OSH DSB.OSHST DSB.NSH DSB.NSHST"),
                .eventKinds = kindsInTable<definition>},
      .instructions = instructions,
      .dialects = {dialect()}};
  return kDefinition;
}

} // namespace txcat::arch::arm
