#include "stm/inliner.hpp"

#include "litmus/c_atomics.hpp"
#include "support/error.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::stm {
namespace {

using program::Operator;

Labels cLabel(const char* name) { return label(Architecture::C, name); }

program::Access accessOf(const Expr& address, Labels kind, Labels order) {
  return {address, 0, kind | cLabel("A") | (order != 0 ? order : cLabel("RLX"))};
}

Labels orderOf(const Expression& call, std::size_t before) {
  if (call.operands.size() == before) return 0;
  const std::string& name = call.operands.back().text;
  const std::optional<Labels> order =
      litmus::findMemoryOrder(name.starts_with("memory_order_") ? name : "memory_order_" + name);
  if (call.operands.size() != before + 1 || !order)
    throw InputError(
        call.position,
        fmt::format("{} takes {}, and then perhaps relaxed, acquire, release, acq_rel or seq_cst", call.text,
                    counted(before, "argument")));
  return *order;
}

} // namespace

const Inliner::Binding* Inliner::find(const std::string& name) const {
  for (const auto* names : {&frames_.back().names, &locals_})
    if (const auto found = names->find(name); found != names->end()) return &found->second;
  return nullptr;
}

Expr Inliner::sameSort(const Expression& expression, bool isVersion) {
  const Value value = evaluate(expression);
  if (value.isVersion != isVersion)
    throw InputError(expression.position, isVersion ? "expected a version here"
                                                    : "a version can only be copied, compared with another, "
                                                      "raised by a number, or tested by odd and even");
  return value.expr;
}

Expr Inliner::integer(const Expression& expression) { return sameSort(expression, false); }

std::size_t Inliner::constantIndex(const Expression& index, std::size_t size) {
  const Expr value = integer(index);
  if (value.op() != Operator::Constant)
    throw InputError(index.position,
                     "this index must be a constant, an operation's variable, or that of a 'for'");
  if (value.number() < 0 || value.number() >= static_cast<Word>(size))
    throw InputError(index.position,
                     fmt::format("the index {} is outside an array of {}", value.number(), size));
  return static_cast<std::size_t>(value.number());
}

Inliner::Place Inliner::sharedPlaceOf(const Expression& expression) {
  const std::vector<Variable>& variables = setting_.algorithm.variables;
  const auto variable = std::find_if(variables.begin(), variables.end(), [&](const Variable& each) {
    return each.isShared && each.name == expression.text;
  });
  if (expression.kind != Expression::Kind::Name || variable == variables.end())
    throw InputError(expression.position, "expected a shared variable");
  if (variable->size.has_value() == expression.operands.empty())
    throw InputError(expression.position,
                     fmt::format("'{}' is {} array", expression.text, variable->size ? "an" : "no"));
  const std::vector<Word>& cells = setting_.addresses.at(expression.text);
  if (expression.operands.empty()) return {program::kNoRegister, cells[0], variable->isVersion};
  if (expression.text == "mem" || cells.empty())
    return {program::kNoRegister, cells[constantIndex(expression.operands[0], cells.size())]};
  const Expr offset = applyOperator("*", integer(expression.operands[0]), sizeof(std::int32_t));
  return {program::kNoRegister, applyOperator("+", cells[0], offset), variable->isVersion};
}

Inliner::Place Inliner::placeOf(const Expression& expression) {
  const Binding* found = expression.kind == Expression::Kind::Name ? find(expression.text) : nullptr;
  if (found == nullptr &&
      (expression.kind != Expression::Kind::Name || setting_.algorithm.isShared(expression.text)))
    return sharedPlaceOf(expression);
  if (found == nullptr) {
    std::vector<std::string> known;
    for (const Variable& variable : setting_.algorithm.variables) known.push_back(variable.name);
    for (const auto& entry : frames_.back().names) known.push_back(entry.first);
    for (const auto& entry : setting_.constants) known.push_back(entry.first);
    throw InputError(expression.position, fmt::format("'{}' is no variable here{}", expression.text,
                                                      suggest(expression.text, known)));
  }
  const Binding binding = *found;
  if (binding.isArray == expression.operands.empty())
    throw InputError(expression.position,
                     fmt::format("'{}' is {} array", expression.text, binding.isArray ? "an" : "no"));
  if (binding.cells.empty() && !binding.isArray)
    throw InputError(expression.position, "a parameter or a loop's variable cannot be assigned");
  return {binding.cells[binding.isArray ? constantIndex(expression.operands[0], binding.cells.size()) : 0], 0,
          binding.value.isVersion};
}

