#pragma once

#include "cat/model.hpp"
#include "search/structure.hpp"

namespace txcat::search {

/// The execution that `run` would show `model` for the structure's test. Slots keep their numbers. The write
/// of an RMW that is one event is absent, and register events, if the model asks for them, come last.
[[nodiscard]] SymbolicExecution seenBy(Circuit& circuit, const Structure& structure, const cat::Model& model);
/// The same for a structure that is constant.
[[nodiscard]] Execution seenBy(const Structure& structure, const cat::Model& model);

} // namespace txcat::search
