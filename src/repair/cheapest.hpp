#pragma once

#include "support/limits.hpp"

#include <functional>
#include <vector>

/// Finding the cheapest changes to a text that make a check pass.
namespace txcat::repair {

/// By candidate: whether it is made.
using Selection = std::vector<bool>;
/// Candidates of which every repair makes at least one.
using Demand = std::vector<std::size_t>;

/// `objection` gives nothing if a selection passes, and otherwise a demand that the selection does not meet.
/// Returns a selection of the least total cost that passes; nothing if a demand is empty.
[[nodiscard]] std::optional<Selection>
cheapestSelection(const std::vector<std::size_t>& costs, const Deadline& deadline,
                  const std::function<std::optional<Demand>(const Selection&)>& objection);

/// Adds to a selection that fails for as long as it still does, and demands one of the rest. Making more
/// changes must never turn a pass into a failure.
[[nodiscard]] Demand demandBeyond(Selection selection, const std::function<bool(const Selection&)>& fails);

} // namespace txcat::repair
