// Calls of what <stdatomic.h> and <assert.h> declare.
#include "c/compiler.hpp"

#include "c/arithmetic.hpp"
#include "execution/architecture.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::c {
namespace {

Value updatedValue(std::string_view operation, const Value& old, const Value& operand) {
  if (operation == "=") return operand;
  if (operation != "max" && operation != "min")
    return applyBinary(operation, old, old.type.isPointer() ? operand : converted(operand, old.type));
  const IntegerType type = old.type.integer;
  return {old.type, extremum(old.expr, converted(operand, old.type).expr, type.bits, type.isSigned,
                             operation == "max")};
}

} // namespace

std::optional<Value> Compiler::callLibrary(const Expression& call) {
  const std::string& name = call.text;
  if (const std::optional<AtomicFunction> function = findAtomicFunction(name))
    return callAtomic(call, *function);
  if (name != "kill_dependency" && name != "atomic_is_lock_free" && name != "ATOMIC_VAR_INIT" &&
      name != "assert")
    return std::nullopt;
  if (call.operands.size() != 1) fail(call.offset, fmt::format("{} takes 1 argument", name));
  Value value = number(call.operands[0]);
  if (name == "atomic_is_lock_free") return Value{boolType(), 1};
  if (name == "kill_dependency") value.expr = independent(value.expr);
  if (name != "assert") return value;
  code_.beginInstruction(call.offset);
  code_.ifElse(isZero(value.expr), [&] { code_.emit(program::Fault{"this assertion fails"}); });
  return Value{voidType(), 0};
}

Value Compiler::callAtomic(const Expression& call, const AtomicFunction& function) {
  const std::size_t wanted = function.values + function.orders;
  if (call.operands.size() != wanted)
    fail(call.offset, fmt::format("{} takes {}", call.text, counted(wanted, "argument")));
  std::vector<const Expression*> operands;
  for (const Expression& operand : call.operands) operands.push_back(&operand);
  std::vector<Value> arguments = evaluateOperands(operands);
  for (std::size_t index = 0; index < wanted; ++index) {
    checkNumber(arguments[index], operands[index]->offset);
    // The call itself may assign a local object that an argument came from.
    arguments[index] = storage_.held(arguments[index]);
  }
  return withOrders(call, function, arguments, {});
}

/// An order that is not a constant gets a branch for each value that it may have.
Value Compiler::withOrders(const Expression& call, const AtomicFunction& function,
                           const std::vector<Value>& arguments, std::vector<MemoryOrder> orders) {
  const std::size_t index = orders.size();
  if (index == function.orders) {
    orders.resize(2, MemoryOrder::Sequential);
    return emitAtomic(function, arguments, orders, call.offset);
  }
  const Value& argument = arguments[function.values + index];
  const std::size_t offset = call.operands[function.values + index].offset;
  orders.emplace_back();
  if (argument.isConstant()) {
    if (argument.expr.number() < 0 || argument.expr.number() >= kMemoryOrders)
      fail(offset, "expected memory_order_relaxed, _consume, _acquire, _release, _acq_rel or _seq_cst");
    orders.back() = static_cast<MemoryOrder>(argument.expr.number());
    if (!function.allows(index, orders.back()))
      warn(offset,
           fmt::format("{} cannot be {}{}; C leaves this undefined, and the model sees the order as written",
                       call.text, nameOf(orders.back()), index == 1 ? " when it fails" : ""));
    return withOrders(call, function, arguments, orders);
  }
  Value result;
  const Register holder = code_.temporary();
  const Label end = code_.newLabel();
  for (int order = 0; order < kMemoryOrders; ++order) {
    orders.back() = static_cast<MemoryOrder>(order);
    if (!function.allows(index, orders.back())) continue;
    code_.ifElse(equal(argument.expr, order), [&] {
      result = withOrders(call, function, arguments, orders);
      code_.assign(holder, result.expr);
      code_.jump(end);
    });
  }
  code_.beginInstruction(offset);
  code_.emit(program::Fault{fmt::format("this is an order that {} cannot have", call.text)});
  code_.place(end);
  return {result.type, Expr::variable(holder)};
}

Value Compiler::emitAtomic(const AtomicFunction& function, const std::vector<Value>& arguments,
                           const std::vector<MemoryOrder>& orders, std::size_t offset) {
  using Kind = AtomicFunction::Kind;
  Value nothing{voidType(), 0};
  if (function.values == 0) {
    code_.beginInstruction(offset);
    // A signal fence only orders a thread with its own signal handlers, and a test has none.
    if (function.kind == Kind::Fence) code_.emit(program::Fence{kFence | labelOf(orders[0])});
    return nothing;
  }
  const Place object = pointee(arguments[0], offset);
  if (object.type.isAggregate())
    fail(offset, fmt::format("not supported: an atomic {}", describe(object.type)));
  const EventInfo event{accessLabels(orders[0]), offset};
  const EventInfo plain{accessLabels(Atomicity::None), offset};
  switch (function.kind) {
  case Kind::Load: return storage_.load(object, event);
  case Kind::Store: storage_.store(object, arguments[1], event); break;
  case Kind::Initialise: storage_.store(object, arguments[1], plain); break;
  case Kind::Clear: storage_.store(object, {intType(), 0}, event); break;
  case Kind::TestAndSet:
    return converted(storage_.update(
                         object,
                         [](const Value&) {
                           return Value{intType(), 1};
                         },
                         event),
                     boolType());
  case Kind::Update:
    return storage_.update(
        object, [&](const Value& old) { return updatedValue(function.operation, old, arguments[1]); }, event);
  case Kind::CompareExchange: {
    const Place expected = pointee(arguments[1], offset);
    checkAssignable({object.type}, expected.type, offset);
    return storage_.compareExchange(object,
                                    {storage_.load(expected, plain), arguments[2], event.labels,
                                     accessLabels(orders[1]), function.operation == "weak"},
                                    offset, [&](const Value& old) { storage_.store(expected, old, plain); });
  }
  default: break;
  }
  return nothing;
}

} // namespace txcat::c