Inliner::Value Inliner::load(const Place& place, Labels order, const Position& position) {
  if (place.local != program::kNoRegister) return {Expr::variable(place.local), place.isVersion};
  const program::Register target = newRegister(place.isVersion);
  code_.beginInstruction(position.offset);
  code_.emit(program::Load{target, accessOf(place.address, kRead, order)});
  return {Expr::variable(target), place.isVersion};
}

void Inliner::assign(const Expression& target, const Expression& source, Labels order) {
  const Place place = placeOf(target);
  const Expr value = sameSort(source, place.isVersion);
  code_.beginInstruction(target.position.offset);
  if (place.local != program::kNoRegister) return code_.assign(place.local, value);
  setting_.otherwiseWritten.insert(target.text);
  code_.emit(program::Store{accessOf(place.address, kWrite, order), value});
}

Inliner::Value Inliner::evaluateName(const Expression& expression) {
  const std::string& name = expression.text;
  if (expression.operands.empty()) {
    if (const Binding* binding = find(name);
        binding != nullptr && binding->cells.empty() && !binding->isArray)
      return binding->value;
    if (name == "self") return {static_cast<Word>(thread_ + 1)};
    if (name == "transaction" && setting_.sizes.transactions > 0) return {transaction_.number};
    if (name == "transaction")
      return {setting_.constantOf({Expression::Kind::Name, "TRANSACTIONS", 0, {}, expression.position})};
    if (setting_.constants.contains(name) || name == "TRANSACTIONS") return {setting_.constantOf(expression)};
  }
  return load(placeOf(expression), 0, expression.position);
}

Inliner::Value Inliner::evaluateOperator(const Expression& expression) {
  const std::string& op = expression.text;
  const std::vector<Expression>& operands = expression.operands;
  if (op == "(") return evaluate(operands[0]);
  if (operands.size() == 1) return {applyOperator(op == "!" ? "==" : "-", 0, integer(operands[0]))};
  if (op == "&&" || op == "||") {
    const Expr left = applyOperator("!=", integer(operands[0]), 0);
    const Expr settled = applyOperator("==", left, op == "||" ? 1 : 0);
    if (settled.op() == Operator::Constant)
      return {settled.number() != 0 ? left : applyOperator("!=", integer(operands[1]), 0)};
    const program::Register result = code_.temporary();
    decide(
        settled, [&] { code_.assign(result, left); },
        [&] { code_.assign(result, applyOperator("!=", integer(operands[1]), 0)); });
    return {Expr::variable(result)};
  }
  const Value left = evaluate(operands[0]);
  const bool compares = op.find_first_of("<>=") != std::string::npos;
  if (!left.isVersion || compares)
    return {applyOperator(op, left.expr, sameSort(operands[1], left.isVersion))};
  const Word step = op == "+" ? setting_.constantOf(operands[1]) : -1;
  if (step < 0) return {integer(operands[0])};
  setting_.largestStep = std::max(setting_.largestStep, step);
  return {left.expr + step, true};
}

