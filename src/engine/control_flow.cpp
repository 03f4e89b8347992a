// Questions about a thread's code that are answered without running it. Each errs on the side of "may", which
// can only make paths.cpp try a fork that leads nowhere.
#include "engine/control_flow.hpp"

#include "support/text.hpp"

namespace txcat::engine {
namespace {

void addRegistersOf(const program::Expr& expr, program::Register except,
                    std::vector<program::Expr>& registers) {
  if (expr.op() == program::Operator::Constant) return;
  if (expr.op() == program::Operator::Variable) {
    if (expr.number() != except) registers.push_back(expr);
    return;
  }
  addRegistersOf(expr.left(), except, registers);
  addRegistersOf(expr.right(), except, registers);
}

} // namespace

TransactionShape shapeOfTransaction(const std::vector<program::Instruction>& code, std::size_t start) {
  const auto abortsWithStatus = [](const program::Instruction& instruction) {
    const auto* abort = std::get_if<program::TxAbort>(&instruction.action);
    return abort != nullptr && abort->status.has_value();
  };
  TransactionShape shape;
  std::vector<bool> seen(code.size());
  for (std::vector<std::size_t> pending{start}; !pending.empty();) {
    const std::size_t at = pending.back();
    pending.pop_back();
    if (at >= code.size() || seen[at]) continue;
    seen[at] = true;
    const program::Action& action = code[at].action;
    // A commit may then be an inner one, so any instruction may be inside.
    if (std::holds_alternative<program::TxBegin>(action))
      return {true, std::any_of(code.begin(), code.end(), abortsWithStatus)};
    shape.mayAbortWithStatus = shape.mayAbortWithStatus || abortsWithStatus(code[at]);
    bool goesOn = !std::holds_alternative<program::TxCommit>(action) &&
                  !std::holds_alternative<program::TxAbort>(action);
    if (const auto* choose = std::get_if<program::Choose>(&action))
      pending.push_back(static_cast<std::size_t>(choose->target));
    if (const auto* branch = std::get_if<program::Branch>(&action)) {
      pending.push_back(static_cast<std::size_t>(branch->target));
      goesOn = branch->condition.op() != program::Operator::Constant || branch->condition.number() == 0;
    }
    if (goesOn) pending.push_back(at + 1);
  }
  return shape;
}

std::vector<program::Expr> decisiveOperands(const program::Action& action) {
  using Operands = std::vector<program::Expr>;
  return std::visit(
      Overloaded{[](const program::Load& load) { return Operands{load.access.address}; },
                 [](const program::Store& store) {
                   return Operands{store.access.address, store.value};
                 },
                 [](const program::Update& update) {
                   // The value itself cannot be worked out before the read.
                   Operands operands{update.access.address};
                   addRegistersOf(update.value, update.target, operands);
                   return operands;
                 },
                 [](const program::Fence& fence) { return Operands{fence.address.value_or(0)}; },
                 [](const program::Branch& branch) { return Operands{isZero(branch.condition)}; },
                 [](const program::Assume& assume) { return Operands{isZero(assume.condition)}; },
                 [](const auto&) { return Operands(); }},
      action);
}

} // namespace txcat::engine
