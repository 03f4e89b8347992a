#include "report/observation.hpp"

#include "report/herd_log.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace txcat::report {
namespace {

/// The observed states that the outcome lacks.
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

} // namespace

Judgement judge(const store::Observation& observation, const litmus::Test& test, const std::string& model,
                const engine::Outcome& outcome) {
  const std::string& path = test.program.source->name;
  const bool isDefined = outcome.undefinedBy.empty();
  const std::vector<std::string> outside =
      isDefined ? statesOutside(observation, test, outcome) : std::vector<std::string>();
  if (!outside.empty() && outcome.fromThinAir.unlisted) throw LimitError(engine::kTooManyStatesToCompare);

  Judgement judgement;
  std::vector<std::string>& messages = judgement.messages;
  if (!isDefined)
    messages.push_back(
        fmt::format("{}: warning: {} leaves this test undefined, so it allows any state", path, model));
  if (!outside.empty() && outcome.strayExclusives != engine::StrayExclusives::NoneLeftOut)
    messages.push_back(fmt::format("{}: warning: {}", path, engine::kStrayExclusiveCaveat));
  for (const std::string& state : outside) {
    if (outcome.loopCut)
      messages.push_back(
          fmt::format("{}: no answer: the machine showed {}, which {} does not allow within --unroll {}",
                      path, state, model, outcome.unroll));
    else
      messages.push_back(fmt::format("{}: the machine showed a state that {} forbids, {}: {}", path, model,
                                     counted(observation.states.at(state), "time"), state));
  }
  if (!outside.empty()) judgement.status = outcome.loopCut ? Status::Unknown : Status::Refuted;

  Json::Fields fields = observationFields(observation);
  fields.insert(fields.begin(), {{"test", test.name},
                                 {"file", path},
                                 {"model", model},
                                 {"outside_model", Json::array(outside)},
                                 {"loop_cut", outcome.loopCut}});
  judgement.record = {.text = observation.text + '\n', .fields = fields};

  const bool refutes = test.query.quantifier == program::Quantifier::Forall;
  if ((refutes ? observation.negative : observation.positive) > 0) {
    judgement.sighting = Sighting::Seen;
  } else if (observation.commitsAndAborts && observation.commitsAndAborts->first == 0) {
    // Every transaction failed, so the outcome never had its chance.
    messages.push_back(path + ": warning: no transaction committed, so this test counts as skipped");
  } else {
    judgement.sighting = Sighting::NotSeen;
  }
  return judgement;
}

Record skippedRecord(const std::string& test, const std::string& path, const std::string& why) {
  return {.text = fmt::format("Skipped {} {}\n\n", test, why),
          .fields = {{"test", test}, {"file", path}, {"skipped", why}}};
}

} // namespace txcat::report
