#pragma once

#include "explain/explanation.hpp"

namespace txcat::explain {

/// What a test does under one of two models.
struct ModelOutcome {
  engine::Runner& runner;
  engine::Outcome outcome;
};

struct Difference {
  std::optional<Target> target; ///< An outcome that one model allows and the other does not.
  bool inDefinedness = false;   ///< One model leaves the test undefined, and the other does not.

  [[nodiscard]] bool exists() const { return target || inDefinedness; }
};

/// The target is the test's own, if the models differ on that. Throws LimitError if they seem to agree, but
/// have more states than can be compared.
[[nodiscard]] Difference differenceOf(const litmus::Test& test, const engine::Options& settings,
                                      const ModelOutcome& first, const ModelOutcome& second);

} // namespace txcat::explain
