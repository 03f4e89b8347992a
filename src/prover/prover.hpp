#pragma once

#include "prover/refinement.hpp"

namespace txcat::prover {

struct Attempt {
  bool isProved = false;
  bool gaveUp = false; ///< It ran out of questions.
  Trail trail;         ///< A path in the term that could not be excluded, if one was found.
};

/// How long the prover goes on, in calls of its solver. Unlike a time, that gives one answer on every
/// machine.
struct Patience {
  std::size_t forEachStage = 0, inAll = 0;
};

/// Proves the goals of one statement, and any lemmas before them.
class Prover {
public:
  /// Keeps a reference.
  Prover(const statement::Statement& statement, const Deadline& deadline, const Patience& patience);

  /// Has the statement's terms, and takes those of lemmas.
  [[nodiscard]] Terms& terms() { return proof_.terms; }
  /// If it is proved, later attempts may use it.
  Attempt proveLemma(TermId empty);
  Attempt proveGoal(TermId empty);
  /// Of the goals that were proved.
  [[nodiscard]] std::string text() const { return proof_.textOf(goals_); }

private:
  Attempt prove(TermId empty, LemmaId& lemma);

  const statement::Statement& statement_;
  Deadline deadline_;
  Patience patience_; ///< What is left.
  Proof proof_;
  std::vector<Hypothesis> hypotheses_;
  std::vector<LemmaId> goals_;
};

} // namespace txcat::prover
