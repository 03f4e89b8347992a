// Tries a goal in stages, each with more to reason from than the last. Most goals need little, and a search
// is much quicker without what it does not need.
#include "prover/prover.hpp"

#include "prover/splits.hpp"
#include "support/text.hpp"

namespace txcat::prover {
namespace {

struct Stage {
  bool splitsLetters = false;
  bool splitsRarely = false; ///< It has the splits that seldom help too.
  bool demandsPaths = false; ///< It has the facts that say that some event exists, such as the source of a read.
  bool relies = false;       ///< The cycles that lemmas forbid stand in for those that the givens do.
};
constexpr std::array kStages{
                             Stage{.splitsLetters = true, .relies = true},
                             Stage{.splitsLetters = true, .splitsRarely = true, .demandsPaths = true, .relies = true},
                             Stage{}, Stage{.splitsLetters = true},
                             Stage{.splitsLetters = true, .splitsRarely = true, .demandsPaths = true}};

bool forbidsCycles(const Terms& terms, TermId id) {
  return hasPath(terms, id) && std::ranges::any_of(terms.partsOf(Op::And, id), [&](TermId part) { return terms[part].op == Op::Identity; });
}

bool mentionsOnly(const Terms& terms, TermId id, const std::set<TermId>& relevant) {
  return std::ranges::all_of(subtermsOf(terms, id), [&](TermId part) {
    return terms[part].op != Op::Relation || relevant.contains(part);
  });
}

bool demandsPath(const Terms& terms, TermId id) {
  return std::ranges::any_of(subtermsOf(terms, id), [&](TermId part) {
    return terms[part].op == Op::Not && std::ranges::any_of(subtermsOf(terms, part), [&](TermId each) { return isPath(terms, each); });
  });
}

/// The long sequences that the goal has, and some lemma about cycles too. They need not be taken apart.
std::set<TermId> commonParts(const Terms& terms, TermId goal, const std::vector<Hypothesis>& hypotheses) {
  std::set<TermId> theirs;
  for (const Hypothesis& hypothesis : hypotheses)
    if (forbidsCycles(terms, hypothesis.term)) theirs.merge(subtermsOf(terms, hypothesis.term));
  std::set<TermId> common = subtermsOf(terms, goal);
  std::erase_if(common, [&](TermId part) {
    return !theirs.contains(part) || terms[part].op != Op::Sequence || isShort(terms, part) || hasClosure(terms, part);
  });
  return common;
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

  Attempt attempt;
  for (const Stage& stage : kStages) {
    std::vector<Hypothesis> used = hypotheses_;
    std::erase_if(used, [&](const Hypothesis& each) {
      return each.isFact && (isIrrelevant(each.term) || (!stage.demandsPaths && demandsPath(terms, each.term)));
    });
    std::set<TermId> wholes;
    if (stage.relies) {
      const auto isGiven = [&](const Hypothesis& each) { return each.lemma < statement_.givens.size(); };
      std::erase_if(used, [&](const Hypothesis& each) { 
        return isGiven(each) && (forbidsCycles(terms, each.term) || (!stage.demandsPaths && demandsPath(terms, each.term))); });
      if (std::ranges::none_of(used, [&](const Hypothesis& each) { return forbidsCycles(terms, each.term); })) continue;
      wholes = commonParts(terms, empty, used);
    }
    const std::size_t allowed = std::min(patience_.forEachStage, patience_.inAll);
    Allowance allowance{deadline_, allowed};
    try {
      Splits splits;
      if (stage.splitsLetters) {
        Theory plain(proof_, used, empty, wholes, {});
        splits = splitsOf(plain, basics, statement_.ends, stage.splitsRarely ? kNoTerm : statement_.rare, allowance);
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
