// Safety for privatisation, as a check of opacity on other clients.
//
// One variable is a flag. While it is set, the rest are private to one thread, the owner, which may then
// access them outside transactions (ownership.hpp). If transactions were atomic, no other thread would touch
// them at that time, so each stretch of private accesses would behave as one more transaction. The client
// announces it as one, and the history must be opaque. So a late write-back shows as a private read of the
// wrong value, and a doomed transaction that sees a private write shows as an inconsistent read.
//
// An algorithm may treat its variables, or its threads, differently. So each variable has a turn as the flag,
// and each thread has one as the owner unless all run the same code.
#include "stm/histories/privatization.hpp"

#include "stm/histories/ownership.hpp"

#include <fmt/core.h>

namespace txcat::stm {
namespace {

void requirePrivateAccesses(const Algorithm& algorithm, const Sizes& sizes) {
  if (!algorithm.mentions("mem"))
    throw InputError(
        {algorithm.source, 0},
        "privatization needs an algorithm that keeps its values in mem, where a client can reach "
        "them outside transactions");
  if (sizes.threads < 2 || sizes.variables < 2 || sizes.values < 2 || sizes.operations == 1)
    throw InputError("privatization needs at least 2 threads, 2 variables, 2 values and 2 operations");
}

/// Takes out the events that frame the private accesses as transactions, and says what those accesses are.
Trace withPrivateAccessesShown(const Trace& run, const Privacy& privacy) {
  Trace shown;
  bool isPrivate = false, frames = false;
  std::set<std::size_t> privatePcs; // A deferred access may outlast its stretch.
  for (TraceStep step : run) {
    if (step.thread == privacy.owner && step.event) {
      const Event& event = *step.event;
      if (event.kind == Event::Kind::Begin) isPrivate = event.variable == kPrivateStretch;
      if (event.invokes()) frames = isPrivate && !event.accesses();
      if (frames) continue;
      if (isPrivate && event.accesses())
        step.text += fmt::format(" outside any transaction, since the flag mem[{}] is set", privacy.flag);
    } else if (step.thread == privacy.owner && !step.text.empty()) {
      if (isPrivate && step.note->fromQueue == SIZE_MAX) privatePcs.insert(step.note->pc);
      if (privatePcs.contains(step.note->pc)) step.text.replace(0, step.text.find(':'), "client");
    }
    shown.push_back(std::move(step));
  }
  return shown;
}

} // namespace

Findings checkPrivatization(const Behaviour& algorithm, const HistoryCheck& check) {
  if (!std::holds_alternative<Algorithm>(algorithm))
    throw InputError("only an algorithm can be checked for privatization");
  requirePrivateAccesses(std::get<Algorithm>(algorithm), check.sizes);
  const Behaviour opacity = std::string("opacity");
  // What the algorithm gets done is asked here, where no private access can pass for a transaction.
  Findings all = checkHistories(algorithm, opacity, check);
  HistoryCheck part = check;
  part.asksVitality = false;
  for (std::size_t owner = 0; owner < (all.isSymmetric ? 1 : check.sizes.threads); ++owner)
    for (std::size_t flag = 0; flag < check.sizes.variables && !all.violation; ++flag) {
      part.sizes.privacy = {owner, flag};
      if (check.budget != SIZE_MAX) part.budget = check.budget - std::min(check.budget, all.visits);
      const Findings more = checkHistories(algorithm, opacity, part);
      all.states += more.states;
      all.visits += more.visits;
      if (more.violation) all.violation = withPrivateAccessesShown(*more.violation, *part.sizes.privacy);
    }
  if (all.violation) all.vitality.reset();
  return all;
}

} // namespace txcat::stm
