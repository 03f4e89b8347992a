// The events of a path's accesses and fences, with their dependencies. An access has one event for each cell
// that it covers.
#include "engine/path_unfolder.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace txcat::engine::paths {

using namespace program;

ValueId Unfolder::isInsideLocation(ValueId address) {
  ValueId inside = values_.constant(0);
  for (const Location& location : program_.locations) {
    const ValueId offset = values_.make(Operator::Subtract, address, values_.constant(location.address));
    const ValueId size = values_.constant(location.typeDeclared ? location.type.bits / 8 : 8);
    inside = values_.make(Operator::Or, inside, values_.make(Operator::LessUnsigned, offset, size));
  }
  return inside;
}

std::vector<int> Unfolder::resolve(ValueId address, int bytes, bool onlyReads) {
  for (const auto& [value, known] : state_.knownAddresses)
    if (value == address) address = known;
  if (values_.isConstant(address)) {
    std::vector<int> cells = out_.memory.cellsAt(values_[address].number, bytes);
    if (cells.empty()) fault(describeBadAddress(out_, values_[address].number, bytes));
    return cells;
  }
  std::vector<ValueId> misses;
  for (std::size_t cell = 0; cell < out_.memory.cells().size(); ++cell) {
    if (out_.memory.cellsAt(out_.memory.addressOf(cell), bytes).empty()) continue;
    const ValueId known = values_.constant(out_.memory.addressOf(cell));
    const ValueId hits = values_.make(Operator::Equal, address, known);
    PathState& fork = pending_.emplace_back(state_);
    --fork.next;
    fork.path.conditions.push_back(hits);
    fork.knownAddresses.emplace_back(address, known);
    misses.push_back(isZero(hits));
  }
  state_.path.conditions.insert(state_.path.conditions.end(), misses.begin(), misses.end());
  if (onlyReads && out_.leavesOutWildLoads) state_.path.conditions.push_back(isInsideLocation(address));
  fault({"in a consistent execution, this accesses an address that is no location's", bytes != 0});
  return {};
}

void Unfolder::addEdges(Event& event, const Taint& taint, Input plain, Input picked) {
  for (const std::uint32_t mark : taint)
    event.edges.emplace_back((mark & 1U) != 0 ? picked : plain, mark >> 1U);
}

EventId Unfolder::addBareEvent(Labels labels) {
  constexpr std::size_t kMaxTreeEvents = 1'000'000;
  std::vector<EventId>& path = state_.path.events;
  if (path.size() >= kMaxEvents || out_.events.size() >= kMaxTreeEvents)
    throw LimitError(fmt::format("thread {} has too many events; lower --unroll", thread_));
  const bool inside = state_.transactionDepth > 0 && !state_.rehearsal;
  out_.events.push_back({.labels = labels | (inside ? state_.outermost.labels : 0),
                         .thread = thread_,
                         .previous = path.empty() ? kNoEvent : path.back(),
                         .instruction = state_.instruction,
                         .transaction = inside ? state_.transaction : 0,
                         .inAtomicTransaction = inside && state_.outermost.atomic,
                         .offset = offset_,
                         .unsequenced = state_.earlierOperands});
  return path.emplace_back(static_cast<EventId>(out_.events.size() - 1));
}

EventId Unfolder::addEvent(Labels labels) {
  const EventId id = addBareEvent(labels);
  addEdges(out_.events[id], reg(kControl).taint, Input::Ctrl, Input::PickCtrl);
  return id;
}

Pieces Unfolder::access(const Access& access) {
  const Tracked address = evaluateSettled(access.address);
  const std::vector<int> cells = resolve(address.value, access.bytes, (access.labels & kWrite) == 0);
  const Pieces pieces{static_cast<EventId>(out_.events.size()), static_cast<EventId>(cells.size())};
  for (const int cell : cells) {
    Event& event = out_.events[addEvent(access.labels)];
    event.location = cell;
    event.bytes = bytesOfPiece(access);
    event.firstPiece = pieces.first;
    event.fixedAddress = values_.isConstant(address.value);
    addEdges(event, address.taint, Input::Addr, Input::PickAddr);
  }
  if (sink_ && pieces.count > 0) state_.intrinsics.feed(*sink_, pieces, access.address, false);
  return pieces;
}

ValueId Unfolder::sized(const Event& event, ValueId value) {
  const IntegerType type = event.bytes == 0
                               ? program_.locations[static_cast<std::size_t>(event.location)].type
                               : IntegerType{event.bytes * 8, false};
  if (type.bits == 64) return value;
  return values_.make(type.isSigned ? Operator::SignExtend : Operator::ZeroExtend, value,
                      values_.constant(type.bits));
}

ValueId Unfolder::shifted(Operator shift, ValueId value, EventId piece) {
  const Word bits = Word{piece - out_.events[piece].firstPiece} * out_.memory.granule() * 8;
  return bits == 0 ? value : values_.make(shift, value, values_.constant(bits));
}

void Unfolder::receive(Register target, Pieces reads) {
  Tracked whole{values_.constant(0), {}};
  for (const EventId read : reads) {
    const ValueId piece = sized(out_.events[read], values_.readBy(read));
    whole.value = values_.make(Operator::Or, whole.value, shifted(Operator::ShiftLeft, piece, read));
    whole.taint.push_back(read * 2);
  }
  reg(target) = std::move(whole);
  if (sink_) state_.intrinsics.receive(target, reads);
}

