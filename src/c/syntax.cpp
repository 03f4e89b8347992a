#include "c/syntax.hpp"

namespace txcat::c {
namespace {

void walkExpression(const Expression& expression, const std::function<void(const Expression&)>& visit) {
  visit(expression);
  for (const Expression& operand : expression.operands) walkExpression(operand, visit);
}

} // namespace

const Expression& ungrouped(const Expression& expression) {
  return expression.kind == Expression::Kind::Group ? ungrouped(expression.operands[0]) : expression;
}

bool modifies(const Expression& expression) {
  return expression.kind == Expression::Kind::Assign || expression.text == "++" || expression.text == "--";
}

void walk(const Statement& statement, const std::function<void(const Statement&)>& onStatement,
          const std::function<void(const Expression&)>& onExpression) {
  if (onStatement) onStatement(statement);
  if (onExpression) {
    for (const Declarator& declarator : statement.declarators)
      if (declarator.initial) walkExpression(*declarator.initial, onExpression);
    for (const Expression& expression : statement.expressions) walkExpression(expression, onExpression);
  }
  for (const Statement& child : statement.children) walk(child, onStatement, onExpression);
}

} // namespace txcat::c
