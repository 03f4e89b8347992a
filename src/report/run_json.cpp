#include "report/run_json.hpp"

#include "engine/engine.hpp"
#include "report/caveats.hpp"
#include "report/herd_log.hpp"

namespace txcat::report {
namespace {

Json stateJson(const litmus::Test& test, const engine::State& state, bool satisfies, bool thinAir) {
  Json::Fields values;
  for (std::size_t i = 0; i < state.size(); ++i) {
    const program::Observable& observable = test.query.shownAt(i);
    const std::string& name = observable.name;
    values.emplace_back(name.starts_with('[') ? name.substr(1, name.size() - 2) : name,
                        test.program.format(state[i], observable.type));
  }
  Json::Fields fields{{"values", Json::object(values)}, {"satisfies", satisfies}};
  if (thinAir) fields.emplace_back("thin_air", true);
  return Json::object(fields);
}

void addCaveatFields(Json::Fields& fields, const engine::Outcome& outcome) {
  const engine::ThinAir& thinAir = outcome.fromThinAir;
  if (outcome.thinAir || thinAir.faults)
    fields.insert(fields.end(), {{"thin_air_only_positive", thinAir.onlyPositive},
                                 {"thin_air_only_negative", thinAir.onlyNegative},
                                 {"thin_air_unlisted_states", thinAir.unlisted},
                                 {"thin_air_faults", thinAir.faults}});
  fields.emplace_back("vacuous", outcome.vacuous.has_value());
  if (outcome.vacuous)
    fields.insert(fields.end(), {{"vacuous_cause", causeName(*outcome.vacuous)},
                                 {"vacuous_axioms", Json::array(axiomNames(*outcome.vacuous))}});
}

} // namespace

Json::Fields outcomeFields(const litmus::Test& test, const std::string& model,
                           const engine::Outcome& outcome) {
  using engine::Counted;
  Json::Fields fields{
      {"test", test.name},
      {"file", test.program.source->name},
      {"arch", nameOf(test.architecture)},
      {"model", model},
      {"engine",
       outcome.engine == engine::EngineKind::Machine ? "machine" : engine::engineOf(outcome.engine).name},
      {"condition", test.conditionText},
      {"verdict", verdictOf(test, outcome)},
      {"observation", engine::observationOf(outcome)},
      {"counted", outcome.counted == Counted::Executions ? "executions"
                  : outcome.counted == Counted::States   ? "states"
                                                         : "nothing"},
      {"positive", outcome.positive},
      {"negative", outcome.negative},
      {"flags", Json::array(outcome.flags)},
      {"undefined_by", Json::array(outcome.undefinedBy)},
      {"unroll", outcome.unroll},
      {"assumes_stray_exclusives_fail", outcome.strayExclusives == engine::StrayExclusives::FailAndDecide},
      {"left_to_right", outcome.leftToRight},
      {"loop_cut", outcome.loopCut},
      {"thin_air", outcome.thinAir},
      {"mixed_size", outcome.granule != 0}};
  addCaveatFields(fields, outcome);
  if (!outcome.narrowed.empty()) fields.emplace_back("cut_to_32_bits", Json::array(outcome.narrowed));
  if (outcome.leftOutWildLoads) fields.emplace_back("wild_loads_left_out", true);
  std::vector<Json> states;
  states.reserve(outcome.states.size());
  for (const auto& [state, satisfies] : outcome.states)
    states.push_back(stateJson(test, state, satisfies, outcome.fromThinAir.states.contains(state)));
  if (outcome.counted != Counted::Nothing) fields.emplace_back("states", Json::array(states));
  return fields;
}

} // namespace txcat::report
