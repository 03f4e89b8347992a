// Runs a cat file's instructions during elaboration (see elaborate.cpp). A check becomes an axiom of the
// model. An expression that needs a concrete execution throws NeedsConcrete, and is deferred to be run for
// each execution. A `let` that fails binds its names to the fault, which is an error only if something uses
// them.
#include "cat/executor.hpp"

#include "cat/diagnostics.hpp"

#include <fmt/core.h>

namespace txcat::cat {
namespace {

/// A set of events that is empty exactly when `value`, which may be any kind of set, is.
Value occupancy(Interpreter& interpreter, const Value& value, const Position& position) {
  if (interpreter.sortOf(value)) return value;
  return interpreter.membersOf(value, position).empty() ? interpreter.emptyOf(Sort::Set)
                                                        : interpreter.input(Input::Events);
}

} // namespace

void Executor::run(const syntax::Block& block, Scope& scope) {
  for (const syntax::Instruction& instruction : block) {
    interpreter_.step(instruction.position);
    try {
      std::visit([&](const auto& form) { this->run(form, instruction.position, scope); }, instruction.form);
    } catch (const NeedsConcrete& need) {
      throw InputError(instruction.position,
                       fmt::format("this instruction cannot depend on {} ({})", need.construct.name,
                                   need.construct.position.describe()));
    }
  }
}

void Executor::include(const FilePtr& file, Scope& scope) {
  auto& files = workshop_->deferrals.files;
  // As in herd7, a file runs each time that it is included. Ours run once, so that one can build on another,
  // but for cross.cat, whose functions must see the current W.
  if (!contains(files, file))
    files.push_back(file);
  else if (isShipped(*file->source) && !file->source->name.ends_with("/cross.cat"))
    return;
  if (file->catdep) addIntrinsics(*file->catdep, scope);
  workshop_->openFiles.push_back(file);
  run(file->instructions, scope);
  workshop_->openFiles.pop_back();
}

void Executor::addIntrinsics(const Position& position, Scope& scope) {
  Model& model = workshop_->model;
  if (!model.architecture->hasRegisterEvents)
    throw InputError(position, "not supported: 'catdep' on another architecture than AArch64");
  if (model.catdep) return;
  model.catdep = position;
  for (const auto& [name, input] : kIntrinsicInputs) bindInput(name, input, scope);
  include(workshop_->library.shipped("lib/catdep.cat"), scope);
}

void Executor::bindInput(std::string_view name, Input input, Scope& scope) {
  Model& model = workshop_->model;
  model.definitions.push_back({std::string(name), {}, model.graph.input(input)});
  bind(std::string(name), {Term{model.graph.input(input)}}, scope);
}

void Executor::bindLabel(const std::string& name, Labels label, Scope& scope) {
  if ((workshop_->emptyLabels & label) == 0) return bindInput(name, inputOf(label), scope);
  bind(name, interpreter_.emptyOf(Sort::Set), scope);
}

void Executor::bind(const std::string& name, Value value, Scope& scope) {
  scope.environment = scope.topLevel ? workshop_->deferrals.globals.define(name, std::move(value))
                                     : withLocal(scope.environment, name, std::move(value));
}

Value Executor::defer(const ConcreteConstruct& construct, bool fixed, Compute compute) const {
  const Stage stage =
      fixed ? kStaticStage : kComputedStage + static_cast<Stage>(workshop_->deferrals.choices.size());
  return {Deferred{std::make_shared<const Thunk>(Thunk{construct, stage, std::move(compute)})}};
}

Value Executor::nowOrLater(const Value& operand, const Compute& compute) {
  try {
    return compute(interpreter_);
  } catch (const NeedsConcrete& need) {
    return defer(need.construct, isFixed(*workshop_, operand), compute);
  }
}

Value Executor::evaluate(const syntax::ExpressionPtr& expression, const Scope& scope) {
  try {
    return interpreter_.evaluate(*expression, scope.environment);
  } catch (const NeedsConcrete& need) {
    return defer(need.construct, isFixed(*workshop_, *expression, scope.environment),
                 [expression, environment = scope.environment](Interpreter& interpreter) {
                   return interpreter.evaluate(*expression, environment);
                 });
  }
}

Workshop& Executor::workshop(const Position& position) {
  if (workshop_ == nullptr)
    throw InputError(position, "this is not supported in a 'forall' over an execution's sets");
  return *workshop_;
}

bool Executor::skipped(const std::string& name) {
  if (!contains(interpreter_.deferrals().skippedChecks, name)) return false;
  if (workshop_ != nullptr) workshop_->model.checksSkipped.push_back(name);
  return true;
}

void Executor::run(const syntax::Bindings& bindings, const Position& position, Scope& scope) {
  const syntax::Pattern names = boundNames(bindings);
  std::vector<Value> values;
  try {
    values = interpreter_.evaluate(bindings, scope.environment);
  } catch (const EvaluationError& error) {
    values.assign(names.size(), {Poison{std::make_shared<const EvaluationError>(error)}});
  } catch (const NeedsConcrete& need) {
    const bool fixed =
        std::all_of(bindings.items.begin(), bindings.items.end(), [&](const syntax::Binding& binding) {
          return isFixed(*workshop_, *binding.value, scope.environment);
        });
    const Value all =
        defer(need.construct, fixed, [&bindings, environment = scope.environment](Interpreter& interpreter) {
          return makeTuple(interpreter.evaluate(bindings, environment));
        });
    for (std::size_t i = 0; i < names.size(); ++i)
      values.push_back(defer(need.construct, fixed, [all, i](Interpreter& interpreter) {
        return interpreter.force(interpreter.force(all).as<Tuple>()->items->at(i));
      }));
  }
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (const auto* term = values[i].as<Term>())
      workshop_->model.definitions.push_back(
          {names[i], i < bindings.items.size() ? bindings.items[i].position : position, term->node});
    if (const auto* poison = values[i].as<Poison>(); poison != nullptr && workshop_ != nullptr)
      workshop_->hiddenFaults.push_back(poison->error);
    bind(names[i], std::move(values[i]), scope);
  }
}

