#include "cat/elaborate.hpp"

#include "cat/interpreter.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::cat {
namespace {

/// What exists only during elaboration.
struct Workshop {
  Library& library;
  Model& model;
  Deferrals& deferrals;
  NodeId builtInCo0 = kNoNode;
  std::vector<std::shared_ptr<const EvaluationError>> hiddenFaults;
};

struct Scope {
  Environment environment;
  bool topLevel = false;
  std::string callName; ///< Names the unnamed checks of a procedure.
};

/// Runs instructions: adds their axioms to the model, or, in the body of a deferred `forall`, tests them.
class Executor {
public:
  Executor(Interpreter& interpreter, Workshop* workshop) : interpreter_(interpreter), workshop_(workshop) {}

  void run(const syntax::Block& block, Scope& scope) {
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

  void include(const FilePtr& file, Scope& scope) {
    // As in herd7, a file is read once, which also ends any cycle of includes.
    auto& files = workshop_->deferrals.files;
    if (contains(files, file)) return;
    files.push_back(file);
    run(file->instructions, scope);
  }

  void bind(const std::string& name, Value value, Scope& scope) {
    scope.environment = scope.topLevel ? workshop_->deferrals.globals.define(name, std::move(value))
                                       : withLocal(scope.environment, name, std::move(value));
  }

private:
  [[nodiscard]] Value defer(const ConcreteConstruct& construct,
                            std::function<Value(Interpreter&)> compute) const {
    const Stage stage = kComputedStage + static_cast<Stage>(workshop_->deferrals.choices.size());
    return {Deferred{std::make_shared<const Thunk>(Thunk{construct, stage, std::move(compute)})}};
  }

  /// Computes a value now if it can, and otherwise for each execution.
  Value nowOrLater(const std::function<Value(Interpreter&)>& compute) {
    try {
      return compute(interpreter_);
    } catch (const NeedsConcrete& need) {
      return defer(need.construct, compute);
    }
  }

  Value evaluate(const syntax::ExpressionPtr& expression, const Scope& scope) {
    return nowOrLater([expression, environment = scope.environment](Interpreter& interpreter) {
      return interpreter.evaluate(*expression, environment);
    });
  }

  Workshop& workshop(const Position& position) {
    if (workshop_ == nullptr)
      throw InputError(position, "this is not supported in a 'forall' over an execution's sets");
    return *workshop_;
  }

  bool skipped(const std::string& name) {
    if (!contains(interpreter_.deferrals().skippedChecks, name)) return false;
    if (workshop_ != nullptr) workshop_->model.checksSkipped.push_back(name);
    return true;
  }

  void run(const syntax::Bindings& bindings, const Position& position, Scope& scope) {
    const syntax::Pattern names = boundNames(bindings);
    std::vector<Value> values;
    try {
      values = interpreter_.evaluate(bindings, scope.environment);
    } catch (const EvaluationError& error) {
      values.assign(names.size(), {Poison{std::make_shared<const EvaluationError>(error)}});
    } catch (const NeedsConcrete& need) {
      const Value all =
          defer(need.construct, [&bindings, environment = scope.environment](Interpreter& interpreter) {
            return makeTuple(interpreter.evaluate(bindings, environment));
          });
      for (std::size_t i = 0; i < names.size(); ++i)
        values.push_back(defer(need.construct, [all, i](Interpreter& interpreter) {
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

  /// A set of events that is empty exactly when `value`, which may be any kind of set, is.
  static Value occupancy(Interpreter& interpreter, const Value& value, const Position& position) {
    if (interpreter.sortOf(value)) return value;
    return interpreter.membersOf(value, position).empty() ? interpreter.emptyOf(Sort::Set)
                                                          : interpreter.input(Input::Events);
  }

  Value subjectOf(const syntax::Check& check, const Scope& scope) {
    const Position& position = check.subject->position;
    Value value = evaluate(check.subject, scope);
    if (check.test != Test::Empty) return interpreter_.coerce(value, Sort::Relation, position);
    if (interpreter_.sortOf(value)) return value;
    const Value occupied = nowOrLater([value, position](Interpreter& interpreter) {
      const Value subject = occupancy(interpreter, interpreter.force(value), position);
      return interpreter.sortOf(subject) == Sort::Set ? subject : interpreter.apply(Op::Domain, subject);
    });
    return interpreter_.coerce(occupied, Sort::Set, position);
  }

  void run(const syntax::Check& check, const Position& position, const Scope& scope) {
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

  void run(const syntax::Show& show, const Position& position, const Scope& scope) {
    if (workshop_ == nullptr) return;
    for (const auto& item : show.items) {
      std::erase_if(workshop_->model.shown,
                    [&](const Definition& shown) { return shown.name == item.first; });
      try {
        if (const Value value = item.second ? evaluate(item.second, scope) : Value{}; value.is<Term>())
          workshop_->model.shown.push_back({item.first, position, value.as<Term>()->node});
      } catch (const EvaluationError&) {
        // herd7 lets a model show names that it does not define.
      }
    }
  }

  void run(const syntax::Include& file, const Position& position, Scope& scope) {
    include(workshop(position).library.include(file.file, position), scope);
  }

  void run(const syntax::Procedure& procedure, const Position& /*position*/, Scope& scope) {
    bind(procedure.name, {ProcedureValue{&procedure, scope.environment}}, scope);
  }

  void run(const syntax::Call& call, const Position& position, const Scope& scope) {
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
      bind(procedure.parameters[i], nowOrLater([&procedure, argument, position, i](Interpreter& interpreter) {
             return interpreter.destructure(procedure.parameters, interpreter.force(argument), position)[i];
           }),
           inner);
    run(procedure.body, inner);
  }

  void runForEach(const syntax::Forall& loop, const std::vector<Value>& members, const Scope& scope) {
    for (const Value& member : members) {
      Scope inner{withLocal(scope.environment, loop.name, member), false, scope.callName};
      run(loop.body, inner);
    }
  }

  void run(const syntax::Forall& loop, const Position& position, const Scope& scope) {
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
      const Value failures = defer({"'forall' over an execution's sets", position},
                                   [&loop, position, scope](Interpreter& interpreter) {
                                     Executor executor(interpreter, nullptr);
                                     executor.run(loop, position, scope);
                                     return executor.passed_ ? Value{} : interpreter.input(Input::Events);
                                   });
      const NodeId subject = interpreter_.coerce(failures, Sort::Set, position).as<Term>()->node;
      workshop_->model.axioms.push_back(
          {position.describe(), position, Role::Required, Test::Empty, false, subject});
    }
    runForEach(loop, members, scope);
  }

  /// The engine's own `co` already contains co0; whatever else the order must contain becomes an axiom.
  NodeId chooseCoherence(NodeId required, const Position& position) {
    Model& model = workshop_->model;
    Graph& graph = model.graph;
    model.hasCoherence = true;
    const std::vector<NodeId> given = graph.flatten(Op::Union, workshop_->builtInCo0);
    NodeId rest = graph.empty(Sort::Relation);
    for (const NodeId part : graph.flatten(Op::Union, required))
      if (!contains(given, part)) rest = graph.make(Op::Union, rest, part);
    const NodeId writes = graph.input(inputOf(kWrite));
    const NodeId pairs =
        graph.make(Op::Intersection, graph.input(Input::Loc), graph.make(Op::Product, writes, writes));
    const NodeId missed =
        graph.make(Op::Difference, graph.make(Op::Intersection, rest, pairs), graph.input(Input::Co));
    if (graph[missed].op != Op::Empty)
      model.axioms.push_back({"generate_cos", position, Role::Required, Test::Empty, false, missed});
    return graph.input(Input::Co);
  }

  /// The execution's one extra order, if it is still free and its domain is fixed by the control path.
  NodeId chooseOrder(const Orders& orders, const std::string& name, const Position& position) {
    Model& model = workshop_->model;
    Graph& graph = model.graph;
    if (model.orderDomain != kNoNode || graph[orders.domain].stage != kStaticStage ||
        graph[orders.required].stage >= kComputedStage)
      return kNoNode;
    model.orderDomain = orders.domain;
    const NodeId order = graph.make(Op::Intersection, graph.input(Input::Order),
                                    graph.make(Op::Product, orders.domain, orders.domain));
    model.axioms.push_back({name, position, Role::Required, Test::Empty, false,
                            graph.make(Op::Difference, orders.required, order)});
    return order;
  }

  void run(const syntax::With& with, const Position& position, Scope& scope) {
    Model& model = workshop(position).model;
    const Value set = evaluate(with.set, scope);
    const auto* orders = set.as<Orders>();
    const NodeId native = orders == nullptr           ? kNoNode
                          : orders->domain != kNoNode ? chooseOrder(*orders, with.name, position)
                          : model.hasCoherence        ? kNoNode
                                                      : chooseCoherence(orders->required, position);
    if (native != kNoNode) {
      model.definitions.push_back({with.name, position, native});
      return bind(with.name, {Term{native}}, scope);
    }
    const ConcreteConstruct construct{"'with … from'", position};
    if (!model.concreteConstruct) model.concreteConstruct = construct;
    std::vector<Deferred>& choices = workshop_->deferrals.choices;
    choices.push_back(
        *defer(construct, [set](Interpreter& interpreter) { return interpreter.force(set); }).as<Deferred>());
    bind(with.name,
         defer(construct, [index = choices.size() - 1](
                              Interpreter& interpreter) { return interpreter.view()->chosen[index]; }),
         scope);
  }

  void run(const syntax::IfVariant& choice, const Position& /*position*/, Scope& scope) {
    run(interpreter_.holds(choice.condition) ? choice.whenTrue : choice.whenFalse, scope);
  }

  void run(const syntax::MatchBlock& match, const Position& /*position*/, Scope& scope) {
    run(interpreter_.selectCase(match.cases, *match.subject, scope.environment), scope);
  }

  /// The events with the tag 'name are the set Name, unless that name is taken.
  void declareTag(const std::string& tag, const Position& position, Scope& scope) {
    Model& model = workshop(position).model;
    const std::string set = upperCase(tag.substr(0, 1)) + tag.substr(1);
    if (contains(model.tags, tag) || model.tags.size() == maxTags(model.architecture) ||
        workshop_->deferrals.globals.find(set, scope.environment) != nullptr)
      return;
    const NodeId events = model.graph.input(inputOf(tagLabel(model.architecture, model.tags.size())));
    model.tags.push_back(tag);
    model.definitions.push_back({set, position, events});
    bind(set, {Term{events}}, scope);
  }

  void run(const syntax::Enum& declaration, const Position& position, Scope& scope) {
    for (const std::string& tag : declaration.tags) declareTag(tag, position, scope);
    std::vector<Value> tags;
    for (const std::string& tag : declaration.tags) tags.push_back({syntax::Tag{tag}});
    bind(declaration.name, interpreter_.makeSet(std::move(tags), position), scope);
  }

  Interpreter& interpreter_;
  Workshop* workshop_;
  bool passed_ = true;
};

void bindBuiltIns(Executor& executor, Model& model, Scope& scope) {
  const auto bindInput = [&](const std::string& name, Input input) {
    executor.bind(name, {Term{model.graph.input(input)}}, scope);
    model.definitions.push_back({name, {}, model.graph.input(input)});
  };
  for (const auto& [name, input] : kNamedInputs) bindInput(std::string(name), input);
  for (const std::string& name : labelNames(model.architecture))
    bindInput(name, inputOf(label(model.architecture, name)));
  for (const auto& [name, primitive] : primitives()) executor.bind(name, {primitive}, scope);
}

void noteConcreteConstruct(Model& model, const Deferrals& deferrals) {
  std::vector<NodeId> subjects;
  for (const Axiom& axiom : model.axioms) subjects.push_back(axiom.subject);
  const std::vector<bool> needed = model.graph.reachable(subjects);
  for (NodeId id = 0; id < model.graph.size() && !model.concreteConstruct; ++id)
    if (needed[id] && model.graph[id].op == Op::Computed)
      model.concreteConstruct = deferrals.computed[model.graph[id].index].thunk->construct;
}

Model elaborateAfter(const FilePtr& prelude, Library& library, const FilePtr& file, Architecture architecture,
                     const ModelOptions& options) {
  Model model;
  model.name = file->source->name;
  model.architecture = architecture;
  const auto deferrals = std::make_shared<Deferrals>();
  deferrals->architecture = architecture;
  deferrals->variants = options.variants;
  deferrals->skippedChecks = options.skippedChecks;

  Workshop workshop{library, model, *deferrals, kNoNode, {}};
  Interpreter interpreter(*deferrals, model);
  Executor executor(interpreter, &workshop);
  Scope scope{{}, true, ""};
  bindBuiltIns(executor, model, scope);
  executor.include(library.shipped("lib/stdlib.cat"), scope);
  workshop.builtInCo0 = deferrals->globals.find("co0", scope.environment)->as<Term>()->node;
  if (prelude) executor.include(prelude, scope);
  if (file->withSc) executor.include(library.shipped("lib/memalloy-withsc.cat"), scope);
  executor.include(file, scope);

  noteConcreteConstruct(model, *deferrals);
  for (const auto& fault : workshop.hiddenFaults)
    if (!fault->unboundName())
      model.warnings.push_back(
          warningAt(fault->position(), fmt::format("{} (no check uses it)", fault->what())));
  std::string everything = join(options.variants, ",") + '\n' + join(options.skippedChecks, ",");
  for (const FilePtr& each : deferrals->files) everything += '\0' + each->source->text;
  model.fingerprint = fingerprint(everything);
  model.deferrals = deferrals;
  return model;
}

/// Memalloy's files have an architecture as their whole title.
bool mayBeMemalloys(const syntax::File& file) {
  const std::vector<std::string> titles = split("BASIC HW C X86 PPC ARM7 ARM8", ' ');
  return file.title == file.firstWord && contains(titles, file.title);
}

} // namespace

std::optional<Architecture> titledArchitecture(const syntax::File& file) {
  return findArchitecture(file.firstWord);
}

Model elaborate(Library& library, const FilePtr& file, Architecture architecture,
                const ModelOptions& options) {
  if (const auto titled = titledArchitecture(*file); titled && titled != architecture)
    throw InputError(file->titlePosition, fmt::format("this model is for {}, so it does not fit {}",
                                                      nameOf(*titled), nameOf(architecture)));
  try {
    return elaborateAfter(nullptr, library, file, architecture, options);
  } catch (const EvaluationError& error) {
    if (!error.unboundName() || !mayBeMemalloys(*file)) throw;
    return elaborateAfter(library.shipped("lib/memalloy.cat"), library, file, architecture, options);
  }
}

std::vector<std::string> warningsOf(const std::vector<const Model*>& models, const ModelOptions& options) {
  std::vector<std::string> warnings;
  std::vector<std::string> variants;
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
    if (!contains(variants, name))
      warnings.push_back(
          fmt::format("txcat: warning: no model tests the variant '{}'{}", name, suggest(name, variants)));
  for (const std::string& name : options.skippedChecks)
    if (!contains(checks, name))
      warnings.push_back(
          fmt::format("txcat: warning: no model has a check '{}'{}", name, suggest(name, checks)));
  return warnings;
}

void requireSymbolic(const Model& model, std::string_view user) {
  if (const auto& construct = model.concreteConstruct)
    throw InputError(
        construct->position,
        fmt::format("{} needs a concrete execution, so {} cannot use this model", construct->name, user));
}

} // namespace txcat::cat
