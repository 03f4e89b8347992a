#include "mapping/spelling.hpp"

#include "execution/abstract_execution.hpp"
#include "support/text.hpp"

namespace txcat::mapping {
namespace {

struct WordInMapping {
  std::size_t offset = 0;
  std::string text;
  std::string firstOfLine; ///< In lower case. Empty if this is the first.
  std::size_t placeInLine = 0;
};

/// The words outside strings and braces.
std::vector<WordInMapping> wordsOfMapping(std::string_view text) {
  const auto isInWord = [](char c) { return isLetter(c) || isDigit(c) || c == '_' || c == '.'; };
  std::vector<WordInMapping> words;
  std::string firstOfLine;
  std::size_t placeInLine = 0;
  std::size_t braces = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '{') ++braces;
    if (text[at] == '}' && braces > 0) --braces;
    if (braces > 0) continue;
    if (text[at] == '"') at = std::min(text.find_first_of("\"\n", at + 1), text.size() - 1);
    if (text[at] == '"' || text[at] == '}') ++placeInLine;
    if (text[at] == '\n') {
      firstOfLine.clear();
      placeInLine = 0;
    }
    if (!isLetter(text[at])) continue;
    const std::size_t start = at;
    while (at + 1 < text.size() && (isInWord(text[at + 1]) ||
                                    (text[at + 1] == '-' && at + 2 < text.size() && isInWord(text[at + 2]))))
      ++at;
    words.push_back({start, std::string(text.substr(start, at + 1 - start)), firstOfLine, placeInLine++});
    if (firstOfLine.empty()) firstOfLine = lowerCase(words.back().text);
  }
  return words;
}

} // namespace

const std::vector<std::string>& mappingLineKeywords() {
  static const std::vector<std::string> kKeywords =
      wordsOf("source target axioms assume variant without call private region transactions others");
  return kKeywords;
}

bool looksLikeMapping(std::string_view line) {
  const std::vector<std::string> words = wordsOf(lowerCase(line));
  if (words.size() == 4 && (words[0] == "source" || words[0] == "target")) return words[2] == "on";
  if (words.size() == 2 && contains(mappingLineKeywords(), words[0])) return isLetter(words[1].back());
  if (line.find("=>") != std::string_view::npos && line.find(';') != std::string_view::npos) return true;
  // A rule has one word before its arrow, or a list.
  const std::size_t arrow = line.find("->");
  const std::string_view pattern = trim(line.substr(0, arrow));
  return arrow != std::string_view::npos && !pattern.empty() && isLetter(pattern[0]) &&
         wordsOf(pattern).size() <=
             1 + static_cast<std::size_t>(std::count_if(pattern.begin(), pattern.end(),
                                                        [](char c) { return c == ',' || c == ';'; }));
}

std::string withLowerCaseKeywords(std::string text) {
  static const std::vector<std::string> kInnerKeywords = wordsOf("on may grow unchanged nothing rmw");
  static const std::vector<std::string> kDeclaring = wordsOf("call region private variant");
  static const std::vector<std::string> kNamingModel = wordsOf("source target axioms assume");
  const std::vector<WordInMapping> words = wordsOfMapping(text);
  std::vector<std::string> declared;
  for (const WordInMapping& word : words) {
    const std::size_t lineStart = text.rfind('\n', word.offset) + 1;
    const std::string_view line =
        std::string_view(text).substr(lineStart, text.find('\n', word.offset) - lineStart);
    if (contains(kDeclaring, word.firstOfLine) && line.find("->") == std::string_view::npos)
      declared.push_back(word.text);
  }
  for (const WordInMapping& word : words) {
    const std::string lower = lowerCase(word.text);
    const bool isName =
        contains(declared, word.text) || (word.placeInLine == 1 && contains(kNamingModel, word.firstOfLine));
    if (!isName && (contains(mappingLineKeywords(), lower) || contains(kInnerKeywords, lower)))
      text.replace(word.offset, lower.size(), lower);
  }
  return text;
}

std::size_t indexInAnyCase(const std::vector<std::string>& names, const std::string& name) {
  auto found = std::find(names.begin(), names.end(), name);
  if (found == names.end())
    found = std::find_if(names.begin(), names.end(), [wanted = lowerCase(name)](const std::string& each) {
      return lowerCase(each) == wanted;
    });
  return found == names.end() ? kNone : static_cast<std::size_t>(found - names.begin());
}

} // namespace txcat::mapping
