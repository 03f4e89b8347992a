#pragma once

#include "execution/architecture.hpp"

namespace txcat {

/// A kind of event that searches choose from and that tests are printed with.
struct EventKind {
  std::string name; ///< "R", "W.rel", "lwsync"
  Labels labels = 0;
  std::string instruction;          ///< Its mnemonic; in a language, its memory order.
  std::string exclusiveInstruction; ///< The mnemonic as half of an RMW, if it has one.
  std::vector<std::size_t> downgrades;
  /// Published suites are made of the common kinds, and a mapping must have a rule for each of those.
  bool isCommon = true;
  /// For a kind that is only ever half of an atomic instruction: the kind that it becomes without the other.
  std::optional<std::size_t> alone;
  bool returnsValue = true; ///< If not, nothing can depend on this read.
  bool reserves = false;    ///< A load-exclusive that no store-exclusive is paired with.

  [[nodiscard]] bool reads() const { return (labels & kRead) != 0; }
  [[nodiscard]] bool writes() const { return (labels & kWrite) != 0; }
  [[nodiscard]] bool isFence() const { return (labels & kFence) != 0; }
  [[nodiscard]] bool isCall() const { return (labels & (kRead | kWrite | kFence)) == 0; }
};

/// A way to make an RMW. In a search it is always a read and a write, and their kinds decide its form.
struct RmwForm {
  /// How a model sees it.
  enum class Shape : std::uint8_t {
    Exclusives, ///< Two instructions, which others may stand between.
    Ordered,    ///< One instruction, whose two events are in `po`.
    Unordered,  ///< One instruction, whose two events are not.
    OneEvent    ///< One event, which both reads and writes.
  };
  std::size_t read = 0, write = 0;
  Shape shape = Shape::Exclusives;
  Labels labels = 0; ///< Of the one event, if it is one.
  /// Whether the write can depend on the read: by `data`, as in a fetch-and-add; or by `pick-data`, as in
  /// Arm's compare-and-swap.
  bool canAdd = false, canCompare = false;
  bool alwaysAdds = false;       ///< It has that `data` edge, whether or not a search has chosen one.
  bool resultUsesAddend = false; ///< If it adds, whatever depends on its read depends on what it adds too.
};

/// The kinds of a lock that is built into a language. search/locks.cpp says how a model sees them.
struct LockKinds {
  std::size_t read = 0, write = 0; ///< The RMW that takes it.
  std::size_t unlock = 0;
};

/// Each table ends with this many kinds for library calls. A mapping gives them their names.
constexpr std::size_t kMaxCalls = 8;

struct EventKinds {
  std::vector<EventKind> kinds;
  std::vector<RmwForm> rmws;
  bool hasTransactions = false;
  /// No RMW is a pair of exclusives.
  bool rmwIsOneInstruction = false;
  /// What both halves of a processor's RMW have, besides the labels of their kinds.
  Labels rmwLabels = kExclusive;
  std::optional<LockKinds> lock;

  [[nodiscard]] const EventKind& operator[](std::size_t index) const { return kinds[index]; }
  [[nodiscard]] std::size_t size() const { return kinds.size(); }
  [[nodiscard]] std::size_t firstCall() const { return size() - kMaxCalls; }
  [[nodiscard]] std::optional<std::size_t> find(std::string_view name) const;
  [[nodiscard]] std::vector<std::string> names() const;
  /// The RMW that reads and writes with these kinds, if there is one.
  [[nodiscard]] const RmwForm* findRmw(std::size_t read, std::size_t write) const;
  [[nodiscard]] bool mayPair(std::size_t read, std::size_t write) const {
    return findRmw(read, write) != nullptr;
  }
  /// Whether an RMW with a half of this kind is one instruction. Its events are then adjacent, and on one
  /// side of any transaction boundary.
  [[nodiscard]] bool isOneInstruction(std::size_t half) const {
    return rmwIsOneInstruction || kinds[half].alone.has_value();
  }
};

[[nodiscard]] inline const EventKinds& eventKindsOf(Architecture architecture) {
  return architecture->eventKinds();
}

/// An EventKind with names, and spaces between them, in place of bits and indices.
struct KindDescription {
  std::string name, labels;
  std::string instruction, exclusiveInstruction;
  std::string downgrades;
  bool isCommon = true;
  std::string alone;
  bool returnsValue = true, reserves = false;
};
/// These kinds, followed by those of library calls.
[[nodiscard]] std::vector<EventKind> describeKinds(Architecture architecture,
                                                   const std::vector<KindDescription>& rows);

} // namespace txcat
