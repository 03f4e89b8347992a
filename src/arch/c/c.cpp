// C as an architecture. It has no table of instructions: src/c compiles its code, and owns its labels.
#include "arch/c/c.hpp"

#include "arch/c/print.hpp"

namespace txcat::arch::c {
namespace {

KindDescription atomicAccess(const char* name, const char* labels, const char* order,
                             const char* downgrades = "") {
  return {.name = name, .labels = labels, .instruction = order, .downgrades = downgrades};
}

KindDescription uncommon(KindDescription kind) {
  kind.isCommon = false;
  return kind;
}

// The order of the rows decides which of several isomorphic executions is kept, and so the names of tests.
std::vector<KindDescription> kinds() {
  return {{.name = "W.na", .labels = "W NA"},
          atomicAccess("W.rlx", "W A RLX", "relaxed"),
          atomicAccess("W.rel", "W A REL", "release", "W.rlx"),
          atomicAccess("W.sc", "W A SC", "seq_cst", "W.rel"),
          {.name = "R.na", .labels = "R NA"},
          atomicAccess("R.rlx", "R A RLX", "relaxed"),
          atomicAccess("R.acq", "R A ACQ", "acquire", "R.rlx"),
          atomicAccess("R.sc", "R A SC", "seq_cst", "R.acq"),
          {.name = "F.acq", .labels = "F ACQ", .instruction = "acquire"},
          {.name = "F.rel", .labels = "F REL", .instruction = "release"},
          {.name = "F.acq_rel", .labels = "F ACQ_REL", .instruction = "acq_rel", .downgrades = "F.acq F.rel"},
          {.name = "F.sc", .labels = "F SC", .instruction = "seq_cst", .downgrades = "F.acq_rel"},
          uncommon(atomicAccess("R.con", "R A CON", "consume", "R.rlx")),
          uncommon({.name = "F.rlx", .labels = "F RLX", .instruction = "relaxed"}),
          uncommon({.name = "F.con", .labels = "F CON", .instruction = "consume"})};
}

EventKinds tableOfKinds() {
  EventKinds table{
      .kinds = describeKinds(cLanguage(), kinds()), .hasTransactions = true, .rmwIsOneInstruction = true};
  struct Update {
    const char *read, *write, *order;
  };
  for (const auto& [read, write, order] : {Update{"R.rlx", "W.rlx", "RLX"},
                                           {"R.rlx", "W.rel", "REL"},
                                           {"R.acq", "W.rlx", "ACQ"},
                                           {"R.acq", "W.rel", "ACQ_REL"},
                                           {"R.sc", "W.sc", "SC"},
                                           {"R.con", "W.rlx", "CON"}})
    table.rmws.push_back({.read = table.find(read).value(),
                          .write = table.find(write).value(),
                          .shape = RmwForm::Shape::OneEvent,
                          .labels = label(cLanguage(), "R W RMW A") | label(cLanguage(), order)});
  return table;
}

const EventKinds& eventKinds() {
  static const EventKinds kKinds = tableOfKinds();
  return kKinds;
}

/// Any local variable is a register.
std::optional<RegisterName> findRegister(std::string_view name) { return RegisterName{std::string(name)}; }

} // namespace

const Definition& definition() {
  static const Definition kDefinition{
      .facts = {.names = {"c", "c11", "cpp"},
                .defaultModel = "cpp-tm",
                .labels = txcat::c::labelNames(),
                .eventKinds = eventKinds,
                .isLanguage = true,
                .neverSearched = "unsequenced operands"},
      .dialects = {{.name = "C",
                    .spellings = "c c11 c17 c23 cpp cxx c++ c++11 c++14 c++17 c++20 c++23 c/c++ cpp11",
                    .herdModel = "c11_partialSC.cat",
                    .findRegister = findRegister,
                    .native = {.compilerMacro = "__STDC__"}}},
      .print = print};
  return kDefinition;
}

} // namespace txcat::arch::c

namespace txcat {

Architecture cLanguage() { return arch::c::definition().architecture(); }

} // namespace txcat
