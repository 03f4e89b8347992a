// The x86 instructions that move and exchange values.
#include "arch/common/bit_arithmetic.hpp"
#include "arch/x86/operation.hpp"

namespace txcat::arch::x86 {

void move(Operation& instruction) {
  const Labels labels = instruction.as.labels() & ~kRead;
  instruction.write(instruction.target(), instruction.read(instruction.source()), labels);
}

void moveExtending(Operation& instruction) {
  const X86Operand& source = instruction.source();
  instruction.requireRegister(instruction.target());
  if (source.isConstant() || source.bits >= instruction.bits)
    instruction.reject(source, "the source must be a register or memory, and smaller than the destination");
  const bool isSigned = instruction.name.starts_with("movs");
  instruction.write(instruction.target(), extend(instruction.read(source), source.bits, isSigned));
}

// Whatever the condition, the source is read and the destination is written.
void moveIf(Operation& instruction) {
  instruction.requireRegister(instruction.target());
  const Expr condition = instruction.flags.condition(instruction.condition);
  const Expr value = instruction.read(instruction.source());
  instruction.write(instruction.target(), select(condition, value, instruction.read(instruction.target())));
}

void setIf(Operation& instruction) {
  instruction.write(instruction.target(), instruction.flags.condition(instruction.condition));
}

void loadAddress(Operation& instruction) {
  instruction.requireRegister(instruction.target());
  if (!instruction.source().isMemory()) instruction.reject(instruction.source(), "LEA needs an address");
  instruction.write(instruction.target(), instruction.source().value);
}

void extendAccumulator(Operation& instruction) {
  const X86Operand accumulator = instruction.implicit("eax");
  instruction.write(accumulator, signExtend(instruction.read(accumulator), instruction.bits / 2));
}

void spreadSign(Operation& instruction) {
  const Expr sign = topBit(instruction.read(instruction.implicit("eax")), instruction.bits);
  instruction.write(instruction.implicit("edx"), 0 - sign);
}

void swapBytes(Operation& instruction) {
  const X86Operand& target = instruction.target();
  if (!target.isRegister() || target.bits < 32)
    instruction.reject(target, "BSWAP needs a register of 32 or 64 bits");
  instruction.write(target, reverseUnits(instruction.as.code, instruction.read(target), 8, target.bits));
}

void exchange(Operation& instruction) {
  if (instruction.source().isMemory()) std::swap(instruction.operands.front(), instruction.operands.back());
  instruction.requireRegister(instruction.source());
  instruction.locked = instruction.target().isMemory();
  Expr value = instruction.read(instruction.source());
  instruction.write(instruction.source(),
                    instruction.modify(instruction.target(), [&](const Expr&) { return value; }));
}

void exchangeAndAdd(Operation& instruction) {
  const X86Operand& target = instruction.target();
  const X86Operand& source = instruction.source();
  instruction.requireRegister(source);
  const Expr addend = instruction.as.code.save(instruction.read(source));
  const Expr old = instruction.modify(target, [&](const Expr& value) { return value + addend; });
  // A register that is both operands keeps the sum.
  if (target.index != source.index || target.lowestBit != source.lowestBit) instruction.write(source, old);
  instruction.flags.apply(flagsOfAddition(old, addend, instruction.bits));
}

// Memory is written even when the comparison fails. Of the registers, only the one that gets a new value is
// written, so the other keeps its upper half.
void compareAndExchange(Operation& instruction) {
  program::ThreadBuilder& code = instruction.as.code;
  const X86Operand& target = instruction.target();
  instruction.requireRegister(instruction.source());
  const X86Operand accumulator = instruction.implicit("eax");
  const Expr expected = code.save(instruction.read(accumulator));
  const Expr desired = instruction.read(instruction.source());
  const auto writeIf = [&](const Expr& condition, const X86Operand& destination, const Expr& value) {
    const Expr before = code.save(Expr::variable(destination.index));
    instruction.write(destination, value);
    code.assign(destination.index, select(condition, Expr::variable(destination.index), before));
  };
  const auto replaced = [&](const Expr& value) { return select(equal(value, expected), desired, value); };
  const Expr old =
      target.isMemory() ? instruction.modify(target, replaced) : code.save(instruction.read(target));
  if (target.isRegister()) writeIf(equal(old, expected), target, desired);
  writeIf(differ(old, expected), accumulator, old);
  instruction.flags.apply(flagsOfSubtraction(expected, old, instruction.bits));
}

} // namespace txcat::arch::x86
