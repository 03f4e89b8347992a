#pragma once

#include "support/source.hpp"

#include <string_view>
#include <vector>

namespace txcat::cat {

struct Token {
  enum class Kind : std::uint8_t { Name, Tag, String, Symbol, Stray, End };

  Kind kind = Kind::End;
  std::string_view text;
  /// Of a keyword or an operator: its usual spelling, such as "|" for "∪". Otherwise it is empty.
  std::string_view symbol;
  std::size_t offset = 0;
};

/// `text` has no comments. The tokens point into it, and the last is the End.
[[nodiscard]] std::vector<Token> tokensOf(std::string_view text);

/// A misspelt keyword parses as an argument of the line above, or as a title, and its instruction is lost.
/// This throws InputError for a word that resembles a keyword and stands where one would, unless the file has
/// used it before.
void rejectMisspeltKeywords(const std::vector<Token>& tokens, const SourcePtr& source);

} // namespace txcat::cat
