#include "arch/common/dialect.hpp"

#include "arch/common/assembler.hpp"
#include "support/text.hpp"

namespace txcat::arch {

void translateByMnemonic(Assembler& as) {
  as.readMnemonic();
  as.translate();
}

std::optional<int> numberAfter(std::string_view prefix, std::string_view name, int count) {
  if (name.size() <= prefix.size() || name.size() > prefix.size() + 4 ||
      lowerCase(name.substr(0, prefix.size())) != prefix)
    return std::nullopt;
  int number = 0;
  for (const char c : name.substr(prefix.size())) {
    if (!isDigit(c)) return std::nullopt;
    number = number * 10 + (c - '0');
  }
  return number < count ? std::optional(number) : std::nullopt;
}

std::vector<std::string> registerList(std::string_view text) {
  std::vector<std::string> names;
  for (const std::string& word : wordsOf(text)) {
    const std::size_t dash = word.find('-');
    if (dash == std::string::npos) {
      names.push_back(word);
      continue;
    }
    const std::string prefix = word.substr(0, word.find_first_of("0123456789"));
    const int last = std::stoi(word.substr(dash + 1));
    for (int number = std::stoi(word.substr(prefix.size())); number <= last; ++number)
      names.push_back(prefix + std::to_string(number));
  }
  return names;
}

bool stripPrefix(std::string_view& text, std::string_view affix) {
  if (!text.starts_with(affix)) return false;
  text.remove_prefix(affix.size());
  return true;
}

bool stripSuffix(std::string_view& text, std::string_view affix) {
  if (!text.ends_with(affix)) return false;
  text.remove_suffix(affix.size());
  return true;
}

bool isOneOf(std::string_view word, std::initializer_list<std::string_view> options) {
  return contains(options, word);
}

} // namespace txcat::arch
