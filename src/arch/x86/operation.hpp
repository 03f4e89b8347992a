#pragma once

#include "arch/x86/flags.hpp"
#include "arch/x86/operands.hpp"

namespace txcat::arch::x86 {

/// An x86 instruction that has been read, with the means to access its operands.
struct Operation {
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

/// The size of an instruction's last operand.
enum class SourceSize {
  Same,
  Count,  ///< A byte.
  Smaller ///< Its own, which the instruction extends.
};

/// The operands of a family of instructions, and what the family does with them.
struct Form {
  void (*run)(Operation&);
  std::size_t operands = 2;
  std::size_t optionalOperands = 0;
  int bits = 0; ///< If the mnemonic fixes the size.
  SourceSize source = SourceSize::Same;
  int sourceBits = 0; ///< If the mnemonic fixes that of a smaller source.
};

[[nodiscard]] const InstructionTable& instructions();

// sizes.cpp
/// Reads the operands, gives them their sizes, and runs the form.
[[nodiscard]] Meaning sized(const Form& form);
void lockPrefix(Assembler& as);

// transactions.cpp
void beginRtm(Assembler& as);
void abortRtm(Assembler& as);
void testRtm(Assembler& as);

// moves.cpp
void move(Operation& instruction);
void moveExtending(Operation& instruction);
void moveIf(Operation& instruction);
void setIf(Operation& instruction);
void loadAddress(Operation& instruction);
void extendAccumulator(Operation& instruction);
void spreadSign(Operation& instruction);
void swapBytes(Operation& instruction);
void exchange(Operation& instruction);
void exchangeAndAdd(Operation& instruction);
void compareAndExchange(Operation& instruction);

// arithmetic.cpp
void add(Operation& instruction);
void subtract(Operation& instruction);
void countByOne(Operation& instruction);
void negate(Operation& instruction);
void invert(Operation& instruction);
void logic(Operation& instruction);
void shift(Operation& instruction);
void multiply(Operation& instruction);
void divide(Operation& instruction);
void testBit(Operation& instruction);
void changeCarry(Operation& instruction);

} // namespace txcat::arch::x86
