#pragma once

#include "support/source.hpp"

#include <map>
#include <optional>
#include <set>
#include <string>

namespace txcat::store {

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

} // namespace txcat::store
