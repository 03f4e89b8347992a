#include "c/types.hpp"

#include <fmt/core.h>

namespace txcat::c {
namespace {

Word roundedUp(Word size, Word alignment) { return (size + alignment - 1) / alignment * alignment; }

void addCells(const Type& type, const std::string& path, Word offset, std::vector<Cell>& cells) {
  if (type.kind == Type::Kind::Array) {
    for (Word index = 0; index < type.length; ++index)
      addCells(*type.element, fmt::format("{}[{}]", path, index), offset + index * sizeOf(*type.element),
               cells);
  } else if (type.kind == Type::Kind::Struct) {
    for (const Member& member : type.record->members)
      addCells(member.type, path + "." + member.name, offset + member.offset, cells);
  } else {
    cells.push_back({path, type, offset});
  }
}

} // namespace

void Record::add(std::string member, const Type& type) {
  const Word end = members.empty() ? 0 : members.back().offset + sizeOf(members.back().type);
  members.push_back({std::move(member), type, roundedUp(end, alignmentOf(type))});
  alignment = std::max(alignment, alignmentOf(type));
  size = roundedUp(members.back().offset + sizeOf(type), alignment);
}

const Member* Record::find(const std::string& member) const {
  for (const Member& each : members)
    if (each.name == member) return &each;
  return nullptr;
}

Type pointerTo(Type element) {
  return {Type::Kind::Pointer, {64, true}, Atomicity::None, std::make_shared<const Type>(std::move(element))};
}

Type arrayOf(Type element, Word length) {
  Type type = pointerTo(std::move(element));
  type.kind = Type::Kind::Array;
  type.length = length;
  return type;
}

Word sizeOf(const Type& type) {
  switch (type.kind) {
  case Type::Kind::Void: return 1;
  case Type::Kind::Array: return type.length * sizeOf(*type.element);
  case Type::Kind::Struct: return type.record->size;
  default: return type.integer.bits / 8;
  }
}

Word alignmentOf(const Type& type) {
  if (type.kind == Type::Kind::Array) return alignmentOf(*type.element);
  return type.kind == Type::Kind::Struct ? type.record->alignment : sizeOf(type);
}

std::string describe(const Type& type) {
  switch (type.kind) {
  case Type::Kind::Void: return "void";
  case Type::Kind::Bool: return "bool";
  case Type::Kind::Pointer: return "pointer to " + describe(*type.element);
  case Type::Kind::Array: return "array of " + describe(*type.element);
  case Type::Kind::Struct: return type.record->name;
  default: return fmt::format("{}int{}_t", type.integer.isSigned ? "" : "u", type.integer.bits);
  }
}

std::vector<Cell> cellsOf(const Type& type) {
  std::vector<Cell> cells;
  addCells(type, "", 0, cells);
  return cells;
}

} // namespace txcat::c
