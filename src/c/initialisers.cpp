// Matches the items of an initialiser with the parts of its object (C11 6.7.9).
#include "c/compiler.hpp"

#include <fmt/core.h>

namespace txcat::c {
namespace {

void collectLeaves(const Expression& item, std::vector<const Expression*>& leaves) {
  if (item.kind == Expression::Kind::Designated) {
    collectLeaves(item.operands[0], leaves);
  } else if (item.kind == Expression::Kind::List) {
    for (const Expression& inner : item.operands) collectLeaves(inner, leaves);
  } else {
    leaves.push_back(&item);
  }
}

/// An array that takes its length from its initialiser has room for as many as can be.
Word countOfParts(const Type& type) {
  if (type.kind == Type::Kind::Struct) return static_cast<Word>(type.record->members.size());
  if (type.kind != Type::Kind::Array) return 1;
  return type.length > 0 ? type.length : program::kPageBytes;
}

Member partAt(const Type& type, Word index) {
  if (type.kind == Type::Kind::Struct) return type.record->members[static_cast<std::size_t>(index)];
  return type.kind == Type::Kind::Array ? Member{"", *type.element, index * sizeOf(*type.element)}
                                        : Member{"", type};
}

} // namespace

struct Compiler::Items {
  std::map<const Expression*, Value> values;
  std::vector<InitialValue> placed;
};

/// Gives a part its value from the items that start at `next`. With no braces of its own, it takes as many as
/// it needs.
void Compiler::layOutItem(const std::vector<Expression>& list, std::size_t& next, const Type& type,
                          Word offset, Items& items) {
  const bool isDesignated = list[next].kind == Expression::Kind::Designated;
  const Expression& item = isDesignated ? list[next].operands[0] : list[next];
  const auto leaf = items.values.find(&item);
  if (leaf == items.values.end()) {
    std::erase_if(items.placed, [&](const InitialValue& earlier) {
      return earlier.offset >= offset && earlier.offset < offset + sizeOf(type);
    });
    layOutList(item, type, offset, items);
    ++next;
  } else if (!type.isAggregate() || (type.record != nullptr && type.record == leaf->second.type.record)) {
    checkAssignable(leaf->second, type, item.offset);
    items.placed.push_back({offset, type, leaf->second});
    ++next;
  } else {
    for (Word index = 0; index < countOfParts(type) && next < list.size(); ++index) {
      if (index > 0 && list[next].kind == Expression::Kind::Designated) break;
      const Member part = partAt(type, index);
      layOutItem(list, next, part.type, offset + part.offset, items);
    }
  }
}

/// Returns how many parts the list reaches.
Word Compiler::layOutList(const Expression& list, const Type& type, Word offset, Items& items) {
  Word reached = 0;
  Word index = 0;
  for (std::size_t next = 0; next < list.operands.size(); reached = std::max(reached, ++index)) {
    const Expression& item = list.operands[next];
    if (item.kind == Expression::Kind::Designated) {
      const Member* member = type.kind == Type::Kind::Struct ? type.record->find(item.text) : nullptr;
      if (member == nullptr && (type.kind != Type::Kind::Array || !item.text.empty()))
        fail(item.offset, fmt::format("the type {} has no such part", describe(type)));
      index = member != nullptr ? member - type.record->members.data() : constant(item.operands[1]);
    }
    if (index < 0 || index >= countOfParts(type)) fail(item.offset, "the object has no room for this value");
    const Member part = partAt(type, index);
    layOutItem(list.operands, next, part.type, offset + part.offset, items);
  }
  return reached;
}

/// Also gives an array its length, if it has none.
std::vector<InitialValue> Compiler::evaluateInitialiser(const Expression& initialiser, Type& type) {
  if (initialiser.kind != Expression::Kind::List) {
    const Value value = evaluate(initialiser);
    checkAssignable(value, type, initialiser.offset);
    return {{0, type, value}};
  }
  std::vector<const Expression*> leaves;
  collectLeaves(initialiser, leaves);
  const std::vector<Value> values = evaluateOperands(leaves);
  Items items;
  for (std::size_t leaf = 0; leaf < leaves.size(); ++leaf)
    items.values[leaves[leaf]] = storage_.held(values[leaf]);
  const Word reached = layOutList(initialiser, type, 0, items);
  if (type.kind == Type::Kind::Array && type.length == 0) type.length = reached;
  return items.placed;
}

void Compiler::initialise(const Place& object, const std::vector<InitialValue>& values, std::size_t offset) {
  if (values.size() != 1 || sizeOf(values[0].type) != sizeOf(object.type)) clear(object);
  for (const InitialValue& each : values)
    write(Storage::partOf(object, each.type, each.offset), each.value, offset);
}

Place Compiler::compoundLiteral(const Expression& literal) {
  Type type = resolve(*literal.type);
  const std::vector<InitialValue> values = evaluateInitialiser(literal.operands[0], type);
  checkObjectType(type, literal.offset);
  Place object = storage_.allocate(type, true);
  initialise(object, values, literal.offset);
  return object;
}

} // namespace txcat::c
