#include "c/compiler.hpp"

#include "c/arithmetic.hpp"
#include "c/standard_names.hpp"
#include "support/error.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

#include <array>
#include <fmt/core.h>

namespace txcat::c {

Compiler::Compiler(SourcePtr source, const Functions& functions, program::ThreadBuilder& code,
                   std::size_t thread, Rules rules)
    : code_(code), storage_(code, thread), source_(std::move(source)), functions_(functions), rules_(rules) {}

Word constantValue(const SourcePtr& source, const Expression& expression) {
  program::ThreadBuilder unused;
  const Functions none;
  return Compiler(source, none, unused, 0, {}).constant(expression);
}

void Compiler::fail(std::size_t offset, const std::string& cause) const {
  throw InputError({source_, offset}, cause);
}

std::string Compiler::describeUnknown(const Expression& expression) const {
  const std::string& name = expression.text;
  if (expression.kind == Expression::Kind::Name) {
    std::vector<std::string> known = scopes_.visibleNames();
    for (int order = 0; order < kMemoryOrders; ++order)
      known.push_back(fmt::format("memory_order_{}", nameOf(static_cast<MemoryOrder>(order))));
    return fmt::format("'{}' is neither a parameter nor a variable here{}", name, suggest(name, known));
  }
  std::vector<std::string> known = atomicFunctionNames();
  for (const auto& entry : functions_) known.push_back(entry.first);
  return fmt::format("the function '{}' is not supported{}", name, suggest(name, known));
}

Value Compiler::combineOpaque(std::string_view /*op*/, const Value& /*left*/, const Value& /*right*/,
                              std::size_t offset) {
  fail(offset, "this has the wrong type");
}

void Compiler::rejectOpaque(std::size_t offset, bool /*isWanted*/) const {
  fail(offset, "this has the wrong type");
}

void Compiler::checkNumber(const Value& value, std::size_t offset) const {
  if (value.type.isOpaque()) rejectOpaque(offset, false);
  if (value.type.kind == Type::Kind::Void) fail(offset, "this has no value");
  if (value.type.isAggregate())
    fail(offset, fmt::format("expected a number, but this is a {}", describe(value.type)));
}

void Compiler::checkAssignable(const Value& value, const Type& type, std::size_t offset) const {
  if (type.isOpaque() != value.type.isOpaque()) rejectOpaque(offset, type.isOpaque());
  if (!type.isAggregate() && !type.isOpaque()) checkNumber(value, offset);
  if (type.kind == Type::Kind::Array) fail(offset, "an array is assigned one element at a time");
  if (type.record != value.type.record)
    fail(offset,
         fmt::format("expected a {}, but this has the type {}", describe(type), describe(value.type)));
}

Value Compiler::number(const Expression& expression) {
  Value value = evaluate(expression);
  checkNumber(value, expression.offset);
  return value;
}

Word Compiler::constant(const Expression& expression) {
  const std::size_t before = code_.size();
  const Value value = number(expression);
  if (!value.isConstant() || code_.mayFaultFrom(before)) fail(expression.offset, "this must be a constant");
  return value.expr.number();
}

/// The code is emitted, since that is how it is checked and its type is found, and then taken back.
Value Compiler::unevaluated(const std::function<Value()>& body) {
  const std::size_t before = code_.size();
  Value value = body();
  code_.discardFrom(before);
  return value;
}

Value Compiler::evaluateName(const Expression& name) {
  if (const Binding* binding = scopes_.find(name.text)) {
    if (const auto* value = std::get_if<Value>(binding)) return *value;
    return read(namedPlace(name), name.offset);
  }
  if (std::optional<Value> own = ownValue(name)) return *own;
  if (std::optional<Value> standard = standardConstant(name.text)) return *standard;
  // herd7 lets an order be written without its prefix.
  if (const std::optional<MemoryOrder> order = findMemoryOrder(name.text); order && rules_.hasPointers)
    return {intType(), static_cast<Word>(*order)};
  fail(name.offset, describeUnknown(name));
}

Value Compiler::evaluatePrefix(const Expression& expression) {
  const Expression& operand = expression.operands[0];
  if (modifies(expression)) return modify(expression);
  if (expression.text == "*") return read(placeOf(expression), expression.offset);
  if (expression.text != "&") return applyUnary(expression.text, number(operand));
  const Place place = placeOf(operand);
  return addressOf(place, place.type, expression.offset);
}

Value Compiler::evaluateCast(const Expression& cast) {
  const Type type = resolve(*cast.type);
  const Value value = evaluate(cast.operands[0]);
  if (type.kind == Type::Kind::Void) return {type, 0};
  checkAssignable(value, type, cast.operands[0].offset);
  if (type.isPointer() && value.type.isPointer() && type.element->kind == Type::Kind::Integer &&
      value.type.element->kind == Type::Kind::Integer && sizeOf(*type.element) < sizeOf(*value.type.element))
    warn(cast.offset,
         "mixed sizes are not supported in C, so a store through this pointer replaces the whole object");
  return converted(value, type);
}

Value Compiler::evaluateSize(const Expression& expression) {
  const auto typeOfOperand = [&] {
    const Expression& operand = ungrouped(expression.operands[0]);
    const Binding* binding = operand.kind == Expression::Kind::Name ? scopes_.find(operand.text) : nullptr;
    const bool isObject = operand.kind == Expression::Kind::Index ||
                          operand.kind == Expression::Kind::Member ||
                          (operand.kind == Expression::Kind::Prefix && operand.text == "*") ||
                          (binding != nullptr && std::holds_alternative<Place>(*binding));
    return isObject ? Value{placeOf(operand).type} : evaluate(operand);
  };
  const Type type = expression.type != nullptr ? resolve(*expression.type) : unevaluated(typeOfOperand).type;
  return {sizeType(), expression.text == "sizeof" ? sizeOf(type) : alignmentOf(type)};
}

Value Compiler::evaluateLogical(const Expression& expression) {
  const Word settling = expression.text == "||" ? 1 : 0;
  const Value left = storage_.held(number(expression.operands[0]));
  const auto right = [&] {
    return Value{intType(), converted(number(expression.operands[1]), boolType()).expr};
  };
  if (left.isConstant()) {
    if (converted(left, boolType()).expr.number() != settling) return right();
    if (!rules_.skipsDeadCode) unevaluated(right);
    return {intType(), settling};
  }
  const Register result = code_.temporary();
  const bool ties = rules_.control == Rules::Control::WithinStatement;
  const auto give = [&](const Expr& value) { code_.assign(result, ties ? tie(value, left.expr) : value); };
  const Body settle = [&] { give(settling); };
  const Body goOn = [&] { give(right().expr); };
  decide(left.expr, settling == 1 ? settle : goOn, settling == 1 ? goOn : settle);
  return {intType(), Expr::variable(result)};
}

Value Compiler::evaluateChoice(const Expression& choice) {
  const Value condition = storage_.held(number(choice.operands[0]));
  std::array<Value, 2> arms;
  Expr result;
  if (condition.isConstant()) {
    const std::size_t taken = condition.expr.number() != 0 ? 0 : 1;
    arms[taken] = evaluate(choice.operands[1 + taken]);
    arms[1 - taken] = unevaluated([&] { return evaluate(choice.operands[2 - taken]); });
    result = arms[taken].expr;
  } else {
    const Register holder = code_.temporary();
    const bool ties = rules_.control == Rules::Control::WithinStatement;
    const auto give = [&](std::size_t arm) {
      arms[arm] = evaluate(choice.operands[1 + arm]);
      code_.assign(holder, ties ? tie(arms[arm].expr, condition.expr) : arms[arm].expr);
    };
    decide(
        condition.expr, [&] { give(0); }, [&] { give(1); });
    result = Expr::variable(holder);
  }
  const auto& [first, second] = arms;
  if (first.type.kind == Type::Kind::Void || second.type.kind == Type::Kind::Void) return {voidType(), 0};
  checkAssignable(second, first.type, choice.operands[2].offset);
  if (first.type.isOpaque()) return storage_.held({first.type, result});
  if (first.type.isAggregate()) return {first.type, result};
  if (first.type.isPointer() && (!second.type.isPointer() || first.type.element->kind != Type::Kind::Void))
    return {first.type, result};
  if (second.type.isPointer()) return {second.type, result};
  // Either arm's 64 bits are those of its value, so one conversion serves both.
  return converted({longType(), result}, commonType(first.type, second.type));
}

void Compiler::checkDefined(std::string_view op, const Type& left, Value& right, std::size_t offset) {
  if (!hazardOf(op, left, right)) return;
  right = storage_.held(right);
  const Hazard hazard = hazardOf(op, left, right).value_or(Hazard{});
  if (right.isConstant() && hazard.condition.number() == 0) return;
  code_.beginInstruction(offset);
  code_.ifElse(hazard.condition, [&] { code_.emit(program::Fault{hazard.cause}); });
}

Value Compiler::combine(std::string_view op, const Value& left, Value right, std::size_t offset) {
  if (left.type.isOpaque() || right.type.isOpaque()) return combineOpaque(op, left, right, offset);
  checkNumber(left, offset);
  checkNumber(right, offset);
  checkDefined(op, left.type, right, offset);
  if (overflows(op, left, right)) warn(offset, "this overflows, which C leaves undefined; the value wraps");
  return applyBinary(op, left, right);
}

Value Compiler::evaluate(const Expression& expression) {
  using Kind = Expression::Kind;
  guardStack({source_, expression.offset});
  if (const auto done = evaluated_.find(&expression); done != evaluated_.end()) return done->second;
  ++work_;
  const std::vector<Expression>& operands = expression.operands;
  switch (expression.kind) {
  case Kind::Literal:
    if (std::optional<Value> literal = literalValue(expression.text)) return *literal;
    fail(expression.offset, "this is not an integer of at most 64 bits");
  case Kind::Name: return evaluateName(expression);
  case Kind::Call: return evaluateCall(expression);
  case Kind::Group: return evaluate(operands[0]);
  case Kind::Prefix: return evaluatePrefix(expression);
  case Kind::Postfix:
  case Kind::Assign: return modify(expression);
  case Kind::Binary: {
    const std::vector<Value> values = evaluateOperands({&operands.front(), &operands.back()});
    return combine(expression.text, values[0], values[1], expression.offset);
  }
  case Kind::Sequenced:
    if (expression.text != ",")
      return expression.text == "?" ? evaluateChoice(expression) : evaluateLogical(expression);
    evaluate(operands[0]);
    return evaluate(operands[1]);
  case Kind::Index:
  case Kind::Member:
  case Kind::Compound: return read(placeOf(expression), expression.offset);
  case Kind::Cast: return evaluateCast(expression);
  case Kind::SizeOf: return evaluateSize(expression);
  case Kind::List:
  case Kind::Designated:
  case Kind::Operator: break;
  }
  fail(expression.offset, "expected an expression");
}

} // namespace txcat::c
