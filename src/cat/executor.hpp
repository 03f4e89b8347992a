#pragma once

#include "cat/interpreter.hpp"
#include "cat/library.hpp"
#include "support/text.hpp"

namespace txcat::cat {

/// What exists only during elaboration.
struct Workshop {
  Library& library;
  Model& model;
  Deferrals& deferrals;
  NodeId builtInCo0 = kNoNode;
  std::vector<std::shared_ptr<const EvaluationError>> hiddenFaults;
  std::vector<FilePtr> openFiles;
  Labels emptyLabels = 0; ///< The sets that are taken to be empty.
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

  void run(const syntax::Block& block, Scope& scope);
  void include(const FilePtr& file, Scope& scope);
  void bind(const std::string& name, Value value, Scope& scope);
  void bindInput(std::string_view name, Input input, Scope& scope);
  void bindLabel(const std::string& name, Labels label, Scope& scope);

private:
  using Compute = std::function<Value(Interpreter&)>;

  /// `fixed` says that the control path alone decides the value.
  [[nodiscard]] Value defer(const ConcreteConstruct& construct, bool fixed, Compute compute) const;
  /// Computes a function of `operand` now if it can, and otherwise for each execution.
  Value nowOrLater(const Value& operand, const Compute& compute);
  Value evaluate(const syntax::ExpressionPtr& expression, const Scope& scope);
  Workshop& workshop(const Position& position);
  bool skipped(const std::string& name);
  Value subjectOf(const syntax::Check& check, const Scope& scope);
  void declareTag(const std::string& tag, const Position& position, Scope& scope);
  void addIntrinsics(const Position& position, Scope& scope);

  void run(const syntax::Bindings& bindings, const Position& position, Scope& scope);
  void run(const syntax::Check& check, const Position& position, const Scope& scope);
  void run(const syntax::Show& show, const Position& position, const Scope& scope);
  void run(const syntax::Include& file, const Position& position, Scope& scope);
  void run(const syntax::Procedure& procedure, const Position& position, Scope& scope);
  void run(const syntax::Call& call, const Position& position, const Scope& scope);
  void run(const syntax::Forall& loop, const Position& position, const Scope& scope);
  void run(const syntax::IfVariant& choice, const Position& position, Scope& scope);
  void run(const syntax::MatchBlock& match, const Position& position, Scope& scope);
  void run(const syntax::Enum& declaration, const Position& position, Scope& scope);

  // choices.cpp
  void run(const syntax::With& with, const Position& position, Scope& scope);
  NodeId chooseCoherence(const Orders& orders, const Position& position);
  NodeId chooseOrder(const Orders& orders, const std::string& name, const Position& position);

  Interpreter& interpreter_;
  Workshop* workshop_;
  bool passed_ = true;
};

// fixedness.cpp
/// Whether the control path alone decides a value, going by the names that it uses.
[[nodiscard]] bool isFixed(const Workshop& workshop, const Value& value);
[[nodiscard]] bool isFixed(const Workshop& workshop, const syntax::Expression& expression,
                           const Environment& environment);

} // namespace txcat::cat
