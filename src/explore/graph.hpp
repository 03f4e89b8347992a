#pragma once

#include "explore/step.hpp"

namespace txcat::explore {

constexpr std::size_t kSetWords = kMaxEvents / 64;
/// A set of events. Only the words that the graph's size needs are ever written or read.
using EventSet = std::array<std::uint64_t, kSetWords>;

[[nodiscard]] constexpr std::size_t wordOf(Index event) { return static_cast<std::size_t>(event) / 64; }
[[nodiscard]] constexpr std::uint64_t bitOf(Index event) { return std::uint64_t{1} << (event & 63); }

/// For each event, a set of events that are no later. Each row has just the words that that needs.
class Triangle {
public:
  [[nodiscard]] const std::uint64_t* row(Index event) const { return words_.data() + offsetOf(event); }
  /// Makes room for it.
  [[nodiscard]] std::uint64_t* rowToWrite(Index event) {
    if (offsetOf(event) + wordOf(event) >= words_.size()) words_.resize(offsetOf((event | 63) + 1));
    return words_.data() + offsetOf(event);
  }
  [[nodiscard]] bool has(Index event, Index member) const {
    return member <= event && (row(event)[wordOf(member)] & bitOf(member)) != 0;
  }

private:
  static std::size_t offsetOf(Index event) {
    const std::size_t block = wordOf(event);
    return (block + 1) * (static_cast<std::size_t>(event) - 32 * block);
  }

  std::vector<std::uint64_t> words_;
};

/// All that is chosen about an event.
struct Placement {
  Step* step = nullptr; ///< Whose `done` it is.
  int thread = 0;
  Index source = kNone;
  Index after = kNone;    ///< Of a write: the one before it in `co` when it was added.
  bool revisited = false; ///< Its source was added after it first was.
};

struct Event : Placement {
  std::uint8_t kind = kHiddenKind;
  bool reads = false, writes = false;
  Index previous = kNone; ///< In its thread.
  Location* location = nullptr;
  int rank = 0;          ///< Of a write: its place in `co`, from 1.
  Index partner = kNone; ///< Of an Allocate, its first Free; and of a Free, its Allocate.
  Kinds earlierKinds = 0;

  [[nodiscard]] const Deed& deed() const { return step->done; }
};

struct RunningThread {
  Action action = Action::Done; ///< That of `current->next`.
  int twin = -1;
  Index last = kNone, firstShared = kNone;
  Step* current = nullptr; ///< Null if it has not been spawned.
  Step* start = nullptr;
  std::vector<Index> allocations; ///< By rising address.
};

/// The events that a new one directly depends on.
struct Causes {
  Index previous = kNone, source = kNone, twin = kNone;
};

/// A partial execution, as a stack of events in an order that respects `po` and `rf`. Initial writes are left
/// out.
class Graph {
public:
  explicit Graph(StepTree& steps);

  [[nodiscard]] Index size() const { return size_; }
  [[nodiscard]] std::size_t words() const { return wordOf(size_ + 63); }
  [[nodiscard]] const Event& operator[](Index event) const {
    return events_[static_cast<std::size_t>(event)];
  }
  [[nodiscard]] int threadCount() const { return static_cast<int>(threads_.size()); }
  [[nodiscard]] const RunningThread& thread(int number) const {
    return threads_[static_cast<std::size_t>(number)];
  }

  /// Throws LimitError if there is no room, and InputError if the event overlaps one of another size.
  void push(const Placement& placement);
  void pop();
  void popTo(Index size) {
    while (size_ > size) pop();
  }
  /// The least size that the graph has had since the last call.
  [[nodiscard]] Index takeLowWater() { return std::exchange(lowWater_, size_); }

  [[nodiscard]] int rankOf(Index write) const { return write == kNone ? 0 : (*this)[write].rank; }
  /// The rank of what an access writes, or else of what it reads.
  [[nodiscard]] int rankSeenBy(const Event& access) const {
    return access.writes ? access.rank : rankOf(access.source);
  }
  [[nodiscard]] static Index writeAt(const Location& location, int rank) {
    return rank == 0 ? kNone : location.order[static_cast<std::size_t>(rank - 1)];
  }
  [[nodiscard]] static int lastRank(const Location& location) {
    return static_cast<int>(location.order.size());
  }
  [[nodiscard]] Word valueOf(const Location& location, Index write) const {
    return write == kNone ? location.initial : (*this)[write].deed().written;
  }
  [[nodiscard]] Word finalValue(const Location& location) const {
    return valueOf(location, writeAt(location, lastRank(location)));
  }

  [[nodiscard]] Causes causesOf(const Placement& placement) const;
  /// Whether `earlier` is `event`, or leads to it by `po`, `rf` and the order of twins.
  [[nodiscard]] bool leadsTo(Index earlier, Index event) const { return prefixes_.has(event, earlier); }
  [[nodiscard]] bool leadsTo(Index earlier, const Causes& causes) const {
    return leadsTo(earlier, causes.previous) || leadsTo(earlier, causes.source) ||
           leadsTo(earlier, causes.twin);
  }

  /// One word of the set of a thread's events that the model sees, or of the events of some kinds.
  [[nodiscard]] std::uint64_t ofThread(int number, std::size_t word) const {
    return byThread_[static_cast<std::size_t>(number) * kThreadStride + word];
  }
  [[nodiscard]] std::uint64_t ofKinds(Kinds kinds, std::size_t word) const {
    std::uint64_t events = 0;
    forEachBit(kinds, [&](std::size_t kind) { events |= byKind_[word][kind]; });
    return events;
  }
  /// Calls `visit` with each earlier event of its thread that `po` does not put before this one.
  template <class Visit> void forEachUnordered(const Event& event, Visit visit) const {
    Index earlier = event.previous;
    for (std::uint64_t rest = event.deed().unordered; rest != 0;
         rest >>= 1U, earlier = (*this)[earlier].previous)
      if ((rest & 1U) != 0) visit(earlier);
  }
  /// Whether any event so far has had one.
  [[nodiscard]] bool mayHaveUnordered() const { return mayHaveUnordered_; }

private:
  /// Not a power of two, so that the threads' first words do not compete for the same lines of the cache.
  static constexpr std::size_t kThreadStride = kSetWords + 1;

  Event& at(Index event) { return events_[static_cast<std::size_t>(event)]; }
  void begin(int number, Step* start, int twin);
  void recordPrefix(Index event, const Causes& causes);
  void openLocation(Location& location, const Deed& deed);
  void addAccess(Index index, Event& event);
  void removeAccess(const Event& event);
  void renumber(const Location& location, int fromRank);
  [[nodiscard]] Index blockHolding(Word address, Word bytes) const;

  const Interpreter& interpreter_;
  std::vector<Event> events_;
  Index size_ = 0, lowWater_ = 0;
  std::vector<RunningThread> threads_;
  Triangle prefixes_;
  std::vector<std::uint64_t> byThread_;
  std::vector<std::array<std::uint64_t, kMaxKinds + 1>> byKind_;
  bool mayHaveUnordered_ = false;
};

} // namespace txcat::explore
