// Evaluates cat expressions, in one of two modes. During elaboration, a set or a relation is a node of the
// model's graph. On a concrete execution it is a bit matrix, and the interpreter finishes what elaboration
// deferred. One body of code serves both, so a construct means the same whenever it is evaluated.
#include "cat/interpreter.hpp"

#include "arch/list/list.hpp"
#include "cat/diagnostics.hpp"
#include "cat/library.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::cat {
namespace {

std::string adviceOnUnbound(const std::string& name, Architecture architecture,
                            const std::vector<std::string>& visible) {
  for (const std::string_view fromCos : {"co", "coi", "coe", "fr", "fri", "fre"})
    if (name == fromCos) return "; add include \"cos.cat\" above";
  for (const auto& intrinsic : kIntrinsicInputs)
    if (name == intrinsic.first) return "; write catdep after the model's title";
  for (const Architecture other : allArchitectures())
    if (findLabel(other, name))
      return fmt::format("; it is a set of {}, and the model is being used on {}", nameOf(other),
                         nameOf(architecture));
  if (architecture->isMacroLibrary && !contains(visible, "ONCE"))
    return "; if a bell file defines it, add --conf linux-kernel.cfg";
  if (std::string advice = suggest(name, visible); !advice.empty()) return advice;
  std::vector<std::string> keywords = wordsOf("as and in rec from then else end fun try");
  keywords.insert(keywords.end(), instructionKeywords().begin(), instructionKeywords().end());
  return suggest(name, keywords);
}

std::vector<Value> closuresOf(const syntax::Bindings& group, const Environment& environment) {
  std::vector<Value> closures;
  for (const syntax::Binding& binding : group.items)
    closures.push_back({Closure{&std::get<syntax::Function>(binding.value->form), environment, &group}});
  return closures;
}

} // namespace

Environment withLocals(Environment environment, const syntax::Pattern& pattern,
                       const std::vector<Value>& values) {
  for (std::size_t i = 0; i < pattern.size(); ++i)
    environment = withLocal(std::move(environment), pattern[i], values[i]);
  return environment;
}

syntax::Pattern boundNames(const syntax::Bindings& bindings) {
  syntax::Pattern names;
  for (const syntax::Binding& binding : bindings.items)
    names.insert(names.end(), binding.pattern.begin(), binding.pattern.end());
  return names;
}

ConcreteView& Interpreter::needConcrete(const std::string& construct, const Position& position) const {
  if (view_ == nullptr) throw NeedsConcrete({construct, position});
  return *view_;
}

void Interpreter::step(const Position& position) {
  constexpr std::size_t kStepsBetweenClockReads = 4096;
  guardStack(position);
  ++steps_;
  if (steps_ % kStepsBetweenClockReads == 0) DeadlineScope::check();
  if (view_ == nullptr && steps_ > kMaxCatSteps) {
    throw InputError(position, fmt::format("the model has not finished after {} steps; check for a recursion "
                                           "that never ends",
                                           kMaxCatSteps));
  }
}

Value Interpreter::force(const Value& value) {
  if (const auto* poison = value.as<Poison>()) throw EvaluationError(*poison->error);
  if (view_ == nullptr) return value;
  if (const auto* term = value.as<Term>())
    return makeBits(view_->graph[term->node].sort, view_->evaluator.value(term->node));
  if (const auto* deferred = value.as<Deferred>()) {
    const Thunk* thunk = deferred->thunk.get();
    if (const auto known = view_->forced.find(thunk); known != view_->forced.end()) return known->second;
    return view_->forced[thunk] = thunk->compute(*this);
  }
  if (const auto* orders = value.as<Orders>()) return expand(*this, *orders);
  if (const auto* tuple = value.as<Tuple>()) {
    // A faulty part of a `let` counts only when it is used.
    std::vector<Value> items = *tuple->items;
    for (Value& item : items)
      if (!item.is<Poison>()) item = force(item);
    return makeTuple(std::move(items));
  }
  return value;
}

