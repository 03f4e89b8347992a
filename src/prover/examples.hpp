#pragma once

#include "prover/ground.hpp"

namespace txcat::prover {

/// A path, step by step. Each step is the labels and relations that hold of its two events, 0 and 1.
using Trail = std::vector<Clause>;

/// A path that the theory does not seem to exclude.
struct Example {
  std::vector<bool> described; ///< By literal of the vocabulary: whether it holds of the path's ends.
  Clause paths;                ///< The other paths that hold of them.
  std::vector<RunWord> runs;   ///< In order.
  Trail trail;
};

/// A cube of a picture starts with the whole vocabulary.
[[nodiscard]] bool fits(const Example& example, const Cube& cube);
/// For a part of a cube, with runs as denied literals.
[[nodiscard]] bool fits(const Example& example, const Clause& part, const Theory& theory);

/// A small part of a picture's cube that none of the examples fits. None may fit the whole.
[[nodiscard]] Clause partThatNoneFits(const std::deque<Example>& examples, const Cube& cube, Theory& theory);

} // namespace txcat::prover
