#pragma once

#include "program/module.hpp"

#include <array>
#include <unordered_map>

/// Reading C and C++ programs through Clang. `llvm/` reads LLVM IR, `lowering/` turns that into the graphs
/// of `code/`, and `code/` simplifies those and lays them out as the routines of a program::Module.
namespace txcat::ir {

using program::kNoSlot;
using program::Opcode;
using program::Operation;
using program::Operator;
using program::Slot;
using program::Word;

using BlockId = std::uint32_t;
constexpr BlockId kNoBlock = ~BlockId{0};

/// Operations with no jumps or loop markers among them. Here a Fail with an operand `a` is a check: it fails
/// only if a is 0.
struct Block {
  std::vector<Operation> operations;
  /// With a condition, the block goes to next[0] if that is not 0, and else to next[1]. Without one it goes
  /// to next[0], or its last operation ends the thread.
  Slot condition = kNoSlot;
  std::array<BlockId, 2> next{kNoBlock, kNoBlock};
  std::uint32_t site = 0; ///< Of that jump.

  void jumpTo(BlockId target) {
    condition = kNoSlot;
    next = {target, kNoBlock};
  }
};

/// One thread's code as a graph that starts at block 0, with as many registers as it likes. Register 0 holds
/// the argument, and every path writes any other register before it reads it.
class Code {
public:
  std::vector<Block> blocks{1};
  /// The results of the Choose operations that make a weak compare-exchange fail for no reason.
  std::vector<Slot> spuriousFailures;

  [[nodiscard]] Slot newRegister() { return registers_++; }
  [[nodiscard]] Slot registerCount() const { return registers_; }
  [[nodiscard]] Slot constant(Word value) {
    const auto [entry, isNew] = slots_.try_emplace(value, static_cast<Slot>(values_.size()) + kFirstConstant);
    if (isNew) values_.push_back(value);
    return entry->second;
  }
  [[nodiscard]] Word valueOf(Slot constant) const { return values_[constant - kFirstConstant]; }

  [[nodiscard]] static bool isRegister(Slot slot) { return slot < kFirstConstant; }
  [[nodiscard]] static bool isConstant(Slot slot) { return slot >= kFirstConstant && slot != kNoSlot; }

private:
  static constexpr Slot kFirstConstant = Slot{1} << 31U;
  Slot registers_ = 1;
  std::vector<Word> values_;
  std::unordered_map<Word, Slot> slots_;
};

[[nodiscard]] inline Operation moveOf(Slot result, Slot value, std::uint32_t site) {
  return {.code = Opcode::Move, .result = result, .a = value, .site = site};
}

/// It does nothing but give its result a value, which its operands determine.
[[nodiscard]] inline bool isPure(const Operation& operation) {
  return operation.code == Opcode::Move || operation.code == Opcode::Compute ||
         operation.code == Opcode::Select;
}

/// Visits each operand that is a register. `Op` is Operation, with or without const.
template <class Op, class Visit> void forEachRegisterRead(Op& operation, Visit visit) {
  for (auto* operand : {&operation.a, &operation.b, &operation.c})
    if (Code::isRegister(*operand)) visit(*operand);
}

template <class Visit> void forEachSuccessor(const Block& block, Visit visit) {
  for (const BlockId next : block.next)
    if (next != kNoBlock) visit(next);
}

} // namespace txcat::ir
