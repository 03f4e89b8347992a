// Visits each execution once, and remembers only the way to the current one. The method is TruSt
// (Kokologiannakis, Marmanis, Gladstein and Vafeiadis, "Truly stateless, optimal dynamic partial order
// reduction", POPL 2022).
//
// Events are added one at a time. A read tries each write that is there already, and a write tries each place
// in `co`. A write may also revisit an earlier read: the read then takes that write, and the events since the
// read that do not lead to the write are taken away. Many graphs would give the same result. Only one of them
// does the revisit: that in which the read, and all that goes, was added maximally, which is last in `co` or
// reading the last write. Such an event never breaks the model (plan.cpp), so that graph is always reached,
// and needs no check.
//
// Unlike in the paper, a revisited read moves to the end, so the graph is a stack that respects `rf`. A mark
// on the read says what its old place would have: it can be taken away only if its source stays.
//
// Two things keep waiting cheap. A thread whose next read would leave it stuck is run last. And a read that
// leaves its thread stuck, and is not maximal, can never be revisited, so nothing that follows it is
// explored.
//
// Of two twins, the second reads shared memory only after the first has, and its read counts as depending on
// that one. In any execution the twins can be renamed so that this adds no cycle to `po | rf`.
#include "explore/search.hpp"

namespace txcat::explore {

bool Search::run(Route task) {
  replay_ = std::move(task);
  stopped_ = endedByJudge_ = false;
  explore();
  return !endedByJudge_;
}

void Search::explore() {
  if (tried_ >= nextAttention_ || pool_.isHungry() || steps_.isFull()) attend();
  const Index size = graph_.size();
  while (!stopped_) {
    const int thread = nextThread();
    int floor = 0;
    if (thread >= 0 && addsWithoutChoice(thread, floor)) continue;
    if (thread >= 0)
      fork(thread, floor);
    else
      heed(judge_.conclude());
    break;
  }
  graph_.popTo(size);
}

bool Search::isBlocked(const RunningThread& thread) const {
  const Deed& next = thread.current->next;
  if (thread.action == Action::Join) {
    const auto joined = static_cast<int>(next.written);
    return next.location->order.empty() && joined < graph_.threadCount() &&
           graph_.thread(joined).current != nullptr;
  }
  if (thread.twin < 0 || !next.isFirstShared) return false;
  const RunningThread& twin = graph_.thread(thread.twin);
  return twin.firstShared == kNone && !isStop(twin.action);
}

int Search::nextThread() {
  int waiting = -1;
  for (int number = 0; number < graph_.threadCount(); ++number) {
    const RunningThread& thread = graph_.thread(number);
    if (isStop(thread.action) || isBlocked(thread)) continue;
    if (thread.action != Action::Read) return number;
    const Word latest = graph_.finalValue(*thread.current->next.location);
    if (!isStuck(steps_.after(thread.current, latest)->next.action)) return number;
    if (waiting < 0) waiting = number;
  }
  return waiting;
}

bool Search::addsWithoutChoice(int thread, int& floor) {
  Step* const from = graph_.thread(thread).current;
  const Deed& next = from->next;
  if (next.action == Action::Choice) return false;
  const bool isAccess = next.action == Action::Read || next.action == Action::Write;
  if (isAccess) {
    floor = relations_.floorFor(thread);
    if (floor < Graph::lastRank(*next.location)) return false;
  }
  Placement placement{.thread = thread};
  Word value = 0;
  if (next.location != nullptr) {
    placement.after = Graph::writeAt(*next.location, Graph::lastRank(*next.location));
    if (!next.writes) {
      placement.source = placement.after;
      value = graph_.valueOf(*next.location, placement.source);
    }
  }
  placement.step = steps_.after(from, value);
  const Deed& done = placement.step->done;
  if (done.variants > 1) return false;
  if (isAccess && done.writes &&
      nextRevisit(*next.location, graph_.causesOf(placement), graph_.size()) != kNone)
    return false;
  if (next.action == Action::Spawn && next.twin >= 0) requirePrivacySinceSpawn(graph_.thread(thread).last);
  (void)pushIfConsistent(placement, true);
  return true;
}

void Search::requirePrivacySinceSpawn(Index event) {
  for (; graph_[event].deed().action != Action::Spawn; event = graph_[event].previous)
    if (graph_[event].location != nullptr) graph_[event].location->requirePrivate();
}

/// Whether an update reads the write of this rank, so that no other write can come next.
bool Search::isTaken(const Location& location, int rank) const {
  return rank < Graph::lastRank(location) && graph_[Graph::writeAt(location, rank + 1)].reads;
}

void Search::fork(int thread, int floor) {
  constexpr std::size_t kForksBetweenChecks = 32;
  forks_.emplace_back();
  if (forks_.size() % kForksBetweenChecks == 0) nextAttention_ = 0;
  Step* const from = graph_.thread(thread).current;
  const Deed& next = from->next;
  if (next.action == Action::Choice) {
    for (std::uint32_t variant = 0; variant < next.variants && !isOver(); ++variant)
      tryOption({steps_.after(from, 0, variant), thread}, true);
  } else {
    const Location& location = *next.location;
    const int top = Graph::lastRank(location);
    for (int rank = top; rank >= floor && !isOver(); --rank) {
      if (next.action == Action::Read)
        tryRead(thread, Graph::writeAt(location, rank), false);
      else if (!isTaken(location, rank))
        tryOption({steps_.after(from), thread, kNone, Graph::writeAt(location, rank)}, rank == top);
    }
    if (next.action == Action::Write) revisitReads({steps_.after(from), thread}, floor);
  }
  forks_.pop_back();
}

void Search::tryRead(int thread, Index source, bool revisited) {
  Step* const from = graph_.thread(thread).current;
  const Location& location = *from->next.location;
  const Word value = graph_.valueOf(location, source);
  const int rank = graph_.rankOf(source);
  const bool isLast = rank == Graph::lastRank(location);
  for (std::uint32_t variant = 0, variants = 1; variant < variants; ++variant) {
    Placement read{steps_.after(from, value, variant), thread, source, source, revisited};
    variants = read.step->done.variants;
    if (read.step->done.writes) {
      if (!isTaken(location, rank)) tryOption(read, isLast);
      read.step = steps_.after(from, value, variant); // Exploring may have dropped it.
      revisitReads(read, rank);
    } else if ((!isLast || variant != 0) && isStuck(read.step->next.action) && judge_.sparesStuckGraphs) {
      glanceAt(read, isLast);
    } else {
      tryOption(read, isLast);
    }
  }
}

bool Search::pushIfConsistent(const Placement& placement, bool isLast) {
  ++tried_;
  graph_.push(placement);
  if (!isLast && relations_.newestClosesCycle()) {
    graph_.pop();
    return false;
  }
  heed(judge_.inspectNewest());
  return true;
}

void Search::tryOption(const Placement& placement, bool isLast) {
  if (!takesOption() || !pushIfConsistent(placement, isLast)) return;
  explore();
  graph_.pop();
}

void Search::glanceAt(const Placement& read, bool isLast) {
  if (judge_.mayObjectTo(read) && takesOption() && pushIfConsistent(read, isLast)) graph_.pop();
}

bool Search::wasAddedMaximally(Index index, const Causes& kept) const {
  const Event& event = graph_[index];
  if (event.deed().variant != 0 || (event.revisited && !graph_.leadsTo(event.source, kept))) return false;
  if (event.location == nullptr) return true;
  for (int rank = graph_.rankSeenBy(event) + 1; rank <= Graph::lastRank(*event.location); ++rank)
    if (const Index later = Graph::writeAt(*event.location, rank);
        later < index || graph_.leadsTo(later, kept))
      return false;
  return true;
}

/// The latest read before `below` that a write with these causes may revisit. It could revisit `below`.
Index Search::nextRevisit(const Location& location, const Causes& kept, Index below) const {
  const auto read = std::find_if(location.accesses.rbegin(), location.accesses.rend(), [&](Index access) {
    return access < below && graph_[access].reads && !graph_.leadsTo(access, kept);
  });
  if (read == location.accesses.rend()) return kNone;
  for (Index event = *read; event < below; ++event)
    if (!graph_.leadsTo(event, kept) && !wasAddedMaximally(event, kept)) return kNone;
  return *read;
}

/// For an update, `floor` is the rank of its source.
void Search::revisitReads(const Placement& write, int floor) {
  const Location& location = *write.step->done.location;
  const Causes kept = graph_.causesOf(write);
  const bool hasRival = write.step->done.action == Action::Read && isTaken(location, floor);
  const Index rival = hasRival ? Graph::writeAt(location, floor + 1) : graph_.size();
  if (hasRival && graph_.leadsTo(rival, kept)) return;
  setAside_.push_back(write);
  for (Index read = graph_.size(); !isOver() && (read = nextRevisit(location, kept, read)) != kNone;)
    if (read <= rival) revisit(read, write, kept, floor);
  setAside_.pop_back();
}

// What goes was added maximally, so it is after all that stays in `co`, and ranks do not change.
void Search::revisit(Index read, Placement write, const Causes& kept, int floor) {
  const int reader = graph_[read].thread;
  const std::size_t first = setAside_.size();
  const auto count = static_cast<std::size_t>(graph_.size() - read);
  moved_.clear();
  Index next = read;
  for (Index event = read; event < graph_.size(); ++event) {
    setAside_.push_back(graph_[event]);
    moved_.push_back(graph_.leadsTo(event, kept) ? next++ : kNone);
  }
  const auto movedTo = [&](Index event) {
    return event < read ? event : moved_[static_cast<std::size_t>(event - read)];
  };
  graph_.popTo(read);
  for (std::size_t i = 0; i < count; ++i) {
    if (moved_[i] == kNone) continue;
    Placement placement = setAside_[first + i];
    placement.source = movedTo(placement.source);
    placement.after = movedTo(placement.after);
    graph_.push(placement);
  }
  tried_ += count;

  write.source = movedTo(write.source);
  const Location& location = *write.step->done.location;
  const int top = Graph::lastRank(location);
  for (int rank = write.step->done.action == Action::Read ? floor : top; rank >= floor && !isOver(); --rank) {
    write.after = Graph::writeAt(location, rank);
    if (isTaken(location, rank) || !pushIfConsistent(write, rank == top)) continue;
    tryRead(reader, graph_.size() - 1, true);
    graph_.pop();
  }

  graph_.popTo(read);
  for (std::size_t i = 0; i < count; ++i) graph_.push(setAside_[first + i]);
  setAside_.resize(first);
}

void Search::heed(bool goesOn) {
  if (goesOn || stopped_) return;
  stopped_ = endedByJudge_ = true;
  end_ = route();
}

bool Search::takesOption() {
  if (isOver()) return false;
  Fork& fork = forks_.back();
  ++fork.options;
  if (replay_.empty()) return true;
  if (fork.options < replay_[forks_.size() - 1]) return false;
  if (forks_.size() == replay_.size())
    replay_.clear();
  else
    fork.closed = true;
  return true;
}

Route Search::route() const {
  Route taken;
  for (const Fork& fork : forks_) taken.push_back(fork.options);
  return taken;
}

void Search::attend() {
  constexpr std::uint64_t kEventsBetweenChecks = 4096;
  if (steps_.isFull()) dropUnusedSteps();
  if (pool_.isHungry() && replay_.empty()) shareWork();
  if (tried_ < nextAttention_) return;
  nextAttention_ = tried_ + kEventsBetweenChecks;
  try {
    guardStack({});
  } catch (const InputError&) {
    throw LimitError("an execution has too many choices for the stack; bound its loops with --unroll");
  }
  heed(judge_.pace(tried_));
  stopped_ = stopped_ || pool_.isDropped(route());
}

void Search::shareWork() {
  const auto open = std::find_if(forks_.begin(), forks_.end(), [](const Fork& fork) { return !fork.closed; });
  if (open == forks_.end()) return;
  open->closed = true;
  Route task = route();
  task.resize(static_cast<std::size_t>(open - forks_.begin()) + 1);
  ++task.back();
  pool_.give(std::move(task));
}

void Search::dropUnusedSteps() {
  std::vector<Step*> used;
  used.reserve(static_cast<std::size_t>(graph_.size()));
  for (Index event = 0; event < graph_.size(); ++event) used.push_back(graph_[event].step);
  for (const Placement& placement : setAside_) used.push_back(placement.step);
  for (int number = 0; number < graph_.threadCount(); ++number)
    if (Step* start = graph_.thread(number).start) used.push_back(start);
  steps_.keepOnly(used);
}

} // namespace txcat::explore
