// Splits cases lazily on the status of a failed transaction. open_statuses.hpp gives the idea, and why it
// loses no behaviour.
#include "engine/open_statuses.hpp"

#include "support/text.hpp"

#include <algorithm>
#include <map>
#include <set>

namespace txcat::engine {
namespace {

/// A value as a function of one placeholder.
class FunctionOfStatus {
public:
  FunctionOfStatus(ValuePool& values, ValueId value, ValueId placeholder)
      : values_(values), value_(value), placeholder_(placeholder) {
    // Operands come before their users, so nothing before the placeholder can use it.
    if (value <= placeholder || !isOperation(value)) return;
    std::set<ValueId> parts;
    for (std::vector<ValueId> pending{value}; !pending.empty();) {
      const ValueId id = pending.back();
      pending.pop_back();
      if (id > placeholder && isOperation(id) && parts.insert(id).second)
        pending.insert(pending.end(), {values[id].left, values[id].right});
    }
    for (const ValueId id : parts) {
      const Step step{id, values[id].op, operandFor(values[id].left), operandFor(values[id].right)};
      if (step.left.slot == kFixed && step.right.slot == kFixed) continue;
      for (const StepOperand& operand : {step.left, step.right})
        isNumeric_ = isNumeric_ && (operand.slot != kFixed || values.isConstant(operand.id));
      steps_.push_back(step);
    }
  }

  [[nodiscard]] bool usesStatus() const { return operandFor(value_).slot != kFixed; }
  /// Whether it uses the status, and otherwise only constants.
  [[nodiscard]] bool isNumeric() const { return isNumeric_ && usesStatus(); }

  /// It must be numeric.
  Word numberAt(Word status) {
    const auto numberOf = [&](StepOperand operand) {
      return operand.slot == kFixed ? values_[operand.id].number : numbers_[operand.slot];
    };
    numbers_.resize(steps_.size() + 1);
    numbers_[0] = status;
    for (std::size_t i = 0; i < steps_.size(); ++i)
      numbers_[i + 1] = program::compute(steps_[i].op, numberOf(steps_[i].left), numberOf(steps_[i].right));
    return numbers_.back();
  }

  ValueId valueAt(Word status) {
    if (!usesStatus()) return value_;
    if (isNumeric_) return values_.constant(numberAt(status));
    std::vector<ValueId> results{values_.constant(status)};
    const auto resultOf = [&](StepOperand operand) {
      return operand.slot == kFixed ? operand.id : results[operand.slot];
    };
    for (const Step& step : steps_)
      results.push_back(values_.make(step.op, resultOf(step.left), resultOf(step.right)));
    return results.back();
  }

private:
  static constexpr std::size_t kFixed = SIZE_MAX;
  struct StepOperand {
    ValueId id;
    std::size_t slot; ///< 0 for the status, i + 1 for the result of step i, or kFixed.
  };
  struct Step {
    ValueId id;
    Operator op;
    StepOperand left, right;
  };

  [[nodiscard]] bool isOperation(ValueId id) const {
    return values_[id].op != Operator::Constant && values_[id].op != Operator::Variable;
  }
  [[nodiscard]] StepOperand operandFor(ValueId id) const {
    if (id == placeholder_) return {id, 0};
    const auto found =
        std::partition_point(steps_.begin(), steps_.end(), [id](const Step& step) { return step.id < id; });
    if (found == steps_.end() || found->id != id) return {id, kFixed};
    return {id, static_cast<std::size_t>(found - steps_.begin()) + 1};
  }

