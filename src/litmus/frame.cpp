// Finds a test inside pasted text. What is not the test is replaced by spaces, and never removed, so an
// error's line and column are still those of the user's file. Text after the condition that looks like code
// is refused.
#include "litmus/frame.hpp"

#include "arch/list/list.hpp"
#include "litmus/test_builder.hpp"
#include "support/comments.hpp"
#include "support/pasted.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::litmus {
namespace {

std::optional<Header> findDialect(std::string_view word) {
  constexpr std::size_t kLongestSpelling = 12;
  if (word.empty() || !isLetter(word[0]) || word.size() > kLongestSpelling || contains(word, '='))
    return std::nullopt;
  static const std::map<std::string, Header> kBySpelling = [] {
    std::map<std::string, Header> headers;
    for (const Architecture architecture : allArchitectures())
      for (const arch::Dialect& dialect : arch::definitionOf(architecture).dialects)
        for (const std::string& spelling : wordsOf(dialect.spellings))
          headers.emplace(spelling, Header{architecture, &dialect});
    return headers;
  }();
  std::string wanted = lowerCase(word);
  std::erase_if(wanted, [](char c) { return c == '-' || c == '_'; });
  const auto found = kBySpelling.find(wanted);
  return found == kBySpelling.end() ? std::nullopt : std::optional(found->second);
}

std::string_view firstWordOf(std::string_view line) {
  return {line.begin(), std::find_if(line.begin(), line.end(), [](char c) { return isSpace(c); })};
}

/// An architecture and a name, which no further word follows as it would in a sentence.
bool isPlainHeader(std::string_view line) {
  const std::string_view architecture = firstWordOf(line);
  if (!findDialect(architecture)) return false;
  const std::string_view named = trim(line.substr(architecture.size()));
  const std::string_view rest = trim(named.substr(firstWordOf(named).size()));
  return !named.empty() && (rest.empty() || contains(std::string_view("\"({/"), rest[0]));
}

/// Such as `exists (`, as against a sentence that starts with the same word.
bool startsCondition(std::string_view line) {
  if (line.starts_with("/\\") || line.starts_with("\\/")) return true;
  if (line.starts_with('~')) line = trim(line.substr(1));
  const std::string_view word = line.substr(0, line.find_first_of(" \t(["));
  const std::string_view rest = trim(line.substr(word.size()));
  const std::vector<std::string>& keywords = conditionKeywords();
  if (!contains(keywords, lowerCase(word)) && suggest(word, keywords).empty()) return false;
  return rest.empty() || contains(std::string_view("([~"), rest[0]) ||
         firstWordOf(rest).find('=') != std::string_view::npos;
}

bool isTestCode(std::string_view line) {
  const std::string_view rest = trim(line.substr(std::min<std::size_t>(line.size(), 2)));
  const bool startsThreads =
      line.starts_with("P0") && !rest.empty() && (rest[0] == '(' || rest.ends_with(';'));
  return startsThreads || (line.find('=') != std::string_view::npos && startsCondition(line));
}

/// Where the test's first line starts. A title may start with an architecture's name too, so a plain header
/// wins over a sentence, and over an earlier one of another architecture. Otherwise the first wins, as in
/// herd7.
std::optional<std::size_t> findHeader(const SourcePtr& source) {
  const std::string_view text = source->text;
  std::optional<std::size_t> header;
  bool headerIsPlain = false;
  for (std::size_t at = 0; (at = text.find_first_not_of(" \t", at)) != std::string_view::npos;) {
    if (const std::size_t end = skipComment(source, at, {.nested = true, .block = true, .slashes = true});
        end != at) {
      at = std::min(text.find_first_not_of('\n', end), text.size());
      continue;
    }
    const std::string_view line = text.substr(at, text.find('\n', at) - at);
    const std::optional<Header> named = findDialect(firstWordOf(line));
    const bool isPlain = named && isPlainHeader(line);
    const bool repeats =
        isPlain && header && headerIsPlain && named == findDialect(firstWordOf(text.substr(*header)));
    if (header ? isPlain && !repeats : named.has_value()) {
      header = at;
      headerIsPlain = isPlain;
    }
    if (header && line.find('{') != std::string_view::npos && (headerIsPlain || line[0] == '{')) break;
    // A comment that opens later in a line may hide the next lines.
    const std::size_t comment = header ? std::min(line.find("(*"), line.find("/*")) : std::string_view::npos;
    at += comment != std::string_view::npos && comment < line.find('"') ? comment : line.size() + 1;
  }
  return header;
}

/// Blanks the '>' before each line, if a mail quotes a test.
SourcePtr withoutQuotation(const SourcePtr& source) {
  if (!source->text.starts_with('>') && source->text.find("\n>") == std::string::npos) return source;
  std::string text = source->text;
  bool quotesHeader = false;
  forEachLine(source, [&](std::string_view line, const Position& start) {
    const std::size_t marks = std::min(line.find_first_not_of("> "), line.size());
    quotesHeader = quotesHeader || (marks > 0 && isPlainHeader(line.substr(marks)));
    blankOut(text, start.offset, start.offset + marks);
  });
  return quotesHeader ? std::make_shared<const Source>(Source{source->name, std::move(text)}) : source;
}

} // namespace

