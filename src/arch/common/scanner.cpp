#include "arch/common/scanner.hpp"

#include "support/comments.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <bitset>
#include <fmt/core.h>

namespace txcat::arch {
namespace {
bool mayStartComment(std::string_view text) {
  return text.size() > 1 && (text[1] == '*' ? text[0] == '(' || text[0] == '/' : text.starts_with("//"));
}
} // namespace

std::size_t Scanner::skipBlanks() {
  while (at_ < text_.size()) {
    const char c = text_[at_];
    const std::size_t next = isSpace(c) ? at_ + 1
                             : mayStartComment(text_.substr(at_))
                                 ? skipComment(source_, at_, {.nested = true, .block = true, .slashes = true})
                                 : at_;
    if (next == at_) break;
    at_ = next;
  }
  return at_;
}

void Scanner::expect(std::string_view symbol) {
  if (!accept(symbol)) failExpecting(fmt::format("'{}'", symbol));
}

std::string_view Scanner::peekWord() {
  if (isDigit(peek())) return {};
  std::size_t end = at_;
  while (end < text_.size() && isWordCharacter(text_[end])) ++end;
  return text_.substr(at_, end - at_);
}

std::string_view Scanner::word(std::string_view what) {
  const std::string_view found = peekWord();
  if (found.empty()) failExpecting(what);
  at_ += found.size();
  return found;
}

bool Scanner::acceptWord(std::string_view keyword) {
  constexpr char kLowerCaseBit = 'a' - 'A';
  if ((peek() | kLowerCaseBit) != (keyword[0] | kLowerCaseBit)) return false;
  const std::string_view found = peekWord();
  if (found.size() != keyword.size() || lowerCase(found) != keyword) return false;
  at_ += found.size();
  return true;
}

std::optional<std::int64_t> Scanner::acceptInteger() {
  std::size_t end = peek() == '-' ? at_ + 1 : at_;
  if (end >= text_.size() || !isDigit(text_[end])) return std::nullopt;
  while (end < text_.size() && isWordCharacter(text_[end])) ++end;
  const std::string_view digits = text_.substr(at_, end - at_);
  const std::optional<std::int64_t> value = parseInteger(digits);
  if (!value) fail(at_, fmt::format("'{}' is not an integer of at most 64 bits", digits.substr(0, 60)));
  at_ = end;
  return value;
}

std::int64_t Scanner::integer() {
  const std::optional<std::int64_t> value = acceptInteger();
  if (!value) failExpecting("a number");
  return *value;
}

std::string_view Scanner::until(std::string_view stops) {
  const std::size_t start = at_;
  if (stops.size() == 1) {
    at_ = std::min(text_.find(stops[0], at_), text_.size());
  } else {
    std::bitset<256> isStop;
    for (const char stop : stops) isStop[static_cast<unsigned char>(stop)] = true;
    while (at_ < text_.size() && !isStop[static_cast<unsigned char>(text_[at_])]) ++at_;
  }
  return text_.substr(start, at_ - start);
}

void Scanner::failExpecting(std::string_view what, std::string_view advice) {
  if (peek() == '\0')
    fail(text_.find_last_not_of(" \t\n") + 1,
         fmt::format("expected {}, but the {} ends here", what,
                     text_.size() < source_->text.size() ? "code" : "file"));
  std::size_t end = at_ + 1;
  const auto joins = [&](char c) {
    return (static_cast<unsigned char>(c) & 0xC0U) == 0x80U ||
           (isWordCharacter(text_[at_]) && isWordCharacter(c));
  };
  while (end < text_.size() && end - at_ < 60 && joins(text_[end])) ++end;
  fail(at_, fmt::format("expected {}, but found '{}'{}", what, text_.substr(at_, end - at_), advice));
}

void Scanner::unsupported(std::size_t offset, std::string_view feature) const {
  fail(offset, fmt::format("not supported: {}", feature));
}

} // namespace txcat::arch
