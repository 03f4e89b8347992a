// A weak compare-exchange may fail although it reads the value that it expects. Most stand in a loop that
// then simply tries again. Such a failure is idle if the round changed nothing before it, and if the way from
// it to the loop's head changes nothing either, which is shown by running that way on symbols. An execution
// with an idle round has the same errors without that round, so the failure need not be explored.
#include "ir/code/passes.hpp"

#include "ir/code/flow.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <map>
#include <utility>

namespace txcat::ir {
namespace {

bool onlyObserves(const Operation& operation) {
  return isPure(operation) || operation.code == Opcode::Load || operation.code == Opcode::Fence ||
         operation.code == Opcode::Assume || operation.code == Opcode::Fail;
}

/// Follows one failure, from the Choose that decides on it.
class FailedRound {
public:
  FailedRound(Code& code, BlockId block, std::size_t choice)
      : code_(code), block_(block), choice_(choice), flag_(code.blocks[block].operations[choice].result) {}

  bool isIdle(const Predecessors& predecessors, const Liveness& liveness) {
    values_[flag_] = code_.constant(1);
    std::size_t first = choice_ + 1;
    for (BlockId index = block_;; first = 0) {
      const Block& block = code_.blocks[index];
      for (std::size_t i = first; i < block.operations.size(); ++i)
        if (!run(block.operations[i])) return false;
      const Slot condition = block.condition == kNoSlot ? code_.constant(1) : valueOf(block.condition);
      if (!Code::isConstant(condition)) return false;
      const BlockId next = block.next[code_.valueOf(condition) != 0 ? 0 : 1];
      if (next == kNoBlock) return false;
      if (next <= index) return changesNothing(blocksBetween(predecessors, next, block_), liveness[next]);
      index = next;
    }
  }

private:
  /// A register stands for the value that it had at the Choose, and kNoSlot for an unknown value.
  [[nodiscard]] Slot valueOf(Slot slot) const {
    const auto found = values_.find(slot);
    return found == values_.end() ? slot : found->second;
  }

  bool run(const Operation& operation) {
    if (operation.result == kNoSlot) return onlyObserves(operation) && operation.code != Opcode::Fail;
    const Slot a = valueOf(operation.a), b = valueOf(operation.b);
    Slot result = operation.code == Opcode::Move ? a : kNoSlot;
    if (operation.code == Opcode::Compute && Code::isConstant(a) && Code::isConstant(b))
      result = code_.constant(program::lowBits(
          program::compute(operation.op, code_.valueOf(a), code_.valueOf(b)), operation.bits));
    values_[operation.result] = result;
    // The one read allowed is that of the failure, which the successful compare-exchange would make too.
    return isPure(operation) || (operation.code == Opcode::Load && !std::exchange(hasRead_, true));
  }

  [[nodiscard]] bool changesNothing(const std::optional<std::vector<BlockId>>& before,
                                    const std::vector<Slot>& live) const {
    if (!before) return false;
    for (const BlockId index : *before) {
      const std::vector<Operation>& operations = code_.blocks[index].operations;
      for (std::size_t i = 0; i < (index == block_ ? choice_ : operations.size()); ++i)
        if (!onlyObserves(operations[i]) || contains(live, operations[i].result)) return false;
    }
    return std::all_of(live.begin(), live.end(),
                       [&](Slot slot) { return slot == flag_ || valueOf(slot) == slot; });
  }

  Code& code_;
  BlockId block_;
  std::size_t choice_;
  Slot flag_;
  std::map<Slot, Slot> values_;
  bool hasRead_ = false;
};

} // namespace

bool dropIdleFailures(Code& code) {
  if (code.spuriousFailures.empty()) return false;
  const Predecessors predecessors = predecessorsOf(code);
  const Liveness liveness = livenessOf(code);
  std::vector<Slot> remaining;
  bool dropped = false;
  for (BlockId block = 0; block < code.blocks.size(); ++block)
    for (std::size_t i = 0; i < code.blocks[block].operations.size(); ++i) {
      Operation& operation = code.blocks[block].operations[i];
      if (operation.code != Opcode::Choose || !contains(code.spuriousFailures, operation.result)) continue;
      if (FailedRound(code, block, i).isIdle(predecessors, liveness)) {
        operation = moveOf(operation.result, code.constant(0), operation.site);
        dropped = true;
      } else {
        remaining.push_back(operation.result);
      }
    }
  code.spuriousFailures = std::move(remaining);
  return dropped;
}

} // namespace txcat::ir
