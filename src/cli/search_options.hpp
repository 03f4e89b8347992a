#pragma once

#include "cli/commands.hpp"
#include "report/json.hpp"
#include "report/manifest.hpp"

#include <deque>

namespace txcat::cli {

/// The options of every command that searches over executions.
struct SearchOptions {
  CommonOptions common;
  std::string architectureName, solver = "cadical", out;
  int events = 0, threads = -1, locations = -1, transactions = -1;

  void declare(Options& options);
  [[nodiscard]] Architecture architecture() const { return findArchitecture(architectureName).value(); }
  [[nodiscard]] synth::Bounds bounds() const;
  /// Starts the clock, and lets Ctrl-C end the search in good order.
  [[nodiscard]] synth::Effort startEffort() const;
  /// Prints their warnings too.
  [[nodiscard]] std::deque<cat::Model> load(const std::vector<std::string>& models) const;
};

/// ", at most 2 threads"
[[nodiscard]] std::string describeBounds(const synth::Bounds& bounds);
void addBounds(report::Json::Fields& fields, const synth::Bounds& bounds);
/// The last line of `synth` and `merge`, and in text the counts by size before it.
void printSuiteSummary(const report::Manifest& manifest, const std::string& stoppedBy, bool json);

} // namespace txcat::cli
