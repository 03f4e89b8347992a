// An execution on which two models differ is not yet a test on which they do. Its test may reach the same
// outcome in another way, or have a race. So the test is printed, read back and run by an engine, which
// shares none of the search's encoding, and only what that confirms is reported.
#include "synth/replay.hpp"

#include "litmus/print.hpp"
#include "litmus/test.hpp"

namespace txcat::synth {
namespace {

litmus::Test testOf(const AbstractExecution& execution) {
  return litmus::readTest(makeSource("witness", litmus::printTest(execution, "witness", {})));
}

engine::Outcome outcomeOf(const litmus::Test& test, engine::Runner& runner, const Deadline& deadline) {
  return runner.run(test.program, test.query, {.conditionOnly = true, .deadline = deadline});
}

} // namespace

Replayer::Replayer(const Goal& goal) : violation_(goal.violation) {
  runners_.emplace_back(*goal.violated);
  for (const cat::Model* model : goal.satisfied) runners_.emplace_back(*model);
}

bool Replayer::separates(const AbstractExecution& execution, const Deadline& deadline) const {
  const litmus::Test test = testOf(execution);
  const bool wantsUndefined = violation_ == Goal::Violation::Undefined;
  const engine::Outcome violated = outcomeOf(test, runners_.front(), deadline);
  if (violated.undefinedBy.empty() == wantsUndefined || (!wantsUndefined && violated.positive > 0))
    return false;
  return std::all_of(runners_.begin() + 1, runners_.end(), [&](engine::Runner& runner) {
    const engine::Outcome other = outcomeOf(test, runner, deadline);
    return wantsUndefined ? other.undefinedBy.empty() : other.positive > 0;
  });
}

bool Replayer::allows(const AbstractExecution& execution, const Deadline& deadline) const {
  return outcomeOf(testOf(execution), runners_.front(), deadline).positive > 0;
}

} // namespace txcat::synth
