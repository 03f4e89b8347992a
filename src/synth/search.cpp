#include "synth/search.hpp"

#include <set>

namespace txcat::synth {
namespace {

bool removesDependencies(const Weakening& weakening) {
  return weakening.kind == Weakening::Kind::RemoveEdges && weakening.relation != Input::Rmw;
}

/// The interesting executions of a space that none of some weakenings leaves interesting.
class Search {
public:
  /// `scope` is what a Space takes: a job, or a skeleton.
  template <class Scope>
  Search(const PreparedGoal& goal, const Scope& scope, bool hasThreeWrites, std::vector<Weakening> weakenings,
         const Effort& effort)
      : goal_(goal), deadline_(effort.deadline), weakenings_(std::move(weakenings)),
        encoded_(weakenings_.size()), solver_(makeSolver(effort.solver)), problem_(circuit_, *solver_),
        space_(circuit_, problem_, goal.universe(), scope),
        encoder_(circuit_, problem_, goal, space_.structure(), hasThreeWrites, deadline_) {
    // Each weakening is another copy of the models. Removing events prunes the most; the others wait until an
    // execution shows that they are needed.
    for (std::size_t i = 0; i < weakenings_.size(); ++i)
      if (weakenings_[i].kind == Weakening::Kind::RemoveEvent && std::is_same_v<Scope, Job>) encode(i);
  }

  [[nodiscard]] Space& space() { return space_; }

  /// The next solution, after its check on bit matrices. The caller excludes it.
  std::optional<Sketch> next() {
    while (encoder_.solve(deadline_)) {
      Sketch sketch = sketchOf(space_.structure(), [&](Lit lit) { return problem_.value(lit); });
      const Structure structure = structureOf(sketch);
      const std::size_t refuting = firstInterestingWeakening(structure);
      if (!goal_.isInteresting(structure) || (refuting != kNone && encoded_[refuting]))
        throw std::logic_error("an execution from the solver failed its check on bit matrices: " +
                               toText(sketch));
      if (refuting == kNone) return sketch;
      encode(refuting);
    }
    return std::nullopt;
  }

private:
  void encode(std::size_t weakening) {
    encoder_.requireNoLonger(weakenings_[weakening]);
    encoded_[weakening] = true;
  }

  [[nodiscard]] std::size_t firstInterestingWeakening(const Structure& structure) const {
    Circuit constants;
    for (std::size_t i = 0; i < weakenings_.size(); ++i)
      if (const std::optional<Weakened> weaker = weaken(constants, structure, weakenings_[i]);
          weaker && goal_.isInteresting(weaker->structure))
        return i;
    return kNone;
  }

  const PreparedGoal& goal_;
  const Deadline& deadline_;
  std::vector<Weakening> weakenings_;
  std::vector<bool> encoded_;
  Circuit circuit_;
  std::unique_ptr<SatSolver> solver_;
  Problem problem_;
  Space space_;
  GoalEncoder encoder_;
};

/// Makes a weakened sketch one that a test can express; or says that it cannot be.
bool makeExpressible(Sketch& sketch) {
  const bool oneInstruction = eventKindsOf(sketch.architecture).rmwIsOneInstruction;
  for (std::size_t index = 0; index < sketch.size(); ++index) {
    SketchEvent& event = sketch.events[index];
    if (sketch.kindOf(index).writes() && sketch.rmwRead(index) == kNone) event.ctrl = 0;
    if (!oneInstruction || event.rmwWrite == kNone) continue;
    const Transacted write = sketch.events[event.rmwWrite].transacted;
    if (write != (event.transacted == Transacted::No ? Transacted::No : Transacted::Continues)) return false;
  }
  return !sketch.events.empty();
}

} // namespace

// One skeleton has many minimal sets of dependencies. The job's large problem finds only skeletons, and a
// small one, in which nearly everything is constant, finds the dependencies of each.
std::vector<Sketch> findMinimal(const PreparedGoal& goal, const Job& job, const Effort& effort) {
  const std::vector<Weakening> all = weakeningsOf(goal.universe(), job.size());
  std::vector<Weakening> ofSkeletons = all;
  const bool hasDependencies = std::erase_if(ofSkeletons, removesDependencies) > 0;
  std::set<Sketch> found;
  for (const bool threeWrites : {false, true}) {
    Search skeletons(goal, job, threeWrites, ofSkeletons, effort);
    skeletons.space().requireThreeWrites(threeWrites);
    while (const std::optional<Sketch> skeleton = skeletons.next()) {
      skeletons.space().excludeSolution(true);
      if (!hasDependencies) {
        found.insert(canonical(*skeleton));
        continue;
      }
      Search completions(goal, *skeleton, threeWrites, all, effort);
      while (const std::optional<Sketch> sketch = completions.next()) {
        found.insert(canonical(*sketch));
        completions.space().excludeSolution(false);
      }
    }
  }
  return {found.begin(), found.end()};
}

std::optional<Sketch> findAny(const PreparedGoal& goal, const Job& job, const Effort& effort) {
  std::optional<Sketch> sketch = Search(goal, job, true, {}, effort).next();
  while (sketch) {
    const std::vector<Sketch> weaker = weakerSketches(goal.universe(), *sketch);
    const auto better = std::find_if(weaker.begin(), weaker.end(), [&](const Sketch& each) {
      return goal.isInteresting(structureOf(each));
    });
    if (better == weaker.end()) return canonical(*sketch);
    sketch = *better;
  }
  return std::nullopt;
}

std::optional<Sketch> weakerSketch(const Structure& structure, const Weakening& weakening) {
  Circuit constants;
  const std::optional<Weakened> weaker = weaken(constants, structure, weakening);
  if (!weaker) return std::nullopt;
  Sketch result = sketchOf(weaker->structure);
  return makeExpressible(result) ? std::optional(result) : std::nullopt;
}

std::vector<Sketch> weakerSketches(const Universe& universe, const Sketch& sketch) {
  const Structure structure = structureOf(sketch);
  std::vector<Sketch> sketches;
  for (const Weakening& weakening : weakeningsOf(universe, sketch.size()))
    if (const std::optional<Sketch> weaker = weakerSketch(structure, weakening))
      sketches.push_back(canonical(*weaker));
  return sketches;
}

bool acceptsAnotherCoherence(const cat::Model& model, const Sketch& sketch) {
  std::vector<std::vector<std::size_t>> orders(sketch.locationCount());
  for (std::size_t write = 0; write < sketch.size(); ++write)
    if (const SketchEvent& event = sketch.events[write];
        event.rank > 0 && event.rank < sketch.writeCount(event.location))
      orders[event.location].push_back(write);
  Sketch other = sketch;
  do {
    for (const std::vector<std::size_t>& order : orders)
      for (std::size_t place = 0; place < order.size(); ++place) other.events[order[place]].rank = place + 1;
    if (other != sketch && isConsistent(model, other)) return true;
  } while (std::any_of(orders.begin(), orders.end(),
                       [](auto& order) { return std::next_permutation(order.begin(), order.end()); }));
  return false;
}

bool isConsistent(const cat::Model& model, const Sketch& sketch) {
  return cat::acceptingOrder(model, concretise(structureOf(sketch).execution)).has_value();
}

} // namespace txcat::synth
