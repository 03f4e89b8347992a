#include "report/herd_log.hpp"

#include "report/caveats.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::report {
namespace {

using program::Quantifier;

void appendState(std::string& out, const litmus::Test& test, const run::State& state) {
  const auto continuesArray = [&query = test.query](std::size_t i) {
    return i > 0 && i < query.shown.size() && !query.shownAt(i).wholeArray.empty() &&
           query.shownAt(i).wholeArray == query.shownAt(i - 1).wholeArray;
  };
  for (std::size_t i = 0; i < state.size(); ++i) {
    const program::Observable& observable = test.query.shownAt(i);
    const std::string& array = observable.wholeArray;
    if (continuesArray(i))
      out += ',';
    else
      out.append(i == 0 ? "" : " ").append(array.empty() ? observable.name + "=" : array + "={");
    out += test.program.format(state[i], observable.type);
    if (!continuesArray(i + 1)) out += array.empty() ? ";" : "};";
  }
  out += '\n';
}

void appendStates(std::string& out, const litmus::Test& test, const run::Outcome& outcome) {
  out += fmt::format("States {}\n", outcome.states.size());
  for (const auto& entry : outcome.states) appendState(out, test, entry.first);
}

void appendCaveats(std::string& out, const litmus::Test& test, const run::Outcome& outcome) {
  if (const std::string caveat = thinAirCaveat(outcome); !caveat.empty()) out += "ThinAir=" + caveat + '\n';
  for (const run::State& state : outcome.fromThinAir.states)
    appendState(out.append("ThinAirState="), test, state);
  if (!outcome.vacuous) return;
  std::vector<std::string> words = axiomNames(*outcome.vacuous);
  words.emplace(words.begin(), causeName(*outcome.vacuous));
  out += "Vacuous=" + join(words, " ") + '\n';
}

std::string describe(const std::set<std::string>& items) {
  return "{" + join({items.begin(), items.end()}, "; ") + "}";
}

} // namespace

std::string_view verdictOf(const litmus::Test& test, const run::Outcome& outcome) {
  return !outcome.undefinedBy.empty()                          ? "Undef"
         : run::conditionHolds(outcome, test.query.quantifier) ? "Ok"
                                                               : "No";
}

std::string herdLog(const litmus::Test& test, const run::Outcome& outcome, std::optional<double> seconds) {
  const Quantifier quantifier = test.query.quantifier;
  const bool negated = quantifier == Quantifier::NotExists;
  std::string out = fmt::format("Test {} {}\n", test.name,
                                negated                            ? "Forbidden"
                                : quantifier == Quantifier::Exists ? "Allowed"
                                                                   : "Required");
  if (outcome.counted != run::Counted::Nothing) appendStates(out, test, outcome);
  out += fmt::format("{}{}\nWitnesses\nPositive: {} Negative: {}\n", outcome.loopCut ? "Loop " : "",
                     verdictOf(test, outcome), negated ? outcome.negative : outcome.positive,
                     negated ? outcome.positive : outcome.negative);
  if (!outcome.undefinedBy.empty()) out += "Flag *undef*\n";
  for (const std::string& flag : outcome.flags) out += fmt::format("Flag {}\n", flag);
  out += fmt::format("Condition {}\nObservation {} {} {} {}\n", test.conditionText, test.name,
                     run::observationOf(outcome), outcome.positive, outcome.negative);
  if (seconds) out += fmt::format("Time {} {:.2f}\n", test.name, *seconds);
  if (outcome.counted != run::Counted::Executions)
    out += outcome.counted == run::Counted::States ? "Counted=states\n" : "Counted=nothing\n";
  if (outcome.loopCut) out += fmt::format("Unroll={}\n", outcome.unroll);
  appendCaveats(out, test, outcome);
  return out + '\n';
}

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

} // namespace txcat::report
