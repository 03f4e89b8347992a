#pragma once

#include "cat/tokens.hpp"

namespace txcat::cat {

/// The tokens of one file, as a parser takes them.
class TokenStream {
public:
  /// Keeps a reference to the tokens.
  TokenStream(const std::vector<Token>& tokens, SourcePtr source)
      : tokens_(tokens), source_(std::move(source)) {}

  /// Past the last token, it is the End.
  [[nodiscard]] const Token& peek(std::size_t ahead = 0) const {
    return tokens_[std::min(next_ + ahead, tokens_.size() - 1)];
  }
  [[nodiscard]] bool at(std::string_view symbol, std::size_t ahead = 0) const {
    return peek(ahead).symbol == symbol;
  }
  [[nodiscard]] bool at(Token::Kind kind, std::size_t ahead = 0) const { return peek(ahead).kind == kind; }
  [[nodiscard]] Position here() const { return {source_, peek().offset}; }

  const Token& take() { return tokens_[next_++]; }
  /// Takes the symbol if it comes next.
  bool accept(std::string_view symbol);
  void expect(std::string_view symbol);
  /// The text of a name, or of a tag or a string without its quotes.
  std::string expect(Token::Kind kind);
  /// Reports the next token. `expected` may be empty, and `keywords` are what it may be a misspelling of.
  [[noreturn]] void fail(std::string_view expected = "", const std::vector<std::string>& keywords = {}) const;

  /// Bounds the parser's recursion while it lives.
  class Nesting {
  public:
    /// `frames` is about how many of the parser's functions stand between this level and the next.
    Nesting(TokenStream& stream, std::size_t frames);
    ~Nesting() { stream_.depth_ -= frames_; }
    Nesting(const Nesting&) = delete;
    Nesting& operator=(const Nesting&) = delete;

  private:
    TokenStream& stream_;
    std::size_t frames_;
  };

private:
  const std::vector<Token>& tokens_;
  SourcePtr source_;
  std::size_t next_ = 0, depth_ = 0;
};

} // namespace txcat::cat
