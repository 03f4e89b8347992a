#include "run/candidate.hpp"

#include "relation/bit_algebra.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace txcat::run {
namespace {

void relateBothWays(BitMatrix& relation, Slot a, Slot b) {
  relation.set(a, b);
  relation.set(b, a);
}

/// Relates an event to itself and to those before it in its thread.
void relateInThread(const Unfolding& unfolding, EventId id, const std::vector<Slot>& slots,
                    Execution& execution) {
  const Event& event = unfolding.events[id];
  const Slot slot = slots[id];
  for (EventId other = id; other != kNoEvent; other = unfolding.events[other].previous) {
    const Event& earlier = unfolding.events[other];
    relateBothWays(execution[Input::Int], slots[other], slot);
    if (earlier.instruction != event.instruction) execution[Input::Po].set(slots[other], slot);
    if (event.transaction == 0 || earlier.transaction != event.transaction) continue;
    relateBothWays(execution[Input::Stxn], slots[other], slot);
    if (event.inAtomicTransaction) relateBothWays(execution[Input::Stxnat], slots[other], slot);
  }
}

} // namespace

void buildSkeleton(const Unfolding& unfolding, const std::vector<EventId>& events, std::vector<Slot>& slots,
                   Execution& execution) {
  if (events.size() > kMaxEvents)
    throw LimitError(fmt::format("the test has more than {} events; lower --unroll", kMaxEvents));
  execution.reset(unfolding.architecture, events.size(), unfolding.tagCount);
  slots.resize(unfolding.events.size());
  for (Slot slot = 0; slot < events.size(); ++slot) slots[events[slot]] = slot;
  for (Slot slot = 0; slot < events.size(); ++slot) {
    const Event& event = unfolding.events[events[slot]];
    execution[Input::Events].set(0, slot);
    forEachLabel(event.labels, [&](Input set) { execution[set].set(0, slot); });
    for (const auto& [relation, from] : event.edges) execution[relation].set(slots[from], slot);
    if (event.thread >= 0) relateInThread(unfolding, events[slot], slots, execution);
    for (Slot other = 0; other <= slot; ++other) {
      const Event& earlier = unfolding.events[events[other]];
      if (earlier.thread != event.thread) relateBothWays(execution[Input::Ext], other, slot);
      if (event.location >= 0 && earlier.location == event.location)
        relateBothWays(execution[Input::Loc], other, slot);
    }
  }
}

bool isMixedSize(const Unfolding& unfolding, const Event& a, const Event& b) {
  if (a.location != b.location || a.bytes == 0 || b.bytes == 0) return false;
  const program::Location& location = unfolding.program.locations[static_cast<std::size_t>(a.location)];
  const bool keepsOtherBytes =
      a.writes() && a.bytes * 8 < location.type.bits && location.initial >> (a.bytes * 8) != 0;
  const bool coversNextCell = location.name.ends_with(']') && a.bytes * 8 > location.type.bits;
  return a.bytes != b.bytes || keepsOtherBytes || coversNextCell;
}

Candidate::Candidate(const Unfolding& unfolding, const program::Query& query)
    : unfolding_(unfolding), query_(query), locations_(unfolding.program.locations.size()),
      memos_(unfolding.values.size()) {
  for (const program::Observable& observable : query.observables)
    if (observable.thread < 0) locations_[static_cast<std::size_t>(observable.index)].observed = true;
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
    const Location& location = locations_[i];
    for (const Slot read : location.reads) {
      execution_[Input::PossibleRf].set(location.order[0], read);
      for (const Slot write : location.writes)
        if (event(write).thread != event(read).thread || event(write).instruction != event(read).instruction)
          execution_[Input::PossibleRf].set(write, read);
    }
    setLast(i, location.writes.empty() ? location.order[0] : kNoSlot);
  }
}

bool Candidate::isCut() const {
  return std::any_of(paths_.begin(), paths_.end(),
                     [](const Path* path) { return path->ending == Ending::Cut; });
}

std::optional<InputError> Candidate::fault() const {
  const SourcePtr& source = unfolding_.program.source;
  for (const Path* path : paths_)
    if (path->ending == Ending::Faulted) return InputError({source, path->faultOffset}, path->fault);
  for (const Location& location : locations_)
    for (const auto* accesses : {&location.writes, &location.reads})
      for (const Slot slot : *accesses) {
        const Event& first = event(location.writes.empty() ? location.reads[0] : location.writes[0]);
        if (isMixedSize(unfolding_, event(slot), first))
          return InputError({source, event(slot).offset},
                            "not supported: mixed-size accesses to " +
                                unfolding_.program.locations[static_cast<std::size_t>(first.location)].name);
      }
  return std::nullopt;
}

void Candidate::orderInitialWrites() {
  for (const Location& location : locations_)
    for (const Slot write : location.writes) {
      execution_[Input::Co].set(location.order[0], write);
      execution_[Input::PossibleCo].set(location.order[0], write);
      for (const Slot other : location.writes)
        if (other != write) execution_[Input::PossibleCo].set(other, write);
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
  if (location.order.size() > location.writes.size())
    setLast(static_cast<std::size_t>(event(write).location), location.order.back());
}

void Candidate::unplace(Slot write, std::size_t position) {
  Location& location = locationOf(write);
  link(write, position, false);
  location.order.erase(location.order.begin() + static_cast<std::ptrdiff_t>(position));
  if (location.last != kNoSlot) setLast(static_cast<std::size_t>(event(write).location), kNoSlot);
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

void Candidate::compareValues(bool known) {
  const auto valueOf = [&](std::size_t slot) {
    return evaluate(
        event(event(static_cast<Slot>(slot)).writes() ? static_cast<Slot>(slot) : sources_[slot]).written);
  };
  execution_[Input::Loc].forEach([&](std::size_t a, std::size_t b) {
    const bool same = known && valueOf(a) == valueOf(b);
    execution_[Input::SameValue].assign(a, b, same);
    execution_[Input::PossibleSameValue].assign(a, b, same || !known);
  });
}

std::optional<Word> Candidate::evaluate(ValueId id) {
  const ValueNode& node = unfolding_.values[id];
  if (node.op == Operator::Constant) return node.number;
  Memo& memo = memos_[id];
  if (memo.stamp == stamp_) return memo.value;
  // Marked as unknown first, so that a value which depends on itself stays so.
  memo = {stamp_, std::nullopt};
  if (node.op == Operator::Variable) {
    const Slot source = sources_[slots_[static_cast<std::size_t>(node.number)]];
    if (source != kNoSlot) memo.value = evaluate(event(source).written);
  } else if (const std::optional<Word> left = evaluate(node.left)) {
    if (const std::optional<Word> right = evaluate(node.right))
      memo.value = program::compute(node.op, *left, *right);
  }
  return memo.value;
}

bool Candidate::mayFollowPaths() {
  return std::none_of(conditions_.begin(), conditions_.end(),
                      [&](ValueId condition) { return evaluate(condition) == 0; });
}

bool Candidate::hasValues() {
  return std::all_of(computedWrites_.begin(), computedWrites_.end(),
                     [&](Slot write) { return evaluate(event(write).written).has_value(); });
}

void Candidate::observe(std::vector<Word>& values) {
  values.clear();
  for (const program::Observable& observable : query_.observables) {
    const auto index = static_cast<std::size_t>(observable.index);
    const ValueId value = observable.thread < 0
                              ? event(locations_[index].last).written
                              : paths_[static_cast<std::size_t>(observable.thread)]->registers[index];
    values.push_back(observable.type.cast(evaluate(value).value()));
  }
}

} // namespace txcat::run
