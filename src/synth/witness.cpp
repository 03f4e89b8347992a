// Finds one test that meets a goal. The solver proposes an execution, and `run` judges its test. One that
// fails is excluded, and the solver is asked again. One that passes is weakened for as long as it still does.
// The solver is then asked for a plainer one, so that the choice among witnesses owes little to chance.
//
// If the test has a race, the guard teaches the solver why, and nothing is lost: that program is undefined.
// Any other failure is counted as set aside, since some other test might yet show that execution.
#include "synth/witness.hpp"

#include "search/race_guard.hpp"
#include "synth/suite.hpp"

namespace txcat::synth {
namespace {

/// Where the models differ in many executions that no test shows, a job gives up after this many.
constexpr std::size_t kMostSetAside = 100;

class Judge {
public:
  Judge(const PreparedGoal& goal, const Replayer& replayer, const Deadline& deadline)
      : goal_(goal), replayer_(replayer), deadline_(deadline) {}

  [[nodiscard]] std::optional<Witness> confirm(const AbstractExecution& execution) const {
    if (replayer_.separates(execution, deadline_)) return Witness{execution, execution};
    const AbstractExecution observed = observable(goal_.goal(), Suite::Forbid, execution);
    if (observed == execution || !replayer_.separates(observed, deadline_)) return std::nullopt;
    return Witness{execution, observed};
  }

  /// The weakest confirmed execution on a path of weakenings, which may pass through some that are not.
  [[nodiscard]] std::optional<Witness> confirmWeakest(AbstractExecution execution) const {
    std::optional<Witness> best = confirm(execution);
    for (bool weakened = true; weakened;) {
      weakened = false;
      for (const AbstractExecution& weaker : search::weakerExecutions(goal_.universe(), execution)) {
        if (!goal_.isInteresting(search::structureOf(weaker))) continue;
        std::optional<Witness> confirmed = confirm(weaker);
        if (best && !confirmed) continue;
        best = std::move(confirmed);
        execution = weaker;
        weakened = true;
        break;
      }
    }
    return best;
  }

private:
  const PreparedGoal& goal_;
  const Replayer& replayer_;
  const Deadline& deadline_;
};

/// What makes a test harder to read: each write, and each transaction.
std::vector<Lit> complicationsOf(Circuit& circuit, const search::Structure& structure) {
  std::vector<Lit> all;
  for (std::size_t event = 0; event < structure.size(); ++event) {
    const Lit continues = event > 0 ? structure.at(Input::Stxn, event - 1, event) : kFalse;
    all.push_back(structure.has(kWrite, event));
    all.push_back(circuit.both(structure.at(Input::Stxn, event, event), !continues));
  }
  return all;
}

WitnessSearch searchCase(const PreparedGoal& goal, const Replayer& replayer, const search::Job& job,
                         const search::Effort& effort) {
  Circuit circuit;
  const auto solver = makeSolver(effort.solver);
  Problem problem(circuit, *solver);
  search::Space space(circuit, problem, goal.universe(), job);
  GoalEncoder encoder(circuit, problem, goal, space.structure(), true, effort.deadline);
  std::optional<search::RaceGuard> guard;
  if (const cat::Model* model = goal.modelThatMustDefine())
    guard.emplace(circuit, problem, *model, space.structure(), effort.deadline);
  const Judge judge(goal, replayer, effort.deadline);

  const std::vector<Lit> complications = complicationsOf(circuit, space.structure());
  WitnessSearch result;
  while (result.setAside < kMostSetAside && encoder.solve(effort.deadline)) {
    const AbstractExecution execution =
        search::abstractExecutionOf(space.structure(), [&](Lit lit) { return problem.value(lit); });
    if (!goal.isInteresting(search::structureOf(execution)))
      throw std::logic_error("an execution from the solver failed its check on bit matrices: " +
                             toText(execution));
    if (guard && !guard->admits(execution)) continue;
    if (std::optional<Witness> witness = judge.confirmWeakest(canonical(execution))) {
      result.witness = std::move(witness);
      const auto count = std::ranges::count_if(complications, [&](Lit lit) { return problem.value(lit); });
      if (count == 0) break;
      problem.require(circuit.atMost(complications, static_cast<std::size_t>(count - 1)));
      continue;
    }
    ++result.setAside;
    // Trying every choice of dependencies for one skeleton would use up the allowance.
    space.excludeSolution(result.setAside % 4 == 0);
  }
  return result;
}

WitnessSearch searchJob(const PreparedGoal& goal, const Replayer& replayer, const search::Job& job,
                        const search::Effort& effort) {
  WitnessSearch all;
  for (const search::Job& part : search::casesOf(job, goal.universe())) {
    const WitnessSearch found = searchCase(goal, replayer, part, effort);
    all = {found.witness, all.setAside + found.setAside};
    if (all.witness) break;
  }
  return all;
}

} // namespace

WitnessSearch findWitness(const PreparedGoal& goal, const Replayer& replayer,
                          const std::vector<search::Job>& jobs, const search::Effort& effort) {
  WitnessSearch all;
  std::vector<search::Task> tasks;
  tasks.reserve(jobs.size());
  for (const search::Job& job : jobs)
    tasks.push_back({job.name(), job.weight(), [&, job](const search::Effort& share) -> search::Report {
                       return [&, found = searchJob(goal, replayer, job, share)] {
                         all.witness = found.witness;
                         all.setAside += found.setAside;
                         return !all.witness;
                       };
                     }});
  search::runTasks(tasks, {}, effort);
  return all;
}

} // namespace txcat::synth
