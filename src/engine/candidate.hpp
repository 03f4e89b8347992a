#pragma once

#include "engine/skeleton.hpp"

#include <set>
#include <span>

namespace txcat::engine {

/// One path for each thread, and as much of `rf` and `co` as has been chosen. Choosing allocates nothing.
class Candidate {
public:
  struct Location {
    std::vector<Slot> writes; ///< All but the initial one.
    std::vector<Slot> reads;
    std::vector<Slot> toOrder; ///< `writes`, and any other events that the model's `co` orders.
    std::vector<Slot> order;   ///< The writes placed so far, the initial one first.
    Slot last = kNoSlot;
    bool observed = false;
  };

  /// If `narrow`, register and branch events are only in the wide execution, which has no `rf` or `co`.
  Candidate(const Unfolding& unfolding, const program::Query& query, bool narrow = false);

  /// Starts again, on these paths.
  void select(std::span<const std::size_t> paths);

  [[nodiscard]] const Execution& execution() const { return execution_; }
  [[nodiscard]] const std::vector<Location>& locations() const { return locations_; }
  [[nodiscard]] const Event& event(Slot slot) const { return unfolding_.events[events_[slot]]; }
  [[nodiscard]] Slot slotOf(EventId id) const { return slots_[id]; }
  [[nodiscard]] EventId idOf(Slot slot) const { return events_[slot]; }
  [[nodiscard]] const Execution& wideExecution() const { return wide_; }
  /// What is wrong with these paths, if the model lets an execution take them.
  [[nodiscard]] std::optional<PathFault> fault() const;

  void addToCoherence(const BitMatrix& events);

  /// Every write is after the initial one; call this before placing any.
  void orderInitialWrites();
  /// Puts `write` at `position`, from 1, in its location's order. Place them all before choosing its reads.
  void place(Slot write, std::size_t position);
  void unplace(Slot write, std::size_t position);
  /// kNoSlot takes the choice back.
  void setLast(std::size_t location, Slot write);
  [[nodiscard]] bool mayRead(Slot read, Slot write) const {
    return execution_[Input::PossibleRf].test(write, read);
  }
  void exclude(Slot read, Slot write) { execution_[Input::PossibleRf].clear(write, read); }
  /// `options` are the writes that the read might otherwise have read.
  void setSource(Slot read, Slot write, std::span<const Slot> options);
  void clearSource(Slot read, std::span<const Slot> options);

  /// Replaces `co` and what may be read, and takes back every source. `place` is then of no use until
  /// `select`.
  void adopt(const BitMatrix& co, const BitMatrix& possibleCo, const BitMatrix& possibleRf);
  /// kNoSlot if it has none yet.
  [[nodiscard]] Slot sourceOf(Slot read) const { return sources_[read]; }

  /// Starts the model's own order on these events, with none of them placed.
  void openOrder(const BitMatrix& domain);
  /// Puts `event` at `position`, from 0, among those placed so far; or takes the last one back.
  void placeInOrder(Slot event, std::size_t position, bool placed);

  /// Sets Input::SameValue from the values, which must exist; or, if not `known`, leaves it wide open.
  void compareValues(bool known);

  /// `condition` is over the query's observables.
  void want(program::Expr condition) { wanted_ = std::move(condition); }
  [[nodiscard]] const program::Expr& wanted() const { return wanted_; }
  /// False if the choices so far make that condition zero.
  [[nodiscard]] bool mayBeWanted() {
    return wanted_.op() == Operator::Constant ? wanted_.number() != 0 : valueSoFar(wanted_) != 0;
  }
  [[nodiscard]] bool hasConditions() const {
    return !conditions_.empty() || wanted_.op() != Operator::Constant;
  }
  /// The values that must not be zero if the threads are to take these paths.
  [[nodiscard]] const std::vector<ValueId>& conditions() const { return conditions_; }
  /// False also if the values read so far send a thread down another path.
  [[nodiscard]] bool mayFollowPaths();
  /// False if some read's value depends on itself. Every read must have a source.
  [[nodiscard]] bool hasValues();
  /// The written values that depend on themselves, or on one that does.
  [[nodiscard]] std::vector<ValueId> unknownValues();
  /// Gives those values these numbers, until a source changes. False if they are no solution.
  [[nodiscard]] bool assume(const std::vector<ValueId>& unknowns, const std::vector<Word>& numbers);
  void forgetAssumedValues() { ++stamp_; }
  /// Nothing if it depends on itself, or on a read that has no source yet.
  [[nodiscard]] std::optional<Word> evaluate(ValueId id) {
    const Memo& memo = memoOf(id);
    return memo.known ? std::optional(memo.number) : std::nullopt;
  }
  /// How many operations have been worked out so far.
  [[nodiscard]] std::uint64_t evaluations() const { return evaluations_; }
  /// Calls visit(value, bits) for each part of an observable, which is that value shifted left. False if a
  /// final write is not chosen yet.
  template <class Visit> bool forEachPart(const program::Observable& observable, Visit visit) const {
    if (observable.thread >= 0) {
      const Path& path = *paths_[static_cast<std::size_t>(observable.thread)];
      visit(path.registers[static_cast<std::size_t>(observable.index)], Word{0});
      return true;
    }
    const MemoryLayout& memory = unfolding_.memory;
    for (std::size_t cell = memory.firstCellOf(observable.index);
         cell < memory.firstCellOf(observable.index + 1); ++cell) {
      if (locations_[cell].last == kNoSlot) return false;
      visit(event(locations_[cell].last).written, memory.cells()[cell].offset * 8);
    }
    return true;
  }
  /// The query's observables, after `hasValues`.
  /// Adds to `narrowed` the names of those that lose their upper bits.
  void observe(std::vector<Word>& values, std::set<std::string>& narrowed);
  [[nodiscard]] std::optional<Word> valueRead(Slot read);
  [[nodiscard]] std::optional<Word> valueWritten(Slot write) { return evaluate(event(write).written); }

private:
  struct Memo {
    std::uint64_t stamp = 0; ///< Stale if less than `stamp_`, which a constant's never is.
    Word number = 0;
    bool known = false;
  };
  const Memo& memoOf(ValueId id) {
    if (memos_[id].stamp < stamp_) refresh(id);
    return memos_[id];
  }
  void refresh(ValueId id);
  /// Leaves `result` unknown if an operand is.
  void applyToOperands(const ValueNode& node, Memo& result);
  void offerToReads(Slot write);
  std::optional<Word> wholeFinalValue(const program::Observable& observable);
  std::optional<Word> finalValue(const program::Observable& observable);
  std::optional<Word> valueSoFar(const program::Expr& condition);
  [[nodiscard]] Location& locationOf(Slot slot) {
    return locations_[static_cast<std::size_t>(event(slot).location)];
  }
  void link(Slot write, std::size_t position, bool linked);

  const Unfolding& unfolding_;
  const program::Query& query_;
  bool narrow_;
  program::Expr wanted_ = 1;
  std::vector<const Path*> paths_;
  std::vector<EventId> events_;
  std::vector<Slot> slots_;
  Execution execution_, wide_;
  std::vector<Location> locations_;
  std::vector<Slot> sources_;
  std::vector<Slot> order_;
  std::vector<Slot> computedWrites_; ///< Those whose value depends on a read.
  std::vector<ValueId> conditions_;
  std::vector<std::pair<std::optional<Word>, Slot>> compared_;
  std::vector<Memo> memos_;
  std::uint64_t stamp_ = 1;
  std::uint64_t evaluations_ = 0;
};

} // namespace txcat::engine
