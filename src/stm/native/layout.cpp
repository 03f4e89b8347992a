// An algorithm is checked with a few variables, numbered from 0. Real code has one for each address, so an
// array of size VARIABLES becomes a table by address, and a loop over VARIABLES visits only the addresses
// that the transaction has accessed. This file checks the premises under which that is the same algorithm:
//
// - The loop does nothing for any other variable, whose local cells are all still 0. It may pass a fence
//   for one, and then a full fence stands wherever such a variable could come.
// - The client's values are kept in `mem` and in no other shared variable. Real memory does not start at 0,
//   so a copy that does would not agree with it.
#include "stm/native/layout.hpp"

#include "stm/outcomes/premises.hpp"
#include "support/error.hpp"

#include <fmt/core.h>

namespace txcat::stm {

NativeLayout::NativeLayout(const Algorithm& algorithm) : algorithm_(algorithm) {
  if (!algorithm.mentions("mem")) refuse(0, "an algorithm that does not keep its values in mem");
  const std::set<std::string> holders = holdersOfValues(algorithm);
  for (const Variable& variable : algorithm.variables)
    if (variable.isShared && variable.name != "mem" && holders.contains(variable.name))
      refuse(variable.offset, "a shared copy of the client's values, since real memory does not start at 0");

  std::set<std::string> seen;
  for (const char* name : {"begin", "read", "write", "commit", "aborted"})
    if (const auto found = algorithm.procedures.find(name); found != algorithm.procedures.end())
      addWithCallees(found->second, seen);
  for (const char* name : {"read", "write"})
    variableParameters_[name].insert(algorithm.procedures.at(name).parameters.at(0).name);
  for (std::size_t caller = procedures_.size(); caller-- > 0;) findVariableParameters(*procedures_[caller]);
}

void NativeLayout::refuse(std::size_t offset, const std::string& cause) const {
  throw InputError({algorithm_.source, offset}, "--emit-c does not support " + cause);
}

const Variable* NativeLayout::variableNamed(const std::string& name) const {
  for (const Variable& variable : algorithm_.variables)
    if (variable.name == name) return &variable;
  return nullptr;
}

bool NativeLayout::isPerVariable(const Variable& variable) {
  return variable.size && c::ungrouped(*variable.size).text == "VARIABLES";
}

bool NativeLayout::loopsOverVariables(const Statement& statement) {
  return statement.kind == Statement::Kind::Own && statement.name == "for" &&
         c::ungrouped(statement.expressions[1]).text == "VARIABLES";
}

const c::Function* NativeLayout::calleeOf(const Expression& expression) const {
  const auto found = algorithm_.procedures.find(expression.text);
  if (expression.kind != Expression::Kind::Call || found == algorithm_.procedures.end()) return nullptr;
  if (found->second.parameters.size() != expression.operands.size())
    refuse(expression.offset, "a call with the wrong number of arguments");
  return &found->second;
}

void NativeLayout::addWithCallees(const c::Function& procedure, std::set<std::string>& seen) {
  if (!seen.insert(procedure.name).second) return;
  c::walk(procedure.body, {}, [&](const Expression& expression) {
    const c::Function* callee = calleeOf(expression);
    if (callee == nullptr) return;
    addWithCallees(*callee, seen);
    if (std::find(procedures_.begin(), procedures_.end(), callee) == procedures_.end())
      refuse(expression.offset, "recursion");
  });
  procedures_.push_back(&procedure);
}

std::set<std::string> NativeLayout::variableParameters(const c::Function& procedure) const {
  const auto found = variableParameters_.find(procedure.name);
  return found == variableParameters_.end() ? std::set<std::string>() : found->second;
}

// A call that passes a number where another passes a variable is refused when it is written.
void NativeLayout::findVariableParameters(const c::Function& caller) {
  std::set<std::string> variables = variableParameters(caller);
  const auto onStatement = [&](const Statement& statement) {
    if (loopsOverVariables(statement))
      variables.insert(statement.expressions[0].text);
    else if (statement.kind == Statement::Kind::Own && statement.name == "for")
      variables.erase(statement.expressions[0].text);
  };
  c::walk(caller.body, onStatement, [&](const Expression& call) {
    const c::Function* callee = calleeOf(call);
    for (std::size_t index = 0; callee != nullptr && index < call.operands.size(); ++index)
      if (variables.contains(c::ungrouped(call.operands[index]).text))
        variableParameters_[callee->name].insert(callee->parameters[index].name);
  });
}

bool NativeLayout::onlyReadsLocals(const Expression& expression) const {
  return expression.kind != Expression::Kind::Call && !c::modifies(expression) &&
         algorithm_.sharedIn(expression) == nullptr &&
         std::all_of(expression.operands.begin(), expression.operands.end(),
                     [&](const Expression& operand) { return onlyReadsLocals(operand); });
}

/// Nothing unless the condition is known, and is found without any effect.
std::optional<bool> NativeLayout::truthOf(const Expression& condition, const std::string& variable) const {
  const Expression& test = c::ungrouped(condition);
  const std::vector<Expression>& operands = test.operands;
  const auto isZero = [&](const Expression& operand) {
    const Expression& cell = c::ungrouped(operand);
    if (cell.kind != Expression::Kind::Index) return cell.text == "0" || cell.text == "false";
    const Variable* array = variableNamed(cell.operands[0].text);
    return array != nullptr && !array->isShared && isPerVariable(*array) && cell.operands[1].text == variable;
  };
  if (isZero(test)) return false;
  if (test.kind == Expression::Kind::Prefix && test.text == "!") {
    const std::optional<bool> truth = truthOf(operands[0], variable);
    return truth ? std::optional(!*truth) : std::nullopt;
  }
  if (test.kind == Expression::Kind::Binary && isZero(operands[0]) && isZero(operands[1])) {
    if (test.text == "==") return true;
    if (test.text == "!=" || test.text == ">" || test.text == "<") return false;
  }
  if (test.text != "&&" && test.text != "||") return std::nullopt;
  const bool decisive = test.text == "||";
  const std::optional<bool> left = truthOf(operands[0], variable);
  const std::optional<bool> right = truthOf(operands[1], variable);
  if (left) return left == decisive ? left : right;
  return right == decisive && onlyReadsLocals(operands[0]) ? right : std::nullopt;
}

/// `exit` is the jump that ends the work on one variable: `continue`, or `return` in a procedure.
NativeLayout::Effect NativeLayout::effectOf(const Statement& statement, const std::string& variable,
                                            Statement::Kind exit, bool& fences) const {
  using Kind = Statement::Kind;
  const auto effectOfChild = [&](std::size_t index) {
    return index < statement.children.size() ? effectOf(statement.children[index], variable, exit, fences)
                                             : Effect::None;
  };
  if (statement.kind == exit) return statement.expressions.empty() ? Effect::Leaves : Effect::Acts;
  if (statement.kind == Kind::Block) {
    for (std::size_t index = 0; index < statement.children.size(); ++index)
      if (const Effect effect = effectOfChild(index); effect != Effect::None) return effect;
    return Effect::None;
  }
  if (statement.kind == Kind::If) {
    if (const std::optional<bool> truth = truthOf(statement.expressions[0], variable))
      return effectOfChild(*truth ? 0 : 1);
    const Effect whenTrue = effectOfChild(0);
    return onlyReadsLocals(statement.expressions[0]) && whenTrue == effectOfChild(1) ? whenTrue
                                                                                     : Effect::Acts;
  }
  if (statement.kind == Kind::Evaluate && isFenceName(statement.expressions[0].text)) {
    fences = true;
    return Effect::None;
  }
  const c::Function* callee = statement.kind == Kind::Evaluate ? calleeOf(statement.expressions[0]) : nullptr;
  if (callee == nullptr) return Effect::Acts;
  const std::vector<Expression>& arguments = statement.expressions[0].operands;
  std::string parameter;
  for (std::size_t index = 0; index < arguments.size(); ++index) {
    if (!onlyReadsLocals(arguments[index])) return Effect::Acts;
    if (arguments[index].text == variable) parameter = callee->parameters[index].name;
  }
  const bool acts =
      parameter.empty() || effectOf(callee->body, parameter, Kind::Return, fences) == Effect::Acts;
  return acts ? Effect::Acts : Effect::None;
}

bool NativeLayout::fencesForOthers(const Statement& loop) const {
  bool fences = false;
  const std::string& variable = loop.expressions[0].text;
  if (effectOf(loop.children[0], variable, Statement::Kind::Continue, fences) == Effect::Acts)
    refuse(loop.offset,
           fmt::format("a loop that acts on every variable; guard its body with a local array, as "
                       "in 'if (in_write_set[{}])'",
                       variable));
  return fences;
}

} // namespace txcat::stm
