#pragma once

#include "report/record.hpp"
#include "store/manifest.hpp"

namespace txcat::report {

/// ", at most 2 threads"
[[nodiscard]] std::string describeBounds(const search::Bounds& bounds);
void addBounds(Json::Fields& fields, const search::Bounds& bounds);
/// A "Left out:" line for each phrase. In JSON, the phrases are the list `left_out`.
[[nodiscard]] std::string leftOutText(const std::vector<std::string>& phrases);

/// Why a search is incomplete, if it is.
struct Stop {
  std::string cause;
  std::size_t eventsDone = 0; ///< For a mapping.
  bool wanted = false;        ///< The user asked for only the first test.
};

/// The line for one test of a suite, which has `events` events.
[[nodiscard]] Record recordOf(const store::Finding& test, std::size_t events);
/// The last lines of `synth`, `map` and `merge`.
[[nodiscard]] Conclusion conclusionOf(const store::Manifest& manifest, const Stop& stop);

} // namespace txcat::report
