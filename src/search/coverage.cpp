// Says what a search does not cover, so that "equal" and "holds" are not taken for more than they are.
//
// A set that no search fills is no reason for doubt if the models treat it alike, that is, if each axiom that
// mentions it is in the other model too. Mixed sizes are a special case, since nearly every processor's model
// mentions them, each in its own words. They are always named as left out, and they leave the answer
// undecided if some axiom adds nothing to the other model except through them.
#include "search/coverage.hpp"

#include "arch/c/c.hpp"
#include "cat/analysis.hpp"
#include "cat/order.hpp"
#include "cat/simplify.hpp"
#include "search/space.hpp"
#include "search/unaccessed.hpp"
#include "search/view.hpp"
#include "support/text.hpp"

#include <set>

namespace txcat::search {
namespace {

/// The inputs that a test of the architecture can fill, and that no search of it does.
InputSet neverFilled(const Universe& universe) {
  const Architecture architecture = universe.architecture;
  const EventKinds& table = eventKindsOf(architecture);
  InputSet inputs;
  if (architecture->allowsMixedSizes) inputs |= inputSet({Input::SameAccess});
  if (architecture->statusDependency == StatusDependency::Pick)
    inputs |= inputSet({Input::PickAddr, Input::PickData});
  // A processor's own labels are all in its table. A language has those of the kernel's primitives too.
  Labels labels = architecture->isLanguage ? ~Labels{0} : ~Labels{0} << labelNames(architecture).size();
  labels &= ~(kInitial | kExclusive);
  for (const char* name : {"TXN_ACQ", "TXN_REL"}) labels &= ~findLabel(architecture, name).value_or(0);
  for (std::size_t kind = 0; kind < table.firstCall() + universe.callNames.size(); ++kind)
    labels &= ~table[kind].labels;
  for (const RmwForm& form : table.rmws) labels &= ~form.labels;
  forEachLabel(labels, [&](Input set) { inputs.set(indexOf(set)); });
  return inputs;
}

std::string nameOfInput(const cat::Model& model, std::size_t input) {
  for (const auto& [name, named] : kNamedInputs)
    if (indexOf(named) == input) return std::string(name);
  const std::vector<std::string>& own = labelNames(model.architecture);
  const std::size_t bit = input - indexOf(Input::FirstLabel);
  return bit < own.size() ? own[bit] : model.tags.at(bit - own.size());
}

bool mentions(const cat::Model& model, const cat::Axiom& axiom, Input input) {
  const cat::Dependence on = cat::dependences(model)[axiom.subject];
  return (on.growsWith | on.shrinksWith)[indexOf(input)];
}

/// A hash of what one axiom says where `empty` are empty; or nothing, if it then always passes.
std::string meaningOf(const cat::Model& model, const cat::Axiom& axiom, const InputSet& empty) {
  cat::Model alone = model;
  alone.axioms = {axiom};
  // An order that another axiom chooses is no part of this one's meaning.
  if (alone.orderDomain != cat::kNoNode && !mentions(model, axiom, Input::Order))
    alone.orderDomain = cat::kNoNode;
  alone = cat::simplify(alone, empty);
  for (cat::NodeId id = 0; id < alone.graph.size(); ++id)
    if (alone.graph[id].op == cat::Op::Input)
      alone.definitions.push_back({.name = std::to_string(alone.graph[id].index), .node = id});
  return alone.axioms.empty() ? "" : cat::fingerprintOf(alone);
}

bool addsNothing(const cat::Model& model, const cat::Axiom& axiom, std::span<const cat::Model* const> others,
                 const InputSet& empty) {
  const std::string meaning = meaningOf(model, axiom, empty);
  return meaning.empty() || std::ranges::any_of(others, [&](const cat::Model* other) {
           return std::ranges::any_of(other->axioms, [&](const cat::Axiom& theirs) {
             return theirs.test == axiom.test && meaningOf(*other, theirs, empty) == meaning;
           });
         });
}

/// A model of a library has lost its unfilled sets already. This is whether one of its axioms had something
/// to add to the other models before that, and has nothing now.
bool addsOnlyThroughLostSets(const cat::Model& model, std::span<const cat::Model* const> others) {
  std::vector<const cat::Model*> wholes;
  for (const cat::Model* other : others) wholes.push_back(other->whole.get());
  if (!model.whole || contains(wholes, nullptr)) return false;
  return std::ranges::any_of(model.whole->axioms, [&](const cat::Axiom& before) {
    const auto addsNothingNow = [&](const cat::Axiom& now) {
      return now.position.source != before.position.source || now.position.offset != before.position.offset ||
             addsNothing(model, now, others, {});
    };
    return (before.role == cat::Role::Required || before.role == cat::Role::Undefined) &&
           !addsNothing(*model.whole, before, wholes, {}) &&
           std::ranges::all_of(model.axioms, addsNothingNow);
  });
}

} // namespace

std::vector<std::string> leftOutBy(const Universe& universe, std::span<const cat::Model* const> models) {
  const Architecture architecture = universe.architecture;
  std::vector<std::string> phrases;
  const auto add = [&](const std::string& phrase) {
    if (!contains(phrases, phrase)) phrases.push_back(phrase);
  };
  if (architecture->allowsMixedSizes) add("accesses of mixed sizes");
  if (!architecture->neverSearched.empty()) add(std::string(architecture->neverSearched));
  if (architecture == cLanguage()) add("orders that C does not permit, such as that of an acquire store");
  if (universe.has(Input::Stxnat)) add("atomic operations in an atomic transaction, which C++ forbids");
  const InputSet unfilled = neverFilled(universe) & ~inputSet({Input::SameAccess});
  for (const cat::Model* model : models) {
    if (model->catdep) add("register events other than those of the shortest chain for each dependency");
    const InputSet mentioned = cat::usedInputs(*model) & unfilled;
    for (std::size_t input = 0; input < mentioned.size(); ++input)
      if (mentioned[input]) add("executions in which " + nameOfInput(*model, input) + " is not empty");
    if (!model->tags.empty() && universe.callNames.empty() && !architecture->isMacroLibrary)
      add("calls of a library");
    if (model->allowsStrayExclusives) add("store-exclusives to another address than that of their load");
    const cat::Model searched = cat::simplify(*model, universe.emptyInputs());
    if (cat::usedInputs(searched)[indexOf(Input::FinalWrites)])
      add("conditions that do not name exactly the locations that are written");
    if (mayNoticeUnaccessedLocations(searched)) add("locations that no thread accesses");
    for (const cat::Axiom& axiom : searched.axioms) {
      if (axiom.role == cat::Role::Undefined && !architecture->isLanguage)
        add("tests that are defined only because a branch skips some events");
      if (axiom.role == cat::Role::Flag && cat::bearsOnSearches(axiom))
        add("executions that raise the flag " + axiom.name);
      // `run` lists those outcomes, since to it this is only a flag.
      if (axiom.role == cat::Role::Undefined && architecture->isMacroLibrary)
        add("the outcomes of tests that raise the flag " + axiom.name);
    }
  }
  return phrases;
}

std::vector<std::string> leftOutAsUncommon(const Universe& universe,
                                           std::span<const cat::Model* const> models) {
  if (universe.scope == Scope::All) return {};
  const Architecture architecture = universe.architecture;
  const EventKinds& table = eventKindsOf(architecture);
  InputSet used;
  for (const cat::Model* model : models) used |= inputsNeededBy(*model);
  Universe wide = universeOf(architecture, used, universe.bounds, Scope::All);
  addDistinctKinds(wide, everyKindOf(architecture), models);
  std::vector<std::string> searched;
  std::vector<std::string> missing;
  for (std::size_t kind = 0; kind < table.firstCall(); ++kind)
    if (wide.kinds[kind]) (universe.kinds[kind] ? searched : missing).push_back(table[kind].name);

  std::vector<std::string> phrases;
  if (!missing.empty())
    phrases.push_back("the events " + join(missing, ", ") + ", since only " + join(searched, ", ") +
                      " were searched");
  if (!universe.has(Input::Rmw)) phrases.emplace_back("RMWs");
  if (wide.has(Input::SameValue)) phrases.emplace_back("writes of the same value");
  if (architecture->hasSelects &&
      (wide.relations & inputSet({Input::PickAddr, Input::PickData, Input::PickCtrl})).any())
    phrases.emplace_back("pick dependencies");
  if (architecture->statusDependency == StatusDependency::Control)
    phrases.emplace_back("dependencies from the status of a store-conditional");
  if (wide.has(Input::Data) && std::ranges::any_of(table.rmws, &RmwForm::canAdd))
    phrases.emplace_back("atomics that compute what they write from what they read");
  if (wide.branchesEnd || architecture->isMacroLibrary)
    phrases.emplace_back("control dependencies that end before their thread does");
  if (architecture == cLanguage()) phrases.emplace_back("locations with both plain and atomic accesses");
  return phrases;
}

std::vector<std::string> unfilledThatMayMatter(const Universe& universe, const cat::Model& stricter,
                                               std::span<const cat::Model* const> others) {
  const InputSet unfilled = neverFilled(universe);
  const InputSet empty = universe.emptyInputs();
  const std::vector<cat::Dependence> dependences = cat::dependences(stricter);
  std::set<std::string> phrases;
  if (addsOnlyThroughLostSets(stricter, others))
    phrases.insert(stricter.name + " has an axiom that differs only on primitives that no search has");
  for (const cat::Axiom& axiom : stricter.axioms) {
    const cat::Dependence& on = dependences[axiom.subject];
    InputSet mentioned = (on.growsWith | on.shrinksWith) & unfilled;
    if ((axiom.role != cat::Role::Required && axiom.role != cat::Role::Undefined) || mentioned.none() ||
        addsNothing(stricter, axiom, others, empty & ~unfilled))
      continue;
    if (!addsNothing(stricter, axiom, others, empty)) mentioned.reset(indexOf(Input::SameAccess));
    for (std::size_t input = 0; input < mentioned.size(); ++input)
      if (mentioned[input])
        phrases.insert(stricter.name + " depends on " + nameOfInput(stricter, input) +
                       ", which no search fills");
  }
  return {phrases.begin(), phrases.end()};
}

bool acceptSomething(const Universe& universe, std::span<const cat::Model* const> models, std::size_t events,
                     const Effort& effort) {
  const DeadlineScope scope(effort.deadline);
  for (std::size_t size = 1; size <= events; ++size)
    for (const Job& job : jobsFor(size, universe.bounds)) {
      Circuit circuit;
      const auto solver = makeSolver(effort.solver);
      Problem problem(circuit, *solver);
      const Space space(circuit, problem, universe, job);
      problem.require(circuit.any(space.structure().execution[Input::Loc].cells()));
      cat::Acceptance acceptance(circuit, problem);
      for (const cat::Model* model : models) {
        const SymbolicExecution seen = seenBy(circuit, space.structure(), *model);
        cat::CircuitEvaluator evaluator(model->graph, seen,
                                        CircuitAlgebra(circuit, problem, effort.deadline));
        problem.require(acceptance.surely(*model, seen, evaluator));
        problem.require(cat::raisesNoFlag(circuit, *model, evaluator));
      }
      if (acceptance.solve({}, effort.deadline)) return true;
    }
  return false;
}

} // namespace txcat::search
