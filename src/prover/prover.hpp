#pragma once

#include "prover/refinement.hpp"

namespace txcat::prover {

struct Attempt {
  bool isProved = false;
  bool gaveUp = false; ///< It ran out of questions.
  Trail trail;         ///< A path in the term that could not be excluded, if one was found.
};

/// Proves the goals of one statement, and any lemmas before them.
class Prover {
public:
  /// Keeps a reference. Each goal may take `questions` calls of the solver in each of its stages.
  Prover(const statement::Statement& statement, const Deadline& deadline, std::size_t questions);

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
  std::size_t questions_;
  Proof proof_;
  std::vector<Hypothesis> hypotheses_;
  std::vector<LemmaId> goals_;
};

} // namespace txcat::prover
