// States a theorem in the terms of the checker. The first statement is that the source's axioms follow from
// the target's. The second is needed if the target can leave an execution undefined: it may do so only if the
// source does. As in a search, executions that raise a flag are left out.
//
// A hypothesis that has no place in a statement is dropped, which is safe. A goal that has none is an
// obstacle.
#include "theorem/theorem.hpp"

#include "cat/analysis.hpp"
#include "theorem/compiled_events.hpp"

namespace txcat::theorem {
namespace {

using cat::Role;

/// A flag is raised if its test passes, so one that stays down has the opposite test pass.
bool saysEmpty(const cat::Axiom& axiom) { return axiom.negated == (axiom.role == Role::Flag); }

/// An axiom with no name goes by its position, which must not tie a certificate to a path or a line.
std::string nameOf(const cat::Axiom& axiom) {
  return axiom.name == axiom.position.describe() ? "(no name)" : axiom.name;
}

/// Terms are walked by recursion, and sometimes as trees.
bool isTooLarge(const cat::Model& model) {
  constexpr std::size_t kMostDepth = 600;
  constexpr double kMostNodesInTree = 2e6;
  std::vector<std::pair<std::size_t, double>> sizes(model.graph.size(), {1, 1});
  for (cat::NodeId id = 0; id < model.graph.size(); ++id)
    for (const cat::NodeId part : model.graph.partsOf(id))
      sizes[id] = {std::max(sizes[id].first, sizes[part].first + 1), sizes[id].second + sizes[part].second};
  return std::ranges::any_of(model.axioms, [&](const cat::Axiom& axiom) {
    return sizes[axiom.subject].first > kMostDepth || sizes[axiom.subject].second > kMostNodesInTree;
  });
}

void give(Part& part, const cat::Model& model, const View& view, const std::string& side, Role role) {
  Translator translator(part.statement.terms, model, view, side);
  for (const cat::Axiom& axiom : model.axioms)
    if (axiom.role == role && saysEmpty(axiom) && cat::bearsOnSearches(axiom))
      part.statement.givens.push_back({side + ' ' + nameOf(axiom), translator.violationOf(axiom)});
}

void want(Part& part, const cat::Model& model, const View& view, const std::string& side, Role role) {
  Translator translator(part.statement.terms, model, view, side);
  for (const cat::Axiom& axiom : model.axioms) {
    if (axiom.role != role) continue;
    const TermId violation = translator.violationOf(axiom);
    if (violation == part.statement.terms.nothing()) continue;
    part.statement.goals.push_back({side + ' ' + nameOf(axiom), violation});
    part.axioms.push_back(&axiom);
  }
}

Part premisesOf(const Theorem& theorem) {
  Part part;
  InputSet used = cat::usedInputs(*theorem.source) | cat::usedInputs(*theorem.target);
  if (theorem.assumptions != nullptr) used |= cat::usedInputs(*theorem.assumptions);
  part.events = theorem.mapping == nullptr || changesNoEvent(*theorem.mapping)
                    ? sameEvents(part.statement, theorem.source->architecture, theorem.mapping, used)
                    : compiledEvents(part.statement, *theorem.mapping);
  const Events& events = part.events;
  give(part, *theorem.target, events.target, "target", Role::Required);
  give(part, *theorem.source, events.source, "source", Role::Flag);
  if (theorem.mapping == nullptr) give(part, *theorem.target, events.target, "target", Role::Flag);
  if (theorem.assumptions != nullptr)
    give(part, *theorem.assumptions, events.source, "assumed", Role::Required);
  std::size_t files = 0;
  for (const LemmaFile& file : theorem.lemmas)
    for (const cat::Axiom& axiom : file.model.axioms)
      if (isAssumption(axiom, file)) {
        Translator translator(part.statement.terms, file.model,
                              file.isAboutTarget ? events.target : events.source,
                              "assumption." + std::to_string(files++));
        part.statement.givens.push_back({axiom.name, translator.violationOf(axiom)});
      }
  std::erase_if(part.statement.givens, [&](const statement::Emptiness& given) {
    return given.term == part.statement.terms.nothing();
  });
  return part;
}

} // namespace

Theorem theoremOf(const mapping::Mapping& mapping, const mapping::Models& models) {
  return {&models.source.model(), &models.target.model(), &mapping, &models.assumptions};
}

bool isAssumption(const cat::Axiom& axiom, const LemmaFile& file) {
  return axiom.role == Role::Flag && !cat::bearsOnSearches(axiom) && axiom.position.source == file.text &&
         saysEmpty(axiom);
}

std::string obstacleTo(const Theorem& theorem) {
  for (const cat::Model* model : {theorem.source, theorem.target}) {
    if (model->architecture->isMacroLibrary) return "the prover does not take the kernel's primitives";
    if (model->catdep) return "the prover does not take register events, which " + model->name + " asks for";
    if (model->coherenceExtras != cat::kNoNode)
      return "the prover does not take the co of " + model->name + ", which orders more than writes";
    for (const cat::Axiom& axiom : model->axioms)
      if (axiom.negated && axiom.role == (model == theorem.source ? Role::Required : Role::Undefined))
        return "the prover does not take a check with '~', such as " + axiom.name;
  }
  std::vector<const cat::Model*> models{theorem.source, theorem.target, theorem.assumptions};
  for (const LemmaFile& file : theorem.lemmas) models.push_back(&file.model);
  for (const cat::Model* model : models)
    if (model != nullptr && isTooLarge(*model))
      return "an axiom of " + model->name + " is too large for the prover";
  return theorem.mapping == nullptr ? "" : obstacleTo(*theorem.mapping);
}

std::vector<Part> partsOf(const Theorem& theorem) {
  std::vector<Part> parts{premisesOf(theorem)};
  if (cat::hasRole(*theorem.target, Role::Undefined)) {
    Part& defined = parts.emplace_back(Part(parts[0]));
    for (const Role role : {Role::Required, Role::Undefined})
      give(defined, *theorem.source, defined.events.source, "source", role);
    want(defined, *theorem.target, defined.events.target, "target", Role::Undefined);
  }
  want(parts[0], *theorem.source, parts[0].events.source, "source", Role::Required);
  return parts;
}

std::vector<const cat::Axiom*> lemmasOf(const LemmaFile& file) {
  std::vector<const cat::Axiom*> lemmas;
  for (const cat::Axiom& axiom : file.model.axioms)
    if (axiom.role == Role::Required && axiom.position.source == file.text) lemmas.push_back(&axiom);
  return lemmas;
}

std::vector<std::string> assumptionsOf(const Theorem& theorem) {
  std::vector<std::string> names;
  for (const LemmaFile& file : theorem.lemmas)
    for (const cat::Axiom& axiom : file.model.axioms)
      if (isAssumption(axiom, file)) names.push_back(axiom.name);
  return names;
}

} // namespace txcat::theorem
