#pragma once

#include "stm/histories/state_graph.hpp"
#include "stm/histories/subsets.hpp"

namespace txcat::stm {

struct ProductResult {
  std::size_t pairs = 0;
  std::optional<Path> rejected; ///< One with the fewest invocations.
};

/// Searches a graph for paths whose histories a specification rejects.
class Product {
public:
  Product(const StateGraph& graph, Subsets& subsets, bool usesAntichains, Budget& budget)
      : graph_(graph), subsets_(subsets), usesAntichains_(usesAntichains), budget_(budget) {}

  /// Goes as far as the graph has been explored. `prospects` are by node, or else empty.
  [[nodiscard]] ProductResult search(std::span<const Prospects> prospects);

private:
  class Search;

  const StateGraph& graph_;
  Subsets& subsets_;
  bool usesAntichains_;
  Budget& budget_;
  operational::Memo<3> successors_; ///< By set, step and prospects.
};

} // namespace txcat::stm
