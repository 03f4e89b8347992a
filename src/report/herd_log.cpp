#include "report/herd_log.hpp"

#include "litmus/hash.hpp"
#include "report/caveats.hpp"
#include "support/text.hpp"

#include <charconv>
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

/// The bits that a value has, if it is compared with the name that `text` ends in.
std::uint64_t maskAfter(std::string_view text, const program::Query& query) {
  const std::string_view name = text.substr(text.find_last_of(" (\n") + 1);
  for (const program::Observable& observable : query.observables)
    if ((observable.name == name || observable.wholeArray == name) && observable.type.bits < 64)
      return (std::uint64_t{1} << observable.type.bits) - 1;
  return UINT64_MAX;
}

/// Each value in a state or a condition follows '=', or a '{' or ',' of an array. `N:` starts a register.
std::string inHexadecimal(std::string_view text, const program::Query& query) {
  std::string out;
  std::uint64_t mask = UINT64_MAX;
  for (std::size_t at = 0; at < text.size();) {
    if (text[at] == '=') mask = maskAfter(text.substr(0, at), query);
    std::uint64_t value = 0;
    const bool isNegative = text[at] == '-';
    const char* digits = text.data() + at + (isNegative ? 1 : 0);
    const auto [last, error] = std::from_chars(digits, text.data() + text.size(), value);
    const auto end = static_cast<std::size_t>(last - text.data());
    if (error != std::errc() || at == 0 || !contains(std::string_view("={,"), text[at - 1]) ||
        text.substr(end).starts_with(':')) {
      out += text[at++];
      continue;
    }
    out += fmt::format("{:#x}", (isNegative ? -value : value) & mask);
    at = end;
  }
  return out;
}

} // namespace

std::string_view verdictOf(const litmus::Test& test, const engine::Outcome& outcome) {
  return !outcome.undefinedBy.empty()                             ? "Undef"
         : engine::conditionHolds(outcome, test.query.quantifier) ? "Ok"
                                                                  : "No";
}

std::string herdLog(const litmus::Test& test, const engine::Outcome& outcome, const LogStyle& style) {
  const Quantifier quantifier = test.query.quantifier;
  const bool negated = quantifier == Quantifier::NotExists;
  std::string out = fmt::format("Test {} {}\n", test.name,
                                negated                            ? "Forbidden"
                                : quantifier == Quantifier::Exists ? "Allowed"
                                                                   : "Required");
  const std::size_t header = out.size();
  if (outcome.counted != engine::Counted::Nothing) appendStates(out, test, outcome);
  if (style.isHexadecimal)
    out = out.substr(0, header) + inHexadecimal(std::string_view(out).substr(header), test.query);
  out += fmt::format("{}{}\nWitnesses\nPositive: {} Negative: {}\n", outcome.loopCut ? "Loop " : "",
                     verdictOf(test, outcome), negated ? outcome.negative : outcome.positive,
                     negated ? outcome.positive : outcome.negative);
  if (!outcome.undefinedBy.empty()) out += "Flag *undef*\n";
  for (const std::string& flag : outcome.flags) out += fmt::format("Flag {}\n", flag);
  out += fmt::format("Condition {}\nObservation {} {} {} {}\n",
                     style.isHexadecimal ? inHexadecimal(test.conditionText, test.query) : test.conditionText,
                     test.name, engine::observationOf(outcome), outcome.positive, outcome.negative);
  if (style.seconds) out += fmt::format("Time {} {:.2f}\n", test.name, *style.seconds);
  out.append("Hash=").append(litmus::hashOf(test)) += '\n';
  if (outcome.counted != engine::Counted::Executions)
    out += outcome.counted == engine::Counted::States ? "Counted=states\n" : "Counted=nothing\n";
  if (outcome.loopCut) out += fmt::format("Unroll={}\n", outcome.unroll);
  appendCaveats(out, test, outcome);
  out += '\n';
  return out;
}

} // namespace txcat::report
