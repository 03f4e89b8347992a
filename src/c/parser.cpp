#include "c/parser.hpp"

#include "support/error.hpp"
#include "support/limits.hpp"

#include <fmt/core.h>
#include <unordered_set>

namespace txcat::c {
namespace {

bool isKeyword(std::string_view word) {
  static const std::unordered_set<std::string_view> kKeywords{
      "break", "case",   "continue", "default", "do",     "else",   "enum",    "for",   "goto",
      "if",    "return", "sizeof",   "static",  "struct", "switch", "typedef", "union", "while"};
  return kKeywords.contains(word);
}

} // namespace

Parser::Descent::Descent(Parser& parser) : parser_(parser) {
  constexpr std::size_t kDeepest = 10 * kMaxNesting;
  if (parser.depth_ >= kDeepest) parser.fail(parser.peek().offset, "this nests too deeply");
  guardStack({parser.source_, parser.peek().offset});
  ++parser.depth_;
}

bool Parser::atName(std::size_t ahead) const {
  const Token& token = peek(ahead);
  if (token.kind != Token::Kind::Identifier) return false;
  return isFreed(token.text) || typedefs_.contains(token.text) || (!isKeyword(token.text) && !atType(ahead));
}

const Token& Parser::advance() {
  const Token& token = peek();
  if (token.kind != Token::Kind::End) ++next_;
  return token;
}

bool Parser::accept(std::string_view text) {
  if (!at(text)) return false;
  advance();
  return true;
}

void Parser::expect(std::string_view text) {
  if (!accept(text)) failExpecting(fmt::format("'{}'", text));
}

const Token& Parser::expectName() {
  if (!atName()) failExpecting("a name");
  return advance();
}

void Parser::fail(std::size_t offset, const std::string& cause) const {
  throw InputError({source_, offset}, cause);
}

void Parser::failExpecting(std::string_view what, const std::string& advice) const {
  const std::string found =
      peek().kind == Token::Kind::End ? "end of the code" : fmt::format("'{}'", peek().text.substr(0, 60));
  fail(peek().offset, fmt::format("unexpected {}; expected {}{}", found, what, advice));
}

} // namespace txcat::c
