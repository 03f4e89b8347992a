// The meanings of RISC-V's instructions.
#include "arch/riscv/meanings.hpp"

#include "arch/common/bit_arithmetic.hpp"
#include "arch/common/immediates.hpp"
#include "support/text.hpp"

namespace txcat::arch::riscv {
namespace {

/// "r", "w" or "rw"; or nothing, for a set that names only devices.
std::string readAccessSet(Assembler& as) {
  const std::size_t start = as.in.mark();
  std::string set = lowerCase(as.in.word("r, w or rw"));
  std::erase_if(set, [](char c) { return c == 'i' || c == 'o'; });
  if (!isOneOf(set, {"", "r", "w", "rw"}))
    as.in.fail(start, "a fence orders a set made of i, o, r and w, in that order");
  return set;
}

program::Access readAccess(Assembler& as) {
  const program::Word offset = as.in.acceptInteger().value_or(0);
  as.in.expect("(");
  const Expr base = as.source();
  as.in.expect(")");
  return {base + offset, 1 << std::string_view("bhwd").find(as.suffix("size")), as.labels()};
}

Expr combined(std::string_view operation, const Expr& old, const Expr& operand, int bits) {
  if (operation == "swap") return operand;
  if (operation == "add") return old + operand;
  if (operation == "and") return old & operand;
  if (operation == "or") return old | operand;
  if (operation == "xor") return old ^ operand;
  return extremum(old, operand, bits, !operation.ends_with('u'), operation.starts_with("max"));
}

Operand readDestination(Assembler& as) {
  const std::optional<Operand> target = as.acceptRegister();
  if (!target || !as.in.accept(",")) as.unknownInstruction();
  return *target;
}

void computeFromTwo(Assembler& as, Expr (*result)(const Sources&), bool isShift) {
  const Operand target = readDestination(as);
  const int bits = as.hasSuffix("w") ? 32 : 64;
  const Expr a = as.sourceThenComma();
  Expr b;
  if (!as.hasSuffix("i"))
    b = as.source();
  else if (isShift)
    b = readNumberBetween(as.in, 0, bits - 1);
  else
    b = as.in.integer();
  if (isShift) b = b & (bits - 1);
  const Sources sources{.a = a, .b = b, .bits = bits, .isSigned = !as.hasSuffix("u"), .code = as.code};
  as.assign(target, signExtend(result(sources), bits));
}

} // namespace

void fence(Assembler& as) {
  const Instruction* row = as.row();
  if (!as.atEnd()) {
    std::string option = readAccessSet(as);
    as.comma();
    option += "," + readAccessSet(as);
    row = as.table().findOption(as.mnemonic(), option);
  }
  // A fence that names only devices on one side orders no accesses.
  as.code.emit(program::Fence{row != nullptr ? as.label(row->labels) : kFence});
}

void load(Assembler& as) {
  const Operand target = as.registerThenComma();
  const program::Access access = readAccess(as);
  const bool reserves = (access.labels & kExclusive) != 0;
  as.assign(target, extend(as.code.load(access, reserves), access.bytes * 8, !as.hasSuffix("u")));
}

void store(Assembler& as) {
  const Expr value = as.sourceThenComma();
  as.code.emit(program::Store{readAccess(as), value});
}

// The status of a store that succeeds depends on its write.
void storeConditional(Assembler& as) {
  const Operand status = as.registerThenComma();
  const Expr value = as.sourceThenComma();
  const program::Access access = readAccess(as);
  as.code.storeConditional(
      access, value, [&](const Expr& write) { as.assign(status, tie(write, access.address)); },
      [&] { as.assign(status, 1); });
}

// One event is both the read and the write.
void atomic(Assembler& as) {
  const Operand target = as.registerThenComma();
  const Expr value = as.sourceThenComma();
  const program::Access access = readAccess(as);
  const int bits = access.bytes * 8;
  const auto newValue = [&](const Expr& old) { return combined(as.suffix("operation"), old, value, bits); };
  as.assign(target, signExtend(as.code.update(access, 0, newValue), bits));
}

Meaning branchIf(Expr (*holds)(const Sources&)) {
  return [holds](Assembler& as) {
    const Expr a = as.sourceThenComma();
    const Expr b = as.hasSuffix("z") ? 0 : as.sourceThenComma();
    as.branch(holds({.a = a, .b = b, .isSigned = !as.hasSuffix("u"), .code = as.code}));
  };
}

Meaning computes(Expr (*result)(Assembler&)) {
  return [result](Assembler& as) {
    const Operand target = readDestination(as);
    as.assign(target, result(as));
  };
}

Meaning combines(Expr (*result)(const Sources&)) {
  return [result](Assembler& as) { computeFromTwo(as, result, false); };
}

Meaning shifts(Expr (*result)(const Sources&)) {
  return [result](Assembler& as) { computeFromTwo(as, result, true); };
}

Expr loadUpper(Assembler& as) {
  return signExtend(Expr(readNumberBetween(as.in, -0x80000, 0xFFFFF)) << 12, 32);
}

Expr extendPart(Assembler& as) {
  const int kept = 8 << std::string_view("bhw").find(as.suffix("part"));
  return extend(as.source(), kept, as.stem() == "sext.");
}

Expr upperProductOfMixedSigns(const Sources& s) {
  return multiplyHigh(s.code, s.a, s.b, false) - (shiftRightSigned(s.a, 63) & s.b);
}

// Nothing traps: a division by zero gives all ones, and leaves the dividend as the remainder.
Expr divide(const Sources& s) {
  return select(isZero(s.wideB()), -1, quotient(s.a, s.b, s.bits, s.isSigned));
}

Expr remainderOf(const Sources& s) {
  using program::Operator;
  return {s.isSigned ? Operator::RemainderSigned : Operator::RemainderUnsigned, s.wideA(), s.wideB()};
}

} // namespace txcat::arch::riscv
