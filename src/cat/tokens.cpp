#include "cat/tokens.hpp"

#include "cat/diagnostics.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

#include <array>
#include <fmt/core.h>

namespace txcat::cat {
namespace {

using namespace std::string_view_literals;

constexpr std::array kReservedWords{"acyclic"sv,      "and"sv,
                                    "as"sv,           "assert"sv,
                                    "begin"sv,        "call"sv,
                                    "catdep"sv,       "deadness_requires"sv,
                                    "debug"sv,        "default"sv,
                                    "do"sv,           "else"sv,
                                    "empty"sv,        "end"sv,
                                    "enum"sv,         "flag"sv,
                                    "forall"sv,       "from"sv,
                                    "fun"sv,          "if"sv,
                                    "in"sv,           "include"sv,
                                    "instructions"sv, "irreflexive"sv,
                                    "let"sv,          "match"sv,
                                    "not"sv,          "procedure"sv,
                                    "rec"sv,          "show"sv,
                                    "subset"sv,       "then"sv,
                                    "try"sv,          "undefined_unless"sv,
                                    "unshow"sv,       "variant"sv,
                                    "when"sv,         "with"sv,
                                    "withsc"sv};
static_assert(std::ranges::is_sorted(kReservedWords));

constexpr std::string_view kOneCharacterSymbols = "|&\\*+?~!;,=(){}[]0_";

struct Spelling {
  std::string_view written, usual;
};
constexpr std::array<Spelling, 13> kLongSymbols{{{"||", "||"},
                                                 {"&&", "&&"},
                                                 {"++", "++"},
                                                 {"->", "->"},
                                                 {"∪", "|"},
                                                 {"∩", "&"},
                                                 {"∖", "\\"},
                                                 {"∗", "*"},
                                                 {"×", "×"},
                                                 {"⁺", "+"},
                                                 {"¬", "!"},
                                                 {"⁻¹", "^-1"},
                                                 {"∅", "∅"}}};

/// The length of the word that the text starts with, which is zero if there is none.
std::size_t wordLength(std::string_view text) {
  std::size_t length = text.starts_with('_') ? 1 : 0;
  if (length == text.size() || !isLetter(text[length])) return 0;
  const auto isInWord = [](char c) { return isLetter(c) || isDigit(c) || c == '_' || c == '.' || c == '-'; };
  while (length < text.size() && isInWord(text[length])) ++length;
  return length;
}

Token firstTokenOf(std::string_view text) {
  using Kind = Token::Kind;
  if (std::size_t length = wordLength(text); length > 0) {
    const std::string_view word = text.substr(0, length + (text.substr(length).starts_with('\'') ? 1 : 0));
    return std::ranges::binary_search(kReservedWords, word) ? Token{Kind::Symbol, word, word}
                                                            : Token{Kind::Name, word};
  }
  if (const std::size_t length = text[0] == '\'' ? wordLength(text.substr(1)) : 0; length > 0)
    return {Kind::Tag, text.substr(0, length + 1)};
  if (const std::size_t close = text[0] == '"' ? text.find('"', 1) : text.npos; close != text.npos)
    return {Kind::String, text.substr(0, close + 1)};
  if (const std::size_t sign = text[0] == '^' ? text.find_first_not_of(' ', 1) : text.npos;
      sign != text.npos && text.substr(sign).starts_with("-1"))
    return {Kind::Symbol, text.substr(0, sign + 2), "^-1"};
  for (const auto& [written, usual] : kLongSymbols)
    if (text.starts_with(written)) return {Kind::Symbol, text.substr(0, written.size()), usual};
  if (contains(kOneCharacterSymbols, text[0])) return {Kind::Symbol, text.substr(0, 1), text.substr(0, 1)};
  std::size_t length = 1;
  while (length < text.size() && (static_cast<unsigned char>(text[length]) & 0xC0U) == 0x80U) ++length;
  return {Kind::Stray, text.substr(0, length)};
}

bool mayEndExpression(const Token& token) {
  static constexpr std::array kSymbols{"*"sv, "+"sv, "?"sv, "^-1"sv, ")"sv,     "]"sv,
                                       "}"sv, "0"sv, "_"sv, "end"sv, "catdep"sv};
  return token.kind == Token::Kind::Symbol ? contains(kSymbols, token.symbol)
                                           : token.kind != Token::Kind::Stray;
}

} // namespace

std::vector<Token> tokensOf(std::string_view text) {
  constexpr std::string_view kSpaces = " \t\n\f";
  std::vector<Token> tokens;
  std::size_t end = 0;
  for (std::size_t start = text.find_first_not_of(kSpaces); start != text.npos;
       start = text.find_first_not_of(kSpaces, end)) {
    tokens.push_back(firstTokenOf(text.substr(start)));
    tokens.back().offset = start;
    end = start + tokens.back().text.size();
  }
  tokens.push_back({.offset = end});
  return tokens;
}

void rejectMisspeltKeywords(const std::vector<Token>& tokens, const SourcePtr& source) {
  const auto lineEndsAfter = [&](std::size_t index) {
    const std::size_t start = tokens[index].offset;
    return contains(std::string_view(source->text).substr(start, tokens[index + 1].offset - start), '\n');
  };
  for (std::size_t i = 0; i + 2 < tokens.size(); ++i) {
    if (tokens[i].kind != Token::Kind::Name) continue;
    const std::string_view next = tokens[i + 1].text;
    // The first line is a title unless its second word is a file or a built-in relation.
    if (i == 0 ? !next.ends_with(".cat\"") && !contains(wordsOf("po po-loc rf rfe rmw addr data ctrl"), next)
               : !lineEndsAfter(i - 1) || !mayEndExpression(tokens[i - 1]))
      continue;
    const bool operandFollows = isLetter(next[0]) || contains("\"~(["sv, next[0]);
    const std::string_view word = tokens[i].text;
    const std::string advice = suggest(word, instructionKeywords());
    if (!operandFollows || lineEndsAfter(i) || advice.empty()) continue;
    if (std::ranges::find(tokens, word, &Token::text) == tokens.begin() + static_cast<std::ptrdiff_t>(i))
      throw InputError({source, tokens[i].offset}, fmt::format("'{}' is no keyword{}", word, advice));
  }
}

} // namespace txcat::cat
