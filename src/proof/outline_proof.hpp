#pragma once

#include "operational/outline.hpp"

namespace txcat::proof {

/// The first condition of a proof that was not shown.
struct OutlineGap {
  Position position;
  std::string assertion; ///< The conjunct.
  std::size_t thread = 0;
  operational::OutlineFailure::Cause cause = operational::OutlineFailure::Cause::Initially;
  Position statement; ///< Has no source if no step is to blame.
  bool aborts = false;
  bool isRefuted = true; ///< If not, the solver gave up.
};

struct OutlineProof {
  std::size_t conditions = 0;
  std::optional<OutlineGap> gap;
};

/// Proves the test's assertions, and its `forall` or `~exists`, for every number of repeats of its loops.
[[nodiscard]] OutlineProof proveOutline(const litmus::Test& test, const Deadline& deadline);

} // namespace txcat::proof
