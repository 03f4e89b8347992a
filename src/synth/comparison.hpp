#pragma once

#include "synth/suite.hpp"

#include <array>

namespace txcat::synth {

/// A smallest test on which two models differ.
struct Difference {
  std::size_t stricter = 0; ///< Which of the models rules out what the other does not: 0 or 1.
  bool isUndefined = false; ///< The other model leaves the test undefined. Otherwise it allows the outcome.
  AbstractExecution execution;
  std::string name, test;
};

struct ComparisonRequest {
  std::array<const cat::Model*, 2> models{};
  std::size_t events = 1;
  search::Bounds bounds;
  std::array<bool, 2> mayBeStricter{true, true}; ///< By model: whether that direction is searched.
  std::vector<search::Job> jobs; ///< If there are any, they stand in for the jobs of each size.
  std::function<void(std::size_t events)> searching = [](std::size_t) {};
  /// Asked before the search for such a test grows long. If it says so, that model is not stricter at any
  /// size.
  std::function<bool(std::size_t model)> isProvedNoStricter = [](std::size_t) { return false; };
  /// Called at most once for each direction.
  std::function<void(const Difference&)> found = [](const Difference&) {};
};

struct Comparison {
  std::array<bool, 2> isStricter{}; ///< By model: it rules out something that the other does not.
  std::string stoppedBy;            ///< The limit that ended the search, if one did.
  std::vector<std::string> leftOut;
  /// Why a model that was not found to be stricter may be so.
  std::vector<std::string> doubts;
  std::string vacuity; ///< Which model accepts nothing, if one does.

  [[nodiscard]] bool differs() const { return isStricter[0] || isStricter[1]; }
  [[nodiscard]] bool isIncomparable() const { return isStricter[0] && isStricter[1]; }
};

/// What any comparison of the models leaves out or in doubt, and whether it is vacuous.
[[nodiscard]] Comparison scopeOf(const ComparisonRequest& request, const search::Effort& effort);
[[nodiscard]] Comparison compareModels(const ComparisonRequest& request, const search::Effort& effort);

} // namespace txcat::synth
