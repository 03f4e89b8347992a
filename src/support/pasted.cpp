#include "support/pasted.hpp"

#include "support/comments.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat {
namespace {

/// Three or more backticks or tildes, then perhaps the name of a language.
bool isFence(std::string_view line) {
  if (!line.starts_with("```") && !line.starts_with("~~~")) return false;
  const std::size_t end = line.find_first_not_of(line[0]);
  return end == std::string_view::npos || line.find(line[0], end) == std::string_view::npos;
}

/// The text between two fences, or before the first or after the last.
struct Stretch {
  std::size_t begin = 0, end = 0;
  bool isBlank = true;
  std::optional<std::size_t> firstCode;
};

/// Where a line ends, or else the comment that it leaves open. Nothing if that never closes, as when "(*" is
/// prose, or a dereference in C.
std::optional<std::size_t> endOfComments(const SourcePtr& source, std::string_view line, std::size_t start) {
  std::size_t end = start;
  try {
    while (end < start + line.size())
      end = std::max(end + 1, skipComment(source, end, {.nested = true, .block = true, .slashes = true}));
  } catch (const InputError&) {
    return std::nullopt;
  }
  return end;
}

std::vector<Stretch> stretchesOf(const SourcePtr& source, const LineTest& isCode) {
  std::vector<Stretch> stretches(1);
  std::size_t commentEnd = 0;
  bool commentsClose = true;
  forEachLine(source, [&](std::string_view line, const Position& start) {
    if (start.offset < commentEnd || line.empty()) return;
    if (isFence(line)) {
      stretches.back().end = start.offset;
      stretches.push_back({.begin = start.offset + line.size()});
      return;
    }
    Stretch& current = stretches.back();
    current.isBlank = false;
    if (!current.firstCode && isCode(line)) current.firstCode = start.offset;
    if (!commentsClose) return;
    const std::optional<std::size_t> end = endOfComments(source, line, start.offset);
    commentsClose = end.has_value();
    commentEnd = end.value_or(0);
  });
  stretches.back().end = source->text.size();
  return stretches;
}

bool isTitleLine(std::string_view line, const std::vector<std::string>& keywords) {
  const bool underlines = line.size() > 2 && line.find_first_not_of("=-") == std::string_view::npos;
  if (underlines) return true;
  const std::string_view text = line.substr(std::min(line.find_first_not_of("*_"), line.size() - 1));
  const std::string word = lowerCase(text.substr(0, text.find_first_of(" \t:,")));
  const bool startsSentence =
      (text[0] >= 'A' && text[0] <= 'Z') || static_cast<unsigned char>(text[0]) > 0x7F;
  return startsSentence && text.find_first_of("=|;&\\{\"") == std::string_view::npos &&
         text.find("->") == std::string_view::npos && text.find("(*") == std::string_view::npos &&
         !contains(keywords, word) && suggest(word, keywords).empty();
}

} // namespace

void blankOut(std::string& text, std::size_t begin, std::size_t end) {
  for (std::size_t at = begin; at < end; ++at)
    if (text[at] != '\n') text[at] = ' ';
}

SourcePtr withoutFence(const SourcePtr& source, const LineTest& isCode) {
  if (source->text.find("```") == std::string::npos && source->text.find("~~~") == std::string::npos)
    return source;
  const std::vector<Stretch> stretches = stretchesOf(source, isCode);
  if (stretches.size() == 1) return source;

  const Stretch* kept = nullptr;
  for (const Stretch& stretch : stretches) {
    if (!stretch.firstCode) continue;
    if (kept != nullptr)
      throw InputError({source, *stretch.firstCode},
                       fmt::format("a Markdown fence separates this from the code at line {}; remove one of "
                                   "them, or the fence",
                                   Position{source, *kept->firstCode}.line()));
    kept = &stretch;
  }
  if (kept == nullptr) kept = &stretches[stretches[1].isBlank ? 0 : 1];
  std::string text = source->text;
  blankOut(text, 0, kept->begin);
  blankOut(text, kept->end, text.size());
  return std::make_shared<const Source>(Source{source->name, std::move(text)});
}

SourcePtr withoutTitle(const SourcePtr& source, const std::vector<std::string>& keywords) {
  std::string text = source->text;
  bool inTitle = true;
  forEachLine(source, [&](std::string_view line, const Position& start) {
    if (!inTitle || line.empty() || line.starts_with('#') || line.starts_with("//")) return;
    inTitle = isTitleLine(line, keywords);
    if (inTitle) blankOut(text, start.offset, start.offset + line.size());
  });
  if (text == source->text || inTitle) return source;
  return std::make_shared<const Source>(Source{source->name, std::move(text)});
}

} // namespace txcat
