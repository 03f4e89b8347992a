// The expressions that name objects, and those that read and change them.
#include "c/compiler.hpp"

#include "c/arithmetic.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::c {

Place Compiler::namedPlace(const Expression& name) {
  const Binding* binding = scopes_.find(name.text);
  if (binding == nullptr) {
    if (std::optional<Place> own = ownPlace(name)) return *own;
    fail(name.offset, describeUnknown(name));
  }
  if (const auto* place = std::get_if<Place>(binding)) return *place;
  const auto* value = std::get_if<Value>(binding);
  if (value != nullptr && value->type.isPointer())
    fail(name.offset, fmt::format("'{0}' is a pointer; its location is *{0}", name.text));
  fail(name.offset, fmt::format("'{}' is not a variable, so it cannot be assigned", name.text));
}

// As in herd7, an integer or a void pointer may hold the address of a location of any type.
Place Compiler::pointee(const Value& pointer, std::size_t offset) {
  checkNumber(pointer, offset);
  const bool isTyped = pointer.type.isPointer() && pointer.type.element->kind != Type::Kind::Void;
  if (!isTyped && !rules_.hasPointers) fail(offset, "this is no array");
  return {isTyped ? *pointer.type.element : longType(), pointer.expr, pointer.origin};
}

Place Compiler::elementPlace(const Expression& element) {
  const Expression& array = element.operands[0];
  const Expression& index = element.operands[1];
  const Binding* binding = array.kind == Expression::Kind::Name ? scopes_.find(array.text) : nullptr;
  if (array.kind == Expression::Kind::Name && binding == nullptr)
    if (std::optional<Place> own = ownPlace(element)) return *own;
  std::vector<Value> values;
  if (rules_.hasPointers) {
    values = evaluateOperands({&array, &index});
  } else {
    const Place whole = placeOf(array);
    if (whole.type.kind != Type::Kind::Array) fail(array.offset, fmt::format("'{}' is no array", array.text));
    values = {{pointerTo(*whole.type.element), whole.address, whole.origin}, number(index)};
  }
  if (values[0].type.isPointer() == values[1].type.isPointer())
    fail(element.offset, "this needs an array or a pointer, and an integer");
  return pointee(combine("+", values[0], values[1], element.offset), element.offset);
}

Place Compiler::memberPlace(const Expression& member) {
  const Place whole = placeOf(member.operands[0]);
  if (whole.type.kind != Type::Kind::Struct)
    fail(member.offset, fmt::format("this is no struct, so it has no member '{}'{}", member.text,
                                    whole.type.isPointer() ? "; for a pointer, write '->'" : ""));
  if (const Member* found = whole.type.record->find(member.text))
    return Storage::partOf(whole, found->type, found->offset);
  std::vector<std::string> known;
  for (const Member& each : whole.type.record->members) known.push_back(each.name);
  fail(member.offset, fmt::format("{} has no member '{}'{}", describe(whole.type), member.text,
                                  suggest(member.text, known)));
}

Place Compiler::placeOf(const Expression& expression) {
  using Kind = Expression::Kind;
  switch (expression.kind) {
  case Kind::Group: return placeOf(expression.operands[0]);
  case Kind::Name: return namedPlace(expression);
  case Kind::Index: return elementPlace(expression);
  case Kind::Member: return memberPlace(expression);
  case Kind::Compound: return compoundLiteral(expression);
  default: break;
  }
  if (expression.kind == Kind::Prefix && expression.text == "*")
    return pointee(evaluate(expression.operands[0]), expression.offset);
  const Value value = evaluate(expression);
  if (value.type.kind != Type::Kind::Struct) fail(expression.offset, "expected a variable or *pointer");
  return {value.type, value.expr, value.origin};
}

Value Compiler::addressOf(const Place& place, const Type& pointed, std::size_t offset) const {
  if (!rules_.hasPointers)
    fail(offset, place.type.kind == Type::Kind::Array ? "this is an array, so it needs an index"
                                                      : "not supported here: pointers");
  if (place.variable != program::kNoRegister) fail(offset, "this variable has no address");
  return {pointerTo(pointed), place.address, place.origin};
}

EventInfo Compiler::plainAccess(const Place& place, std::size_t offset) {
  if (place.type.atomicity == Atomicity::Nominal)
    warn(offset, "this access is non-atomic, as in herd7, because the test has [x] in its initial state or "
                 "x.na in its description; without that, it is seq_cst, as in C");
  return {accessLabels(place.type.atomicity), offset};
}

Value Compiler::read(const Place& place, std::size_t offset) {
  if (place.type.kind == Type::Kind::Array) return addressOf(place, *place.type.element, offset);
  if (place.type.kind == Type::Kind::Struct) return {place.type, place.address, place.origin};
  return storage_.load(place, plainAccess(place, offset));
}

Value Compiler::write(const Place& place, const Value& value, std::size_t offset) {
  if (!place.type.isAggregate()) return storage_.store(place, value, plainAccess(place, offset));
  // A struct is copied as if by memcpy: non-atomically. Its address may be among its own members.
  const Place from{value.type, code_.save(value.expr), value.origin};
  const Place to{place.type, code_.save(place.address), place.origin};
  const EventInfo event{accessLabels(Atomicity::None), offset};
  for (const Cell& cell : cellsOf(place.type))
    storage_.store(Storage::partOf(to, cell.type, cell.offset),
                   storage_.load(Storage::partOf(from, cell.type, cell.offset), event), event);
  return {place.type, to.address, to.origin};
}

Value Compiler::modify(const Expression& expression) {
  const std::size_t offset = expression.offset;
  const bool isStep = expression.kind != Expression::Kind::Assign;
  const std::string op = expression.text.substr(0, expression.text.size() - 1);
  std::vector<const Expression*> operands;
  for (const Expression& operand : expression.operands) operands.push_back(&operand);
  Place target;
  const std::vector<Value> values = evaluateOperands(operands, &target);
  beforeWrite(expression, target);
  Value operand = isStep ? Value{intType(), 1} : values[1];
  if (op.empty()) {
    checkAssignable(operand, target.type, expression.operands[1].offset);
    return write(target, operand, offset);
  }

  const bool givesOld = expression.kind == Expression::Kind::Postfix;
  if (target.type.atomicity == Atomicity::None) {
    const Value old = givesOld ? storage_.held(read(target, offset)) : read(target, offset);
    const Value updated = combine(op, old, operand, offset);
    checkAssignable(updated, target.type, offset);
    const Value result = write(target, updated, offset);
    return givesOld ? old : result;
  }
  // C11 6.5.2.4 and 6.5.16.2: on an atomic, this is one seq_cst update.
  checkNumber(operand, offset);
  operand = storage_.held(operand);
  checkDefined(op, target.type, operand, offset);
  const auto apply = [&](const Value& old) { return converted(applyBinary(op, old, operand), target.type); };
  const Value old = storage_.update(target, apply, {accessLabels(MemoryOrder::Sequential), offset});
  return givesOld ? old : apply(old);
}

} // namespace txcat::c
