#pragma once

#include "theorem/hint.hpp"

namespace txcat::theorem {

struct OpenAxiom {
  const cat::Axiom* axiom = nullptr;
  bool isLemma = false;
  bool gaveUp = false; ///< The prover ran out of steps.
  Suspect suspect;     ///< Its text is empty if there is none.
};

struct Outcome {
  std::string obstacle;
  std::vector<std::string> lemmas; ///< Those that were proved.
  std::vector<OpenAxiom> open;
  /// The statements and their proofs, if the checker has accepted them.
  std::optional<std::string> proof;
};

/// How long the prover goes on, in calls of its solver for each stage of each axiom. Unlike a time, it gives the
/// same answer on every machine.
struct Patience {
  std::size_t questions = 0;
  bool triesEveryAxiom = false; ///< Even after one has failed.
};
constexpr Patience kFullPatience{400'000, true}, kBriefPatience{4'000, false};

/// Throws LimitError if the deadline passes.
[[nodiscard]] Outcome tryToProve(const Theorem& theorem, const Patience& patience, const Deadline& deadline);

} // namespace txcat::theorem
