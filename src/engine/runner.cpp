// Runs a program under a model, in three steps: unfold each thread into its control paths, cut the model down
// to the inputs that those use, and put that question to an engine.
//
// Locations are first taken whole, which is cheaper. If their accesses turn out to differ in size, the
// program is unfolded again on smaller cells. If a store-exclusive was taken to fail because it strays from
// its load, the program is run again with that allowed, to tell whether the verdict rests on the assumption.
#include "engine/runner.hpp"

#include "cat/analysis.hpp"
#include "cat/simplify.hpp"
#include "engine/engine.hpp"
#include "engine/exploration.hpp"
#include "engine/smt.hpp"
#include "engine/vacuity.hpp"
#include "support/error.hpp"

namespace txcat::engine {

Plan planOf(const cat::Model& model, const InputSet& emptyInputs) {
  Plan plan{cat::simplify(model, emptyInputs)};
  plan.bounds = cat::boundsOf(plan.simplified);
  plan.comparesValues =
      model.needsCompleteExecution || cat::usedInputs(plan.simplified)[indexOf(Input::SameValue)];
  if (model.catdep && !model.concreteConstruct) plan.narrowed = cat::narrow(plan.simplified);
  if (plan.narrowed) plan.narrowed->model = cat::boundsOf(plan.narrowed->model);
  return plan;
}

const Plan& Runner::planFor(const InputSet& emptyInputs) {
  const std::lock_guard lock(mutex_);
  std::shared_ptr<const Plan>& known = plans_[emptyInputs];
  if (!known) known = std::make_shared<const Plan>(planOf(model_, emptyInputs));
  return *known;
}

void Runner::ask(const program::Program& program, const program::Query& query, const Options& options,
                 const std::function<void(const Question&)>& answer) {
  const DeadlineScope scope(options.deadline);
  const auto askOf = [&](const Unfolding& unfolding) {
    answer({unfolding, query, model_, planFor(unfolding.emptyInputs()), options.deadline,
            options.conditionOnly ? Goal::Condition : Goal::States, options.deduceAbove, options.headStart,
            options.unroll});
  };
  const auto unfoldInto = [&](int granule) {
    return unfold(program, query, model_,
                  {options.unroll, granule, options.allowsStrayExclusives || model_.allowsStrayExclusives,
                   options.leavesOutWildLoads},
                  options.deadline);
  };
  if (options.granule != 0) return askOf(unfoldInto(options.granule));
  const bool splits = model_.architecture->allowsMixedSizes;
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

Outcome Runner::runUnfolded(const program::Program& program, const program::Query& query,
                            const Options& options) {
  Outcome result;
  const auto answer = [&](const Question& question) {
    result = engineOf(options.engine).answer(question);
    if (result.positive + result.negative == 0)
      result.vacuous = options.explainsVacuity ? explainVacuity(question, result.loopCut) : Vacuity();
    result.granule = question.unfolding.memory.granule();
    if (question.unfolding.failedStrayExclusive) result.strayExclusives = StrayExclusives::Fail;
  };
  try {
    ask(program, query, options, answer);
  } catch (const MayBeMixedSize&) {
    // Every bad address is reported so. If this one was not a wild load's, it is reported again.
    if (!model_.architecture->leavesOutWildLoads) throw;
    Options without = options;
    without.leavesOutWildLoads = true;
    ask(program, query, without, answer);
    result.leftOutWildLoads = true;
  }
  if (result.strayExclusives == StrayExclusives::Fail &&
      changesWithStrayExclusives(program, query, options, result))
    result.strayExclusives = StrayExclusives::FailAndDecide;
  return result;
}

// Exploration needs no unfolding, which may be too large to make. Only the cause of a vacuous outcome does.
Outcome Runner::runOnSomeEngine(const program::Program& program, const program::Query& query,
                                const Options& options) {
  if (options.engine != EngineKind::Explore) return runUnfolded(program, query, options);
  try {
    Outcome result = explored(program, query, model_, options.unroll, options.deadline).value();
    return result.positive + result.negative > 0 ? result : runUnfolded(program, query, options);
  } catch (const explore::Unsupported& unsupported) {
    Options automatic = options;
    automatic.engine = EngineKind::Auto;
    Outcome result = runUnfolded(program, query, automatic);
    result.whyNotExplored = unsupported.what();
    return result;
  }
}

Outcome Runner::run(const program::Program& program, const program::Query& query, const Options& options) {
  Outcome result = runOnSomeEngine(program, query, options);
  result.unroll = options.unroll;
  if (options.conditionOnly) {
    result.counted = Counted::Nothing;
    result.states.clear();
    result.positive = std::min<std::uint64_t>(result.positive, 1);
    result.negative = std::min<std::uint64_t>(result.negative, 1);
  }
  return result;
}

bool Runner::reaches(const program::Program& program, const program::Query& query, const Options& options,
                     const Outcome& outcome, const State& state) {
  if (outcome.states.contains(state)) return true;
  if (!outcome.fromThinAir.unlisted) return false;
  program::Query narrower = query;
  narrower.condition = isState(query, state);
  Options verdictOnly = options;
  verdictOnly.conditionOnly = true;
  return run(program, narrower, verdictOnly).positive > 0;
}

std::string Runner::script(const program::Program& program, const program::Query& query,
                           const Options& options) {
  std::string text;
  ask(program, query, options, [&](const Question& question) { text = smtScript(question); });
  return text;
}

} // namespace txcat::engine
