#pragma once

#include "stm/histories/inclusion.hpp"

namespace txcat::stm {

/// The bounds that the user has fixed.
struct GivenBounds {
  std::optional<std::size_t> threads, variables, values, transactions, operations;
};

/// The bounds to try, the smallest first. With `transactions` given there is just one.
[[nodiscard]] std::vector<Sizes> ladderOf(const GivenBounds& given, bool isProgress);
/// Whether each history within `small` is one within `large`.
[[nodiscard]] bool covers(const Sizes& large, const Sizes& small);

struct Attempt {
  Sizes sizes;
  std::size_t states = 0;
  std::string stoppedBy; ///< Empty if it was finished.
};

struct Deepening {
  std::vector<Attempt> attempts;
  /// Of the attempt that found a violation, which is the last; or else of all that were finished, together.
  Findings findings;
};

/// Runs `attempt` at each of the bounds that the budget allows, until one finds a violation. Its argument is
/// `check` with those bounds and with a share of `check.budget`. The first has no budget if it bounds
/// the transactions, or is the only one. Throws if the first is not finished, or if more transactions lead to
/// a ReachableFault.
[[nodiscard]] Deepening deepen(const std::vector<Sizes>& ladder, const HistoryCheck& check,
                               const std::function<Findings(const HistoryCheck&)>& attempt);

} // namespace txcat::stm
