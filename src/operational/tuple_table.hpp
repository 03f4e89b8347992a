#pragma once

#include "operational/state_table.hpp"

#include <algorithm>
#include <array>
#include <new>
#include <span>

/// Hash tables whose keys are a few numbers. Any number of threads may read one while none changes it.
namespace txcat::operational {

/// Asks the system for large pages, without which a big table spends most of its time translating addresses.
void preferLargePages(void* start, std::size_t bytes);

template <class Item> struct LargePageAllocator {
  using value_type = Item;
  LargePageAllocator() = default;
  template <class Other> explicit LargePageAllocator(const LargePageAllocator<Other>& /*other*/) {}

  Item* allocate(std::size_t count) {
    Item* items = std::allocator<Item>().allocate(count);
    preferLargePages(items, count * sizeof(Item));
    return items;
  }
  void deallocate(Item* items, std::size_t count) { std::allocator<Item>().deallocate(items, count); }
  friend bool operator==(LargePageAllocator, LargePageAllocator) { return true; }
};
template <class Item> using LargeVector = std::vector<Item, LargePageAllocator<Item>>;

[[nodiscard]] inline std::uint32_t hashOf(std::span<const StateId> numbers) {
  std::uint64_t hash = 0;
  for (const StateId number : numbers) hash = ((hash ^ hash >> 29U) + number + 1) * 0x9E37'79B9'7F4A'7C15U;
  return static_cast<std::uint32_t>((hash ^ hash >> 31U) * 0xD6E8'FEB8'6659'FD93U >> 32U);
}

/// Remembers a number for each key.
template <std::size_t Width> class Memo {
public:
  using Key = std::array<StateId, Width>;

  /// kNoState if there is none.
  [[nodiscard]] StateId find(const Key& key) const { return entries_[placeOf(key)].value; }
  void insert(const Key& key, StateId value) {
    if (++size_ * 3 > entries_.size() * 2) grow();
    entries_[placeOf(key)] = {key, value};
  }
  /// What is remembered; or else, if it `learns`, what `compute` gives; or else kNoState.
  template <class Compute> StateId recall(const Key& key, bool learns, Compute compute) {
    StateId value = find(key);
    if (value == kNoState && learns) insert(key, value = compute());
    return value;
  }

private:
  struct Entry {
    Key key{};
    StateId value = kNoState;
  };

  [[nodiscard]] std::size_t placeOf(const Key& key) const {
    const std::size_t mask = entries_.size() - 1;
    for (std::size_t at = hashOf(key) & mask;; at = (at + 1) & mask) {
      StateId difference = 0;
      for (std::size_t index = 0; index < Width; ++index) difference |= entries_[at].key[index] ^ key[index];
      if (difference == 0 || entries_[at].value == kNoState) return at;
    }
  }
  void grow() {
    LargeVector<Entry> old(entries_.size() * 2);
    old.swap(entries_);
    for (const Entry& entry : old)
      if (entry.value != kNoState) entries_[placeOf(entry.key)] = entry;
  }

  LargeVector<Entry> entries_ = LargeVector<Entry>(16);
  std::size_t size_ = 0;
};

/// Numbers tuples of one width from 0, in the order in which they are first seen. Tuples are kept whole, so
/// that no collision of hashes can hide one.
class TupleTable {
public:
  using Tuple = std::span<const StateId>;
  explicit TupleTable(std::size_t width) : width_(width) {}

  [[nodiscard]] Tuple operator[](StateId id) const { return {tuples_.data() + id * width_, width_}; }
  [[nodiscard]] StateId size() const { return size_; }

  // `hash` is hashOf(tuple). A search waits for memory twice, so a caller with many tuples announces each
  // twice in advance.
  void prefetchEntry(std::uint32_t hash) const {
    __builtin_prefetch(&entries_[hash & (entries_.size() - 1)]);
  }
  void prefetchTuple(std::uint32_t hash) const {
    const Entry& entry = entries_[hash & (entries_.size() - 1)];
    if (entry.hash == hash && entry.id != kNoState) __builtin_prefetch((*this)[entry.id].data());
  }
  /// kNoState if it is new.
  [[nodiscard]] StateId find(Tuple tuple, std::uint32_t hash) const {
    return entries_[placeOf(tuple, hash)].id;
  }
  StateId intern(Tuple tuple, std::uint32_t hash);

private:
  struct Entry {
    StateId id = kNoState;
    std::uint32_t hash = 0;
  };

  [[nodiscard]] std::size_t placeOf(Tuple tuple, std::uint32_t hash) const {
    const std::size_t mask = entries_.size() - 1;
    for (std::size_t at = hash & mask;; at = (at + 1) & mask) {
      const Entry entry = entries_[at];
      if (entry.id == kNoState) return at;
      if (entry.hash != hash) continue;
      StateId difference = 0;
      for (std::size_t index = 0; index < width_; ++index)
        difference |= (*this)[entry.id][index] ^ tuple[index];
      if (difference == 0) return at;
    }
  }
  void grow();

  std::size_t width_;
  StateId size_ = 0;
  LargeVector<StateId> tuples_;
  LargeVector<Entry> entries_ = LargeVector<Entry>(64);
};

} // namespace txcat::operational
