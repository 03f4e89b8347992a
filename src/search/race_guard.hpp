#pragma once

#include "cat/model.hpp"
#include "search/structure.hpp"
#include "solver/problem.hpp"

#include <set>

namespace txcat::search {

/// Whether the test of `execution` is defined: no execution of it is consistent and fails an
/// `undefined_unless`. Whether `execution` itself has a race does not matter, unless it is consistent.
[[nodiscard]] bool hasDefinedTest(const cat::Model& model, const AbstractExecution& execution,
                                  const Deadline& deadline);

/// Keeps a search to the executions whose tests a model leaves defined. The search must have control
/// dependencies, since it is their branches that keep a test free of races.
class RaceGuard {
public:
  /// Keeps references to all but the deadline. `model` must have all its axioms, and every event of
  /// `structure` must be present, as in a Space.
  RaceGuard(Circuit& circuit, Problem& problem, const cat::Model& model, const Structure& structure,
            const Deadline& deadline = {})
      : circuit_(circuit), problem_(problem), model_(model), structure_(structure), deadline_(deadline) {}

  /// `hasDefinedTest` of a solution, with its events in the structure's order. If that is false, the problem
  /// gets a constraint which rules out this solution and others like it, but none whose test is defined.
  [[nodiscard]] bool admits(const AbstractExecution& solution);

private:
  Circuit& circuit_;
  Problem& problem_;
  const cat::Model& model_;
  const Structure& structure_;
  Deadline deadline_;
  std::set<Lit> lessons_;
};

} // namespace txcat::search
