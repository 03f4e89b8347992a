// Elaboration is partial evaluation. A cat file is run once, with the execution's sets and relations standing
// as inputs of a graph. Functions, procedures and includes then disappear, and what remains is a DAG of
// relational operators and a list of axioms, which every command evaluates. What cannot be known without a
// concrete execution is kept as a deferred computation, so nothing is approximated.
//
// The language is that of Alglave, Maranget and Tautschnig, "Herding Cats", TOPLAS 2014.
#include "cat/elaborate.hpp"

#include "arch/list/list.hpp"
#include "cat/executor.hpp"
#include "cat/memalloy.hpp"
#include "execution/event_kinds.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::cat {
namespace {

void bindBuiltIns(Executor& executor, Model& model, Scope& scope) {
  for (const auto& [name, input] : kNamedInputs) executor.bindInput(name, input, scope);
  for (const std::string& name : labelNames(model.architecture))
    executor.bindLabel(name, label(model.architecture, name), scope);
  for (const auto& [name, primitive] : primitives()) executor.bind(name, {primitive}, scope);
}

Labels labelsOfKinds(Architecture architecture) {
  Labels labels = 0;
  for (const EventKind& kind : eventKindsOf(architecture).kinds) labels |= kind.labels;
  return labels;
}

/// The kernel's model reports a data race with a flag. Like any race, it counts only in a consistent
/// execution, and then it makes the whole test meaningless. Flags that the events alone decide stay as they
/// are.
void takeFlagsForRaces(Model& model) {
  for (Axiom& axiom : model.axioms) {
    if (axiom.role != Role::Flag || model.graph[axiom.subject].stage == kStaticStage ||
        !bearsOnSearches(axiom))
      continue;
    axiom.role = Role::Undefined;
    axiom.negated = !axiom.negated;
  }
}

void noteConcreteConstruct(Model& model, const Deferrals& deferrals) {
  std::vector<NodeId> subjects;
  model.needsCompleteExecution = !deferrals.choices.empty();
  for (const Axiom& axiom : model.axioms) {
    subjects.push_back(axiom.subject);
    if (model.graph[axiom.subject].stage >= kComputedStage) model.needsCompleteExecution = true;
  }
  const std::vector<bool> needed = model.graph.reachable(subjects);
  for (NodeId id = 0; id < model.graph.size() && !model.unsearchableConstruct; ++id)
    if (needed[id] && model.graph[id].op == Op::Computed)
      model.unsearchableConstruct = deferrals.computed[model.graph[id].index].thunk->construct;
  if (!model.concreteConstruct) model.concreteConstruct = model.unsearchableConstruct;
}

void refuse(const std::optional<ConcreteConstruct>& construct, std::string_view user) {
  if (construct)
    throw InputError(
        construct->position,
        fmt::format("{} needs a concrete execution, so {} cannot use this model", construct->name, user));
}

/// herd7 takes the names of its own variants in any case.
bool isStrayExclusivesVariant(const std::string& name) {
  return contains(wordsOf("lrscdiffok cu constrainedunpredictable"), lowerCase(name));
}

/// Release 635e5f1 read Memalloy's dialect only where herd7's failed, and showed it the initial writes. An
/// output folder of that release is recognised by reading its models as it did.
bool readsAsFirstRelease(const Library& library) { return library.revision() == 1; }

/// The passes over a graph are recursive.
void requireBoundedDepth(const Model& model) {
  constexpr std::size_t kMostDepth = 25'000;
  std::vector<std::size_t> depths(model.graph.size());
  for (NodeId id = 0; id < model.graph.size(); ++id)
    for (const NodeId part : model.graph.partsOf(id)) depths[id] = std::max(depths[id], depths[part] + 1);
  for (const Axiom& axiom : model.axioms)
    if (depths[axiom.subject] > kMostDepth)
      throw InputError(axiom.position, "this check nests too deeply, once its names are written out");
}

Model elaborateAfter(const FilePtr& prelude, Library& library, const FilePtr& file, Architecture architecture,
                     const ModelOptions& options) {
  Model model;
  model.name = file->source->name;
  model.architecture = architecture;
  model.asksForMixedSizes = contains(options.variants, "mixed");
  model.allowsStrayExclusives =
      std::any_of(options.variants.begin(), options.variants.end(), isStrayExclusivesVariant);
  const auto deferrals = std::make_shared<Deferrals>();
  deferrals->architecture = architecture;
  deferrals->variants = options.variants;
  deferrals->skippedChecks = options.skippedChecks;

  Workshop workshop{library, model, *deferrals, kNoNode, {}, {}};
  if (architecture->isMacroLibrary && !options.keepsUnsearchedSets) {
    workshop.emptyLabels = ~(kInitial | labelsOfKinds(architecture));
    ModelOptions keeping = options;
    keeping.keepsUnsearchedSets = true;
    model.whole =
        std::make_shared<const Model>(elaborateAfter(prelude, library, file, architecture, keeping));
  }
  Interpreter interpreter(*deferrals, model);
  Executor executor(interpreter, &workshop);
  Scope scope{{}, true, ""};
  bindBuiltIns(executor, model, scope);
  executor.include(library.shipped("lib/stdlib.cat"), scope);
  workshop.builtInCo0 = deferrals->globals.find("co0", scope.environment)->as<Term>()->node;
  if (prelude) executor.include(prelude, scope);
  const MemalloyTraits traits = memalloyTraitsOf(library, file);
  if (prelude && !readsAsFirstRelease(library)) {
    deferrals->hidesInitialWrites = true;
    if (traits.usesAtom && architecture->isLanguage)
      executor.include(library.shipped("lib/memalloy-atom.cat"), scope);
  }
  if (traits.withSc) executor.include(library.shipped("lib/memalloy-withsc.cat"), scope);
  if (!options.bell.empty()) executor.include(library.bell(options.bell), scope);
  executor.include(file, scope);

  if (architecture->isMacroLibrary) takeFlagsForRaces(model);
  requireBoundedDepth(model);
  noteConcreteConstruct(model, *deferrals);
  for (const auto& fault : workshop.hiddenFaults)
    if (!fault->unboundName())
      model.warnings.push_back(
          warningAt(fault->position(), fmt::format("{} (no check uses it)", fault->what())));

  model.deferrals = deferrals;
  return model;
}

} // namespace

