#include "litmus/c_expressions.hpp"

#include "litmus/c_atomics.hpp"
#include "litmus/kernel_primitives.hpp"

#include <fmt/core.h>

namespace txcat::litmus {

using program::Operator;

program::IntegerType CExpressions::typeOf(P::TypeContext* rule, bool isPointer) const {
  std::vector<std::string> words;
  for (auto* word : rule->TYPE()) words.push_back(word->getText());
  const std::optional<IntegerType> type = integerType(words);
  if (!type) fail(rule, fmt::format("not supported: the type '{}'", join(words, " ")));
  return isPointer ? kPointerType : *type;
}

void CExpressions::scoped(const std::function<void()>& body) {
  const Expr outer = code_.save(Expr::variable(program::kControl));
  body();
  code_.assign(program::kControl, outer);
}

void CExpressions::decide(const Expr& condition, const std::function<void()>& whenTrue,
                          const std::function<void()>& whenFalse) {
  scoped([&] {
    code_.dependOn(condition);
    code_.ifElse(condition, whenTrue, whenFalse);
  });
}

Labels CExpressions::order(const std::string& name, antlr4::ParserRuleContext* rule) const {
  const std::optional<Labels> found =
      findMemoryOrder(name.starts_with("memory_order") ? name : "memory_order_" + name);
  if (!found) fail(rule, "expected memory_order_relaxed, _consume, _acquire, _release, _acq_rel or _seq_cst");
  return *found;
}

const program::Location* CExpressions::pointee(P::ExpressionContext* rule) const {
  const auto found = rule->children.size() == 1 ? parameters_.find(rule->getText()) : parameters_.end();
  return found == parameters_.end() ? nullptr : &draft_.locationAt(found->second);
}

Expr CExpressions::scaled(const Expr& index, P::ExpressionContext* pointer) const {
  return pointee(pointer) != nullptr ? index * (pointee(pointer)->type.bits / 8) : index;
}

CExpressions::Place CExpressions::place(P::ExpressionContext* rule) {
  if (auto* group = dynamic_cast<P::GroupExpressionContext*>(rule)) return place(group->expression());
  if (dynamic_cast<P::NameExpressionContext*>(rule) != nullptr) {
    if (pointee(rule) != nullptr)
      fail(rule, fmt::format("'{0}' is a pointer; its location is *{0}", rule->getText()));
    return {code_.named(rule->getText()), 0};
  }
  if (auto* element = dynamic_cast<P::IndexExpressionContext*>(rule)) {
    if (pointee(element->expression(0)) == nullptr) fail(rule, "only a parameter can be indexed");
    return {program::kNoRegister,
            value(element->expression(0)) + scaled(value(element->expression(1)), element->expression(0))};
  }
  auto* prefix = dynamic_cast<P::PrefixExpressionContext*>(rule);
  if (prefix == nullptr || prefix->STAR() == nullptr) fail(rule, "expected a variable or *pointer");
  return {program::kNoRegister, value(prefix->expression())};
}

Expr CExpressions::load(const Place& from, antlr4::ParserRuleContext* rule) {
  begin(rule);
  return from.local != program::kNoRegister ? code_.save(Expr::variable(from.local))
                                            : code_.load(plainAccess(from.address, kRead));
}

Expr CExpressions::store(const Place& to, const Expr& stored, antlr4::ParserRuleContext* rule) {
  begin(rule);
  if (to.local == program::kNoRegister) {
    code_.emit(program::Store{plainAccess(to.address, kWrite), stored});
    return stored;
  }
  assigned_.push_back(to.local);
  const IntegerType type = code_.info(to.local).type;
  code_.assign(to.local, extend(stored, type.bits, type.isSigned));
  return load(to, rule);
}

Expr CExpressions::name(P::ExpressionContext* rule) {
  const std::string text = rule->getText();
  if (const program::Location* location = pointee(rule)) return location->address;
  if (code_.find(text)) return load(place(rule), rule);
  if (isOneOf(text, {"true", "false", "NULL"})) return static_cast<program::Word>(text == "true");
  std::vector<std::string> known;
  for (const auto& entry : parameters_) known.push_back(entry.first);
  for (const program::RegisterInfo& local : code_.registers()) known.push_back(local.name);
  fail(rule, fmt::format("'{}' is neither a parameter nor a variable of this thread{}", text,
                         suggest(text, known)));
}

Expr CExpressions::call(P::CallExpressionContext* rule) {
  const std::string callee = rule->NAME()->getText();
  if (const std::optional<Labels> tag = draft_.findCall(callee); tag && rule->expression().empty()) {
    begin(rule);
    code_.emit(program::Fence{*tag});
    return 0;
  }
  const std::optional<AtomicFunction> function = findAtomicFunction(callee);
  if (!function) {
    std::vector<std::string> known = atomicFunctionNames();
    if (draft_.macros != nullptr)
      for (const auto& macro : draft_.macros->byName) known.push_back(macro.first);
    const std::string advice = suggest(callee, known);
    fail(rule, fmt::format("the function '{}' is not supported{}", callee,
                           advice.empty() && draft_.macros == nullptr
                               ? "; if it is the Linux kernel's, add --conf linux-kernel.cfg"
                               : advice));
  }
  const std::vector<P::ExpressionContext*> arguments = rule->expression();
  if (arguments.size() != function->values + function->orders)
    fail(rule, fmt::format("{} takes {}", callee, counted(function->values + function->orders, "argument")));
  std::vector<Expr> values;
  std::vector<Labels> orders;
  std::optional<Place> expectedLocal;
  for (auto* argument : arguments) {
    auto* prefix = dynamic_cast<P::PrefixExpressionContext*>(argument);
    if (values.size() == function->values) {
      orders.push_back(order(argument->getText(), argument));
    } else if (values.size() == 1 && function->values == 3 && prefix != nullptr &&
               prefix->op->getText() == "&") {
      expectedLocal = place(prefix->expression());
      values.push_back(expectedLocal->address);
    } else {
      values.push_back(value(argument));
    }
  }
  return emitAtomic(code_, places_.at(rule).offset, function->operation, values, orders,
                    expectedLocal ? expectedLocal->local : program::kNoRegister);
}

Expr CExpressions::arithmetic(const std::string& op, const Expr& a, const Expr& b) {
  static const std::map<std::string, Operator> kDirect{{"+", Operator::Add},
                                                       {"-", Operator::Subtract},
                                                       {"*", Operator::Multiply},
                                                       {"/", Operator::DivideSigned},
                                                       {"%", Operator::RemainderSigned},
                                                       {"&", Operator::And},
                                                       {"|", Operator::Or},
                                                       {"^", Operator::Xor},
                                                       {"<<", Operator::ShiftLeft},
                                                       {">>", Operator::ShiftRightSigned},
                                                       {"==", Operator::Equal},
                                                       {"<", Operator::LessSigned}};
  if (op == "/" || op == "%")
    code_.ifElse(isZero(b), [&] { code_.emit(program::Fault{"this divides by zero"}); });
  if (op == "!=") return differ(a, b);
  if (op == ">") return less(b, a, true);
  if (op == "<=" || op == ">=") return isZero(op == "<=" ? less(b, a, true) : less(a, b, true));
  return code_.save({kDirect.at(op), a, b});
}

Expr CExpressions::chosen(const Expr& condition, const std::function<Expr()>& whenTrue,
                          const std::function<Expr()>& whenFalse) {
  const Register result = code_.temporary();
  decide(
      condition, [&] { code_.assign(result, tie(whenTrue(), condition)); },
      [&] { code_.assign(result, tie(whenFalse(), condition)); });
  return Expr::variable(result);
}

Expr CExpressions::binary(P::BinaryExpressionContext* rule) {
  const std::string op = rule->op->getText();
  const Expr left = value(rule->expression(0));
  const auto rightHolds = [&] { return differ(value(rule->expression(1)), 0); };
  if (op == "&&") return chosen(left, rightHolds, [] { return Expr(0); });
  if (op == "||")
    return chosen(
        left, [] { return Expr(1); }, rightHolds);
  const Expr right = value(rule->expression(1));
  return arithmetic(op, left, op == "+" || op == "-" ? scaled(right, rule->expression(0)) : right);
}

Expr CExpressions::increment(P::ExpressionContext* operand, const std::string& op, bool givesOld) {
  const Place target = place(operand);
  const Expr old = load(target, operand);
  const Expr updated = store(target, old + (op == "++" ? 1 : -1), operand);
  return givesOld ? old : updated;
}

Expr CExpressions::prefixed(P::PrefixExpressionContext* rule) {
  const std::string op = rule->op->getText();
  if (op == "*") return load(place(rule), rule);
  if (op == "++" || op == "--") return increment(rule->expression(), op, false);
  if (op == "&") {
    const Place target = place(rule->expression());
    if (target.local != program::kNoRegister)
      fail(rule, "a local variable has no address, except as a compare-exchange's expected value");
    return target.address;
  }
  const Expr operand = value(rule->expression());
  return op == "-" ? 0 - operand : op == "!" ? isZero(operand) : ~operand;
}

Expr CExpressions::assignment(P::AssignExpressionContext* rule) {
  const std::string op = rule->op->getText();
  const Expr right = value(rule->expression(1));
  const Place target = place(rule->expression(0));
  return store(target, op == "=" ? right : arithmetic(op.substr(0, 1), load(target, rule), right), rule);
}

Expr CExpressions::value(P::ExpressionContext* rule) {
  guardStack(places_.at(rule));
  if (dynamic_cast<P::NameExpressionContext*>(rule) != nullptr) return name(rule);
  if (dynamic_cast<P::IndexExpressionContext*>(rule) != nullptr) return load(place(rule), rule);
  if (auto* called = dynamic_cast<P::CallExpressionContext*>(rule)) return call(called);
  if (auto* called = dynamic_cast<P::PrimitiveExpressionContext*>(rule)) return primitive(called);
  if (dynamic_cast<P::FenceExpressionContext*>(rule) != nullptr)
    return emitPrimitive(draft_, code_, splitPrimitive(rule->getText(), places_.at(rule).offset));
  if (auto* group = dynamic_cast<P::GroupExpressionContext*>(rule)) return value(group->expression());
  if (auto* prefix = dynamic_cast<P::PrefixExpressionContext*>(rule)) return prefixed(prefix);
  if (auto* postfix = dynamic_cast<P::PostfixExpressionContext*>(rule))
    return increment(postfix->expression(), postfix->op->getText(), true);
  if (auto* operation = dynamic_cast<P::BinaryExpressionContext*>(rule)) return binary(operation);
  if (auto* assigned = dynamic_cast<P::AssignExpressionContext*>(rule)) return assignment(assigned);
  if (auto* choice = dynamic_cast<P::ChoiceExpressionContext*>(rule))
    return chosen(
        value(choice->expression(0)), [&] { return value(choice->expression(1)); },
        [&] { return value(choice->expression(2)); });
  if (auto* cast = dynamic_cast<P::CastExpressionContext*>(rule)) {
    const IntegerType type = typeOf(cast->type(), !cast->stars()->STAR().empty());
    return extend(value(cast->expression()), type.bits, type.isSigned);
  }
  const std::string digits = rule->getText();
  const std::optional<program::Word> number =
      parseInteger(digits.substr(0, digits.find_last_not_of("uUlL") + 1));
  if (!number) fail(rule, "this is not an integer of at most 64 bits");
  return *number;
}

Expr CExpressions::primitive(P::PrimitiveExpressionContext* rule) {
  PrimitiveCall call = splitPrimitive(rule->PRIMITIVE()->getText(), places_.at(rule).offset);
  for (auto* operand : rule->operand()) {
    if (operand->expression() == nullptr) {
      call.op = operand->getText();
    } else if (call.values.empty() && (call.name == "load" || call.name == "store")) {
      const Place accessed = place(operand->expression());
      if (accessed.local != program::kNoRegister) fail(operand, "this must be shared memory, such as *x");
      call.values.push_back(accessed.address);
    } else {
      call.values.push_back(value(operand->expression()));
    }
  }
  return emitPrimitive(draft_, code_, call);
}

} // namespace txcat::litmus
