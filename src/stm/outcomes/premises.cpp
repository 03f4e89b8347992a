// The premises of the reductions in the number of clients, checked on the algorithm's text.
//
// Threads. An algorithm that never asks for `self` or `transaction` runs the same code in each thread.
//
// Variables. One that uses an operation's variable only as the index of arrays with a cell for each variable,
// and indexes those with nothing else, does the same whatever the variables are called. A loop over the
// variables breaks this, because it takes them in an order, and another thread can see that order.
//
// Values. One that only copies the client's values is data independent (Wolper, POPL 1986): a run in which
// some writes have equal values is the image of a run in which all differ. Validation by value breaks this.
#include "stm/outcomes/premises.hpp"

namespace txcat::stm {
namespace {

using Form = Expression::Kind;

bool isName(const Expression& expression, const std::string& name) {
  return expression.kind == Form::Name && expression.text == name;
}

bool dependsOnVariableCount(const Expression& expression) {
  return isName(expression, "VARIABLES") ||
         std::any_of(expression.operands.begin(), expression.operands.end(), dependsOnVariableCount);
}

/// `variable` is the parameter that holds the operation's variable; empty if there is none.
bool onlyIndexesWith(const c::Function& procedure, const std::string& variable,
                     const std::set<std::string>& perVariable) {
  bool holds = true;
  std::size_t uses = 0;
  std::size_t usesAsIndex = 0;
  const auto onStatement = [&](const Statement& statement) {
    for (const c::Declarator& declarator : statement.declarators)
      holds = holds && declarator.name != variable;
  };
  c::walk(procedure.body, onStatement, [&](const Expression& expression) {
    if (isName(expression, variable)) ++uses;
    if (expression.kind != Form::Index || !perVariable.contains(c::ungrouped(expression.operands[0]).text))
      return;
    ++usesAsIndex;
    holds = holds && isName(expression.operands[1], variable);
  });
  return holds && uses == usesAsIndex;
}

bool treatsVariablesAlike(const Algorithm& algorithm) {
  for (const char* name : {"VARIABLES", "reads", "writes", "read", "write"})
    if (algorithm.mentions(name)) return false;
  for (const auto& constant : algorithm.constants)
    if (dependsOnVariableCount(constant.second)) return false;
  std::set<std::string> perVariable;
  for (const Variable& variable : algorithm.variables) {
    if (!variable.size || !dependsOnVariableCount(*variable.size)) continue;
    if (!isName(*variable.size, "VARIABLES")) return false;
    perVariable.insert(variable.name);
  }
  return std::all_of(algorithm.procedures.begin(), algorithm.procedures.end(), [&](const auto& entry) {
    const auto& [name, procedure] = entry;
    const bool hasVariable = (name == "read" || name == "write") && !procedure.parameters.empty();
    return onlyIndexesWith(procedure, hasVariable ? procedure.parameters[0].name : "", perVariable);
  });
}

/// Follows the client's values by name: a variable, a parameter or a procedure's result may hold one if some
/// statement copies one there.
class ValueFlow {
public:
  explicit ValueFlow(const Algorithm& algorithm) : algorithm_(algorithm) {
    const std::vector<c::Declarator>& parameters = algorithm.procedures.at("write").parameters;
    if (!parameters.empty()) holders_.insert(parameters.back().name);
    for (std::size_t known = 0; known != holders_.size();) {
      known = holders_.size();
      for (const auto& entry : algorithm.procedures) follow(entry.second);
    }
  }

  [[nodiscard]] const std::set<std::string>& holders() const { return holders_; }
  [[nodiscard]] bool onlyCopies() const {
    bool holds = true;
    algorithm_.walk({}, [&](const Expression& expression) {
      holds = holds && (!isValue(expression) || harmless_.contains(&expression));
    });
    return holds;
  }

private:
  /// The variable or the procedure that an expression takes its value straight from.
  static const std::string& holderOf(const Expression& expression) {
    const bool wraps = expression.kind == Form::Index || expression.kind == Form::Group ||
                       (expression.kind == Form::Call && expression.text == "load");
    return wraps && !expression.operands.empty() ? holderOf(expression.operands[0]) : expression.text;
  }
  [[nodiscard]] bool isValue(const Expression& expression) const {
    return holders_.contains(holderOf(expression));
  }

  void allow(const Expression& expression) {
    harmless_.insert(&expression);
    if (&holderOf(expression) != &expression.text) allow(expression.operands[0]);
  }
  void copy(const std::string& target, const Expression& source) {
    allow(source);
    if (isValue(source)) holders_.insert(target);
  }

  void followEvaluated(const Expression& expression) {
    allow(expression);
    const bool stores = expression.kind == Form::Call
                            ? expression.text == "store"
                            : expression.kind == Form::Assign && expression.text == "=";
    if (!stores || expression.operands.size() < 2) return;
    const Expression& target = expression.operands[0];
    const Expression& cell = c::ungrouped(target);
    const Expression& whole = cell.kind == Form::Index ? cell.operands[0] : cell;
    // A member of a struct is not followed.
    if (whole.kind != Form::Name) return;
    allow(target);
    copy(whole.text, expression.operands[1]);
  }

  void follow(const c::Function& procedure) {
    const auto onStatement = [&](const Statement& statement) {
      for (const c::Declarator& declarator : statement.declarators)
        if (declarator.initial) copy(declarator.name, *declarator.initial);
      if (statement.expressions.empty()) return;
      if (statement.kind == Statement::Kind::Return) copy(procedure.name, statement.expressions[0]);
      if (statement.kind == Statement::Kind::Evaluate) followEvaluated(statement.expressions[0]);
    };
    c::walk(procedure.body, onStatement, [&](const Expression& call) {
      const auto callee = algorithm_.procedures.find(call.text);
      if (call.kind != Form::Call || callee == algorithm_.procedures.end()) return;
      const std::vector<c::Declarator>& parameters = callee->second.parameters;
      for (std::size_t index = 0; index < std::min(parameters.size(), call.operands.size()); ++index)
        copy(parameters[index].name, call.operands[index]);
    });
  }

  const Algorithm& algorithm_;
  std::set<std::string> holders_{"mem"};
  std::set<const Expression*> harmless_;
};

} // namespace

Symmetries symmetriesOf(const Algorithm& algorithm) {
  return {.threads = !algorithm.mentions("self") && !algorithm.mentions("transaction"),
          .variables = treatsVariablesAlike(algorithm),
          .values = ValueFlow(algorithm).onlyCopies()};
}

std::set<std::string> holdersOfValues(const Algorithm& algorithm) { return ValueFlow(algorithm).holders(); }

} // namespace txcat::stm
