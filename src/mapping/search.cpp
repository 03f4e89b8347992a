// Searches for a mapping's counterexamples, smallest first. In each job the solver proposes a refuting
// execution, confirm.cpp judges it, and it is excluded, until none is left. Executions that contain a
// counterexample already found are excluded with it.
//
// All jobs of a size are first searched without the branches that guard against races, which is cheaper.
// Those in which some test raced are then searched again with them, and a RaceGuard rules out the tests that
// still race, many at a time. An execution that is neither confirmed nor rejected is kept as undecided, and
// the answer is then not "holds".
#include "mapping/search.hpp"

#include "mapping/cores.hpp"
#include "search/race_guard.hpp"
#include "support/text.hpp"

#include <set>
#include <utility>

namespace txcat::mapping {
namespace {

struct Findings {
  std::vector<Counterexample> counterexamples;
  std::size_t setAside = 0;
  std::vector<AbstractExecution> undecided;
  std::vector<Counterexample> observed;           ///< Those that need extra threads, and so more events.
  std::vector<std::pair<search::Job, Site>> racy; ///< What is still to be searched, with guards.

  void add(const Findings& more) {
    counterexamples.insert(counterexamples.end(), more.counterexamples.begin(), more.counterexamples.end());
    setAside += more.setAside;
    undecided.insert(undecided.end(), more.undecided.begin(), more.undecided.end());
    observed.insert(observed.end(), more.observed.begin(), more.observed.end());
  }
};

bool isAtLeast(const EventKinds& table, std::size_t kind, std::size_t weaker) {
  return kind == weaker || std::any_of(table[kind].downgrades.begin(), table[kind].downgrades.end(),
                                       [&](std::size_t lower) { return isAtLeast(table, lower, weaker); });
}

/// Whether `whole` has all of `part` at the events `kept`, with kinds that are no weaker.
Lit holdsPart(Circuit& circuit, const search::Structure& whole, const AbstractExecution& execution,
              const std::vector<std::size_t>& kept) {
  const search::Structure part = search::structureOf(execution);
  const EventKinds& table = eventKindsOf(execution.architecture);
  std::vector<Lit> features;
  for (std::size_t a = 0; a < part.size(); ++a) {
    std::vector<Lit> kinds;
    for (std::size_t kind = 0; kind < table.size(); ++kind)
      if (isAtLeast(table, kind, execution.events[a].kind)) kinds.push_back(whole.kinds.at(kept[a], kind));
    features.push_back(circuit.any(kinds));
    for (std::size_t b = 0; b < part.size(); ++b) {
      for (const Input relation :
           {Input::Loc, Input::Rf, Input::Co, Input::Fr, Input::Rmw, Input::Addr, Input::Data,
            Input::PickAddr, Input::PickData, Input::PickCtrl, Input::Stxn, Input::Stxnat})
        if (part.at(relation, a, b) == kTrue) features.push_back(whole.at(relation, kept[a], kept[b]));
      if (execution.hasChosenValues)
        features.push_back(
            circuit.same(part.at(Input::SameValue, a, b), whole.at(Input::SameValue, kept[a], kept[b])));
      if (part.at(Input::Loc, a, b) == kFalse) features.push_back(!whole.at(Input::Loc, kept[a], kept[b]));
      if (part.ctrl.at(a, b) == kTrue) features.push_back(whole.ctrl.at(kept[a], kept[b]));
    }
  }
  return circuit.all(features);
}

search::Universe universeFor(const Claim& claim, const Request& request, bool guarded) {
  return request.all || request.requiredRule != kNone ? claim.universe(guarded) : claim.strongest(guarded);
}

/// One job's source executions, with or without the branches that guard against races.
class JobSearch {
public:
  JobSearch(const Claim& claim, const Request& request, const search::Job& job, const Site& site,
            bool guarded, const search::Effort& effort)
      : claim_(claim), request_(request), site_(site), effort_(effort), guarded_(guarded),
        solver_(makeSolver(effort.solver)), problem_(circuit_, *solver_),
        universe_(universeFor(claim, request, guarded)), space_(circuit_, problem_, universe_, job),
        image_(claim.requireRefuted(circuit_, problem_, acceptance_, space_.structure(), site,
                                    effort.deadline, request.confined)) {
    if (image_ && request.requiredRule != kNone) problem_.require(image_->uses(request.requiredRule));
  }