Value Interpreter::lookUp(const std::string& name, const Environment& environment, const Position& position) {
  if (const Value* value = deferrals_.globals.find(name, environment))
    return value->is<Poison>() ? onBehalfOf(position, "used", [&] { return force(*value); }) : force(*value);
  throw EvaluationError(position,
                        fmt::format("'{}' is not defined{}", name,
                                    adviceOnUnbound(name, deferrals_.architecture,
                                                    deferrals_.globals.visibleNames(environment))),
                        true);
}

std::vector<Value> Interpreter::destructure(const syntax::Pattern& pattern, const Value& value,
                                            const Position& position) const {
  if (pattern.size() == 1) return {value};
  if (const auto* deferred = value.as<Deferred>()) throw NeedsConcrete(deferred->thunk->construct);
  if (const auto* pair = value.as<Member>();
      pair != nullptr && pair->sort == Sort::Relation && pattern.size() == 2)
    return {{Member{Sort::Set, 0, pair->row}}, {Member{Sort::Set, 0, pair->column}}};
  const auto* tuple = value.as<Tuple>();
  if (tuple == nullptr || tuple->items->size() != pattern.size())
    throw EvaluationError(position, fmt::format("expected {}, but this is {}",
                                                counted(pattern.size(), "value"), describe(value)));
  return *tuple->items;
}

Value Interpreter::call(const Value& function, const Value& argument, const Position& position) {
  if (const auto* primitive = function.as<Primitive>()) return primitive->apply(*this, argument, position);
  if (const auto* deferred = function.as<Deferred>()) throw NeedsConcrete(deferred->thunk->construct);
  const auto* closure = function.as<Closure>();
  if (closure == nullptr)
    throw EvaluationError(
        position,
        fmt::format("this is {}, not a function; is an operator missing after it?", describe(function)));
  Environment inner = closure->environment;
  if (const syntax::Bindings* group = closure->recursiveGroup)
    inner = withLocals(inner, boundNames(*group), closuresOf(*group, inner));
  const syntax::Pattern& parameters = closure->function->parameters;
  const syntax::Expression& body = *closure->function->body;
  inner = withLocals(std::move(inner), parameters, destructure(parameters, argument, position));
  if (body.position.source == position.source) return evaluate(body, inner);
  try {
    return onBehalfOf(position, "called", [&] { return evaluate(body, inner); });
  } catch (NeedsConcrete& need) {
    if (isShipped(*need.construct.position.source)) need.construct.position = position;
    throw;
  }
}

std::vector<Value> Interpreter::evaluate(const syntax::Bindings& bindings, const Environment& environment) {
  if (bindings.recursive) {
    std::size_t functions = 0;
    for (const syntax::Binding& binding : bindings.items) {
      if (binding.pattern.size() != 1) throw InputError(binding.position, "'let rec' cannot bind a tuple");
      functions += static_cast<std::size_t>(std::holds_alternative<syntax::Function>(binding.value->form));
    }
    if (functions == bindings.items.size()) return closuresOf(bindings, environment);
    if (functions != 0)
      throw InputError(bindings.items[0].position, "one 'let rec' cannot mix functions and relations");
    return view_ != nullptr ? iterate(bindings, environment) : solve(bindings, environment);
  }
  std::vector<Value> values;
  for (const syntax::Binding& binding : bindings.items) {
    try {
      for (Value& value :
           destructure(binding.pattern, evaluate(*binding.value, environment), binding.position))
        values.push_back(std::move(value));
    } catch (const EvaluationError& error) {
      // As in herd7, a definition is at fault only if it is used.
      values.insert(values.end(), binding.pattern.size(),
                    {Poison{std::make_shared<const EvaluationError>(error)}});
    }
  }
  return values;
}

bool Interpreter::holds(const syntax::VariantTest& test) {
  using Kind = syntax::VariantTest::Kind;
  if (test.kind == Kind::Name) {
    if (model_ != nullptr) model_->variantsTested.push_back(test.name);
    return contains(deferrals_.variants, test.name);
  }
  std::size_t holding = 0;
  for (const syntax::VariantTest& operand : test.operands)
    holding += static_cast<std::size_t>(holds(operand));
  return test.kind == Kind::Not   ? holding == 0
         : test.kind == Kind::Any ? holding > 0
                                  : holding == test.operands.size();
}

