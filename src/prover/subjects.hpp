#pragma once

#include "prover/definition.hpp"

namespace txcat::prover {

/// One way for a subject to hold.
struct Way {
  Definition definition;
  std::size_t ground = 0;    ///< Among those of its group.
  TermId sequence = kNoTerm; ///< In a linear form: the alternative of the equation that it is.
};

/// A path that questions are asked about.
struct Subject {
  TermId term = kNoTerm;
  std::vector<Way> ways;
};

/// Subjects whose summaries are proved together: one path, or the fixpoints of one recursion.
struct Group {
  std::vector<Subject> members;
  std::deque<Ground> grounds;
  bool isRecursive = false;
  /// If the group is the linear form of a path: that path, and the lemma that it lies within the member
  /// `last`.
  TermId original = kNoTerm;
  LemmaId inclusion = 0;
  std::size_t last = 0;
};

/// Makes groups. Their grounds are copied from one for each number of points.
class GroupMaker {
public:
  GroupMaker(Theory& theory, Allowance& allowance) : theory_(theory), allowance_(allowance) {}

  /// The member `last` is the term, or contains it.
  [[nodiscard]] Group groupOf(TermId term);

private:
  const Ground& blank(Point points);
  Group linearGroupOf(TermId term, const std::set<TermId>& wholes);

  Theory& theory_;
  Allowance& allowance_;
  std::map<Point, Ground> blanks_;
};

} // namespace txcat::prover
