// A table keeps its mnemonics as patterns, and matches one by backtracking over the choices of its suffixes.
// Spelling them all out would make thousands of entries, and take longer than checking a typical test.
#include "arch/common/instruction.hpp"

#include "support/text.hpp"

#include <stdexcept>

namespace txcat::arch {

std::string_view Decoded::suffix(std::string_view name) const {
  for (const Choice& choice : choices)
    if (choice.suffix == name) return choice.text;
  return {};
}

bool Instruction::isInRmw() const { return !standsAlone && contains(wordsOf(labels), "X"); }

InstructionTable::InstructionTable(std::vector<Suffix> suffixes, std::vector<Instruction> rows)
    : suffixes_(std::move(suffixes)), rows_(std::move(rows)) {
  for (const Instruction& row : rows_)
    for (std::string_view rest = row.mnemonics; !rest.empty();) {
      const std::string_view mnemonic = takePiece(rest, ' ');
      if (mnemonic.empty() || mnemonic[0] == '<')
        throw std::logic_error("a mnemonic in '" + std::string(row.mnemonics) + "' has no stem");
      byFirstLetter_.at(static_cast<unsigned char>(mnemonic[0]) % kBuckets).push_back({mnemonic, &row});
    }
}

std::string_view InstructionTable::choicesOf(std::string_view suffix) const {
  for (const Suffix& each : suffixes_)
    if (each.name == suffix) return each.choices;
  throw std::logic_error("a table of instructions has no suffix '" + std::string(suffix) + "'");
}

bool InstructionTable::matches(std::string_view pattern, std::string_view text, std::size_t suffixesSeen,
                               Decoded& out) const {
  while (!pattern.empty() && !text.empty() && pattern[0] == text[0] && pattern[0] != '<') {
    pattern.remove_prefix(1);
    text.remove_prefix(1);
  }
  if (pattern.empty()) return text.empty();
  if (pattern[0] != '<') return pattern[0] == '*';

  pattern.remove_prefix(1);
  const std::string_view suffix = takePiece(pattern, '>');
  for (std::string_view rest = choicesOf(suffix); !rest.empty();) {
    const std::string_view choice = takePiece(rest, '|');
    if (text.starts_with(choice) && matches(pattern, text.substr(choice.size()), suffixesSeen + 1, out)) {
      out.choices.at(suffixesSeen) = {suffix, choice};
      return true;
    }
  }
  return false;
}

Decoded InstructionTable::decode(std::string_view mnemonic) const {
  Decoded decoded;
  if (mnemonic.empty()) return decoded;
  for (const Entry& entry : byFirstLetter_.at(static_cast<unsigned char>(mnemonic[0]) % kBuckets)) {
    if (!matches(entry.mnemonic, mnemonic, 0, decoded)) continue;
    decoded.row = entry.row;
    decoded.stem = entry.mnemonic.substr(0, entry.mnemonic.find('<'));
    break;
  }
  return decoded;
}

const Instruction* InstructionTable::findOption(std::string_view mnemonic, std::string_view option) const {
  for (const Instruction& row : rows_)
    if (row.mnemonics == mnemonic && row.option == option) return &row;
  return nullptr;
}

const Instruction* InstructionTable::findKind(std::string_view kind, bool inRmw) const {
  for (const Instruction& row : rows_)
    if (!row.kind.empty() && row.kind == kind && row.isInRmw() == inRmw) return &row;
  return nullptr;
}

std::string InstructionTable::firstSpelling(std::string_view mnemonic) const {
  std::string spelling;
  while (!mnemonic.empty()) {
    spelling += takePiece(mnemonic, '<');
    if (mnemonic.empty()) break;
    std::string_view choices = choicesOf(takePiece(mnemonic, '>'));
    spelling += takePiece(choices, '|');
  }
  return spelling;
}

std::vector<std::string> InstructionTable::spellings(std::string_view mnemonic) const {
  const std::string stem(takePiece(mnemonic, '<'));
  if (mnemonic.empty()) return {stem};
  std::vector<std::string> all;
  for (std::string_view choices = choicesOf(takePiece(mnemonic, '>')); !choices.empty();) {
    const std::string start = stem + std::string(takePiece(choices, '|'));
    for (const std::string& end : spellings(mnemonic)) all.push_back(start + end);
  }
  return all;
}

} // namespace txcat::arch
