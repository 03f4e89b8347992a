#include "report/herd_log.hpp"

#include "report/caveats.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::report {
namespace {

using program::Quantifier;

void appendState(std::string& out, const litmus::Test& test, const engine::State& state) {
  const auto continuesArray = [&query = test.query](std::size_t i) {
    return i > 0 && i < query.shown.size() && !query.shownAt(i).wholeArray.empty() &&
           query.shownAt(i).wholeArray == query.shownAt(i - 1).wholeArray;
  };
  for (std::size_t i = 0; i < state.size(); ++i) {
    const program::Observable& observable = test.query.shownAt(i);
    const std::string& array = observable.wholeArray;
    if (continuesArray(i)) {
      out += ',';
    } else {
      if (i > 0) out += ' ';
      out += array.empty() ? observable.name : array;
      out += '=';
      if (!array.empty()) out += '{';
    }
    // Most values are one digit, and a log may have millions.
    if (state[i] >= 0 && state[i] <= 9)
      out += static_cast<char>('0' + state[i]);
    else
      out += test.program.format(state[i], observable.type);
    if (continuesArray(i + 1)) continue;
    if (!array.empty()) out += '}';
    out += ';';
  }
  out += '\n';
}

void appendStates(std::string& out, const litmus::Test& test, const engine::Outcome& outcome) {
  out += fmt::format("States {}\n", outcome.states.size());
  for (const auto& entry : outcome.states) appendState(out, test, entry.first);
}

void appendCaveats(std::string& out, const litmus::Test& test, const engine::Outcome& outcome) {
  if (const std::string caveat = thinAirCaveat(outcome); !caveat.empty()) out += "ThinAir=" + caveat + '\n';
  for (const engine::State& state : outcome.fromThinAir.states)
    appendState(out.append("ThinAirState="), test, state);
  if (!outcome.vacuous) return;
  std::vector<std::string> words = axiomNames(*outcome.vacuous);
  words.emplace(words.begin(), causeName(*outcome.vacuous));
  out += "Vacuous=" + join(words, " ") + '\n';
}

} // namespace

std::string_view verdictOf(const litmus::Test& test, const engine::Outcome& outcome) {
  return !outcome.undefinedBy.empty()                             ? "Undef"
         : engine::conditionHolds(outcome, test.query.quantifier) ? "Ok"
                                                                  : "No";
}

std::string herdLog(const litmus::Test& test, const engine::Outcome& outcome, std::optional<double> seconds) {
  const Quantifier quantifier = test.query.quantifier;
  const bool negated = quantifier == Quantifier::NotExists;
  std::string out = fmt::format("Test {} {}\n", test.name,
                                negated                            ? "Forbidden"
                                : quantifier == Quantifier::Exists ? "Allowed"
                                                                   : "Required");
  if (outcome.counted != engine::Counted::Nothing) appendStates(out, test, outcome);
  out += fmt::format("{}{}\nWitnesses\nPositive: {} Negative: {}\n", outcome.loopCut ? "Loop " : "",
                     verdictOf(test, outcome), negated ? outcome.negative : outcome.positive,
                     negated ? outcome.positive : outcome.negative);
  if (!outcome.undefinedBy.empty()) out += "Flag *undef*\n";
  for (const std::string& flag : outcome.flags) out += fmt::format("Flag {}\n", flag);
  out += fmt::format("Condition {}\nObservation {} {} {} {}\n", test.conditionText, test.name,
                     engine::observationOf(outcome), outcome.positive, outcome.negative);
  if (seconds) out += fmt::format("Time {} {:.2f}\n", test.name, *seconds);
  if (outcome.counted != engine::Counted::Executions)
    out += outcome.counted == engine::Counted::States ? "Counted=states\n" : "Counted=nothing\n";
  if (outcome.loopCut) out += fmt::format("Unroll={}\n", outcome.unroll);
  appendCaveats(out, test, outcome);
  out += '\n';
  return out;
}

} // namespace txcat::report
