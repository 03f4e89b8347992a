#include "theorem/attempt.hpp"

#include "prover/prover.hpp"
#include "support/error.hpp"
#include "support/text.hpp"
#include "theorem/replay.hpp"

namespace txcat::theorem {
namespace {

constexpr prover::Patience kFullPatience{.forEachStage = 150'000, .inAll = SIZE_MAX};
constexpr prover::Patience kBriefPatience{.forEachStage = 4'000, .inAll = 6'000};

/// For the work that no patience counts.
constexpr double kMostBriefSeconds = 10;

OpenAxiom openAxiom(const cat::Axiom& axiom, bool isLemma, const prover::Attempt& attempt, const Part& part) {
  return {&axiom, isLemma, attempt.gaveUp, suspectOf(attempt.trail, part, axiom.test != cat::Test::Empty)};
}

void proveLemmas(const Theorem& theorem, const Part& part, prover::Prover& prover, Outcome& outcome) {
  for (std::size_t index = 0; index < theorem.lemmas.size(); ++index) {
    const LemmaFile& file = theorem.lemmas[index];
    Translator translator(prover.terms(), file.model,
                          file.isAboutTarget ? part.events.target : part.events.source,
                          "lemmas." + std::to_string(index));
    for (const cat::Axiom* lemma : lemmasOf(file)) {
      const prover::Attempt attempt = prover.proveLemma(translator.violationOf(*lemma));
      if (attempt.isProved && !contains(outcome.lemmas, lemma->name)) outcome.lemmas.push_back(lemma->name);
      if (!attempt.isProved && std::ranges::count(outcome.open, lemma, &OpenAxiom::axiom) == 0)
        outcome.open.push_back(openAxiom(*lemma, true, attempt, part));
    }
  }
}

bool needsProof(const statement::Statement& statement) {
  return std::ranges::any_of(statement.goals, [&](const statement::Emptiness& goal) {
    return std::ranges::count(statement.givens, goal.term, &statement::Emptiness::term) == 0;
  });
}

} // namespace

Outcome tryToProve(const Theorem& theorem, Thoroughness thoroughness, const Deadline& deadline) {
  Outcome outcome{.obstacle = obstacleTo(theorem)};
  if (!outcome.obstacle.empty()) return outcome;
  std::string proof;
  bool isProved = true;
  for (const Part& part : partsOf(theorem)) {
    prover::Prover prover(part.statement, deadline,
                          thoroughness == Thoroughness::Brief ? kBriefPatience : kFullPatience);
    if (needsProof(part.statement)) proveLemmas(theorem, part, prover, outcome);
    for (std::size_t goal = 0; goal < part.axioms.size(); ++goal) {
      const prover::Attempt attempt = prover.proveGoal(part.statement.goals[goal].term);
      if (attempt.isProved) continue;
      isProved = false;
      outcome.open.push_back(openAxiom(*part.axioms[goal], false, attempt, part));
      if (thoroughness == Thoroughness::Brief) return outcome;
    }
    proof += sectionOf(part, prover.text());
  }
  if (!isProved) return outcome;
  if (const std::optional<checker::Objection> objection = replay(theorem, proof)) {
    throw std::logic_error("the checker rejected line " + std::to_string(objection->line) +
                           " of the prover's proof: " + objection->cause);
  }
  outcome.proof = std::move(proof);
  return outcome;
}

bool isProvedQuickly(const Theorem& theorem, const Deadline& deadline) {
  try {
    return tryToProve(theorem, Thoroughness::Brief, deadline.within(kMostBriefSeconds)).proof.has_value();
  } catch (const LimitError&) {
    return false;
  }
}

} // namespace txcat::theorem
