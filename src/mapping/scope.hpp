#pragma once

#include "mapping/claim.hpp"
#include "search/tasks.hpp"

namespace txcat::mapping {

/// What every search for this claim leaves out, whatever its bound: a phrase for each thing.
[[nodiscard]] std::vector<std::string> alwaysLeftOut(const Claim& claim);

/// Why finding no counterexample would not show that the mapping holds.
[[nodiscard]] std::vector<std::string> doubtsAbout(const Claim& claim);

/// Why a search of up to `events` events has no execution with an access to judge. Empty if it has one.
[[nodiscard]] std::string vacuityOf(const Claim& claim, std::size_t events, const search::Effort& effort);

/// Those of a mapping's own rules, or of a transformation's rewrites, that no execution of such a search
/// takes.
[[nodiscard]] std::vector<std::size_t> unusedRules(const Claim& claim, std::size_t events,
                                                   const search::Effort& effort);

} // namespace txcat::mapping
