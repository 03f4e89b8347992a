#pragma once

#include "cat/evaluator.hpp"
#include "cat/value.hpp"
#include "support/limits.hpp"

namespace txcat::cat {

/// The execution that an interpreter in concrete mode looks at.
struct ConcreteView {
  const Graph& graph;
  const Execution& execution;
  BitEvaluator& evaluator;
  std::vector<Value> fixedChosen, chosen; ///< By `with`.
  std::unordered_map<const Thunk*, Value> forced;
};

/// Evaluates cat expressions. During elaboration, sets and relations are nodes of the model's graph; on a
/// concrete execution, where it finishes what elaboration deferred, they are bit matrices.
class Interpreter {
public:
  Interpreter(Deferrals& deferrals, Model& model)
      : deferrals_(deferrals), building_(&deferrals), model_(&model) {}
  Interpreter(const Deferrals& deferrals, ConcreteView& view) : deferrals_(deferrals), view_(&view) {}

  [[nodiscard]] const Deferrals& deferrals() const { return deferrals_; }
  /// Null during elaboration.
  [[nodiscard]] ConcreteView* view() const { return view_; }
  /// The view, or NeedsConcrete.
  ConcreteView& needConcrete(const std::string& construct, const Position& position) const;

  // interpreter.cpp
  [[nodiscard]] Value evaluate(const syntax::Expression& expression, const Environment& environment);
  /// One value for each name that the bindings bind, in order.
  [[nodiscard]] std::vector<Value> evaluate(const syntax::Bindings& bindings, const Environment& environment);
  /// Splits `value` into one value for each name of the pattern.
  [[nodiscard]] std::vector<Value> destructure(const syntax::Pattern& pattern, const Value& value,
                                               const Position& position) const;
  [[nodiscard]] bool holds(const syntax::VariantTest& test);
  /// Turns nodes and deferred values into matrices, in concrete mode.
  [[nodiscard]] Value force(const Value& value);
  template <class Body>
  const Body& selectCase(const syntax::TagCases<Body>& cases, const syntax::Expression& subject,
                         const Environment& environment) {
    const std::string tag = tagOf(subject, environment);
    for (const auto& [pattern, body] : cases)
      if (pattern == tag || pattern == "_") return body;
    throw EvaluationError(subject.position, "no case matches the tag '" + tag);
  }
  /// Counts a step, and stops a runaway evaluation.
  void step(const Position& position);

  // operators.cpp
  /// Checks that `value` is a set of events or a relation, as `sort` says.
  [[nodiscard]] Value coerce(const Value& value, Sort sort, const Position& position);
  /// The operands must have been coerced.
  [[nodiscard]] Value apply(Op op, const Value& left, const Value& right = {});
  [[nodiscard]] Value input(Input input);
  [[nodiscard]] Value emptyOf(Sort sort);
  [[nodiscard]] std::optional<Sort> sortOf(const Value& value) const;
  [[nodiscard]] bool isKnownEmpty(const Value& value) const;
  /// "a relation", "a function"
  [[nodiscard]] std::string describe(const Value& value) const;
  [[nodiscard]] Value makeSet(std::vector<Value> members, const Position& position);
  [[nodiscard]] std::vector<Value> membersOf(const Value& set, const Position& position) const;
  [[nodiscard]] Value combine(Op op, const Value& left, const Value& right, const Position& position);

private:
  Value lookUp(const std::string& name, const Environment& environment, const Position& position);
  Value call(const Value& function, const Value& argument, const Position& position);
  Value matchSet(const syntax::MatchSet& match, const Environment& environment);
  bool holds(const syntax::Comparison& comparison, const Environment& environment);
  std::string tagOf(const syntax::Expression& subject, const Environment& environment);
  void requireKnown(const Value& value, const std::string& construct, const Position& position) const;

  Value operate(const syntax::Operation& operation, const Environment& environment, const Position& position);
  Value universe();
  Value operateOnOne(syntax::Operator op, const Value& operand, const Position& position);
  Value combineCollections(Op op, const Value& left, const Value& right, const Position& position);

  // recursion.cpp
  std::vector<Value> solve(const syntax::Bindings& bindings, const Environment& environment);
  std::vector<Value> iterate(const syntax::Bindings& bindings, const Environment& environment);
  std::vector<Sort> inferSorts(const syntax::Bindings& bindings, const Environment& environment);

  const Deferrals& deferrals_;
  Deferrals* building_ = nullptr;
  Model* model_ = nullptr;
  ConcreteView* view_ = nullptr;
  std::size_t steps_ = 0;
};

/// Binds each name of `pattern` to the matching value.
[[nodiscard]] Environment withLocals(Environment environment, const syntax::Pattern& pattern,
                                     const std::vector<Value>& values);
[[nodiscard]] syntax::Pattern boundNames(const syntax::Bindings& bindings);

/// The orders themselves, on a concrete execution.
[[nodiscard]] Value expand(Interpreter& interpreter, const Orders& orders);
/// The built-in functions.
[[nodiscard]] const std::vector<std::pair<std::string, Primitive>>& primitives();

} // namespace txcat::cat
