#pragma once

#include "mapping/mapping.hpp"
#include "search/universe.hpp"

namespace txcat::mapping {

/// What a mapping's source executions are made of. `used` are the inputs that matter to `models`.
[[nodiscard]] search::Universe sourceUniverse(const Mapping& mapping, InputSet used,
                                              const search::Bounds& bounds,
                                              std::span<const cat::Model* const> models);

/// The names of the uncommon kinds that have no rule of their own, and that `universe` lacks because the
/// models cannot tell them from a kind that has one.
[[nodiscard]] std::vector<std::string> kindsCoveredByRules(const Mapping& mapping,
                                                           const search::Universe& universe,
                                                           std::span<const cat::Model* const> models);

} // namespace txcat::mapping
