// A candidate execution that is built up, and taken back, one choice at a time. For each relation that is
// being chosen it keeps the edges that are certain and the edges that are still possible, which are what the
// model's bounds read (cat/bounds.cpp).
//
// Values are not chosen, but follow from the sources. They are worked out on demand and remembered until a
// source changes. A value that needs a read with no source yet, or that needs itself, is unknown, and an
// unknown value never rules a candidate out.
#include "engine/candidate.hpp"

#include "engine/outcome.hpp"
#include "engine/skeleton.hpp"

#include <algorithm>

namespace txcat::engine {
Candidate::Candidate(const Unfolding& unfolding, const program::Query& query, bool narrow)
    : unfolding_(unfolding), query_(query), narrow_(narrow), locations_(unfolding.memory.cells().size()),
      memos_(unfolding.values.size()) {
  for (ValueId id = 0; id < memos_.size(); ++id)
    if (unfolding.values.isConstant(id)) memos_[id] = {UINT64_MAX, unfolding.values[id].number, true};
  const MemoryLayout& memory = unfolding.memory;
  for (const program::Observable& observable : query.observables)
    if (observable.thread < 0)
      for (std::size_t cell = memory.firstCellOf(observable.index);
           cell < memory.firstCellOf(observable.index + 1); ++cell)
        locations_[cell].observed = true;
}

void Candidate::select(std::span<const std::size_t> paths) {
  paths_.clear();
  events_.clear();
  conditions_.clear();
  computedWrites_.clear();
  for (Location& location : locations_) {
    location.order.assign(1, static_cast<Slot>(events_.size()));
    location.writes.clear();
    location.reads.clear();
    location.last = kNoSlot;
    events_.push_back(location.order[0]);
  }
  for (std::size_t thread = 0; thread < paths.size(); ++thread) {
    const Path& path = *paths_.emplace_back(&unfolding_.threads[thread][paths[thread]]);
    events_.insert(events_.end(), path.events.begin(), path.events.end());
    conditions_.insert(conditions_.end(), path.conditions.begin(), path.conditions.end());
  }
  if (unfolding_.hasIntrinsics) {
    const auto kept = std::stable_partition(events_.begin(), events_.end(),
                                            [&](EventId id) { return !unfolding_.events[id].intrinsic; });
    if (narrow_) {
      buildSkeleton(unfolding_, events_, slots_, wide_);
      events_.erase(kept, events_.end());
    }
  }
  buildSkeleton(unfolding_, events_, slots_, execution_);
  sources_.assign(events_.size(), kNoSlot);
  ++stamp_;

  for (auto slot = static_cast<Slot>(locations_.size()); slot < events_.size(); ++slot) {
    if (event(slot).reads()) locationOf(slot).reads.push_back(slot);
    if (!event(slot).writes()) continue;
    locationOf(slot).writes.push_back(slot);
    if (!unfolding_.values.isConstant(event(slot).written)) computedWrites_.push_back(slot);
  }
  for (std::size_t i = 0; i < locations_.size(); ++i) {
    Location& location = locations_[i];
    location.toOrder = location.writes;
    if (!location.reads.empty()) {
      for (const Slot read : location.reads) execution_[Input::PossibleRf].set(location.order[0], read);
      for (const Slot write : location.writes) offerToReads(write);
    }
    setLast(i, location.writes.empty() ? location.order[0] : kNoSlot);
  }
}

// To those that the initial write is offered to, but for the reads of its own instruction, which are beside
// it.
void Candidate::offerToReads(Slot write) {
  BitMatrix& possible = execution_[Input::PossibleRf];
  possible.copyRow(write, possible, locationOf(write).order[0]);
  const auto isOfSameInstruction = [&](Slot other) {
    return event(other).thread == event(write).thread && event(other).instruction == event(write).instruction;
  };
  Slot slot = write;
  while (isOfSameInstruction(slot - 1)) --slot;
  for (; slot < events_.size() && isOfSameInstruction(slot); ++slot) possible.clear(write, slot);
}

std::optional<PathFault> Candidate::fault() const {
  for (const Path* path : paths_)
    if (path->ending == Ending::Faulted) return path->fault;
  for (const Location& location : locations_)
    for (const auto* accesses : {&location.writes, &location.reads})
      for (const Slot slot : *accesses) {
        const Event& first = event(location.writes.empty() ? location.reads[0] : location.writes[0]);
        if (unfolding_.isMixedSize(event(slot), first))
          return PathFault{"not supported: mixed-size accesses on this architecture, here to " +
                               unfolding_.program.locations[static_cast<std::size_t>(first.location)].name,
                           true,
                           {unfolding_.program.source, event(slot).offset}};
      }
  return std::nullopt;
}

void Candidate::addToCoherence(const BitMatrix& events) {
  events.forEachInRow(0, [&](std::size_t member) {
    const auto slot = static_cast<Slot>(member);
    if (event(slot).location >= 0) locationOf(slot).toOrder.push_back(slot);
  });
}

void Candidate::orderInitialWrites() {
  BitMatrix& possible = execution_[Input::PossibleCo];
  for (const Location& location : locations_) {
    for (const Slot write : location.toOrder) {
      execution_[Input::Co].set(location.order[0], write);
      possible.set(location.order[0], write);
    }
    for (const Slot write : location.toOrder) {
      possible.copyRow(write, possible, location.order[0]);
      possible.clear(write, write);
    }
  }
}

void Candidate::link(Slot write, std::size_t position, bool linked) {
  const std::vector<Slot>& order = locationOf(write).order;
  for (std::size_t i = 1; i < order.size(); ++i) {
    if (i == position) continue;
    const auto [earlier, later] = i < position ? std::pair(order[i], write) : std::pair(write, order[i]);
    execution_[Input::Co].assign(earlier, later, linked);
    execution_[Input::PossibleCo].assign(later, earlier, !linked);
  }
}

void Candidate::place(Slot write, std::size_t position) {
  Location& location = locationOf(write);
  location.order.insert(location.order.begin() + static_cast<std::ptrdiff_t>(position), write);
  link(write, position, true);
  if (location.order.size() <= location.toOrder.size()) return;
  const auto last = std::find_if(location.order.rbegin(), location.order.rend(),
                                 [&](Slot each) { return event(each).writes(); });
  setLast(static_cast<std::size_t>(event(write).location), *last);
}

void Candidate::unplace(Slot write, std::size_t position) {
  Location& location = locationOf(write);
  link(write, position, false);
  location.order.erase(location.order.begin() + static_cast<std::ptrdiff_t>(position));
  if (location.last != kNoSlot && !location.writes.empty())
    setLast(static_cast<std::size_t>(event(write).location), kNoSlot);
}

void Candidate::setLast(std::size_t location, Slot write) {
  Location& chosen = locations_[location];
  chosen.last = write;
  // As in herd7, FW has only the locations that the test observes.
  if (!chosen.observed) return;
  for (const Slot each : chosen.writes.empty() ? chosen.order : chosen.writes) {
    execution_[Input::FinalWrites].assign(0, each, each == write);
    execution_[Input::PossibleFinalWrites].assign(0, each, each == write || write == kNoSlot);
  }
}

void Candidate::setSource(Slot read, Slot write, std::span<const Slot> options) {
  sources_[read] = write;
  execution_[Input::Rf].set(write, read);
  execution_[Input::Fr].copyRow(read, execution_[Input::Co], write);
  for (const Slot option : options) execution_[Input::PossibleRf].assign(option, read, option == write);
  ++stamp_;
}

void Candidate::clearSource(Slot read, std::span<const Slot> options) {
  execution_[Input::Rf].clear(std::exchange(sources_[read], kNoSlot), read);
  execution_[Input::Fr].clearRow(read);
  for (const Slot option : options) execution_[Input::PossibleRf].set(option, read);
  ++stamp_;
}

void Candidate::adopt(const BitMatrix& co, const BitMatrix& possibleCo, const BitMatrix& possibleRf) {
  execution_[Input::Co] = co;
  execution_[Input::PossibleCo] = possibleCo;
  execution_[Input::PossibleRf] = possibleRf;
  for (Slot read = 0; read < sources_.size(); ++read)
    if (sources_[read] != kNoSlot) clearSource(read, {});
}

void Candidate::openOrder(const BitMatrix& domain) {
  order_.clear();
  domain.forEachInRow(0, [&](std::size_t member) {
    execution_[Input::PossibleOrder].copyRow(member, domain, 0);
    execution_[Input::PossibleOrder].clear(member, member);
  });
}

void Candidate::placeInOrder(Slot event, std::size_t position, bool placed) {
  const auto at = order_.begin() + static_cast<std::ptrdiff_t>(position);
  if (!placed) order_.erase(at);
  for (std::size_t i = 0; i < order_.size(); ++i) {
    const auto [earlier, later] = i < position ? std::pair(order_[i], event) : std::pair(event, order_[i]);
    execution_[Input::Order].assign(earlier, later, placed);
    execution_[Input::PossibleOrder].assign(later, earlier, !placed);
  }
  if (placed) order_.insert(at, event);
}

std::optional<Word> Candidate::valueRead(Slot read) {
  return sources_[read] == kNoSlot ? std::nullopt : valueWritten(sources_[read]);
}

void Candidate::compareValues(bool known) {
  compared_.clear();
  for (Slot slot = 0; slot < events_.size(); ++slot)
    if (event(slot).reads() || event(slot).writes())
      compared_.emplace_back(!known                 ? std::nullopt
                             : event(slot).writes() ? valueWritten(slot)
                                                    : valueRead(slot),
                             slot);
  if (known) std::sort(compared_.begin(), compared_.end());
  BitMatrix& possible = execution_[Input::PossibleSameValue];
  for (auto first = compared_.begin(), end = first; first != compared_.end(); first = end) {
    possible.clearRow(first->second);
    for (; end != compared_.end() && end->first == first->first; ++end)
      possible.set(first->second, end->second);
    for (auto each = first; each != end; ++each) possible.copyRow(each->second, possible, first->second);
  }
  if (known)
    execution_[Input::SameValue] = possible;
  else
    execution_[Input::SameValue].reset(events_.size(), events_.size());
}

inline void Candidate::applyToOperands(const ValueNode& node, Memo& result) {
  if (node.op == Operator::Variable) {
    const Slot source = sources_[slots_[static_cast<std::size_t>(node.number)]];
    if (source == kNoSlot) return;
    const Memo& written = memoOf(event(source).written);
    result.number = written.number;
    result.known = written.known;
    return;
  }
  const Memo& left = memoOf(node.left);
  if (!left.known) return;
  const Memo& right = memoOf(node.right);
  if (!right.known) return;
  result.number = program::compute(node.op, left.number, right.number);
  result.known = true;
}

void Candidate::refresh(ValueId id) {
  ++evaluations_;
  // Marked as unknown first, so that a value which depends on itself stays so.
  Memo& memo = memos_[id];
  memo.stamp = stamp_;
  memo.known = false;
  applyToOperands(unfolding_.values[id], memo);
}

std::vector<ValueId> Candidate::unknownValues() {
  std::vector<ValueId> unknowns;
  for (const Slot write : computedWrites_)
    if (!valueWritten(write)) unknowns.push_back(event(write).written);
  return unknowns;
}

// Every cycle passes through a write, so the rest of the values follow from these.
bool Candidate::assume(const std::vector<ValueId>& unknowns, const std::vector<Word>& numbers) {
  ++stamp_;
  for (std::size_t i = 0; i < unknowns.size(); ++i) memos_[unknowns[i]] = {stamp_, numbers[i], true};
  for (std::size_t i = 0; i < unknowns.size(); ++i) {
    Memo derived;
    applyToOperands(unfolding_.values[unknowns[i]], derived);
    if (!derived.known || derived.number != numbers[i]) return false;
  }
  return true;
}

std::optional<Word> Candidate::wholeFinalValue(const program::Observable& observable) {
  Word value = 0;
  bool known = true;
  const bool chosen = forEachPart(observable, [&](ValueId part, Word bits) {
    const std::optional<Word> piece = evaluate(part);
    known = known && piece;
    if (piece) value |= static_cast<Word>(static_cast<std::uint64_t>(*piece) << static_cast<unsigned>(bits));
  });
  return chosen && known ? std::optional(value) : std::nullopt;
}

std::optional<Word> Candidate::finalValue(const program::Observable& observable) {
  const std::optional<Word> whole = wholeFinalValue(observable);
  return whole ? std::optional(observable.type.cast(*whole)) : std::nullopt;
}

// The operands of a condition's And and Or are 0 or 1, so one of them can decide it.
std::optional<Word> Candidate::valueSoFar(const program::Expr& condition) {
  const Operator op = condition.op();
  if (op == Operator::Constant) return condition.number();
  if (op == Operator::Variable)
    return finalValue(query_.observables[static_cast<std::size_t>(condition.number())]);
  const auto decides = [op](std::optional<Word> operand) {
    return (op == Operator::And && operand == 0) || (op == Operator::Or && operand == 1);
  };
  const std::optional<Word> left = valueSoFar(condition.left());
  if (decides(left)) return left;
  const std::optional<Word> right = valueSoFar(condition.right());
  if (decides(right)) return right;
  return left && right ? std::optional(program::compute(op, *left, *right)) : std::nullopt;
}

bool Candidate::mayFollowPaths() {
  return std::none_of(conditions_.begin(), conditions_.end(),
                      [&](ValueId condition) { return evaluate(condition) == 0; }) &&
         mayBeWanted();
}

bool Candidate::hasValues() {
  return std::all_of(computedWrites_.begin(), computedWrites_.end(),
                     [&](Slot write) { return evaluate(event(write).written).has_value(); });
}

void Candidate::observe(std::vector<Word>& values, std::set<std::string>& narrowed) {
  values.clear();
  for (const program::Observable& observable : query_.observables)
    values.push_back(narrow(observable, wholeFinalValue(observable).value(), narrowed));
}

} // namespace txcat::engine
