// Repairs a litmus test with the method of cheapest.cpp. The candidates are a fence before each access but a
// thread's first, and each stronger form of an access. A selection is written into the test's text, which is
// read and run afresh, so the text that is printed is the one that passed. That no repair is cheaper rests on
// the model: a stronger program must never have more outcomes.
#include "arch/c/c.hpp"
#include "arch/common/dialect.hpp"
#include "arch/common/scanner.hpp"
#include "execution/event_kinds.hpp"
#include "repair/cheapest.hpp"
#include "repair/columns.hpp"
#include "repair/edits.hpp"
#include "repair/repair.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::repair {
namespace {

struct Change {
  Edit edit;
  std::size_t cost;
};

/// One for a kind with nothing below it, and one more for each step up.
std::size_t strengthOf(const EventKinds& table, const EventKind& kind) {
  std::size_t below = 0;
  for (const std::size_t weaker : kind.downgrades) below = std::max(below, strengthOf(table, table[weaker]));
  return below + 1;
}

/// Where each thread's accesses are in the text.
std::vector<std::set<std::size_t>> accessesOf(const program::Program& program) {
  std::vector<std::set<std::size_t>> offsets;
  for (const program::Thread& thread : program.threads) {
    offsets.emplace_back();
    for (const auto& [action, offset, continues] : thread.code)
      if (std::holds_alternative<program::Load>(action) || std::holds_alternative<program::Store>(action) ||
          std::holds_alternative<program::Update>(action))
        offsets.back().insert(offset);
  }
  return offsets;
}

/// A row of its own, before the row that has `offset`, with `instruction` in that column.
Edit rowBefore(const std::string& text, std::size_t offset, const std::string& instruction) {
  const std::size_t previous = text.rfind(';', offset) + 1;
  const std::size_t lineStart = text.rfind('\n', offset) + 1;
  const std::size_t start = std::max(previous, lineStart);
  std::string row = text.substr(start, text.find(';', offset) + 1 - start);
  for (char& c : row) c = c == '|' || c == ';' ? c : ' ';
  const std::size_t cellEnd = row.find_first_of("|;", offset - start);
  row.replace(offset - start, std::min(instruction.size(), cellEnd - (offset - start)), instruction);
  return {start, 0, row + (start == lineStart ? "\n" : " ")};
}

/// `text` with the mnemonic `to` in place of `from`, if that is the one that it starts with.
std::optional<std::string> replaceMnemonic(std::string_view text, std::string_view from,
                                           std::string_view to) {
  const std::string_view mnemonic = text.substr(0, text.find_first_of(" \t"));
  if (lowerCase(mnemonic) != lowerCase(from)) return std::nullopt;
  return std::string(to).append(text.substr(mnemonic.size()));
}

/// A register that neither the thread nor the test's conditions mention. Empty if there is none.
std::string spareRegister(const arch::Dialect& dialect, const program::Thread& thread) {
  for (const std::string& name : arch::registerList(dialect.idioms.registers)) {
    const std::string canonical = dialect.findRegister(name).value().canonical;
    if (std::ranges::none_of(thread.registers,
                             [&](const program::RegisterInfo& used) { return used.name == canonical; }))
      return name;
  }
  return "";
}

/// The forms that the dialect offers for the access at `offset`.
void addStrongerForms(const litmus::Test& test, std::size_t thread, std::size_t offset,
                      std::vector<Change>& changes) {
  arch::Scanner access(test.program.source);
  access.moveTo(offset);
  const std::string spare = spareRegister(*test.dialect, test.program.threads[thread]);
  for (const arch::StrongerForm& form : test.dialect->strongerForms(access, spare))
    changes.push_back({replaceInstruction(test, thread, offset, form.instructions), form.cost});
}

void addAssemblyChanges(const std::string& text, std::size_t offset, bool isFirst, const litmus::Test& test,
                        std::vector<Change>& changes) {
  const EventKinds& table = eventKindsOf(test.architecture);
  const std::string_view access =
      trim(std::string_view(text).substr(offset, text.find_first_of("|;\n", offset) - offset));
  for (const EventKind& kind : table.kinds) {
    if (!kind.isCommon) continue;
    // A fence orders all that is around it, so it costs more than an annotation.
    if (kind.isFence() && !isFirst)
      changes.push_back({rowBefore(text, offset, kind.instruction), strengthOf(table, kind) + 1});
    if (kind.isFence() || test.dialect->strongerForms != nullptr) continue;
    for (const std::size_t weaker : kind.downgrades)
      for (const auto form : {&EventKind::instruction, &EventKind::exclusiveInstruction})
        if (const std::optional<std::string> stronger =
                replaceMnemonic(access, table[weaker].*form, kind.*form))
          changes.push_back({{offset, access.size(), *stronger}, 1});
  }
}

/// After any labels, since a jump to one would pass a fence before it.
std::size_t startOfStatement(const std::string& text, std::size_t offset) {
  const std::size_t start = text.find_last_of(";{}", offset) + 1;
  const std::string_view before = std::string_view(text).substr(start, offset - start);
  const std::size_t colon = before.substr(0, before.find_first_of("?/")).rfind(':');
  return text.find_first_not_of(" \t\n", colon == std::string_view::npos ? start : start + colon + 1);
}

void addCChanges(const std::string& text, std::size_t offset, bool isFirst, std::vector<Change>& changes) {
  const EventKinds& table = eventKindsOf(cLanguage());
  const std::size_t statement = startOfStatement(text, offset);
  for (const EventKind& kind : table.kinds)
    if (kind.isFence() && kind.isCommon && !isFirst && text.compare(statement, 4, "else") != 0 &&
        text.compare(statement, 5, "while") != 0)
      changes.push_back(
          {insertStatement(text, statement,
                           fmt::format("atomic_thread_fence(memory_order_{});", kind.instruction)),
           strengthOf(table, kind) + 1});
  const std::string call = text.substr(offset, text.find(';', offset) - offset);
  const std::size_t order = call.find("memory_order_");
  if (order == std::string::npos || !call.starts_with("atomic_")) return;
  const std::size_t start = order + std::string_view("memory_order_").size();
  const std::string current = call.substr(start, call.find_first_of(" ,)", start) - start);
  const std::string strong = call.starts_with("atomic_load")    ? "acquire"
                             : call.starts_with("atomic_store") ? "release"
                                                                : "acq_rel";
  const auto offer = [&](const std::string& name, std::size_t cost) {
    changes.push_back({{offset + start, current.size(), name}, cost});
  };
  if (current == "relaxed" && strong == "acq_rel")
    for (const char* half : {"acquire", "release"}) offer(half, 1);
  if (current != strong && current != "seq_cst")
    offer(strong, current == "relaxed" && strong == "acq_rel" ? 2 : 1);
  if (current != "seq_cst") offer("seq_cst", current == strong ? 1 : strong == "acq_rel" ? 3 : 2);
}

/// Where several selected changes replace one word, the last is made, and acquire with release is acq_rel.
std::string textWith(const std::string& text, const std::vector<Change>& changes,
                     const Selection& selection) {
  std::vector<Edit> edits;
  for (std::size_t index = 0; index < changes.size(); ++index) {
    if (!selection[index]) continue;
    Edit edit = changes[index].edit;
    if (!edits.empty() && edit.length > 0 && edits.back().offset == edit.offset && edits.back().length > 0) {
      if (edit.replacement == "release") edit.replacement = "acq_rel";
      edits.pop_back();
    }
    edits.push_back(edit);
  }
  return edited(text, edits);
}

} // namespace

