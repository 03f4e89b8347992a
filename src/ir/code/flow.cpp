#include "ir/code/flow.hpp"

#include <algorithm>
#include <utility>

namespace txcat::ir {
namespace {

/// A block's first successor comes straight after it where it can.
std::vector<BlockId> reversePostorder(const Code& code) {
  std::vector<BlockId> order;
  std::vector<bool> seen(code.blocks.size());
  std::vector<std::pair<BlockId, std::size_t>> path{{0, 2}};
  seen[0] = true;
  while (!path.empty()) {
    auto& [block, edgesLeft] = path.back();
    if (edgesLeft == 0) {
      order.push_back(block);
      path.pop_back();
    } else if (const BlockId next = code.blocks[block].next[--edgesLeft]; next != kNoBlock && !seen[next]) {
      seen[next] = true;
      path.emplace_back(next, 2);
    }
  }
  std::reverse(order.begin(), order.end());
  return order;
}

void renumberBlocks(Code& code) {
  std::vector<BlockId> numbers(code.blocks.size());
  std::vector<Block> blocks;
  for (const BlockId block : reversePostorder(code)) {
    numbers[block] = static_cast<BlockId>(blocks.size());
    blocks.push_back(std::move(code.blocks[block]));
  }
  for (Block& block : blocks)
    for (BlockId& next : block.next)
      if (next != kNoBlock) next = numbers[next];
  code.blocks = std::move(blocks);
}

/// A block that closes a cycle stays, since its site names the loop.
void skipEmptyBlocks(Code& code) {
  for (auto index = static_cast<BlockId>(code.blocks.size()); index-- > 0;) {
    Block& block = code.blocks[index];
    for (BlockId& next : block.next) {
      if (next == kNoBlock || next <= index) continue;
      const Block& target = code.blocks[next];
      if (target.operations.empty() && target.condition == kNoSlot && target.next[0] > next)
        next = target.next[0];
    }
    if (block.next[0] == block.next[1]) block.jumpTo(block.next[0]);
  }
}

void joinChains(Code& code) {
  const Predecessors predecessors = predecessorsOf(code);
  for (Block& block : code.blocks)
    while (block.condition == kNoSlot && block.next[0] != kNoBlock &&
           predecessors[block.next[0]].size() == 1) {
      const Block joined = std::exchange(code.blocks[block.next[0]], {});
      block.operations.insert(block.operations.end(), joined.operations.begin(), joined.operations.end());
      block.condition = joined.condition;
      block.next = joined.next;
      block.site = joined.site;
    }
}

} // namespace

void tidyBlocks(Code& code) {
  renumberBlocks(code);
  skipEmptyBlocks(code);
  renumberBlocks(code);
  joinChains(code);
  renumberBlocks(code);
}

Predecessors predecessorsOf(const Code& code) {
  Predecessors predecessors(code.blocks.size());
  for (BlockId block = 0; block < code.blocks.size(); ++block)
    forEachSuccessor(code.blocks[block], [&](BlockId next) { predecessors[next].push_back(block); });
  return predecessors;
}

std::optional<std::vector<BlockId>> blocksBetween(const Predecessors& predecessors, BlockId head,
                                                  BlockId last) {
  std::vector<bool> seen(predecessors.size());
  std::vector<BlockId> found{last};
  seen[last] = true;
  for (std::size_t i = 0; i < found.size(); ++i) {
    if (found[i] == head) continue;
    if (found[i] == 0) return std::nullopt;
    for (const BlockId before : predecessors[found[i]])
      if (!seen[before]) {
        seen[before] = true;
        found.push_back(before);
      }
  }
  return found;
}

// Each register is followed backwards from its reads, so the many that never leave a block cost nothing.
Liveness livenessOf(const Code& code) {
  std::vector<std::pair<Slot, BlockId>> exposedReads, writes;
  std::vector<BlockId> lastWriter(code.registerCount(), kNoBlock);
  for (BlockId index = 0; index < code.blocks.size(); ++index) {
    const auto read = [&](Slot slot) {
      if (lastWriter[slot] != index) exposedReads.emplace_back(slot, index);
    };
    for (const Operation& operation : code.blocks[index].operations) {
      forEachRegisterRead(operation, read);
      if (operation.result != kNoSlot && std::exchange(lastWriter[operation.result], index) != index)
        writes.emplace_back(operation.result, index);
    }
    if (Code::isRegister(code.blocks[index].condition)) read(code.blocks[index].condition);
  }
  std::sort(exposedReads.begin(), exposedReads.end());
  std::sort(writes.begin(), writes.end());

  const Predecessors predecessors = predecessorsOf(code);
  Liveness liveness(code.blocks.size());
  std::vector<Slot> written(code.blocks.size(), kNoSlot);
  std::vector<BlockId> pending;
  auto write = writes.begin();
  for (const auto& [slot, reader] : exposedReads) {
    for (; write != writes.end() && write->first <= slot; ++write) written[write->second] = write->first;
    for (pending.push_back(reader); !pending.empty();) {
      const BlockId block = pending.back();
      pending.pop_back();
      if (!liveness[block].empty() && liveness[block].back() == slot) continue;
      liveness[block].push_back(slot);
      for (const BlockId before : predecessors[block])
        if (written[before] != slot) pending.push_back(before);
    }
  }
  return liveness;
}

void LiveRegisters::startAtEndOf(const Block& block) {
  ++stamp_;
  forEachSuccessor(block, [&](BlockId next) {
    for (const Slot slot : liveness_[next]) stamps_[slot] = stamp_;
  });
  if (Code::isRegister(block.condition)) stamps_[block.condition] = stamp_;
}

void LiveRegisters::stepBackOver(const Operation& operation) {
  if (operation.result != kNoSlot) stamps_[operation.result] = 0;
  forEachRegisterRead(operation, [&](Slot slot) { stamps_[slot] = stamp_; });
}

} // namespace txcat::ir