void Unfolder::send(Pieces writes, const Expr& value) {
  Tracked data = evaluateSettled(value);
  std::erase_if(data.taint, [&](std::uint32_t mark) { return mark >> 1U >= writes.first; });
  for (const EventId write : writes) {
    Event& event = out_.events[write];
    event.written = sized(event, shifted(Operator::ShiftRight, data.value, write));
    addEdges(event, data.taint, Input::Data, Input::PickData);
  }
  if (sink_) state_.intrinsics.feed(*sink_, writes, value, true);
}

bool Unfolder::fitsNarrowestWrite(EventId write) {
  if (out_.bytesAlwaysWritten.empty()) return true;
  const Event& event = out_.events[write];
  const int bytes = out_.bytesAlwaysWritten[static_cast<std::size_t>(event.location)];
  if (event.bytes <= bytes) return true;
  const ValueId excess = values_.make(Operator::ShiftRight, event.written, values_.constant(Word{bytes} * 8));
  const std::optional<bool> exceeds = decided(excess);
  if (exceeds == false) return true;
  if (!exceeds) {
    PathState fitting = state_;
    fitting.path.conditions.push_back(isZero(excess));
    pending_.push_back(std::move(fitting));
    state_.path.conditions.push_back(excess);
  }
  return fault(
      {fmt::format("not supported: mixed-size accesses on this architecture (another write to {} has "
                   "only {} bits, and this one's value needs more)",
                   program_.locations[static_cast<std::size_t>(event.location)].name, bytes * 8)});
}

void Unfolder::pair(Input relation, Pieces reads, Pieces writes) {
  for (EventId i = 0; i < writes.count; ++i)
    out_.events[writes.first + i].edges.emplace_back(relation, reads.first + i);
}

bool Unfolder::pairExclusives(Pieces reads, Pieces writes) {
  if (reads.count == writes.count &&
      out_.events[reads.first].location == out_.events[writes.first].location) {
    pair(Input::Rmw, reads, writes);
    return true;
  }
  if (!out_.allowsStrayExclusives) {
    out_.failedStrayExclusive = true;
    return false;
  }
  for (const EventId write : writes)
    for (const EventId read : reads) out_.events[write].edges.emplace_back(Input::Rmw, read);
  return true;
}

int Unfolder::bytesOfPiece(const Access& access) const {
  return out_.memory.granule() != 0 ? out_.memory.granule() : access.bytes;
}

bool Unfolder::step(const Load& load) {
  if (state_.rehearsal) {
    if (load.reserves) state_.rehearsal->isReserved = true;
    return rehearseRead(*state_.rehearsal, load.target, load.access);
  }
  const Pieces reads = access(load.access);
  if (reads.count == 0) return false;
  receive(load.target, reads);
  if (load.reserves) state_.reservation = reads;
  return true;
}

bool Unfolder::step(const Store& store) {
  if (state_.rehearsal) {
    if (store.conditional && !std::exchange(state_.rehearsal->isReserved, false)) return false;
    return rehearseWrite(*state_.rehearsal, store.access, store.value);
  }
  if (store.conditional && state_.reservation.count == 0) return false;
  const Pieces writes = access(store.access);
  if (writes.count == 0) return false;
  send(writes, store.value);
  if (!store.conditional) return fitsNarrowestWrite(writes.first);
  if (!pairExclusives(std::exchange(state_.reservation, {}), writes)) return false;
  reg(store.marker) = {values_.constant(0), {}};
  for (const EventId write : writes) reg(store.marker).taint.push_back(write * 2);
  return fitsNarrowestWrite(writes.first);
}

bool Unfolder::step(const Update& update) {
  if (state_.rehearsal)
    return rehearseRead(*state_.rehearsal, update.target, update.access) &&
           rehearseWrite(*state_.rehearsal, update.access, update.value);
  const Pieces reads = access(update.access);
  if (reads.count == 0) return false;
  if (update.ordersHalves) state_.instruction = ++serial_;
  const Pieces writes = update.writeLabels == 0
                            ? reads
                            : access({update.access.address, update.access.bytes, update.writeLabels});
  receive(update.target, reads);
  send(writes, update.value);
  if (update.writeLabels == 0) return fitsNarrowestWrite(writes.first);
  pair(Input::Rmw, reads, writes);
  pair(Input::Amo, reads, writes);
  // A swap's write waits for its read, though it does not use it.
  const auto usesRead = [&](const auto& edge) {
    return edge.second == reads.first && (edge.first == Input::Data || edge.first == Input::PickData);
  };
  const auto& edges = out_.events[writes.first].edges;
  if (sink_ && std::none_of(edges.begin(), edges.end(), usesRead)) pair(Input::IntrinsicOrder, reads, writes);
  return fitsNarrowestWrite(writes.first);
}

bool Unfolder::step(const Fence& fence) {
  if (state_.rehearsal) return true;
  const Pieces event =
      fence.address ? access({*fence.address, 0, fence.labels}) : Pieces{addEvent(fence.labels), 1};
  if (fence.marker != kNoRegister) reg(fence.marker) = {values_.constant(0), {event.first * 2}};
  return event.count > 0;
}

bool Unfolder::step(const ClearReservation& /*action*/) {
  state_.reservation = {};
  if (state_.rehearsal) state_.rehearsal->isReserved = false;
  return true;
}

} // namespace txcat::engine::paths
