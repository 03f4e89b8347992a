#include "report/observation.hpp"

#include "report/herd_log.hpp"
#include "support/error.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace txcat::report {

std::vector<std::string> statesOutside(const store::Observation& observation, const litmus::Test& test,
                                       const engine::Outcome& outcome) {
  const auto namesIn = [](const std::set<std::string>& state) {
    std::set<std::string> names;
    for (const std::string& item : state) names.insert(item.substr(0, item.find('=')));
    return names;
  };
  const auto allowed = store::readLog(makeSource("", herdLog(test, outcome))).begin()->second.states.value();
  std::vector<std::string> outside;
  for (const auto& entry : observation.states) {
    const std::set<std::string> state = store::parseState(entry.first);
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

Json::Fields observationFields(const store::Observation& observation) {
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
