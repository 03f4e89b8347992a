#include "cat/diagnostics.hpp"

#include "cat/library.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::cat {

const std::vector<std::string>& instructionKeywords() {
  static const std::vector<std::string> kKeywords = wordsOf(
      "let acyclic irreflexive empty flag undefined_unless assert deadness_requires show unshow include "
      "procedure call forall with match enum instructions default debug");
  return kKeywords;
}

bool looksLikeCat(std::string_view line) {
  const std::vector<std::string> words = wordsOf(line);
  if (words.size() < 2) return false;
  if (words[0] == "let" || words[0] == "procedure") return line.find('=') != std::string_view::npos;
  if (words[0] == "include") return words[1].starts_with('"');
  if (words[0] == "flag" || words[0] == "empty")
    return words.size() == 2 || line.find_first_of("~|&;\\") != std::string_view::npos ||
           words[words.size() - 2] == "as";
  return words[0] == "acyclic" || words[0] == "irreflexive" || words[0] == "undefined_unless";
}

void traceToUser(InputError& error, const Position& line, std::string_view how) {
  const Position origin = error.position();
  if (!origin.source || !line.source || isShipped(*line.source) || error.mentions(*line.source)) return;
  if (isShipped(*origin.source)) {
    error.moveTo(line);
    error.addNote(origin, "the fault shows here, in txcat's library");
  } else {
    error.addNote(line, fmt::format("{} from here", how));
  }
}

} // namespace txcat::cat
