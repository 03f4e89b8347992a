// The expressions that an algorithm has and C does not: shared variables, versions and the built-in
// operations.
#include "stm/language/inliner.hpp"

#include "c/arithmetic.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::stm {

void Inliner::rejectOpaque(std::size_t offset, bool isWanted) const {
  fail(offset, isWanted
                   ? "expected a version here"
                   : "a version can only be copied, compared with another, raised by a number, or tested by "
                     "odd and even");
}

c::Value Inliner::combineOpaque(std::string_view op, const c::Value& left, const c::Value& right,
                                std::size_t offset) {
  if (c::isComparison(op)) {
    checkAssignable(right, left.type, offset);
    return c::applyBinary(op, {c::longType(), left.expr}, {c::longType(), right.expr});
  }
  if (op != "+" || right.type.isOpaque() || !right.isConstant() || right.expr.number() < 0)
    rejectOpaque(offset, false);
  return {left.type, left.expr + right.expr};
}

std::size_t Inliner::constantIndex(const Expression& index, std::size_t size) {
  const c::Value value = number(index);
  if (!value.isConstant())
    fail(index.offset, "this index must be a constant, an operation's variable, or that of a 'for (v in N)'");
  if (value.expr.number() < 0 || value.expr.number() >= static_cast<Word>(size))
    fail(index.offset, fmt::format("the index {} is outside an array of {}", value.expr.number(), size));
  return static_cast<std::size_t>(value.expr.number());
}

std::optional<c::Place> Inliner::ownPlace(const Expression& expression) {
  const Variable* variable = instance_.algorithm.sharedIn(expression);
  if (variable == nullptr) return std::nullopt;
  const bool isElement = expression.kind == Expression::Kind::Index;
  if (variable->size.has_value() != isElement)
    fail(expression.offset, fmt::format("'{}' is {} array", variable->name, variable->size ? "an" : "no"));
  c::Type type = variable->isVersion ? versionType() : c::intType();
  type.atomicity = c::Atomicity::Relaxed;
  const std::vector<Word>& cells = instance_.addresses.at(variable->name);
  if (!isElement) return c::Place{type, cells[0], c::kShared};
  // Under a model, the cells of `mem` are the client's locations, which are not side by side.
  if (variable->name == "mem" || cells.empty())
    return c::Place{type, cells[constantIndex(expression.operands[1], cells.size())], c::kShared};
  return c::Place{type,
                  c::applyBinary("+", {c::pointerTo(type), cells[0]}, number(expression.operands[1])).expr,
                  c::kShared};
}

void Inliner::beforeWrite(const Expression& modification, const c::Place& target) {
  if (target.origin != c::kShared) return;
  const Variable* variable = instance_.algorithm.sharedIn(modification.operands[0]);
  if (variable == nullptr)
    fail(modification.offset, "a shared variable is assigned without parentheses around it");
  if (modification.text != "=")
    fail(modification.offset, "say whether this is atomic: write x = x + 1, or fetch_add(x, 1)");
}

std::optional<c::MemoryOrder> Inliner::orderOf(const Expression& call, std::size_t before) const {
  if (call.operands.size() == before) return std::nullopt;
  const std::optional<c::MemoryOrder> order =
      call.operands.size() == before + 1 ? c::findMemoryOrder(call.operands.back().text) : std::nullopt;
  if (!order)
    fail(call.offset,
         fmt::format("{} takes {}, and then perhaps relaxed, acquire, release, acq_rel or seq_cst", call.text,
                     counted(before, "argument")));
  return order;
}

