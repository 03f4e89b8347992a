#include "synth/search.hpp"

#include <set>

namespace txcat::synth {
namespace {

/// A job's interesting executions, as a SAT problem.
struct Search {
  Search(const PreparedGoal& prepared, const Job& job, const Effort& effort)
      : goal(prepared), deadline(effort.deadline), solver(makeSolver(effort.solver)),
        problem(circuit, *solver), space(circuit, problem, prepared.universe(), job),
        encoder(circuit, problem, prepared, space.structure()) {}

  /// The next solution, after its check on bit matrices.
  std::optional<Sketch> next() {
    if (!problem.solve({}, deadline)) return std::nullopt;
    Sketch sketch = sketchOf(space.structure(), [&](Lit lit) { return problem.value(lit); });
    if (!goal.isInteresting(structureOf(sketch)))
      throw std::logic_error("the solver's execution failed its check: " + toText(sketch));
    return sketch;
  }

  const PreparedGoal& goal;
  const Deadline& deadline;
  Circuit circuit;
  std::unique_ptr<SatSolver> solver;
  Problem problem;
  Space space;
  GoalEncoder encoder;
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

std::vector<Sketch> findMinimal(const PreparedGoal& goal, const Job& job, const Effort& effort,
                                std::size_t limit) {
  Search search(goal, job, effort);
  const std::vector<Weakening> weakenings = weakeningsOf(goal.universe(), job.size());
  std::vector<bool> encoded(weakenings.size());
  const int mode = getenv("MODE") ? atoi(getenv("MODE")) : 0;
  for (std::size_t i = 0; i < weakenings.size(); ++i)
    if (mode == 0 || (mode == 1 && i < job.size())) {
      search.encoder.requireNoLonger(weakenings[i]);
      encoded[i] = true;
    }
  std::set<Sketch> found;
  Circuit constants;
  while (found.size() < limit) {
    const std::optional<Sketch> sketch = search.next();
    if (!sketch) break;
    const Structure structure = structureOf(*sketch);
    std::size_t refuting = 0;
    for (; refuting < weakenings.size(); ++refuting) {
      const std::optional<Weakened> weaker = weaken(constants, structure, weakenings[refuting]);
      if (weaker && goal.isInteresting(weaker->structure)) break;
    }
    if (refuting == weakenings.size()) {
      found.insert(canonical(*sketch));
      search.space.excludeSolution();
    } else {
      if (encoded[refuting])
        throw std::logic_error("the solver's execution is not minimal: " + toText(*sketch));
      search.encoder.requireNoLonger(weakenings[refuting]);
      encoded[refuting] = true;
    }
  }
  return {found.begin(), found.end()};
}

std::optional<Sketch> findAny(const PreparedGoal& goal, const Job& job, const Effort& effort) {
  std::optional<Sketch> sketch = Search(goal, job, effort).next();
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

std::vector<Sketch> weakerSketches(const Universe& universe, const Sketch& sketch) {
  const Structure structure = structureOf(sketch);
  Circuit constants;
  std::vector<Sketch> sketches;
  for (const Weakening& weakening : weakeningsOf(universe, sketch.size()))
    if (const std::optional<Weakened> weaker = weaken(constants, structure, weakening))
      if (Sketch result = sketchOf(weaker->structure); makeExpressible(result))
        sketches.push_back(canonical(result));
  return sketches;
}

bool isConsistent(const cat::Model& model, const Sketch& sketch) {
  Execution execution;
  concretise(structureOf(sketch), execution);
  return cat::Checker(model, execution).accepts();
}

} // namespace txcat::synth
