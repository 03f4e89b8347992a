#include "cat/token_stream.hpp"

#include "cat/diagnostics.hpp"
#include "support/error.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace txcat::cat {

bool TokenStream::accept(std::string_view symbol) {
  if (!at(symbol)) return false;
  ++next_;
  return true;
}

void TokenStream::expect(std::string_view symbol) {
  if (accept(symbol)) return;
  const std::string wanted(symbol);
  fail('\'' + wanted + '\'', isLetter(symbol[0]) ? std::vector{wanted} : std::vector<std::string>());
}

std::string TokenStream::expect(Token::Kind kind) {
  using Kind = Token::Kind;
  if (!at(kind)) fail(kind == Kind::Name ? "a name" : kind == Kind::Tag ? "a tag" : "a string");
  std::string_view text = take().text;
  if (kind != Kind::Name) text.remove_prefix(1);
  if (kind == Kind::String) text.remove_suffix(1);
  return std::string(text);
}

void TokenStream::fail(std::string_view expected, const std::vector<std::string>& keywords) const {
  const Token& token = peek();
  std::string cause =
      at(Token::Kind::End) ? "unexpected end of input" : "unexpected '" + std::string(token.text) + "'";
  if (!expected.empty()) cause += "; expected " + std::string(expected);
  // A misspelt keyword often upsets the parser only later in its line.
  const std::size_t lineStart = token.offset == 0 ? 0 : source_->text.rfind('\n', token.offset - 1) + 1;
  const std::string first(std::ranges::lower_bound(tokens_, lineStart, {}, &Token::offset)->text);
  const std::string advice = suggest(first, instructionKeywords());
  const bool isMisspelt = !advice.empty() && !contains(instructionKeywords(), first);
  throw InputError(here(), cause + (isMisspelt ? "; '" + first + "' is no keyword" + advice
                                               : suggest(token.text, keywords)));
}

TokenStream::Nesting::Nesting(TokenStream& stream, std::size_t frames) : stream_(stream), frames_(frames) {
  constexpr std::size_t kFramesPerLevel = 16;
  if (stream.depth_ + frames > kMaxNesting * kFramesPerLevel)
    throw InputError(stream.here(), "this nests too deeply");
  stream.depth_ += frames;
}

} // namespace txcat::cat
