// Tries a goal in stages, each with more to reason from than the last. Most goals need little, and a search
// is much quicker without what it does not need.
#include "prover/prover.hpp"

#include "prover/splits.hpp"
#include "support/text.hpp"

namespace txcat::prover {
namespace {

/// Which of the hypotheses that forbid cycles a stage has.
enum class Cycles {
  OfLemmas, ///< Those of the lemmas, which stand in for the givens that they came from.
  Nearest,  ///< The one that has most in common with the goal, as when two models are versions of one.
  All
};

struct Stage {
  Cycles cycles = Cycles::All;
  bool splitsLetters = false;
  /// It has the splits that seldom help, and the facts that say that some event exists, such as a read's
  /// source.
  bool hasEverything = false;
};

constexpr std::array kStages{Stage{.cycles = Cycles::OfLemmas, .splitsLetters = true},
                             Stage{.cycles = Cycles::OfLemmas, .splitsLetters = true, .hasEverything = true},
                             Stage{.cycles = Cycles::Nearest},
                             Stage{},
                             Stage{.splitsLetters = true},
                             Stage{.splitsLetters = true, .hasEverything = true}};

bool forbidsCycles(const Terms& terms, TermId id) {
  return hasPath(terms, id) && std::ranges::any_of(terms.partsOf(Op::And, id), [&](TermId part) {
           return terms[part].op == Op::Identity;
         });
}

bool mentionsOnly(const Terms& terms, TermId id, const std::set<TermId>& relevant) {
  return std::ranges::all_of(subtermsOf(terms, id), [&](TermId part) {
    return terms[part].op != Op::Relation || relevant.contains(part);
  });
}

bool demandsPath(const Terms& terms, TermId id) {
  return std::ranges::any_of(subtermsOf(terms, id), [&](TermId part) {
    return terms[part].op == Op::Not &&
           std::ranges::any_of(subtermsOf(terms, part), [&](TermId each) { return isPath(terms, each); });
  });
}

/// The long sequences that the goal has, and some lemma about cycles too. They need not be taken apart.
std::set<TermId> commonParts(const Terms& terms, TermId goal, const std::vector<Hypothesis>& hypotheses) {
  std::set<TermId> theirs;
  for (const Hypothesis& hypothesis : hypotheses)
    if (forbidsCycles(terms, hypothesis.term)) theirs.merge(subtermsOf(terms, hypothesis.term));
  std::set<TermId> common = subtermsOf(terms, goal);
  std::erase_if(common, [&](TermId part) {
    return !theirs.contains(part) || terms[part].op != Op::Sequence || isShort(terms, part) ||
           hasClosure(terms, part);
  });
  return common;
}

/// kNoTerm if none has any path in common with the goal.
TermId nearestTo(const Terms& terms, TermId goal, const std::vector<Hypothesis>& hypotheses) {
  const std::set<TermId> parts = subtermsOf(terms, goal);
  std::pair<std::ptrdiff_t, TermId> best{0, kNoTerm};
  for (const Hypothesis& hypothesis : hypotheses) {
    const std::set<TermId> theirs = subtermsOf(terms, hypothesis.term);
    const auto isShared = [&](TermId part) { return isPath(terms, part) && parts.contains(part); };
    const std::ptrdiff_t shared = std::ranges::count_if(theirs, isShared);
    // Of two that share as much, the smaller is nearer.
    const std::ptrdiff_t score = shared == 0 ? 0 : shared * std::ssize(parts) * 4 - std::ssize(theirs);
    if (forbidsCycles(terms, hypothesis.term) && score > best.first) best = {score, hypothesis.term};
  }
  return best.second;
}

/// The hypotheses of a stage. None if it has nothing of its own to try.
std::vector<Hypothesis> hypothesesOf(const Stage& stage, const Terms& terms, TermId goal,
                                     std::vector<Hypothesis> all, std::size_t givens) {
  const auto isCyclic = [&](const Hypothesis& each) { return forbidsCycles(terms, each.term); };
  const TermId nearest = stage.cycles == Cycles::Nearest ? nearestTo(terms, goal, all) : kNoTerm;
  std::erase_if(all, [&](const Hypothesis& each) {
    const bool isReplaced = stage.cycles == Cycles::OfLemmas && each.lemma < givens;
    if (isCyclic(each)) return isReplaced || (stage.cycles == Cycles::Nearest && each.term != nearest);
    return (each.isFact || isReplaced) && !stage.hasEverything && demandsPath(terms, each.term);
  });
  if (stage.cycles != Cycles::All && std::ranges::none_of(all, isCyclic)) all.clear();
  return all;
}

} // namespace

Prover::Prover(const statement::Statement& statement, const Deadline& deadline, const Patience& patience)
    : statement_(statement), deadline_(deadline), patience_(patience), proof_(statement) {
  for (const statement::Emptiness& given : statement.givens)
    hypotheses_.push_back({given.term, static_cast<LemmaId>(hypotheses_.size()), given.isFact});
}

Attempt Prover::proveLemma(TermId empty) {
  LemmaId lemma = 0;
  Attempt attempt = prove(empty, lemma);
  if (attempt.isProved) hypotheses_.push_back({empty, lemma});
  return attempt;
}

Attempt Prover::proveGoal(TermId empty) {
  LemmaId lemma = 0;
  Attempt attempt = prove(empty, lemma);
  if (attempt.isProved) goals_.push_back(lemma);
  return attempt;
}

Attempt Prover::prove(TermId empty, LemmaId& lemma) {
  const Terms& terms = proof_.terms;
  std::set<TermId> relevant(statement_.core.begin(), statement_.core.end());
  relevant.merge(subtermsOf(terms, empty));
  for (const Hypothesis& hypothesis : hypotheses_) {
    if (!hypothesis.isFact) relevant.merge(subtermsOf(terms, hypothesis.term));
    if (hypothesis.term != empty) continue;
    lemma = hypothesis.lemma;
    return {.isProved = true};
  }
  const auto isIrrelevant = [&](TermId id) { return !mentionsOnly(terms, id, relevant); };
  std::vector<TermId> basics = statement_.basics;
  std::erase_if(basics, isIrrelevant);

  std::vector<Hypothesis> relevantHypotheses = hypotheses_;
  std::erase_if(relevantHypotheses,
                [&](const Hypothesis& each) { return each.isFact && isIrrelevant(each.term); });

  Attempt attempt;
  for (const Stage& stage : kStages) {
    const std::vector<Hypothesis> used =
        hypothesesOf(stage, terms, empty, relevantHypotheses, statement_.givens.size());
    if (used.empty() && stage.cycles != Cycles::All) continue;
    const std::set<TermId> wholes =
        stage.cycles == Cycles::OfLemmas ? commonParts(terms, empty, used) : std::set<TermId>();
    const std::size_t allowed = std::min(patience_.forEachStage, patience_.inAll);
    Allowance allowance{deadline_, allowed};
    try {
      Splits splits;
      if (stage.splitsLetters) {
        Theory plain(proof_, used, empty, wholes, {});
        splits = splitsOf(plain, basics, statement_.ends, stage.hasEverything ? kNoTerm : statement_.rare,
                          allowance);
      }
      Theory theory(proof_, used, empty, wholes, splits);
      std::variant<LemmaId, Trail> result = showEmpty(theory, empty, allowance);
      if (const LemmaId* found = std::get_if<LemmaId>(&result)) {
        lemma = *found;
        attempt = {.isProved = true};
      } else {
        attempt = {.trail = std::get<Trail>(std::move(result))};
      }
    } catch (const OutOfQuestions&) {
      attempt.gaveUp = true;
    }
    patience_.inAll -= allowed - allowance.questions;
    if (attempt.isProved || patience_.inAll == 0) break;
  }
  return attempt;
}

} // namespace txcat::prover
