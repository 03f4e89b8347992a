#include "report/expectations.hpp"

#include "report/herd_log.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::report {

std::vector<std::string> missedExpectations(const litmus::Test& test, const std::string& model,
                                            const engine::Outcome& outcome) {
  const std::string_view found = outcome.undefinedBy.empty() ? engine::observationOf(outcome) : "Undefined";
  std::vector<std::string> misses;
  for (const litmus::Expectation& expectation : test.expectations) {
    const bool met = expectation.verdict == "Allowed" ? found == "Sometimes" || found == "Always"
                                                      : expectation.verdict == found;
    if (!met && stemOf(expectation.model, ".cat") == stemOf(model, ".cat"))
      misses.push_back(fmt::format("{}: missed expectation: under {} the test should be {}, but is {}",
                                   expectation.position.describe(), model, expectation.verdict, found));
  }
  return misses;
}

std::optional<StatedResult> statedResult(const SourcePtr& test) {
  const std::string_view text = test->text;
  constexpr std::string_view kKey = "Result:";
  const std::size_t start = text.find(kKey);
  if (start == std::string_view::npos) return std::nullopt;
  StatedResult stated{
      wordsOf(text.substr(start + kKey.size(), text.find_first_of("*\n", start) - start - kKey.size())),
      {test, start}};
  const std::vector<std::string> known{"Never", "Sometimes", "Always", "Maybe", "DEADLOCK", "Flag"};
  if (stated.words.empty() || !contains(known, stated.words[0]) ||
      (stated.words[0] == "Flag" && stated.words.size() < 2))
    throw InputError(
        stated.position,
        "a result is Never, Sometimes, Always, Maybe, DEADLOCK or Flag NAME, and then perhaps DATARACE");
  return stated;
}

std::string missOf(const StatedResult& stated, const engine::Outcome& outcome) {
  const std::string& verdict = stated.words[0];
  const bool races = outcome.flags.contains("data-race");
  const std::string found =
      outcome.positive + outcome.negative == 0 ? "DEADLOCK" : std::string(engine::observationOf(outcome));
  const bool met = verdict == "Flag" ? outcome.flags.contains(stated.words[1])
                                     : races == contains(stated.words, "DATARACE") &&
                                           (verdict == found || verdict == "Maybe");
  return met ? ""
             : fmt::format("{}: missed expectation: the result should be {}, but is {}{}",
                           stated.position.describe(), join(stated.words, " "), found,
                           races ? " DATARACE" : "");
}

std::string differenceFromLog(const std::multimap<std::string, store::LoggedResult>& log,
                              const litmus::Test& test, const engine::Outcome& outcome) {
  const store::LoggedResult found = store::readLog(makeSource("", herdLog(test, outcome))).begin()->second;
  std::string why = "the log has no test of this name";
  for (auto [entry, end] = log.equal_range(test.name); entry != end && !why.empty(); ++entry)
    why = store::difference(entry->second, found);
  return why;
}

} // namespace txcat::report
