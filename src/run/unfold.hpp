#pragma once

#include "cat/model.hpp"
#include "program/program.hpp"
#include "run/values.hpp"
#include "support/limits.hpp"

namespace txcat::run {

/// An event on some control path. Paths share the events of a common prefix.
struct Event {
  Labels labels = 0;
  int thread = -1;   ///< Negative for an initial write.
  int location = -1; ///< Negative for a fence.
  int bytes = 0;
  ValueId written = 0;
  EventId previous = kNoEvent;   ///< In its thread.
  std::uint32_t instruction = 0; ///< Shared by the events of one executed instruction.
  std::uint32_t transaction = 0; ///< 0 outside one.
  bool inAtomicTransaction = false;
  std::size_t offset = 0;                       ///< In the source.
  std::vector<std::pair<Input, EventId>> edges; ///< Dependencies and `rmw`, from earlier events.

  [[nodiscard]] bool reads() const { return (labels & kRead) != 0; }
  [[nodiscard]] bool writes() const { return (labels & kWrite) != 0; }
};

enum class Ending { Finished, Cut, Faulted };

/// One way through a thread.
struct Path {
  std::vector<EventId> events;
  std::vector<ValueId> conditions; ///< The thread takes this path only if none is zero.
  std::vector<ValueId> registers;  ///< At the end.
  Ending ending = Ending::Finished;
  std::string fault;
  std::size_t faultOffset = 0;
};

/// Every control path of every thread. Event i, for each location i, is that location's initial write.
struct Unfolding {
  const program::Program& program;
  Architecture architecture;
  std::size_t tagCount;
  ValuePool values;
  std::vector<Event> events;
  std::vector<std::vector<Path>> threads;

  /// The inputs that are empty in every execution.
  [[nodiscard]] InputSet emptyInputs() const;
};

/// A path that would take a loop's back edge more than `unroll` times ends there, as cut.
[[nodiscard]] Unfolding unfold(const program::Program& program, const cat::Model& model, int unroll,
                               const Deadline& deadline);

} // namespace txcat::run
