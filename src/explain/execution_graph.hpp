#pragma once

#include "execution/abstract_execution.hpp"
#include "explain/derivation.hpp"

namespace txcat::engine {
class Candidate;
struct Unfolding;
} // namespace txcat::engine

namespace txcat::explain {

struct GraphEvent {
  int thread = -1;  ///< Negative for an initial write.
  std::string name; ///< "a"
  std::string text; ///< "R.acq x=1"
  bool intrinsic = false;
};

struct ShownEdge {
  std::size_t from = 0, to = 0;
  std::string name;
};

/// One execution, ready to be shown; and perhaps why an axiom fails on it.
struct ExecutionGraph {
  Execution execution;
  std::vector<GraphEvent> events;
  /// Those of the usual relations and of the model's `show`, less any that follow by transitivity.
  std::vector<ShownEdge> edges;
  std::optional<Reason> reason;
  std::vector<std::string> alsoFails;
  bool thinAir = false; ///< Some value depends on itself, and the values shown are one solution.
};

/// The checker is that of the candidate's execution. With `axiom`, the graph has its reason.
[[nodiscard]] ExecutionGraph graphOf(const cat::Model& model, cat::Checker& checker,
                                     const engine::Unfolding& unfolding, engine::Candidate& candidate,
                                     const cat::Axiom* axiom);
/// With the reason of the first axiom that fails, if one does. The model must have a symbolic form.
[[nodiscard]] ExecutionGraph graphOf(const cat::Model& model, const AbstractExecution& abstract);

/// The required axioms that fail. Unless `chosen`, those that need the choice of a `with` are left out.
[[nodiscard]] std::vector<const cat::Axiom*> failingAxioms(const cat::Model& model, cat::Checker& checker,
                                                           bool chosen);

} // namespace txcat::explain
