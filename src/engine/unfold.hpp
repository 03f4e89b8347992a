#pragma once

#include "cat/model.hpp"
#include "engine/memory_layout.hpp"
#include "engine/values.hpp"
#include "support/error.hpp"
#include "support/limits.hpp"

namespace txcat::engine {

/// The events of one access, whose numbers are consecutive.
struct Pieces {
  struct Iterator {
    EventId id;
    EventId operator*() const { return id; }
    void operator++() { ++id; }
    friend bool operator==(Iterator, Iterator) = default;
  };

  EventId first = 0, count = 0;

  [[nodiscard]] Iterator begin() const { return {first}; }
  [[nodiscard]] Iterator end() const { return {first + count}; }
};

/// An event on some control path. Paths share the events of a common prefix.
struct Event {
  Labels labels = 0;
  int thread = -1;   ///< Negative for an initial write.
  int location = -1; ///< Its cell. Negative for a fence.
  int bytes = 0;
  ValueId written = 0;
  EventId firstPiece = kNoEvent; ///< Of its access.
  EventId previous = kNoEvent;   ///< In its thread.
  std::uint32_t instruction = 0; ///< Shared by the events of one executed instruction.
  std::uint32_t transaction = 0; ///< 0 outside one.
  bool inAtomicTransaction = false;
  bool fixedAddress = false;                    ///< No read decides it.
  bool intrinsic = false;                       ///< A register or branch event.
  std::size_t offset = 0;                       ///< In the source.
  std::vector<std::pair<Input, EventId>> edges; ///< Dependencies and `rmw`, each with where it starts.
  std::vector<Pieces>
      unsequenced; ///< Ranges of earlier events of its thread that `po` does not put before it.

  [[nodiscard]] bool reads() const { return (labels & kRead) != 0; }
  [[nodiscard]] bool writes() const { return (labels & kWrite) != 0; }
};

/// An illegal operation, which is an error only in a consistent execution.
struct PathFault {
  std::string cause;
  bool mayBeMixedSize = false;
  Position position;
};

/// A fault that may go away if the locations are split into cells.
class MayBeMixedSize : public InputError {
public:
  using InputError::InputError;
};

[[noreturn]] void raise(const PathFault& fault);

enum class Ending { Finished, Cut, Faulted };

/// One way through a thread.
struct Path {
  std::vector<EventId> events;
  std::vector<ValueId> conditions; ///< The thread takes this path only if none is zero.
  std::vector<ValueId> registers;  ///< At the end.
  Ending ending = Ending::Finished;
  PathFault fault;
};

/// Every control path of every thread. Event i, for each cell i, is that cell's initial write.
struct Unfolding {
  const program::Program& program;
  MemoryLayout memory;
  Architecture architecture;
  std::size_t tagCount;
  bool hasIntrinsics;
  ValuePool values;
  /// A store-exclusive is stray if its address or size is not that of its load.
  bool allowsStrayExclusives = false;
  bool failedStrayExclusive = false; ///< Some path is missing, because they are not allowed.
  bool leavesOutWildLoads = false;
  /// Empty unless the architecture joins sizes and the test mixes them. For each cell: how many of its bytes
  /// every write covers. A path that would make another byte nonzero ends in a fault.
  std::vector<int> bytesAlwaysWritten;
  std::vector<Event> events;
  std::vector<std::vector<Path>> threads;

  /// The inputs that are empty in every execution.
  [[nodiscard]] InputSet emptyInputs() const;
  /// With whole locations: the two accesses differ in size and cannot be joined, or `a` covers only part of
  /// what its location holds.
  [[nodiscard]] bool isMixedSize(const Event& a, const Event& b) const;
  /// That is so of two accesses whose addresses are fixed.
  [[nodiscard]] bool isPlainlyMixed() const;
};

struct UnfoldOptions {
  int unroll = 0; ///< A path that would take a loop's back edge more often ends there, as cut.
  int granule = 0;
  bool allowsStrayExclusives = false;
  bool leavesOutWildLoads = false; ///< See ArchitectureFacts.
};

/// Paths that differ only in a transaction's status are kept apart as far as `query` can tell them apart.
[[nodiscard]] Unfolding unfold(const program::Program& program, const program::Query& query,
                               const cat::Model& model, const UnfoldOptions& options,
                               const Deadline& deadline);

// For `unfold` and paths.cpp.
[[nodiscard]] std::vector<Path> pathsOf(Unfolding& unfolding, const program::Query& query, int thread,
                                        int unroll, const Deadline& deadline);
[[nodiscard]] PathFault describeBadAddress(const Unfolding& unfolding, Word address, int bytes);

} // namespace txcat::engine
