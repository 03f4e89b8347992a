#pragma once

#include "program/module.hpp"
#include "program/program.hpp"

#include <map>
#include <set>

namespace txcat::bounded {

using program::Word;

/// What earlier attempts to flatten a program have found out about its memory. It only grows. An object is
/// known by its Variable if it is global, and else by the Allocate that makes it.
struct Sharing {
  std::set<const void*> shared;                   ///< Several threads access it, or an atomic operation does.
  std::set<const void*> exposed;                  ///< An address that depends on reads may be in it.
  std::set<std::pair<const void*, Word>> written; ///< The offsets of bytes that events write.
  bool hasComputedStore = false;

  [[nodiscard]] std::size_t size() const {
    return shared.size() + exposed.size() + written.size() + (hasComputedStore ? 1 : 0);
  }
};

/// The memory of one attempt: its objects, their first contents, and the cells that events access.
class Memory {
public:
  struct Object {
    const void* key = nullptr;
    Word address = 0, bytes = 0;
    int shape = 0;
    const program::Operation* allocation = nullptr;
    int user = -1; ///< The first thread to access it.
    bool readOnly = false;
  };

  Memory(const program::Module& module, Sharing& sharing);

  /// The block that an Allocate makes for the `count`th time on a path of this thread.
  [[nodiscard]] Word block(int thread, const program::Operation& allocation, int count, Word bytes,
                           Word alignment);
  /// Null unless one object holds all these bytes.
  [[nodiscard]] Object* objectAt(Word address, int bytes);
  [[nodiscard]] const std::map<Word, Object>& objects() const { return objects_; }

  [[nodiscard]] Word initial(Word address, int bytes) const;
  void setInitial(Word address, int bytes, Word value);

  /// Notes an access by this thread, and returns whether no other thread is known to make one.
  [[nodiscard]] bool isPrivate(Object& object, int thread);
  [[nodiscard]] bool neverChanges(const Object& object, Word address, int bytes) const;
  void share(const Object& object) { sharing_.shared.insert(object.key); }
  /// If the value is an address, it may now be part of one that depends on reads.
  void expose(Word value);
  /// Notes an event's access. False if it overlaps one of another size.
  [[nodiscard]] bool addCell(const Object& object, Word address, int bytes, bool writes);
  void addComputedAccess(bool writes);
  /// False if the address was not foreseen, so that other accesses to it may have made no events.
  [[nodiscard]] bool admitsComputedAccess(Word address, bool writes);

  /// Completes the cells with all that a computed address may reach.
  [[nodiscard]] std::vector<program::Location> locations();

private:
  bool tryCell(Word address, int bytes);
  void addCellsOf(int shape, Word address, Word bytes);

  const program::Module& module_;
  Sharing& sharing_;
  std::map<Word, Object> objects_;
  std::map<std::tuple<int, const program::Operation*, int, Word>, Word> blocks_;
  Word nextBlock_ = program::kFirstBlock;
  std::map<Word, std::uint8_t> changedBytes_;
  std::map<Word, int> cells_;
  bool hasComputedAccess_ = false;
};

} // namespace txcat::bounded