const std::vector<std::string>& conditionKeywords() {
  static const std::vector<std::string> kKeywords{"exists", "forall", "locations", "filter"};
  return kKeywords;
}

SourcePtr withoutFrame(const SourcePtr& source) {
  SourcePtr inner = withoutFence(withoutQuotation(source), isTestCode);
  const std::optional<std::size_t> header = findHeader(inner);
  // A rule of tildes under a test's name is no fence.
  if (!header && inner != source && findHeader(source)) return source;
  if (!header || *header == Scanner(inner).mark()) return inner;
  std::string text = inner->text;
  // Comments stay, since one may state the test's result.
  Scanner prose(inner);
  while (prose.mark() < *header) {
    const std::size_t start = prose.offset();
    rejectEarlyDefinition(prose);
    blankOut(text, start, start + prose.until("\n").size());
  }
  return std::make_shared<const Source>(Source{source->name, std::move(text)});
}

void rejectEarlyDefinition(Scanner& in) {
  const std::size_t start = in.mark();
  if (in.accept("#define"))
    in.fail(start,
            "a #define would be ignored here; move it below the initial state, the '{ }' after the header");
}

Header readDialect(Scanner& in) {
  const std::size_t start = in.mark();
  if (in.peekWord().empty()) in.failExpecting("an architecture, such as X86, AArch64 or C");
  const std::string_view word = in.until(" \t\n\"({");
  if (const std::optional<Header> header = findDialect(word)) return *header;
  std::vector<std::string> names;
  for (const Architecture architecture : allArchitectures())
    for (const arch::Dialect& dialect : arch::definitionOf(architecture).dialects)
      names.emplace_back(dialect.name);
  in.fail(start, fmt::format("the architecture '{}' is not supported; a test starts with one of {}{}",
                             word.substr(0, 60), join(names, ", "), suggest(word, names)));
}

const arch::Dialect& dialectOfCode(const Header& named, Scanner in) {
  const arch::Definition& definition = arch::definitionOf(named.architecture);
  if (definition.dialectOfCode == nullptr) return *named.dialect;
  const std::optional<std::size_t> shown = definition.dialectOfCode(std::move(in), atConditions);
  return shown ? definition.dialects.at(*shown) : *named.dialect;
}

bool atTrailingProse(Scanner& in) {
  const std::string_view text = in.source()->text;
  const std::size_t start = in.mark();
  if (!trim(text.substr(0, start).substr(text.rfind('\n', start) + 1)).empty()) return false;

  // A line that could go on with the condition is not prose.
  const std::string_view line = text.substr(start, text.find('\n', start) - start);
  const std::string word = lowerCase(in.peekWord());
  const std::string_view rest = trim(line.substr(word.size()));
  const bool isMarkup = line.starts_with("--") || contains(std::string_view("#*_`\""), line[0]);
  const bool compares = !word.empty() && !rest.empty() && contains(std::string_view("=[("), rest[0]);
  const bool joins =
      contains(wordsOf("and or not implies"), word) && rest.find('=') != std::string_view::npos;
  const bool namesRegister = rest.starts_with(':') && numberAfter("p", word, 1000).has_value();
  if ((word.empty() && !isMarkup) || compares || joins || namesRegister || startsCondition(line))
    return false;

  forEachLine(in.source(), [&](std::string_view later, const Position& position) {
    if (position.offset >= start && (isTestCode(later) || startsCondition(later)) &&
        later.find_first_of("=;(") != std::string_view::npos)
      throw InputError(position, fmt::format("the test ended before line {}, so this would be ignored; a "
                                             "file holds one test, with one condition",
                                             in.at(start).line()));
  });
  return true;
}

} // namespace txcat::litmus
