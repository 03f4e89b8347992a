#pragma once

#include "mapping/mapping.hpp"

namespace txcat::mapping {

/// An event that a rule emits. Indices are into the rule's events.
struct TargetEvent {
  Step step;
  std::size_t imageOf = kNone; ///< Which of the rule's source events this access stands for.
  std::size_t rmwWrite = kNone;
  std::size_t addrFrom = kNone, dataFrom = kNone;
  std::size_t branchAfter = kNone; ///< The event that a branch right after this one tests.
  bool inTransaction = false, startsTransaction = false;
};

/// A rule's steps, as events and edges.
struct Expansion {
  std::vector<TargetEvent> events;
  bool commitsEarlierTransaction = false, leavesTransactionOpen = false;
  bool leavesTransactionEmpty = false; ///< The open one has no event yet.
};

/// Throws InputError if the rule is not well formed.
[[nodiscard]] Expansion expand(const Mapping& mapping, const Rule& rule);

/// The left side of each rule that a mapping needs.
[[nodiscard]] std::vector<std::vector<std::size_t>> sourcePatterns(const Mapping& mapping);
/// Throws InputError if a rule is missing or not well formed.
void checkRules(const Mapping& mapping);

[[nodiscard]] bool hasStep(const Mapping& mapping, Step::Kind kind);
/// Whether what follows a branch on a store-conditional's status depends on that store.
[[nodiscard]] inline bool statusCarriesDependency(Architecture architecture) {
  return architecture->statusDependency != StatusDependency::None;
}

} // namespace txcat::mapping
