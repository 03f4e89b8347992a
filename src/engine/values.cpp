// The values that threads compute, as hash-consed terms over what their reads return. Folding a term such as
// x ^ x loses no dependency, because paths.cpp tracks dependencies apart from values.
#include "engine/values.hpp"

#include "support/error.hpp"

#include <algorithm>
#include <bit>
#include <set>

namespace txcat::engine {

ValueId& ValuePool::slotOf(const ValueNode& node) {
  constexpr std::uint64_t kOdd = 0x9E3779B97F4A7C15;
  auto hash = static_cast<std::uint64_t>(node.number) * kOdd;
  for (const std::uint64_t part : {node.left, node.right, static_cast<ValueId>(node.op)})
    hash = (std::rotl(hash, 32) + part) * kOdd;
  for (std::size_t at = hash >> 32U;; ++at) {
    ValueId& slot = slots_[at & (slots_.size() - 1)];
    if (slot == kFree || nodes_[slot] == node) return slot;
  }
}

ValueId ValuePool::intern(const ValueNode& node, unsigned depth) {
  constexpr unsigned kMaxDepth = 10'000;
  if (depth > kMaxDepth) throw LimitError("a value is a chain of more than 10,000 operations");
  if (nodes_.size() * 2 >= slots_.size()) {
    slots_.assign(std::max<std::size_t>(64, slots_.size() * 2), kFree);
    for (ValueId id = 0; id < nodes_.size(); ++id) slotOf(nodes_[id]) = id;
  }
  ValueId& slot = slotOf(node);
  if (slot == kFree) {
    slot = static_cast<ValueId>(nodes_.size());
    nodes_.push_back(node);
    depths_.push_back(depth);
  }
  return slot;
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

} // namespace txcat::engine
