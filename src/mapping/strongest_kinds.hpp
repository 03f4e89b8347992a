#pragma once

#include "mapping/mapping.hpp"
#include "search/universe.hpp"

namespace txcat::mapping {

/// The kinds of `universe` that a search for one counterexample needs only in RMWs. The claim must be just
/// that the target allows nothing that `source` forbids.
[[nodiscard]] search::KindSet outdoneKinds(const Mapping& mapping, const cat::Model& source,
                                           const search::Universe& universe);

} // namespace txcat::mapping
