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

enum class Thoroughness {
  Brief, ///< About a second, and only until some axiom fails.
  Full
};

/// Throws LimitError if the deadline passes.
[[nodiscard]] Outcome tryToProve(const Theorem& theorem, Thoroughness thoroughness, const Deadline& deadline);
/// Whether a brief attempt gives a proof before the deadline.
[[nodiscard]] bool isProvedQuickly(const Theorem& theorem, const Deadline& deadline);

} // namespace txcat::theorem
