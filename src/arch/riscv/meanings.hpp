#pragma once

#include "arch/common/assembler.hpp"

/// The meanings that the table in instructions.cpp refers to.
namespace txcat::arch::riscv {

[[nodiscard]] const InstructionTable& instructions();

void fence(Assembler& as);
void load(Assembler& as);
void store(Assembler& as);
void storeConditional(Assembler& as);
void atomic(Assembler& as);

/// The two sources of an instruction. The second is a constant if the mnemonic has an `<i>`.
struct Sources {
  Expr a, b;
  int bits = 64;        ///< 32 with a `<w>`.
  bool isSigned = true; ///< Not with a `<u>`.
  program::ThreadBuilder& code;

  [[nodiscard]] Expr wideA() const { return extend(a, bits, isSigned); }
  [[nodiscard]] Expr wideB() const { return extend(b, bits, isSigned); }
};

[[nodiscard]] Meaning branchIf(Expr (*holds)(const Sources&));
/// Reads a destination, and assigns to it what `result` gives, which reads the other operands.
[[nodiscard]] Meaning computes(Expr (*result)(Assembler&));
/// Reads a destination and two sources, and assigns the result, extended by its sign.
[[nodiscard]] Meaning combines(Expr (*result)(const Sources&));
/// The same, where the second source is a count, which is taken modulo the width.
[[nodiscard]] Meaning shifts(Expr (*result)(const Sources&));

Expr loadUpper(Assembler& as);
Expr extendPart(Assembler& as);
Expr upperProductOfMixedSigns(const Sources& s);
Expr divide(const Sources& s);
Expr remainderOf(const Sources& s);

} // namespace txcat::arch::riscv
