#include "explore/final_state.hpp"

#include "explore/interpreters.hpp"

namespace txcat::explore {

FinalState::FinalState(const program::Program& program, const program::Query& query, Exploration& exploration)
    : query_(query), graph_(exploration.graph) {
  for (const program::Location& location : program.locations)
    locations_.push_back(exploration.steps.locationAt(location.address, kWholeLocation));
}

const std::vector<Word>& FinalState::observables() {
  values_.clear();
  for (const program::Observable& observable : query_.observables) {
    const auto index = static_cast<std::size_t>(observable.index);
    values_.push_back(observable.thread < 0 ? graph_.finalValue(*locations_[index])
                                            : graph_.thread(observable.thread).current->state.words[index]);
  }
  return values_;
}

bool FinalState::isSought() {
  (void)observables();
  for (std::size_t i = 0; i < values_.size(); ++i) values_[i] = query_.observables[i].type.cast(values_[i]);
  return query_.filter.evaluate(values_) != 0 &&
         (query_.condition.evaluate(values_) != 0) == (query_.quantifier != program::Quantifier::Forall);
}

} // namespace txcat::explore
