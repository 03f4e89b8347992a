// Decides whether a deferred value depends only on the control path, and not on `rf` or `co`, by following
// the names that it uses. Such a value is computed once for each path. The test errs only towards "no", which
// costs time and changes no verdict.
#include "cat/executor.hpp"

#include <set>

namespace txcat::cat {
namespace {

/// A local name that hides a global one is taken for the global, which can only make the answer "no".
class FixednessTest {
public:
  explicit FixednessTest(const Workshop& workshop) : workshop_(workshop) {}

  bool passes(const Value& value) {
    if (const auto* term = value.as<Term>()) return workshop_.model.graph[term->node].stage == kStaticStage;
    if (const auto* deferred = value.as<Deferred>()) return deferred->thunk->stage == kStaticStage;
    if (const auto* tuple = value.as<Tuple>()) return allPass(*tuple->items);
    if (const auto* set = value.as<Collection>()) return allPass(*set->items);
    const auto* closure = value.as<Closure>();
    if (closure == nullptr) return !value.is<Orders>();
    const Environment& environment = closure->environment;
    if (!seen_.emplace(closure->function, environment.locals.get(), environment.visibleGlobals).second)
      return true;
    return closure->recursiveGroup != nullptr ? passes(*closure->recursiveGroup, environment)
                                              : passes(*closure->function->body, environment);
  }

  bool passes(const syntax::Expression& expression, const Environment& environment) {
    using namespace syntax;
    guardStack(expression.position);
    const auto all = [&](const std::vector<ExpressionPtr>& parts) {
      return std::all_of(parts.begin(), parts.end(),
                         [&](const ExpressionPtr& part) { return passes(*part, environment); });
    };
    return std::visit(
        Overloaded{[&](const Name& name) {
                     const Value* value = workshop_.deferrals.globals.find(name.text, environment);
                     return value == nullptr || passes(*value);
                   },
                   [](const Tag&) { return true; },
                   [&](const Operation& operation) { return all(operation.operands); },
                   [&](const Application& call) {
                     return all({call.function, call.argument});
                   },
                   [&](const Function& function) { return all({function.body}); },
                   [&](const LetIn& let) { return passes(let.bindings, environment) && all({let.body}); },
                   [&](const Try& attempt) {
                     return all({attempt.attempt, attempt.fallback});
                   },
                   [&](const MatchSet& match) {
                     return all({match.subject, match.whenEmpty, match.otherwise});
                   },
                   [&](const Conditional& choice) {
                     const auto* comparison = std::get_if<Comparison>(&choice.condition);
                     return all({choice.whenTrue, choice.whenFalse}) &&
                            (comparison == nullptr || all({comparison->left, comparison->right}));
                   },
                   [&](const MatchTag& match) {
                     std::vector<ExpressionPtr> parts{match.subject};
                     for (const auto& each : match.cases) parts.push_back(each.second);
                     return all(parts);
                   }},
        expression.form);
  }

private:
  bool allPass(const std::vector<Value>& values) {
    return std::all_of(values.begin(), values.end(), [&](const Value& value) { return passes(value); });
  }

  bool passes(const syntax::Bindings& bindings, const Environment& environment) {
    return std::all_of(bindings.items.begin(), bindings.items.end(),
                       [&](const syntax::Binding& binding) { return passes(*binding.value, environment); });
  }

  const Workshop& workshop_;
  std::set<std::tuple<const syntax::Function*, const Local*, std::size_t>> seen_;
};

} // namespace

bool isFixed(const Workshop& workshop, const Value& value) { return FixednessTest(workshop).passes(value); }

bool isFixed(const Workshop& workshop, const syntax::Expression& expression, const Environment& environment) {
  return FixednessTest(workshop).passes(expression, environment);
}

} // namespace txcat::cat
