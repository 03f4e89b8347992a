#include "c/compiler.hpp"

#include "c/arithmetic.hpp"
#include "support/limits.hpp"

#include <fmt/core.h>

namespace txcat::c {

Place Compiler::declareShared(const Declarator& declarator, const Type& /*type*/,
                              const std::vector<InitialValue>& /*values*/) {
  fail(declarator.offset, "a variable cannot be declared here");
}

void Compiler::checkObjectType(const Type& type, std::size_t offset) const {
  if (type.kind == Type::Kind::Void) fail(offset, "an object cannot be void");
  if (type.kind == Type::Kind::Struct && type.record->members.empty())
    fail(offset, fmt::format("{} is not defined", describe(type)));
  if (sizeOf(type) > program::kPageBytes)
    fail(offset, fmt::format("an array or a struct has at most {} bytes", program::kPageBytes));
  if (sizeOf(type) == 0) fail(offset, "this array needs a length");
}

Type Compiler::resolveStruct(const TypeName& name) {
  // The Linux kernel's is an integer to its model.
  if (name.name == "struct srcu_struct" && name.members.empty()) return intType();
  Type type{Type::Kind::Struct};
  if (const auto defined = definedRecords_.find(&name); defined != definedRecords_.end()) {
    type.record = defined->second;
    scopes_.bind(name.name, type);
    return type;
  }
  const Binding* visible = scopes_.find(name.name);
  if (name.members.empty() && visible != nullptr) return std::get<Type>(*visible);
  // A definition completes the struct that an earlier line of its scope only named.
  const Record* named =
      scopes_.depthOf(name.name) == scopes_.depth() ? std::get<Type>(*visible).record : nullptr;
  const auto earlier = std::find_if(records_.begin(), records_.end(), [&](const Record& each) {
    return &each == named && each.members.empty();
  });
  Record& record = earlier != records_.end() ? *earlier : records_.emplace_back(Record{name.name});
  type.record = &record;
  if (name.name != "struct") scopes_.bind(name.name, type);
  if (name.members.empty()) return type;

  Record complete{name.name};
  for (const Declarator& member : name.members) {
    const Type memberType = resolve(*member.type);
    if (member.name.empty()) fail(member.offset, "not supported: a member with no name");
    if (member.initial) fail(member.offset, "a member cannot have an initial value");
    if (complete.find(member.name) != nullptr)
      fail(member.offset, fmt::format("'{}' is already defined", member.name));
    checkObjectType(memberType, member.offset);
    complete.add(member.name, memberType);
  }
  record = std::move(complete);
  checkObjectType(type, name.offset);
  definedRecords_[&name] = &record;
  return type;
}

// As in GCC and Clang, an enum with no negative constant is unsigned.
Type Compiler::resolveEnum(const TypeName& name) {
  if (name.members.empty()) {
    const Binding* visible = scopes_.find(name.name);
    if (visible == nullptr) fail(name.offset, fmt::format("{} is not defined", name.name));
    return std::get<Type>(*visible);
  }
  Type type = integerType(32, false);
  Word next = 0;
  for (const Declarator& member : name.members) {
    if (member.initial) next = constant(*member.initial);
    if (intType().integer.cast(next) != next) fail(member.offset, "this constant does not fit an int");
    if (next < 0) type = intType();
    scopes_.bind(member.name, Value{intType(), next++});
  }
  scopes_.bind(name.name, type);
  return type;
}

Type Compiler::resolve(const TypeName& name) {
  using Kind = TypeName::Kind;
  guardStack({source_, name.offset});
  switch (name.kind) {
  case Kind::BuiltIn: return name.builtIn;
  case Kind::Struct: return resolveStruct(name);
  case Kind::Enum: return resolveEnum(name);
  case Kind::Pointer:
    if (!rules_.hasPointers) fail(name.offset, "not supported here: pointers");
    return pointerTo(resolve(*name.inner));
  case Kind::Typedef: {
    const Binding* visible = scopes_.find(name.name);
    if (visible == nullptr || !std::holds_alternative<Type>(*visible))
      fail(name.offset, fmt::format("'{}' is not a type here", name.name));
    return std::get<Type>(*visible);
  }
  case Kind::Array: {
    const Type element = resolve(*name.inner);
    checkObjectType(element, name.offset);
    const Word length = name.length ? constant(*name.length) : 0;
    if (name.length && (length < 1 || length > program::kPageBytes / sizeOf(element)))
      fail(name.offset, fmt::format("an array has from 1 to {} bytes", program::kPageBytes));
    return arrayOf(element, length);
  }
  case Kind::Atomic: break;
  }
  Type type = resolve(*name.inner);
  if (type.isAggregate()) fail(name.offset, fmt::format("not supported: an atomic {}", describe(type)));
  type.atomicity = Atomicity::Sequential;
  return type;
}

void Compiler::clear(const Place& object) {
  for (const Cell& cell : cellsOf(object.type))
    storage_.store(Storage::partOf(object, cell.type, cell.offset), {cell.type, 0}, {});
}

void Compiler::declare(const Declarator& declarator) {
  const std::string& name = declarator.name;
  Type type = resolve(*declarator.type);
  if (name.empty()) return;
  if (declarator.isTypedef) {
    scopes_.bind(name, type);
    return;
  }
  std::optional<Place> object;
  bool isObservable = false;
  const auto create = [&] {
    checkObjectType(type, declarator.offset);
    isObservable = noteVariable(declarator, type);
    object =
        storage_.allocate(type, frames_.back().function->addressed.contains(name), isObservable ? name : "");
    scopes_.bind(name, *object);
  };
  // A variable is visible in its own initialiser. But herd7's tests write `int x = *x`, where x is a
  // parameter.
  const Value* hidden = std::get_if<Value>(scopes_.find(name));
  if (!frames_.empty() && sizeOf(type) > 0 && (hidden == nullptr || hidden->origin != kShared)) create();
  const std::vector<InitialValue> values =
      declarator.initial ? evaluateInitialiser(*declarator.initial, type) : std::vector<InitialValue>();
  checkObjectType(type, declarator.offset);
  const bool isConstant = declarator.type->isConst && !type.isAggregate() && values.size() == 1 &&
                          values[0].value.isConstant() &&
                          (frames_.empty() || !frames_.back().function->modified.contains(name));
  if (!frames_.empty() && !object) create();
  // With no initialiser, one that can be observed keeps the value that the test's initial state gave it.
  if (object && (declarator.initial || !isObservable)) initialise(*object, values, declarator.offset);
  if (isConstant)
    scopes_.bind(name, converted(values[0].value, type));
  else if (!object)
    scopes_.bind(name, declareShared(declarator, type, values));
}

} // namespace txcat::c
