#pragma once

#include "mapping/mapping.hpp"
#include "program/program.hpp"

namespace txcat::mapping {

/// A C program without transactions, with each access and fence replaced as the mapping's rules say.
/// Exclusives always succeed. Throws InputError if the mapping is not from C, or uses private locations.
[[nodiscard]] program::Program compile(const Mapping& mapping, const program::Program& source);

} // namespace txcat::mapping
