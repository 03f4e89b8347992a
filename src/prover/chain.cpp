// A state is a relation, and each move carries it backwards: if `to` holds from the move's last point to some
// event z, then `from` holds from its first point to z. So a chain is justified by carrying its last state
// back to its first, for a suitable z.
#include "prover/chain.hpp"

#include <algorithm>

namespace txcat::prover {
namespace {

class Justification {
public:
  Justification(const Chain& chain, const Clause& clause, Theory& theory, Point& points,
                std::vector<Step>& steps)
      : chain_(chain), clause_(clause), automaton_(theory.automata[chain.automaton]), theory_(theory),
        terms_(theory.proof.terms), points_(points), steps_(steps) {}

  void write() {
    const std::span<const Move> moves = chain_.moves;
    if (chain_.shows == Chain::Shows::Subject) return carry(moves, moves.empty() ? 0 : moves.back().to.point);
    const auto wrap = std::ranges::find(moves, kWrapped, &Move::lap);
    if (wrap == moves.end()) return showDirect(moves, moves.front().from);

    // The automaton reaches its end at `turn`, and goes on from its start.
    std::vector<Move> before(moves.begin(), wrap);
    std::vector<Move> after(wrap + 1, moves.end());
    Point turn = wrap->from.point;
    if (wrap->kind == Move::Kind::Run) {
      const auto [first, second] = halvesOf(*wrap);
      turn = first.to.point;
      before.push_back(first);
      after.insert(after.begin(), second);
    }
    if (chain_.shows == Chain::Shows::Contradiction) {
      carry(before, turn);
      carry(after, turn);
      steps_.push_back(use(automaton_.irreflexive.value(), {turn}));
      return;
    }
    showDirect(before, moves.front().from);
    showDirect(after, {turn, Automaton::kStart});
    const TermId whole =
        theory_.termOf({chain_.automaton, kWrapped, moves.front().from.state, moves.back().to.state});
    steps_.push_back(rule(whole, {moves.front().from.point, turn, moves.back().to.point}));
  }

private:
  /// A wrapped run is two direct ones, which meet at a new point.
  std::array<Move, 2> halvesOf(const Move& run) {
    const Point turn = points_++;
    steps_.push_back(witness(run.reason, run.from.point, run.to.point, turn));
    const std::vector<TermId>& halves = terms_[run.reason].operands;
    return {Move{run.from, {turn, Automaton::kEnd}, Move::Kind::Run, kDirect, halves[0]},
            Move{{turn, Automaton::kStart}, run.to, Move::Kind::Run, kDirect, halves[1]}};
  }

  /// A direct run denies a sequence, whose witness is the z that has to be carried.
  void showDirect(std::span<const Move> moves, Place from) {
    const Place to = moves.empty() ? from : moves.back().to;
    const TermId run = theory_.termOf({chain_.automaton, kDirect, from.state, to.state});
    const Point target = points_++;
    steps_.push_back(witness(terms_[run].operands[0], from.point, to.point, target));
    carry(moves, target);
    steps_.emplace_back().derived = clause_;
    steps_.back().derived.push_back({run, from.point, to.point});
  }

  void carry(std::span<const Move> moves, Point target) {
    for (const Move& move : moves) {
      const Point from = move.from.point;
      const Point to = move.to.point;
      if (move.lap == kWrapped) {
        // The end of an automaton that repeats contains its start, so to wrap needs no step.
        if (move.kind == Move::Kind::Run) carry(halvesOf(move), target);
      } else if (move.kind == Move::Kind::Run) {
        steps_.push_back(rule(terms_[move.reason].operands[0], {from, target, to}));
      } else if (move.kind == Move::Kind::Equality) {
        steps_.push_back(equal(automaton_.states[move.to.state], to, target, from, target));
      } else {
        const Transition& transition = automaton_.transitions[move.reason];
        steps_.push_back(transition.isTest ? use(transition.lemma, {from, target})
                                           : use(transition.lemma, {from, to, target}));
      }
    }
  }

  const Chain& chain_;
  const Clause& clause_;
  const Automaton& automaton_;
  Theory& theory_;
  const Terms& terms_;
  Point& points_;
  std::vector<Step>& steps_;
};

} // namespace

void justify(const Chain& chain, const Clause& clause, Theory& theory, Point& points,
             std::vector<Step>& steps) {
  Justification(chain, clause, theory, points, steps).write();
}

} // namespace txcat::prover
