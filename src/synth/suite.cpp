// A conformance suite has two halves (Chong, Sorensen and Wickerson, PLDI 2018, section 4.2). The Forbid
// tests are the minimal executions that the model forbids and the others allow, which an implementation must
// never show. The Allow tests are one weakening away from a minimal violation, and the model allows them; an
// implementation that shows them is evidence that the model is not too weak.
#include "synth/suite.hpp"

#include "litmus/print.hpp"
#include "search/coverage.hpp"
#include "support/files.hpp"
#include "support/text.hpp"
#include "synth/witness.hpp"

#include <fmt/core.h>
#include <set>

namespace txcat::synth {
namespace {

std::vector<AbstractExecution> allowedWeakenings(const PreparedGoal& goal,
                                                 const std::vector<AbstractExecution>& violations) {
  std::set<AbstractExecution> allowed;
  for (const AbstractExecution& violation : violations)
    for (const AbstractExecution& weaker : search::weakerExecutions(goal.universe(), violation))
      if (search::isConsistent(*goal.goal().violated, weaker) && goal.isDefined(search::structureOf(weaker)))
        allowed.insert(weaker);
  return {allowed.begin(), allowed.end()};
}

/// Whether two of its writes have one value, though it would meet the goal just as well if none did.
bool hasIdleEqualValues(const PreparedGoal& goal, const AbstractExecution& execution) {
  if (!execution.hasChosenValues) return false;
  AbstractExecution distinct = execution;
  distinct.hasChosenValues = false;
  const search::Structure before = search::structureOf(execution);
  const search::Structure after = search::structureOf(distinct);
  return !std::ranges::equal(before.execution[Input::SameValue].cells(),
                             after.execution[Input::SameValue].cells()) &&
         goal.isInteresting(after);
}

/// What an earlier run recorded for a task, if it did and all of that can be read.
std::optional<std::vector<AbstractExecution>> recall(const search::Schedule& schedule,
                                                     const std::string& task, Architecture architecture) {
  const auto known = schedule.earlier.find(task);
  if (known == schedule.earlier.end()) return std::nullopt;
  std::vector<AbstractExecution> executions;
  for (const std::string& text : known->second) {
    const std::optional<AbstractExecution> execution = parseExecution(architecture, text);
    if (!execution) return std::nullopt;
    executions.push_back(*execution);
  }
  return executions;
}

class SuiteSearch {
public:
  SuiteSearch(const SuiteRequest& request, const search::Schedule& schedule,
              const std::function<void(const SuiteTest&)>& found)
      : request_(request), schedule_(schedule), found_(found), forbidding_(request.goal),
        withoutBaseline_(
            {.violated = request.goal.violated, .bounds = request.goal.bounds, .scope = request.goal.scope}),
        replayer_(request.goal) {}

  /// False if it stopped at a first test.
  bool run(const search::Effort& effort) {
    std::vector<search::Task> tasks;
    for (const Suite suite : {Suite::Forbid, Suite::Allow})
      for (std::size_t size = request_.leastEvents; size <= request_.mostEvents; ++size)
        if (suite == Suite::Forbid || request_.allow)
          for (const search::Job& job : search::jobsFor(size, request_.goal.bounds))
            tasks.push_back(taskFor(suite, job));
    return search::runTasks(tasks, schedule_, effort);
  }

  /// A weakening can lead to an execution that no test has, such as one with an unaccessed location. If the
  /// model forbids that too, no execution is minimal. An empty suite would then be wrong, so this reports a
  /// smallest test.
  void addAnyForbidTest(const search::Effort& effort) {
    for (std::size_t size = 1; size <= request_.mostEvents && !hasForbidTest(); ++size)
      if (const std::optional<Witness> witness =
              findWitness(forbidding_, replayer_, search::jobsFor(size, forbidding_.goal().bounds), effort)
                  .witness)
        report(Suite::Forbid, witness->execution.size(), {witness->execution});
  }

  [[nodiscard]] const PreparedGoal& goal() const { return forbidding_; }
  [[nodiscard]] bool hasForbidTest() const { return !seen_.empty() && seen_.begin()->suite == Suite::Forbid; }
  [[nodiscard]] std::size_t setAside() const { return setAside_; }

private:
  search::Task taskFor(Suite suite, const search::Job& job) {
    const std::string name =
        std::string(nameOf(suite)) + (request_.goal.scope == search::Scope::All ? " all " : " ") + job.name();
    return {name, job.weight(), [this, suite, job, name](const search::Effort& share) -> search::Report {
              std::vector<AbstractExecution> executions = testsOf(suite, job, name, share);
              const std::size_t failed = std::erase_if(executions, [&](const AbstractExecution& execution) {
                const AbstractExecution printed = observable(request_.goal, suite, execution);
                return suite == Suite::Forbid ? !replayer_.separates(printed, share.deadline)
                                              : !replayer_.allows(printed, share.deadline);
              });
              return [this, suite, failed, events = job.size(), executions = std::move(executions)] {
                setAside_ += failed;
                return report(suite, events, executions);
              };
            }};
  }

