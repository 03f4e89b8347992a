#pragma once

#include "ir/code/code.hpp"

namespace txcat::ir {

/// What is true of every value that a register ever has.
struct Fact {
  enum class Kind : std::uint8_t { NeverWritten, Constant, Local, Unknown };
  Kind kind = Kind::NeverWritten;
  Slot local = kNoSlot; ///< The result of the Allocate on the stack whose block it points into.
  Word number = 0;      ///< The constant, or the offset in that block.

  friend bool operator==(const Fact&, const Fact&) = default;
};

class Facts {
public:
  Facts(const Code& code, const program::Module& module);

  [[nodiscard]] Fact of(Slot slot) const;

private:
  [[nodiscard]] Fact resultOf(const Operation& operation) const;

  const Code& code_;
  const program::Module& module_;
  std::vector<Fact> facts_;
};

} // namespace txcat::ir
