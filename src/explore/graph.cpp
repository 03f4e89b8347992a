#include "explore/graph.hpp"

#include "explore/interpreters.hpp"

#include <fmt/core.h>

namespace txcat::explore {

Graph::Graph(StepTree& steps) : interpreter_(steps.interpreter()) {
  for (std::size_t number = 0; number < interpreter_.firstThreads(); ++number)
    begin(static_cast<int>(number), steps.start(number), -1);
}

void Graph::begin(int number, Step* start, int twin) {
  if (number >= threadCount()) {
    threads_.resize(static_cast<std::size_t>(number) + 1);
    byThread_.resize(threads_.size() * kThreadStride);
  }
  RunningThread& thread = threads_[static_cast<std::size_t>(number)];
  thread.current = thread.start = start;
  thread.action = start != nullptr ? start->next.action : Action::Done;
  thread.twin = twin;
}

Causes Graph::causesOf(const Placement& placement) const {
  const RunningThread& own = thread(placement.thread);
  Causes causes{own.last, placement.source};
  if (own.twin >= 0 && placement.step->done.isFirstShared) {
    const RunningThread& twin = thread(own.twin);
    causes.twin = twin.firstShared != kNone ? twin.firstShared : twin.last;
  }
  return causes;
}

void Graph::recordPrefix(Index event, const Causes& causes) {
  std::uint64_t* row = prefixes_.rowToWrite(event);
  const auto wordOfPrefix = [&](Index cause, std::size_t word) {
    return cause != kNone && word <= wordOf(cause) ? prefixes_.row(cause)[word] : 0;
  };
  for (std::size_t word = 0; word <= wordOf(event); ++word)
    row[word] = wordOfPrefix(causes.previous, word) | wordOfPrefix(causes.source, word) |
                wordOfPrefix(causes.twin, word);
  row[wordOf(event)] |= bitOf(event);
}

Index Graph::blockHolding(Word address, Word bytes) const {
  const Word owner = ownerOf(address);
  if (owner < 0 || owner >= threadCount()) return kNone;
  const std::vector<Index>& blocks = thread(static_cast<int>(owner)).allocations;
  for (auto block = blocks.rbegin(); block != blocks.rend(); ++block)
    if (const Deed& deed = (*this)[*block].deed(); deed.address <= address)
      return address - deed.address <= deed.bytes - bytes ? *block : kNone;
  return kNone;
}

void Graph::openLocation(Location& location, const Deed& deed) {
  if ((*location.bytesInUse & location.byteMask) != 0)
    throw InputError(interpreter_.positionOf(deed.origin),
                     "not supported: this access overlaps one of another size; access each variable whole");
  *location.bytesInUse |= location.byteMask;
  location.allocation = blockHolding(location.address, location.bytes);
}

void Graph::renumber(const Location& location, int fromRank) {
  for (int rank = fromRank; rank <= lastRank(location); ++rank) at(writeAt(location, rank)).rank = rank;
}

void Graph::addAccess(Index index, Event& event) {
  Location& location = *event.location;
  if (location.accesses.empty() && location.address >= 0) openLocation(location, event.deed());
  location.accesses.push_back(index);
  event.earlierKinds = location.kinds;
  location.kinds |= only(event.kind);
  if (!event.writes) return;
  const int before = rankOf(event.after);
  if (before == lastRank(location))
    location.order.push_back(index);
  else
    location.order.insert(location.order.begin() + before, index);
  renumber(location, before + 1);
}

void Graph::removeAccess(const Event& event) {
  Location& location = *event.location;
  location.accesses.pop_back();
  location.kinds = event.earlierKinds;
  if (location.accesses.empty()) *location.bytesInUse &= static_cast<std::uint8_t>(~location.byteMask);
  if (!event.writes) return;
  if (event.rank == lastRank(location)) return location.order.pop_back();
  location.order.erase(location.order.begin() + event.rank - 1);
  renumber(location, event.rank);
}

void Graph::push(const Placement& placement) {
  const Index index = size_;
  if (static_cast<std::size_t>(index) == events_.size()) {
    if (events_.size() == kMaxEvents)
      throw LimitError(
          fmt::format("an execution has more than {} events; bound its loops with --unroll", kMaxEvents));
    events_.resize(events_.size() + 64);
    byKind_.emplace_back();
  }
  recordPrefix(index, causesOf(placement));
  ++size_;
  const Deed& deed = placement.step->done;
  RunningThread& thread = threads_[static_cast<std::size_t>(placement.thread)];
  Event& event = at(index);
  static_cast<Placement&>(event) = placement;
  event.kind = deed.kind;
  event.reads = (deed.labels & kRead) != 0;
  event.writes = deed.writes;
  event.previous = std::exchange(thread.last, index);
  event.location = deed.location;
  event.partner = kNone;
  thread.current = placement.step;
  thread.action = placement.step->next.action;
  if (deed.isFirstShared) thread.firstShared = index;
  mayHaveUnordered_ = mayHaveUnordered_ || deed.unordered != 0;
  if (event.kind != kHiddenKind) {
    byKind_[wordOf(index)][event.kind] |= bitOf(index);
    byThread_[static_cast<std::size_t>(event.thread) * kThreadStride + wordOf(index)] |= bitOf(index);
  }
  if (event.location != nullptr) addAccess(index, event);
  if (deed.action == Action::Spawn) begin(static_cast<int>(deed.written), placement.step->spawned, deed.twin);
  if (deed.action == Action::Allocate) thread.allocations.push_back(index);
  if (deed.action == Action::Free) {
    event.partner = blockHolding(deed.address, 0);
    if (event.partner != kNone && at(event.partner).partner == kNone) at(event.partner).partner = index;
  }
}

void Graph::pop() {
  const Index index = --size_;
  lowWater_ = std::min(lowWater_, index);
  const Event& event = at(index);
  const Deed& deed = event.deed();
  RunningThread& thread = threads_[static_cast<std::size_t>(event.thread)];
  thread.last = event.previous;
  thread.current = event.previous != kNone ? at(event.previous).step : thread.start;
  thread.action = deed.action;
  if (thread.firstShared == index) thread.firstShared = kNone;
  byKind_[wordOf(index)][event.kind] &= ~bitOf(index);
  byThread_[static_cast<std::size_t>(event.thread) * kThreadStride + wordOf(index)] &= ~bitOf(index);
  if (event.location != nullptr) removeAccess(event);
  if (deed.action == Action::Spawn) begin(static_cast<int>(deed.written), nullptr, -1);
  if (deed.action == Action::Allocate) thread.allocations.pop_back();
  if (deed.action == Action::Free && event.partner != kNone && at(event.partner).partner == index)
    at(event.partner).partner = kNone;
}

} // namespace txcat::explore
