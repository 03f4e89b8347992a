// An automaton that walks among a few points. The solver asks often whether some walk is possible, and nearly
// every walk ends at once, so that is a search. All the walks are needed seldom, and are then a closure.
#include "prover/product.hpp"

#include <algorithm>
#include <utility>

namespace txcat::prover {
namespace {

template <class Visit> void forEachMove(const Scenery& scenery, Place from, Visit visit) {
  const Automaton& automaton = *scenery.automaton;
  const auto targetsOf = [&](std::size_t letter) {
    return static_cast<unsigned>((*scenery.letters)[letter] >> (kMostPoints * from.point)) &
           ((1U << kMostPoints) - 1);
  };
  const auto lowest = [](unsigned points) { return static_cast<Point>(std::countr_zero(points)); };
  for (const std::uint32_t index : automaton.leaving[from.state]) {
    const Transition& transition = automaton.transitions[index];
    unsigned targets = targetsOf(transition.letterNumber);
    if (transition.isTest) targets &= 1U << from.point;
    for (; targets != 0; targets &= targets - 1)
      visit(Move{from, {lowest(targets), transition.to}, Move::Kind::Transition, kDirect, index});
  }
  for (const Move& run : scenery.runs)
    if (run.from == from) visit(run);
  for (unsigned others = targetsOf(0) & ~(1U << from.point); others != 0; others &= others - 1)
    visit(Move{from, {lowest(others), from.state}, Move::Kind::Equality});
  if (from.state == Automaton::kEnd && automaton.irreflexive)
    visit(Move{from, {from.point, Automaton::kStart}, Move::Kind::Wrap, kWrapped});
}

/// Whether that added anything.
bool addWords(BitMatrix::Word* into, const BitMatrix::Word* from, std::size_t count) {
  BitMatrix::Word gained = 0;
  for (std::size_t word = 0; word < count; ++word) {
    gained |= from[word] & ~into[word];
    into[word] |= from[word];
  }
  return gained != 0;
}

} // namespace

template <class IsGoal>
bool WayFinder::search(const Scenery& scenery, Place from, std::size_t shorterThan, IsGoal isGoal,
                       std::vector<Move>& found) {
  const auto isNew = [&](Place place, Lap lap) {
    return std::exchange(seenIn_[2 * (std::size_t{place.state} * kMostPoints + place.point) + lap],
                         searches_) != searches_;
  };
  seenIn_.resize(std::max(seenIn_.size(), scenery.automaton->states.size() * kMostPoints * 2));
  ++searches_;
  isNew(from, kDirect);
  visits_.assign(1, {{from, from}, kDirect, 0, 0});
  for (std::uint32_t current = 0; current < visits_.size() && visits_[current].length < shorterThan;
       ++current) {
    const Visit here = visits_[current];
    if (isGoal(here.lap, here.move.to)) {
      found.clear();
      for (; current != 0; current = visits_[current].previous) found.push_back(visits_[current].move);
      std::ranges::reverse(found);
      return true;
    }
    forEachMove(scenery, here.move.to, [&](const Move& move) {
      if (move.lap == kWrapped && here.lap == kWrapped && !scenery.automaton->repeats) return;
      const Lap lap = std::max(move.lap, here.lap);
      if (isNew(move.to, lap)) visits_.push_back({move, lap, current, here.length + 1});
    });
  }
  return false;
}

std::optional<std::vector<Move>> WayFinder::way(const Scenery& scenery, Place from, Place to) {
  const auto arrives = [&](Lap lap, Place place) {
    return place == to && (lap == kDirect || scenery.automaton->repeats);
  };
  std::vector<Move> found;
  return search(scenery, from, SIZE_MAX, arrives, found) ? std::optional(found) : std::nullopt;
}

std::vector<Move> WayFinder::cycle(const Scenery& scenery) {
  std::vector<Move> best;
  const auto tryFrom = [&](const Move& first) {
    const std::optional<std::vector<Move>> back = way(scenery, first.to, first.from);
    if (!back || (!best.empty() && best.size() <= back->size() + 1)) return;
    best = {first};
    best.insert(best.end(), back->begin(), back->end());
  };
  for (Point point = 0; point < scenery.points && scenery.automaton->irreflexive; ++point)
    tryFrom({{point, Automaton::kEnd}, {point, Automaton::kStart}, Move::Kind::Wrap, kWrapped});
  for (const Move& run : scenery.runs)
    if (run.lap == kWrapped) tryFrom(run);
  return best;
}

std::vector<Move> WayFinder::run(const Scenery& scenery, const std::array<BitMatrix, 2>& wanted) {
  std::vector<Move> best;
  for (State state = 0; state < scenery.automaton->states.size(); ++state) {
    BitMatrix::Word any = 0;
    for (std::size_t word = 0; word < wanted[0].stride(); ++word)
      any |= wanted[kDirect].row(state)[word] | wanted[kWrapped].row(state)[word];
    const auto isWanted = [&](Lap lap, Place place) {
      return place.point == 1 && wanted.at(lap).test(state, place.state);
    };
    if (any != 0) search(scenery, {0, state}, best.empty() ? SIZE_MAX : best.size(), isWanted, best);
  }
  return best;
}

Product::Product(const Scenery& scenery)
    : points_(scenery.points), states_(scenery.automaton->states.size()),
      words_((states_ + BitMatrix::kWordBits - 1) / BitMatrix::kWordBits),
      repeats_(scenery.automaton->repeats),
      reach_(points_ * states_, 2 * points_ * words_ * BitMatrix::kWordBits) {
  for (State state = 0; state < states_; ++state)
    for (Point point = 0; point < scenery.points; ++point) {
      reach_.set(indexOf({point, state}), columnOf(kDirect, {point, state}));
      forEachMove(scenery, {point, state}, [&](const Move& move) { moves_.push_back(move); });
    }
  close();
}

void Product::add(const std::vector<Move>& runs) {
  const std::size_t before = moves_.size();
  for (const Move& run : runs)
    if (!leads(run.lap, run.from, run.to)) moves_.push_back(run);
  if (moves_.size() > before) close();
}

void Product::close() {
  const std::size_t half = points_ * words_;
  std::vector<std::uint32_t> changedIn(reach_.rows());
  bool isChanged = true;
  for (std::uint32_t round = 1; std::exchange(isChanged, false); ++round) {
    for (const Move& move : moves_) {
      // A row that has not changed since the last round has nothing new to give.
      if (changedIn[indexOf(move.to)] + 1 < round) continue;
      BitMatrix::Word* const mine = reach_.row(indexOf(move.from));
      const BitMatrix::Word* const onward = reach_.row(indexOf(move.to));
      bool grew =
          move.lap == kDirect ? addWords(mine, onward, 2 * half) : addWords(mine + half, onward, half);
      if (move.lap == kWrapped && repeats_ && addWords(mine + half, onward + half, half)) grew = true;
      if (grew) changedIn[indexOf(move.from)] = round;
      isChanged = isChanged || grew;
    }
  }
}

BitMatrix Product::between(Lap lap, Point from, Point to) const {
  BitMatrix pairs(states_, states_);
  for (State state = 0; state < states_; ++state)
    std::copy_n(reach_.row(indexOf({from, state})) + (lap * points_ + to) * words_, words_, pairs.row(state));
  return pairs;
}

Lap lapOf(const std::vector<Move>& moves) {
  return std::ranges::any_of(moves, [](const Move& move) { return move.lap == kWrapped; }) ? kWrapped
                                                                                           : kDirect;
}

} // namespace txcat::prover
