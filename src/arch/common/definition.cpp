// The searches' kinds of event are derived from the rows that the reader translates, so a search cannot give
// an instruction other labels than a test does.
#include "arch/common/definition.hpp"

#include "support/text.hpp"

namespace txcat::arch {
namespace {

/// An access's mnemonic, or the whole of a fence.
std::string printedName(const Definition& definition, const Instruction& row) {
  if (contains(wordsOf(row.labels), "F") && !row.printed[0].empty()) return std::string(row.printed[0]);
  std::string name = definition.instructions().firstSpelling(wordsOf(row.mnemonics).at(0));
  if (!row.option.empty()) name += " " + std::string(row.option);
  return definition.dialects.front().printsCapitals ? upperCase(name) : name;
}

} // namespace

EventKinds collectKinds(const Definition& definition) {
  const InstructionTable& table = definition.instructions();
  EventKinds result;
  std::vector<KindDescription> descriptions;
  for (const Instruction& row : table.rows()) {
    if (row.role == Role::BeginsTransaction) result.hasTransactions = true;
    if (row.kind.empty()) continue;
    const Labels labels = label(definition.architecture(), row.labels);
    if ((labels & kRead) != 0 && (labels & kWrite) != 0) {
      result.rmwIsOneInstruction = true;
      result.rmwLabels = labels & ~(kRead | kWrite);
    }
    if ((labels & kExclusive) != 0) continue;
    const Instruction* inRmw = table.findKind(row.kind, true);
    descriptions.push_back({.name = std::string(row.kind),
                            .labels = row.labels,
                            .instruction = printedName(definition, row),
                            .exclusiveInstruction = inRmw != nullptr ? printedName(definition, *inRmw) : "",
                            .downgrades = row.downgrades,
                            .searched = row.searched});
  }
  result.kinds = describeKinds(definition.architecture(), descriptions);
  return result;
}

} // namespace txcat::arch
