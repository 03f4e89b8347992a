#pragma once

#include "stm/histories/inclusion.hpp"

namespace txcat::stm {

[[nodiscard]] inline bool isPrivatization(const std::string& specification) {
  return specification == "privatization" || specification == "privatisation";
}

/// Whether an algorithm is opaque, and stays so when a thread accesses its private variables directly.
[[nodiscard]] Findings checkPrivatization(const Behaviour& algorithm, const HistoryCheck& check);

} // namespace txcat::stm
