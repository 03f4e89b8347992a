#pragma once

#include "program/expr.hpp"

#include <vector>

namespace txcat::engine {

using program::Operator;
using program::Word;
using ValueId = std::uint32_t;
using EventId = std::uint32_t;
constexpr EventId kNoEvent = UINT32_MAX;

struct ValueNode {
  Operator op = Operator::Constant;
  ValueId left = 0, right = 0;
  Word number = 0; ///< A constant, or the read whose value a variable is.
  friend bool operator==(const ValueNode&, const ValueNode&) = default;
};

/// Values as functions of what reads return. Operands come before their users, equal terms are shared, and
/// the idioms for false dependencies, such as x ^ x, fold to constants.
class ValuePool {
public:
  [[nodiscard]] const ValueNode& operator[](ValueId id) const { return nodes_[id]; }
  [[nodiscard]] std::size_t size() const { return nodes_.size(); }
  [[nodiscard]] bool isConstant(ValueId id) const { return nodes_[id].op == Operator::Constant; }

  ValueId constant(Word number) { return intern({Operator::Constant, 0, 0, number}, 0); }
  ValueId readBy(EventId read) { return intern({Operator::Variable, 0, 0, read}, 0); }
  /// A value that nothing folds, and that its maker replaces before an engine could evaluate it.
  ValueId placeholder(Word serial) { return intern({Operator::Add, constant(serial), constant(0), 0}, 0); }
  ValueId make(Operator op, ValueId left, ValueId right);
  /// The reads that a value is a function of.
  [[nodiscard]] std::vector<EventId> readsIn(ValueId id) const;

private:
  static constexpr ValueId kFree = UINT32_MAX;
  ValueId& slotOf(const ValueNode& node);
  ValueId intern(const ValueNode& node, unsigned depth);

  std::vector<ValueNode> nodes_;
  std::vector<unsigned> depths_;
  std::vector<ValueId> slots_; ///< Open addressing, since a node-based map spends its time in the allocator.
};

} // namespace txcat::engine