Value Executor::subjectOf(const syntax::Check& check, const Scope& scope) {
  const Position& position = check.subject->position;
  Value value = evaluate(check.subject, scope);
  if (check.test != Test::Empty) return interpreter_.coerce(value, Sort::Relation, position);
  if (interpreter_.sortOf(value)) return value;
  const Value occupied = nowOrLater(value, [value, position](Interpreter& interpreter) {
    const Value subject = occupancy(interpreter, interpreter.force(value), position);
    return interpreter.sortOf(subject) == Sort::Set ? subject : interpreter.apply(Op::Domain, subject);
  });
  return interpreter_.coerce(occupied, Sort::Set, position);
}

void Executor::run(const syntax::Check& check, const Position& position, const Scope& scope) {
  if (skipped(check.name)) return;
  const Value subject = subjectOf(check, scope);
  if (workshop_ == nullptr && check.role == Role::Required) {
    passed_ = passed_ && applyTest(BitAlgebra(), check.test, check.negated, *subject.as<Bits>()->matrix);
    return;
  }
  std::string name = check.name.empty() ? scope.callName : check.name;
  if (name.empty() && check.role == Role::Flag)
    throw InputError(position, "a flag needs a name: add 'as NAME'");
  if (name.empty()) name = position.describe();
  Model& model = workshop(position).model;
  model.axioms.push_back({name, position, check.role, check.test, check.negated, subject.as<Term>()->node});
}

void Executor::run(const syntax::Show& show, const Position& position, const Scope& scope) {
  if (workshop_ == nullptr) return;
  for (const auto& item : show.items) {
    std::erase_if(workshop_->model.shown, [&](const Definition& shown) { return shown.name == item.first; });
    try {
      if (const Value value = item.second ? evaluate(item.second, scope) : Value{}; value.is<Term>())
        workshop_->model.shown.push_back({item.first, position, value.as<Term>()->node});
    } catch (const EvaluationError&) {
      // herd7 lets a model show names that it does not define.
    }
  }
}

void Executor::run(const syntax::Include& file, const Position& position, Scope& scope) {
  const FilePtr included = onBehalfOf(
      position, "included", [&] { return workshop(position).library.include(file.file, position); });
  if (contains(workshop_->openFiles, included))
    throw InputError(position,
                     fmt::format("'{}' is already being read, so this include would never end", file.file));
  if (workshop_->openFiles.size() >= kMaxNesting)
    throw InputError(position, fmt::format("includes nest more than {} deep", kMaxNesting));
  onBehalfOf(position, "included", [&] { include(included, scope); });
}

