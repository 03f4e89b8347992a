#pragma once

#include "stm/inclusion.hpp"
#include "stm/outcomes.hpp"

namespace txcat::stm {

/// A text that has been checked again in full, and passes.
struct Repair {
  std::string text;
  std::size_t changes = 0;
};

/// The fewest store and load fences. Nothing if no fences would do.
[[nodiscard]] std::optional<Repair>
repairWithFences(const Algorithm& algorithm, const Behaviour& specification, const HistoryCheck& check);

/// The cheapest strengthening of memory orders: acquire and release cost one each, and seq_cst three.
[[nodiscard]] std::optional<Repair> repairWithOrders(const Algorithm& algorithm,
                                                     const std::vector<SourcePtr>& clients,
                                                     const OutcomeCheck& check);

/// The algorithm without one acquire, release or seq_cst of its own.
struct WeakerAlgorithm {
  Position position;
  std::string change; ///< "cas: acq_rel to release"
  Algorithm algorithm;
};
[[nodiscard]] std::vector<WeakerAlgorithm> weakerAlgorithms(const Algorithm& algorithm);

/// The cheapest fences and annotations under which the model forbids a test's `exists`, or meets its
/// `forall`.
[[nodiscard]] std::optional<Repair> repairTest(const SourcePtr& source, run::Runner& model,
                                               const run::Options& options);

} // namespace txcat::stm
