#pragma once

#include "prover/clause_solver.hpp"
#include "prover/theory.hpp"

namespace txcat::prover {

/// A state of an automaton, at a point.
struct Place {
  Point point = 0;
  State state = 0;
};

/// One way for an automaton to get from a place to another.
struct Move {
  enum class Kind : std::uint8_t {
    Transition, ///< `reason` is its index.
    Run,        ///< `reason` is its term.
    Equality,   ///< The two points are one event.
    Wrap        ///< From the end to the start.
  };
  Place from, to;
  Kind kind = Kind::Transition;
  Lap lap = kDirect;
  std::uint32_t reason = 0;
  Code premise = kTrueCode;
};

/// Where one automaton can go among a few points.
class Product {
public:
  /// Starts again with no moves, but for those that wrap.
  void reset(const Automaton& automaton, Point points);
  void add(const Move& move) { moves_.push_back(move); }
  /// To be called after the last `add`, and before any question.
  void close();

  [[nodiscard]] bool leads(Lap lap, Place from, Place to) const {
    return reach_.test(indexOf(from), columnOf(lap, to));
  }
  /// The pairs of states that it can go between, from one point to another.
  [[nodiscard]] BitMatrix between(Lap lap, Point from, Point to) const;
  /// The fewest moves from `from` to a state at the point `to` that is in that state's row of `wanted`.
  /// Returns false if there is no such way.
  bool shortestWay(Place from, Point to, const std::array<BitMatrix, 2>& wanted, std::vector<Move>& way) const;
  /// The fewest moves that wrap once and come back, starting with the one that wraps; or none.
  [[nodiscard]] std::vector<Move> shortestCycle() const;
  /// The moves must exist.
  [[nodiscard]] std::vector<Move> shortestWay(Place from, Place to) const;

private:
  [[nodiscard]] std::size_t indexOf(Place place) const { return place.point * states_ + place.state; }
  [[nodiscard]] std::size_t columnOf(Lap lap, Place place) const {
    return ((lap * points_ + place.point) * words_) * BitMatrix::kWordBits + place.state;
  }
  template <class IsGoal> std::vector<Move> search(Place from, IsGoal isGoal) const;

  std::size_t points_ = 0, states_ = 0, words_ = 0;
  std::vector<Move> moves_;
  BitMatrix reach_; ///< By place: what it reaches directly, and then what it reaches by wrapping.
};

/// Whether the moves wrap.
[[nodiscard]] Lap lapOf(const std::vector<Move>& moves);

} // namespace txcat::prover
