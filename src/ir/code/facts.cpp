// Conditional constant propagation (Wegman and Zadeck, TOPLAS 1991), with addresses of local variables as a
// second kind of constant. A register's fact joins all its writes in reachable blocks, wherever they are.
// That is sound because every path writes a register before it reads it.
#include "ir/code/facts.hpp"

namespace txcat::ir {
namespace {

constexpr Fact kUnknownFact{Fact::Kind::Unknown};

Fact constantFact(Word value) { return {Fact::Kind::Constant, kNoSlot, value}; }

Fact joined(const Fact& a, const Fact& b) {
  if (a.kind == Fact::Kind::NeverWritten) return b;
  return b.kind == Fact::Kind::NeverWritten || a == b ? a : kUnknownFact;
}

Fact computedFact(const Operation& operation, const Fact& a, const Fact& b) {
  using enum Fact::Kind;
  if (a.kind == NeverWritten || b.kind == NeverWritten) return {};
  const Word result = program::lowBits(program::compute(operation.op, a.number, b.number), operation.bits);
  if (a.kind == Constant && b.kind == Constant) return constantFact(result);
  if (a.kind != Local) return kUnknownFact;
  if (b.kind == Local && a.local == b.local &&
      (operation.op == Operator::Equal || operation.op == Operator::Subtract))
    return constantFact(result);
  if (b == constantFact(0) && operation.op == Operator::Equal) return constantFact(0);
  if (b.kind == Constant && operation.op == Operator::Add && operation.bits == 64)
    return {Local, a.local, result};
  return kUnknownFact;
}

} // namespace

Facts::Facts(const Code& code, const program::Module& module)
    : code_(code), module_(module), facts_(code.registerCount()) {
  facts_[0] = kUnknownFact;
  std::vector<bool> reached(code.blocks.size());
  reached[0] = true;
  for (bool changed = true; changed;) {
    changed = false;
    const auto reach = [&](BlockId block) {
      if (block == kNoBlock || reached[block]) return;
      reached[block] = true;
      changed = true;
    };
    for (BlockId index = 0; index < code.blocks.size(); ++index) {
      if (!reached[index]) continue;
      const Block& block = code.blocks[index];
      for (const Operation& operation : block.operations) {
        if (operation.result == kNoSlot) continue;
        const Fact fact = joined(facts_[operation.result], resultOf(operation));
        changed |= fact != facts_[operation.result];
        facts_[operation.result] = fact;
      }
      const Fact condition = block.condition == kNoSlot ? constantFact(1) : of(block.condition);
      if (condition.kind != Fact::Kind::Constant || condition.number != 0) reach(block.next[0]);
      if (condition.kind != Fact::Kind::Constant || condition.number == 0) reach(block.next[1]);
    }
  }
}

Fact Facts::of(Slot slot) const {
  return Code::isConstant(slot) ? constantFact(code_.valueOf(slot)) : facts_[slot];
}

Fact Facts::resultOf(const Operation& operation) const {
  switch (operation.code) {
  case Opcode::Move: return of(operation.a);
  case Opcode::Compute: return computedFact(operation, of(operation.a), of(operation.b));
  case Opcode::Select: {
    const Fact condition = of(operation.a);
    if (condition.kind == Fact::Kind::Constant) return of(condition.number != 0 ? operation.b : operation.c);
    return joined(of(operation.b), of(operation.c));
  }
  case Opcode::Allocate: return operation.onStack ? Fact{Fact::Kind::Local, operation.result} : kUnknownFact;
  case Opcode::Load: {
    const Fact address = of(operation.a);
    const int bytes = operation.bits / 8;
    const program::Variable* global =
        address.kind == Fact::Kind::Constant ? module_.globalAt(address.number, bytes) : nullptr;
    const bool isFixed = global != nullptr && global->readOnly;
    return isFixed ? constantFact(module_.initialValue(address.number, bytes)) : kUnknownFact;
  }
  default: return kUnknownFact;
  }
}

} // namespace txcat::ir
