// Sets up a search for errors on each worker, and adds up what they find.
#include "explore/error_judge.hpp"
#include "explore/interpreters.hpp"
#include "support/parallel.hpp"

namespace txcat::explore {
namespace {

/// A litmus test, if the program is one.
struct Test {
  const program::Program* program = nullptr;
  const program::Query* query = nullptr;
};

class Check {
public:
  Check(const Plan& plan, const Options& options, Test test) : plan_(plan), options_(options), test_(test) {}

  Verdict run(const std::function<std::unique_ptr<Interpreter>()>& newInterpreter) {
    const unsigned workers = workerCount(options_.jobs);
    runInOrder(workers, workers, [&](std::size_t) {
      try {
        work(newInterpreter());
      } catch (...) {
        pool_.fail(std::current_exception());
      }
      return Delivery();
    });
    total_.lateAxioms = plan_.lateAxioms;
    if (total_.error) return std::move(total_);
    try {
      pool_.rethrow();
    } catch (const LimitError& limit) {
      total_.stoppedBy = limit.what();
    }
    return std::move(total_);
  }

private:
  void work(std::unique_ptr<Interpreter> interpreter) {
    const DeadlineScope scope(options_.deadline);
    Exploration exploration(plan_, std::move(interpreter));
    std::optional<FinalState> finalState;
    if (test_.program != nullptr) finalState.emplace(*test_.program, *test_.query, exploration);
    ErrorJudge judge(exploration, options_, finalState ? &*finalState : nullptr);
    Search search(exploration, judge, pool_);
    try {
      for (std::optional<Route> task = pool_.take(false); task; task = pool_.take(true)) {
        if (search.run(std::move(*task))) continue;
        const std::lock_guard lock(mutex_);
        if (pool_.endAt(search.routeOfEnd())) total_.error = judge.verdict().error;
      }
    } catch (const LimitError&) {
      pool_.fail(std::current_exception());
    }
    add(judge.verdict());
  }

  void add(const Verdict& part) {
    const std::lock_guard lock(mutex_);
    total_.executions += part.executions;
    total_.blocked += part.blocked;
    total_.cuts.insert(part.cuts.begin(), part.cuts.end());
    total_.waitedOnChoice = total_.waitedOnChoice || part.waitedOnChoice;
    total_.usedSymmetry = total_.usedSymmetry || part.usedSymmetry;
    total_.droppedIdleUpdates = total_.droppedIdleUpdates || part.droppedIdleUpdates;
  }

  const Plan& plan_;
  const Options& options_;
  Test test_;
  WorkPool pool_;
  std::mutex mutex_;
  Verdict total_;
};

} // namespace

Verdict check(const program::Module& module, const cat::Model& model, const Options& options) {
  const Plan plan = planFor(model, vocabularyOf(module));
  const auto attempt = [&](bool symmetry) {
    ThreadNumbers numbers;
    return Check(plan, options, {}).run([&] {
      return interpreterOf(module,
                           {options.unroll, plan.toleratesRemoval,
                            plan.happensBeforeNode != cat::kNoNode && options.reportsRaces},
                           symmetry, numbers);
    });
  };
  try {
    return attempt(options.symmetry);
  } catch (const SymmetryBroken&) {
    return attempt(false);
  }
}

Verdict check(const program::Program& program, const program::Query& query, const cat::Model& model,
              const Options& options) {
  const Plan plan = planFor(model, vocabularyOf(program));
  return Check(plan, options, {&program, &query}).run([&] {
    return interpreterOf(program, query, {options.unroll, plan.toleratesRemoval});
  });
}

} // namespace txcat::explore