  /// Empty if a test raced for lack of guards, so that the job needs them.
  std::optional<Findings> run() {
    if (!image_) return findings_;
    while ((request_.all || request_.each || findings_.counterexamples.empty()) &&
           acceptance_.solve({}, effort_.deadline))
      if (!examineSolution()) return std::nullopt;
    return findings_;
  }

private:
  bool examineSolution() {
    const AbstractExecution source =
        search::abstractExecutionOf(space_.structure(), [&](Lit lit) { return problem_.value(lit); });
    if (!guarded_ && !search::hasDefinedTest(claim_.models().source.model(), source, effort_.deadline))
      return false;
    if (guarded_ && !races_.admits(source)) return true;
    const std::optional<Claim> narrowed = narrowedToSolution();
    const Claim& claim = narrowed ? *narrowed : claim_;
    const auto result = confirm(claim, source, false, effort_);
    const auto* rejection = std::get_if<Rejection>(&result);
    if (rejection != nullptr && *rejection == Rejection::RefutesNothing)
      throw std::logic_error("an execution from the solver failed its check on bit matrices: " +
                             toText(source));
    if (rejection != nullptr && *rejection == Rejection::SourceRaces && !guarded_) return false;
    space_.excludeSolution(false);
    if (rejection == nullptr)
      keep(claim, source, false);
    else if (*rejection == Rejection::SourceAllows &&
             std::holds_alternative<Counterexample>(confirm(claim, source, true, effort_)))
      keep(claim, source, true);
    else if (*rejection == Rejection::TargetHides)
      findings_.undecided.push_back(source);
    else
      ++findings_.setAside;
    return true;
  }

  /// If each rewrite is judged on its own: the claim about the one that the solution takes.
  std::optional<Claim> narrowedToSolution() {
    for (const std::size_t rewrite : site_.rewrites)
      if (request_.each && problem_.value(image_->uses(rewrite))) return claim_.only({rewrite});
    return std::nullopt;
  }

  void keep(const Claim& claim, const AbstractExecution& source, bool observed) {
    std::vector<std::size_t> kept;
    const AbstractExecution small = shrink(claim, source, observed, kept, effort_);
    problem_.require(request_.each ? !image_->uses(claim.groups()[0][0])
                                   : !holdsPart(circuit_, space_.structure(), small, kept));
    const AbstractExecution shown = canonical(observed ? withObservers(claim, small, effort_) : small);
    auto result = confirm(claim, shown, false, effort_);
    if (std::holds_alternative<Rejection>(result)) result = confirm(claim, small, observed, effort_);
    (observed ? findings_.observed : findings_.counterexamples)
        .push_back(std::get<Counterexample>(std::move(result)));
  }

