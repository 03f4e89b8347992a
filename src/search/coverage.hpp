#pragma once

#include "search/tasks.hpp"
#include "search/universe.hpp"

namespace txcat::search {

/// A phrase for each thing that a test can have and that a search of this universe does not judge, apart from
/// kinds of event.
[[nodiscard]] std::vector<std::string> leftOutBy(const Universe& universe,
                                                 std::span<const cat::Model* const> models);

/// A phrase for each thing that the universe lacks because its scope is Common, and that some model can see.
[[nodiscard]] std::vector<std::string> leftOutAsUncommon(const Universe& universe,
                                                         std::span<const cat::Model* const> models);

/// A phrase for each set or relation that a test can fill and the search cannot, if it may be all that makes
/// `stricter` forbid what `others` allow. A search that finds nothing is then undecided.
[[nodiscard]] std::vector<std::string> unfilledThatMayMatter(const Universe& universe,
                                                             const cat::Model& stricter,
                                                             std::span<const cat::Model* const> others);

/// Whether the models all accept, with no flag, some execution of up to `events` events that has an access.
[[nodiscard]] bool acceptSomething(const Universe& universe, std::span<const cat::Model* const> models,
                                   std::size_t events, const Effort& effort);

} // namespace txcat::search
