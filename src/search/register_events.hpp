#pragma once

#include "search/structure.hpp"

namespace txcat::search {

/// `seen` with further slots, for the register and branch events from which a model that says `catdep`
/// derives the structure's dependencies.
[[nodiscard]] SymbolicExecution withRegisterEvents(Circuit& circuit, const Structure& structure,
                                                   const SymbolicExecution& seen);

/// The inputs that those events add to.
[[nodiscard]] InputSet inputsOfRegisterEvents(Architecture architecture);

} // namespace txcat::search
