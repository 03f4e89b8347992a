#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace txcat {

[[nodiscard]] constexpr bool isDigit(char c) { return c >= '0' && c <= '9'; }
[[nodiscard]] constexpr bool isLetter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
[[nodiscard]] constexpr bool isSpace(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }

[[nodiscard]] std::string lowerCase(std::string_view text);
[[nodiscard]] std::string upperCase(std::string_view text);
[[nodiscard]] std::string_view trim(std::string_view text);
/// The trimmed, non-empty pieces between separators.
[[nodiscard]] std::vector<std::string> split(std::string_view text, char separator);
/// Takes what comes before the first separator, and that separator, off the front of `text`.
constexpr std::string_view takePiece(std::string_view& text, char separator) {
  const std::string_view piece = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(piece.size() + 1, text.size()));
  return piece;
}
/// The pieces between spaces and tabs.
[[nodiscard]] std::vector<std::string> wordsOf(std::string_view text);
[[nodiscard]] std::string join(const std::vector<std::string>& pieces, std::string_view separator);
/// "1 test", "2 tests"
[[nodiscard]] std::string counted(std::uint64_t count, std::string_view noun);

/// Decimal, 0x or 0b digits with an optional sign, that fit 64 bits.
[[nodiscard]] std::optional<std::int64_t> parseInteger(std::string_view text);

/// "; did you mean 'x'?" for the candidate nearest to `word`, or nothing if none is near.
[[nodiscard]] std::string suggest(std::string_view word, const std::vector<std::string>& candidates);

/// 64-bit FNV-1a, as 16 hexadecimal digits. Stored files hold these, so it must not change.
[[nodiscard]] std::string fingerprint(std::string_view text);

template <class Items, class Item> [[nodiscard]] bool contains(const Items& items, const Item& item) {
  return std::find(items.begin(), items.end(), item) != items.end();
}

template <class... Visitors> struct Overloaded : Visitors... { using Visitors::operator()...; };
template <class... Visitors> Overloaded(Visitors...) -> Overloaded<Visitors...>;

} // namespace txcat
