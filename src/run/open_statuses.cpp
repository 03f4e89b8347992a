#include "run/open_statuses.hpp"

#include "support/text.hpp"

#include <algorithm>
#include <map>
#include <set>

namespace txcat::run {
namespace {

/// A value as a function of one placeholder.
class FunctionOfStatus {
public:
  FunctionOfStatus(ValuePool& values, ValueId value, ValueId placeholder) : values_(values), value_(value) {
    // Operands come before their users, so nothing before the placeholder can use it.
    std::set<ValueId> parts;
    for (std::vector<ValueId> pending{value}; !pending.empty();) {
      const ValueId id = pending.back();
      pending.pop_back();
      if (id > placeholder && isOperation(id) && parts.insert(id).second)
        pending.insert(pending.end(), {values[id].left, values[id].right});
    }
    users_.push_back(placeholder);
    for (const ValueId id : parts)
      if (indexOfUser(values[id].left) || indexOfUser(values[id].right)) users_.push_back(id);
  }

  [[nodiscard]] bool usesStatus() const { return users_.back() == value_; }

  ValueId operator()(Word status) {
    if (!usesStatus()) return value_;
    results_.assign(1, values_.constant(status));
    for (std::size_t i = 1; i < users_.size(); ++i) {
      const ValueNode node = values_[users_[i]];
      results_.push_back(values_.make(node.op, resultOf(node.left), resultOf(node.right)));
    }
    return results_.back();
  }

private:
  [[nodiscard]] bool isOperation(ValueId id) const {
    return values_[id].op != Operator::Constant && values_[id].op != Operator::Variable;
  }
  [[nodiscard]] std::optional<std::size_t> indexOfUser(ValueId id) const {
    const auto found = std::lower_bound(users_.begin(), users_.end(), id);
    if (found == users_.end() || *found != id) return std::nullopt;
    return static_cast<std::size_t>(found - users_.begin());
  }
  [[nodiscard]] ValueId resultOf(ValueId id) const {
    const std::optional<std::size_t> index = indexOfUser(id);
    return index ? results_[*index] : id;
  }

  ValuePool& values_;
  ValueId value_;
  std::vector<ValueId> users_; ///< The placeholder and the parts of the value that use it, in order.
  std::vector<ValueId> results_;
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
  std::map<ValueId, std::vector<Word>> byKey;
  for (const Word candidate : status.candidates) byKey[keyOf(candidate)].push_back(candidate);
  status.candidates = std::move(byKey.extract(keyOf(status.candidates.front())).mapped());
  if (status.isExplicit) return;
  for (auto& entry : byKey) parts.emplace_back(*this).statuses_[index].candidates = std::move(entry.second);
}

std::vector<OpenStatuses> OpenStatuses::decide(ValuePool& values, ValueId value) {
  std::vector<OpenStatuses> parts;
  for (std::size_t index = 0; index < statuses_.size(); ++index) {
    FunctionOfStatus function(values, value, statuses_[index].placeholder);
    if (!function.usesStatus()) continue;
    divide(index, std::ref(function), parts);
    value = function(statuses_[index].candidates.front());
  }
  return parts;
}

bool OpenStatuses::isCopiedBy(const Status& status, ValuePool& values, ValueId value) {
  if (status.isExplicit || status.candidates.size() == 1) return false;
  FunctionOfStatus function(values, value, status.placeholder);
  return std::all_of(status.candidates.begin(), status.candidates.end(),
                     [&](Word candidate) { return function(candidate) == values.constant(candidate); });
}

std::vector<OpenStatuses> OpenStatuses::decideFinal(ValuePool& values, ValueId value,
                                                    const std::vector<Word>& named) {
  for (std::size_t index = 0; index < statuses_.size(); ++index) {
    if (!isCopiedBy(statuses_[index], values, value)) continue;
    const auto keyOf = [&](Word candidate) {
      return values.constant(contains(named, candidate) ? candidate : program::kAborted);
    };
    std::vector<OpenStatuses> parts;
    divide(index, keyOf, parts);
    return parts;
  }
  return decide(values, value);
}

ValueId OpenStatuses::settled(ValuePool& values, ValueId value) const {
  for (const Status& status : statuses_)
    value = FunctionOfStatus(values, value, status.placeholder)(status.candidates.front());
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

} // namespace txcat::run
