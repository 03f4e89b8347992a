// A conformance suite has two halves (Chong, Sorensen and Wickerson, PLDI 2018, section 4.2). The Forbid
// tests are the minimal executions that the model forbids and the others allow, which an implementation must
// never show. The Allow tests are one weakening away from a minimal violation, and the model allows them; an
// implementation that shows them is evidence that the model is not too weak.
#include "synth/suite.hpp"

#include "litmus/print.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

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

} // namespace

bool synthesise(const SuiteRequest& request, const search::Schedule& schedule, const search::Effort& effort,
                const std::function<void(const SuiteTest&)>& found) {
  const PreparedGoal forbidding(request.goal);
  const PreparedGoal withoutBaseline({.violated = request.goal.violated, .bounds = request.goal.bounds});
  const auto testsOf = [&](Suite suite, const search::Job& job, const std::string& name,
                           const search::Effort& share) {
    if (auto known = recall(schedule, name, request.goal.violated->architecture)) return *known;

    std::vector<AbstractExecution> executions =
        findMinimal(suite == Suite::Forbid ? forbidding : withoutBaseline, job, share);
    if (suite == Suite::Allow)
      executions = allowedWeakenings(withoutBaseline, executions);
    else
      std::erase_if(executions, [&](const AbstractExecution& execution) {
        return search::acceptsAnotherCoherence(*request.goal.violated, execution);
      });
    std::vector<std::string> texts(executions.size());
    std::transform(executions.begin(), executions.end(), texts.begin(), toText);
    schedule.record(name, texts);
    return executions;
  };

  std::set<SuiteTest> seen;
  std::vector<search::Task> tasks;
  const auto addTask = [&](Suite suite, const search::Job& job) {
    const std::string name = std::string(nameOf(suite)) + " " + job.name();
    tasks.push_back(
        {name, job.weight(), [&, suite, job, name](const search::Effort& share) -> search::Report {
           return [&, suite, events = job.size(), executions = testsOf(suite, job, name, share)] {
             for (const AbstractExecution& execution : executions) {
               if (const auto [test, isNew] = seen.insert({suite, events, execution}); isNew) found(*test);
               if (request.firstOnly) return false;
             }
             return true;
           };
         }});
  };
  for (const Suite suite : {Suite::Forbid, Suite::Allow})
    for (std::size_t size = request.leastEvents; size <= request.mostEvents; ++size)
      if (suite == Suite::Forbid || request.allow)
        for (const search::Job& job : search::jobsFor(size, request.goal.bounds)) addTask(suite, job);
  return search::runTasks(tasks, schedule, effort);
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

std::optional<AbstractExecution> findOfSize(const PreparedGoal& goal, std::size_t events,
                                            const search::Effort& effort) {
  std::optional<AbstractExecution> first;
  std::vector<search::Task> tasks;
  for (const search::Job& job : search::jobsFor(events, goal.goal().bounds))
    tasks.push_back({job.name(), job.weight(), [&, job](const search::Effort& share) -> search::Report {
                       return [&, found = findAny(goal, job, share)] {
                         first = found;
                         return !first;
                       };
                     }});
  search::runTasks(tasks, {}, effort);
  return first;
}

} // namespace txcat::synth
