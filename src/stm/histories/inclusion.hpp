#pragma once

#include "stm/histories/client_code.hpp"
#include "stm/histories/progress.hpp"
#include "stm/histories/vitality.hpp"

namespace txcat::stm {

/// An algorithm, or the name of a built-in specification.
using Behaviour = std::variant<Algorithm, std::string>;
[[nodiscard]] Behaviour loadBehaviour(const std::string& name);
/// The condition of progress that a behaviour names, if it does.
[[nodiscard]] std::optional<Progress> progressOf(const Behaviour& behaviour);

struct HistoryCheck {
  Sizes sizes;
  MachineOptions implementation, specification;
  Reductions reductions;
  operational::Limits limits;
  std::size_t budget = SIZE_MAX; ///< In visits to states. A check that needs more throws OutOfBudget.
  unsigned jobs = 1;             ///< 0 is every core.
  bool asksVitality = false;
};

struct Findings {
  std::size_t states = 0, visits = 0;
  /// A run with the fewest operations whose history the specification rejects; or, for progress, a lasso.
  std::optional<Trace> violation;
  std::optional<Vitality> vitality; ///< If it was asked for, and there is no violation.
  bool isSymmetric = false;         ///< The threads run the same code.
  bool hasCounters = false; ///< Versions or transactions' numbers, which were taken never to overflow.
};

/// Whether each history of the one is a history of the other, or whether the one makes that progress.
[[nodiscard]] Findings checkHistories(const Behaviour& implementation, const Behaviour& specification,
                                      const HistoryCheck& check);

} // namespace txcat::stm
