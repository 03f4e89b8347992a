#include "prover/product.hpp"

#include <algorithm>
#include <utility>

namespace txcat::prover {

void Product::reset(const Automaton& automaton, Point points) {
  points_ = points;
  states_ = automaton.states.size();
  words_ = (states_ + BitMatrix::kWordBits - 1) / BitMatrix::kWordBits;
  moves_.clear();
  for (Point point = 0; point < points && automaton.irreflexive; ++point)
    add({{point, Automaton::kEnd}, {point, Automaton::kStart}, Move::Kind::Wrap, kWrapped});
}

void Product::close() {
  const std::size_t half = points_ * words_;
  reach_.reset(points_ * states_, 2 * half * BitMatrix::kWordBits);
  for (Point point = 0; point < points_; ++point)
    for (State state = 0; state < states_; ++state)
      reach_.set(indexOf({point, state}), columnOf(kDirect, {point, state}));
  for (BitMatrix::Word gained = 1; gained != 0;) {
    gained = 0;
    for (const Move& move : moves_) {
      const std::size_t skipped = move.lap == kWrapped ? half : 0;
      BitMatrix::Word* const mine = reach_.row(indexOf(move.from)) + skipped;
      const BitMatrix::Word* const onward = reach_.row(indexOf(move.to));
      for (std::size_t word = 0; word < 2 * half - skipped; ++word) {
        gained |= onward[word] & ~mine[word];
        mine[word] |= onward[word];
      }
    }
  }
}

BitMatrix Product::between(Lap lap, Point from, Point to) const {
  BitMatrix pairs(states_, states_);
  for (State state = 0; state < states_; ++state)
    std::copy_n(reach_.row(indexOf({from, state})) + (lap * points_ + to) * words_, words_, pairs.row(state));
  return pairs;
}

template <class IsGoal> std::vector<Move> Product::search(Place from, IsGoal isGoal) const {
  struct Visit {
    Place place;
    Lap lap;
    std::size_t previous;
    const Move* move;
  };
  constexpr std::size_t kNone = SIZE_MAX;
  std::vector<std::size_t> firstMove(points_ * states_, kNone);
  std::vector<std::size_t> nextMove(moves_.size());
  for (std::size_t index = moves_.size(); index-- > 0;)
    nextMove[index] = std::exchange(firstMove[indexOf(moves_[index].from)], index);
  std::vector<Visit> visits{{from, kDirect, kNone, nullptr}};
  std::vector<bool> seen(2 * firstMove.size());
  seen[2 * indexOf(from)] = true;
  std::size_t current = 0;
  for (; !isGoal(visits.at(current).lap, visits[current].place); ++current)
    for (std::size_t index = firstMove[indexOf(visits[current].place)]; index != kNone; index = nextMove[index]) {
      const Move& move = moves_[index];
      const std::size_t laps = move.lap + visits[current].lap;
      if (laps > kWrapped || seen[2 * indexOf(move.to) + laps]) continue;
      seen[2 * indexOf(move.to) + laps] = true;
      visits.push_back({move.to, static_cast<Lap>(laps), current, &move});
    }
  std::vector<Move> way;
  for (; current != 0; current = visits[current].previous) way.push_back(*visits[current].move);
  std::ranges::reverse(way);
  return way;
}

std::vector<Move> Product::shortestWay(Place from, Place to) const {
  return search(from, [&](Lap lap, Place place) { return lap == kDirect && indexOf(place) == indexOf(to); });
}

bool Product::shortestWay(Place from, Point to, const std::array<BitMatrix, 2>& wanted,
                          std::vector<Move>& way) const {
  BitMatrix::Word common = 0;
  for (const Lap lap : {kDirect, kWrapped})
    for (std::size_t word = 0; word < words_; ++word)
      common |= wanted.at(lap).row(from.state)[word] &
                reach_.row(indexOf(from))[(lap * points_ + to) * words_ + word];
  if (common == 0) return false;
  way = search(from, [&](Lap lap, Place place) {
    return place.point == to && wanted.at(lap).test(from.state, place.state);
  });
  return true;
}

std::vector<Move> Product::shortestCycle() const {
  std::vector<Move> best;
  for (const Move& move : moves_) {
    if (move.lap != kWrapped || !leads(kDirect, move.to, move.from)) continue;
    std::vector<Move> cycle = shortestWay(move.to, move.from);
    cycle.insert(cycle.begin(), move);
    if (best.empty() || cycle.size() < best.size()) best = std::move(cycle);
  }
  return best;
}

Lap lapOf(const std::vector<Move>& moves) {
  return std::ranges::any_of(moves, [](const Move& move) { return move.lap == kWrapped; }) ? kWrapped : kDirect;
}

} // namespace txcat::prover
