// Parses C's expressions by recursive descent, and its binary operators by precedence climbing.
#include "c/parser.hpp"

#include "support/limits.hpp"

#include "support/text.hpp"

namespace txcat::c {
namespace {

/// 0 if the token is no binary operator.
int precedenceOf(const Token& token) {
  static const std::map<std::string_view, int> kPrecedence{
      {"||", 1}, {"&&", 2}, {"|", 3},  {"^", 4},  {"&", 5}, {"==", 6}, {"!=", 6}, {"<", 7},  {">", 7},
      {"<=", 7}, {">=", 7}, {"<<", 8}, {">>", 8}, {"+", 9}, {"-", 9},  {"*", 10}, {"/", 10}, {"%", 10}};
  // Most operands are followed by one of these.
  if (token.text.size() == 1 && contains(std::string_view(",;)"), token.text[0])) return 0;
  const auto found = kPrecedence.find(token.text);
  return found == kPrecedence.end() ? 0 : found->second;
}

bool isAssignment(const Token& token) {
  return token.kind == Token::Kind::Symbol && token.text.ends_with('=') && precedenceOf(token) == 0;
}

bool isPrefixOperator(const Token& token) {
  static const std::set<std::string_view> kOperators{"++", "--", "+", "-", "!", "~", "*", "&"};
  return token.kind == Token::Kind::Symbol && kOperators.contains(token.text);
}

} // namespace

Expression Parser::finished(Expression expression) const {
  constexpr std::size_t kHighest = 10 * kMaxNesting;
  expression.end = endOfLast();
  for (const Expression& operand : expression.operands)
    expression.height = std::max(expression.height, operand.height + 1);
  if (expression.height > kHighest) fail(expression.offset, "this nests too deeply");
  return expression;
}

Expression Parser::wholeExpression() {
  Expression result = expression();
  if (peek().kind != Token::Kind::End) failExpecting("an operator");
  return result;
}

Expression Parser::parenthesised() {
  expect("(");
  Expression result = expression();
  expect(")");
  return result;
}

Expression Parser::expression() {
  Expression result = assignment();
  const std::size_t start = result.offset;
  while (accept(",")) result = node(Expression::Kind::Sequenced, ",", start, std::move(result), assignment());
  return result;
}

Expression Parser::assignment() {
  const Descent descent(*this);
  Expression target = conditional();
  if (!isAssignment(peek())) return target;
  const std::size_t start = target.offset;
  const std::string& op = advance().text;
  return node(Expression::Kind::Assign, op, start, std::move(target), assignment());
}

Expression Parser::conditional() {
  Expression condition = binary(1);
  if (!accept("?")) return condition;
  const Descent descent(*this);
  const std::size_t start = condition.offset;
  Expression whenTrue = expression();
  expect(":");
  return node(Expression::Kind::Sequenced, "?", start, std::move(condition), std::move(whenTrue),
              conditional());
}

Expression Parser::binary(int lowestPrecedence) {
  Expression left = unary();
  const std::size_t start = left.offset;
  while (precedenceOf(peek()) >= lowestPrecedence) {
    const Token& op = advance();
    const auto kind =
        op.text == "&&" || op.text == "||" ? Expression::Kind::Sequenced : Expression::Kind::Binary;
    left = node(kind, op.text, start, std::move(left), binary(precedenceOf(op) + 1));
  }
  return left;
}

Expression Parser::unary() {
  const Descent descent(*this);
  if (isPrefixOperator(peek())) {
    const Token& op = advance();
    return node(Expression::Kind::Prefix, op.text, op.offset, unary());
  }
  if (at("sizeof") || at("_Alignof")) {
    const Token& op = advance();
    if (!at("(") || !atType(1)) return node(Expression::Kind::SizeOf, op.text, op.offset, unary());
    advance();
    const TypeNamePtr type = typeName();
    expect(")");
    return finished({.kind = Expression::Kind::SizeOf, .text = op.text, .offset = op.offset, .type = type});
  }
  return at("(") && atType(1) ? castOrLiteral() : postfix(primary());
}

Expression Parser::castOrLiteral() {
  const std::size_t start = advance().offset;
  const TypeNamePtr type = typeName();
  expect(")");
  const bool isLiteral = at("{");
  Expression result = isLiteral ? node(Expression::Kind::Compound, "", start, initialiser())
                                : node(Expression::Kind::Cast, "", start, unary());
  result.type = type;
  return isLiteral ? postfix(std::move(result)) : std::move(result);
}

Expression Parser::postfix(Expression operand) {
  const std::size_t start = operand.offset;
  for (;;) {
    if (accept("[")) {
      Expression index = expression();
      expect("]");
      operand = node(Expression::Kind::Index, "", start, std::move(operand), std::move(index));
    } else if (at("++") || at("--")) {
      operand = node(Expression::Kind::Postfix, advance().text, start, std::move(operand));
    } else if (at(".") || at("->")) {
      if (advance().text == "->") operand = node(Expression::Kind::Prefix, "*", start, std::move(operand));
      operand = node(Expression::Kind::Member, expectName().text, start, std::move(operand));
      if (at("("))
        fail(start, "not supported: member functions; write atomic_load(x) for x->load(), and so on");
    } else {
      return operand;
    }
  }
}

Expression Parser::primary() {
  const Token& first = peek();
  if (first.kind == Token::Kind::Number || first.kind == Token::Kind::Character)
    return node(Expression::Kind::Literal, advance().text, first.offset);
  if (first.kind == Token::Kind::String) fail(first.offset, "not supported: strings");
  if (at("(")) return node(Expression::Kind::Group, "", first.offset, parenthesised());
  if (!atName()) failExpecting("an expression");
  Expression result{Expression::Kind::Name, advance().text, {}, first.offset};
  if (accept("(")) {
    result.kind = Expression::Kind::Call;
    if (!at(")")) {
      do result.operands.push_back(argument());
      while (accept(","));
    }
    expect(")");
  }
  return finished(std::move(result));
}

Expression Parser::argument() {
  const std::size_t length = at("&") && at("~", 1) ? 2 : 1;
  if (precedenceOf(peek()) == 0 || !(at(",", length) || at(")", length))) return assignment();
  const std::size_t start = peek().offset;
  std::string op = advance().text;
  if (length == 2) op += advance().text;
  return node(Expression::Kind::Operator, op, start);
}

Expression Parser::initialiser() {
  if (!at("{")) return assignment();
  Expression list{Expression::Kind::List, "", {}, advance().offset};
  while (!at("}")) {
    list.operands.push_back(listItem());
    if (!accept(",")) break;
  }
  expect("}");
  return finished(std::move(list));
}

Expression Parser::listItem() {
  const Descent descent(*this);
  if (!at(".") && !at("[")) return initialiser();
  Expression item{Expression::Kind::Designated, "", {}, peek().offset};
  if (advance().text == ".") {
    item.text = expectName().text;
  } else {
    item.operands.push_back(conditional());
    expect("]");
  }
  if (at(".") || at("[")) fail(peek().offset, "not supported: a chain of designators; use inner braces");
  expect("=");
  item.operands.insert(item.operands.begin(), initialiser());
  return finished(std::move(item));
}

} // namespace txcat::c
