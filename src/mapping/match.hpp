#pragma once

#include "mapping/mapping.hpp"
#include "search/structure.hpp"

namespace txcat::mapping {

/// Whether the events at a site have the kinds and the locations that `before` asks for.
[[nodiscard]] Lit hasEventsOf(Circuit& circuit, const Mapping& mapping, const Passage& before,
                              const Site& site, const search::Structure& source);

/// Whether they have all else that a rewrite of this shape needs.
[[nodiscard]] Lit hasShape(Circuit& circuit, const Shape& shape, const Site& site,
                           const search::Structure& source);

} // namespace txcat::mapping
