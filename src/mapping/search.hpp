#pragma once

#include "mapping/confirm.hpp"

namespace txcat::mapping {

struct Request {
  std::size_t events = 1;
  bool all = false;
  std::size_t requiredRule = kNone; ///< Only executions that take this rule.
  bool each = false;                ///< One counterexample to each rewrite, where that is enough.
  std::vector<search::Job> jobs;    ///< If there are any, they stand in for the jobs of each size.
  /// Asked once, before the search grows long. If it says so, there is no counterexample left to look for.
  std::function<bool()> isProved = [] { return false; };
  AxiomSet confined; ///< As in cores.hpp. The search fills this in for each size.
};

/// Kept up to date as a search goes, so that it is still right if a limit ends the search.
struct Coverage {
  std::size_t eventsDone = 0; ///< The shard's share of every size up to this one has been searched.
  /// Refuting executions that are no counterexamples, since their tests race or have the outcome anyway.
  std::size_t setAside = 0;
  std::vector<AbstractExecution> undecided; ///< Those whose image's test lacks the outcome.
};

/// Searches size by size, and calls `found` with the first confirmed and shrunk counterexample, or with each.
/// The order does not depend on the number of threads. Throws LimitError if the deadline stops it.
void findCounterexamples(const Claim& claim, Request request, const search::Schedule& schedule,
                         const search::Effort& effort, Coverage& coverage,
                         const std::function<void(const Counterexample&)>& found);

struct RuleResult {
  std::optional<Counterexample> counterexample;
  bool isUndecided = false; ///< Some execution could be neither confirmed nor set aside.
};

/// Checks a mutant of a mapping that holds. A counterexample must then take the rule that was changed, so
/// only such executions are searched.
[[nodiscard]] RuleResult checkMutant(const Mutant& mutant, const Models& models, const search::Bounds& bounds,
                                     std::size_t events, const search::Effort& effort);

/// Checks each rewrite of a transformation on its own, and gives the results by rewrite. Each counterexample
/// is a smallest one, unless it needs observers. Adds to `setAside`, which is as in Coverage.
[[nodiscard]] std::vector<RuleResult> checkEach(const Claim& claim, std::size_t events,
                                                const search::Effort& effort, std::size_t& setAside);

} // namespace txcat::mapping
