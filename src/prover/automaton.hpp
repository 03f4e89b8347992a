#pragma once

#include "prover/proof.hpp"

#include <set>

namespace txcat::prover {

using State = std::uint32_t;

/// Its lemma says that letter(0, 1) and to(1, 2) give from(0, 2). That of a test, whose letter is a set, says
/// that letter(0) and to(0, 1) give from(0, 1).
struct Transition {
  State from = 0, to = 0;
  TermId letter = kNoTerm;
  bool isTest = false;
  bool isShortcut = false; ///< Its letter is a whole part of the subject, which other transitions spell out.
  LemmaId lemma = 0;
  std::size_t letterNumber = 0; ///< Among the letters of its theory.
};

/// Accepts paths that lie in a relation, its subject. Each state is the relation that is still to come.
struct Automaton {
  static constexpr State kStart = 0, kEnd = 1;

  std::vector<TermId> states; ///< The subject and what may follow it, and then the rest.
  std::vector<Transition> transitions;
  std::vector<std::vector<std::uint32_t>> leaving; ///< By state: its transitions.
  std::optional<LemmaId> irreflexive; ///< That the subject does not hold of (0, 0), if that is known.
  /// If the subject is r+, the automaton may be that of r, with r* for its end. It can then wrap from its end
  /// to its start any number of times.
  bool repeats = false;

  [[nodiscard]] TermId subject() const { return states[kStart]; }
};

/// Its lemma says that first(0, 1) and second(1, 2) give some letter of (0, 2).
struct Split {
  TermId first = kNoTerm, second = kNoTerm;
  LemmaId lemma = 0;
};
using Splits = std::map<TermId, std::vector<Split>>; ///< By letter.

/// Whether the term has a sequence, a closure or a recursion at its top, and so says something of other
/// events.
[[nodiscard]] bool isPath(const Terms& terms, TermId id);
/// Whether it has one anywhere, but for those in sets.
[[nodiscard]] bool hasPath(const Terms& terms, TermId id);

/// The term, and all that it is made of.
[[nodiscard]] std::set<TermId> subtermsOf(const Terms& terms, TermId id);

/// How the parts of a subject may be read.
struct Spelling {
  const std::set<TermId>& shortcuts; ///< These are letters too, where something else says that they hold…
  const std::set<TermId>& wholes;    ///< …and these are nothing else.
  const Splits& splits;
};

/// Adds the lemmas of the transitions to `proof`.
[[nodiscard]] Automaton automatonOf(Proof& proof, TermId subject, std::optional<LemmaId> irreflexive,
                                    const Spelling& spelling);

} // namespace txcat::prover
