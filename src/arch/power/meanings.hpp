#pragma once

#include "arch/common/assembler.hpp"

/// The meanings that the table in instructions.cpp refers to.
namespace txcat::arch::power {

[[nodiscard]] const InstructionTable& instructions();

// memory.cpp
/// A register, of which r0 means zero.
[[nodiscard]] Expr readBase(Assembler& as);
/// A constant that the instruction does not extend by its sign.
[[nodiscard]] Expr readUnsigned(Assembler& as);
void load(Assembler& as);
void loadAlgebraic(Assembler& as);
void store(Assembler& as);
void storeConditional(Assembler& as);

// conditions.cpp
/// The bit "lt", "gt" or "eq" of a field of the condition register, as 0 or 1.
[[nodiscard]] Operand conditionBit(Assembler& as, int field, std::string_view name);
/// Compares `a` with `b`.
void setField(Assembler& as, int field, const Expr& a, const Expr& b, bool isSigned);
[[nodiscard]] Meaning branchIfSet(std::string_view bit);
[[nodiscard]] Meaning branchIfClear(std::string_view bit);
void compare(Assembler& as);
void moveFromAllFields(Assembler& as);
void moveFromOneField(Assembler& as);
void selectByBit(Assembler& as);

// transactions.cpp
void beginHtm(Assembler& as);
void endHtm(Assembler& as);
void abortHtm(Assembler& as);
void abortHtmIf(Assembler& as);

// arithmetic.cpp
/// A fixed-point instruction whose destination has been read.
struct Operation {
  Assembler& as;
  Operand target;
  std::string_view name = as.stem();

  /// Each reads a comma and an operand.
  [[nodiscard]] Expr nextRegister() const;
  [[nodiscard]] Expr nextBase() const;
  [[nodiscard]] Expr nextConstant() const;
  [[nodiscard]] int nextNumber(int lowest, int highest) const;
  /// The constant of LIS, ADDIS and SUBIS, which may be written with or without a sign.
  [[nodiscard]] int nextUpperHalf() const { return nextNumber(-0x8000, 0xFFFF); }

  [[nodiscard]] Operand carry() const { return as.hidden("ca"); }
  /// Adds, and sets CA to the carry out.
  [[nodiscard]] Expr sumSettingCarry(const Expr& a, const Expr& b, const Expr& carryIn) const;
};

/// Assigns what `result` gives, which reads the other operands. With a '.', CR0 then compares that with zero.
[[nodiscard]] Meaning computes(std::function<Expr(Operation&)> result);
/// The same for two sources: registers, or a register and the constant that `<immediate>` asks for.
[[nodiscard]] Meaning combines(Expr (*combine)(const Expr& a, const Expr& b));
Expr loadImmediate(Operation& op);
Expr addImmediate(Operation& op);
Expr addUpperHalf(Operation& op);
Expr subtractCarrying(Operation& op);
Expr addCarrying(Operation& op);
Expr multiplication(Operation& op);
Expr division(Operation& op);
Expr shift(Operation& op);
Expr rotateWord(Operation& op);
Expr rotateDoubleword(Operation& op);

} // namespace txcat::arch::power
