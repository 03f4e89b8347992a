#pragma once

#include "mapping/claim.hpp"
#include "search/tasks.hpp"

namespace txcat::mapping {

/// Two programs that show a mapping to be wrong.
struct Counterexample {
  std::string name;
  AbstractExecution source, target;
  std::vector<std::size_t> origins; ///< By target event.
  std::string sourceTest, targetTest;
  bool targetIsUndefined = false; ///< Otherwise it shows an outcome that the source does not.

  // In a transformation: the rewrite that was applied, and where.
  std::size_t rewrite = kNone;
  std::string rewriteText;
  Site site;
};

/// A line for each source event, with the target events that it became.
[[nodiscard]] std::string correspondenceOf(const Counterexample& counterexample);

enum class Rejection {
  RefutesNothing, ///< The execution has no image that refutes the claim.
  SourceRaces,
  SourceAllows, ///< Another execution of the source's test has the same outcome.
  TargetHides   ///< The target's test lacks the outcome of its execution, so nothing can be concluded.
};

/// Adds the threads that force `co`, less any read that would leave no refuting image, as by seeing a value
/// that a transaction hides.
[[nodiscard]] AbstractExecution withObservers(const Claim& claim, const AbstractExecution& source,
                                              const search::Effort& effort);

/// Finds an image of a source execution, and runs both as tests. If `observed`, the source first gets the
/// threads that force its `co`.
[[nodiscard]] std::variant<Counterexample, Rejection>
confirm(const Claim& claim, const AbstractExecution& source, bool observed, const search::Effort& effort);

/// Weakens a confirmed source execution for as long as it stays confirmed. `kept` says, by event that
/// remains, which event it was.
[[nodiscard]] AbstractExecution shrink(const Claim& claim, AbstractExecution source, bool observed,
                                       std::vector<std::size_t>& kept, const search::Effort& effort);

} // namespace txcat::mapping
