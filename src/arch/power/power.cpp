// Power: its labels, its registers, its dialect, and what `hw` needs to run that.
#include "arch/power/meanings.hpp"
#include "support/text.hpp"

namespace txcat::arch::power {
namespace {

std::optional<RegisterName> findRegister(std::string_view name) {
  const std::optional<int> number = numberAfter("r", name, 32);
  if (!number) return std::nullopt;
  return RegisterName{"r" + std::to_string(*number), *number, 64};
}

/// Assemblers take a register by its number alone.
std::string spell(const std::string& name, int /*bits*/) { return name.substr(1); }

void respell(std::string& mnemonic, std::string& operands) {
  if (mnemonic == "tbegin." || (mnemonic == "tend." && operands != "1")) operands = "0";
  // herd7 takes `lwz r1,0,r2` for `lwz r1,0(r2)`.
  const bool accesses =
      mnemonic.starts_with("st") || (mnemonic.starts_with('l') && !mnemonic.starts_with("li"));
  if (accesses && !contains(mnemonic, 'x') && std::count(operands.begin(), operands.end(), ',') == 2) {
    operands[operands.rfind(',')] = '(';
    operands += ')';
  }
}

std::string spellForHash(WrittenInstruction written) {
  std::string& mnemonic = written.mnemonic;
  std::vector<std::string>& operands = written.operands;
  mnemonic = lowerCase(mnemonic);
  written.respellWords(
      [](std::string_view word) { return word.starts_with('%') ? std::string(word) : lowerCase(word); });
  if (mnemonic == "hwsync") mnemonic = "sync";
  if (isOneOf(mnemonic, {"ld", "ldx"})) mnemonic.replace(0, 2, "lwz");
  if (isOneOf(mnemonic, {"std", "stdx"})) mnemonic.replace(0, 3, "stw");
  if (operands.size() == 3 && isOneOf(mnemonic, {"lbz", "lhz", "lwz", "stb", "sth", "stw"}))
    operands = {operands[0], operands[1] + '(' + operands[2] + ')'};
  if (operands.size() == 3 && mnemonic.starts_with("cmp") && operands[0] == "cr0")
    operands.erase(operands.begin());
  if (operands.size() == 5) operands[3].insert(0, " ");
  if (operands.size() == 2 && mnemonic == "extsw") operands[1].insert(0, " ");
  return written.text(isOneOf(mnemonic, {"b", "bl"}) ? "   " : mnemonic.starts_with('b') ? "  " : " ");
}

Dialect dialect() {
  return {.name = "PPC",
          .spellings = "ppc ppc64 ppc64le power powerpc",
          .herdModel = "ppc.cat",
          .spellForHash = spellForHash,
          .findRegister = findRegister,
          .numberedRegisterPrefix = "r",
          .idioms = {.registers = "r1-31",
                     .pointers = "r1-31",
                     .indirect = "0(%a)",
                     .constant = "li %d,%v",
                     .zeroFrom = "xor %d,%s,%s",
                     .add = "add %d,%d,%s",
                     .increase = "addi %d,%d,%v",
                     .addToBase = "add %a,%a,%p",
                     .branchOn = "cmpw %s,%s/beq %l",
                     .jump = "b %l",
                     .begin = "tbegin./beq %l",
                     .commit = "tend.",
                     .branchIfNotStored = "bne %l",
                     .abortIfNotStored = "beq %l/tabort. r0"},
          .native = {.compilerMacro = "__powerpc64__",
                     .registers = "r3-12 r14-29",
                     .context = "r30",
                     .otherClobbers = R"(, "r0", "cr1", "cr2", "cr3", "cr4", "cr5", "cr6", "cr7", "xer")",
                     .specialRegister = "r0",
                     .spell = spell,
                     .load = "ld {r},{n}({c})",
                     .store = "std {r},{n}({c})",
                     .count = "addi {r},{r},1",
                     .jump = "b",
                     .before = ".machine push; .machine power8",
                     .after = ".machine pop",
                     .respell = respell}};
}

} // namespace

const Definition& definition() {
  static const Definition kDefinition{.facts = {.names = {"power", "ppc"},
                                                .defaultModel = "power-tm",
                                                .labels = labelsWith("SYNC LWSYNC ISYNC EIEIO"),
                                                .eventKinds = kindsInTable<definition>,
                                                .statusDependency = StatusDependency::Pick},
                                      .instructions = instructions,
                                      .dialects = {dialect()}};
  return kDefinition;
}

} // namespace txcat::arch::power
