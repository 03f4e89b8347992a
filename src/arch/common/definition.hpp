#pragma once

#include "arch/common/dialect.hpp"
#include "arch/common/instruction.hpp"
#include "execution/event_kinds.hpp"

namespace txcat {
struct AbstractExecution;
} // namespace txcat

namespace txcat::arch {

class Scanner;
struct Definition;

/// The parts of a printed test that depend on its architecture.
struct PrintedCode {
  std::string dialect;
  std::vector<std::string> initial;
  std::string threads;
  std::vector<std::string> conditions;
  bool statesFinalValues = false; ///< Otherwise the conditions are only on registers.
};
/// In the first dialect that has enough registers.
[[nodiscard]] PrintedCode printAssembly(const Definition& definition, const AbstractExecution& execution);

/// All that txcat knows of one architecture. Every run builds every definition, so whatever is large is
/// behind a function, and is built only for the architecture in use.
struct Definition {
  ArchitectureFacts facts;
  /// Null for a language.
  const InstructionTable& (*instructions)() = nullptr;
  std::vector<Dialect> dialects;
  /// If headers often name the wrong dialect: the index of the one that the code is in, if the code shows it.
  /// `in` is at the initial state, and `atEnd` says whether the threads' code has ended.
  std::optional<std::size_t> (*dialectOfCode)(Scanner in, bool (*atEnd)(Scanner&)) = nullptr;
  PrintedCode (*print)(const Definition& definition, const AbstractExecution& execution) = printAssembly;
  /// For a library of macros: what those that `print` uses mean, in the syntax of a .def file.
  std::string (*macros)() = nullptr;

  [[nodiscard]] Architecture architecture() const { return Architecture(facts); }
};

/// The kinds of event that the rows of the table of instructions name.
[[nodiscard]] EventKinds collectKinds(const Definition& definition);

/// The same, collected once: a value for ArchitectureFacts::eventKinds.
template <const Definition& (*definition)()> const EventKinds& kindsInTable() {
  static const EventKinds kKinds = collectKinds(definition());
  return kKinds;
}

} // namespace txcat::arch
