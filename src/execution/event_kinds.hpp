#pragma once

#include "execution/architecture.hpp"

namespace txcat {

/// A kind of event that searches choose from and that tests are printed with.
struct EventKind {
  std::string name; ///< "R", "W.rel", "lwsync"
  Labels labels = 0;
  std::string instruction;          ///< Its mnemonic; in a language, its memory order.
  std::string exclusiveInstruction; ///< The mnemonic as half of an RMW. Empty if it cannot be one.
  std::vector<std::size_t> downgrades;
  bool searched = true;        ///< If not, only a mapping can produce it.
  bool ordersWholeRmw = false; ///< An RMW has such a kind in both halves or in neither.

  [[nodiscard]] bool reads() const { return (labels & kRead) != 0; }
  [[nodiscard]] bool writes() const { return (labels & kWrite) != 0; }
  [[nodiscard]] bool isFence() const { return (labels & kFence) != 0; }
  [[nodiscard]] bool isCall() const { return (labels & (kRead | kWrite | kFence)) == 0; }
};

/// Each table ends with this many kinds for library calls. A mapping gives them their names.
constexpr std::size_t kMaxCalls = 8;

struct EventKinds {
  std::vector<EventKind> kinds;
  bool hasTransactions = false;
  /// An RMW's events are then adjacent, and on one side of any transaction boundary.
  bool rmwIsOneInstruction = false;
  /// What both halves of a processor's RMW have, besides the labels of their kinds.
  Labels rmwLabels = kExclusive;

  [[nodiscard]] const EventKind& operator[](std::size_t index) const { return kinds[index]; }
  [[nodiscard]] std::size_t size() const { return kinds.size(); }
  [[nodiscard]] std::size_t firstCall() const { return size() - kMaxCalls; }
  [[nodiscard]] std::optional<std::size_t> find(std::string_view name) const;
  [[nodiscard]] std::vector<std::string> names() const;
  /// Whether one RMW can read and write with these kinds.
  [[nodiscard]] bool mayPair(std::size_t read, std::size_t write) const;
};

[[nodiscard]] inline const EventKinds& eventKindsOf(Architecture architecture) {
  return architecture->eventKinds();
}

/// An EventKind with names, and spaces between them, in place of bits and indices.
struct KindDescription {
  std::string name;
  std::string_view labels;
  std::string instruction, exclusiveInstruction;
  std::string_view downgrades;
  bool searched = true;
  bool ordersWholeRmw = false;
};
/// These kinds, followed by those of library calls.
[[nodiscard]] std::vector<EventKind> describeKinds(Architecture architecture,
                                                   const std::vector<KindDescription>& rows);

} // namespace txcat
