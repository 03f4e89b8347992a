#pragma once

#include "prover/clause_solver.hpp"
#include "prover/theory.hpp"

namespace txcat::prover {

/// A state of an automaton, at a point.
struct Place {
  Point point = 0;
  State state = 0;

  friend bool operator==(Place, Place) = default;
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
};

constexpr Point kMostPoints = 8;
/// A relation on points: bit `kMostPoints * x + y` is for (x, y).
using PointPairs = std::uint64_t;

/// What holds of a few points, as far as one automaton cares.
struct Scenery {
  const Automaton* automaton = nullptr;
  Point points = 0;
  const std::vector<PointPairs>* letters =
      nullptr; ///< By the number that a transition gives. 0 is the identity.
  std::vector<Move> runs;
};

/// Finds the fewest moves that do something. Each function gives none if that cannot be done.
class WayFinder {
public:
  /// Moves that wrap and come back, starting with the one that wraps.
  [[nodiscard]] std::vector<Move> cycle(const Scenery& scenery);
  /// From the point 0 to the point 1, between two states that are in `wanted` for the way's lap.
  [[nodiscard]] std::vector<Move> run(const Scenery& scenery, const std::array<BitMatrix, 2>& wanted);
  /// They wrap only if the automaton repeats.
  [[nodiscard]] std::optional<std::vector<Move>> way(const Scenery& scenery, Place from, Place to);

private:
  struct Visit {
    Move move;
    Lap lap;
    std::uint32_t previous, length;
  };

  template <class IsGoal>
  bool search(const Scenery& scenery, Place from, std::size_t shorterThan, IsGoal isGoal,
              std::vector<Move>& found);

  std::vector<Visit> visits_;
  std::vector<std::uint32_t> seenIn_; ///< By place and lap: the last search that came there.
  std::uint32_t searches_ = 0;
};

/// Everywhere that one automaton can go among a few points.
class Product {
public:
  explicit Product(const Scenery& scenery);

  void add(const std::vector<Move>& runs);
  [[nodiscard]] bool leads(Lap lap, Place from, Place to) const {
    return reach_.test(indexOf(from), columnOf(lap, to));
  }
  /// The pairs of states that it can go between, from one point to another.
  [[nodiscard]] BitMatrix between(Lap lap, Point from, Point to) const;

private:
  [[nodiscard]] std::size_t indexOf(Place place) const { return place.point * states_ + place.state; }
  [[nodiscard]] std::size_t columnOf(Lap lap, Place place) const {
    return ((lap * points_ + place.point) * words_) * BitMatrix::kWordBits + place.state;
  }
  void close();

  std::size_t points_, states_, words_;
  bool repeats_;
  std::vector<Move> moves_;
  BitMatrix reach_; ///< By place: what it reaches directly, and then what it reaches by wrapping.
};

/// Whether the moves wrap.
[[nodiscard]] Lap lapOf(const std::vector<Move>& moves);

} // namespace txcat::prover
