#pragma once

#include "ir/code/code.hpp"

#include <functional>

namespace txcat::ir {

/// The index of this text among the module's messages, to which it is added if it is new.
[[nodiscard]] std::uint32_t messageIndex(program::Module& module, const std::string& text);

/// Appends to a Code, and folds constants as it goes. It drops whatever it is given at a place that no path
/// reaches, so its users need not ask.
class Builder {
public:
  Builder(Code& code, program::Module& module) : code_(code), module_(module) {}

  std::uint32_t site = 0; ///< Given to each new operation.

  [[nodiscard]] Slot constant(Word value) { return code_.constant(value); }
  [[nodiscard]] bool isReached() const { return current_ != kNoBlock; }
  /// How many operations have been added.
  [[nodiscard]] std::size_t size() const { return size_; }

  void emit(Operation operation);
  /// Returns the new register that holds its result.
  Slot emitValue(Operation operation);
  /// Adds an operation to block 0, which runs before all else.
  void emitAtStart(Operation operation);
  /// A new register that is 0 when the thread starts.
  [[nodiscard]] Slot newFlag();
  void move(Slot result, Slot value) { emit(moveOf(result, value, site)); }
  [[nodiscard]] Slot copyOf(Slot value) { return emitValue({.code = Opcode::Move, .a = value}); }

  [[nodiscard]] Slot compute(Operator op, Slot a, Slot b, int bits = 64);
  [[nodiscard]] Slot add(Slot a, Word b) { return compute(Operator::Add, a, constant(b)); }
  [[nodiscard]] Slot equal(Slot a, Slot b) { return compute(Operator::Equal, a, b); }
  [[nodiscard]] Slot isZero(Slot a) { return equal(a, constant(0)); }
  [[nodiscard]] Slot truncate(Slot a, int bits) { return compute(Operator::Or, a, constant(0), bits); }
  /// From `bits` to 64 bits.
  [[nodiscard]] Slot signExtend(Slot a, int bits);
  [[nodiscard]] Slot select(Slot condition, Slot whenTrue, Slot whenFalse);

  [[nodiscard]] BlockId newBlock();
  /// Goes on in this block, if a path has been led to it.
  void resume(BlockId block) { current_ = entered_[block] ? block : kNoBlock; }
  [[nodiscard]] bool isEntered(BlockId block) const { return entered_[block]; }
  void jump(BlockId target);
  void branch(Slot condition, BlockId whenTrue, BlockId whenFalse);
  void ifElse(Slot condition, const std::function<void()>& whenTrue,
              const std::function<void()>& whenFalse = {});
  void whileLoop(const std::function<Slot()>& condition, const std::function<void()>& body);

  /// Adds an operation that the thread does not get past.
  void end(Operation operation);
  void fail(program::Defect defect, const std::string& message);
  /// The behaviour is undefined unless the condition holds.
  void require(Slot condition, const std::string& message);
  /// `what` completes "not supported: ".
  void refuse(const std::string& what) { fail(program::Defect::Unsupported, what); }
  void cut(const std::string& reason) { end({.code = Opcode::Cut, .index = messageIndex(module_, reason)}); }

private:
  Code& code_;
  program::Module& module_;
  BlockId current_ = 0;
  std::vector<bool> entered_{true};
  std::size_t size_ = 0;
};

} // namespace txcat::ir
