#pragma once

#include "prover/automaton.hpp"
#include "relation/bit_matrix.hpp"

#include <array>
#include <unordered_map>

namespace txcat::prover {

/// How a stretch of a path may count for an automaton. A run that wraps passes from the end to the start
/// once, which is how a cycle is read that does not begin where the automaton does.
enum Lap : std::uint8_t { kDirect, kWrapped };

/// That an automaton can go between two states along some path between two events.
struct Run {
  std::size_t automaton = 0;
  Lap lap = kDirect;
  State from = 0, to = 0;

  friend auto operator<=>(const Run&, const Run&) = default;
};

/// By automaton and lap: a set of pairs of states.
using RunSet = std::vector<std::array<BitMatrix, 2>>;

/// Up to 64 runs from one state: a word of a RunSet.
struct RunWord {
  std::uint16_t automaton = 0, from = 0, word = 0;
  Lap lap = kDirect;
  BitMatrix::Word targets = 0;

  /// Those of them that are in the set.
  [[nodiscard]] RunWord within(const RunSet& set) const {
    return {automaton, from, word, lap, targets & set[automaton][lap].row(from)[word]};
  }
  template <class Visit> void forEach(Visit visit) const {
    for (BitMatrix::Word rest = targets; rest != 0; rest &= rest - 1)
      visit(
          Run{automaton, lap, from,
              static_cast<State>(word * BitMatrix::kWordBits + static_cast<State>(std::countr_zero(rest)))});
  }
};

/// That a term is empty, by a lemma which denies it of (0, 1).
struct Hypothesis {
  TermId term = kNoTerm;
  LemmaId lemma = 0;
  bool isFact = false;
};

[[nodiscard]] bool hasClosure(const Terms& terms, TermId id);
/// Whether the path has only one event between its ends, or is a set. Clauses then serve in place of an
/// automaton.
[[nodiscard]] bool isShort(const Terms& terms, TermId path);

/// All that the search for one goal may use: clauses about a few events, and automata for paths.
class Theory {
public:
  /// Each of `wholes` counts as one letter, in the goal and in the hypotheses.
  Theory(Proof& lemmas, const std::vector<Hypothesis>& hypotheses, TermId goal,
         const std::set<TermId>& wholes, const Splits& splits);

  /// The term that says so. It holds of the ends of any such path.
  TermId termOf(const Run& run);
  /// What the term says, if `termOf` gave it.
  [[nodiscard]] const std::vector<Run>* runsOf(TermId term) const;
  [[nodiscard]] RunSet noRuns() const;

  Proof& proof;
  std::vector<LemmaId> clauses;
  std::vector<Automaton> automata;
  std::vector<TermId> letters; ///< Those of the automata, after the identity.
  /// The paths that something may ask to hold, which need a reason; and those that it may ask not to.
  std::set<TermId> asserted, denied;
  /// The paths that a clause or a letter mentions, which any two points may be in; and the asserted ones.
  std::set<TermId> shared, demanded;
  std::set<TermId> bounded; ///< The paths that a hypothesis says are within something else.
  /// What is said of any two points 0 and 1, apart from paths. What is likelier to matter comes first.
  Clause vocabulary;
  /// By path: lemmas that start by denying it of (0, 1).
  std::unordered_map<TermId, std::vector<LemmaId>> summaries;

private:
  enum class Origin : std::uint8_t { Fact, Axiom, Goal };

  void assume(TermId empty, const Hypothesis& hypothesis);
  void expand(Literal literal, Point& points, Lemma& lemma);
  void mark(TermId id, bool holds, Origin origin);
  void addAutomaton(TermId subject, std::optional<LemmaId> irreflexive, const Splits& splits);
  void listVocabulary();

  std::set<TermId> wholes_;
  std::vector<std::pair<TermId, LemmaId>> irreflexive_;
  std::set<std::tuple<TermId, bool, Origin>> marked_;
  std::set<TermId> relations_, labels_, sets_;
  std::unordered_map<TermId, std::vector<Run>> runs_;
};

} // namespace txcat::prover
