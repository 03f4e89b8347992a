#pragma once

#include "cat/model.hpp"
#include "search/structure.hpp"

/// An event leads to another by `po`, `rf`, `co` or `fr`, and either way within an RMW or a transaction. A
/// component is a largest set of events that all lead to each other.
namespace txcat::search {

/// Whether the model's form shows that an execution fails one of its axioms in this role exactly if some
/// component of the execution does, on its own. False if that is unknown.
[[nodiscard]] bool judgesComponentsApart(const cat::Model& model, cat::Role role);

/// True if the structure is one component. It may be true of others too, if their threads are very many.
/// Every event must be present.
[[nodiscard]] Lit isOneComponent(Circuit& circuit, const Structure& structure);

} // namespace txcat::search
