#pragma once

#include "execution/architecture.hpp"
#include "litmus/macros.hpp"

namespace txcat::litmus {

/// What the searches take an architecture's primitives to mean. Null unless it is a library of macros.
[[nodiscard]] const Macros* ownMacrosOf(Architecture architecture);

/// Throws InputError unless `given`, from the file `name`, gives each primitive that a search prints the
/// events that the search takes it to have.
void requireSameEvents(const Macros& given, const std::string& name, Architecture architecture);

} // namespace txcat::litmus
