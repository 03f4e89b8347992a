#include "ir/code/builder.hpp"

#include <algorithm>

namespace txcat::ir {

std::uint32_t messageIndex(program::Module& module, const std::string& text) {
  const auto index =
      std::find(module.messages.begin(), module.messages.end(), text) - module.messages.begin();
  if (index == std::ssize(module.messages)) module.messages.push_back(text);
  return static_cast<std::uint32_t>(index);
}

void Builder::emit(Operation operation) {
  if (!isReached()) return;
  operation.site = site;
  code_.blocks[current_].operations.push_back(operation);
  ++size_;
}

Slot Builder::emitValue(Operation operation) {
  operation.result = code_.newRegister();
  emit(operation);
  return operation.result;
}

void Builder::emitAtStart(Operation operation) {
  operation.site = site;
  code_.blocks[0].operations.push_back(operation);
  ++size_;
}

Slot Builder::newFlag() {
  const Slot flag = code_.newRegister();
  emitAtStart(moveOf(flag, constant(0), site));
  return flag;
}

Slot Builder::compute(Operator op, Slot a, Slot b, int bits) {
  if (Code::isConstant(a) && Code::isConstant(b))
    return constant(program::lowBits(program::compute(op, code_.valueOf(a), code_.valueOf(b)), bits));
  const bool zeroIsNeutral =
      op == Operator::Add || op == Operator::Or || op == Operator::ShiftLeft || op == Operator::ShiftRight;
  if (bits == 64 && ((zeroIsNeutral && b == constant(0)) || (op == Operator::Multiply && b == constant(1))))
    return a;
  return emitValue(
      {.code = Opcode::Compute, .bits = static_cast<std::uint8_t>(bits), .op = op, .a = a, .b = b});
}

Slot Builder::signExtend(Slot a, int bits) {
  return bits == 64 ? a : compute(Operator::SignExtend, a, constant(bits));
}

Slot Builder::select(Slot condition, Slot whenTrue, Slot whenFalse) {
  if (Code::isConstant(condition)) return code_.valueOf(condition) != 0 ? whenTrue : whenFalse;
  return emitValue({.code = Opcode::Select, .a = condition, .b = whenTrue, .c = whenFalse});
}

BlockId Builder::newBlock() {
  code_.blocks.emplace_back();
  entered_.push_back(false);
  return static_cast<BlockId>(code_.blocks.size() - 1);
}

void Builder::jump(BlockId target) {
  if (!isReached()) return;
  code_.blocks[current_].jumpTo(target);
  code_.blocks[current_].site = site;
  entered_[target] = true;
  current_ = kNoBlock;
  ++size_;
}

void Builder::branch(Slot condition, BlockId whenTrue, BlockId whenFalse) {
  if (!isReached()) return;
  if (Code::isConstant(condition)) return jump(code_.valueOf(condition) != 0 ? whenTrue : whenFalse);
  const BlockId block = current_;
  jump(whenTrue);
  code_.blocks[block].condition = condition;
  code_.blocks[block].next[1] = whenFalse;
  entered_[whenFalse] = true;
}

void Builder::ifElse(Slot condition, const std::function<void()>& whenTrue,
                     const std::function<void()>& whenFalse) {
  const BlockId first = newBlock(), second = newBlock(), after = newBlock();
  branch(condition, first, second);
  for (const auto& [block, fill] : {std::pair{first, &whenTrue}, {second, &whenFalse}}) {
    resume(block);
    if (isReached() && *fill) (*fill)();
    jump(after);
  }
  resume(after);
}

void Builder::whileLoop(const std::function<Slot()>& condition, const std::function<void()>& body) {
  const BlockId head = newBlock(), inside = newBlock(), after = newBlock();
  jump(head);
  resume(head);
  branch(condition(), inside, after);
  resume(inside);
  body();
  jump(head);
  resume(after);
}

void Builder::end(Operation operation) {
  emit(operation);
  current_ = kNoBlock;
}

void Builder::fail(program::Defect defect, const std::string& message) {
  if (isReached()) end({.code = Opcode::Fail, .defect = defect, .index = messageIndex(module_, message)});
}

void Builder::require(Slot condition, const std::string& message) {
  if (Code::isConstant(condition) && code_.valueOf(condition) != 0) return;
  emit({.code = Opcode::Fail,
        .defect = program::Defect::UndefinedBehaviour,
        .a = condition,
        .index = messageIndex(module_, message)});
}

} // namespace txcat::ir
