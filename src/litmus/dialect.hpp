#pragma once

#include "execution/architecture.hpp"

namespace txcat::litmus {

class Assembler;

struct RegisterName {
  std::string canonical; ///< As a final state prints it. Empty for a register that is always zero.
  int order = 0;         ///< Its place in a final state.
  int bits = 64;
};

/// A kind of litmus test, named by the first word of the file.
struct Dialect {
  std::string_view name;
  Architecture architecture;
  std::optional<RegisterName> (*findRegister)(std::string_view name);
  /// Reads the operands of the assembler's current instruction, and emits its actions. Null for C.
  void (*translate)(Assembler& assembler);
};

extern const Dialect kX86, kX86Wide, kPower, kArm, kAArch64, kRiscV, kC;

/// The n of a name that is `prefix`, in any case, then a number n below `count`.
[[nodiscard]] std::optional<int> numberAfter(std::string_view prefix, std::string_view name, int count);

} // namespace txcat::litmus