  const Claim& claim_;
  const Request& request_;
  const Site& site_;
  const search::Effort& effort_;
  bool guarded_;
  Circuit circuit_;
  std::unique_ptr<SatSolver> solver_;
  Problem problem_;
  cat::Acceptance acceptance_{circuit_, problem_};
  search::Universe universe_;
  search::Space space_;
  std::unique_ptr<Translation> image_;
  search::RaceGuard races_{circuit_, problem_, claim_.models().source.model(), space_.structure(),
                           effort_.deadline};
  Findings findings_;
};

Findings searchSite(const Claim& claim, const Request& request, const search::Job& job, const Site& site,
                    const search::Effort& effort) {
  std::optional<Findings> unguarded = JobSearch(claim, request, job, site, false, effort).run();
  return unguarded ? std::move(*unguarded) : JobSearch(claim, request, job, site, true, effort).run().value();
}

/// Fills in the results of one group's rewrites, and returns how many executions it set aside. A rewrite that
/// has failed is not searched further.
std::size_t checkGroup(const Claim& claim, std::vector<std::size_t> open, std::size_t events,
                       const search::Effort& effort, std::vector<RuleResult>& results) {
  const Claim whole = claim.only(open);
  std::size_t setAside = 0;
  const auto record = [&](const std::vector<Counterexample>& counterexamples) {
    for (const Counterexample& found : counterexamples)
      if (std::erase(open, found.rewrite) > 0) results[found.rewrite].counterexample = found;
  };
  for (std::size_t size = 1; size <= events; ++size)
    for (const search::Job& job : jobsFor(claim.mapping(), size, claim.universe(false).bounds))
      for (Site& site : whole.sitesIn(job)) {
        if (open.empty()) return setAside;
        site.rewrites = open;
        const Findings findings = searchSite(claim, {.each = true}, job, site, effort);
        setAside += findings.setAside;
        record(findings.counterexamples);
        record(findings.observed);
        for (const AbstractExecution& source : findings.undecided)
          for (const std::size_t rewrite : open) {
            const auto result = confirm(claim.only({rewrite}), source, false, effort);
            if (const auto* rejection = std::get_if<Rejection>(&result);
                rejection != nullptr && *rejection == Rejection::TargetHides)
              results[rewrite].isUndecided = true;
          }
      }
  return setAside;
}

/// A journal of release 635e5f1 has the job's name alone, for a search of the common kinds. That is not
/// enough.
std::string taskName(const search::Job& job) { return "all " + job.name(); }

/// The journal holds only jobs with nothing to show, and how many executions each set aside.
void record(const search::Schedule& schedule, const search::Job& job, const Findings& findings) {
  if (findings.counterexamples.empty() && findings.observed.empty() && findings.undecided.empty() &&
      findings.racy.empty())
    schedule.record(taskName(job), {std::to_string(findings.setAside)});
}

/// Searches without guards, and lists the parts that need them.
Findings perform(const Claim& claim, const Request& request, const search::Job& job,
                 const search::Schedule& schedule, const search::Effort& effort) {
  if (const auto known = schedule.earlier.find(taskName(job));
      known != schedule.earlier.end() && known->second.size() == 1)
    return {{}, static_cast<std::size_t>(parseInteger(known->second[0]).value_or(0)), {}};
  Findings findings;
  for (const Site& site : claim.sitesIn(job))
    for (const search::Job& part : search::casesOf(job, claim.universe(false)))
      if (request.all || findings.counterexamples.empty()) {
        if (const std::optional<Findings> found = JobSearch(claim, request, part, site, false, effort).run())
          findings.add(*found);
        else
          findings.racy.emplace_back(part, site);
      }
  record(schedule, job, findings);
  return findings;
}

/// Searches the parts that `perform` left.
Findings performGuarded(const Claim& claim, const Request& request, Findings findings,
                        const search::Schedule& schedule, const search::Effort& effort) {
  const search::Job job = findings.racy.at(0).first;
  for (const auto& [part, site] : std::exchange(findings.racy, {}))
    if (request.all || findings.counterexamples.empty())
      findings.add(JobSearch(claim, request, part, site, true, effort).run().value());
  record(schedule, job, findings);
  return findings;
}

/// Each shard finds all the cores for itself, which costs too much if the shards are many.
bool areCoresWorthFinding(const Request& request, const search::Schedule& schedule,
                          const std::vector<search::Task>& tasks) {
  constexpr std::size_t kMostShards = 16;
  const auto isDone = [&](const search::Task& task) { return schedule.earlier.contains(task.name); };
  return request.jobs.empty() && schedule.shard.count <= kMostShards && !std::ranges::all_of(tasks, isDone);
}

} // namespace

void findCounterexamples(const Claim& claim, Request request, const search::Schedule& schedule,
                         const search::Effort& effort, Coverage& coverage,
                         const std::function<void(const Counterexample&)>& found) {
  std::set<AbstractExecution> seen;
  std::vector<Counterexample> observed;
  const auto offer = [&](const std::vector<Counterexample>& counterexamples) {
    for (const Counterexample& counterexample : counterexamples)
      if ((request.all || seen.empty()) && seen.insert(counterexample.source).second) found(counterexample);
    return request.all || seen.empty();
  };
  std::vector<search::Task> guarded;
  const std::function<bool(const Findings&)> report = [&](const Findings& findings) {
    if (!findings.racy.empty() && (request.all || findings.counterexamples.empty())) {
      guarded.push_back({.perform = [&, findings](const search::Effort& share) -> search::Report {
        return [&, all = performGuarded(claim, request, findings, schedule, share)] { return report(all); };
      }});
      return true;
    }
    coverage.setAside += findings.setAside;
    coverage.undecided.insert(coverage.undecided.end(), findings.undecided.begin(), findings.undecided.end());
    observed.insert(observed.end(), findings.observed.begin(), findings.observed.end());
    return offer(findings.counterexamples);
  };
  const search::Universe universe = universeFor(claim, request, false);
  Cores cores(claim, universe);
  for (std::size_t size = 1; size <= request.events; ++size) {
    if (size == search::kSizeWorthAProof && seen.empty() && request.isProved()) {
      coverage.eventsDone = request.events;
      return;
    }
    std::vector<search::Task> tasks;
    for (const search::Job& job :
         request.jobs.empty() ? jobsFor(claim.mapping(), size, claim.universe(false).bounds) : request.jobs)
      tasks.push_back({taskName(job), job.weight(), [&, job](const search::Effort& share) -> search::Report {
                         return [&, findings = perform(claim, request, job, schedule, share)] {
                           return report(findings);
                         };
                       }});
    request.confined =
        areCoresWorthFinding(request, schedule, tasks) ? cores.confinedAxioms(size, effort) : AxiomSet();
    if (!search::runTasks(tasks, schedule, effort) ||
        !search::runTasks(std::exchange(guarded, {}), {}, effort) || !offer(observed))
      return;
    coverage.eventsDone = size;
  }
}

RuleResult checkMutant(const Mutant& mutant, const Models& models, const search::Bounds& bounds,
                       std::size_t events, const search::Effort& effort) {
  RuleResult result;
  Coverage coverage;
  findCounterexamples(Claim(mutant.mapping, models, bounds), {.events = events, .requiredRule = mutant.rule},
                      {}, effort, coverage,
                      [&](const Counterexample& found) { result.counterexample = found; });
  result.isUndecided = !coverage.undecided.empty();
  return result;
}

std::vector<RuleResult> checkEach(const Claim& claim, std::size_t events, const search::Effort& effort,
                                  std::size_t& setAside) {
  std::vector<RuleResult> results(claim.mapping().rewrites.size());
  std::vector<search::Task> tasks;
  for (const std::vector<std::size_t>& group : claim.groups())
    tasks.push_back({.perform = [&](const search::Effort& share) -> search::Report {
      return [&setAside, count = checkGroup(claim, group, events, share, results)] {
        setAside += count;
        return true;
      };
    }});
  search::runTasks(tasks, {}, effort);
  return results;
}

} // namespace txcat::mapping
