// Changes to a text, and their diff. A repair edits the user's own text, so its layout and its comments stay.
#include "repair/edits.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <span>

namespace txcat::repair {
namespace {

std::vector<std::string> linesOf(const std::string& text) {
  std::vector<std::string> lines;
  for (std::size_t start = 0; start < text.size(); start += lines.back().size() + 1)
    lines.push_back(text.substr(start, text.find('\n', start) - start));
  return lines;
}

} // namespace

std::string edited(const std::string& text, std::vector<Edit> edits) {
  std::stable_sort(edits.begin(), edits.end(),
                   [](const Edit& a, const Edit& b) { return a.offset < b.offset; });
  std::string result;
  std::size_t copied = 0;
  for (const Edit& edit : edits) {
    if (edit.offset > copied) result.append(text, copied, edit.offset - copied);
    result += edit.replacement;
    copied = std::max(copied, edit.offset + edit.length);
  }
  return result.append(text, copied);
}

Edit insertStatement(const std::string& text, std::size_t offset, const std::string& statement) {
  const std::size_t lineStart = text.rfind('\n', offset) + 1;
  const std::string indent = text.substr(lineStart, offset - lineStart);
  if (indent.find_first_not_of(" \t") != std::string::npos) return {offset, 0, statement + " "};
  return {offset, 0, (text[offset] == '}' ? "  " : "") + statement + "\n" + indent};
}

// Repairs only add lines and change them in place, so a line of the original that is not the next one of the
// result has either been changed or comes after added ones.
std::string unifiedDiff(const std::string& name, const std::string& before, const std::string& after) {
  const std::vector<std::string> old = linesOf(before);
  const std::vector<std::string> now = linesOf(after);
  std::vector<std::pair<char, const std::string*>> script;
  for (std::size_t i = 0, j = 0; j < now.size(); ++j) {
    const bool same = i < old.size() && old[i] == now[j];
    const auto spare = static_cast<std::ptrdiff_t>(now.size() - j - (old.size() - i));
    const auto later = now.begin() + static_cast<std::ptrdiff_t>(j) + 1;
    if (!same && i < old.size() && std::find(later, later + spare, old[i]) == later + spare)
      script.emplace_back('-', &old[i++]);
    script.emplace_back(same ? ' ' : '+', &now[j]);
    i += static_cast<std::size_t>(same);
  }
  constexpr std::size_t kContext = 2;
  const auto isShown = [&](std::size_t at) {
    const auto near = std::span(script)
                          .first(std::min(script.size(), at + kContext + 1))
                          .subspan(at - std::min(at, kContext));
    return std::any_of(near.begin(), near.end(), [](const auto& line) { return line.first != ' '; });
  };
  std::string text = fmt::format("--- {0}\n+++ {0}\n", name);
  for (std::size_t at = 0, oldLine = 1, newLine = 1; at < script.size();) {
    const bool shown = isShown(at);
    const std::pair start{oldLine, newLine};
    std::string hunk;
    for (; at < script.size() && isShown(at) == shown; ++at) {
      hunk += script[at].first + *script[at].second + '\n';
      oldLine += static_cast<std::size_t>(script[at].first != '+');
      newLine += static_cast<std::size_t>(script[at].first != '-');
    }
    if (shown)
      text += fmt::format("@@ -{},{} +{},{} @@\n{}", start.first, oldLine - start.first, start.second,
                          newLine - start.second, hunk);
  }
  return text;
}

} // namespace txcat::repair
