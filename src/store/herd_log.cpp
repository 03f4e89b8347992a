#include "store/herd_log.hpp"

#include "support/error.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::store {
namespace {

std::string describe(const std::set<std::string>& items) {
  return "{" + join({items.begin(), items.end()}, "; ") + "}";
}

} // namespace

std::set<std::string> parseState(std::string_view line) {
  std::string bare(line);
  std::erase_if(bare, [](char c) { return c == '[' || c == ']' || isSpace(c); });
  const std::vector<std::string> items = split(bare, ';');
  return {items.begin(), items.end()};
}

std::multimap<std::string, LoggedResult> readLog(const SourcePtr& log) {
  std::multimap<std::string, LoggedResult> results;

  LoggedResult* current = nullptr;
  std::int64_t statesLeft = 0;
  forEachLine(log, [&](std::string_view line, const Position& position) {
    const std::vector<std::string> words = wordsOf(line);
    const auto word = [&](std::size_t i) { return i < words.size() ? words[i] : ""; };
    if (word(0) == "Test" && statesLeft == 0) {
      current = &results.emplace(word(1), LoggedResult{})->second;
    } else if (current == nullptr) {
      return;
    } else if (statesLeft > 0) {
      current->states->insert(parseState(line));
      --statesLeft;
    } else if (word(0) == "States") {
      statesLeft = parseInteger(word(1)).value_or(-1);
      if (statesLeft < 0) throw InputError(position, "expected the number of states");
      current->states.emplace();
    } else if (const std::string verdict = word(word(0) == "Loop" ? 1 : 0);
               verdict == "Ok" || verdict == "No" || verdict == "Undef") {
      current->verdict = join(words, " ");
    } else if (word(0) == "Flag") {
      current->flags.insert(word(1));
    } else if (word(0) == "Observation") {
      current->observation = word(2);
    }
  });
  if (results.empty()) throw InputError({log, 0}, "this is not a log: no line starts with 'Test'");
  return results;
}

std::string difference(const LoggedResult& expected, const LoggedResult& found) {
  if (expected.states && found.states) {
    for (const auto& state : *expected.states)
      if (!found.states->contains(state)) return fmt::format("the state {} is missing", describe(state));
    for (const auto& state : *found.states)
      if (!expected.states->contains(state))
        return fmt::format("the state {} is not in the log", describe(state));
  }
  if (expected.verdict != found.verdict)
    return fmt::format("expected '{}', found '{}'", expected.verdict, found.verdict);
  if (expected.observation != found.observation)
    return fmt::format("expected '{}', found '{}'", expected.observation, found.observation);
  if (expected.flags != found.flags)
    return fmt::format("expected the flags {}, found {}", describe(expected.flags), describe(found.flags));
  return "";
}

} // namespace txcat::store
