#include "ir/code/passes.hpp"

#include "ir/code/builder.hpp"
#include "ir/code/flow.hpp"

#include <algorithm>
#include <map>
#include <queue>

namespace txcat::ir {
namespace {

/// Two registers share a slot if the stretches of the row in which they are live do not touch. So the result
/// of an operation never shares a slot with another register that the operation reads.
std::vector<Slot> assignSlots(const Code& code, const Liveness& liveness) {
  struct Stretch {
    std::size_t first = SIZE_MAX, last = 0;
  };
  std::vector<Stretch> stretches(code.registerCount());
  std::vector<Slot> byStart;
  std::size_t place = 0;
  const auto touch = [&](Slot slot) {
    if (stretches[slot].first == SIZE_MAX) byStart.push_back(slot);
    stretches[slot] = {std::min(stretches[slot].first, place), place};
  };
  touch(0);
  for (BlockId index = 0; index < code.blocks.size(); ++index, ++place) {
    const Block& block = code.blocks[index];
    for (const Slot slot : liveness[index]) touch(slot);
    for (const Operation& operation : block.operations) {
      forEachRegisterRead(operation, touch);
      if (operation.result != kNoSlot) touch(operation.result);
      ++place;
    }
    if (Code::isRegister(block.condition)) touch(block.condition);
    forEachSuccessor(block, [&](BlockId next) {
      for (const Slot slot : liveness[next]) touch(slot);
    });
  }

  std::vector<Slot> slots(code.registerCount());
  using Lease = std::pair<std::size_t, Slot>;
  std::priority_queue<Lease, std::vector<Lease>, std::greater<>> leases;
  for (const Slot slot : byStart) {
    slots[slot] = static_cast<Slot>(leases.size());
    if (!leases.empty() && leases.top().first < stretches[slot].first) {
      slots[slot] = leases.top().second;
      leases.pop();
    }
    leases.emplace(stretches[slot].last, slots[slot]);
  }
  return slots;
}

/// Marks the stores at the start of a loop's head that have one address in every round, and counts them.
/// `varies` has the registers that the loop writes.
std::uint32_t markRedoneStores(Block& head, std::vector<bool> varies) {
  std::uint32_t count = 0;
  for (Operation& operation : head.operations) {
    if (operation.code == Opcode::Store && Code::isRegister(operation.a) && !varies[operation.a]) {
      operation.isRedone = true;
      ++count;
      continue;
    }
    // A constant address is that of a global variable, and so of no block.
    if (!isPure(operation) && !(operation.code == Opcode::Load && Code::isConstant(operation.a))) break;
    bool differs = !isPure(operation);
    forEachRegisterRead(operation, [&](Slot slot) { differs = differs || varies[slot]; });
    varies[operation.result] = differs;
  }
  return count;
}

class RoutineLayout {
public:
  RoutineLayout(Code& code, program::Module& module)
      : code_(code), module_(module), predecessors_(predecessorsOf(code)), liveness_(livenessOf(code)),
        slots_(assignSlots(code, liveness_)) {
    routine_.registers = *std::max_element(slots_.begin(), slots_.end()) + 1;
  }

  program::Routine run() {
    for (BlockId head = 0; head < code_.blocks.size(); ++head) findLoop(head);
    std::vector<std::uint32_t> starts;
    for (BlockId block = 0; block < code_.blocks.size(); ++block) {
      starts.push_back(here());
      for (const Operation& operation : code_.blocks[block].operations) addOperation(operation);
      addJumps(block);
    }
    for (const std::uint32_t jump : jumpsToBlocks_)
      routine_.code[jump].index = starts[routine_.code[jump].index];
    return std::move(routine_);
  }

private:
  [[nodiscard]] std::uint32_t here() const { return static_cast<std::uint32_t>(routine_.code.size()); }

