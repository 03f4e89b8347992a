#pragma once

#include "program/expr.hpp"

#include <unordered_map>
#include <vector>

namespace txcat::run {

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
  ValueId make(Operator op, ValueId left, ValueId right);
  /// The reads that a value is a function of.
  [[nodiscard]] std::vector<EventId> readsIn(ValueId id) const;

private:
  struct Hash {
    std::size_t operator()(const ValueNode& node) const;
  };
  ValueId intern(const ValueNode& node, unsigned depth);

  std::vector<ValueNode> nodes_;
  std::vector<unsigned> depths_;
  std::unordered_map<ValueNode, ValueId, Hash> known_;
};

} // namespace txcat::run
