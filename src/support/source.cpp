#include "support/source.hpp"

#include "support/error.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <string_view>

namespace txcat {
namespace {

bool isContinuation(char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U; }

void appendUtf8(std::string& out, char32_t code) {
  const int extra = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  const unsigned lead = extra == 0 ? 0 : 0xFF80U >> extra;
  out += static_cast<char>(lead | (code >> (6 * extra)));
  for (int i = extra - 1; i >= 0; --i) out += static_cast<char>(0x80U | ((code >> (6 * i)) & 0x3FU));
}

bool isSurrogate(char32_t code) { return code >= 0xD800 && code < 0xE000; }

std::string fromUtf16(std::string_view bytes, bool bigEndian) {
  const auto unit = [&](std::size_t at) -> char32_t {
    const unsigned first = static_cast<unsigned char>(bytes[at]);
    const unsigned second = static_cast<unsigned char>(bytes[at + 1]);
    return bigEndian ? first << 8U | second : second << 8U | first;
  };
  std::string out;
  for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
    char32_t code = unit(at);
    if ((code & 0xFC00U) == 0xD800 && at + 3 < bytes.size() && (unit(at + 2) & 0xFC00U) == 0xDC00) {
      at += 2;
      code = 0x10000 + ((code & 0x3FFU) << 10U) + (unit(at) & 0x3FFU);
    }
    appendUtf8(out, isSurrogate(code) ? 0xFFFD : code);
  }
  return out;
}

/// Reads one character. A byte that starts no valid UTF-8 sequence is Latin-1.
char32_t nextCharacter(std::string_view bytes, std::size_t& at) {
  const auto lead = static_cast<unsigned char>(bytes[at++]);
  const unsigned extra = lead < 0xC2 ? 0 : lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : lead < 0xF5 ? 3 : 0;
  if (extra == 0 || at + extra > bytes.size()) return lead;
  char32_t code = lead & (0x3FU >> extra);
  for (unsigned i = 0; i < extra; ++i) {
    if (!isContinuation(bytes[at + i])) return lead;
    code = code << 6U | (static_cast<unsigned char>(bytes[at + i]) & 0x3FU);
  }
  const bool overlong = (extra == 2 && code < 0x800) || (extra == 3 && code < 0x10000);
  if (overlong || isSurrogate(code) || code > 0x10FFFF) return lead;
  at += extra;
  return code;
}

std::string normalise(std::string_view bytes) {
  std::string out;
  out.reserve(bytes.size());
  for (std::size_t at = 0; at < bytes.size();) {
    const char32_t code = nextCharacter(bytes, at);
    if (code == '\r') {
      if (at == bytes.size() || bytes[at] != '\n') out += '\n';
    } else if (code == 0xA0 || code == 0x202F || (code >= 0x2000 && code <= 0x200A)) {
      out += ' ';
    } else if (code == 0x201C || code == 0x201D) {
      out += '"';
    } else if (code != 0xFEFF && code != 0x200B) {
      appendUtf8(out, code);
    }
  }
  return out;
}

std::size_t lineStart(const Position& position) {
  return position.offset == 0 ? 0 : position.source->text.rfind('\n', position.offset - 1) + 1;
}

} // namespace

std::size_t countCharacters(std::string_view text) {
  return text.size() - static_cast<std::size_t>(std::count_if(text.begin(), text.end(), isContinuation));
}

std::size_t Position::line() const {
  const auto before = std::string_view(source->text).substr(0, offset);
  return 1 + static_cast<std::size_t>(std::count(before.begin(), before.end(), '\n'));
}

std::size_t Position::column() const {
  const std::size_t start = lineStart(*this);
  return 1 + countCharacters(std::string_view(source->text).substr(start, offset - start));
}

std::string Position::describe() const { return fmt::format("{}:{}:{}", source->name, line(), column()); }

std::string Position::excerpt() const {
  constexpr std::size_t kLongestShownLine = 240;
  const std::size_t start = lineStart(*this);
  std::string shown = source->text.substr(start, source->text.find('\n', start) - start);
  if (shown.empty() || shown.size() > kLongestShownLine) return "";
  std::replace_if(
      shown.begin(), shown.end(), [](unsigned char c) { return c < ' ' || c == 0x7F; }, ' ');
  return fmt::format("  {}\n  {:>{}}", shown, '^', column());
}

SourcePtr makeSource(std::string name, std::string bytes) {
  const bool twoBytes = bytes.size() >= 2;
  if (bytes.starts_with("\xFF\xFE") || (twoBytes && bytes[0] != 0 && bytes[1] == 0))
    bytes = fromUtf16(bytes, false);
  else if (bytes.starts_with("\xFE\xFF") || (twoBytes && bytes[0] == 0 && bytes[1] != 0))
    bytes = fromUtf16(bytes, true);
  const auto plain = [](unsigned char c) { return c < 0x80 && c != '\r'; };
  if (!std::all_of(bytes.begin(), bytes.end(), plain)) bytes = normalise(bytes);
  auto source = std::make_shared<const Source>(Source{std::move(name), std::move(bytes)});
  if (const std::size_t nul = source->text.find('\0'); nul != std::string::npos)
    throw InputError({source, nul}, "this is not a text file: it contains a zero byte");
  return source;
}

void forEachLine(const SourcePtr& source,
                 const std::function<void(std::string_view, const Position&)>& visit) {
  const std::string_view text = source->text;
  for (std::size_t start = 0, end = 0; start < text.size(); start = end + 1) {
    end = std::min(text.find('\n', start), text.size());
    visit(trim(text.substr(start, end - start)),
          {source, std::min(text.find_first_not_of(" \t", start), end)});
  }
}

SourcePtr loadSource(const std::string& path) { return makeSource(shownName(path), readFile(path)); }

} // namespace txcat
