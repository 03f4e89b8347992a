#include "c/tokens.hpp"

#include "support/comments.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

#include <array>
#include <utility>

namespace txcat::c {
namespace {

bool isWordCharacter(char c) { return isLetter(c) || isDigit(c) || c == '_'; }

class Lexer {
public:
  Lexer(const SourcePtr& source, std::size_t begin, std::size_t end)
      : source_(source), text_(std::string_view(source->text).substr(0, end)), at_(begin) {}

  std::vector<Token> run(const EndTest& endsAt) {
    constexpr std::size_t kTokensInAUsualTest = 512;
    tokens_.reserve(std::min((text_.size() - at_) / 2, kTokensInAUsualTest));
    for (skipBlanks(); at_ < text_.size(); skipBlanks()) {
      if (endsAt && isBetweenDeclarations() && endsAt(at_)) break;
      readToken();
    }
    if (inDirective_) add(Token::Kind::DirectiveEnd, at_);
    if (at_ >= text_.size() && !tokens_.empty()) at_ = tokens_.back().end;
    add(Token::Kind::End, at_);
    return std::move(tokens_);
  }

private:
  [[nodiscard]] bool isBetweenDeclarations() const {
    if (depth_ > 0 || inDirective_) return false;
    return tokens_.empty() || tokens_.back().kind == Token::Kind::DirectiveEnd ||
           tokens_.back().text == "}" || tokens_.back().text == ";";
  }

  /// "(*" is code, unless it is between declarations, or is written as in "(* a remark *)".
  [[nodiscard]] bool atRemark() const {
    if (!text_.substr(at_).starts_with("(*")) return false;
    if (isBetweenDeclarations()) return true;
    if (!text_.substr(at_).starts_with("(* ")) return false;
    return text_.substr(at_, text_.find(';', at_) - at_).find("*)") != std::string_view::npos;
  }

  void skipBlanks() {
    while (at_ < text_.size()) {
      const char c = text_[at_];
      if (c > '/' && c != '\\') return;
      std::size_t next = at_;
      if (c == '\n') {
        if (std::exchange(inDirective_, false)) add(Token::Kind::DirectiveEnd, at_);
        startsLine_ = true;
      }
      if (isSpace(c))
        next = at_ + 1;
      else if (text_.substr(at_).starts_with("\\\n"))
        next = at_ + 2;
      else if (text_.substr(at_).starts_with("//"))
        next = endOfLineComment();
      else if (c == '/' || atRemark())
        next = skipComment(source_, at_, {.nested = true, .block = true});
      if (next == at_) return;
      at_ = next;
    }
  }

  [[nodiscard]] std::size_t endOfLineComment() const {
    std::size_t end = text_.find('\n', at_);
    while (end != std::string_view::npos && text_[end - 1] == '\\') end = text_.find('\n', end + 1);
    return std::min(end, text_.size());
  }

  void add(Token::Kind kind, std::size_t end) {
    tokens_.push_back({kind, std::string(text_.substr(at_, end - at_)), at_, end});
    at_ = end;
  }

  template <class Test> [[nodiscard]] std::size_t endOfRun(std::size_t from, const Test& belongs) const {
    while (from < text_.size() && belongs(text_[from])) ++from;
    return from;
  }

  [[nodiscard]] std::size_t endOfWord() const {
    const std::size_t end = endOfRun(at_, isWordCharacter);
    if (!text_.substr(at_).starts_with("__")) return end;
    const std::size_t open = endOfRun(end, [](char c) { return c == ' '; });
    if (!text_.substr(open).starts_with('{')) return end;
    const std::size_t close =
        endOfRun(open + 1, [](char c) { return isWordCharacter(c) || c == ',' || c == ' ' || c == '-'; });
    return text_.substr(close).starts_with('}') ? close + 1 : end;
  }

  /// Empty if the line ends first.
  [[nodiscard]] std::optional<std::size_t> endOfQuotes() const {
    for (std::size_t end = at_ + 1; end < text_.size() && text_[end] != '\n'; ++end) {
      if (text_[end] == text_[at_]) return end + 1;
      if (text_[end] == '\\') ++end;
    }
    return std::nullopt;
  }

  [[nodiscard]] std::size_t endOfAssertion() const {
    int depth = 0;
    for (std::size_t end = at_ + 1; end < text_.size(); ++end) {
      if (text_[end] == '{') ++depth;
      if (text_[end] == '}' && --depth == 0) return end + 1;
    }
    throw InputError({source_, at_}, "this assertion has no closing '}'");
  }

  [[nodiscard]] std::size_t endOfSymbol() const {
    static constexpr std::array<std::string_view, 23> kLong{"<<=", ">>=", "...", "->", "++", "--", "<<", ">>",
                                                            "<=",  ">=",  "==",  "!=", "&&", "||", "+=", "-=",
                                                            "*=",  "/=",  "%=",  "&=", "|=", "^=", "##"};
    for (const std::string_view symbol : kLong)
      if (symbol[0] == text_[at_] && text_.substr(at_).starts_with(symbol)) return at_ + symbol.size();
    return endOfRun(at_ + 1, [](char c) { return (static_cast<unsigned char>(c) & 0xC0U) == 0x80U; });
  }

  void readToken() {
    const char c = text_[at_];
    const bool startsLine = std::exchange(startsLine_, false);
    const bool isQuote = c == '"' || c == '\'';
    if (isDigit(c)) {
      add(Token::Kind::Number, endOfRun(at_, [](char next) { return isWordCharacter(next) || next == '.'; }));
    } else if (isWordCharacter(c)) {
      add(Token::Kind::Identifier, endOfWord());
    } else if (const std::optional<std::size_t> end = isQuote ? endOfQuotes() : std::nullopt) {
      add(c == '"' ? Token::Kind::String : Token::Kind::Character, *end);
    } else if (text_.substr(at_).starts_with("@{")) {
      add(Token::Kind::Assertion, endOfAssertion());
    } else if (c == '#' && startsLine) {
      inDirective_ = true;
      add(Token::Kind::Directive, at_ + 1);
    } else {
      if (c == '{' && !inDirective_) ++depth_;
      if (c == '}' && !inDirective_) --depth_;
      add(Token::Kind::Symbol, endOfSymbol());
    }
  }

  const SourcePtr& source_;
  std::string_view text_;
  std::size_t at_;
  std::vector<Token> tokens_;
  int depth_ = 0; ///< Of braces.
  bool startsLine_ = true, inDirective_ = false;
};

} // namespace

std::vector<Token> tokenize(const SourcePtr& source, std::size_t begin, std::size_t end,
                            const EndTest& endsAt) {
  return Lexer(source, begin, end).run(endsAt);
}

} // namespace txcat::c
