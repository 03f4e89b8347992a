#include "cat/checker.hpp"

#include "cat/interpreter.hpp"

namespace txcat::cat {

Checker::Checker(const Model& model, const Execution& execution, const Deadline& deadline)
    : model_(model), evaluator_(model.graph, execution),
      view_(std::make_unique<ConcreteView>(
          ConcreteView{model.graph, execution, evaluator_, deadline, {}, {}})) {
  evaluator_.onComputed([this](const Node& node, BitMatrix& out) {
    Interpreter interpreter(*model_.deferrals, *view_);
    const Deferred& deferred = model_.deferrals->computed[node.index];
    const Value value = interpreter.force({deferred});
    out = *interpreter.coerce(value, node.sort, deferred.thunk->construct.position).as<Bits>()->matrix;
  });
}

Checker::~Checker() = default;

void Checker::invalidate(Stage stage) {
  evaluator_.invalidate(stage);
  std::erase_if(view_->forced, [&](const auto& entry) { return entry.first->stage >= stage; });
}

void Checker::choose(std::size_t made, const std::function<void()>& visit) {
  const Stage stage = kComputedStage + static_cast<Stage>(made);
  for (const Axiom& axiom : model_.axioms) {
    const bool due = std::max(model_.graph[axiom.subject].stage, kComputedStage) == stage;
    if (due && axiom.role == Role::Required && !evaluator_.passes(axiom)) return;
  }
  if (!model_.deferrals || made == model_.deferrals->choices.size()) return visit();

  Interpreter interpreter(*model_.deferrals, *view_);
  const Deferred& choice = model_.deferrals->choices[made];
  for (const Value& option :
       interpreter.membersOf(interpreter.force({choice}), choice.thunk->construct.position)) {
    view_->deadline.check();
    view_->chosen.resize(made);
    view_->chosen.push_back(option);
    invalidate(stage + 1);
    choose(made + 1, visit);
  }
}

void Checker::forEachAcceptance(const std::function<void()>& visit, Stage changed) {
  invalidate(changed);
  choose(0, visit);
}

bool Checker::accepts() {
  bool accepted = false;
  forEachAcceptance([&] { accepted = true; });
  return accepted;
}

Lit raisesNoFlag(Circuit& circuit, const Model& model, CircuitEvaluator& evaluator) {
  std::vector<Lit> raised;
  for (const Axiom& axiom : model.axioms)
    if (axiom.role == Role::Flag) raised.push_back(evaluator.passes(axiom));
  return !circuit.any(raised);
}

Lit allPass(Circuit& circuit, const Model& model, CircuitEvaluator& evaluator, Role role) {
  std::vector<Lit> passes;
  for (const Axiom& axiom : model.axioms)
    if (axiom.role == role) passes.push_back(evaluator.passes(axiom));
  return circuit.all(passes);
}

} // namespace txcat::cat
