#pragma once

#include "litmus/x86_flags.hpp"
#include "litmus/x86_operands.hpp"

namespace txcat::litmus {

/// An x86 instruction that has been read, with the means to access its operands.
struct X86Instruction {
  Assembler& as;
  std::string_view name;      ///< Without a condition or a size.
  std::string_view condition; ///< Of `setcc` or `cmovcc`.
  std::vector<X86Operand> operands;
  int bits = 0;
  bool locked = false;
  X86Flags flags{as};

  [[nodiscard]] const X86Operand& target() const { return operands.front(); }
  [[nodiscard]] const X86Operand& source() const { return operands.back(); }
  /// The part of "eax" or "edx" that has the instruction's size.
  [[nodiscard]] X86Operand implicit(std::string_view whole) const;
  /// AH, DX, EDX or RDX: what extends the accumulator to twice the instruction's size.
  [[nodiscard]] X86Operand upperHalf() const;
  [[noreturn]] void reject(const X86Operand& operand, const std::string& cause) const {
    as.in.fail(operand.offset, cause);
  }
  void requireRegister(const X86Operand& operand) const;

  /// Zero-extends.
  [[nodiscard]] Expr read(const X86Operand& operand) const;
  /// Writing 32 bits of a register clears the rest, and writing 8 or 16 keeps it.
  void write(const X86Operand& operand, const Expr& value, Labels labels = 0) const;
  /// Replaces the operand's content, atomically if the instruction is locked. Returns the old content.
  [[nodiscard]] Expr modify(const X86Operand& operand,
                            const std::function<Expr(const Expr&)>& newValue) const;
};

/// The flags of a + b and a - b, with the carry or borrow that comes in, if any.
[[nodiscard]] X86Flags::Change flagsOfAddition(const Expr& a, const Expr& b, int bits,
                                               const std::optional<Expr>& carry = std::nullopt);
[[nodiscard]] X86Flags::Change flagsOfSubtraction(const Expr& a, const Expr& b, int bits,
                                                  const std::optional<Expr>& borrow = std::nullopt);

/// The meanings of the families of instructions that the table in x86.cpp lists.
namespace x86 {

// x86_moves.cpp
void move(X86Instruction& instruction);
void moveExtending(X86Instruction& instruction);
void moveIf(X86Instruction& instruction);
void setIf(X86Instruction& instruction);
void loadAddress(X86Instruction& instruction);
void extendAccumulator(X86Instruction& instruction);
void spreadSign(X86Instruction& instruction);
void swapBytes(X86Instruction& instruction);
void exchange(X86Instruction& instruction);
void exchangeAndAdd(X86Instruction& instruction);
void compareAndExchange(X86Instruction& instruction);

// x86_arithmetic.cpp
void add(X86Instruction& instruction);
void subtract(X86Instruction& instruction);
void countByOne(X86Instruction& instruction);
void negate(X86Instruction& instruction);
void invert(X86Instruction& instruction);
void logic(X86Instruction& instruction);
void shift(X86Instruction& instruction);
void multiply(X86Instruction& instruction);
void divide(X86Instruction& instruction);
void testBit(X86Instruction& instruction);
void changeCarry(X86Instruction& instruction);

} // namespace x86
} // namespace txcat::litmus
