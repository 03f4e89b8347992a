#pragma once

#include "cat/model.hpp"

namespace txcat::explain {

/// What a model calls its nodes.
class Names {
public:
  explicit Names(const cat::Model& model);

  /// Null if the node has no name. A variable of a `let rec` has that of its fixpoint.
  [[nodiscard]] const cat::Definition* definitionOf(cat::NodeId id) const;
  /// Its name, or else the start of its expression.
  [[nodiscard]] std::string textOf(cat::NodeId id, int depth = 2) const;
  /// Whether a relation only says which pairs qualify, as `loc` and `W * R` do, and not how they are
  /// connected.
  [[nodiscard]] bool isFilter(cat::NodeId id) const { return filters_[id]; }

private:
  const cat::Model& model_;
  std::vector<const cat::Definition*> definitions_;
  std::vector<bool> filters_;
};

} // namespace txcat::explain
