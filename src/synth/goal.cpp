// Says which executions are interesting: those that one model forbids and the others allow (Wickerson, Batty,
// Sorensen and Constantinides, POPL 2017; Chong, Sorensen and Wickerson, PLDI 2018, section 4.2). So that the
// execution's test shows the same, its final condition must force its `co`, and it must have no race.
//
// The goal is stated twice. GoalEncoder makes it a circuit, from the simplified models.
// PreparedGoal::isInteresting evaluates it on bit matrices, from the models as they are written, and so
// checks each answer of the solver.
#include "synth/goal.hpp"

#include "cat/elaborate.hpp"
#include "cat/simplify.hpp"
#include "search/components.hpp"
#include "search/races.hpp"
#include "search/view.hpp"
#include "support/text.hpp"

namespace txcat::synth {
namespace {

using cat::Role;

/// A flag passes by staying down.
bool passesAll(const cat::Model& model, cat::BitEvaluator& evaluator, Role role) {
  return std::all_of(model.axioms.begin(), model.axioms.end(), [&](const cat::Axiom& axiom) {
    return axiom.role != role || !cat::bearsOnSearches(axiom) ||
           evaluator.passes(axiom) != (role == Role::Flag);
  });
}

bool accepts(const cat::Model& model, const Execution& execution, cat::BitEvaluator& evaluator) {
  return model.orderDomain == cat::kNoNode ? passesAll(model, evaluator, Role::Required)
                                           : cat::acceptingOrder(model, execution).has_value();
}

/// `run` reports no flag of an execution that the model rejects. A library's flags mark its misuse, which the
/// other model's flags keep out of a comparison.
bool heedsFlagsOfViolated(const Goal& goal) {
  return !goal.violated->architecture->isMacroLibrary || !goal.leavesRacesOpen ||
         goal.violation == Goal::Violation::Undefined;
}

/// False only if a `co` that is forced stays so without the event. lib/forced-co.cat asks that some thread
/// see each two consecutive writes in order, unless the second is the last. Only the reads of those writes
/// can be needed for that, and a write whose removal makes two others into such a pair.
Lit mayHelpToForceCoherence(Circuit& circuit, const search::Structure& s, std::size_t event) {
  const auto any = [&](const auto& holdsOf) {
    std::vector<Lit> ways(s.size());
    for (std::size_t other = 0; other < s.size(); ++other) ways[other] = holdsOf(other);
    return circuit.any(ways);
  };
  const auto isInner = [&](std::size_t write) {
    return circuit.both(any([&](std::size_t other) { return s.at(Input::Co, other, write); }),
                        any([&](std::size_t other) { return s.at(Input::Co, write, other); }));
  };
  const auto precedesInner = [&](std::size_t write) {
    return any(
        [&](std::size_t other) { return circuit.both(s.at(Input::Co, write, other), isInner(other)); });
  };
  return circuit.either(circuit.both(isInner(event), precedesInner(event)), any([&](std::size_t write) {
                          return circuit.both(s.at(Input::Rf, write, event),
                                              circuit.either(isInner(write), precedesInner(write)));
                        }));
}

} // namespace

PreparedGoal::PreparedGoal(const Goal& goal) : goal_(goal) {
  const Architecture architecture = goal.violated->architecture;
  std::vector<const cat::Model*> all = models();
  if (goal.forcedCoherence) {
    static cat::Library library;
    forcedCoherence_ = std::make_shared<const cat::Model>(
        cat::elaborate(library, library.shipped("lib/forced-co.cat"), architecture));
    all.push_back(forcedCoherence_.get());
  }
  guardsRaces_ = !goal.leavesRacesOpen && goal.violation == Goal::Violation::Inconsistent &&
                 hasRole(*goal.violated, Role::Undefined) && !hasRole(*goal.violated, Role::Deadness);

  InputSet used;
  const InputSet neverFilled = search::inputsOutsideSearches(architecture);
  for (const cat::Model* model : all) {
    cat::requireSearchable(*model);
    cat::Model relevant = *model;
    cat::requireOrderOnlyInChecks(relevant);
    std::erase_if(relevant.axioms, [&](const cat::Axiom& axiom) {
      return !cat::bearsOnSearches(axiom) || (goal.leavesRacesOpen && axiom.role == Role::Deadness);
    });
    InputSet needed = search::inputsNeededBy(relevant);
    // Values make a search much larger, so a mention that cannot take effect does not count.
    if (needed[indexOf(Input::SameValue)] &&
        !cat::usedInputs(cat::simplify(relevant, neverFilled))[indexOf(Input::SameValue)])
      needed.reset(indexOf(Input::SameValue));
    used |= needed;
    parts_.push_back({model, std::move(relevant), {}, model == forcedCoherence_.get()});
  }
  universe_ = search::universeOf(architecture, used, goal.bounds, goal.scope);
  if (guardsRaces_) universe_.relations.set(indexOf(Input::Ctrl));
  if (modelThatMustDefine() != nullptr) search::addGuardsAgainstRaces(universe_, used[indexOf(Input::Ctrl)]);
  if (goal.scope == search::Scope::All)
    search::addDistinctKinds(universe_, search::everyKindOf(architecture), all);
  for (Part& part : parts_) {
    part.simplified = cat::simplify(part.simplified, universe_.emptyInputs());
    part.dependences = cat::dependences(part.simplified);
  }
}

std::vector<const cat::Model*> PreparedGoal::models() const {
  std::vector<const cat::Model*> all{goal_.violated};
  all.insert(all.end(), goal_.satisfied.begin(), goal_.satisfied.end());
  return all;
}

const cat::Model* PreparedGoal::modelThatMustDefine() const {
  if (!goal_.leavesRacesOpen) return nullptr;
  const cat::Model* model =
      goal_.violation == Goal::Violation::Undefined ? goal_.satisfied.at(0) : goal_.violated;
  return hasRole(*model, Role::Undefined) ? model : nullptr;
}

bool PreparedGoal::isInteresting(const search::Structure& structure) const {
  const bool wantsUndefined = goal_.violation == Goal::Violation::Undefined;
  const cat::Model& model = *goal_.violated;
  const Execution execution = search::seenBy(structure, model);
  cat::BitEvaluator evaluator(model.graph, execution);
  if ((heedsFlagsOfViolated(goal_) && !passesAll(model, evaluator, Role::Flag)) ||
      accepts(model, execution, evaluator) != wantsUndefined)
    return false;
  if (wantsUndefined ? passesAll(model, evaluator, Role::Undefined)
                     : !goal_.leavesRacesOpen && !(passesAll(model, evaluator, Role::Undefined) &&
                                                   passesAll(model, evaluator, Role::Deadness)))
    return false;
  for (const Part& part : satisfied()) {
    const cat::Model& written = *part.written;
    std::optional<Execution> own;
    if (part.isOurs)
      own = concretise(structure.execution);
    else if (written.catdep.has_value() != model.catdep.has_value() || written.architecture->isMacroLibrary)
      own = search::seenBy(structure, written);
    const Execution& seen = own ? *own : execution;
    cat::BitEvaluator other(written.graph, seen);
    if (!passesAll(written, other, Role::Flag) || !accepts(written, seen, other) ||
        (wantsUndefined && !passesAll(written, other, Role::Undefined)))
      return false;
  }
  return !guardsRaces_ || isDefined(structure);
}

bool PreparedGoal::isDefined(const search::Structure& structure) const {
  const cat::Model& model = *goal_.violated;
  Execution execution = search::seenBy(structure, model);
  cat::BitEvaluator evaluator(model.graph, execution);
  if (!passesAll(model, evaluator, Role::Undefined) || !passesAll(model, evaluator, Role::Flag)) return false;
  if (!guardsRaces_) return true;
  Circuit constants;
  execution = search::seenBy(search::guaranteedPart(constants, structure), model);
  evaluator.invalidate(cat::kStaticStage);
  bool races = false;
  for (const cat::Axiom& axiom : model.axioms)
    if (search::isRaceAxiom(model, axiom))
      evaluator.value(axiom.subject).forEach([&](std::size_t a, std::size_t b) {
        races = races || search::mayRace(constants, structure, a, b) == kTrue;
      });
  return !races;
}

GoalEncoder::GoalEncoder(Circuit& circuit, Problem& problem, const PreparedGoal& goal,
                         const search::Structure& structure, bool hasThreeWrites, const Deadline& deadline)
    : circuit_(circuit), problem_(problem), goal_(goal), structure_(structure),
      algebra_(circuit, problem, deadline), satisfied_(goal.satisfied()) {
  if (goal.goal().forcedCoherence && !hasThreeWrites) satisfied_ = satisfied_.first(satisfied_.size() - 1);
  const auto [violates, forcesCoherence, others] = interesting(structure, nullptr, false);
  problem_.require(circuit_.all({violates, forcesCoherence, others}));
}

void GoalEncoder::requireNoLonger(const search::Weakening& weakening) {
  const std::optional<search::Weakened> weakened = search::weaken(circuit_, structure_, weakening);
  if (!weakened) return;
  const bool removesEvent = weakening.kind == search::Weakening::Kind::RemoveEvent;
  const auto [violates, forcesCoherence, others] = interesting(weakened->structure, &*weakened, removesEvent);
  problem_.requireAny({!weakened->applies, !violates, !forcesCoherence, !others});
  if (!removesEvent) return;
  const Lit spoils = removalsThatSpoil_.emplace_back(!circuit_.both(weakened->applies, others));
  if (forcesCoherence != kTrue)
    problem_.requireAny({spoils, !violates, mayHelpToForceCoherence(circuit_, structure_, weakening.event)});
}

// The violation lies in one component, and survives the removal of any event outside that. If there are such
// events, the `co` stays forced without one of them. For it stays forced without a location's first or last
// write. If those are all in the component, so is every other write, and every read that shows their order.
void GoalEncoder::requireOneComponent() {
  if (goal_.goal().violation != Goal::Violation::Inconsistent ||
      removalsThatSpoil_.size() != structure_.size() ||
      !search::judgesComponentsApart(goal_.violated().simplified, Role::Required))
    return;
  problem_.require(
      circuit_.either(search::isOneComponent(circuit_, structure_), circuit_.any(removalsThatSpoil_)));
}

GoalEncoder::Conditions GoalEncoder::interesting(const search::Structure& structure,
                                                 const search::Weakened* weakened, bool removesEvent) {
  const bool wantsUndefined = goal_.goal().violation == Goal::Violation::Undefined;
  // An axiom that the structure must pass, and that the weakening cannot break, needs no second copy.
  const auto staysTrue = [&](const PreparedGoal::Part& part, const cat::Axiom& axiom) {
    const cat::Dependence& on = part.dependences[axiom.subject];
    return weakened != nullptr && !part.simplified.catdep && contains(certain_, passes_.at(&axiom)) &&
           !axiom.negated && (on.withinWhole || !removesEvent) && (on.shrinksWith & weakened->lost).none() &&
           (on.growsWith & weakened->gained).none();
  };
  SymbolicExecution seen;
  const auto evaluatorOf = [&](const PreparedGoal::Part& part) {
    seen = part.isOurs ? structure.execution : search::seenBy(circuit_, structure, part.simplified);
    return cat::CircuitEvaluator(part.simplified.graph, seen, algebra_);
  };
  const auto allPass = [&](const PreparedGoal::Part& part, cat::CircuitEvaluator& evaluator, Role role,
                           bool required) {
    // The whole literal is required of the structure itself, and its negation of a weakening.
    if (role == Role::Required && part.simplified.orderDomain != cat::kNoNode)
      return required == (weakened == nullptr) ? acceptance_.surely(part.simplified, seen, evaluator)
                                               : acceptance_.perhaps(part.simplified, seen, evaluator);
    std::vector<Lit> lits;
    for (const cat::Axiom& axiom : part.simplified.axioms) {
      if (axiom.role != role || staysTrue(part, axiom)) continue;
      lits.push_back(evaluator.passes(axiom));
      if (weakened != nullptr) continue;
      passes_[&axiom] = lits.back();
      if (required) certain_.push_back(lits.back());
      if (!required && contains(certain_, lits.back())) lits.pop_back();
    }
    return circuit_.all(lits);
  };

  Conditions result;
  std::vector<Lit> conditions;
  for (const PreparedGoal::Part& part : satisfied_) {
    cat::CircuitEvaluator evaluator = evaluatorOf(part);
    (part.isOurs ? result.forcesCoherence : conditions.emplace_back()) =
        allPass(part, evaluator, Role::Required, true);
    conditions.push_back(cat::raisesNoFlag(circuit_, part.simplified, evaluator));
    if (wantsUndefined) conditions.push_back(allPass(part, evaluator, Role::Undefined, true));
  }
  const PreparedGoal::Part& violated = goal_.violated();
  const cat::Model& model = violated.simplified;
  cat::CircuitEvaluator evaluator = evaluatorOf(violated);
  if (wantsUndefined || !goal_.goal().leavesRacesOpen)
    conditions.push_back(
        allPass(violated, evaluator, wantsUndefined ? Role::Required : Role::Undefined, true));
  result.violates = !allPass(violated, evaluator, wantsUndefined ? Role::Undefined : Role::Required, false);
  if (heedsFlagsOfViolated(goal_.goal())) conditions.push_back(cat::raisesNoFlag(circuit_, model, evaluator));
  if (!wantsUndefined) conditions.push_back(allPass(violated, evaluator, Role::Deadness, true));
  if (goal_.guardsRaces()) conditions.push_back(search::isAlwaysRaceFree(circuit_, model, structure));
  result.others = circuit_.all(conditions);
  return result;
}

} // namespace txcat::synth
