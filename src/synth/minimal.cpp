// Finds every minimal interesting execution of a job: one that is interesting, while none of its one-step
// weakenings is (Chong, Sorensen and Wickerson, PLDI 2018, section 4.2). The solver is asked for a solution,
// that solution is excluded, and so on until there is none.
//
// Each weakening costs another copy of the models, so most are encoded lazily. A solution is checked on bit
// matrices, and if some weakening of it is still interesting, that weakening's constraint is added and the
// solver is asked again. Such a constraint holds of every minimal execution, so none is lost; and none is
// reported until all its weakenings have been checked.
#include "synth/minimal.hpp"

#include <set>

namespace txcat::synth {
namespace {

bool removesDependencies(const search::Weakening& weakening) {
  return weakening.kind == search::Weakening::Kind::RemoveEdges && weakening.relation != Input::Rmw;
}

/// The interesting executions of a space that none of some weakenings leaves interesting.
class Search {
public:
  /// `scope` is what a Space takes: a job, or a skeleton.
  template <class Scope>
  Search(const PreparedGoal& goal, const Scope& scope, bool hasThreeWrites,
         std::vector<search::Weakening> weakenings, const search::Effort& effort)
      : goal_(goal), deadline_(effort.deadline), weakenings_(std::move(weakenings)),
        encoded_(weakenings_.size()), solver_(makeSolver(effort.solver)), problem_(circuit_, *solver_),
        space_(circuit_, problem_, goal.universe(), scope),
        encoder_(circuit_, problem_, goal, space_.structure(), hasThreeWrites, deadline_) {
    // Removing an event prunes the most, and a skeleton leaves only dependencies to remove. The others wait
    // until an execution shows that they are needed.
    for (std::size_t i = 0; i < weakenings_.size(); ++i)
      if (std::is_same_v<Scope, search::Job> ? weakenings_[i].kind == search::Weakening::Kind::RemoveEvent
                                             : removesDependencies(weakenings_[i]))
        encode(i);
    encoder_.requireOneComponent();
  }

  [[nodiscard]] search::Space& space() { return space_; }

  /// The next solution, which the caller excludes. A check on bit matrices always covers what is not encoded
  /// yet. With `checksSolver` it covers the rest too.
  std::optional<AbstractExecution> next(bool checksSolver) {
    while (encoder_.solve(deadline_)) {
      AbstractExecution execution =
          search::abstractExecutionOf(space_.structure(), [&](Lit lit) { return problem_.value(lit); });
      const search::Structure structure = search::structureOf(execution);
      if (const std::size_t refuting = firstInterestingWeakening(structure, false); refuting != kNone) {
        encode(refuting);
        continue;
      }
      if (checksSolver &&
          (!goal_.isInteresting(structure) || firstInterestingWeakening(structure, true) != kNone))
        throw std::logic_error("an execution from the solver failed its check on bit matrices: " +
                               toText(execution));
      return execution;
    }
    return std::nullopt;
  }

private:
  void encode(std::size_t weakening) {
    encoder_.requireNoLonger(weakenings_[weakening]);
    encoded_[weakening] = true;
  }

  [[nodiscard]] std::size_t firstInterestingWeakening(const search::Structure& structure,
                                                      bool amongEncoded) const {
    Circuit constants;
    for (std::size_t i = 0; i < weakenings_.size(); ++i) {
      if (encoded_[i] != amongEncoded) continue;
      const std::optional<search::Weakened> weaker = search::weaken(constants, structure, weakenings_[i]);
      if (weaker && goal_.isInteresting(weaker->structure)) return i;
    }
    return kNone;
  }

  const PreparedGoal& goal_;
  const Deadline& deadline_;
  std::vector<search::Weakening> weakenings_;
  std::vector<bool> encoded_;
  Circuit circuit_;
  std::unique_ptr<SatSolver> solver_;
  Problem problem_;
  search::Space space_;
  GoalEncoder encoder_;
};

} // namespace

// One skeleton has many minimal sets of dependencies. The job's large problem finds only skeletons, and a
// small one, in which nearly everything is constant, finds the dependencies of each.
std::vector<AbstractExecution> findMinimal(const PreparedGoal& goal, const search::Job& job,
                                           const search::Effort& effort) {
  const std::vector<search::Weakening> all = search::weakeningsOf(goal.universe(), job.size());
  std::vector<search::Weakening> ofSkeletons = all;
  const bool hasDependencies = std::erase_if(ofSkeletons, removesDependencies) > 0;
  std::set<AbstractExecution> found;
  for (const search::Job& part : search::casesOf(job, goal.universe()))
    for (const bool threeWrites : {false, true}) {
      Search skeletons(goal, part, threeWrites, ofSkeletons, effort);
      skeletons.space().requireThreeWrites(threeWrites);
      while (const std::optional<AbstractExecution> skeleton = skeletons.next(!hasDependencies)) {
        skeletons.space().excludeSolution(true);
        if (!hasDependencies) {
          found.insert(canonical(*skeleton));
          continue;
        }
        Search completions(goal, *skeleton, threeWrites, all, effort);
        while (const std::optional<AbstractExecution> execution = completions.next(true)) {
          found.insert(canonical(*execution));
          completions.space().excludeSolution(false);
        }
      }
    }
  return {found.begin(), found.end()};
}

} // namespace txcat::synth
