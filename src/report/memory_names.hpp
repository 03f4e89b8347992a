#pragma once

#include "explore/explore.hpp"

namespace txcat::report {

/// The names that a program's source has for the addresses of one execution.
class MemoryNames {
public:
  MemoryNames(const program::Module& module, const explore::Witness& witness);

  struct Object {
    std::string name; ///< A block of the heap is "block1", "block2" and so on.
    program::Word address = 0, bytes = 0;
    int shape = 0;
    bool onStack = false;
  };

  /// The variable or the block that has this address, or null.
  [[nodiscard]] const Object* objectAt(program::Word address) const;
  /// "queue.nodes[2].next", for the access of this size.
  [[nodiscard]] std::string place(program::Word address, program::Word bytes) const;
  /// A value of that place: "-1", "null" or "&block2".
  [[nodiscard]] std::string value(program::Word value, program::Word address, program::Word bytes) const;

private:
  [[nodiscard]] std::pair<std::string, program::Shape::Kind> describe(program::Word address,
                                                                      program::Word bytes) const;

  const program::Module& module_;
  std::vector<Object> objects_;
};

} // namespace txcat::report