Inliner::Value Inliner::update(const Expression& call, const Place& target, Labels order) {
  const bool swaps = call.text == "cas";
  const bool increments = call.text == "increment";
  if (call.text == "fetch_add" && target.isVersion)
    throw InputError(call.position, "a version goes up by increment(…)");
  const Expr operand = increments ? 1 : sameSort(call.operands[1], target.isVersion);
  const Expr replacement = swaps ? sameSort(call.operands[2], target.isVersion) : 0;
  const program::Register old = newRegister(target.isVersion);
  const Expr was = Expr::variable(old);
  if (!increments) setting_.otherwiseWritten.insert(call.operands[0].text);
  if (increments && target.isVersion)
    setting_.incremented.insert(call.operands[0].operands.empty() ? call.operands[0].text : "");
  const program::Access access = accessOf(target.address, kRead | kWrite | cLabel("RMW"), order);
  code_.beginInstruction(call.position.offset);
  if (!swaps) {
    code_.emit(program::Update{old, access, was + operand});
    return {increments ? was + 1 : was, target.isVersion};
  }
  const program::Register succeeded = code_.temporary();
  if (setting_.forMachine) {
    // With one memory, writing back what was read is the same as not writing.
    code_.emit(program::Update{old, access, select(equal(was, operand), replacement, was)});
    code_.assign(succeeded, equal(was, operand));
    return {Expr::variable(succeeded)};
  }
  const Labels onFailure = order == cLabel("ACQ_REL") ? cLabel("ACQ") : order == cLabel("REL") ? 0 : order;
  const auto attempt = [&](program::Action action, bool succeeds) {
    code_.emit(std::move(action));
    code_.emit(program::Assume{succeeds ? equal(was, operand) : differ(was, operand)});
    code_.assign(succeeded, tie(succeeds ? 1 : 0, was));
  };
  code_.either(
      [&] {
        attempt(program::Update{old, access, replacement}, true);
      },
      [&] {
        attempt(program::Load{old, accessOf(target.address, kRead, onFailure)}, false);
      });
  return {Expr::variable(succeeded)};
}

Inliner::Value Inliner::operate(const Expression& call, Labels order) {
  if (call.text == "fence") {
    code_.beginInstruction(call.position.offset);
    if (order != cLabel("RLX")) code_.emit(program::Fence{kFence | (order != 0 ? order : cLabel("SC"))});
    return {};
  }
  if (call.text == "store" && setting_.algorithm.isShared(call.operands[0].text)) {
    assign(call.operands[0], call.operands[1], order);
    return {};
  }
  const Place target = sharedPlaceOf(call.operands[0]);
  return call.text == "load" ? load(target, order, call.position) : update(call, target, order);
}

Inliner::Value Inliner::evaluateCall(const Expression& expression) {
  const std::string& name = expression.text;
  const std::vector<Expression>& operands = expression.operands;
  if (const std::optional<std::size_t> before = argumentsBeforeOrder(name))
    return operate(expression, orderOf(expression, *before));
  if (setting_.algorithm.procedures.contains(name)) {
    std::vector<Value> arguments;
    arguments.reserve(operands.size());
    for (const Expression& operand : operands) arguments.push_back(evaluate(operand));
    return invoke(name, arguments, expression.position);
  }
  if (isFenceName(name) && operands.empty()) {
    // Under a model, only a full fence keeps a store before a later load.
    const bool stores = name == "store_fence";
    code_.beginInstruction(expression.position.offset);
    code_.emit(program::Fence{kFence | (setting_.forMachine ? (stores ? storeFenceLabel() : loadFenceLabel())
                                                            : cLabel(stores ? "SC" : "ACQ"))});
    return {};
  }
  if ((name == "reads" || name == "writes") && operands.size() == 1)
    return {(name == "reads" ? transaction_.reads
                             : transaction_.writes)[constantIndex(operands[0], setting_.sizes.variables)]};
  if ((name == "odd" || name == "even") && operands.size() == 1) {
    const Value value = evaluate(operands[0]);
    setting_.usesParity = setting_.usesParity || value.isVersion;
    return {equal(value.expr & 1, name == "odd" ? 1 : 0)};
  }
  std::vector<std::string> known =
      split("load store cas fetch_add increment fence store_fence load_fence reads writes odd even", ' ');
  for (const auto& entry : setting_.algorithm.procedures) known.push_back(entry.first);
  throw InputError(expression.position, fmt::format("there is no procedure '{}' of {}{}", name,
                                                    counted(operands.size(), "argument"),
                                                    contains(known, name) ? "" : suggest(name, known)));
}

Inliner::Value Inliner::evaluate(const Expression& expression) {
  guardStack(expression.position);
  switch (expression.kind) {
  case Expression::Kind::Number: return {expression.number};
  case Expression::Kind::Name: return evaluateName(expression);
  case Expression::Kind::Call: return evaluateCall(expression);
  case Expression::Kind::Operator: break;
  }
  return evaluateOperator(expression);
}

} // namespace txcat::stm
