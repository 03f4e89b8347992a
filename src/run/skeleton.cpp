#include "run/skeleton.hpp"

#include <fmt/core.h>

namespace txcat::run {
namespace {

/// Relates an event to itself and to those before it in its thread.
void relateInThread(const Unfolding& unfolding, EventId id, const std::vector<Slot>& slots,
                    Execution& execution) {
  const Event& event = unfolding.events[id];
  const Slot slot = slots[id];
  for (EventId other = id; other != kNoEvent; other = unfolding.events[other].previous) {
    const Slot earlierSlot = slots[other];
    if (earlierSlot >= execution.size()) continue;
    const Event& earlier = unfolding.events[other];
    const auto relateBothWays = [&](Input relation) {
      execution[relation].set(earlierSlot, slot);
      execution[relation].set(slot, earlierSlot);
    };
    relateBothWays(Input::Int);
    if (earlier.instruction != event.instruction)
      execution[Input::Po].set(earlierSlot, slot);
    else if (unfolding.hasIntrinsics)
      relateBothWays(Input::SameInstance);
    for (const Pieces& operands : event.unsequenced)
      if (other - operands.first < operands.count) execution[Input::Po].clear(earlierSlot, slot);
    if (other != id && other >= event.firstPiece) relateBothWays(Input::SameAccess);
    if (event.transaction == 0 || earlier.transaction != event.transaction) continue;
    relateBothWays(Input::Stxn);
    if (event.inAtomicTransaction) relateBothWays(Input::Stxnat);
  }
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
    if (event.thread >= 0) relateInThread(unfolding, events[slot], slots, execution);
    if (event.location >= 0)
      execution[Input::Loc].copyRow(slot, byCell, static_cast<std::size_t>(event.location));
    for (std::size_t word = 0; word < byThread.stride(); ++word)
      execution[Input::Ext].row(slot)[word] =
          execution[Input::Events].row(0)[word] & ~byThread.row(rowOfThread(event))[word];
  }
}

} // namespace txcat::run
