#pragma once

#include "cat/model.hpp"
#include "support/error.hpp"

#include <functional>
#include <unordered_map>

/// What cat expressions evaluate to. Internal to the interpreter.
namespace txcat::cat {

class Interpreter;
struct Value;
struct Local;

/// A fault that `try` catches, and that an unused `let` may hide.
class EvaluationError : public InputError {
public:
  EvaluationError(Position position, const std::string& cause, bool unboundName = false)
      : InputError(std::move(position), cause), unboundName_(unboundName) {}
  [[nodiscard]] bool unboundName() const { return unboundName_; }

private:
  bool unboundName_;
};

/// Thrown during elaboration by a construct that must see an execution; its instruction is then deferred.
struct NeedsConcrete : std::exception {
  explicit NeedsConcrete(ConcreteConstruct what) : construct(std::move(what)) {}
  ConcreteConstruct construct;
};

struct Environment {
  std::size_t visibleGlobals = 0;
  std::shared_ptr<const Local> locals;
};

/// `{}`, which is of every sort.
struct Nothing {};
/// A set or relation during elaboration.
struct Term {
  NodeId node;
};
/// A set or relation of a concrete execution.
struct Bits {
  Sort sort;
  std::shared_ptr<const BitMatrix> matrix;
};
/// An event (in row 0) or a pair of events.
struct Member {
  Sort sort;
  std::size_t row, column;
};
struct Tuple {
  std::shared_ptr<const std::vector<Value>> items;
};
/// A non-empty set of other values than events and pairs, sorted.
struct Collection {
  std::shared_ptr<const std::vector<Value>> items;
};
struct Closure {
  const syntax::Function* function;
  Environment environment;
  const syntax::Bindings* recursiveGroup; ///< Bound again at each call, which avoids a cycle of owners.
};
struct ProcedureValue {
  const syntax::Procedure* procedure;
  Environment environment;
};
struct Primitive {
  Value (*apply)(Interpreter&, const Value& argument, const Position&);
};
struct Thunk {
  ConcreteConstruct construct;
  Stage stage;
  std::function<Value(Interpreter&)> compute;
};
/// A value to compute on each concrete execution.
struct Deferred {
  std::shared_ptr<const Thunk> thunk;
};
/// The coherence orders that contain `required`, or the total orders of `domain` that do. The engines make
/// the choice of a `with` over these themselves.
struct Orders {
  NodeId required;
  Position position;
  NodeId domain = kNoNode;
  NodeId events = kNoNode; ///< Those that a coherence order is on: the writes, and perhaps more.
};
/// A definition that failed; using it fails.
struct Poison {
  std::shared_ptr<const EvaluationError> error;
};

struct Value {
  std::variant<Nothing, Term, Bits, Member, syntax::Tag, Tuple, Collection, Closure, ProcedureValue,
               Primitive, Deferred, Orders, Poison>
      form;

  template <class Form> [[nodiscard]] const Form* as() const { return std::get_if<Form>(&form); }
  template <class Form> [[nodiscard]] bool is() const { return std::holds_alternative<Form>(form); }
};

[[nodiscard]] Value makeBits(Sort sort, BitMatrix matrix);
[[nodiscard]] Value makeTuple(std::vector<Value> items);
/// A total order on data, in which all empty sets are equal. Functions cannot be compared.
[[nodiscard]] std::strong_ordering compare(const Value& a, const Value& b, const Position& position);

struct Local {
  std::string name;
  Value value;
  std::shared_ptr<const Local> outer;
};

[[nodiscard]] Environment withLocal(Environment environment, const std::string& name, Value value);

/// Top-level definitions. Each environment sees those made before it, so shadowed ones are kept.
class Globals {
public:
  /// Returns the environment that sees the new definition.
  Environment define(const std::string& name, Value value);
  [[nodiscard]] const Value* find(const std::string& name, const Environment& environment) const;
  [[nodiscard]] std::vector<std::string> visibleNames(const Environment& environment) const;

private:
  std::unordered_map<std::string, std::vector<std::pair<std::size_t, Value>>> history_;
  std::size_t count_ = 0;
};

/// All that the interpreter needs to finish a model on a concrete execution.
struct Deferrals {
  Architecture architecture;
  std::vector<std::shared_ptr<const syntax::File>> files; ///< Closures and thunks point into these.
  std::vector<std::string> variants, skippedChecks;
  bool hidesInitialWrites = false; ///< From `_`, and from the operators that range over all events.
  Globals globals;
  std::vector<Deferred> computed; ///< By the index of a Computed node.
  /// The set that each `with` ranges over. The control path alone decides those of the first kind.
  std::vector<Deferred> fixedChoices, choices;
};

} // namespace txcat::cat
