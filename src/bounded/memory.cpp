#include "bounded/memory.hpp"

#include "support/error.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace txcat::bounded {

Memory::Memory(const program::Module& module, Sharing& sharing) : module_(module), sharing_(sharing) {
  for (const program::Variable& global : module.globals)
    objects_[global.address] = {.key = &global,
                                .address = global.address,
                                .bytes = global.bytes,
                                .shape = global.shape,
                                .readOnly = global.readOnly};
}

Word Memory::block(int thread, const program::Operation& allocation, int count, Word bytes, Word alignment) {
  constexpr Word kGap = 256;
  const auto [entry, isNew] = blocks_.try_emplace({thread, &allocation, count, bytes});
  if (isNew) {
    alignment = std::max<Word>(alignment, 16);
    entry->second = (nextBlock_ + alignment - 1) / alignment * alignment;
    nextBlock_ = entry->second + bytes + kGap;
    objects_[entry->second] = {&allocation, entry->second, bytes, module_.allocated[allocation.index].shape,
                               &allocation};
  }
  return entry->second;
}

Memory::Object* Memory::objectAt(Word address, int bytes) {
  const auto after = objects_.upper_bound(address);
  if (after == objects_.begin()) return nullptr;
  Object& object = std::prev(after)->second;
  return address - object.address <= object.bytes - bytes ? &object : nullptr;
}

Word Memory::initial(Word address, int bytes) const {
  std::uint64_t value = 0;
  for (Word at = address + bytes; at-- > address;) {
    const auto changed = changedBytes_.find(at);
    const Word byte = changed != changedBytes_.end() ? changed->second
                      : at < program::kFirstBlock    ? module_.initialValue(at, 1)
                                                     : 0;
    value = value << 8U | static_cast<std::uint64_t>(byte);
  }
  return static_cast<Word>(value);
}

void Memory::setInitial(Word address, int bytes, Word value) {
  for (int byte = 0; byte < bytes; ++byte)
    changedBytes_[address + byte] = static_cast<std::uint8_t>(value >> (8 * byte));
}

bool Memory::isPrivate(Object& object, int thread) {
  if (object.user < 0) object.user = thread;
  if (object.user != thread) share(object);
  return !sharing_.shared.contains(object.key);
}

bool Memory::neverChanges(const Object& object, Word address, int bytes) const {
  if (object.readOnly) return true;
  const auto written = sharing_.written.lower_bound({object.key, address - object.address});
  if (written != sharing_.written.end() && written->first == object.key &&
      written->second < address - object.address + bytes)
    return false;
  return !sharing_.hasComputedStore || !sharing_.exposed.contains(object.key);
}

void Memory::expose(Word value) {
  if (const Object* object = objectAt(value, 0)) {
    share(*object);
    sharing_.exposed.insert(object->key);
  }
}

bool Memory::tryCell(Word address, int bytes) {
  const auto next = cells_.lower_bound(address);
  if (next != cells_.end() && next->first < address + bytes)
    return next->first == address && next->second == bytes;
  if (next != cells_.begin() && std::prev(next)->first + std::prev(next)->second > address) return false;
  cells_.emplace(address, bytes);
  expose(initial(address, bytes));
  return true;
}

bool Memory::addCell(const Object& object, Word address, int bytes, bool writes) {
  for (int byte = 0; writes && byte < bytes; ++byte)
    sharing_.written.emplace(object.key, address - object.address + byte);
  return tryCell(address, bytes);
}

void Memory::addComputedAccess(bool writes) {
  hasComputedAccess_ = true;
  sharing_.hasComputedStore |= writes;
}

bool Memory::admitsComputedAccess(Word address, bool writes) {
  const Object* object = objectAt(address, 1);
  return object != nullptr && sharing_.exposed.contains(object->key) && !(writes && object->readOnly);
}

/// `bytes` may hold several values of the shape.
void Memory::addCellsOf(int shape, Word address, Word bytes) {
  constexpr std::size_t kMaxCells = 256;
  const program::Shape& type = module_.shapes[static_cast<std::size_t>(shape)];
  for (Word at = address; type.bytes > 0 && at + type.bytes <= address + bytes; at += type.bytes) {
    if (cells_.size() > kMaxCells)
      throw LimitError(fmt::format(
          "the program's pointers may reach more than {} locations; make its arrays smaller", kMaxCells));
    if (type.kind == program::Shape::Kind::Array)
      addCellsOf(type.element, at, type.bytes);
    else if (type.kind != program::Shape::Kind::Record && type.bytes <= Word{sizeof(Word)})
      tryCell(at, static_cast<int>(type.bytes));
    for (const program::Shape::Field& field : type.fields)
      addCellsOf(field.shape, at + field.offset, module_.shapes[static_cast<std::size_t>(field.shape)].bytes);
  }
}

std::vector<program::Location> Memory::locations() {
  for (const auto& [address, object] : objects_)
    if (hasComputedAccess_ && sharing_.exposed.contains(object.key))
      addCellsOf(object.shape, address, object.bytes);
  std::vector<program::Location> locations;
  for (const auto& [address, bytes] : cells_)
    locations.push_back(
        {fmt::format("{:#x}", address), address, initial(address, bytes), {8 * bytes, false}, true});
  return locations;
}

} // namespace txcat::bounded
