#pragma once

// The one header that includes ANTLR. Only the .cpp files that walk a parse tree include it.
#include "support/error.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

#include <antlr_runtime.h>
#include <string_view>
#include <vector>

namespace txcat {

/// Turns ANTLR's first complaint into an InputError, and bounds the depth of its recursion.
class AntlrWatcher : public antlr4::BaseErrorListener, public antlr4::tree::ParseTreeListener {
public:
  /// `text` is what the lexer reads. `places` says, by byte, where that stands in `source`, if not in the
  /// same place.
  AntlrWatcher(SourcePtr source, std::string_view text, const std::vector<std::size_t>& places)
      : source_(std::move(source)) {
    requireProgramSize(source_);
    const auto place = [&](std::size_t byte) { return places.empty() ? byte : places[byte]; };
    // ANTLR counts characters where we count bytes.
    for (std::size_t i = 0; i < text.size(); ++i)
      if ((static_cast<unsigned char>(text[i]) & 0xC0U) != 0x80U) offsets_.push_back(place(i));
    const std::size_t last = text.find_last_not_of(" \t\n");
    offsets_.push_back(last == std::string_view::npos ? 0 : place(last) + 1);
  }

  [[nodiscard]] Position at(const antlr4::Token* token) const {
    return {source_, offsets_[std::min(token->getStartIndex(), offsets_.size() - 1)]};
  }
  [[nodiscard]] Position at(antlr4::ParserRuleContext* rule) const { return at(rule->getStart()); }
  [[nodiscard]] Position at(antlr4::tree::TerminalNode* leaf) const { return at(leaf->getSymbol()); }

  void syntaxError(antlr4::Recognizer* recognizer, antlr4::Token* token, std::size_t /*line*/,
                   std::size_t /*column*/, const std::string& /*message*/,
                   std::exception_ptr thrown) override {
    // Every grammar ends in a catch-all token, so only the parser complains.
    auto& parser = dynamic_cast<antlr4::Parser&>(*recognizer);
    std::string cause = token->getType() == antlr4::Token::EOF ? "unexpected end of input"
                        : token->getText() == "\n"             ? "unexpected end of line"
                                                               : "unexpected '" + token->getText() + "'";
    constexpr std::size_t kLongestUsefulList = 4;
    const antlr4::misc::IntervalSet expected = parser.getExpectedTokens();
    if (expected.size() <= kLongestUsefulList && (!thrown || token == parser.getCurrentToken())) {
      std::vector<std::string> names;
      for (const ssize_t type : expected.toList()) {
        const std::string name = parser.getVocabulary().getDisplayName(static_cast<std::size_t>(type));
        names.push_back(type < 0 ? "the end" : describeToken(name));
      }
      cause += "; expected " + join(names, " or ");
    }
    throw InputError(at(token), cause + adviceOn(parser, token));
  }

  void enterEveryRule(antlr4::ParserRuleContext* rule) override {
    constexpr std::size_t kRulesPerLevel = 16;
    if (++depth_ > kMaxNesting * kRulesPerLevel) throw InputError(at(rule), "this nests too deeply");
  }
  void exitEveryRule(antlr4::ParserRuleContext* /*rule*/) override { --depth_; }
  void visitTerminal(antlr4::tree::TerminalNode* /*leaf*/) override {}
  void visitErrorNode(antlr4::tree::ErrorNode* /*leaf*/) override {}

  /// The words that start a line of the language. A misspelt one often upsets the parser only later in its
  /// line.
  std::vector<std::string> lineKeywords;

private:
  /// `name` is a quoted literal, or a word such as ARROW.
  [[nodiscard]] static std::string describeToken(const std::string& name) {
    if (name == "'\n'" || name == "'\\n'") return "the end of the line";
    if (name.starts_with('\'')) return name;
    return (contains(std::string_view("AEIOU"), name[0]) ? "an " : "a ") + lowerCase(name);
  }

  [[nodiscard]] std::string adviceOn(antlr4::Parser& parser, const antlr4::Token* token) const {
    antlr4::TokenStream& tokens = *parser.getTokenStream();
    const std::size_t offset = at(token).offset;
    const std::size_t lineStart = offset == 0 ? 0 : source_->text.rfind('\n', offset - 1) + 1;
    std::size_t first = token->getTokenIndex();
    while (first > 0 && at(tokens.get(first - 1)).offset >= lineStart) --first;
    const std::string word = tokens.get(first)->getText();
    if (const std::string advice = suggest(word, lineKeywords);
        !advice.empty() && !contains(lineKeywords, word))
      return "; '" + word + "' is no keyword" + advice;
    std::vector<std::string> keywords;
    for (const ssize_t type : parser.getExpectedTokens().toList()) {
      const std::string name = parser.getVocabulary().getDisplayName(static_cast<std::size_t>(type));
      if (type >= 0 && name.starts_with('\'') && isLetter(name[1]))
        keywords.push_back(name.substr(1, name.size() - 2));
    }
    return suggest(token->getText(), keywords);
  }

  SourcePtr source_;
  std::vector<std::size_t> offsets_;
  std::size_t depth_ = 0;
};

/// Owns a lexer, a parser and so the parse tree.
template <class Lexer, class Parser> struct AntlrSession {
  AntlrSession(const SourcePtr& source, const std::string& text, const std::vector<std::size_t>& places = {})
      : watcher(source, text, places), input(text), lexer(&input), tokens(&lexer), parser(&tokens) {
    lexer.removeErrorListeners();
    parser.removeErrorListeners();
    parser.addErrorListener(&watcher);
    parser.addParseListener(&watcher);
    // Our grammars need no more than SLL prediction, which is much the faster.
    parser.template getInterpreter<antlr4::atn::ParserATNSimulator>()->setPredictionMode(
        antlr4::atn::PredictionMode::SLL);
  }

  AntlrWatcher watcher;
  antlr4::ANTLRInputStream input;
  Lexer lexer;
  antlr4::CommonTokenStream tokens;
  Parser parser;
};

} // namespace txcat
