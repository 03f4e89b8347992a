#include "run/runner.hpp"

#include "cat/analysis.hpp"
#include "cat/simplify.hpp"
#include "run/engines.hpp"
#include "support/error.hpp"

namespace txcat::run {

const Plan& Runner::planFor(const InputSet& emptyInputs) {
  const std::lock_guard lock(mutex_);
  std::shared_ptr<const Plan>& known = plans_[emptyInputs];
  if (!known) {
    Plan plan{cat::simplify(model_, emptyInputs)};
    plan.bounds = cat::boundsOf(plan.simplified);
    plan.comparesValues =
        model_.needsCompleteExecution || cat::usedInputs(plan.simplified)[indexOf(Input::SameValue)];
    if (model_.catdep && !model_.concreteConstruct) plan.narrowed = cat::narrow(plan.simplified);
    if (plan.narrowed) plan.narrowed->model = cat::boundsOf(plan.narrowed->model);
    known = std::make_shared<const Plan>(std::move(plan));
  }
  return *known;
}

void Runner::ask(const program::Program& program, const program::Query& query, const Options& options,
                 const std::function<void(const Question&)>& answer) {
  const auto askOf = [&](const Unfolding& unfolding) {
    answer({unfolding, query, model_, planFor(unfolding.emptyInputs()), options.deadline,
            options.conditionOnly});
  };
  const auto unfoldInto = [&](int granule) {
    return unfold(program, query, model_,
                  {options.unroll, granule, options.allowsStrayExclusives || model_.allowsStrayExclusives},
                  options.deadline);
  };
  if (options.granule != 0) return askOf(unfoldInto(options.granule));
  const bool splits = allowsMixedSizes(model_.architecture);
  if (!splits || !model_.asksForMixedSizes) {
    // Where reads decide an address, only a consistent execution shows that sizes are mixed.
    try {
      const Unfolding whole = unfoldInto(0);
      if (!splits || !whole.isPlainlyMixed()) return askOf(whole);
    } catch (const MayBeMixedSize&) {
      if (!splits) throw;
    }
  }
  askOf(unfoldInto(granuleOf(program, model_.asksForMixedSizes)));
}

bool Runner::changesWithStrayExclusives(const program::Program& program, const program::Query& query,
                                        const Options& options, const Outcome& outcome) {
  Options lenient{.engine = options.engine,
                  .unroll = options.unroll,
                  .conditionOnly = true,
                  .deadline = options.deadline};
  lenient.allowsStrayExclusives = true;
  try {
    const Outcome other = run(program, query, lenient);
    return (other.positive > 0) != (outcome.positive > 0) || (other.negative > 0) != (outcome.negative > 0) ||
           other.undefinedBy != outcome.undefinedBy;
  } catch (const InputError&) {
    return true; // The store's success leads to an illegal operation.
  } catch (const LimitError&) {
    if (options.deadline.passed()) throw;
    return true;
  }
}

Outcome Runner::run(const program::Program& program, const program::Query& query, const Options& options) {
  Outcome result;
  ask(program, query, options, [&](const Question& question) {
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
    result = std::move(outcome).value();
    result.granule = question.unfolding.memory.granule();
    if (question.unfolding.failedStrayExclusive) result.strayExclusives = StrayExclusives::Fail;
  });
  if (result.strayExclusives == StrayExclusives::Fail &&
      changesWithStrayExclusives(program, query, options, result))
    result.strayExclusives = StrayExclusives::FailAndDecide;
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
  std::string text;
  ask(program, query, options, [&](const Question& question) { text = smtScript(question); });
  return text;
}

} // namespace txcat::run
