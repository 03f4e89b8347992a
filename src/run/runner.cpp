#include "run/runner.hpp"

#include "cat/analysis.hpp"
#include "cat/simplify.hpp"
#include "run/engines.hpp"
#include "support/error.hpp"

namespace txcat::run {

const Plan& Runner::planFor(const InputSet& emptyInputs) {
  const std::lock_guard lock(mutex_);
  std::shared_ptr<const Plan>& plan = plans_[emptyInputs];
  if (!plan) {
    cat::Model simplified = cat::simplify(model_, emptyInputs);
    cat::Model bounds = cat::boundsOf(simplified);
    const bool compares = model_.concreteConstruct || cat::usedInputs(simplified)[indexOf(Input::SameValue)];
    plan = std::make_shared<const Plan>(Plan{std::move(simplified), std::move(bounds), compares});
  }
  return *plan;
}

Outcome Runner::run(const program::Program& program, const program::Query& query, const Options& options) {
  const Unfolding unfolding = unfold(program, model_, options.unroll, options.deadline);
  const Question question{
      unfolding, query, model_, planFor(unfolding.emptyInputs()), options.deadline, options.conditionOnly};
  std::optional<Outcome> outcome;
  if (options.engine != Engine::Smt)
    outcome = enumerate(question, options.engine == Engine::Auto && !model_.concreteConstruct);
  try {
    if (!outcome) outcome = solve(question);
  } catch (const LimitError&) {
    // Enumeration has no limit but time.
    if (options.engine == Engine::Smt || options.deadline.passed()) throw;
    outcome = enumerate(question, false);
  }
  Outcome result = std::move(outcome).value();
  result.unroll = options.unroll;
  if (options.conditionOnly) {
    result.counted = Counted::Nothing;
    result.states.clear();
    result.positive = std::min<std::uint64_t>(result.positive, 1);
    result.negative = std::min<std::uint64_t>(result.negative, 1);
  }
  return result;
}

std::string Runner::script(const program::Program& program, const program::Query& query,
                           const Options& options) {
  const Unfolding unfolding = unfold(program, model_, options.unroll, options.deadline);
  return smtScript({unfolding, query, model_, planFor(unfolding.emptyInputs()), options.deadline});
}

} // namespace txcat::run
