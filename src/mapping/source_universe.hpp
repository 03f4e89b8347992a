#pragma once

#include "mapping/mapping.hpp"
#include "search/universe.hpp"

namespace txcat::mapping {

/// What a mapping's source executions are made of. `used` are the inputs that matter to `models`.
[[nodiscard]] search::Universe sourceUniverse(const Mapping& mapping, InputSet used,
                                              const search::Bounds& bounds,
                                              std::span<const cat::Model* const> models);

} // namespace txcat::mapping
