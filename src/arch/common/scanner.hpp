#pragma once

#include "support/error.hpp"
#include "support/text.hpp"

#include <cstdint>
#include <optional>
#include <string_view>

namespace txcat::arch {

[[nodiscard]] constexpr bool isWordCharacter(char c) {
  return isLetter(c) || isDigit(c) || c == '_' || c == '.';
}

/// A cursor over a test's text. Each call first skips spaces and comments.
/// Tests are read by hand because ANTLR's start-up would outweigh the evaluation of a typical one.
class Scanner {
public:
  explicit Scanner(SourcePtr source) : source_(std::move(source)), text_(source_->text) {}

  /// The next character; 0 at the end.
  [[nodiscard]] char peek() { return mark() < text_.size() ? text_[at_] : '\0'; }
  /// The offset of that character.
  [[nodiscard]] std::size_t mark() {
    // Most calls are already at a token.
    return at_ < text_.size() && text_[at_] > '/' ? at_ : skipBlanks();
  }
  /// Where the last thing read ends.
  [[nodiscard]] std::size_t offset() const { return at_; }
  void moveTo(std::size_t offset) { at_ = offset; }
  /// From now on the text seems to end at `end`.
  void stopAt(std::size_t end) { text_ = std::string_view(source_->text).substr(0, end); }
  /// Whether `c` is next, with nothing skipped.
  [[nodiscard]] bool atCharacter(char c) const { return at_ < text_.size() && text_[at_] == c; }
  [[nodiscard]] Position position() { return at(mark()); }
  [[nodiscard]] Position at(std::size_t offset) const { return {source_, offset}; }
  [[nodiscard]] const SourcePtr& source() const { return source_; }

  bool accept(std::string_view symbol) {
    if (peek() != symbol[0] || !text_.substr(at_).starts_with(symbol)) return false;
    at_ += symbol.size();
    return true;
  }
  void expect(std::string_view symbol);
  /// Letters, digits, '_' and '.', not starting with a digit. Empty if there is none.
  [[nodiscard]] std::string_view peekWord();
  std::string_view word(std::string_view what);
  /// `keyword` is in lower case, and matches any case.
  bool acceptWord(std::string_view keyword);
  [[nodiscard]] std::optional<std::int64_t> acceptInteger();
  std::int64_t integer();
  /// Everything from here, with nothing skipped, up to one of `stops` or the end.
  std::string_view until(std::string_view stops);

  [[noreturn]] void failExpecting(std::string_view what, std::string_view advice = "");
  [[noreturn]] void fail(std::size_t offset, const std::string& cause) const {
    throw InputError(at(offset), cause);
  }
  [[noreturn]] void unsupported(std::size_t offset, std::string_view feature) const;

private:
  std::size_t skipBlanks();

  SourcePtr source_;
  std::string_view text_;
  std::size_t at_ = 0;
};

} // namespace txcat::arch
