// Builds the part of an execution that its control paths fix: the labels, `po`, `loc`, `int`, `ext`, the
// dependencies and the transactions. It is done once for each choice of paths, a row at a time. `po` is not
// always total in a thread: the events of one instruction are unordered, and so are those of C's unsequenced
// operands.
#include "engine/skeleton.hpp"

#include "relation/bit_algebra.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace txcat::engine {
namespace {

/// Relates an event to itself and to the few before it that share its instruction or its transaction, and
/// takes those that `po` does not put before it out of its row of `poBackwards`.
void relateNeighbours(const Unfolding& unfolding, EventId id, const std::vector<Slot>& slots,
                      Execution& execution, BitMatrix& poBackwards) {
  const Event& event = unfolding.events[id];
  const Slot slot = slots[id];
  // Numbers rise along a path.
  EventId oldest = event.firstPiece;
  for (const Pieces& operands : event.unsequenced) oldest = std::min(oldest, operands.first);
  for (EventId other = id; other != kNoEvent; other = unfolding.events[other].previous) {
    const Event& earlier = unfolding.events[other];
    const bool sameInstruction = earlier.instruction == event.instruction;
    const bool sameTransaction = event.transaction != 0 && earlier.transaction == event.transaction;
    if (!sameInstruction && !sameTransaction && other < oldest) return;
    const Slot earlierSlot = slots[other];
    if (earlierSlot >= execution.size()) continue;
    const auto relateBothWays = [&](Input relation) {
      execution[relation].set(earlierSlot, slot);
      execution[relation].set(slot, earlierSlot);
    };
    if (sameInstruction) poBackwards.clear(slot, earlierSlot);
    if (sameInstruction && unfolding.hasIntrinsics) relateBothWays(Input::SameInstance);
    for (const Pieces& operands : event.unsequenced)
      if (other - operands.first < operands.count) poBackwards.clear(slot, earlierSlot);
    if (other != id && other >= event.firstPiece) relateBothWays(Input::SameAccess);
    if (sameTransaction) relateBothWays(Input::Stxn);
    if (sameTransaction && event.inAtomicTransaction) relateBothWays(Input::Stxnat);
  }
}

void relateInThreads(const Unfolding& unfolding, const std::vector<EventId>& events,
                     const std::vector<Slot>& slots, Execution& execution) {
  // By event: itself and those before it on its path, which is the row of the one before and one bit more.
  thread_local BitMatrix backwards;
  thread_local BitMatrix forwards;
  thread_local std::vector<EventId> ascending;
  ascending = events;
  if (unfolding.hasIntrinsics) std::sort(ascending.begin(), ascending.end());
  backwards.reset(events.size(), events.size());
  for (const EventId id : ascending) {
    if (unfolding.events[id].thread < 0) continue;
    EventId previous = unfolding.events[id].previous;
    while (previous != kNoEvent && slots[previous] >= events.size())
      previous = unfolding.events[previous].previous;
    if (previous != kNoEvent) backwards.copyRow(slots[id], backwards, slots[previous]);
    backwards.set(slots[id], slots[id]);
  }
  BitAlgebra::invert(forwards, backwards);
  BitAlgebra::unite(execution[Input::Int], forwards, backwards);
  for (const EventId id : events)
    if (unfolding.events[id].thread >= 0) relateNeighbours(unfolding, id, slots, execution, backwards);
  BitAlgebra::invert(execution[Input::Po], backwards);
}

} // namespace

void buildSkeleton(const Unfolding& unfolding, const std::vector<EventId>& events, std::vector<Slot>& slots,
                   Execution& execution) {
  if (events.size() > kMaxEvents)
    throw LimitError(fmt::format("the test has more than {} events; lower --unroll", kMaxEvents));
  execution.reset(unfolding.architecture, events.size(), unfolding.tagCount);
  slots.resize(unfolding.events.size());

  // The events of each thread, the initial writes first; and of each cell.
  thread_local BitMatrix byThread;
  thread_local BitMatrix byCell;
  byThread.reset(unfolding.threads.size() + 1, events.size());
  byCell.reset(unfolding.memory.cells().size(), events.size());
  const auto rowOfThread = [](const Event& event) {
    return event.thread < 0 ? 0 : static_cast<std::size_t>(event.thread) + 1;
  };
  for (Slot slot = 0; slot < events.size(); ++slot) {
    const Event& event = unfolding.events[events[slot]];
    slots[events[slot]] = slot;
    execution[Input::Events].set(0, slot);
    byThread.set(rowOfThread(event), slot);
    if (event.location >= 0) byCell.set(static_cast<std::size_t>(event.location), slot);
  }

  for (Slot slot = 0; slot < events.size(); ++slot) {
    const Event& event = unfolding.events[events[slot]];
    forEachLabel(event.labels, [&](Input set) { execution[set].set(0, slot); });
    for (const auto& [relation, from] : event.edges)
      if (slots[from] < events.size()) execution[relation].set(slots[from], slot);
    if (event.location >= 0)
      execution[Input::Loc].copyRow(slot, byCell, static_cast<std::size_t>(event.location));
    for (std::size_t word = 0; word < byThread.stride(); ++word)
      execution[Input::Ext].row(slot)[word] =
          execution[Input::Events].row(0)[word] & ~byThread.row(rowOfThread(event))[word];
  }
  relateInThreads(unfolding, events, slots, execution);
}

} // namespace txcat::engine
