#include "engine/outcome.hpp"

#include "support/error.hpp"

namespace txcat::engine {

std::string_view observationOf(const Outcome& outcome) {
  return outcome.positive == 0 ? "Never" : outcome.negative == 0 ? "Always" : "Sometimes";
}

bool conditionHolds(const Outcome& outcome, program::Quantifier quantifier) {
  if (quantifier == program::Quantifier::Forall) return outcome.negative == 0;
  return (outcome.positive > 0) == (quantifier == program::Quantifier::Exists);
}

program::Word narrow(const program::Observable& observable, program::Word whole,
                     std::set<std::string>& narrowed) {
  // 32 bits is what a test gets if it gives no type.
  if (observable.type.bits == 32 && (whole < INT32_MIN || whole > UINT32_MAX))
    narrowed.insert(observable.name);
  return observable.type.cast(whole);
}

State stateOf(const program::Query& query, const std::vector<program::Word>& observables) {
  State state;
  state.reserve(query.shown.size());
  for (const int index : query.shown) state.push_back(observables[static_cast<std::size_t>(index)]);
  return state;
}

program::Expr isState(const program::Query& query, const State& state) {
  program::Expr condition = 1;
  for (std::size_t i = 0; i < state.size(); ++i)
    condition = condition & equal(program::Expr::variable(query.shown[i]), state[i]);
  return condition;
}

Outcome outcomeOfMachine(const program::Query& query, const std::vector<std::vector<program::Word>>& finals,
                         bool loopCut) {
  Outcome outcome{.engine = EngineKind::Machine, .counted = Counted::States, .loopCut = loopCut};
  Tally tally(query, outcome);
  for (const std::vector<program::Word>& values : finals) tally.add(values);
  if (finals.empty())
    outcome.vacuous = {loopCut ? Vacuity::Cause::LoopBound : Vacuity::Cause::Program};
  else if (outcome.states.empty())
    outcome.vacuous = {Vacuity::Cause::Filter};
  return outcome;
}

bool Tally::add(const std::vector<program::Word>& observables) {
  if (query_.filter.evaluate(observables) == 0) return false;
  state_.clear();
  for (const int index : query_.shown) state_.push_back(observables[static_cast<std::size_t>(index)]);
  const auto [entry, isNew] = outcome_.states.try_emplace(state_);
  if (isNew) entry->second = query_.condition.evaluate(observables) != 0;
  if (isNew || outcome_.counted == Counted::Executions)
    ++(entry->second ? outcome_.positive : outcome_.negative);
  return true;
}

void Tally::raise(const cat::Axiom& axiom) {
  if (axiom.role == cat::Role::Assertion)
    throw InputError(axiom.position, "this assertion fails on a consistent execution");
  (axiom.role == cat::Role::Flag ? outcome_.flags : outcome_.undefinedBy).insert(axiom.name);
}

} // namespace txcat::engine
