// Judges a complete execution by a model exactly as it is written, with none of the rewriting of
// simplify.cpp. It is therefore the check on answers that come from a solver. A `with` is a choice: the
// execution is accepted if some way of making all the choices passes every required axiom. Each axiom is
// tested as soon as the choices that it reads have been made.
#include "cat/checker.hpp"

#include "cat/interpreter.hpp"

namespace txcat::cat {

Checker::Checker(const Model& model, const Execution& execution)
    : model_(model), evaluator_(model.graph, execution),
      view_(std::make_unique<ConcreteView>(ConcreteView{model.graph, execution, evaluator_, {}, {}, {}})) {
  evaluator_.onComputed([this](const Node& node, BitMatrix& out) { compute(node, out); });
}

void Checker::compute(const Node& node, BitMatrix& out) {
  Interpreter interpreter(*model_.deferrals, *view_);
  const Deferred& deferred = model_.deferrals->computed[node.index];
  const Value value = interpreter.force({deferred});
  out = *interpreter.coerce(value, node.sort, deferred.thunk->construct.position).as<Bits>()->matrix;
}

Checker::~Checker() = default;

void Checker::invalidate(Stage stage) {
  evaluator_.invalidate(stage);
  std::erase_if(view_->forced, [&](const auto& entry) { return entry.first->stage >= stage; });
}

std::vector<Value> Checker::optionsOf(const Deferred& choice) {
  Interpreter interpreter(*model_.deferrals, *view_);
  const Position& position = choice.thunk->construct.position;
  std::vector<Value> options = interpreter.membersOf(interpreter.force({choice}), position);
  if (options.empty()) emptyChoice_ = position;
  return options;
}

void Checker::chooseFixed(std::size_t made, const std::function<void()>& visit) {
  if (!model_.deferrals || made == model_.deferrals->fixedChoices.size()) return visit();
  bool first = true;
  for (const Value& option : optionsOf(model_.deferrals->fixedChoices[made])) {
    DeadlineScope::check();
    view_->fixedChosen.resize(made);
    view_->fixedChosen.push_back(option);
    if (!std::exchange(first, false)) invalidate(kStaticStage);
    chooseFixed(made + 1, visit);
  }
}

void Checker::choose(std::size_t made, bool checking, const std::function<void()>& visit) {
  const Stage stage = kComputedStage + static_cast<Stage>(made);
  for (const Axiom& axiom : model_.axioms) {
    const bool due = std::max(model_.graph[axiom.subject].stage, kComputedStage) == stage;
    if (checking && due && axiom.role == Role::Required && !evaluator_.passes(axiom)) return;
  }
  if (!model_.deferrals || made == model_.deferrals->choices.size()) return visit();

  for (const Value& option : optionsOf(model_.deferrals->choices[made])) {
    DeadlineScope::check();
    view_->chosen.resize(made);
    view_->chosen.push_back(option);
    invalidate(stage + 1);
    choose(made + 1, checking, visit);
  }
}

void Checker::forEachFixedChoice(const std::function<void()>& visit) {
  invalidate(kStaticStage);
  chooseFixed(0, visit);
}

void Checker::forEachChoice(const std::function<void()>& visit, Stage changed) {
  invalidate(changed);
  choose(0, false, visit);
}

void Checker::forEachAcceptance(const std::function<void()>& visit, Stage changed) {
  invalidate(changed);
  choose(0, true, visit);
}

bool Checker::accepts() {
  bool accepted = false;
  forEachFixedChoice([&] { forEachAcceptance([&] { accepted = true; }, kCoStage); });
  return accepted;
}

Lit raisesNoFlag(Circuit& circuit, const Model& model, CircuitEvaluator& evaluator) {
  std::vector<Lit> raised;
  for (const Axiom& axiom : model.axioms)
    if (axiom.role == Role::Flag && bearsOnSearches(axiom)) raised.push_back(evaluator.passes(axiom));
  return !circuit.any(raised);
}

Lit allPass(Circuit& circuit, const Model& model, CircuitEvaluator& evaluator, Role role) {
  std::vector<Lit> passes;
  for (const Axiom& axiom : model.axioms)
    if (axiom.role == role) passes.push_back(evaluator.passes(axiom));
  return circuit.all(passes);
}

} // namespace txcat::cat
