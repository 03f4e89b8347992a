#pragma once

#include "cat/model.hpp"
#include "execution/event_kinds.hpp"

#include <bitset>
#include <span>

namespace txcat::search {

struct Bounds {
  std::size_t threads = SIZE_MAX, locations = SIZE_MAX, transactions = SIZE_MAX;
};

/// How much of what programs can do a search takes in.
enum class Scope {
  /// What published suites are made of: the common kinds of event, dependencies from the values of reads,
  /// writes whose values all differ, and in C locations that are wholly atomic or wholly plain.
  Common,
  All
};

/// Some of the rows of a table of kinds.
struct KindChoice {
  std::vector<bool> kinds, rmws;
};

using KindSet = std::bitset<64>;

/// What a search's executions are made of. Whatever no model can see is left out, since no minimal execution
/// has it.
struct Universe {
  Architecture architecture;
  Bounds bounds;
  std::vector<bool> kinds;
  InputSet relations; ///< Which of rmw, the dependencies, stxn, stxnat and same-value are chosen.

  std::vector<std::string> callNames;
  bool annotatesTransactions = false;
  bool mixedLocations = false; ///< In C, one location may have both atomic and plain accesses.
  Scope scope = Scope::Common;
  std::vector<bool> rmws;     ///< By form. It occurs only if both its kinds do too.
  bool compilesLocks = false; ///< The accesses of a built-in lock may have any `rf` and `co`.
  bool branchesEnd = false;   ///< A control dependency may stop before its thread does, as an `if` does.
  KindSet onlyInRmws;         ///< By kind. It is heeded where a job says which events are RMWs, or none is.

  [[nodiscard]] bool has(Input relation) const { return relations[indexOf(relation)]; }
  [[nodiscard]] bool hasRmw(std::size_t form) const;
  /// The inputs that are empty in every execution, and in every weakening of one.
  [[nodiscard]] InputSet emptyInputs() const;
};

/// The inputs that are empty in every search of the architecture.
[[nodiscard]] InputSet inputsOutsideSearches(Architecture architecture);

/// What a search has to choose for the sake of this model. One that says `catdep` needs every dependency.
[[nodiscard]] InputSet inputsNeededBy(const cat::Model& model);

/// With the common kinds that the inputs `used` tell from weaker ones, whatever the scope.
[[nodiscard]] Universe universeOf(Architecture architecture, const InputSet& used, const Bounds& bounds,
                                  Scope scope = Scope::Common);

/// Adds the dependencies by which a test keeps clear of races. Branches are enough for that, unless a model
/// would notice them.
void addGuardsAgainstRaces(Universe& universe, bool branchesAreSeen);

/// Whether the model rejects all that it did, and leaves no more undefined, once an event with the labels
/// `before` has `after` instead.
[[nodiscard]] bool isAsStrong(const cat::Model& model, Labels before, Labels after);

[[nodiscard]] KindChoice everyKindOf(Architecture architecture);
/// Adds each of `candidates` that some model tells from all the candidates that the universe has already.
void addDistinctKinds(Universe& universe, const KindChoice& candidates,
                      std::span<const cat::Model* const> models);

} // namespace txcat::search
