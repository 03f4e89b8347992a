// Tries a goal in stages, each with more to reason from than the last. Most goals need little, and a search
// is much quicker without what it does not need.
#include "prover/prover.hpp"

#include "prover/splits.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

#include <cstdio>
#include <cstdlib>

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

Prover::Prover(const statement::Statement& statement, const Deadline& deadline, std::size_t questions)
    : statement_(statement), deadline_(deadline), questions_(questions), proof_(statement) {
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
      std::erase_if(used, [&](const Hypothesis& each) { return isGiven(each) && forbidsCycles(terms, each.term); });
      if (std::ranges::none_of(used, [&](const Hypothesis& each) { return forbidsCycles(terms, each.term); })) continue;
      wholes = commonParts(terms, empty, used);
    }
    Allowance allowance{deadline_, questions_};
    const Stopwatch watch;
    try {
      Splits splits;
      if (stage.splitsLetters) {
        Theory plain(proof_, used, empty, wholes, {});
        splits = splitsOf(plain, basics, statement_.ends, stage.splitsRarely ? kNoTerm : statement_.rare, allowance);
      }
      Theory theory(proof_, used, empty, wholes, splits);
      if (getenv("PDEBUG")) { fprintf(stderr, "  stage %d%d vocab %zu shared %zu automata", stage.splitsLetters+stage.relies, stage.demandsPaths, theory.vocabulary.size(), theory.shared.size()); for (auto& a : theory.automata) fprintf(stderr, " %zu%s", a.states.size(), a.irreflexive ? "c" : ""); }
      std::variant<LemmaId, Trail> result = showEmpty(theory, empty, allowance);
      if (getenv("PDEBUG")) fprintf(stderr, " : %zu questions %.3f s %s\n", questions_ - allowance.questions, watch.seconds(), result.index() ? "FAIL" : "ok");
      if (const LemmaId* found = std::get_if<LemmaId>(&result)) {
        lemma = *found;
        return {.isProved = true};
      }
      if (getenv("PT")) for (auto& st : std::get<Trail>(result)) { for (auto& l : st) if (!terms[l.term].name.empty() && !(l.from==1&&l.to==1) && terms[l.term].name!="int" && terms[l.term].name!="ext"&& (terms[l.term].name!="loc" || l.from<l.to)) fprintf(stderr, "%s%s ", terms[l.term].name.c_str(), l.from>l.to?"^":l.from==l.to?"@":""); fprintf(stderr, "| "); } // DEBUG
      attempt = {.trail = std::get<Trail>(std::move(result))};
    } catch (const LimitError&) { fprintf(stderr, "%zu questions\n", questions_ - allowance.questions); throw; // DEBUG
    } catch (const OutOfQuestions&) {
      if (getenv("PDEBUG")) fprintf(stderr, " : gave up %.3f s\n", watch.seconds());
      attempt.gaveUp = true;
    }
  }
  return attempt;
}

} // namespace txcat::prover
