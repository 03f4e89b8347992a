#include "report/run_json.hpp"

#include "report/herd_log.hpp"

namespace txcat::report {
namespace {

Json stateJson(const litmus::Test& test, const run::State& state, bool satisfies) {
  Json::Fields values;
  for (std::size_t i = 0; i < state.size(); ++i) {
    const program::Observable& observable = test.query.shownAt(i);
    const std::string& name = observable.name;
    values.emplace_back(name.starts_with('[') ? name.substr(1, name.size() - 2) : name,
                        test.program.format(state[i], observable.type));
  }
  return Json::object({{"values", Json::object(values)}, {"satisfies", satisfies}});
}

} // namespace

Json::Fields outcomeFields(const litmus::Test& test, const std::string& model, const run::Outcome& outcome) {
  using run::Counted;
  Json::Fields fields{
      {"test", test.name},
      {"file", test.program.source->name},
      {"arch", nameOf(test.architecture)},
      {"model", model},
      {"engine", outcome.engine == run::Engine::Smt       ? "smt"
                 : outcome.engine == run::Engine::Machine ? "machine"
                                                          : "enum"},
      {"condition", test.conditionText},
      {"verdict", verdictOf(test, outcome)},
      {"observation", run::observationOf(outcome)},
      {"counted", outcome.counted == Counted::Executions ? "executions"
                  : outcome.counted == Counted::States   ? "states"
                                                         : "nothing"},
      {"positive", outcome.positive},
      {"negative", outcome.negative},
      {"flags", Json::array(outcome.flags)},
      {"undefined_by", Json::array(outcome.undefinedBy)},
      {"unroll", outcome.unroll},
      {"assumes_stray_exclusives_fail", outcome.strayExclusives == run::StrayExclusives::FailAndDecide},
      {"left_to_right", outcome.leftToRight},
      {"loop_cut", outcome.loopCut},
      {"thin_air", outcome.thinAir},
      {"mixed_size", outcome.granule != 0}};
  std::vector<Json> states;
  states.reserve(outcome.states.size());
  for (const auto& [state, satisfies] : outcome.states) states.push_back(stateJson(test, state, satisfies));
  if (outcome.counted != Counted::Nothing) fields.emplace_back("states", Json::array(states));
  return fields;
}

} // namespace txcat::report