  std::vector<AbstractExecution> testsOf(Suite suite, const search::Job& job, const std::string& name,
                                         const search::Effort& share) const {
    if (auto known = recall(schedule_, name, request_.goal.violated->architecture)) return *known;
    const PreparedGoal& goal = suite == Suite::Forbid ? forbidding_ : withoutBaseline_;
    std::vector<AbstractExecution> executions = findMinimal(goal, job, share);
    std::erase_if(executions, [&](const AbstractExecution& each) { return hasIdleEqualValues(goal, each); });
    if (suite == Suite::Allow)
      executions = allowedWeakenings(withoutBaseline_, executions);
    else
      std::erase_if(executions, [&](const AbstractExecution& execution) {
        return search::acceptsAnotherCoherence(*request_.goal.violated, execution);
      });
    std::vector<std::string> texts(executions.size());
    std::transform(executions.begin(), executions.end(), texts.begin(), toText);
    schedule_.record(name, texts);
    return executions;
  }

  bool report(Suite suite, std::size_t events, const std::vector<AbstractExecution>& executions) {
    for (const AbstractExecution& execution : executions) {
      if (const auto [test, isNew] = seen_.insert({suite, events, execution}); isNew) found_(*test);
      if (request_.firstOnly) return false;
    }
    return true;
  }

  const SuiteRequest& request_;
  const search::Schedule& schedule_;
  const std::function<void(const SuiteTest&)>& found_;
  const PreparedGoal forbidding_, withoutBaseline_;
  const Replayer replayer_;
  std::set<SuiteTest> seen_;
  std::size_t setAside_ = 0;
};

std::vector<std::string> leftOutBy(const PreparedGoal& goal) {
  const std::vector<const cat::Model*> models = goal.models();
  std::vector<std::string> phrases = search::leftOutAsUncommon(goal.universe(), models);
  for (std::string& phrase : phrases) phrase += " (see --kinds)";
  for (const std::string& phrase : search::leftOutBy(goal.universe(), models)) phrases.push_back(phrase);
  if (hasRole(*goal.goal().violated, cat::Role::Undefined))
    phrases.emplace_back(goal.universe().architecture->isMacroLibrary
                             ? "tests whose forbidden execution has a data race"
                             : "tests that are free of races only because of what the model forbids, or of "
                               "dependencies other than branches");
  if (hasRole(*goal.goal().violated, cat::Role::Deadness))
    phrases.push_back("executions that fail a deadness_requires of " + goal.goal().violated->name);
  return phrases;
}

} // namespace

bool synthesise(const SuiteRequest& request, const search::Schedule& schedule, const search::Effort& effort,
                const std::function<void(const SuiteTest&)>& found, SuiteCoverage& coverage) {
  SuiteSearch search(request, schedule, found);
  const PreparedGoal& goal = search.goal();
  coverage.leftOut = leftOutBy(goal);
  const bool finished = search.run(effort);
  const std::string setAside =
      counted(search.setAside(), "execution") + " whose test did not show it under run";
  if (search.setAside() > 0) coverage.leftOut.push_back(setAside);
  if (search.hasForbidTest() || schedule.shard.count > 1) return finished;

  if (request.widensIfEmpty && request.goal.scope == search::Scope::Common) {
    SuiteRequest wider = request;
    wider.goal.scope = search::Scope::All;
    wider.allow = false;
    return synthesise(wider, schedule, effort, found, coverage);
  }
  if (request.leastEvents == 1) search.addAnyForbidTest(effort);
  if (search.hasForbidTest()) return finished;
  coverage.doubts =
      search::unfilledThatMayMatter(goal.universe(), *request.goal.violated, request.goal.satisfied);
  if (search.setAside() > 0) coverage.doubts.push_back("there is " + setAside);
  if (!search::acceptSomething(goal.universe(), request.goal.satisfied, request.mostEvents, effort))
    coverage.vacuity = "the --satisfies models reject every execution with an access";
  return finished;
}

AbstractExecution observable(const Goal& goal, Suite suite, const AbstractExecution& execution) {
  const bool isAllowed = suite == Suite::Allow;
  const std::vector<const cat::Model*> allowing = isAllowed ? std::vector{goal.violated} : goal.satisfied;
  AbstractExecution observed = litmus::withObservers(execution, [&](const AbstractExecution& longer) {
    return std::all_of(allowing.begin(), allowing.end(),
                       [&](const cat::Model* model) { return search::isConsistent(*model, longer); });
  });
  if (isAllowed) return observed;
  // Above all, a Forbid test must be forbidden.
  const AbstractExecution whole = litmus::withObservers(execution);
  return observed != whole && search::acceptsAnotherCoherence(*goal.violated, observed) ? whole : observed;
}

std::vector<std::string> expectationOf(const std::string& model, Suite suite) {
  const std::string name = stemOf(model, ".cat");
  const bool isPlain = std::all_of(name.begin(), name.end(), [](char c) {
    return isLetter(c) || isDigit(c) || c == '-' || c == '_' || c == '.';
  });
  if (!isPlain) return {};
  return {fmt::format("Expect={}:{}", name, suite == Suite::Forbid ? "Never" : "Allowed")};
}

} // namespace txcat::synth
