// RISC-V: its labels, its registers, its dialect, and what `hw` needs to run that.
#include "arch/riscv/meanings.hpp"
#include "support/text.hpp"

namespace txcat::arch::riscv {
namespace {

std::optional<RegisterName> findRegister(std::string_view written) {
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

void respell(std::string& mnemonic, std::string& operands) {
  if (mnemonic.ends_with(".aq.rl")) mnemonic.erase(mnemonic.size() - 3, 1);
  // A location's address is in a register already.
  if (mnemonic == "la" || (mnemonic == "li" && operands.find(",x") != std::string::npos)) mnemonic = "mv";
}

std::string spellForHash(WrittenInstruction written) {
  std::string& mnemonic = written.mnemonic;
  std::vector<std::string>& operands = written.operands;
  mnemonic = lowerCase(mnemonic);
  if (mnemonic.ends_with(".aq.rl")) mnemonic.erase(mnemonic.size() - 3, 1);
  if (mnemonic == "fence") return operands.empty() ? "fence rw,rw" : written.text();
  written.respellWords([](std::string_view word) {
    const std::optional<RegisterName> name = findRegister(word);
    return name ? "x" + std::to_string(name->order) : std::string(word);
  });
  if (mnemonic == "li" && operands.size() == 2) {
    mnemonic = "ori";
    operands.insert(operands.begin() + 1, "x0");
  }
  if (mnemonic == "addi" && operands.size() == 3 && operands[2] == "0") {
    mnemonic = "mv";
    operands.pop_back();
  }
  // Only an AMO's address has no offset.
  for (std::string& operand : operands) {
    if (operand.starts_with('(')) operand.insert(0, "0");
    if (operand.starts_with("0(") && mnemonic.starts_with("amo")) operand.erase(0, 1);
  }
  return written.text();
}

Dialect dialect() {
  return {.name = "RISCV",
          .spellings = "riscv riscv64 rv64",
          .herdModel = "riscv.cat",
          .spellForHash = spellForHash,
          .findRegister = findRegister,
          .idioms = {.registers = "x5-31",
                     .pointers = "x5-31",
                     .indirect = "0(%a)",
                     .constant = "li %d,%v",
                     .zeroFrom = "xor %d,%s,%s",
                     .add = "add %d,%d,%s",
                     .increase = "addi %d,%d,%v",
                     .addToBase = "add %a,%a,%p",
                     .branchOn = "bne %s,x0,%l"},
          .native = {.compilerMacro = "__riscv",
                     .registers = "x5-7 x9-30",
                     .context = "x31",
                     .zeroRegister = "x0",
                     .load = "ld {r},{n}({c})",
                     .store = "sd {r},{n}({c})",
                     .jump = "j",
                     .respell = respell}};
}

} // namespace

const Definition& definition() {
  static const Definition kDefinition{
      .facts = {.names = {"riscv"},
                .defaultModel = "riscv",
                .labels =
                    labelsWith("Acq Rel AcqRel Sc AMO Fence.r.r Fence.r.w Fence.r.rw Fence.w.r Fence.w.w "
                               "Fence.w.rw Fence.rw.r Fence.rw.w Fence.rw.rw Fence.tso Fence.i"),
                .eventKinds = kindsInTable<definition>,
                .allowsMixedSizes = true,
                .statusDependency = StatusDependency::Control},
      .instructions = instructions,
      .dialects = {dialect()}};
  return kDefinition;
}

} // namespace txcat::arch::riscv
