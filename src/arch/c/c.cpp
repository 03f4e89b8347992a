// C as an architecture. It has no table of instructions: src/c compiles its code, and owns its labels.
#include "arch/c/c.hpp"

#include "arch/c/print.hpp"

namespace txcat::arch::c {
namespace {

KindDescription atomicAccess(const char* name, std::string_view labels, const std::string& order,
                             std::string_view downgrades = "") {
  return {.name = name,
          .labels = labels,
          .instruction = order,
          .exclusiveInstruction = order,
          .downgrades = downgrades,
          .ordersWholeRmw = order == "seq_cst"};
}

// The order of the rows decides which of several isomorphic executions is kept, and so the names of tests.
const EventKinds& eventKinds() {
  static const EventKinds kKinds{
      .kinds = describeKinds(
          cLanguage(),
          {{.name = "W.na", .labels = "W NA"},
           atomicAccess("W.rlx", "W A RLX", "relaxed"),
           atomicAccess("W.rel", "W A REL", "release", "W.rlx"),
           atomicAccess("W.sc", "W A SC", "seq_cst", "W.rel"),
           {.name = "R.na", .labels = "R NA"},
           atomicAccess("R.rlx", "R A RLX", "relaxed"),
           atomicAccess("R.acq", "R A ACQ", "acquire", "R.rlx"),
           atomicAccess("R.sc", "R A SC", "seq_cst", "R.acq"),
           {.name = "F.acq", .labels = "F ACQ", .instruction = "acquire"},
           {.name = "F.rel", .labels = "F REL", .instruction = "release"},
           {.name = "F.acq_rel",
            .labels = "F ACQ_REL",
            .instruction = "acq_rel",
            .downgrades = "F.acq F.rel"},
           {.name = "F.sc", .labels = "F SC", .instruction = "seq_cst", .downgrades = "F.acq_rel"}}),
      .hasTransactions = true,
      .rmwIsOneInstruction = true};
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
                .isLanguage = true},
      .dialects = {{.name = "C",
                    .spellings = "c c11 c17 c23 cpp cxx c++ c++11 c++14 c++17 c++20 c++23 c/c++ cpp11",
                    .findRegister = findRegister,
                    .native = {.compilerMacro = "__STDC__"}}},
      .print = print};
  return kDefinition;
}

} // namespace txcat::arch::c

namespace txcat {

Architecture cLanguage() { return arch::c::definition().architecture(); }

} // namespace txcat