  ValuePool& values_;
  ValueId value_, placeholder_;
  std::vector<Step> steps_; ///< The parts of the value that use the placeholder, in order.
  bool isNumeric_ = true;
  std::vector<Word> numbers_;
};

/// False if `expr` uses the observable other than to compare it with a constant.
bool collectCompared(const program::Expr& expr, Word observable, std::vector<Word>& constants) {
  if (expr.op() == Operator::Constant) return true;
  if (expr.op() == Operator::Variable) return expr.number() != observable;
  if (expr.op() == Operator::Equal && expr.left().op() == Operator::Variable &&
      expr.right().op() == Operator::Constant) {
    if (expr.left().number() == observable) constants.push_back(expr.right().number());
    return true;
  }
  return collectCompared(expr.left(), observable, constants) &&
         collectCompared(expr.right(), observable, constants);
}

} // namespace

ValueId OpenStatuses::open(ValuePool& values, Word serial, std::vector<Word> candidates,
                           std::optional<Word> explicitStatus) {
  if (explicitStatus) candidates.insert(candidates.begin(), *explicitStatus);
  statuses_.push_back({values.placeholder(serial), std::move(candidates), explicitStatus.has_value()});
  return statuses_.back().placeholder;
}

// The first candidate's part stays here.
void OpenStatuses::divide(std::size_t index, const Key& keyOf, std::vector<OpenStatuses>& parts) {
  Status& status = statuses_[index];
  const Word first = keyOf(status.candidates.front());
  if (std::all_of(status.candidates.begin(), status.candidates.end(),
                  [&](Word each) { return keyOf(each) == first; }))
    return;
  std::map<Word, std::vector<Word>> byKey;
  for (const Word candidate : status.candidates) byKey[keyOf(candidate)].push_back(candidate);
  status.candidates = std::move(byKey.extract(first).mapped());
  if (status.isExplicit) return;
  for (auto& entry : byKey) parts.emplace_back(*this).statuses_[index].candidates = std::move(entry.second);
}

std::vector<OpenStatuses> OpenStatuses::decide(ValuePool& values, ValueId value) {
  std::vector<OpenStatuses> parts;
  for (std::size_t index = 0; index < statuses_.size(); ++index) {
    FunctionOfStatus function(values, value, statuses_[index].placeholder);
    if (!function.usesStatus()) continue;
    const bool isNumeric = function.isNumeric();
    const auto keyOf = [&](Word candidate) {
      return isNumeric ? function.numberAt(candidate) : function.valueAt(candidate);
    };
    divide(index, keyOf, parts);
    value = function.valueAt(statuses_[index].candidates.front());
  }
  return parts;
}

bool OpenStatuses::isCopiedBy(const Status& status, ValuePool& values, ValueId value) {
  if (status.isExplicit || status.candidates.size() == 1) return false;
  FunctionOfStatus function(values, value, status.placeholder);
  return function.isNumeric() &&
         std::all_of(status.candidates.begin(), status.candidates.end(),
                     [&](Word candidate) { return function.numberAt(candidate) == candidate; });
}

std::vector<OpenStatuses> OpenStatuses::decideFinal(ValuePool& values, ValueId value,
                                                    const std::vector<Word>& named) {
  for (std::size_t index = 0; index < statuses_.size(); ++index) {
    if (!isCopiedBy(statuses_[index], values, value)) continue;
    const auto keyOf = [&](Word candidate) {
      return contains(named, candidate) ? candidate : program::kAborted;
    };
    std::vector<OpenStatuses> parts;
    divide(index, keyOf, parts);
    return parts;
  }
  return decide(values, value);
}

ValueId OpenStatuses::settled(ValuePool& values, ValueId value) const {
  for (const Status& status : statuses_)
    value = FunctionOfStatus(values, value, status.placeholder).valueAt(status.candidates.front());
  return value;
}

ValueId OpenStatuses::settledFinal(ValuePool& values, ValueId value) const {
  const bool isOpen = std::any_of(statuses_.begin(), statuses_.end(),
                                  [&](const Status& status) { return isCopiedBy(status, values, value); });
  return isOpen ? values.constant(program::kAborted) : settled(values, value);
}

bool OpenStatuses::repeatsAnotherPath() const {
  return std::any_of(statuses_.begin(), statuses_.end(),
                     [](const Status& status) { return status.isExplicit && status.candidates.size() > 1; });
}

std::optional<std::vector<Word>> constantsComparedWith(const program::Query& query, std::size_t observable) {
  std::vector<Word> constants;
  for (const program::Expr* expr : {&query.filter, &query.condition})
    if (!collectCompared(*expr, static_cast<Word>(observable), constants)) return std::nullopt;
  return constants;
}

} // namespace txcat::engine
