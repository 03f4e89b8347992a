// A local variable whose address is only ever the address of a plain access, at a known offset, cannot be
// seen by another thread, so it may live in registers. The offsets at which accesses start and end cut it
// into pieces. Each piece gets one register for its value and one that says whether it has been written, so
// that a read of uninitialised memory is still found. A variable stays in memory if a pointer to it outlives
// it, or if an access is out of its bounds, so that the engine finds those errors.
#include "ir/code/passes.hpp"

#include "c/atomics.hpp"
#include "ir/code/builder.hpp"
#include "ir/code/facts.hpp"
#include "ir/code/flow.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <map>
#include <utility>

namespace txcat::ir {
namespace {

struct LocalPiece {
  Slot value = kNoSlot, isWritten = kNoSlot;
};

struct Local {
  Word bytes = 0;
  std::uint32_t variable = 0;
  std::vector<Slot> pointers;
  /// By offset. Each ends where the next begins, and one that no access covers has no registers.
  std::map<Word, LocalPiece> pieces;
};

class Promotion {
public:
  Promotion(Code& code, program::Module& module) : code_(code), module_(module), facts_(code, module) {}

  bool run() {
    forEachOperation([&](const Operation& operation) {
      if (operation.code == Opcode::Allocate && operation.onStack && Code::isConstant(operation.a))
        locals_[operation.result] = {code_.valueOf(operation.a), operation.index};
    });
    forEachOperation([&](const Operation& operation) { dropEscaping(operation); });
    for (const Block& block : code_.blocks) locals_.erase(localOf(block.condition));
    if (!locals_.empty()) dropOutlived();
    if (locals_.empty()) return false;
    cutIntoPieces();
    for (Block& block : code_.blocks) {
      for (const Operation& operation : block.operations) rewrite(operation);
      block.operations = std::exchange(rewritten_, {});
    }
    return true;
  }

private:
  template <class Visit> void forEachOperation(Visit visit) const {
    for (const Block& block : code_.blocks)
      for (const Operation& operation : block.operations) visit(operation);
  }

  [[nodiscard]] Slot localOf(Slot slot) const { return slot == kNoSlot ? kNoSlot : facts_.of(slot).local; }
  [[nodiscard]] Local* candidateAt(Slot address) {
    const auto found = locals_.find(localOf(address));
    return found == locals_.end() ? nullptr : &found->second;
  }
  [[nodiscard]] static bool isLoadOrStore(const Operation& operation) {
    return operation.code == Opcode::Load || operation.code == Opcode::Store;
  }

  [[nodiscard]] bool onlyAddresses(const Operation& operation, const Local& local) const {
    const Word offset = facts_.of(operation.a).number;
    if (operation.code == Opcode::Free) return operation.onStack && offset == 0;
    return isLoadOrStore(operation) && (operation.labels & c::accessLabels(c::Atomicity::None)) != 0 &&
           offset >= 0 && offset <= local.bytes - operation.bits / 8;
  }

  void dropEscaping(const Operation& operation) {
    forEachRegisterRead(operation, [&](const Slot& slot) {
      const Local* local = candidateAt(slot);
      if (local == nullptr) return;
      const bool isFollowed = isPure(operation) ? localOf(operation.result) == localOf(slot)
                                                : &slot == &operation.a && onlyAddresses(operation, *local);
      if (!isFollowed) locals_.erase(localOf(slot));
    });
  }

  void dropOutlived() {
    for (Slot slot = 0; slot < code_.registerCount(); ++slot)
      if (Local* local = candidateAt(slot)) local->pointers.push_back(slot);
    const Liveness liveness = livenessOf(code_);
    LiveRegisters live(code_, liveness);
    for (const Block& block : code_.blocks) {
      live.startAtEndOf(block);
      for (auto operation = block.operations.rbegin(); operation != block.operations.rend(); ++operation) {
        // A pointer that is live at the Allocate, other than its result, is to an earlier block.
        const bool frees = operation->code == Opcode::Free;
        if (operation->code == Opcode::Allocate) live.stepBackOver(*operation);
        const Slot address = frees                                 ? operation->a
                             : operation->code == Opcode::Allocate ? operation->result
                                                                   : kNoSlot;
        if (const Local* local = candidateAt(address))
          if (std::any_of(local->pointers.begin(), local->pointers.end(),
                          [&](Slot slot) { return live.has(slot); }))
            locals_.erase(localOf(address));
        live.stepBackOver(*operation);
      }
    }
  }

