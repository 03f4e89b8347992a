#pragma once

#include "operational/assertion.hpp"
#include "proof/smt_text.hpp"

namespace txcat::proof {

/// By location: the timestamp of a write.
using View = std::vector<Term>;

/// The writes to one of the client's locations. Each function takes a timestamp.
struct History {
  Function exists, value, releases, covered;
  std::vector<Function> view;
  Term last;
  std::vector<Term> timestamps; ///< In a small state, all that a write may have.

  [[nodiscard]] Term ofAllWrites(const Function& property) const;
};

/// An entry of a read set or a write set.
struct Entry {
  Term isPresent, value;
};

struct ThreadState {
  const program::Thread* code;
  std::vector<Term> registers;
  View view;
  Term firstMemory; ///< The earliest that its transactions may read.
  Term status, acquires, releases;
  std::vector<Entry> readSet, writeSet;
  /// Of the releasing memories that its transaction has read: their views joined, and the latest, or -1.
  View pending;
  Term latestSeen;
};

/// A state of the machine of operational/view_machine.cpp, as terms.
struct AnyState {
  std::vector<program::IntegerType> types; ///< By location.
  std::vector<History> histories;
  Term memoryCount;
  std::vector<Function> memoryValue, memoryView; ///< By location. Each takes the index of a memory.
  Function memoryReleases;
  std::vector<ThreadState> threads;
  std::vector<Term> indices; ///< In a small state, all that a memory may have, even after a step.

  [[nodiscard]] Term ofMemoriesFrom(const Term& first, const Function& property) const;
  [[nodiscard]] std::string sortOf(std::size_t location) const {
    return fmt::format("(_ BitVec {})", types[location].bits);
  }
  /// Between the 64 bits of a register and the width of a location.
  [[nodiscard]] Term narrowed(std::size_t location, const Term& word) const;
  [[nodiscard]] Term widened(std::size_t location, const Term& value) const;
  [[nodiscard]] Term latestMemory() const { return fmt::format("(- {} 1)", memoryCount); }
};

constexpr const char* kWordSort = "(_ BitVec 64)";

/// A small state has only a few writes and memories, so that formulas about it need no quantifier.
[[nodiscard]] AnyState anyStateOf(const program::Program& program, bool isSmall, Declarations& names);
/// What is true of every state, such as that no view is past a location's last write.
[[nodiscard]] Term isWellFormed(const AnyState& state);
[[nodiscard]] Term statusOf(operational::TxStatus status);
[[nodiscard]] View joinedViews(const View& first, const View& second);
[[nodiscard]] Term formulaOf(const operational::Assertion& assertion, const AnyState& state);

} // namespace txcat::proof
