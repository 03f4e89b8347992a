#pragma once

#include "mapping/rewrite.hpp"
#include "search/structure.hpp"
#include "solver/problem.hpp"

namespace txcat::mapping {

/// Gives `target`, the result of a rewrite of this shape at this site, the dependencies that it inherits. It
/// must have its labels and RMWs already. `origins` is by event of the target, and none for a new fence.
void carryDependencies(Circuit& circuit, Problem& problem, const Shape& shape, const Site& site,
                       const search::Structure& source, const std::vector<std::size_t>& origins,
                       search::Structure& target);

} // namespace txcat::mapping
