#pragma once

#include "engine/runner.hpp"
#include "litmus/test.hpp"
#include "mapping/mapping.hpp"
#include "stm/language/algorithm.hpp"

namespace txcat::stm {

/// The client's program with the algorithm in place of its transactions. An abort goes to the transaction's
/// handler; with none, the execution is left out, as a retry would make another.
[[nodiscard]] program::Program inlineAlgorithm(const Algorithm& algorithm, const program::Program& client);

struct OutcomeCheck {
  engine::Runner& model;
  engine::Runner& specification;
  const mapping::Mapping* mapping = nullptr; ///< Compiles the program for `model`.
  int retries = 0;
  bool equivalent = false;
  bool ignoresFlags = false;
  Deadline deadline;
  unsigned threads = 0;
};

struct OutcomeViolation {
  enum class Kind { Unsound, Incomplete, Undefined };
  Kind kind = Kind::Unsound;
  SourcePtr client;
  std::string test; ///< The client, with the outcome as its condition.
};

struct OutcomeResult {
  std::size_t checked = 0;
  std::size_t flagged = 0; ///< Clients outside the specification's domain, which were passed over.
  bool loopCut = false;
  std::optional<OutcomeViolation> violation; ///< That of the first client that has one.
};

/// An outcome is the values of a client's registers.
[[nodiscard]] OutcomeResult checkOutcomes(
    const Algorithm& algorithm, const std::vector<SourcePtr>& clients, const OutcomeCheck& check,
    const std::function<void(double)>& progressed = [](double) {});

} // namespace txcat::stm
