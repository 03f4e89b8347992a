// A `let rec` that is not monotone has no least fixed point, so its meaning is a procedure, which is herd7's:
// start from nothing, assign the names in order, and stop after the first round that adds nothing to any.
//
// On circuits, different executions stop after different rounds. So each assignment takes effect only under
// the condition that every earlier round added something, and the rounds go on until a solver proves that
// condition false. The result is then exactly what the procedure gives on each execution.
#pragma once

#include "relation/bit_algebra.hpp"
#include "solver/circuit_algebra.hpp"

#include <utility>

namespace txcat::cat {

template <class Algebra> class Rounds;

template <> class Rounds<BitAlgebra> {
public:
  static constexpr std::size_t kMost = 100'000;

  explicit Rounds(const BitAlgebra& /*algebra*/) {}

  void assign(BitMatrix& variable, const BitMatrix& next) {
    BitAlgebra::subtract(added_, next, variable);
    grew_ = grew_ || !added_.empty();
    variable = next;
  }
  /// Ends a round.
  [[nodiscard]] bool needsAnother() { return std::exchange(grew_, false); }

private:
  BitMatrix added_;
  bool grew_ = false;
};

template <> class Rounds<CircuitAlgebra> {
public:
  static constexpr std::size_t kMost = 256;

  explicit Rounds(const CircuitAlgebra& algebra) : algebra_(algebra), circuit_(algebra.circuit()) {}

  void assign(LitMatrix& variable, const LitMatrix& next) {
    for (std::size_t cell = 0; cell < next.cells().size(); ++cell) {
      const Lit after = next.cells()[cell];
      Lit& current = variable.cells()[cell];
      if (after == current) continue;
      added_.push_back(circuit_.both(after, !current));
      current = circuit_.either(circuit_.both(goesOn_, after), circuit_.both(!goesOn_, current));
    }
  }
  /// Ends a round.
  [[nodiscard]] bool needsAnother() {
    goesOn_ = circuit_.both(goesOn_, circuit_.any(std::exchange(added_, {})));
    return algebra_.mayHold(goesOn_, ++rounds_);
  }

private:
  const CircuitAlgebra& algebra_;
  Circuit& circuit_;
  std::vector<Lit> added_;
  Lit goesOn_ = kTrue;
  std::size_t rounds_ = 0;
};

} // namespace txcat::cat
