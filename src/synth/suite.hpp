#pragma once

#include "synth/minimal.hpp"

namespace txcat::synth {

enum class Suite { Forbid, Allow };
[[nodiscard]] inline std::string_view nameOf(Suite suite) {
  return suite == Suite::Forbid ? "forbid" : "allow";
}

struct SuiteRequest {
  Goal goal;
  std::size_t leastEvents = 1, mostEvents = 1;
  bool allow = false;
  bool firstOnly = false;
  /// If the goal's scope gives no Forbid test at all, look for those of every kind.
  bool widensIfEmpty = false;
};

/// What a suite does not cover. It is filled in as the search goes, so that a time-out keeps it.
struct SuiteCoverage {
  std::vector<std::string> leftOut;
  /// Why it is in doubt that there is no Forbid test, if none was found.
  std::vector<std::string> doubts;
  std::string vacuity;
};

struct SuiteTest {
  Suite suite;
  /// For an Allow test, those of the violation that it weakens. One test may come from two sizes.
  std::size_t events;
  AbstractExecution execution;
  friend auto operator<=>(const SuiteTest&, const SuiteTest&) = default;
};

/// Calls `found` once for each test, in an order that does not depend on the number of threads. Returns false
/// if it stopped at a first test; throws LimitError if the deadline stopped it.
bool synthesise(const SuiteRequest& request, const search::Schedule& schedule, const search::Effort& effort,
                const std::function<void(const SuiteTest&)>& found, SuiteCoverage& coverage);

/// The execution to print as a test of this suite: with the observers that its `co` needs, less any that
/// would rule it out in a model that should allow it, as by reading a value that a transaction hides.
[[nodiscard]] AbstractExecution observable(const Goal& goal, Suite suite, const AbstractExecution& execution);

/// The `Expect=` line of a test of this suite; or no line, if `model` is not a name that the line can hold.
[[nodiscard]] std::vector<std::string> expectationOf(const std::string& model, Suite suite);

} // namespace txcat::synth