  void findLoop(BlockId head) {
    std::vector<bool> written(code_.registerCount());
    program::Loop loop{.blocks = true};
    bool found = false;
    for (const BlockId last : predecessors_[head]) {
      const auto body = last >= head ? blocksBetween(predecessors_, head, last) : std::nullopt;
      if (!body) continue;
      found = true;
      for (const BlockId block : *body)
        for (const Operation& operation : code_.blocks[block].operations)
          if (operation.result != kNoSlot) written[operation.result] = true;
      loop.site = code_.blocks[last].site;
      loop.blocks &= !module_.sites[loop.site].library.empty();
    }
    if (!found) return;
    for (const Slot slot : liveness_[head])
      if (written[slot]) loop.carried.push_back(slots_[slot]);
    loop.redoneStores = markRedoneStores(code_.blocks[head], written);
    loops_[head] = static_cast<std::uint32_t>(routine_.loops.size());
    routine_.loops.push_back(std::move(loop));
  }

  void add(Operation operation) {
    for (Slot* slot : {&operation.result, &operation.a, &operation.b, &operation.c}) {
      if (Code::isRegister(*slot)) {
        *slot = slots_[*slot];
      } else if (Code::isConstant(*slot)) {
        const auto [entry, isNew] =
            constants_.try_emplace(*slot, routine_.registers + static_cast<Slot>(constants_.size()));
        if (isNew) routine_.constants.push_back(code_.valueOf(*slot));
        *slot = entry->second;
      }
    }
    routine_.code.push_back(operation);
  }

  void addOperation(Operation operation) {
    if (operation.code == Opcode::Fail && operation.a != kNoSlot) {
      add({.code = Opcode::JumpIf, .a = operation.a, .index = here() + 2, .site = operation.site});
      operation.a = kNoSlot;
    }
    add(operation);
  }

  void addJump(Opcode jump, Slot condition, BlockId target, std::uint32_t site) {
    jumpsToBlocks_.push_back(here());
    add({.code = jump, .a = condition, .index = target, .site = site});
  }

  [[nodiscard]] bool isMarked(BlockId from, BlockId to) const { return to <= from || loops_.contains(to); }

  void addEdge(BlockId from, BlockId to, bool mayFallThrough) {
    const std::uint32_t site = code_.blocks[from].site;
    if (to <= from && !blocksBetween(predecessors_, to, from))
      return add({.code = Opcode::Fail,
                  .defect = program::Defect::Unsupported,
                  .index = messageIndex(module_, "a loop that a goto or a switch enters in the middle"),
                  .site = site});
    if (isMarked(from, to))
      add({.code = to <= from ? Opcode::RepeatLoop : Opcode::EnterLoop,
           .index = loops_.at(to),
           .site = site});
    if (!mayFallThrough || to != from + 1) addJump(Opcode::Jump, kNoSlot, to, site);
  }

  void addJumps(BlockId from) {
    const Block& block = code_.blocks[from];
    if (block.next[0] == kNoBlock) return;
    if (block.condition == kNoSlot) return addEdge(from, block.next[0], true);
    const bool trueComesLast = block.next[0] == from + 1;
    const BlockId first = block.next[trueComesLast ? 1 : 0];
    if (isMarked(from, first)) {
      const std::uint32_t skip = here();
      add({.code = trueComesLast ? Opcode::JumpIf : Opcode::JumpUnless,
           .a = block.condition,
           .site = block.site});
      addEdge(from, first, false);
      routine_.code[skip].index = here();
    } else {
      addJump(trueComesLast ? Opcode::JumpUnless : Opcode::JumpIf, block.condition, first, block.site);
    }
    addEdge(from, block.next[trueComesLast ? 0 : 1], true);
  }

  Code& code_;
  program::Module& module_;
  const Predecessors predecessors_;
  const Liveness liveness_;
  const std::vector<Slot> slots_;
  program::Routine routine_;
  std::map<BlockId, std::uint32_t> loops_; ///< By head.
  std::map<Slot, Slot> constants_;
  std::vector<std::uint32_t> jumpsToBlocks_;
};

} // namespace

program::Routine layOut(Code& code, program::Module& module) {
  tidyBlocks(code);
  return RoutineLayout(code, module).run();
}

} // namespace txcat::ir
