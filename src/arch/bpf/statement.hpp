#pragma once

#include "arch/common/dialect.hpp"
#include "arch/common/scanner.hpp"

/// BPF's assembly looks like C: an instruction has no mnemonic, and its shape says what it does.
namespace txcat::arch::bpf {

/// `rN` has 64 bits, and `wN` is its lower half.
[[nodiscard]] std::optional<RegisterName> findRegister(std::string_view written);

/// A register, a number, or the name of a location.
struct Argument {
  std::size_t offset = 0;
  std::string_view word; ///< As written. Empty for a number.
  std::optional<RegisterName> name;
  std::int64_t number = 0;
};

/// The `u32` of `(u32 *)`, or the `s8` of `(s8)`.
struct Type {
  int bits = 64;
  bool isSigned = false;
};

/// An instruction, taken apart. It has only the parts that its form calls for.
struct Statement {
  /// What selects its row of the table: a row's option, such as "+=" or "if s<", or else a mnemonic.
  std::string form;
  /// Not if it starts with a word that no instruction does, even one that names a row, such as "add".
  bool isWellFormed = true;
  Argument target, source;
  Argument expected; ///< Of a compare-and-exchange.
  Type type;
  Argument base;
  int displacement = 0;
};

/// Reads an instruction, except for the label of a jump, and the operands of a form that it does not know.
[[nodiscard]] Statement readStatement(Scanner& in);

} // namespace txcat::arch::bpf