void Interpreter::requireKnown(const Value& value, const std::string& construct,
                               const Position& position) const {
  if (const auto* deferred = value.as<Deferred>()) throw NeedsConcrete(deferred->thunk->construct);
  if (value.is<Term>() || value.is<Orders>()) needConcrete(construct, position);
  const auto* items = value.is<Tuple>()        ? value.as<Tuple>()->items.get()
                      : value.is<Collection>() ? value.as<Collection>()->items.get()
                                               : nullptr;
  if (items != nullptr && view_ == nullptr)
    for (const Value& item : *items) requireKnown(item, construct, position);
}

bool Interpreter::holds(const syntax::Comparison& comparison, const Environment& environment) {
  using Kind = syntax::Comparison::Kind;
  const Position& position = comparison.left->position;
  Value left = evaluate(*comparison.left, environment);
  const Value right = evaluate(*comparison.right, environment);
  for (const Value& side : {left, right}) requireKnown(side, "a comparison in 'if'", position);
  if (comparison.kind == Kind::Equal) return std::is_eq(compare(left, right, position));
  if (comparison.kind == Kind::Member) left = makeSet({left}, position);
  return isKnownEmpty(combine(Op::Difference, left, right, position));
}

std::string Interpreter::tagOf(const syntax::Expression& subject, const Environment& environment) {
  const Value value = evaluate(subject, environment);
  if (const auto* tag = value.as<syntax::Tag>()) return tag->text;
  if (const auto* deferred = value.as<Deferred>()) throw NeedsConcrete(deferred->thunk->construct);
  throw EvaluationError(subject.position, fmt::format("expected a tag, but this is {}", describe(value)));
}

Value Interpreter::matchSet(const syntax::MatchSet& match, const Environment& environment) {
  const Position& position = match.subject->position;
  const Value subject = evaluate(*match.subject, environment);
  if (isKnownEmpty(subject)) return evaluate(*match.whenEmpty, environment);
  requireKnown(subject, "'match' on a set", position);
  const std::vector<Value> members = membersOf(subject, position);
  const auto chosen =
      members.begin() + static_cast<std::ptrdiff_t>(match.before.empty() ? 0 : members.size() / 2);
  Environment inner = withLocal(environment, match.element, *chosen);
  inner = withLocal(inner, match.rest, makeSet({chosen + 1, members.end()}, position));
  if (!match.before.empty())
    inner = withLocal(inner, match.before, makeSet({members.begin(), chosen}, position));
  return evaluate(*match.otherwise, inner);
}

Value Interpreter::evaluate(const syntax::Expression& expression, const Environment& environment) {
  const Position& position = expression.position;
  step(position);
  return std::visit(
      Overloaded{
          [&](const syntax::Name& name) { return lookUp(name.text, environment, position); },
          [&](const syntax::Tag& tag) { return Value{tag}; },
          [&](const syntax::Operation& operation) { return operate(operation, environment, position); },
          [&](const syntax::Function& function) {
            return Value{Closure{&function, environment, nullptr}};
          },
          [&](const syntax::MatchSet& match) { return matchSet(match, environment); },
          [&](const syntax::MatchTag& match) {
            return evaluate(*selectCase(match.cases, *match.subject, environment), environment);
          },
          [&](const syntax::Application& application) {
            const Value function = evaluate(*application.function, environment);
            return call(function, evaluate(*application.argument, environment), position);
          },
          [&](const syntax::LetIn& let) {
            return evaluate(*let.body, withLocals(environment, boundNames(let.bindings),
                                                  evaluate(let.bindings, environment)));
          },
          [&](const syntax::Try& attempt) {
            try {
              return evaluate(*attempt.attempt, environment);
            } catch (const EvaluationError&) {
              return evaluate(*attempt.fallback, environment);
            }
          },
          [&](const syntax::Conditional& choice) {
            const auto* variants = std::get_if<syntax::VariantTest>(&choice.condition);
            const bool taken = variants != nullptr
                                   ? holds(*variants)
                                   : holds(std::get<syntax::Comparison>(choice.condition), environment);
            return evaluate(taken ? *choice.whenTrue : *choice.whenFalse, environment);
          }},
      expression.form);
}

} // namespace txcat::cat
