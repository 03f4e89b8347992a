// herd7 keeps the oddities of its older printers here, so that a test's hash never changes.
#include "arch/aarch64/hashed.hpp"

#include "arch/common/dialect.hpp"
#include "support/text.hpp"

namespace txcat::arch::aarch64 {
namespace {

/// Each number gets its '#', whether it is an operand or the amount of a shift.
void markNumbers(std::vector<std::string>& operands) {
  for (std::string& operand : operands) {
    const std::size_t start = operand.find(' ') + 1;
    if (isDigit(operand[start]) || operand[start] == '-') operand.insert(start, "#");
  }
}

void preferAlias(WrittenInstruction& written) {
  std::vector<std::string>& operands = written.operands;
  if (isOneOf(written.mnemonic, {"SUBS", "ANDS"}) && operands[0].ends_with("ZR")) {
    written.mnemonic = written.mnemonic == "SUBS" ? "CMP" : "TST";
    operands.erase(operands.begin());
  } else if (isOneOf(written.mnemonic, {"NEG", "NEGS"})) {
    written.mnemonic.replace(0, 3, "SUB");
    operands.insert(operands.begin() + 1, operands[0].substr(0, 1) + "ZR");
  } else if (isOneOf(written.mnemonic, {"UBFM", "SBFM"})) {
    for (std::string& operand : operands)
      if (operand.starts_with('W')) operand[0] = 'X';
  }
}

/// A zero offset or shift is left out, and a post-index has no comma before it.
void foldLastOperand(std::vector<std::string>& operands) {
  const std::string last = operands.back();
  std::string& before = operands[operands.size() - 2];
  if (before.ends_with(']') && last.starts_with('#'))
    before = (operands.size() == 4 ? " " : "") + before + last;
  else if (isOneOf(last, {"#0]", "LSL #0]"}))
    before += ']';
  else if (last != "LSL #0")
    return;
  operands.pop_back();
}

} // namespace

std::string spellForHash(WrittenInstruction written) {
  written.mnemonic = upperCase(written.mnemonic);
  if (written.mnemonic == "ISB" || written.operands.empty()) return written.mnemonic;
  written.respellWords(capitalsUnlessSymbolic);
  markNumbers(written.operands);
  preferAlias(written);
  if (written.operands.size() == 3 && isOneOf(written.mnemonic, {"MOVZ", "MOVN", "MOVK"}))
    written.operands[2].insert(0, ",");
  else if (written.operands.size() >= 3)
    foldLastOperand(written.operands);
  if (written.mnemonic == "LDUR")
    for (std::size_t i = 1; i < written.operands.size(); ++i) written.operands[i].insert(0, " ");
  return written.text();
}

} // namespace txcat::arch::aarch64
