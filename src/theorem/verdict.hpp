#pragma once

#include "mapping/search.hpp"
#include "synth/comparison.hpp"
#include "theorem/attempt.hpp"

namespace txcat::theorem {

using Counterexample = std::variant<synth::Difference, mapping::Counterexample>;

struct Verdict {
  Outcome outcome;
  std::optional<Counterexample> counterexample;
  bool isFromHint = false;        ///< The counterexample was found from a path of the prover.
  std::size_t eventsSearched = 0; ///< The search is complete up to this size.
  std::string stoppedBy;          ///< The limit that ended the work, if one did.
  std::vector<std::string> leftOut;
  std::vector<std::string> doubts; ///< Why a proof would not settle the question.
  std::string vacuity;

  [[nodiscard]] bool holds() const { return outcome.proof && doubts.empty(); }
};

/// What a proof of the theorem leaves out. `models` are the mapping's, if it has one.
[[nodiscard]] Verdict scopeOf(const Theorem& theorem, const mapping::Models* models,
                              const search::Effort& effort);

/// Runs the prover, and beside it a search for a counterexample of up to `events` events.
[[nodiscard]] Verdict decide(const Theorem& theorem, const mapping::Models* models, std::size_t events,
                             const search::Effort& effort);

} // namespace txcat::theorem
