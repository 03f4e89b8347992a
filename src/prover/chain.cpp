// A state is a relation, and each move carries it backwards: if `to` holds from the move's last point to some
// event z, then `from` holds from its first point to z. So a chain is justified by carrying its last state
// back to its first, for a suitable z.
#include "prover/chain.hpp"

#include <algorithm>

namespace txcat::prover {
namespace {

class Justification {
public:
  Justification(const Chain& chain, Theory& theory, Point& points, std::vector<Step>& steps)
      : chain_(chain), automaton_(theory.automata[chain.automaton]), theory_(theory),
        terms_(theory.proof.terms), points_(points), steps_(steps) {}

  void write() {
    const std::span<const Move> moves = chain_.moves;
    if (chain_.shows == Chain::Shows::Subject) return carry(moves, moves.empty() ? 0 : moves.back().to.point);
    const auto wrap = std::ranges::find(moves, kWrapped, &Move::lap);
    if (wrap == moves.end()) return showDirect(moves, moves.front().from);

    // The automaton reaches its end at `turn`, and goes on from its start.
    std::vector<Move> after(wrap + 1, moves.end());
    Point turn = wrap->from.point;
    if (wrap->kind == Move::Kind::Run) {
      turn = points_++;
      steps_.push_back(witness(wrap->reason, wrap->from.point, wrap->to.point, turn));
      after.insert(after.begin(), {{turn, Automaton::kStart}, wrap->to, Move::Kind::Run, kDirect,
                                   terms_[wrap->reason].operands[1]});
    }
    if (chain_.shows == Chain::Shows::Contradiction) {
      carry(after, turn);
      steps_.push_back(use(automaton_.irreflexive.value(), {turn}));
      return;
    }
    carry({moves.begin(), wrap}, turn);
    showDirect(after, {turn, Automaton::kStart});
    const TermId whole = theory_.termOf({chain_.automaton, kWrapped, moves.front().from.state, moves.back().to.state});
    steps_.push_back(rule(whole, {moves.front().from.point, turn, moves.back().to.point}));
  }

private:
  /// A direct run denies a sequence, whose witness is the z that has to be carried.
  void showDirect(std::span<const Move> moves, Place from) {
    const Place to = moves.empty() ? from : moves.back().to;
    const TermId run = theory_.termOf({chain_.automaton, kDirect, from.state, to.state});
    const Point target = points_++;
    steps_.push_back(witness(terms_[run].operands[0], from.point, to.point, target));
    carry(moves, target);
  }

  void carry(std::span<const Move> moves, Point target) {
    for (const Move& move : moves) {
      const Point from = move.from.point;
      const Point to = move.to.point;
      if (move.kind == Move::Kind::Run) {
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
  const Automaton& automaton_;
  Theory& theory_;
  const Terms& terms_;
  Point& points_;
  std::vector<Step>& steps_;
};

} // namespace

void justify(const Chain& chain, Theory& theory, Point& points, std::vector<Step>& steps) {
  Justification(chain, theory, points, steps).write();
}

} // namespace txcat::prover