std::optional<Architecture> titledArchitecture(const syntax::File& file) {
  return findArchitecture(file.firstWord);
}

Model elaborate(Library& library, const FilePtr& file, Architecture architecture,
                const ModelOptions& options) {
  // A library's tests are in its language.
  if (const auto titled = titledArchitecture(*file);
      titled && titled != architecture && !((*titled)->isLanguage && architecture->isLanguage))
    throw InputError(file->titlePosition, fmt::format("this model is for {}, so it does not fit {}",
                                                      nameOf(*titled), nameOf(architecture)));
  // With one of Memalloy's titles, a model is Memalloy's if all its words are, or if some word is not
  // herd7's.
  const MemalloyTraits traits = memalloyTraitsOf(library, file);
  if (!traits.hasTitle || traits.hasOtherWords || readsAsFirstRelease(library)) {
    try {
      return elaborateAfter(nullptr, library, file, architecture, options);
    } catch (const EvaluationError& error) {
      if (!error.unboundName() || !traits.hasTitle) throw;
    }
  }
  return elaborateAfter(library.shipped("lib/memalloy.cat"), library, file, architecture, options);
}

std::vector<std::string> warningsOf(const std::vector<const Model*>& models, const ModelOptions& options) {
  std::vector<std::string> warnings;
  // No model has to test these: the last is what x86 does by default, and the engine reads the others.
  std::vector<std::string> variants{"mixed", "lkmmv2", "lrscdiffok", "CU", "rmw-in-po"};
  std::vector<std::string> checks;
  for (const Model* model : models) {
    for (const std::string& warning : model->warnings)
      if (!contains(warnings, warning)) warnings.push_back(warning);
    variants.insert(variants.end(), model->variantsTested.begin(), model->variantsTested.end());
    checks.insert(checks.end(), model->checksSkipped.begin(), model->checksSkipped.end());
    for (const Axiom& axiom : model->axioms) checks.push_back(axiom.name);
  }
  if (models.empty()) return warnings;
  for (const std::string& name : options.variants)
    if (!contains(variants, name) && !isStrayExclusivesVariant(name))
      warnings.push_back(
          fmt::format("txcat: warning: no model tests the variant '{}'{}", name, suggest(name, variants)));
  for (const std::string& name : options.skippedChecks)
    if (!contains(checks, name))
      warnings.push_back(
          fmt::format("txcat: warning: no model has a check '{}'{}", name, suggest(name, checks)));
  return warnings;
}

void requireSearchable(const Model& model) { refuse(model.unsearchableConstruct, "a search"); }

void requireSymbolic(const Model& model, std::string_view user) { refuse(model.concreteConstruct, user); }

} // namespace txcat::cat
