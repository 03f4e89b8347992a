// Each case goes over the list of architectures, so it covers a new architecture or instruction with no edit.
#include "helpers.hpp"

#include "arch/common/definition.hpp"
#include "litmus/print.hpp"
#include "support/error.hpp"

#include <fmt/core.h>

namespace txcat::testing {
namespace {

/// The labels of each event that a thread's code can make, in order. An update's two events are one item.
std::vector<Labels> eventsOf(const program::Thread& thread) {
  std::vector<Labels> events;
  for (const program::Instruction& instruction : thread.code)
    std::visit(Overloaded{[&](const program::Load& load) { events.push_back(load.access.labels); },
                          [&](const program::Store& store) { events.push_back(store.access.labels); },
                          [&](const program::Fence& fence) { events.push_back(fence.labels); },
                          [&](const program::Update& update) {
                            events.push_back(update.access.labels | update.writeLabels);
                          },
                          [](const auto&) {}},
               instruction.action);
  return events;
}

/// All the labels of the events of `code`, in the first dialect that accepts it.
std::optional<Labels> labelsOfCode(const arch::Definition& definition, const std::string& code) {
  for (const arch::Dialect& dialect : definition.dialects) {
    try {
      const litmus::Test test = testOf(fmt::format("{} row\n{{}}\nP0;\n{};\nL: ;\n", dialect.name, code));
      Labels all = 0;
      for (const Labels event : eventsOf(test.program.threads.at(0))) all |= event;
      return all;
    } catch (const InputError&) {
      continue;
    }
  }
  return std::nullopt;
}

std::string exampleOf(const arch::Definition& definition, const arch::Instruction& row,
                      const std::string& spelling) {
  if (!definition.dialects.front().startsWithMnemonic) return std::string(row.example);
  return fmt::format("{} {}{}", spelling, row.option, row.example);
}

void forEachMnemonic(
    const std::function<void(const arch::Definition&, const arch::Instruction&, const std::string&)>& visit) {
  for (const Architecture architecture : allArchitectures()) {
    const arch::Definition& definition = arch::definitionOf(architecture);
    if (definition.instructions == nullptr) continue;
    for (const arch::Instruction& row : definition.instructions().rows())
      for (const std::string& mnemonic : wordsOf(row.mnemonics)) {
        INFO(fmt::format("{}: {}", nameOf(architecture), mnemonic));
        visit(definition, row, mnemonic);
      }
  }
}

/// Prints one thread's events, and gives the labels that the reader finds.
std::vector<Labels> printedAndRead(Architecture architecture, const std::vector<AbstractEvent>& events) {
  return eventsOf(testOf(litmus::printTest({architecture, events}, "printed", {})).program.threads.at(0));
}

AbstractEvent eventOfKind(Architecture architecture, std::size_t index) {
  const EventKind& kind = eventKindsOf(architecture)[index];
  return {.kind = index, .location = kind.isFence() ? kNone : 0, .rank = kind.writes() ? 1U : 0U};
}

TEST_CASE("every instruction is read back with the labels of its row") {
  forEachMnemonic([](const arch::Definition& definition, const arch::Instruction& row,
                     const std::string& mnemonic) {
    if (!row.unsupported.empty()) return;
    const arch::InstructionTable& table = definition.instructions();
    const Labels expected = label(definition.architecture(), row.labels);
    CHECK(labelsOfCode(definition, exampleOf(definition, row, table.firstSpelling(mnemonic))) == expected);
    // A suffix may call for other operands than the example's, but it never changes the events.
    for (const std::string& spelling : table.spellings(mnemonic)) {
      INFO(spelling);
      CHECK(labelsOfCode(definition, exampleOf(definition, row, spelling)).value_or(expected) == expected);
    }
  });
}

TEST_CASE("no row hides a mnemonic of another") {
  forEachMnemonic(
      [](const arch::Definition& definition, const arch::Instruction& row, const std::string& mnemonic) {
        for (const std::string& spelling : definition.instructions().spellings(mnemonic)) {
          INFO(spelling);
          const arch::Instruction* found = definition.instructions().decode(spelling).row;
          REQUIRE(found != nullptr);
          CHECK(found->mnemonics == row.mnemonics);
        }
      });
}

TEST_CASE("an unsupported instruction is refused with the name of its feature") {
  forEachMnemonic([](const arch::Definition& definition, const arch::Instruction& row, std::string mnemonic) {
    if (row.unsupported.empty()) return;
    std::erase(mnemonic, '*');
    const std::string code = exampleOf(definition, row, definition.instructions().firstSpelling(mnemonic));
    CHECK_CONTAINS(errorOf([&] {
                     testOf(fmt::format("{} row\n{{}}\nP0;\n{};\n", definition.dialects.front().name, code));
                   }),
                   row.unsupported);
  });
}

// A test of a library numbers its tags in its own way, so cli/linux_test.sh checks those labels with a model.
TEST_CASE("every kind of event is printed as an instruction that has its labels") {
  for (const Architecture architecture : allArchitectures()) {
    if (architecture->isMacroLibrary) continue;
    const EventKinds& kinds = eventKindsOf(architecture);
    REQUIRE(kinds.firstCall() > 0);
    for (std::size_t kind = 0; kind < kinds.firstCall(); ++kind) {
      if (kinds[kind].alone) continue;
      INFO(fmt::format("{}: {}", nameOf(architecture), kinds[kind].name));
      CHECK(printedAndRead(architecture, {eventOfKind(architecture, kind)}) ==
            std::vector{kinds[kind].labels});
    }
  }
}

TEST_CASE("every form of RMW is printed as one that has its labels") {
  for (const Architecture architecture : allArchitectures()) {
    if (architecture->isMacroLibrary) continue;
    const EventKinds& kinds = eventKindsOf(architecture);
    for (const RmwForm& form : kinds.rmws) {
      INFO(fmt::format("{}: {} {}", nameOf(architecture), kinds[form.read].name, kinds[form.write].name));
      std::vector events{eventOfKind(architecture, form.read), eventOfKind(architecture, form.write)};
      events[0].rmwWrite = 1;
      std::vector expected{kinds[form.read].labels | kinds.rmwLabels,
                           kinds[form.write].labels | kinds.rmwLabels};
      if (form.shape == RmwForm::Shape::OneEvent)
        expected = {form.labels};
      else if (form.shape != RmwForm::Shape::Exclusives)
        expected = {expected[0] | expected[1]};
      std::vector<Labels> found = printedAndRead(architecture, events);
      // A compare-and-exchange may also fail, and then only reads.
      if (found.size() > expected.size() && found.back() == kinds[form.read].labels) found.pop_back();
      CHECK(found == expected);
    }
  }
}

TEST_CASE("every instruction's events are among those that searches make") {
  forEachMnemonic([](const arch::Definition& definition, const arch::Instruction& row, const std::string&) {
    const Labels labels = label(definition.architecture(), row.labels);
    if (labels == 0) return;
    const EventKinds& kinds = eventKindsOf(definition.architecture());
    const auto isHalf = [&](const RmwForm& form) {
      return labels == form.labels || labels == (kinds[form.write].labels | kinds.rmwLabels);
    };
    // An instruction that is not atomic may both read and write.
    CHECK((std::ranges::any_of(kinds.kinds, [&](const EventKind& kind) { return kind.labels == labels; }) ||
           std::ranges::any_of(kinds.rmws, isHalf) || labels == (kRead | kWrite)));
  });
}

TEST_CASE("a table takes a mnemonic apart") {
  const arch::InstructionTable table(
      {{.name = "size", .choices = "|b|h"}, {.name = "if", .choices = "|hi|eq"}},
      {{.mnemonics = "ld<size><if> load"}, {.mnemonics = "v*"}});
  // The h belongs to the size until the rest fails to match.
  CHECK(table.decode("ldhi").suffix("size").empty());
  CHECK(table.decode("ldhi").suffix("if") == "hi");
  CHECK(table.decode("ldhhi").suffix("size") == "h");
  CHECK(table.decode("ldhhi").stem == "ld");
  CHECK(table.decode("vadd").row == &table.rows()[1]);
  for (const char* unknown : {"", "l", "ldx", "ldeqb", "loads", "ld<size><if>", "ld<if>"})
    CHECK(table.decode(unknown).row == nullptr);
  CHECK(table.spellings("ld<size><if>").size() == 9);
}

} // namespace
} // namespace txcat::testing
