#pragma once

#include "operational/view_machine.hpp"

namespace txcat::operational {

using Predicate = std::function<bool(const ViewState&)>;

/// A part of an assertion, between two of its outermost conjunctions.
struct Conjunct {
  Position position;
  std::string text;
  Predicate holds;
};

/// Reads the TARO assertion at `offset`, up to its closing brace. A thread or a register that it does not
/// qualify is `thread`'s. Keeps references to the machine.
[[nodiscard]] std::vector<Conjunct> readAssertion(const ViewMachine& machine, const program::Program& program,
                                                  std::size_t thread, std::size_t offset);

} // namespace txcat::operational
