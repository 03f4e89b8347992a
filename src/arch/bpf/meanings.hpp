#pragma once

#include "arch/bpf/statement.hpp"
#include "arch/common/assembler.hpp"

/// The meanings that the table in instructions.cpp refers to. Each reads its instruction from the start.
namespace txcat::arch::bpf {

[[nodiscard]] const InstructionTable& instructions();
/// The row of a statement's form. Null if there is none.
[[nodiscard]] const Instruction* rowOf(const Statement& statement);

void load(Assembler& as);
void store(Assembler& as);
void compareAndExchange(Assembler& as);

/// An instruction's two values, zero-extended from its width.
struct Values {
  Expr dst, src;
  int bits = 64;

  [[nodiscard]] Expr signedDst() const { return signExtend(dst, bits); }
  [[nodiscard]] Expr signedSrc() const { return signExtend(src, bits); }
  [[nodiscard]] Expr shiftCount() const { return src & (bits - 1); }
};
using Operation = Expr (*)(const Values&);

/// `dst OP= src`
[[nodiscard]] Meaning computes(Operation result);
/// `lock *address OP= src`, where `dst` is the value in memory.
[[nodiscard]] Meaning updates(Operation result);
/// The same, but the register on the left gets the value that was in memory.
[[nodiscard]] Meaning fetchesAndUpdates(Operation result);
[[nodiscard]] Meaning jumpsIf(Operation holds);

void loadWideConstant(Assembler& as);
void moveExtendingSign(Assembler& as);
void negate(Assembler& as);
void convertByteOrder(Assembler& as);
void jump(Assembler& as);
void exitProgram(Assembler& as);

/// A value for Dialect::strongerForms.
[[nodiscard]] std::vector<StrongerForm> strongerForms(Scanner access, std::string_view spareRegister);

} // namespace txcat::arch::bpf
