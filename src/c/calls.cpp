// A program has no calls, so each function is compiled again where it is called, with fresh registers for its
// parameters and its result. That is why recursion is refused.
#include "c/compiler.hpp"

#include "c/arithmetic.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::c {

Value Compiler::evaluateCall(const Expression& call) {
  if (const auto callee = functions_.find(call.text); callee != functions_.end()) {
    std::vector<const Expression*> arguments;
    for (const Expression& argument : call.operands) arguments.push_back(&argument);
    return invoke(callee->second, evaluateOperands(arguments), call.offset);
  }
  if (std::optional<Value> own = ownValue(call)) return *own;
  if (rules_.hasPointers)
    if (std::optional<Value> standard = callLibrary(call)) return *standard;
  fail(call.offset, describeUnknown(call));
}

void Compiler::bindParameter(const Function& function, const Declarator& parameter, const Value& argument,
                             std::size_t offset) {
  Type type = parameter.type != nullptr ? resolve(*parameter.type) : argument.type;
  if (type.kind == Type::Kind::Array) type = pointerTo(*type.element);
  checkObjectType(type, parameter.offset);
  checkAssignable(argument, type, offset);
  noteVariable(parameter, type);
  // A constant stays one, so that addresses, indices and memory orders are known in the body.
  if (argument.isConstant() && !type.isAggregate() && !function.modified.contains(parameter.name)) {
    scopes_.bind(parameter.name, converted(argument, type));
    return;
  }
  const Place copy = storage_.allocate(type, function.addressed.contains(parameter.name));
  write(copy, argument, offset);
  scopes_.bind(parameter.name, copy);
}

Value Compiler::invoke(const Function& function, const std::vector<Value>& arguments, std::size_t offset) {
  if (arguments.size() != function.parameters.size())
    fail(offset, fmt::format("{} has {}, but is given {}", function.name,
                             counted(function.parameters.size(), "parameter"), arguments.size()));
  if (std::any_of(frames_.begin(), frames_.end(),
                  [&](const Frame& frame) { return frame.function == &function; }))
    fail(offset, "calls are inlined, so they cannot be recursive; use a loop");

  scopes_.enter(true);
  const Type type = function.result != nullptr ? resolve(*function.result) : intType();
  if (type.kind != Type::Kind::Void) checkObjectType(type, function.offset);
  Frame& frame = frames_.emplace_back(Frame{.function = &function, .result = storage_.allocate(type, false)});
  if (type.kind != Type::Kind::Void) clear(frame.result);
  const std::size_t callersObjects = storage_.mark();
  for (std::size_t index = 0; index < arguments.size(); ++index)
    bindParameter(function, function.parameters[index], arguments[index], offset);
  controlled([&] {
    frame.exit = newExit();
    frame.callersControl = savedControl();
    run(function.body);
    code_.place(frame.exit.label);
  });
  for (const auto& [name, target] : frame.labels)
    if (!code_.isPlaced(target.exit.label))
      fail(target.firstUse, fmt::format("{} has no label '{}'", function.name, name));
  const Place result = frame.result;
  storage_.release(callersObjects);
  frames_.pop_back();
  scopes_.leave();
  if (type.kind == Type::Kind::Void) return {type, 0};
  if (result.type.isOpaque()) storage_.markOpaque(result.variable);
  return read(result, offset);
}

void Compiler::runReturn(const Statement& statement) {
  Frame& frame = frames_.back();
  if (!statement.expressions.empty()) {
    const Expression& returned = statement.expressions[0];
    const Value value = evaluate(returned);
    Type& type = frame.result.type;
    // With no type written, the result is as wide as any value returned needs.
    if (frame.function->result == nullptr && !value.type.isAggregate())
      type = value.type.isOpaque() ? value.type : commonType(type, value.type);
    if (type.kind != Type::Kind::Void) {
      checkAssignable(value, type, returned.offset);
      write(frame.result, value, statement.offset);
    }
  }
  leave(frame.exit, statement.offset);
}

} // namespace txcat::c
