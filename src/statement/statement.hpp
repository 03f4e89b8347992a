#pragma once

#include "statement/terms.hpp"

namespace txcat::statement {

/// That a term is empty.
struct Emptiness {
  std::string name;
  TermId term = kNoTerm;
  bool isFact = false; ///< It is true of every execution, whatever the model.
};

/// In every finite structure in which the givens hold, so do the goals.
struct Statement {
  Terms terms;
  std::vector<Emptiness> givens, goals;

  // Advice to the prover, which is no part of what is stated.
  std::vector<TermId> basics; ///< Small relations that paths are often made of, the larger ones first.
  TermId rare = kNoTerm;      ///< A relation that seldom helps to make a letter that does not mention it.
  std::vector<TermId> core;   ///< The names that facts may mention although no axiom does.
  TermId ends = kNoTerm;      ///< The events that the givens are about, if a path may pass through others.
};

/// The statement as a checker reads it. It numbers the givens from 0.
[[nodiscard]] std::string textOf(const Statement& statement);

} // namespace txcat::statement
