#pragma once

#include "cli/command_line.hpp"
#include "report/json.hpp"
#include "store/manifest.hpp"

namespace txcat::cli {

/// ", at most 2 threads"
[[nodiscard]] std::string describeBounds(const search::Bounds& bounds);
void addBounds(report::Json::Fields& fields, const search::Bounds& bounds);

/// Why a search is incomplete, if it is.
struct Stop {
  std::string cause;
  std::size_t eventsDone = 0; ///< For a mapping.
  bool wanted = false;        ///< The user asked for only the first test.
};

[[nodiscard]] std::string summaryText(const store::Manifest& manifest, const Stop& stop);
/// Prints the last lines of `synth`, `map` and `merge`, and returns the exit status.
Status printSummary(const store::Manifest& manifest, const Stop& stop, bool json);

} // namespace txcat::cli