void Executor::run(const syntax::Procedure& procedure, const Position& /*position*/, Scope& scope) {
  bind(procedure.name, {ProcedureValue{&procedure, scope.environment}}, scope);
}

void Executor::run(const syntax::Call& call, const Position& position, const Scope& scope) {
  if (skipped(call.name)) return;
  const Value callee = interpreter_.evaluate(*call.procedure, scope.environment);
  const auto* value = callee.as<ProcedureValue>();
  if (value == nullptr)
    throw InputError(call.procedure->position,
                     "expected a procedure, but this is " + interpreter_.describe(callee));
  const syntax::Procedure& procedure = *value->procedure;
  Scope inner{value->environment, false, call.name.empty() ? scope.callName : call.name};
  if (procedure.recursive) bind(procedure.name, callee, inner);
  const Value argument = evaluate(call.argument, scope);
  for (std::size_t i = 0; i < procedure.parameters.size(); ++i)
    bind(procedure.parameters[i],
         nowOrLater(argument,
                    [&procedure, argument, position, i](Interpreter& interpreter) {
                      return interpreter.destructure(procedure.parameters, interpreter.force(argument),
                                                     position)[i];
                    }),
         inner);
  onBehalfOf(position, "called", [&] { run(procedure.body, inner); });
}

void Executor::run(const syntax::Forall& loop, const Position& position, const Scope& scope) {
  std::vector<Value> members;
  try {
    // A check repeated for two equal members changes nothing, so a literal set needs no execution.
    const auto* literal = std::get_if<syntax::Operation>(&loop.set->form);
    if (literal != nullptr && literal->op == syntax::Operator::Set)
      for (const syntax::ExpressionPtr& member : literal->operands)
        members.push_back(evaluate(member, scope));
    else
      members = interpreter_.membersOf(interpreter_.evaluate(*loop.set, scope.environment), position);
  } catch (const NeedsConcrete&) {
    const Value failures = defer({"'forall' over an execution's sets", position}, false,
                                 [&loop, position, scope](Interpreter& interpreter) {
                                   Executor executor(interpreter, nullptr);
                                   executor.run(loop, position, scope);
                                   return executor.passed_ ? Value{} : interpreter.input(Input::Events);
                                 });
    const NodeId subject = interpreter_.coerce(failures, Sort::Set, position).as<Term>()->node;
    workshop_->model.axioms.push_back(
        {position.describe(), position, Role::Required, Test::Empty, false, subject});
  }
  for (const Value& member : members) {
    Scope inner{withLocal(scope.environment, loop.name, member), false, scope.callName};
    run(loop.body, inner);
  }
}

void Executor::run(const syntax::IfVariant& choice, const Position& /*position*/, Scope& scope) {
  run(interpreter_.holds(choice.condition) ? choice.whenTrue : choice.whenFalse, scope);
}

void Executor::run(const syntax::MatchBlock& match, const Position& /*position*/, Scope& scope) {
  run(interpreter_.selectCase(match.cases, *match.subject, scope.environment), scope);
}

/// The events with the tag 'name are the set Name, unless that name is taken.
void Executor::declareTag(const std::string& tag, const Position& position, Scope& scope) {
  Model& model = workshop(position).model;
  const std::string set = upperCase(tag.substr(0, 1)) + tag.substr(1);
  if (const std::optional<Labels> own = findLabel(model.architecture, labelOfTag(tag))) {
    model.declaredLabels |= *own;
    if (workshop_->deferrals.globals.find(set, scope.environment) == nullptr) bindLabel(set, *own, scope);
    return;
  }
  if (contains(model.tags, tag) || model.tags.size() == maxTags(model.architecture) ||
      workshop_->deferrals.globals.find(set, scope.environment) != nullptr)
    return;
  const NodeId events = model.graph.input(inputOf(tagLabel(model.architecture, model.tags.size())));
  model.tags.push_back(tag);
  model.definitions.push_back({set, position, events});
  bind(set, {Term{events}}, scope);
}

void Executor::run(const syntax::Enum& declaration, const Position& position, Scope& scope) {
  for (const std::string& tag : declaration.tags) declareTag(tag, position, scope);
  std::vector<Value> tags;
  for (const std::string& tag : declaration.tags) tags.push_back({syntax::Tag{tag}});
  bind(declaration.name, interpreter_.makeSet(std::move(tags), position), scope);
}

} // namespace txcat::cat
