#pragma once

#include "arch/common/assembler.hpp"

namespace txcat::arch::x86 {

/// X86 tests are in Intel syntax, and X86_64 tests in AT&T syntax.
enum class X86Syntax { Intel, Att };
constexpr std::string_view kIntelDialect = "X86";

struct X86Operand {
  enum class Kind { Register, Memory, Constant };
  Kind kind = Kind::Constant;
  int bits = 0; ///< 0 if the operand does not show its size.
  program::Register index = program::kNoRegister;
  int lowestBit = 0;      ///< 8 in AH and its kin.
  Expr value;             ///< The address, or the constant.
  std::size_t offset = 0; ///< In the source.

  [[nodiscard]] bool isRegister() const { return kind == Kind::Register; }
  [[nodiscard]] bool isMemory() const { return kind == Kind::Memory; }
  [[nodiscard]] bool isConstant() const { return kind == Kind::Constant; }
};

/// The registers that a test's initial state and condition can name.
[[nodiscard]] std::optional<RegisterName> findX86Register(std::string_view written);
[[nodiscard]] std::optional<RegisterName> findX86WideRegister(std::string_view written);

/// The destination comes first, in either syntax.
[[nodiscard]] std::vector<X86Operand> readX86Operands(Assembler& as, X86Syntax syntax);

} // namespace txcat::arch::x86
