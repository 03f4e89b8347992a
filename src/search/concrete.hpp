#pragma once

#include "cat/model.hpp"
#include "search/weakening.hpp"

namespace txcat::search {

/// With its events in the same order; empty if the weakening does not apply, or no test can express the
/// result.
[[nodiscard]] std::optional<AbstractExecution> weakerExecution(const Structure& structure,
                                                               const Weakening& weakening);

/// The one-step weakenings that a test can express, canonical. A read whose source went reads the initial
/// value.
[[nodiscard]] std::vector<AbstractExecution> weakerExecutions(const Universe& universe,
                                                              const AbstractExecution& execution);
/// Whether the model accepts the execution with another `co` that gives the same values, final ones included.
/// Without coherence, that can be so even where some thread sees the writes in order.
[[nodiscard]] bool acceptsAnotherCoherence(const cat::Model& model, const AbstractExecution& execution);

/// Whether the model's required axioms pass.
[[nodiscard]] bool isConsistent(const cat::Model& model, const AbstractExecution& execution);

} // namespace txcat::search