  /// Gives each piece of the access, with its place and its width in bits.
  template <class Visit> void forEachPiece(const Operation& access, Local& local, Visit visit) {
    const Word start = facts_.of(access.a).number;
    for (auto piece = local.pieces.find(start); piece->first < start + access.bits / 8; ++piece)
      visit(piece->second, 8 * (piece->first - start), 8 * (std::next(piece)->first - piece->first));
  }

  void cutIntoPieces() {
    forEachOperation([&](const Operation& operation) {
      if (Local* local = isLoadOrStore(operation) ? candidateAt(operation.a) : nullptr)
        for (const int end : {0, operation.bits / 8})
          local->pieces.try_emplace(facts_.of(operation.a).number + end);
    });
    forEachOperation([&](const Operation& operation) {
      if (Local* local = isLoadOrStore(operation) ? candidateAt(operation.a) : nullptr)
        forEachPiece(operation, *local, [&](LocalPiece& piece, Word, Word) {
          if (piece.value == kNoSlot) piece = {code_.newRegister(), code_.newRegister()};
        });
    });
  }

  Slot compute(Operator op, Slot a, Slot b, Word bits, std::uint32_t site) {
    const Slot result = code_.newRegister();
    rewritten_.push_back({.code = Opcode::Compute,
                          .bits = static_cast<std::uint8_t>(bits),
                          .op = op,
                          .result = result,
                          .a = a,
                          .b = b,
                          .site = site});
    return result;
  }

  void rewriteLoad(const Operation& load, Local& local) {
    Slot value = kNoSlot;
    forEachPiece(load, local, [&](const LocalPiece& piece, Word shift, Word) {
      if (!load.onlyCopies)
        rewritten_.push_back({.code = Opcode::Fail,
                              .defect = program::Defect::Uninitialised,
                              .a = piece.isWritten,
                              .index = uninitialisedMessage(local.variable),
                              .site = load.site});
      value = shift == 0
                  ? piece.value
                  : compute(Operator::Or, value,
                            compute(Operator::ShiftLeft, piece.value, code_.constant(shift), 64, load.site),
                            64, load.site);
    });
    rewritten_.push_back(moveOf(load.result, value, load.site));
  }

  void rewriteStore(const Operation& store, Local& local) {
    forEachPiece(store, local, [&](const LocalPiece& piece, Word shift, Word bits) {
      const Slot value = bits == store.bits ? store.b
                                            : compute(Operator::ShiftRight, store.b, code_.constant(shift),
                                                      bits, store.site);
      rewritten_.push_back(moveOf(piece.value, value, store.site));
      rewritten_.push_back(moveOf(piece.isWritten, code_.constant(1), store.site));
    });
  }

  void rewrite(const Operation& operation) {
    const bool makesPointer = isPure(operation) || operation.code == Opcode::Allocate;
    Local* local = candidateAt(makesPointer ? operation.result : operation.a);
    if (local == nullptr) {
      rewritten_.push_back(operation);
    } else if (operation.code == Opcode::Load) {
      rewriteLoad(operation, *local);
    } else if (operation.code == Opcode::Store) {
      rewriteStore(operation, *local);
    } else if (operation.code == Opcode::Allocate) {
      for (const auto& [offset, piece] : local->pieces) {
        if (piece.value == kNoSlot) continue;
        rewritten_.push_back(moveOf(piece.value, code_.constant(0), operation.site));
        rewritten_.push_back(
            moveOf(piece.isWritten, code_.constant(operation.zeroed ? 1 : 0), operation.site));
      }
    }
  }

  std::uint32_t uninitialisedMessage(std::uint32_t variable) {
    const auto [entry, isNew] = messages_.try_emplace(variable);
    const std::string& name = module_.allocated[variable].name;
    if (isNew)
      entry->second = messageIndex(
          module_, fmt::format("{} is read before it is written", name.empty() ? "a temporary value" : name));
    return entry->second;
  }

  Code& code_;
  program::Module& module_;
  const Facts facts_;
  std::unordered_map<Slot, Local> locals_; ///< The candidates, by the result of their Allocate.
  std::unordered_map<std::uint32_t, std::uint32_t> messages_;
  std::vector<Operation> rewritten_;
};

} // namespace

bool promoteLocals(Code& code, program::Module& module) { return Promotion(code, module).run(); }

} // namespace txcat::ir
