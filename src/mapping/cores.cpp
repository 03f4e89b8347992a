// Suppose that an execution fails a source axiom, and the target allows its image. If both models judge
// components apart (search/components.cpp), then the same is true of one of its components alone, which is
// its core. So an axiom that has no core of fewer than n events is confined at n: only executions that are
// one component need be searched for it.
//
// A core need not be a counterexample, since its test may have a race that further events would remove. So
// the cores are searched for on their own, races or not, and an axiom that has one is no longer confined.
// That needs nothing from a journal or another shard, and costs about a tenth of the search of the next size.
#include "mapping/cores.hpp"

#include "search/components.hpp"

namespace txcat::mapping {
namespace {

/// Those of `axioms` that have no core in the job.
AxiomSet withoutCores(const Claim& claim, const search::Universe& universe, const search::Job& job,
                      AxiomSet axioms, const search::Effort& effort) {
  Circuit circuit;
  const auto solver = makeSolver(effort.solver);
  Problem problem(circuit, *solver);
  cat::Acceptance acceptance(circuit, problem);
  const search::Space space(circuit, problem, universe, job);
  if (!claim.requireRefuted(circuit, problem, acceptance, space.structure(), {}, effort.deadline))
    return axioms;
  problem.require(search::isOneComponent(circuit, space.structure()));
  const std::vector<Lit> failures = claim.failuresOf(circuit, problem, space.structure(), effort.deadline);
  while (true) {
    std::vector<Lit> wanted;
    for (const std::size_t axiom : axioms) wanted.push_back(failures[axiom]);
    problem.requireAny(wanted);
    if (!acceptance.solve({}, effort.deadline)) return axioms;
    std::erase_if(axioms, [&](std::size_t axiom) { return problem.value(failures[axiom]); });
  }
}

} // namespace

Cores::Cores(const Claim& claim, const search::Universe& universe)
    : claim_(claim), universe_(universe), confined_(claim.confinableAxioms()) {}

const AxiomSet& Cores::confinedAxioms(std::size_t events, const search::Effort& effort) {
  for (; eventsDone_ + 1 < events && !confined_.empty(); ++eventsDone_) {
    const AxiomSet before = confined_;
    std::vector<search::Task> tasks;
    for (const search::Job& job : jobsFor(claim_.mapping(), eventsDone_ + 1, universe_.bounds))
      for (const search::Job& part : search::casesOf(job, universe_))
        tasks.push_back({.perform = [&, part](const search::Effort& share) -> search::Report {
          return [this, left = withoutCores(claim_, universe_, part, before, share)] {
            std::erase_if(confined_, [&](std::size_t axiom) { return !left.contains(axiom); });
            return !confined_.empty();
          };
        }});
    search::runTasks(tasks, {}, effort);
  }
  return confined_;
}

} // namespace txcat::mapping
