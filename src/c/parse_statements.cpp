#include "c/parser.hpp"

#include "c/standard_names.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::c {
namespace {

std::optional<Statement::Kind> kindOfKeyword(std::string_view word) {
  using Kind = Statement::Kind;
  static const std::map<std::string_view, Kind> kKinds{
      {"if", Kind::If},         {"while", Kind::While}, {"do", Kind::DoWhile},       {"for", Kind::For},
      {"switch", Kind::Switch}, {"case", Kind::Case},   {"default", Kind::Case},     {"goto", Kind::Goto},
      {"return", Kind::Return}, {"break", Kind::Break}, {"continue", Kind::Continue}};
  const auto found = kKinds.find(word);
  return found == kKinds.end() ? std::nullopt : std::optional(found->second);
}

std::string suggestKeyword(const std::string& word) {
  std::vector<std::string> known =
      split("if else while do for switch case default goto return break continue struct enum typedef const "
            "volatile",
            ' ');
  for (std::string& type : typeWords()) known.push_back(std::move(type));
  return suggest(word, known);
}

} // namespace

Statement Parser::block() {
  Statement result{Statement::Kind::Block, peek().offset};
  expect("{");
  while (!accept("}")) {
    if (peek().kind == Token::Kind::End) fail(result.offset, "this '{' has no closing '}'");
    result.children.push_back(statement());
  }
  result.end = endOfLast();
  return result;
}

void Parser::functionBody(Function& function) {
  function.body = block();
  walk(function.body, {}, [&](const Expression& expression) {
    const bool addresses = expression.kind == Expression::Kind::Prefix && expression.text == "&";
    if (!addresses && !modifies(expression)) return;
    const Expression& target = ungrouped(expression.operands[0]);
    if (target.kind != Expression::Kind::Name) return;
    function.modified.insert(target.text);
    if (addresses) function.addressed.insert(target.text);
  });
}

Statement Parser::statement() {
  const Descent descent(*this);
  Statement result{Statement::Kind::Block, peek().offset};
  if (std::optional<Statement> own = ownStatement()) {
    result = std::move(*own);
  } else if (at("{")) {
    result = block();
  } else if (atType()) {
    result = declaration(false);
  } else if (const auto kind = atName() ? std::nullopt : kindOfKeyword(peek().text)) {
    result.kind = *kind;
    keywordStatement(result);
  } else if (!accept(";")) {
    result = labelOrSimple();
  }
  result.end = endOfLast();
  return result;
}

/// The statement that an `if` or a loop governs, together with any labels before it.
Statement Parser::dependent() {
  const auto isLabel = [](const Statement& each) {
    return each.kind == Statement::Kind::Label || each.kind == Statement::Kind::Case;
  };
  Statement first = statement();
  if (!isLabel(first)) return first;
  Statement labelled{Statement::Kind::Block, first.offset};
  labelled.children.push_back(std::move(first));
  while (isLabel(labelled.children.back())) labelled.children.push_back(statement());
  labelled.end = endOfLast();
  return labelled;
}

Statement Parser::labelOrSimple() {
  const Token& first = peek();
  Statement result{Statement::Kind::Evaluate, first.offset};
  if (atName() && at(":", 1)) {
    // A misspelt `default` would otherwise be a label that nothing uses.
    if (!suggest(first.text, {"default"}).empty())
      fail(first.offset, "unexpected label; did you mean 'default'?");
    result.kind = Statement::Kind::Label;
    result.name = advance().text;
    advance();
    return result;
  }
  if (atName() && atName(1))
    fail(first.offset,
         fmt::format("'{}' is neither a type nor a keyword{}", first.text, suggestKeyword(first.text)));
  result.expressions.push_back(expression());
  const bool mayBeKeyword = result.expressions[0].text == first.text;
  if (!accept(";")) failExpecting("';'", mayBeKeyword ? suggestKeyword(first.text) : "");
  return result;
}

void Parser::forClauses(Statement& loop) {
  expect("(");
  Statement start{Statement::Kind::Block, peek().offset};
  if (!accept(";")) start = atType() ? declaration(false) : labelOrSimple();
  if (!at(";")) loop.expressions.push_back(expression());
  expect(";");
  Statement step{Statement::Kind::Block, peek().offset};
  if (!at(")")) {
    step.kind = Statement::Kind::Evaluate;
    step.expressions.push_back(expression());
  }
  expect(")");
  loop.children.push_back(std::move(start));
  loop.children.push_back(dependent());
  loop.children.push_back(std::move(step));
}

void Parser::keywordStatement(Statement& result) {
  using Kind = Statement::Kind;
  const std::string& keyword = advance().text;
  switch (result.kind) {
  case Kind::If:
  case Kind::While:
  case Kind::Switch:
    result.expressions.push_back(parenthesised());
    result.children.push_back(dependent());
    if (result.kind == Kind::If && accept("else")) result.children.push_back(dependent());
    return;
  case Kind::For: forClauses(result); return;
  case Kind::Case:
    if (keyword == "case") result.expressions.push_back(conditional());
    expect(":");
    return;
  case Kind::DoWhile:
    result.children.push_back(dependent());
    expect("while");
    result.expressions.push_back(parenthesised());
    break;
  case Kind::Goto: result.name = expectName().text; break;
  case Kind::Return:
    if (!at(";")) result.expressions.push_back(expression());
    break;
  default: break;
  }
  expect(";");
}

} // namespace txcat::c
