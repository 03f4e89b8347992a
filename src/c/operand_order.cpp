// C does not say in which order operands are evaluated (C11 6.5, 6.5.2.2).
//
// Where operands only access memory, they are bracketed, so that `po` does not relate their events. That is
// how the standard's "unsequenced" reads, and what herd7 does.
//
// The body of a function is never interleaved with the rest of the expression, but may come before or after
// each part of it. So an expression with a call is cut into steps, each of which waits for its own operands,
// and the thread chooses freely among the steps that are ready. Each step's code is emitted once.
#include "c/compiler.hpp"

#include "support/text.hpp"

namespace txcat::c {

struct Compiler::Step {
  const Expression* expression;
  std::vector<std::size_t> after;
};

bool Compiler::isPlaceOperand(const Expression& expression, std::size_t index) const {
  return index == 0 && (modifies(expression) || expression.kind == Expression::Kind::Member ||
                        (expression.kind == Expression::Kind::Prefix && expression.text == "&") ||
                        (expression.kind == Expression::Kind::Call && takesPlace(expression)));
}

/// Whether it only computes with its parameters and its own scalars.
bool Compiler::isPure(const Function& function) {
  using Kind = Expression::Kind;
  if (const auto [known, isNew] = purity_.emplace(&function, false); !isNew) return known->second;
  bool pure = true;
  walk(function.body, {}, [&](const Expression& expression) {
    const Binding* shared = expression.kind == Kind::Name ? scopes_.findAtTopLevel(expression.text) : nullptr;
    const auto callee = functions_.find(expression.text);
    if (expression.kind == Kind::Index || (expression.kind == Kind::Prefix && expression.text == "*") ||
        (shared != nullptr && std::holds_alternative<Place>(*shared)) || expression.text.starts_with("__") ||
        (expression.kind == Kind::Call && (callee == functions_.end() || !isPure(callee->second))))
      pure = false;
  });
  return purity_[&function] = pure;
}

/// Whether a function of <stdatomic.h> is given the address of a local object, or may be.
bool Compiler::mayAssignLocal(const Expression& call) {
  const std::optional<AtomicFunction> function = findAtomicFunction(call.text);
  if (!function || !storage_.hasObjects()) return false;
  const std::size_t pointers = function->kind == AtomicFunction::Kind::CompareExchange ? 2 : 1;
  for (std::size_t index = 0; index < std::min({pointers, function->values, call.operands.size()}); ++index) {
    const Expression& pointer = ungrouped(call.operands[index]);
    const Value* known =
        pointer.kind == Expression::Kind::Name ? std::get_if<Value>(scopes_.find(pointer.text)) : nullptr;
    const bool isAddress = pointer.kind == Expression::Kind::Prefix && pointer.text == "&";
    if (isAddress ? ownEffect(ungrouped(pointer.operands[0]), false) == Effect::OnLocal
                  : known == nullptr || known->origin != kShared)
      return true;
  }
  return false;
}

/// What the expression does once its operands are known.
Compiler::Effect Compiler::ownEffect(const Expression& expression, bool isPlace) {
  using Kind = Expression::Kind;
  if (expression.kind == Kind::Call) {
    const auto callee = functions_.find(expression.text);
    if (callee == functions_.end()) return mayAssignLocal(expression) ? Effect::Call : Effect::OnShared;
    return isPure(callee->second) ? Effect::None : Effect::Call;
  }
  if (modifies(expression)) return ownEffect(ungrouped(expression.operands[0]), false);
  if (isPlace) return Effect::None;
  if (expression.kind == Kind::Prefix) return expression.text == "*" ? Effect::OnShared : Effect::None;
  const Expression* object = &expression;
  while (object->kind == Kind::Index || object->kind == Kind::Member)
    object = &ungrouped(object->operands[0]);
  const bool isPart = object != &expression;
  const Binding* binding = object->kind == Kind::Name ? scopes_.find(object->text) : nullptr;
  const Place* place = binding != nullptr ? std::get_if<Place>(binding) : nullptr;
  if (place == nullptr) return isPart ? Effect::OnShared : Effect::None;
  if (!isPart && (place->type.isAggregate() || place->variable != program::kNoRegister)) return Effect::None;
  const std::vector<Cell> cells = isPart ? cellsOf(place->type) : std::vector<Cell>();
  const bool mayLeadOut =
      std::any_of(cells.begin(), cells.end(), [](const Cell& cell) { return cell.type.isPointer(); });
  return place->origin == kShared || mayLeadOut ? Effect::OnShared : Effect::OnLocal;
}

/// The greatest effect of any part, or one that is `enough`.
Compiler::Effect Compiler::effectOf(const Expression& expression, bool isPlace, Effect enough) {
  if (expression.kind == Expression::Kind::SizeOf || evaluated_.contains(&expression)) return Effect::None;
  if (expression.kind == Expression::Kind::Group) return effectOf(expression.operands[0], isPlace, enough);
  Effect effect = ownEffect(expression, isPlace);
  for (std::size_t index = expression.operands.size(); index-- > 0 && effect < enough;)
    effect =
        std::max(effect, effectOf(expression.operands[index], isPlaceOperand(expression, index), enough));
  return effect;
}

bool Compiler::mayAssign(const Expression& expression) const {
  if (modifies(expression)) return true;
  if (expression.kind == Expression::Kind::Call &&
      (rules_.hasPointers || functions_.contains(expression.text)))
    return true;
  return std::any_of(expression.operands.begin(), expression.operands.end(),
                     [&](const Expression& operand) { return mayAssign(operand); });
}

/// Returns the steps that end the expression's evaluation.
std::vector<std::size_t> Compiler::collectSteps(const Expression& expression, bool isPlace,
                                                std::vector<Step>& steps) {
  using Kind = Expression::Kind;
  if (effectOf(expression, isPlace, Effect::OnLocal) == Effect::None) return {};
  if (expression.kind == Kind::Group) return collectSteps(expression.operands[0], isPlace, steps);
  // Whether the later operands of `&&`, `||` and `?:` run at all depends on the first, so they go with the
  // operator.
  const bool isSequenced = expression.kind == Kind::Sequenced;
  std::vector<std::size_t> last;
  for (std::size_t index = 0; index < (isSequenced ? 1 : expression.operands.size()); ++index)
    for (const std::size_t step :
         collectSteps(expression.operands[index], isPlaceOperand(expression, index), steps))
      last.push_back(step);
  for (std::size_t index = 1; isSequenced && index < expression.operands.size(); ++index) {
    std::vector<Step> inner;
    collectSteps(expression.operands[index], false, inner);
    if (inner.size() > 1)
      warn(expression.operands[index].offset, "C lets a call elsewhere in this expression run between the "
                                              "parts of this operand, and those orders "
                                              "are left out; give the call a statement of its own");
  }
  if (!isSequenced && ownEffect(expression, isPlace) == Effect::None) return last;
  steps.push_back({&expression, std::move(last)});
  return {steps.size() - 1};
}

void Compiler::runInEveryOrder(const std::vector<Step>& steps) {
  std::vector<Register> done;
  for (std::size_t step = 0; step < steps.size(); ++step)
    code_.assign(done.emplace_back(code_.temporary()), 0);
  const Label again = code_.newLabel();
  code_.place(again);
  for (std::size_t step = 0; step < steps.size(); ++step) {
    Expr isReady = isZero(Expr::variable(done[step]));
    for (const std::size_t earlier : steps[step].after) isReady = isReady & Expr::variable(done[earlier]);
    const auto take = [&] {
      const Value value = storage_.held(evaluate(*steps[step].expression));
      evaluated_[steps[step].expression] = value;
      code_.assign(done[step], 1);
      code_.jump(again);
    };
    code_.ifElse(isReady, [&] { code_.either(take, {}); });
  }
  for (const Register each : done) code_.emit(program::Assume{Expr::variable(each)});
}

std::vector<Value> Compiler::evaluateOperands(const std::vector<const Expression*>& operands, Place* target) {
  const auto isPlace = [&](std::size_t index) { return index == 0 && target != nullptr; };
  const auto countWith = [&](Effect effect, std::size_t wanted) {
    std::size_t count = 0;
    // From the right, since a long chain of operators leans to the left.
    for (std::size_t index = operands.size(); index-- > 0 && count < wanted && count + index + 1 >= wanted;)
      count += static_cast<std::size_t>(effectOf(*operands[index], isPlace(index), effect) >= effect);
    return count;
  };
  std::vector<Step> steps;
  const bool areRivals = !rules_.ordersOperands && countWith(Effect::OnLocal, 2) == 2;
  if (areRivals && (!functions_.empty() || storage_.hasObjects()) && countWith(Effect::Call, 1) == 1) {
    for (std::size_t index = 0; index < operands.size(); ++index)
      collectSteps(*operands[index], isPlace(index), steps);
    runInEveryOrder(steps);
  }
  const bool isBracketed = areRivals && countWith(Effect::OnShared, 2) == 2;

  using Bracket = program::Unsequenced::Kind;
  std::size_t lastAssigning = operands.size();
  while (lastAssigning > 1 && !mayAssign(*operands[lastAssigning - 1])) --lastAssigning;
  std::vector<Value> values(operands.size());
  for (std::size_t index = 0; index < operands.size(); ++index) {
    if (isBracketed)
      code_.emit(program::Unsequenced{index == 0 ? Bracket::FirstOperand : Bracket::NextOperand});
    // A value names the registers that it came from, which a later operand may assign.
    const bool isAtRisk = index + 1 < lastAssigning;
    if (isPlace(index)) {
      *target = placeOf(*operands[index]);
      // An array's own address stays in sight, for analyses that ask which array is accessed.
      const Expr address = target->address;
      const bool isElement =
          address.op() == program::Operator::Add && address.left().op() == program::Operator::Constant;
      if (isAtRisk)
        target->address = isElement ? address.left() + code_.save(address.right()) : code_.save(address);
    } else {
      values[index] = evaluate(*operands[index]);
      if (isAtRisk) values[index] = storage_.held(values[index]);
    }
  }
  if (isBracketed) code_.emit(program::Unsequenced{Bracket::End});
  for (const Step& step : steps) evaluated_.erase(step.expression);
  return values;
}

} // namespace txcat::c
