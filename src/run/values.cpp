#include "run/values.hpp"

#include "support/error.hpp"

#include <algorithm>
#include <set>

namespace txcat::run {

std::size_t ValuePool::Hash::operator()(const ValueNode& node) const {
  constexpr std::size_t kOdd = 0x9E3779B97F4A7C15;
  return ((static_cast<std::size_t>(node.number) * kOdd + node.left) * kOdd + node.right) * kOdd +
         static_cast<std::size_t>(node.op);
}

ValueId ValuePool::intern(const ValueNode& node, unsigned depth) {
  constexpr unsigned kMaxDepth = 10'000;
  if (depth > kMaxDepth) throw LimitError("a value is a chain of more than 10,000 operations");
  const auto [entry, isNew] = known_.try_emplace(node, static_cast<ValueId>(nodes_.size()));
  if (isNew) {
    nodes_.push_back(node);
    depths_.push_back(depth);
  }
  return entry->second;
}

ValueId ValuePool::make(Operator op, ValueId left, ValueId right) {
  const ValueNode a = nodes_[left];
  const ValueNode b = nodes_[right];
  if (isConstant(left) && isConstant(right)) return constant(program::compute(op, a.number, b.number));
  const bool leftIsZero = isConstant(left) && a.number == 0;
  const bool rightIsZero = isConstant(right) && b.number == 0;
  switch (op) {
  case Operator::Xor:
  case Operator::Subtract:
    if (left == right) return constant(0);
    [[fallthrough]];
  case Operator::Add:
  case Operator::Or:
    if (rightIsZero) return left;
    if (leftIsZero && op != Operator::Subtract) return right;
    break;
  case Operator::And:
  case Operator::Multiply:
    if (leftIsZero || rightIsZero) return constant(0);
    break;
  case Operator::Equal:
  case Operator::LessSigned:
  case Operator::LessUnsigned:
    if (left == right) return constant(static_cast<Word>(op == Operator::Equal));
    break;
  case Operator::ZeroExtend:
  case Operator::SignExtend:
    if (a.op == op && nodes_[a.right].number <= b.number) return left;
    break;
  default: break;
  }
  return intern({op, left, right, 0}, std::max(depths_[left], depths_[right]) + 1);
}

std::vector<EventId> ValuePool::readsIn(ValueId id) const {
  std::vector<EventId> reads;
  for (std::set<ValueId> pending{id}; !pending.empty();) {
    const ValueNode& node = nodes_[pending.extract(std::prev(pending.end())).value()];
    if (node.op == Operator::Variable)
      reads.push_back(static_cast<EventId>(node.number));
    else if (node.op != Operator::Constant)
      pending.insert({node.left, node.right});
  }
  return reads;
}

} // namespace txcat::run
