#pragma once

#include "cat/graph.hpp"
#include "cat/syntax.hpp"

#include <memory>
#include <optional>
#include <string>

namespace txcat::cat {

using syntax::Role;
using syntax::Test;

struct Axiom {
  std::string name;
  Position position;
  Role role = Role::Required;
  Test test = Test::Acyclic;
  bool negated = false;
  NodeId subject = kNoNode;
};

/// A `let` name, or a relation to show.
struct Definition {
  std::string name;
  Position position;
  NodeId node = kNoNode;
};

/// A construct that needs a concrete execution.
struct ConcreteConstruct {
  std::string name;
  Position position;
};

struct Deferrals;

/// A cat model, elaborated for one architecture.
struct Model {
  std::string name;

  Architecture architecture;
  Graph graph;
  std::vector<Axiom> axioms;
  std::vector<Definition> definitions;
  std::vector<Definition> shown;
  std::vector<std::string> tags; ///< Those that `enum` declares, in the order of their labels.
  Labels declaredLabels = 0;     ///< The architecture's own tags that an `enum` declares.
  std::vector<std::string> warnings;
  std::vector<std::string> variantsTested;
  std::vector<std::string> checksSkipped;
  /// Without cos.cat a model has no `co`: an execution then has only a final write for each location.
  bool hasCoherence = false;
  /// The events other than writes that `co` orders too, if there are any.
  NodeId coherenceExtras = kNoNode;
  /// The set that Input::Order orders, if the model chooses with `linearisations`. An execution is consistent
  /// if some such order makes it so.
  NodeId orderDomain = kNoNode;
  /// The first one that a verdict depends on. Such a model has no symbolic form.
  std::optional<ConcreteConstruct> concreteConstruct;
  /// The same, but for a `co` that orders the taking of built-in locks, which a search can choose.
  std::optional<ConcreteConstruct> unsearchableConstruct;
  /// For a library of macros, the graph takes the sets that no search fills to be empty. This is the model
  /// without that step.
  std::shared_ptr<const Model> whole;
  /// Some axiom or `with` can be evaluated only on a complete execution.
  bool needsCompleteExecution = false;
  bool asksForMixedSizes = false; ///< By herd7's variant.
  bool allowsStrayExclusives =
      false; ///< Likewise: a store-exclusive may succeed away from its load's address.
  /// Where the model asks for register and branch events, if it does.
  std::optional<Position> catdep;
  std::shared_ptr<const Deferrals> deferrals;
};

[[nodiscard]] inline bool hasRole(const Model& model, Role role) {
  return std::any_of(model.axioms.begin(), model.axioms.end(),
                     [&](const Axiom& axiom) { return axiom.role == role; });
}

/// Whether a search has to evaluate the axiom. By herd's custom, a flag whose name starts with "Assuming"
/// only states what the model takes for granted, so the executions that raise it are searched too.
[[nodiscard]] inline bool bearsOnSearches(const Axiom& axiom) {
  return axiom.role != Role::Assertion && !(axiom.role == Role::Flag && axiom.name.starts_with("Assuming"));
}

/// Throws an InputError that names the construct, unless the model has a symbolic form.
void requireSymbolic(const Model& model, std::string_view user);
/// The same, for a search.
void requireSearchable(const Model& model);

} // namespace txcat::cat
