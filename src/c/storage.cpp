// A thread's local objects live in registers, so an access to one makes no event. An object whose address is
// taken also gets addresses, in a range of the thread's own. An access through a pointer that is not known in
// advance is compiled as a test against each local cell that it may reach, and otherwise as an access to
// shared memory.
#include "c/storage.hpp"

#include "c/arithmetic.hpp"
#include "c/atomics.hpp"
#include "execution/architecture.hpp"

namespace txcat::c {
namespace {

constexpr Word kAddressesPerThread = Word{1} << 32U;

/// What an access to a whole location gives has that location's type, which a pointer need not share.
Value fromMemory(const Expr& loaded, const Type& type) {
  return converted({type.kind == Type::Kind::Bool ? type : longType(), loaded}, type);
}

} // namespace

Storage::Storage(program::ThreadBuilder& code, std::size_t thread)
    : code_(code), nextAddress_(kAddressesPerThread * static_cast<Word>(thread + 1)) {}

Register Storage::temporary(const Type& type) {
  const Register added = code_.temporary();
  if (type.isOpaque()) opaque_.push_back(added);
  return added;
}

Value Storage::held(const Value& value) {
  if (value.isConstant()) return value;
  const Register copy = temporary(value.type);
  code_.assign(copy, value.expr);
  return {value.type, Expr::variable(copy), value.origin};
}

Place Storage::allocate(const Type& type, bool isAddressed, const std::string& name) {
  std::vector<Slot> slots;
  for (const Cell& cell : cellsOf(type)) {
    const Register holder = name.empty() ? temporary(cell.type) : code_.named(name + cell.path);
    code_.info(holder).type = cell.type.integer;
    slots.push_back({nextAddress_ + cell.offset, cell.type, holder});
  }
  if (!isAddressed && !type.isAggregate()) return {type, 0, kAnywhere, slots[0].holder};
  Place place{type, nextAddress_, static_cast<Origin>(objects_.size())};
  // The gap keeps an index that is a little too large from reaching the next object.
  nextAddress_ += sizeOf(type) + program::kPageBytes;
  live_.push_back(place.origin);
  objects_.push_back(std::move(slots));
  return place;
}

Place Storage::partOf(const Place& whole, const Type& type, Word offset) {
  if (!whole.type.isAggregate()) return whole;
  const Value start{longType(), whole.address};
  return {type, offset == 0 ? whole.address : applyBinary("+", start, {longType(), offset}).expr,
          whole.origin};
}

std::vector<Storage::Slot> Storage::slotsFor(const Place& place) const {
  if (place.origin == kShared) return {};
  const bool isKnown = place.address.op() == program::Operator::Constant;
  std::vector<Slot> slots;
  for (const Origin origin : place.origin == kAnywhere ? live_ : std::vector{place.origin})
    for (const Slot& slot : objects_[static_cast<std::size_t>(origin)])
      if (sizeOf(slot.type) == sizeOf(place.type) && (!isKnown || slot.address == place.address.number()))
        slots.push_back(slot);
  return slots;
}

Value Storage::access(const Place& place, std::size_t offset, const OnSlot& onSlot,
                      const OnShared& onShared) {
  Type type = place.type;
  type.atomicity = Atomicity::None;
  code_.beginInstruction(offset);
  if (place.variable != program::kNoRegister) return {type, onSlot({0, type, place.variable})};
  const std::vector<Slot> slots = slotsFor(place);
  const bool isLocal = place.origin >= 0;
  if (slots.empty() && !isLocal) return {type, onShared(place.address)};
  if (!slots.empty() && place.address.op() == program::Operator::Constant) return {type, onSlot(slots[0])};

  const Expr address = code_.save(place.address);
  const Register result = temporary(type);
  const program::ThreadBuilder::Label end = code_.newLabel();
  for (const Slot& slot : slots)
    code_.ifElse(equal(address, slot.address), [&] {
      code_.assign(result, tie(onSlot(slot), address));
      code_.jump(end);
    });
  if (isLocal)
    code_.emit(program::Fault{"this accesses a local object outside its bounds"});
  else
    code_.assign(result, onShared(address));
  code_.place(end);
  return {type, Expr::variable(result)};
}

void Storage::assign(const Slot& slot, const Value& value) {
  assigned_.push_back(slot.holder);
  code_.assign(slot.holder, converted(value, slot.type).expr);
}

Value Storage::load(const Place& place, EventInfo event) {
  return access(
      place, event.offset,
      [&](const Slot& slot) {
        return converted({slot.type, Expr::variable(slot.holder)}, place.type).expr;
      },
      [&](const Expr& address) {
        const Register loaded = temporary(place.type);
        code_.emit(program::Load{loaded, {address, 0, kRead | event.labels}});
        return fromMemory(Expr::variable(loaded), place.type).expr;
      });
}

Value Storage::store(const Place& place, const Value& value, EventInfo event) {
  const Value stored = converted(value, place.type);
  const Value result = access(
      place, event.offset,
      [&](const Slot& slot) {
        assign(slot, stored);
        return converted({slot.type, Expr::variable(slot.holder)}, place.type).expr;
      },
      [&](const Expr& address) {
        code_.emit(program::Store{{address, 0, kWrite | event.labels}, stored.expr});
        return stored.expr;
      });
  return stored.isConstant() ? stored : result;
}

Value Storage::update(const Place& place, const std::function<Value(const Value&)>& newValue,
                      EventInfo event) {
  return access(
      place, event.offset,
      [&](const Slot& slot) {
        const Value old = held(converted({slot.type, Expr::variable(slot.holder)}, place.type));
        assign(slot, converted(newValue(old), place.type));
        return old.expr;
      },
      [&](const Expr& address) {
        const Register loaded = temporary(place.type);
        const Value old = fromMemory(Expr::variable(loaded), place.type);
        code_.emit(program::Update{
            loaded, {address, 0, updateLabels() | event.labels}, converted(newValue(old), place.type).expr});
        return old.expr;
      });
}

Value Storage::compareExchange(const Place& place, const CompareExchange& operands, std::size_t offset,
                               const std::function<void(const Value&)>& onFailure) {
  const Expr expected = converted(operands.expected, place.type).expr;
  const Value desired = converted(operands.desired, place.type);
  const Register succeeded = code_.temporary();
  const auto finish = [&](const Value& old, bool succeeds) {
    code_.assign(succeeded, tie(succeeds ? 1 : 0, old.expr));
    if (!succeeds) onFailure(old);
  };
  const auto onSlot = [&](const Slot& slot) {
    const Value old = held(converted({slot.type, Expr::variable(slot.holder)}, place.type));
    const auto fail = [&] { finish(old, false); };
    const auto succeed = [&] {
      assign(slot, desired);
      finish(old, true);
    };
    code_.ifElse(
        equal(old.expr, expected),
        [&] {
          if (operands.isWeak)
            code_.either(succeed, fail);
          else
            succeed();
        },
        fail);
    return Expr();
  };
  // Whether the event writes must be known before what it reads is, so the thread guesses, and then checks.
  const auto onShared = [&](const Expr& address) {
    const Register loaded = temporary(place.type);
    const Value old = fromMemory(Expr::variable(loaded), place.type);
    code_.either(
        [&] {
          code_.beginInstruction(offset);
          code_.emit(program::Update{loaded, {address, 0, updateLabels() | operands.success}, desired.expr});
          code_.emit(program::Assume{equal(old.expr, expected)});
          finish(old, true);
        },
        [&] {
          code_.beginInstruction(offset);
          code_.emit(program::Load{loaded, {address, 0, kRead | operands.failure}});
          if (!operands.isWeak) code_.emit(program::Assume{differ(old.expr, expected)});
          finish(old, false);
        });
    return Expr();
  };
  access(place, offset, onSlot, onShared);
  return {boolType(), Expr::variable(succeeded)};
}

} // namespace txcat::c
