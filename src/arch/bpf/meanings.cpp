// What BPF's instructions do, after RFC 9669, "BPF Instruction Set Architecture (ISA)", sections 4 and 5, on
// a little-endian machine. The events are those of herd7, so that a model for herd7 means the same here: an
// atomic operation is one event that reads and writes, except that a compare-and-exchange is a read and a
// write if it succeeds, and a plain read if it fails.
#include "arch/bpf/meanings.hpp"

#include "arch/common/bit_arithmetic.hpp"
#include "arch/common/immediates.hpp"

#include <fmt/core.h>

namespace txcat::arch::bpf {
namespace {

using program::Access;

Operand operandOf(Assembler& as, const Argument& argument) { return as.fixedRegister(argument.word); }

/// An instruction has room for 32 bits of a constant, and extends their sign.
Expr constantOf(const Assembler& as, const Argument& argument, int bits) {
  const std::int64_t number = argument.number;
  if (bits < 64) requireFit(as.in, argument.offset, number, 32);
  if (bits == 64 && number > INT32_MAX && number <= UINT32_MAX)
    as.in.fail(argument.offset,
               fmt::format("an assembler would make this constant {}; write that, or put the "
                           "constant in a register with 'rN = {} ll'",
                           static_cast<std::int32_t>(number), number));
  return number;
}

Expr valueOf(Assembler& as, const Argument& argument, int bits) {
  return zeroExtend(
      argument.name ? Assembler::valueOf(operandOf(as, argument)) : constantOf(as, argument, bits), bits);
}

void requireOneWidth(const Assembler& as, const Statement& statement) {
  if (statement.source.name && statement.source.name->bits != statement.target.name->bits)
    as.in.fail(statement.source.offset, "the two registers differ in width; write both as rN, or both as wN");
}

/// The syntax names a register twice where the encoding has room for only one.
void requireOneRegister(const Assembler& as, const Statement& statement) {
  requireOneWidth(as, statement);
  if (statement.source.name->canonical != statement.target.name->canonical)
    as.in.fail(statement.source.offset,
               fmt::format("{} puts its result in the register of its operand, so this must be {}",
                           statement.form, statement.target.word));
}

Values valuesOf(Assembler& as, const Statement& statement) {
  requireOneWidth(as, statement);
  const int bits = statement.target.name->bits;
  return {
      .dst = valueOf(as, statement.target, bits), .src = valueOf(as, statement.source, bits), .bits = bits};
}

Access accessOf(Assembler& as, const Statement& statement) {
  if (statement.type.isSigned && statement.form != "load")
    as.fail(fmt::format("only a plain load can extend a sign; write u{}", statement.type.bits));
  for (const Argument* argument : {&statement.target, &statement.source, &statement.expected})
    if (argument->name && argument->name->bits == 32 &&
        (statement.type.bits == 64 || statement.type.isSigned))
      as.in.fail(argument->offset, "this instruction needs a register of 64 bits; write rN");
  return {.address = valueOf(as, statement.base, 64) + statement.displacement,
          .bytes = statement.type.bits / 8,
          .labels = as.labels()};
}

Access atomicAccessOf(Assembler& as, const Statement& statement) {
  if (statement.type.bits < 32) as.fail("an atomic operation is on a u32 or a u64");
  return accessOf(as, statement);
}

/// Returns the value that was in memory.
Expr update(Assembler& as, const Statement& statement, Operation result) {
  const Access access = atomicAccessOf(as, statement);
  const int bits = statement.type.bits;
  const Expr source = valueOf(as, statement.source, bits);
  return as.code.update(access, 0,
                        [&](const Expr& old) { return result({.dst = old, .src = source, .bits = bits}); });
}

void branch(Assembler& as, const Expr& condition) {
  if (as.in.peek() == '+' || as.in.peek() == '-')
    as.in.unsupported(as.in.mark(), "jumps by a number of instructions; jump to a label");
  as.branch(condition);
}

} // namespace

void load(Assembler& as) {
  const Statement statement = readStatement(as.in);
  const Expr loaded = as.code.load(accessOf(as, statement));
  as.assign(operandOf(as, statement.target), extend(loaded, statement.type.bits, statement.type.isSigned));
}

void store(Assembler& as) {
  const Statement statement = readStatement(as.in);
  as.code.emit(program::Store{accessOf(as, statement), valueOf(as, statement.source, statement.type.bits)});
}

void compareAndExchange(Assembler& as) {
  const Statement statement = readStatement(as.in);
  for (const Argument* argument : {&statement.target, &statement.expected})
    if (argument->name->canonical != "r0")
      as.in.fail(argument->offset, "cmpxchg compares with r0 and puts its result there, so this must be r0");
  const Access both = atomicAccessOf(as, statement);
  const Expr expected = valueOf(as, statement.expected, statement.type.bits);
  const Expr desired = valueOf(as, statement.source, statement.type.bits);
  const Operand result = operandOf(as, statement.target);
  as.code.either(
      [&] {
        const Expr old =
            as.code.update({both.address, both.bytes, both.labels & ~kWrite}, both.labels & ~kRead,
                           [&](const Expr& /*old*/) { return Expr(desired); });
        as.code.emit(program::Assume{equal(old, expected)});
        as.assign(result, old);
      },
      [&] {
        const Expr old = as.code.load({both.address, both.bytes, kRead});
        as.code.emit(program::Assume{differ(old, expected)});
        as.assign(result, old);
      });
}

Meaning computes(Operation result) {
  return [result](Assembler& as) {
    const Statement statement = readStatement(as.in);
    as.assign(operandOf(as, statement.target), result(valuesOf(as, statement)));
  };
}

Meaning updates(Operation result) {
  return [result](Assembler& as) { update(as, readStatement(as.in), result); };
}

Meaning fetchesAndUpdates(Operation result) {
  return [result](Assembler& as) {
    const Statement statement = readStatement(as.in);
    // The encoding has only one register for both, but a test that names two has a plain meaning.
    requireOneWidth(as, statement);
    as.assign(operandOf(as, statement.target), update(as, statement, result));
  };
}

Meaning jumpsIf(Operation holds) {
  return [holds](Assembler& as) { branch(as, holds(valuesOf(as, readStatement(as.in)))); };
}

void loadWideConstant(Assembler& as) {
  const Statement statement = readStatement(as.in);
  if (statement.target.name->bits != 64) as.fail("'ll' makes a constant of 64 bits; write rN");
  const Argument& source = statement.source;
  as.assign(operandOf(as, statement.target), source.word.empty() ? source.number : as.addressOf(source.word));
}

void moveExtendingSign(Assembler& as) {
  const Statement statement = readStatement(as.in);
  if (!statement.type.isSigned || statement.type.bits >= statement.target.name->bits)
    as.fail("a move extends the sign of an s8, an s16 or, into rN, an s32");
  as.assign(operandOf(as, statement.target), signExtend(valuesOf(as, statement).src, statement.type.bits));
}

void negate(Assembler& as) {
  const Statement statement = readStatement(as.in);
  requireOneRegister(as, statement);
  as.assign(operandOf(as, statement.target), 0 - valuesOf(as, statement).dst);
}

void convertByteOrder(Assembler& as) {
  const Statement statement = readStatement(as.in);
  requireOneRegister(as, statement);
  if (statement.target.name->bits != 64) as.fail("a byte swap names the whole register; write rN");
  const int bits = std::stoi(std::string(as.suffix("bits")));
  const Expr value = valueOf(as, statement.source, bits);
  as.assign(operandOf(as, statement.target),
            as.stem() == "le" ? value : zeroExtend(reverseUnits(as.code, value, 8, bits), bits));
}

void jump(Assembler& as) {
  as.in.word("");
  branch(as, 1);
}

void exitProgram(Assembler& as) {
  as.in.word("");
  as.leaveThread();
}

} // namespace txcat::arch::bpf
