#pragma once

#include "execution/abstract_execution.hpp"
#include "execution/execution.hpp"

#include <functional>

namespace txcat::search {

/// An abstract execution whose parts are literals. If they are all constants it is one execution, so the same
/// code serves the solver and the check of its answers.
///
/// The first slots of `execution` are the events, in program order, thread after thread; any may be absent.
/// The slots after them are initial writes.
struct Structure {
  SymbolicExecution execution;
  std::vector<std::size_t> threads; ///< By event.
  LitMatrix kinds;                  ///< By event and kind. An absent event has none.
  LitMatrix ctrl;                   ///< From reads and from the writes of RMWs.

  LitMatrix unannotated; ///< By event: whether its transaction lacks acquire (column 0), and release.
  /// By event and bit: what it writes, and what its location starts with. Without columns, each write has a
  /// value of its own.
  LitMatrix values, initialValues;
  std::vector<std::string> callNames;

  /// Has no edge yet, and no kinds.
  Structure(Architecture architecture, std::vector<std::size_t> threadOfEvent, std::size_t initialWrites,
            std::vector<std::string> calls = {});

  [[nodiscard]] std::size_t size() const { return threads.size(); }
  [[nodiscard]] Architecture architecture() const { return execution.architecture(); }
  [[nodiscard]] Lit& at(Input relation, std::size_t from, std::size_t to) {
    return execution[relation].at(from, to);
  }
  [[nodiscard]] Lit at(Input relation, std::size_t from, std::size_t to) const {
    return execution[relation].at(from, to);
  }
  [[nodiscard]] Lit has(Labels label, std::size_t event) const { return at(inputOf(label), 0, event); }
  /// Which slots are calls is never left to a solver.
  [[nodiscard]] bool isCall(std::size_t event) const;
  [[nodiscard]] Lit present(std::size_t event) const { return at(Input::Events, 0, event); }
};

/// Whether the event's kind is one that only an atomic instruction has.
[[nodiscard]] Lit isHalfOfAtomic(Circuit& circuit, const Structure& structure, std::size_t event);
/// Whether the two events are an RMW that is one instruction.
[[nodiscard]] Lit isOneInstruction(Circuit& circuit, const Structure& structure, std::size_t read,
                                   std::size_t write);
/// Whether the event is a read that others can depend on.
[[nodiscard]] Lit returnsValue(Circuit& circuit, const Structure& structure, std::size_t event);

/// Derives the sets of labels from `kinds` and `rmw`, and the inputs that follow from `rmw` and `ctrl`.
void deriveLabels(Circuit& circuit, Structure& structure);
/// Given Input::Events and the events' own loc, rf and co: derives po, int, ext, fr and FW, and gives the
/// first access of each location an initial write. `firstAccess` says, by initial write, whose it is.
void deriveRelations(Circuit& circuit, Structure& structure, const std::vector<std::size_t>& firstAccess);

[[nodiscard]] Structure structureOf(const AbstractExecution& abstract);

/// The events that are present. A read with no source among them reads the initial value.
[[nodiscard]] AbstractExecution abstractExecutionOf(const Structure& structure,
                                                    const Valuation& value = constantValue);

} // namespace txcat::search
