#pragma once

#include "explore/terms.hpp"

namespace txcat::explore {

/// Up to three distinct events of some execution, none an initial write, and some of what relates them.
class Pattern {
public:
  /// The kinds that each event may have.
  explicit Pattern(std::vector<Kinds> events) : events_(std::move(events)) {}

  /// Says that there is such an edge.
  Pattern& with(Form input, std::size_t from, std::size_t to);
  Pattern& with(TermId term, std::size_t from, std::size_t to);
  Pattern& atOneLocation();
  /// For a pattern of two events.
  Pattern& inOneThread() { return with(Form::Int, 0, 1).with(Form::Int, 1, 0); }
  Pattern& inTwoThreads() { return with(Form::Ext, 0, 1).with(Form::Ext, 1, 0); }

  /// Whether, in every execution that has the pattern, the term has this edge; or has a cycle.
  [[nodiscard]] bool relates(const Terms& terms, TermId term, std::size_t from, std::size_t to) const;
  [[nodiscard]] bool hasCycle(const Terms& terms, TermId term, bool ofOneEdge) const;
  /// Whether the term has no edge at all among these events.
  [[nodiscard]] bool leavesUnrelated(const Terms& terms, TermId term) const;

private:
  using Edges = unsigned; ///< Bit 3 * from + to.
  struct Bounds {
    Edges lower = 0, upper = 0;
  };

  [[nodiscard]] Bounds boundsOf(const Terms& terms, TermId term) const;
  [[nodiscard]] Bounds boundsOf(const Term& term, Bounds left, Bounds right) const;
  [[nodiscard]] Edges known(Form input) const;

  std::vector<Kinds> events_;
  std::map<Form, Edges> inputs_;
  std::map<TermId, Edges> assumed_;
};

} // namespace txcat::explore
