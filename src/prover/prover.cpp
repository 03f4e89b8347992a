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
  bool splitsLetters;
  bool demandsPaths; ///< It has the facts that say that some event exists, such as the source of a read.
};
constexpr std::array kStages{Stage{false, false}, Stage{true, false}, Stage{true, true}};

void addNames(const Terms& terms, TermId id, std::set<TermId>& seen) {
  if (!seen.insert(id).second) return;
  for (const TermId part : terms[id].operands) addNames(terms, part, seen);
}

bool mentionsOnly(const Terms& terms, TermId id, const std::set<TermId>& relevant) {
  std::set<TermId> parts;
  addNames(terms, id, parts);
  return std::ranges::all_of(parts, [&](TermId part) {
    return terms[part].op != Op::Relation || relevant.contains(part);
  });
}

bool demandsPath(const Terms& terms, TermId id) {
  std::set<TermId> parts;
  addNames(terms, id, parts);
  return std::ranges::any_of(parts, [&](TermId part) { return terms[part].op == Op::Not && hasPath(terms, part); });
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
  addNames(terms, empty, relevant);
  for (const Hypothesis& hypothesis : hypotheses_) {
    if (!hypothesis.isFact) addNames(terms, hypothesis.term, relevant);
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
    Allowance allowance{deadline_, questions_};
    const Stopwatch watch;
    try {
      Splits splits;
      if (stage.splitsLetters) {
        Theory plain(proof_, used, empty, {});
        splits = splitsOf(plain, basics, statement_.ends, allowance);
      }
      Theory theory(proof_, used, empty, splits);
      if (getenv("PDEBUG")) { fprintf(stderr, "  stage %d%d vocab %zu shared %zu automata", stage.splitsLetters, stage.demandsPaths, theory.vocabulary.size(), theory.shared.size()); for (auto& a : theory.automata) fprintf(stderr, " %zu%s", a.states.size(), a.irreflexive ? "c" : ""); }
      std::variant<LemmaId, Trail> result = showEmpty(theory, empty, !getenv("P1"), allowance);
      if (getenv("PDEBUG")) fprintf(stderr, " : %zu questions %.3f s %s\n", questions_ - allowance.questions, watch.seconds(), result.index() ? "FAIL" : "ok");
      if (const LemmaId* found = std::get_if<LemmaId>(&result)) {
        lemma = *found;
        return {.isProved = true};
      }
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
