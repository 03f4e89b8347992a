#pragma once

#include "mapping/mapping.hpp"

namespace txcat::mapping {

/// One instruction's kind, or the two of an RMW.
using Pattern = std::vector<std::size_t>;

/// A name for several patterns. Within one rewrite it stands for the same pattern everywhere.
struct Family {
  std::string name;
  std::vector<Pattern> members;
};

/// What stands between two semicolons of a rewrite: the end of a transaction, a family, or else a pattern.
struct Item {
  Position position;
  char transactionEnd = 0; ///< Passage::kBegin or Passage::kCommit.
  std::size_t family = kNone;
  Pattern pattern;
  std::string location;
};

/// Adds a rewrite for each choice of a member from each family that the items name.
void addRewrites(Mapping& mapping, const std::vector<Family>& families, const std::vector<Item>& before,
                 const std::vector<Item>& after);

} // namespace txcat::mapping
