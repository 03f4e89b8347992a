#include "report/hardware_log.hpp"

#include "report/herd_log.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::report {

std::map<std::string, Observation> readHardwareLog(const SourcePtr& log) {
  std::map<std::string, Observation> observations;
  Observation* current = nullptr;
  std::uint64_t statesLeft = 0;
  forEachLine(log, [&](std::string_view line, const Position& position) {
    const std::vector<std::string> words = wordsOf(line);
    const auto number = [&](std::string_view digits) {
      const std::optional<std::int64_t> value = parseInteger(trim(digits));
      if (!value || *value < 0) throw InputError(position, "expected a count on this line");
      return static_cast<std::uint64_t>(*value);
    };
    const auto word = [&](std::size_t i) { return i < words.size() ? words[i] : ""; };
    if (statesLeft > 0 && !line.empty()) {
      const std::size_t arrow = line.find('>');
      if (arrow == std::string_view::npos || arrow == 0)
        throw InputError(position, "expected a state, such as '12 :>x=1;'");
      current->states[std::string(trim(line.substr(arrow + 1)))] += number(line.substr(0, arrow - 1));
      --statesLeft;
    } else if (word(0) == "Test") {
      current = &observations[word(1)];
    } else if (word(0) == "Skipped" && words.size() > 2) {
      observations[words[1]].skipped = join({words.begin() + 2, words.end()}, " ");
    }
    if (current == nullptr) return;
    current->text.append(line) += '\n';
    if (word(0) == "Histogram") statesLeft = number(word(1).substr(word(1).empty() ? 0 : 1));
    if (word(0) == "Transactions") {
      const auto [commits, aborts] = current->commitsAndAborts.value_or(std::pair(0, 0));
      current->commitsAndAborts = {commits + number(word(2)), aborts + number(word(4))};
    }
    if (word(0) == "Observation") {
      current->positive += number(word(3));
      current->negative += number(word(4));
    }
    if (word(0) == "Time") std::exchange(current, nullptr)->seconds += std::strtod(word(2).c_str(), nullptr);
  });
  if (statesLeft > 0) throw InputError({log, log->text.size()}, "the log ends in the middle of a histogram");
  if (observations.empty()) throw InputError({log, 0}, "this is not a log: no line starts with 'Test'");
  for (auto& [name, observation] : observations) {
    if (!observation.states.empty()) observation.skipped.clear();
    if (observation.states.empty() && observation.skipped.empty())
      observation.skipped = "the log has no state of it";
  }
  return observations;
}

std::vector<std::string> statesOutside(const Observation& observation, const litmus::Test& test,
                                       const run::Outcome& outcome) {
  const auto namesIn = [](const std::set<std::string>& state) {
    std::set<std::string> names;
    for (const std::string& item : state) names.insert(item.substr(0, item.find('=')));
    return names;
  };
  const auto allowed = readLog(makeSource("", herdLog(test, outcome))).begin()->second.states.value();
  std::vector<std::string> outside;
  for (const auto& entry : observation.states) {
    const std::set<std::string> state = parseState(entry.first);
    if (!allowed.empty() && namesIn(state) != namesIn(*allowed.begin()))
      throw InputError(
          {test.program.source, 0},
          fmt::format("the log's state '{}' does not name what this test observes", entry.first));
    const auto covers = [&](const std::set<std::string>& listed) {
      return std::all_of(listed.begin(), listed.end(), [&](const std::string& item) {
        return item.ends_with("=aborted") || state.contains(item);
      });
    };
    if (!allowed.contains(state) && std::none_of(allowed.begin(), allowed.end(), covers))
      outside.push_back(entry.first);
  }
  return outside;
}

Json::Fields observationFields(const Observation& observation) {
  std::vector<Json> states;
  states.reserve(observation.states.size());
  for (const auto& [state, count] : observation.states)
    states.push_back(Json::object({{"state", state}, {"count", count}}));
  Json::Fields fields{{"states", Json::array(states)},
                      {"positive", observation.positive},
                      {"negative", observation.negative},
                      {"seconds", observation.seconds}};
  if (const auto& counts = observation.commitsAndAborts)
    fields.insert(fields.end(), {{"commits", counts->first}, {"aborts", counts->second}});
  return fields;
}

} // namespace txcat::report
