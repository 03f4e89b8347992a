#pragma once

#include "arch/arm_shared/operands.hpp"

/// The meanings that the table in instructions.cpp refers to.
namespace txcat::arch::aarch64 {

[[nodiscard]] const InstructionTable& instructions();

// operands.cpp
/// A W register if `bits` is 32, and an X register if it is 64.
[[nodiscard]] Operand readRegisterOfWidth(Assembler& as, int bits);
/// `#n`, or a register; either may be followed by a shift or an extension.
[[nodiscard]] Expr readExtendedOperand(Assembler& as, int bits);

// memory.cpp
void load(Assembler& as);
void store(Assembler& as);
void accessPair(Assembler& as);
void storeExclusive(Assembler& as);
void fetchAndUpdate(Assembler& as);
void updateOnly(Assembler& as);
void compareAndSwap(Assembler& as);

// transactions.cpp
void beginTme(Assembler& as);
void cancelTme(Assembler& as);
void testTme(Assembler& as);

// arithmetic.cpp
/// A data-processing instruction whose first register, and the comma after it, have been read.
struct Operation {
  Assembler& as;
  Operand first;
  int bits = first.bits;
  std::string_view name = as.stem();
  Flags flags{as};

  /// The value of a register of this width, or else of the first one's.
  [[nodiscard]] Expr source(int width) const;
  [[nodiscard]] Expr source() const { return source(bits); }
  [[nodiscard]] Expr sourceThenComma(int width) const;
  [[nodiscard]] Expr sourceThenComma() const { return sourceThenComma(bits); }
  [[nodiscard]] Expr extendedSource() const { return readExtendedOperand(as, bits); }
  [[nodiscard]] Expr readCondition() const;
  /// The result of an instruction such as "add", which sets the flags as its form with an S does.
  Expr setFlags(std::string_view operation, const Expr& a, const Expr& b);
};

/// Assigns to the first register what `result` gives. That reads the other operands.
[[nodiscard]] Meaning computes(Expr (*result)(Operation&));
Expr binary(Operation& op);
Expr withCarry(Operation& op);
Expr moveWide(Operation& op);
Expr bitField(Operation& op);
Expr shift(Operation& op);
Expr extractFromPair(Operation& op);
Expr extendPart(Operation& op);
Expr absolute(Operation& op);
Expr countLeadingSigns(Operation& op);
Expr upperProduct(Operation& op);
Expr multiply(Operation& op);

/// Sets the flags by `operation`, and discards its result.
[[nodiscard]] Meaning compareBy(std::string_view operation);
/// The same if a condition holds; otherwise the flags get a constant.
[[nodiscard]] Meaning compareIfBy(std::string_view operation);
void selectFromTwo(Assembler& as);
void selectFromOne(Assembler& as);
void selectFromNone(Assembler& as);

} // namespace txcat::arch::aarch64
