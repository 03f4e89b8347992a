#pragma once

#include "solver/circuit_algebra.hpp"
#include "solver/problem.hpp"

#include <iterator>

namespace txcat {

/// Makes `before` any total order on `members`, and leaves its other cells alone. Every pair goes one way or
/// the other, so it is enough to rule out the cycles of three.
template <class Events>
void chooseTotalOrder(Circuit& circuit, Problem& problem, const Events& members, LitMatrix& before) {
  for (auto b = std::begin(members); b != std::end(members); ++b)
    for (auto a = std::begin(members); a != b; ++a) {
      before.at(*a, *b) = circuit.input();
      before.at(*b, *a) = !before.at(*a, *b);
      for (auto c = std::begin(members); c != a; ++c) {
        problem.requireAny({before.at(*a, *c), before.at(*b, *a), before.at(*c, *b)});
        problem.requireAny({before.at(*c, *a), before.at(*a, *b), before.at(*b, *c)});
      }
    }
}

} // namespace txcat
