#pragma once

#include "search/structure.hpp"

namespace txcat::mapping {

/// A target execution as a function of a source one: an Image under rules, or the result of a rewrite.
class Translation {
public:
  Translation() = default;
  Translation(const Translation&) = delete;
  Translation& operator=(const Translation&) = delete;
  virtual ~Translation() = default;

  [[nodiscard]] virtual const search::Structure& structure() const = 0;
  /// Whether the source takes this rule; or in a transformation, this rewrite.
  [[nodiscard]] virtual Lit uses(std::size_t rule) const = 0;
  /// The target in the solver's solution.
  [[nodiscard]] virtual AbstractExecution execution() const = 0;
  /// By event of that execution: its source event.
  [[nodiscard]] virtual std::vector<std::size_t> origins() const = 0;
};

} // namespace txcat::mapping
