// A mapping is wrong if the source model forbids some execution, and the target model allows its image
// (Wickerson, Batty, Sorensen and Constantinides, POPL 2017; Chong, Sorensen and Wickerson, PLDI 2018,
// sections 4.3 and 8). It is wrong too if a defined execution has an undefined image. This file states that
// as constraints on one symbolic execution.
//
// Two reductions keep the search small. If the mapping only adds events, a source axiom that follows from a
// target one cannot be the one that fails, so it is dropped (cat/inclusion.cpp). And a source execution gets
// no dependency that its own model ignores and that could only make the target stricter, since it would
// refute the claim without that dependency too.
#include "mapping/claim.hpp"

#include "cat/analysis.hpp"
#include "cat/checker.hpp"
#include "cat/inclusion.hpp"
#include "cat/simplify.hpp"
#include "mapping/rewritten.hpp"
#include "mapping/source_universe.hpp"
#include "mapping/strongest_kinds.hpp"
#include "search/components.hpp"
#include "search/locks.hpp"
#include "search/view.hpp"

namespace txcat::mapping {
namespace {

using cat::Role;

const InputSet kTransactions = inputSet({Input::Stxn, Input::Stxnat});
const InputSet kDependencies =
    inputSet({Input::Addr, Input::Data, Input::Ctrl, Input::PickAddr, Input::PickData, Input::PickCtrl});

/// Whether each source execution, less its calls, lies unchanged within its image.
bool onlyAdds(const Mapping& mapping, const std::vector<Expansion>& expansions) {
  if (mapping.source.architecture != mapping.target.architecture || mapping.isTransformation()) return false;
  for (std::size_t index = 0; index < mapping.rules.size(); ++index) {
    const std::vector<std::size_t>& source = mapping.rules[index].source;
    bool kept = !mapping.sourceTable()[source[0]].isFence();
    for (const TargetEvent& event : expansions[index].events) {
      if (event.step.privateName != kNone) continue;
      kept = kept || event.step.event == source[0];
      if (mapping.targetTable()[event.step.event].isFence()) continue;
      const bool paired = event.step.opensRmw || event.step.closesRmw;
      if (event.imageOf == kNone || event.step.event != source[event.imageOf] ||
          paired != (source.size() == 2))
        return false;
    }
    if (!kept) return false;
  }
  return true;
}

/// Whether all that leads from one event's image to another's leads from the one event to the other.
bool keepsComponents(const Mapping& mapping, const std::vector<Expansion>& expansions) {
  if (mapping.isTransformation() || mapping.transactionsMayGrow || !mapping.callNames.empty() ||
      hasStep(mapping, Step::Kind::Begin))
    return false;
  return std::ranges::all_of(expansions, [&](const Expansion& expansion) {
    return std::ranges::all_of(expansion.events, [&](const TargetEvent& event) {
      return event.imageOf != kNone || mapping.targetTable()[event.step.event].isFence();
    });
  });
}

std::vector<Lit> failuresIn(const cat::Model& model, cat::CircuitEvaluator& evaluator) {
  std::vector<Lit> failures;
  failures.reserve(model.axioms.size());
  for (const cat::Axiom& axiom : model.axioms)
    failures.push_back(axiom.role == Role::Required ? !evaluator.passes(axiom) : kFalse);
  return failures;
}

InputSet annotationsOf(Architecture architecture) {
  if (!architecture->isLanguage) return {};
  return inputSet({inputOf(label(architecture, "TXN_ACQ")), inputOf(label(architecture, "TXN_REL"))});
}

cat::Embedding embeddingOf(const Mapping& mapping) {
  const bool adds = mapping.transactionsMayGrow || hasStep(mapping, Step::Kind::Begin);
  cat::Embedding embedding;
  embedding.emptyInside = mapping.hasTransactions ? InputSet() : kTransactions;
  embedding.emptyOutside = adds ? InputSet() : embedding.emptyInside;
  if (mapping.transactionsMayGrow) embedding.emptyOutside.set(indexOf(Input::Stxnat));
  embedding.addsEvents = std::any_of(mapping.rules.begin(), mapping.rules.end(),
                                     [](const Rule& rule) { return !rule.implicit; });
  embedding.grown = (adds ? kTransactions | annotationsOf(mapping.source.architecture) : InputSet()) |
                    (embedding.addsEvents ? kDependencies : InputSet());
  return embedding;
}

cat::Model withoutRemarks(cat::Model model, bool keepFlags = false) {
  cat::requireOrderOnlyInChecks(model);
  std::erase_if(model.axioms, [&](const cat::Axiom& axiom) {
    return axiom.role != Role::Required && axiom.role != Role::Undefined &&
           !(keepFlags && axiom.role == Role::Flag && cat::bearsOnSearches(axiom));
  });
  return model;
}

/// The inputs of which more may make a model accept an execution, or change whether it is defined.
InputSet helpfulInputs(const cat::Model& model) {
  const std::vector<cat::Dependence> all = cat::dependences(model);
  InputSet inputs;
  for (const cat::Axiom& axiom : model.axioms) {
    inputs |= all[axiom.subject].shrinksWith;
    if (axiom.negated || axiom.role != Role::Required) inputs |= all[axiom.subject].growsWith;
  }
  if (inputs[indexOf(Input::RegisterRf)]) inputs |= kDependencies;
  return inputs;
}

} // namespace

Claim::Claim(const Mapping& mapping, const Models& models, const search::Bounds& bounds)
    : mapping_(mapping), models_(models), source_(models.source.model()),
      target_(withoutRemarks(models.target.model())), assumptions_(withoutRemarks(models.assumptions)) {
  for (const Rule& rule : mapping.rules) expansions_.push_back(expand(mapping, rule));
  groups_ = groupsOf(mapping.rewrites);
  if (onlyAdds(mapping, expansions_) && !source_.catdep && !target_.catdep) {
    const std::vector<bool> inherited = cat::inheritedAxioms(models.base, target_, embeddingOf(mapping));
    for (std::size_t axiom = inherited.size(); axiom-- > 0;)
      if (inherited[axiom]) source_.axioms.erase(source_.axioms.begin() + static_cast<std::ptrdiff_t>(axiom));
  }
  source_ = withoutRemarks(source_, true);

  InputSet used = search::inputsNeededBy(source_) | cat::usedInputs(assumptions_) | helpfulInputs(target_) |
                  (cat::usedInputs(target_) & (kTransactions | annotationsOf(mapping.source.architecture) |
                                               inputSet({Input::SameValue})));
  for (const Rewrite& rewrite : mapping.rewrites)
    if (rewrite.shape.startsInside) used.set(indexOf(Input::Stxn));
  if (!mapping.hasTransactions) used &= ~(kTransactions | annotationsOf(mapping.source.architecture));
  const std::array<const cat::Model*, 3> judges{&source_, &target_, &assumptions_};
  universe_ = guarded_ = sourceUniverse(mapping, used, bounds, judges);
  const bool targetSeesBranches = search::inputsNeededBy(target_)[indexOf(Input::Ctrl)];
  search::addGuardsAgainstRaces(guarded_, used[indexOf(Input::Ctrl)] || targetSeesBranches);
  if (targetSeesBranches && mapping.source.architecture->isLanguage &&
      mapping.target.architecture->isLanguage)
    guarded_.branchesEnd = true;
  coveredByRules_ = kindsCoveredByRules(mapping, universe_, judges);
  source_ = cat::simplify(source_, guarded_.emptyInputs());
  target_ = cat::simplify(target_, inputSet({Input::SameAccess}));
  if (!cat::hasRole(target_, Role::Undefined) &&
      cat::simplify(assumptions_, guarded_.emptyInputs()).axioms.empty())
    outdone_ = outdoneKinds(
        mapping, cat::simplify(withoutRemarks(models.source.model(), true), guarded_.emptyInputs()),
        universe_);
}

search::Universe Claim::strongest(bool guarded) const {
  search::Universe part = universe(guarded);
  part.onlyInRmws = outdone_;
  return part;
}

Claim Claim::only(std::vector<std::size_t> rewrites) const {
  Claim narrower = *this;
  narrower.groups_ = {std::move(rewrites)};
  return narrower;
}

std::vector<Site> Claim::sitesIn(const std::vector<std::size_t>& threads) const {
  if (!mapping_.isTransformation()) return {Site()};
  std::vector<Site> sites;
  for (const std::vector<std::size_t>& group : groups_)
    for (Site& site : sitesOf(group, mapping_.rewrites[group[0]].shape, threads))
      sites.push_back(std::move(site));
  return sites;
}

std::vector<Site> Claim::sitesIn(const search::Job& job) const {
  std::vector<std::size_t> threads;
  for (std::size_t thread = 0; thread < job.lengths.size(); ++thread)
    threads.insert(threads.end(), job.lengths[thread], thread);
  return sitesIn(threads);
}

std::unique_ptr<Translation> Claim::imageOf(Circuit& circuit, Problem& problem,
                                            const search::Structure& source, const Site& site) const {
  if (mapping_.isTransformation()) return rewrittenAt(circuit, problem, mapping_, site, source);
  return std::make_unique<Image>(circuit, problem, mapping_, expansions_, source);
}

std::unique_ptr<Translation> Claim::requireRefuted(Circuit& circuit, Problem& problem,
                                                   cat::Acceptance& acceptance,
                                                   const search::Structure& source, const Site& site,
                                                   const Deadline& deadline, const AxiomSet& confined) const {
  const CircuitAlgebra algebra(circuit, problem, deadline);
  const SymbolicExecution seen = search::seenBy(circuit, source, source_);
  cat::CircuitEvaluator above(source_.graph, seen, algebra);
  const Lit forbidden = !acceptance.perhaps(source_, seen, above);
  if (forbidden == kFalse && !cat::hasRole(target_, Role::Undefined)) return nullptr;
  if (!confined.empty()) {
    std::vector<Lit> excuses = failuresIn(source_, above);
    for (const std::size_t axiom : confined) excuses[axiom] = kFalse;
    problem.require(circuit.either(search::isOneComponent(circuit, source), circuit.any(excuses)));
  }
  // Only a race in a consistent execution makes a program undefined. The others are left to a RaceGuard.
  problem.require(circuit.either(forbidden, cat::allPass(circuit, source_, above, Role::Undefined)));
  problem.require(cat::raisesNoFlag(circuit, source_, above));
  problem.require(search::locksAreSeenFree(circuit, source));
  cat::CircuitEvaluator assumed(assumptions_.graph, seen, algebra);
  problem.require(acceptance.surely(assumptions_, seen, assumed));

  std::unique_ptr<Translation> image = imageOf(circuit, problem, source, site);
  if (!image) return nullptr;
  const SymbolicExecution seenBelow = search::seenBy(circuit, image->structure(), target_);
  cat::CircuitEvaluator below(target_.graph, seenBelow, algebra);
  problem.require(acceptance.surely(target_, seenBelow, below));
  problem.require(circuit.either(forbidden, !cat::allPass(circuit, target_, below, Role::Undefined)));
  return image;
}

std::vector<Lit> Claim::failuresOf(Circuit& circuit, Problem& problem, const search::Structure& source,
                                   const Deadline& deadline) const {
  const SymbolicExecution seen = search::seenBy(circuit, source, source_);
  cat::CircuitEvaluator evaluator(source_.graph, seen, CircuitAlgebra(circuit, problem, deadline));
  return failuresIn(source_, evaluator);
}

AxiomSet Claim::confinableAxioms() const {
  AxiomSet axioms;
  if (!keepsComponents(mapping_, expansions_) || cat::hasRole(target_, Role::Undefined) ||
      !search::judgesComponentsApart(source_, Role::Flag))
    return axioms;
  const cat::Model assumed = cat::simplify(assumptions_, guarded_.emptyInputs());
  for (const cat::Model* model : {&source_, &target_, &assumed})
    if (!search::judgesComponentsApart(*model, Role::Required)) return axioms;
  for (std::size_t axiom = 0; axiom < source_.axioms.size(); ++axiom)
    if (source_.axioms[axiom].role == Role::Required) axioms.insert(axiom);
  return axioms;
}

} // namespace txcat::mapping