std::optional<Repair> repairTest(const SourcePtr& source, engine::Runner& model,
                                 const engine::Options& options) {
  const litmus::Test original = litmus::readTest(source);
  const std::string& text = source->text;
  std::vector<Change> changes;
  const std::vector<std::set<std::size_t>> accesses = accessesOf(original.program);
  std::set<std::size_t> seen; // Threads may share a function.
  for (std::size_t thread = 0; thread < original.listing.size(); ++thread)
    for (const std::size_t offset : accesses[thread]) {
      if (!seen.insert(offset).second) continue;
      const bool isFirst = offset == *accesses[thread].begin();
      if (original.architecture->isLanguage)
        addCChanges(text, offset, isFirst && offset >= original.listing[thread][0].begin, changes);
      else
        addAssemblyChanges(text, offset, isFirst, original, changes);
      if (original.dialect->strongerForms != nullptr) addStrongerForms(original, thread, offset, changes);
    }
  // Not every addressing mode has an annotated form.
  std::erase_if(changes, [&](const Change& change) {
    try {
      (void)litmus::readTest(makeSource(source->name, edited(text, {change.edit})));
      return false;
    } catch (const InputError&) {
      return true;
    }
  });

  const auto fails = [&](const Selection& selection) {
    const litmus::Test test = litmus::readTest(makeSource(source->name, textWith(text, changes, selection)));
    const engine::Outcome outcome = model.run(test.program, test.query, options);
    return !outcome.undefinedBy.empty() ||
           (test.query.quantifier == program::Quantifier::Forall ? outcome.negative : outcome.positive) > 0;
  };
  std::vector<std::size_t> costs(changes.size());
  std::transform(changes.begin(), changes.end(), costs.begin(),
                 [](const Change& change) { return change.cost; });
  const std::optional<Selection> best =
      cheapestSelection(costs, options.deadline, [&](const Selection& selection) {
        return fails(selection) ? std::optional(demandBeyond(selection, fails)) : std::nullopt;
      });
  if (!best) return std::nullopt;
  return Repair{textWith(text, changes, *best),
                static_cast<std::size_t>(std::count(best->begin(), best->end(), true))};
}

} // namespace txcat::repair
