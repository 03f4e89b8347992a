// Arithmetic on symbols.
#include "bounded/flattening.hpp"

#include <utility>

namespace txcat::bounded {

using namespace program;

bool Flattening::give(const Symbol& value) {
  path_.frame[operation_->result] = value;
  return true;
}

Register Flattening::freshRegister() {
  while (std::cmp_less_equal(code_.registers().size(), path_.freeRegister)) (void)code_.temporary();
  return path_.freeRegister++;
}

Symbol Flattening::saved(const Expr& value, std::optional<Word> known) {
  const Register target = freshRegister();
  code_.beginInstruction(0);
  code_.assign(target, value);
  return {Expr::variable(target), known};
}

void Flattening::expose(const Symbol& value) {
  if (value.known) memory_.expose(*value.known);
}

Symbol Flattening::computed(const Operation& operation) {
  const Symbol &a = at(operation.a), &b = at(operation.b);
  std::optional<Word> known;
  if (a.known && b.known) known = lowBits(compute(operation.op, *a.known, *b.known), operation.bits);
  if (known && a.isConstant() && b.isConstant()) return Symbol::of(*known);
  if (const auto& [read, expected, wasEqual] = path_.lastExchange;
      !known && operation.op == Operator::Equal && a.isSame(read) && b.isSame(expected))
    known = wasEqual ? 1 : 0;
  if (!known && operation.op != Operator::Equal)
    for (const Symbol* operand : {&a, &b}) expose(*operand);
  return saved(zeroExtend({operation.op, a.expr, b.expr}, operation.bits), known);
}

Symbol Flattening::selected(const Symbol& condition, const Symbol& whenTrue, const Symbol& whenFalse) {
  if (condition.known) return *condition.known != 0 ? whenTrue : whenFalse;
  expose(whenTrue);
  expose(whenFalse);
  // A processor may predict the condition, so it makes no dependency.
  return saved(select(independent(differ(condition.expr, 0)), whenTrue.expr, whenFalse.expr), std::nullopt);
}

Expr Flattening::updatedValue(const Operation& update, const Expr& old, const Expr& operand) {
  switch (update.update) {
  case UpdateKind::Exchange: return operand;
  case UpdateKind::Add: return old + operand;
  case UpdateKind::Subtract: return old - operand;
  case UpdateKind::And: return old & operand;
  case UpdateKind::Nand: return ~(old & operand);
  case UpdateKind::Or: return old | operand;
  case UpdateKind::Xor: return old ^ operand;
  case UpdateKind::MaxSigned: return extremum(old, operand, update.bits, true, true);
  case UpdateKind::MinSigned: return extremum(old, operand, update.bits, true, false);
  case UpdateKind::MaxUnsigned: return extremum(old, operand, update.bits, false, true);
  case UpdateKind::MinUnsigned: return extremum(old, operand, update.bits, false, false);
  }
  return operand;
}

} // namespace txcat::bounded
