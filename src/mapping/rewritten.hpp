#pragma once

#include "mapping/mapping.hpp"
#include "mapping/translation.hpp"
#include "solver/problem.hpp"

#include <memory>

namespace txcat::mapping {

/// Requires one of the site's rewrites to match `source` there, and gives the execution that results. Null if
/// plainly none matches. Keeps references to `problem` and `source`.
[[nodiscard]] std::unique_ptr<Translation> rewrittenAt(Circuit& circuit, Problem& problem,
                                                       const Mapping& mapping, const Site& site,
                                                       const search::Structure& source);

} // namespace txcat::mapping
