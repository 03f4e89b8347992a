#pragma once

#include "engine/outcome.hpp"
#include "litmus/test.hpp"
#include "store/herd_log.hpp"

#include <map>
#include <set>

namespace txcat::report {

/// "Ok", "No" or "Undef"
[[nodiscard]] std::string_view verdictOf(const litmus::Test& test, const engine::Outcome& outcome);
struct LogStyle {
  std::optional<double> seconds;
  bool isHexadecimal = false;
};
/// One test's block of a log in herd7's format, with its closing blank line.
[[nodiscard]] std::string herdLog(const litmus::Test& test, const engine::Outcome& outcome,
                                  const LogStyle& style = {});

} // namespace txcat::report