c::Value Inliner::update(const Expression& call, const c::Place& target,
                         const std::vector<c::Value>& arguments, c::MemoryOrder order) {
  const c::EventInfo event{c::accessLabels(order), call.offset};
  if (call.text != "cas") {
    const bool increments = call.text == "increment";
    if (!increments && target.type.isOpaque()) fail(call.offset, "a version goes up by increment(…)");
    const auto raise = [&](const c::Value& old) {
      const c::Value sum = c::applyBinary("+", old, increments ? c::Value{c::intType(), 1} : arguments[1]);
      return c::converted(sum, old.type);
    };
    const c::Value old = storage_.update(target, raise, event);
    return increments ? raise(old) : old;
  }
  const Expr expected = c::converted(arguments[1], target.type).expr;
  if (!instance_.forMachine)
    return storage_.compareExchange(
        target, {arguments[1], arguments[2], event.labels, c::accessLabels(c::failureOrderOf(order))},
        call.offset, [](const c::Value& /*old*/) {});
  // With one memory, writing back what was read is the same as not writing.
  const auto swap = [&](const c::Value& old) {
    return c::Value{arguments[2].type, select(equal(old.expr, expected), arguments[2].expr, old.expr)};
  };
  return storage_.held({c::intType(), equal(storage_.update(target, swap, event).expr, expected)});
}

c::Value Inliner::operate(const Expression& call, std::optional<c::MemoryOrder> order) {
  if (call.text == "fence") {
    code_.beginInstruction(call.offset);
    if (order != c::MemoryOrder::Relaxed)
      code_.emit(program::Fence{kFence | c::labelOf(order.value_or(c::MemoryOrder::Sequential))});
    return {};
  }
  const Variable* variable = instance_.algorithm.sharedIn(call.operands[0]);
  if (variable == nullptr) fail(call.operands[0].offset, "expected a shared variable");
  std::vector<const Expression*> operands;
  for (std::size_t index = 0; index < argumentsBeforeOrder(call.text); ++index)
    operands.push_back(&call.operands[index]);
  c::Place target;
  const std::vector<c::Value> arguments = evaluateOperands(operands, &target);
  for (std::size_t index = 1; index < arguments.size(); ++index)
    if (call.text != "fetch_add" || !target.type.isOpaque())
      checkAssignable(arguments[index], target.type, operands[index]->offset);

  const c::MemoryOrder chosen = order.value_or(c::MemoryOrder::Relaxed);
  if (call.text == "load") return storage_.load(target, {c::accessLabels(chosen), call.offset});
  if (call.text == "store")
    return storage_.store(target, arguments[1], {c::accessLabels(chosen), call.offset});
  return update(call, target, arguments, chosen);
}

std::optional<c::Value> Inliner::query(const Expression& call) {
  const std::string& name = call.text;
  if (call.operands.size() != 1) return std::nullopt;
  if (name == "reads" || name == "writes") {
    const std::vector<Expr>& set = name == "reads" ? transaction_.reads : transaction_.writes;
    return c::Value{c::intType(), set[constantIndex(call.operands[0], instance_.sizes.variables)]};
  }
  if (name != "odd" && name != "even") return std::nullopt;
  const c::Value value = evaluate(call.operands[0]);
  if (!value.type.isOpaque()) checkAssignable(value, c::intType(), call.operands[0].offset);
  return c::Value{c::intType(), equal(value.expr & 1, name == "odd" ? 1 : 0)};
}

std::optional<c::Value> Inliner::ownValue(const Expression& expression) {
  const std::string& name = expression.text;
  if (expression.kind == Expression::Kind::Name) {
    if (std::optional<c::Value> known = instance_.findConstant(expression)) return known;
    if (name == "self") return c::Value{c::intType(), static_cast<Word>(thread_ + 1)};
    if (name == "transaction") return c::Value{c::intType(), transaction_.number};
    const std::optional<c::Place> shared = ownPlace(expression);
    return shared ? std::optional(read(*shared, expression.offset)) : std::nullopt;
  }
  if (const std::optional<std::size_t> before = argumentsBeforeOrder(name))
    return operate(expression, orderOf(expression, *before));
  if (!isFenceName(name) || !expression.operands.empty()) return query(expression);
  // Under a model, only a full fence keeps a store before a later load.
  const bool stores = name == "store_fence";
  const Labels onMachine = stores ? storeFenceLabel() : loadFenceLabel();
  const Labels underModel = c::labelOf(stores ? c::MemoryOrder::Sequential : c::MemoryOrder::Acquire);
  code_.beginInstruction(expression.offset);
  code_.emit(program::Fence{kFence | (instance_.forMachine ? onMachine : underModel)});
  return c::Value{};
}

} // namespace txcat::stm
