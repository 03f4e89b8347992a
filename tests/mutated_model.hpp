#pragma once

#include "helpers.hpp"

namespace txcat::testing {

struct Mutation {
  std::string text, change;
  Labels favoured = 0;
};

struct Pair {
  cat::Model model, mutant;
  Mutation mutation;
  std::string name;
};

/// A shipped model on some architecture, and the same with one word changed.
[[nodiscard]] Pair randomPair(Random& random);

} // namespace txcat::testing
