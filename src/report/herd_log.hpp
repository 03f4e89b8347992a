#pragma once

#include "litmus/test.hpp"
#include "run/outcome.hpp"

#include <map>
#include <set>

namespace txcat::report {

/// "Ok", "No" or "Undef"
[[nodiscard]] std::string_view verdictOf(const litmus::Test& test, const run::Outcome& outcome);
/// One test's block of a log in herd7's format, with its closing blank line.
[[nodiscard]] std::string herdLog(const litmus::Test& test, const run::Outcome& outcome,
                                  std::optional<double> seconds = {});

/// What two logs must agree on. Counts of executions are left out: they depend on the engine.
struct LoggedResult {
  std::optional<std::set<std::set<std::string>>> states;
  std::string verdict;
  std::set<std::string> flags;
  std::string observation;
};

/// The items of a state, such as "x=1", without brackets or spaces.
[[nodiscard]] std::set<std::string> parseState(std::string_view line);
/// By test name. A name may stand for several tests.
[[nodiscard]] std::multimap<std::string, LoggedResult> readLog(const SourcePtr& log);
/// Empty if they agree.
[[nodiscard]] std::string difference(const LoggedResult& expected, const LoggedResult& found);

} // namespace txcat::report
