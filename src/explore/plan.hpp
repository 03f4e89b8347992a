#pragma once

#include "explore/cycles.hpp"

namespace txcat::explore {

/// A flag or an `undefined_unless`, which any edge of a stable term raises.
struct Alarm {
  const cat::Axiom* axiom = nullptr;
  TermId subject = kEmptyTerm;
  std::vector<Kinds> rivals; ///< By kind: the kinds that it may have an edge with, in either direction.
  bool sameLocation = false;
  bool sparesOneThread = false; ///< It relates no two events that `po` orders, and no event to itself.
};

/// How to explore the programs of one vocabulary under one model.
struct Plan {
  const cat::Model& model;
  Terms terms;
  /// The part of the model that is checked as each event is added.
  std::vector<CycleSearch> searches;
  std::vector<Alarm> alarms;
  /// Whole executions must be judged by the model itself, because of these axioms or of transactions.
  bool judgesLate = false;
  std::vector<std::string> lateAxioms;
  /// A forward and transitive term that contains `po`, and that no access may go back on in `co`; or empty.
  TermId observed = kEmptyTerm;
  /// The model's `hb`, if it has races. Otherwise there is none, and `po | rf` takes its place.
  cat::NodeId happensBeforeNode = cat::kNoNode;
  TermId happensBefore = kEmptyTerm;
  /// An allowed execution is still allowed without some reads and fences.
  bool toleratesRemoval = false;
};

/// Throws Unsupported if the model lacks a property that exploration needs.
[[nodiscard]] Plan planFor(const cat::Model& model, const Vocabulary& vocabulary);

} // namespace txcat::explore
