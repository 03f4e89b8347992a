#pragma once

#include "cat/checker.hpp"

#include <map>

namespace txcat::explain {

/// One edge, and why the execution has it.
struct Step {
  std::size_t from = 0, to = 0;
  std::string name;
  cat::NodeId node = cat::kNoNode; ///< The relation that has the edge.
  Position definition;             ///< Has no source if the relation is built in, or has no `let`.
  bool backwards = false;          ///< The relation has the edge from `to` to `from`.
  /// Not part of the path: another relation that the ends of the steps just before must also be in.
  bool alongside = false;
  std::vector<Step> parts; ///< A path along the relation's edge: from `from` to `to`, unless `backwards`.
};

/// Why an axiom's test fails.
struct Reason {
  cat::Axiom axiom;
  /// A cycle; or, for `empty`, a path between the ends of one edge. There is neither if the test is `~`.
  std::vector<Step> steps;
  std::vector<std::size_t> events; ///< Where the cycle starts; the two ends; or the member of a set.
};

/// The events of a shortest cycle, or of one edge or member, that fails the axiom's test without its `~`.
[[nodiscard]] std::vector<std::size_t> culpritsOf(const cat::Axiom& axiom, const BitMatrix& subject);

/// Unfolds those edges through the model's definitions, on the checker's execution.
[[nodiscard]] Reason reasonFor(const cat::Model& model, cat::Checker& checker, const cat::Axiom& axiom);

} // namespace txcat::explain
