// Accesses: to the initial state, to private memory, or as events.
#include "bounded/flattening.hpp"

#include <algorithm>

namespace txcat::bounded {

using namespace program;

constexpr Word kMaxBlockBytes = Word{1} << 24, kNullPage = 4096;

bool Flattening::accessInitialState(const Operation& operation, Word address) {
  const int bytes = operation.bits / 8;
  const Word old = memory_.initial(address, bytes);
  const auto value = [&](Slot slot) { return at(slot).known.value_or(0); };
  if (operation.code == Opcode::Store) memory_.setInitial(address, bytes, value(operation.b));
  if (operation.code == Opcode::Update)
    memory_.setInitial(address, bytes, updated(operation.update, old, value(operation.b), operation.bits));
  if (operation.code == Opcode::CompareExchange && old == value(operation.b))
    memory_.setInitial(address, bytes, value(operation.c));
  if (memory_.initial(address, bytes) != old) ++path_.changes;
  return operation.code == Opcode::Store || give(Symbol::of(old));
}

bool Flattening::accessPrivately(const Operation& operation, Word address) {
  const int bytes = operation.bits / 8;
  auto& cells = path_.privateCells;
  for (auto cell = cells.lower_bound(address - 7); cell != cells.end() && cell->first < address + bytes;
       ++cell)
    if (cell->first + cell->second.first > address && (cell->first != address || cell->second.first != bytes))
      return false;
  if (operation.code == Opcode::Load)
    return give(cells.contains(address) ? cells.at(address).second
                                        : Symbol::of(memory_.initial(address, bytes)));
  cells[address] = {bytes, at(operation.b)};
  ++path_.changes;
  return true;
}

void Flattening::guardAddress(const Symbol& address) {
  code_.beginInstruction(0);
  code_.ifElse(less(address.expr, kNullPage, false), [&] { finish(Ending::Kind::InvalidAccess); });
  guards_.push_back(
      {thread_, code_.size(), address.expr, operation_->bits, operation_->code != Opcode::Load});
  code_.ifElse(1, [&] {
    refuse("a pointer that is out of bounds, writes to a constant, or leads to memory that could not be "
           "foreseen");
  });
}

void Flattening::completeGuard(const Guard& guard) {
  Expr hits = 0;
  for (const Location& location : out_.program.locations)
    if (location.type.bits == guard.bits && memory_.admitsComputedAccess(location.address, guard.writes))
      hits = hits | equal(guard.address, location.address);
  std::get<Branch>(
      out_.program.threads[static_cast<std::size_t>(guard.thread)].code[guard.instruction].action)
      .condition = hits;
}

bool Flattening::access(const Operation& operation) {
  const Symbol address = at(operation.a);
  const bool writes = operation.code != Opcode::Load;
  if (!address.known) {
    memory_.addComputedAccess(writes);
    guardAddress(address);
    return emitAccess(operation, address);
  }
  const Word place = *address.known;
  const int bytes = operation.bits / 8;
  Memory::Object* object = memory_.objectAt(place, bytes);
  if (object == nullptr || (writes && object->readOnly))
    return finish(Ending::Kind::InvalidAccess, "", place);
  if (isStartingUp()) return accessInitialState(operation, place);
  const bool isPlain = (operation.labels & c::accessLabels(c::Atomicity::None)) != 0;
  if (isPlain && address.isConstant()) {
    if (memory_.isPrivate(*object, thread_) && accessPrivately(operation, place)) return true;
    memory_.share(*object);
    if (!writes && memory_.neverChanges(*object, place, bytes))
      return give(Symbol::of(memory_.initial(place, bytes)));
  }
  memory_.share(*object);
  if (!memory_.addCell(*object, place, bytes, writes))
    return refuse("accesses of different sizes to the same memory");
  return emitAccess(operation, address);
}

bool Flattening::emitAccess(const Operation& operation, const Symbol& address) {
  if (operation.code == Opcode::Store) {
    expose(at(operation.b));
    code_.emit(Store{beginAccess(address, operation.labels), at(operation.b).expr});
    ++path_.changes;
    return true;
  }
  const Register target = freshRegister();
  const Symbol read{Expr::variable(target), std::nullopt};
  if (operation.code == Opcode::CompareExchange) return emitCompareExchange(operation, address, read);
  if (operation.code == Opcode::Load) {
    code_.emit(Load{target, beginAccess(address, operation.labels)});
  } else {
    expose(at(operation.b));
    code_.emit(Update{target, beginAccess(address, operation.labels),
                      updatedValue(operation, read.expr, at(operation.b).expr)});
    ++path_.changes;
  }
  return give(read);
}

bool Flattening::emitCompareExchange(const Operation& operation, const Symbol& address, const Symbol& read) {
  const auto target = static_cast<Register>(read.expr.number());
  const Symbol expected = at(operation.b), desired = at(operation.c);
  expose(desired);
  const ThreadBuilder::Label succeeds = code_.newLabel();
  code_.beginInstruction(0);
  code_.emit(Choose{succeeds});
  code_.emit(Load{target, beginAccess(address, operation.failureLabels)});
  code_.emit(Assume{differ(read.expr, expected.expr)});
  code_.jump(fork([&](PathSoFar& failed) {
    failed.frame[operation.result] = read;
    failed.lastExchange = {read, expected, false};
  }));
  code_.place(succeeds);
  code_.emit(Update{target, beginAccess(address, operation.labels), desired.expr});
  code_.emit(Assume{equal(read.expr, expected.expr)});
  ++path_.changes;
  path_.lastExchange = {read, expected, true};
  return give({read.expr, expected.known});
}

bool Flattening::allocate(const Operation& operation) {
  const Word bytes = at(operation.a).known.value_or(-1), alignment = at(operation.b).known.value_or(-1);
  if (std::min(bytes, alignment) < 0 || std::max(bytes, alignment) > kMaxBlockBytes)
    return refuse("a block that is very large, or whose size depends on what other threads write");
  return give(
      Symbol::of(memory_.block(thread_, operation, path_.allocations[&operation]++, bytes, alignment)));
}

} // namespace txcat::bounded
