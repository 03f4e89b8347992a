#pragma once

#include "stm/histories/inclusion.hpp"
#include "stm/outcomes/check.hpp"

namespace txcat::repair {

/// A text that has been checked again in full, and passes.
struct Repair {
  std::string text;
  std::size_t changes = 0;
};

/// A unified diff from `original`; empty if nothing was changed.
[[nodiscard]] std::string diffOf(const Repair& repair, const Source& original);

/// The fewest store and load fences with which `violationOf` finds none. Its last call is on the result.
/// Nothing if no fences would do.
[[nodiscard]] std::optional<Repair>
repairWithFences(const stm::Algorithm& algorithm,
                 const std::function<std::optional<stm::Trace>(const stm::Algorithm&)>& violationOf,
                 const Deadline& deadline);

/// The cheapest strengthening of memory orders: acquire and release cost one each, and seq_cst three.
[[nodiscard]] std::optional<Repair> repairWithOrders(const stm::Algorithm& algorithm,
                                                     const std::vector<SourcePtr>& clients,
                                                     const stm::OutcomeCheck& check);

/// The algorithm without one acquire, release or seq_cst of its own.
struct WeakerAlgorithm {
  Position position;
  std::string change; ///< "cas: acq_rel to release"
  stm::Algorithm algorithm;
};
[[nodiscard]] std::vector<WeakerAlgorithm> weakerAlgorithms(const stm::Algorithm& algorithm);

/// The cheapest fences and annotations under which the model forbids a test's `exists`, or meets its
/// `forall`.
[[nodiscard]] std::optional<Repair> repairTest(const SourcePtr& source, engine::Runner& model,
                                               const engine::Options& options);

} // namespace txcat::repair
