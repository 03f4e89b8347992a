#include "ir/code/passes.hpp"

#include "c/atomics.hpp"
#include "ir/code/facts.hpp"
#include "ir/code/flow.hpp"
#include "support/limits.hpp"

#include <algorithm>

namespace txcat::ir {
namespace {

bool isPassedCheck(const Code& code, const Operation& operation) {
  return (operation.code == Opcode::Fail || operation.code == Opcode::Assume) &&
         Code::isConstant(operation.a) && code.valueOf(operation.a) != 0;
}

void foldConstants(Code& code, const program::Module& module) {
  const Facts facts(code, module);
  const auto fold = [&](Slot& slot) {
    if (const Fact fact = facts.of(slot); fact.kind == Fact::Kind::Constant)
      slot = code.constant(fact.number);
  };
  for (Block& block : code.blocks) {
    for (Operation& operation : block.operations) {
      forEachRegisterRead(operation, fold);
      const bool isPlainLoad =
          operation.code == Opcode::Load && (operation.labels & c::accessLabels(c::Atomicity::None)) != 0;
      if (!isPure(operation) && !isPlainLoad) continue;
      Slot value = operation.result;
      fold(value);
      if (value != operation.result) operation = moveOf(operation.result, value, operation.site);
    }
    std::erase_if(block.operations,
                  [&](const Operation& operation) { return isPassedCheck(code, operation); });
    if (block.condition == kNoSlot) continue;
    fold(block.condition);
    if (Code::isConstant(block.condition))
      block.jumpTo(block.next[code.valueOf(block.condition) != 0 ? 0 : 1]);
  }
}

/// Which registers hold copies of others, along a path of blocks that have one predecessor each.
class Copies {
public:
  explicit Copies(const Code& code) : entries_(code.registerCount()) {}

  /// Forgets all that is not known at the end of `parent`; or all, if that is not on the path.
  void enter(BlockId block, BlockId parent) {
    for (; !path_.empty() && path_.back().first != parent; path_.pop_back())
      for (; undo_.size() > path_.back().second; undo_.pop_back())
        entries_[undo_.back().first] = undo_.back().second;
    path_.emplace_back(block, undo_.size());
  }

  void replaceByOriginal(Slot& slot) const {
    const Entry& entry = entries_[slot];
    if (entry.original == kNoSlot) return;
    if (Code::isConstant(entry.original) || entries_[entry.original].version == entry.originalVersion)
      slot = entry.original;
  }

  void noteWrite(const Operation& operation) {
    Entry entry{++lastVersion_};
    if (operation.code == Opcode::Move) {
      entry.original = operation.a;
      if (Code::isRegister(operation.a)) entry.originalVersion = entries_[operation.a].version;
    }
    undo_.emplace_back(operation.result, entries_[operation.result]);
    entries_[operation.result] = entry;
  }

private:
  struct Entry {
    std::uint32_t version = 0;
    Slot original = kNoSlot;
    std::uint32_t originalVersion = 0;
  };
  std::vector<Entry> entries_;
  std::vector<std::pair<Slot, Entry>> undo_;
  std::vector<std::pair<BlockId, std::size_t>> path_;
  std::uint32_t lastVersion_ = 0;
};

void propagateCopies(Code& code) {
  const Predecessors predecessors = predecessorsOf(code);
  Copies copies(code);
  for (BlockId index = 0; index < code.blocks.size(); ++index) {
    Block& block = code.blocks[index];
    copies.enter(index, predecessors[index].size() == 1 ? predecessors[index][0] : kNoBlock);
    for (Operation& operation : block.operations) {
      forEachRegisterRead(operation, [&](Slot& slot) { copies.replaceByOriginal(slot); });
      if (operation.result != kNoSlot) copies.noteWrite(operation);
    }
    if (Code::isRegister(block.condition)) copies.replaceByOriginal(block.condition);
  }
}

/// Catches what liveness does not: a counter that only its own increment reads.
void dropUselessRegisters(Code& code) {
  std::vector<bool> needed(code.registerCount());
  for (bool changed = true; changed;) {
    changed = false;
    const auto need = [&](Slot slot) {
      changed |= !needed[slot];
      needed[slot] = true;
    };
    for (auto block = code.blocks.rbegin(); block != code.blocks.rend(); ++block) {
      if (Code::isRegister(block->condition)) need(block->condition);
      for (auto operation = block->operations.rbegin(); operation != block->operations.rend(); ++operation)
        if (!isPure(*operation) || needed[operation->result]) forEachRegisterRead(*operation, need);
    }
  }
  for (Block& block : code.blocks)
    std::erase_if(block.operations,
                  [&](const Operation& operation) { return isPure(operation) && !needed[operation.result]; });
}

void dropDeadWrites(Code& code) {
  const Liveness liveness = livenessOf(code);
  LiveRegisters live(code, liveness);
  for (Block& block : code.blocks) {
    live.startAtEndOf(block);
    auto kept = block.operations.rbegin();
    for (auto operation = kept; operation != block.operations.rend(); ++operation) {
      const bool isIdle = operation->code == Opcode::Move && operation->a == operation->result;
      if (isIdle || (isPure(*operation) && !live.has(operation->result))) continue;
      live.stepBackOver(*operation);
      *kept++ = *operation;
    }
    block.operations.erase(block.operations.begin(), kept.base());
  }
}

std::size_t sizeOf(const Code& code) {
  std::size_t size = 0;
  for (const Block& block : code.blocks) size += 1 + block.operations.size();
  return size;
}

} // namespace

void simplify(Code& code, program::Module& module) {
  tidyBlocks(code);
  for (bool changed = true; changed;) {
    DeadlineScope::check();
    const std::size_t before = sizeOf(code);
    propagateCopies(code);
    foldConstants(code, module);
    tidyBlocks(code);
    dropUselessRegisters(code);
    dropDeadWrites(code);
    changed = promoteLocals(code, module) || sizeOf(code) < before;
  }
}

} // namespace txcat::ir
