// The searches' kinds of event are derived from the rows that the reader translates, so a search cannot give
// an instruction other labels than a test does. The kinds that rows stand for on their own come first, in the
// order of the rows. Then come the load-exclusives that nothing is paired with, and the halves of atomics.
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

KindDescription* findKind(std::vector<KindDescription>& kinds, const std::string& name) {
  const auto found = std::ranges::find(kinds, name, &KindDescription::name);
  return found == kinds.end() ? nullptr : &*found;
}

void addOwnKinds(const Definition& definition, std::vector<KindDescription>& kinds) {
  const InstructionTable& table = definition.instructions();
  for (const Instruction& row : table.rows()) {
    if (row.kind.empty() || row.isInRmw()) continue;
    const Instruction* inRmw = table.findKind(row.kind, true);
    kinds.push_back({.name = std::string(row.kind),
                     .labels = std::string(row.labels),
                     .instruction = printedName(definition, row),
                     .exclusiveInstruction = inRmw != nullptr ? printedName(definition, *inRmw) : "",
                     .downgrades = std::string(row.downgrades),
                     .isCommon = row.isCommon});
  }
}

void addLoneExclusives(const Definition& definition, std::vector<KindDescription>& kinds) {
  for (const Instruction& row : definition.instructions().rows())
    if (row.kind.starts_with('R') && row.isInRmw() && !row.isWholeRmw())
      kinds.push_back({.name = std::string(row.kind) + std::string(kLoneExclusive),
                       .labels = std::string(row.labels),
                       .instruction = printedName(definition, row),
                       .downgrades = std::string(row.kind),
                       .isCommon = false,
                       .reserves = true});
}

/// A half such as R.amo.acq has the labels that all its instructions share. Alone it is R.acq, and it
/// downgrades to R.amo.
void addHalf(const Instruction& row, const std::string& name, std::vector<KindDescription>& kinds) {
  std::vector<std::string> labels = wordsOf(row.labels);
  std::erase(labels, name.starts_with('R') ? "W" : "R");
  if (KindDescription* known = findKind(kinds, name)) {
    std::erase_if(labels, [&](const std::string& each) { return !contains(wordsOf(known->labels), each); });
    if (!known->alone.empty()) known->labels = join(labels, " ");
    return;
  }
  const std::vector<std::string> parts = split(name, '.');
  const bool hasMode = parts.size() > 2;
  kinds.push_back({.name = name,
                   .labels = join(labels, " "),
                   .downgrades = hasMode ? parts[0] + '.' + parts[1] : "",
                   .isCommon = false,
                   .alone = hasMode ? parts[0] + '.' + parts[2] : parts[0],
                   .returnsValue = name != kDiscardedRead});
}

void addRmws(const Definition& definition, EventKinds& result) {
  const InstructionTable& table = definition.instructions();
  for (const Instruction& row : table.rows()) {
    if (row.kind.empty() || !row.isInRmw()) continue;
    const std::vector<std::string> halves = wordsOf(row.kind);
    const std::size_t first = result.find(halves[0]).value();
    if (row.isWholeRmw()) {
      const Labels labels = label(definition.architecture(), row.labels);
      result.rmws.push_back({.read = first,
                             .write = result.find(halves[1]).value(),
                             .shape = row.isOneEvent ? RmwForm::Shape::OneEvent : RmwForm::Shape::Unordered,
                             .labels = labels,
                             .canAdd = !row.printedAsAdd[0].empty() && !row.isOneEvent,
                             .canCompare = !row.printedAsCompare.empty()});
      if (result[first].alone) continue;
      result.rmwIsOneInstruction = true;
      result.rmwLabels = labels & ~(kRead | kWrite);
    } else if (result[first].reads()) {
      for (const Instruction& store : table.rows())
        if (store.kind.starts_with('W') && store.isInRmw())
          result.rmws.push_back({.read = first, .write = result.find(store.kind).value()});
    }
  }
}

} // namespace

EventKinds collectKinds(const Definition& definition) {
  EventKinds result;
  std::vector<KindDescription> kinds;
  addOwnKinds(definition, kinds);
  addLoneExclusives(definition, kinds);
  for (const Instruction& row : definition.instructions().rows()) {
    if (row.role == Role::BeginsTransaction) result.hasTransactions = true;
    if (!row.isWholeRmw()) continue;
    for (const std::string& half : wordsOf(row.kind)) addHalf(row, half, kinds);
  }
  result.kinds = describeKinds(definition.architecture(), kinds);
  addRmws(definition, result);
  return result;
}

} // namespace txcat::arch
