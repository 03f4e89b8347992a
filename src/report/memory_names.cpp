#include "report/memory_names.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace txcat::report {

using program::Shape;
using program::Word;

MemoryNames::MemoryNames(const program::Module& module, const explore::Witness& witness) : module_(module) {
  for (const program::Variable& global : module.globals)
    objects_.push_back({global.name, global.address, global.bytes, global.shape});
  int blocks = 0;
  for (const explore::WitnessEvent& event : witness.events) {
    if (event.kind != explore::EventKind::Allocate || event.origin.operation == nullptr) continue;
    const program::Variable& variable = module.allocated[event.origin.operation->index];
    const bool onStack = event.origin.operation->onStack;
    objects_.push_back({!onStack                ? fmt::format("block{}", ++blocks)
                        : variable.name.empty() ? "temporary"
                                                : variable.name,
                        event.address, event.bytes, variable.shape, onStack});
  }
}

const MemoryNames::Object* MemoryNames::objectAt(Word address) const {
  const auto found = std::find_if(objects_.begin(), objects_.end(), [&](const Object& object) {
    return address >= object.address && address - object.address < std::max<Word>(object.bytes, 1);
  });
  return found == objects_.end() ? nullptr : &*found;
}

/// With 0 bytes, the largest part that starts at the address.
std::pair<std::string, Shape::Kind> MemoryNames::describe(Word address, Word bytes) const {
  constexpr Word kNear = 256;
  const Object* object = objectAt(address);
  if (object == nullptr) {
    for (const Object& near : objects_)
      if (address > near.address && address - near.address < near.bytes + kNear)
        return {fmt::format("byte {} of {}, which has {}", address - near.address, near.name, near.bytes),
                Shape::Kind::Unknown};
    return {address == 0 ? "null" : fmt::format("address {:#x}", static_cast<std::uint64_t>(address)),
            Shape::Kind::Unknown};
  }
  const auto shapeAt = [&](int index) { return &module_.shapes[static_cast<std::size_t>(index)]; };
  std::string name = object->name;
  Word offset = address - object->address;
  Word hidden = 0; // How far members without a name lie from the last part that has one.
  const Shape* shape = shapeAt(object->shape);
  const auto index = [&](const Shape* element) {
    name += fmt::format("[{}]", offset / element->bytes);
    offset %= element->bytes;
    shape = element;
    hidden = 0;
  };
  if (shape->bytes > 0 && object->bytes >= 2 * shape->bytes && object->bytes % shape->bytes == 0 &&
      (bytes > 0 || offset > 0))
    index(shape);
  while (bytes > 0 || offset > 0) {
    if (shape->kind == Shape::Kind::Array && shapeAt(shape->element)->bytes > 0) {
      index(shapeAt(shape->element));
      continue;
    }
    // Of the members of a union, one of just this size is the likeliest.
    const Shape::Field* best = nullptr;
    for (const Shape::Field& field : shape->fields) {
      const Shape& type = *shapeAt(field.shape);
      const bool isOpenEnded = type.kind == Shape::Kind::Array && type.bytes == 0;
      const bool isEmpty = type.kind == Shape::Kind::Record && type.fields.empty();
      if (isEmpty || offset < field.offset ||
          (!isOpenEnded && offset + std::max<Word>(bytes, 1) > field.offset + type.bytes))
        continue;
      if (best == nullptr || (type.bytes == bytes && shapeAt(best->shape)->bytes != bytes)) best = &field;
    }
    if (best == nullptr) break;
    hidden = best->name.empty() ? hidden + best->offset : 0;
    if (!best->name.empty()) name += "." + best->name;
    offset -= best->offset;
    shape = shapeAt(best->shape);
  }
  offset += hidden;
  return {offset == 0 ? name : fmt::format("{}+{}", name, offset), shape->kind};
}

std::string MemoryNames::place(Word address, Word bytes) const { return describe(address, bytes).first; }

std::string MemoryNames::value(Word value, Word address, Word bytes) const {
  const Shape::Kind kind = describe(address, bytes).second;
  if (kind == Shape::Kind::Pointer && value == 0) return "null";
  const bool mayPoint = bytes == sizeof(Word) || kind == Shape::Kind::Unknown;
  if (mayPoint && objectAt(value) != nullptr) return "&" + place(value, 0);
  if (kind == Shape::Kind::Pointer) return fmt::format("{:#x}", static_cast<std::uint64_t>(value));
  const int bits = bytes > 0 && bytes < 8 ? 8 * static_cast<int>(bytes) : 64;
  if (kind == Shape::Kind::Unsigned)
    return std::to_string(static_cast<std::uint64_t>(program::lowBits(value, bits)));
  return std::to_string(program::compute(program::Operator::SignExtend, value, bits));
}

} // namespace txcat::report
