// Allocation, accesses and fences.
#include "ir/lowering/lowering.hpp"

#include "support/text.hpp"

namespace txcat::ir {
namespace {

Labels orderLabels(LLVMAtomicOrdering ordering) {
  using enum c::MemoryOrder;
  switch (ordering) {
  case LLVMAtomicOrderingNotAtomic: return plainLabels();
  case LLVMAtomicOrderingAcquire: return c::accessLabels(Acquire);
  case LLVMAtomicOrderingRelease: return c::accessLabels(Release);
  case LLVMAtomicOrderingAcquireRelease: return c::accessLabels(AcquireRelease);
  case LLVMAtomicOrderingSequentiallyConsistent: return c::accessLabels(Sequential);
  default: return c::accessLabels(Relaxed);
  }
}

std::optional<program::UpdateKind> updateKindOf(LLVMAtomicRMWBinOp operation) {
  using enum program::UpdateKind;
  switch (operation) {
  case LLVMAtomicRMWBinOpXchg: return Exchange;
  case LLVMAtomicRMWBinOpAdd: return Add;
  case LLVMAtomicRMWBinOpSub: return Subtract;
  case LLVMAtomicRMWBinOpAnd: return And;
  case LLVMAtomicRMWBinOpNand: return Nand;
  case LLVMAtomicRMWBinOpOr: return Or;
  case LLVMAtomicRMWBinOpXor: return Xor;
  case LLVMAtomicRMWBinOpMax: return MaxSigned;
  case LLVMAtomicRMWBinOpMin: return MinSigned;
  case LLVMAtomicRMWBinOpUMax: return MaxUnsigned;
  case LLVMAtomicRMWBinOpUMin: return MinUnsigned;
  default: return std::nullopt;
  }
}

/// The C interface cannot read a fence, so its text is read.
std::optional<c::MemoryOrder> orderOfFence(Value fence) {
  const std::string text = textOf(fence);
  if (text.find("syncscope(\"singlethread\")") != std::string::npos) return std::nullopt;
  return c::findMemoryOrder(wordsOf(text.substr(0, text.find(','))).back());
}

/// Clang sets a bit-field by reading the word around it, which need not have been written yet.
bool setsBitField(Value load) {
  Value user = onlyUserOf(load);
  if (user == nullptr || opcodeOf(user) != LLVMAnd || kindOf(operandOf(user, 1)) != LLVMConstantIntValueKind)
    return false;
  user = onlyUserOf(user);
  if (user == nullptr || opcodeOf(user) != LLVMOr) return false;
  user = onlyUserOf(user);
  return user != nullptr && opcodeOf(user) == LLVMStore && operandOf(user, 1) == operandOf(load, 0);
}

bool isGivenAway(Value load) {
  Value user = onlyUserOf(load);
  return user != nullptr && (isCall(user) || opcodeOf(user) == LLVMRet);
}

bool isReceived(Value value) {
  return kindOf(value) == LLVMArgumentValueKind || isCall(value) || opcodeOf(value) == LLVMExtractValue;
}

} // namespace

std::uint32_t Lowering::variableFor(Value origin, const std::function<program::Variable()>& describe) {
  std::vector<program::Variable>& allocated = translation_.module.allocated;
  const auto [entry, isNew] = translation_.variables.try_emplace(origin, allocated.size());
  if (isNew) allocated.push_back(describe());
  return entry->second;
}

Slot Lowering::allocateLocal(Value allocation, Slot bytes, Word alignment) {
  return out_.emitValue(
      {.code = Opcode::Allocate,
       .onStack = true,
       .a = bytes,
       .b = out_.constant(alignment),
       .index = variableFor(allocation, [&] { return translation_.debugInfo.describeLocal(allocation); })});
}

Slots Lowering::lowerAlloca(Value instruction) {
  if (frame().argumentCopies.contains(instruction)) return {};
  const Slot bytes = out_.compute(Operator::Multiply, slotOf(operandOf(instruction, 0)),
                                  out_.constant(types_.sizeOf(LLVM(GetAllocatedType)(instruction))));
  const Slot address = allocateLocal(instruction, bytes, std::max(LLVM(GetAlignment)(instruction), 1U));
  if (LLVM(GetInstructionParent)(instruction) == LLVM(GetEntryBasicBlock)(frame().function))
    frame().stack.push_back(address);
  else
    translation_.leftOut.insert("the end of the life of a variable-length array");
  return {address};
}

Slot Lowering::allocateBlock(const Call& call, Slot bytes, Slot alignment, bool zeroed) {
  const auto describe = [&] {
    return program::Variable{
        .shape = call.instruction != nullptr ? translation_.debugInfo.shapeOfBlock(call.instruction) : 0};
  };
  return out_.emitValue({.code = Opcode::Allocate,
                         .zeroed = zeroed,
                         .a = bytes,
                         .b = alignment,
                         .index = variableFor(call.instruction, describe)});
}

Slot Lowering::load(Slot address, Scalar scalar, Labels labels, bool onlyCopies) {
  const Slot value = out_.emitValue({.code = Opcode::Load,
                                     .bits = static_cast<std::uint8_t>(scalar.bitsInMemory()),
                                     .onlyCopies = onlyCopies,
                                     .a = out_.add(address, scalar.offset),
                                     .labels = kRead | labels});
  return scalar.bits == scalar.bitsInMemory() ? value : out_.truncate(value, scalar.bits);
}

void Lowering::store(Slot address, Scalar scalar, Slot value, Labels labels) {
  out_.emit({.code = Opcode::Store,
             .bits = static_cast<std::uint8_t>(scalar.bitsInMemory()),
             .a = out_.add(address, scalar.offset),
             .b = value,
             .labels = kWrite | labels});
}

/// Clang's own temporaries may lack a value: the result of a function that returns none, or padding.
bool Lowering::readsTemporary(Value load) {
  Value base = withoutCasts(operandOf(load, 0));
  if (opcodeOf(base) != LLVMAlloca) return false;
  if (LLVM(GetSubprogram)(frame().function) != nullptr)
    return translation_.module.allocated[translation_.variables.at(base)].name.empty();
  Value user = onlyUserOf(load);
  return user != nullptr && opcodeOf(user) == LLVMRet;
}

Slots Lowering::lowerLoad(Value instruction) {
  Value pointer = operandOf(instruction, 0);
  if (const auto copy = frame().argumentCopies.find(pointer); copy != frame().argumentCopies.end())
    return slotsOf(copy->second);
  const Slot address = slotOf(pointer);
  const Labels labels = orderLabels(LLVM(GetOrdering)(instruction));
  const bool onlyCopies =
      readsTemporary(instruction) || isAggregate(typeOf(instruction)) || setsBitField(instruction);
  const bool mayCarry = labels == plainLabels() && isGivenAway(instruction);
  Slots slots;
  for (const Scalar scalar : *types_.scalarsOf(typeOf(instruction))) {
    const std::vector<Scalar> members = mayCarry ? membersCarried(pointer, scalar) : std::vector<Scalar>{};
    Slot value = members.empty() ? load(address, scalar, labels, onlyCopies) : out_.constant(0);
    for (const Scalar member : members) {
      const Slot part = load(address, {scalar.offset + member.offset, member.bits}, labels, true);
      value = out_.compute(Operator::Or,
                           out_.compute(Operator::ShiftLeft, part, out_.constant(8 * member.offset)), value);
    }
    slots.push_back(value);
  }
  return slots;
}

void Lowering::lowerStore(Value instruction) {
  Value value = operandOf(instruction, 0), pointer = operandOf(instruction, 1);
  if (frame().argumentCopies.contains(pointer)) return;
  const Slots slots = slotsOf(value);
  const Slot address = slotOf(pointer);
  const Labels labels = orderLabels(LLVM(GetOrdering)(instruction));
  const bool mayCarry = labels == plainLabels() && isReceived(value);
  for (std::size_t i = 0; i < slots.size(); ++i) {
    const Scalar scalar = (*types_.scalarsOf(typeOf(value)))[i];
    const std::vector<Scalar> members = mayCarry ? membersCarried(pointer, scalar) : std::vector<Scalar>{};
    if (members.empty()) store(address, scalar, slots[i], labels);
    for (const Scalar member : members)
      store(address, {scalar.offset + member.offset, member.bits},
            out_.compute(Operator::ShiftRight, slots[i], out_.constant(8 * member.offset), member.bits),
            labels);
  }
}

Slot Lowering::lowerUpdate(Value instruction) {
  const std::optional<program::UpdateKind> kind = updateKindOf(LLVM(GetAtomicRMWBinOp)(instruction));
  if (!kind) out_.refuse("floating-point arithmetic");
  return out_.emitValue({.code = Opcode::Update,
                         .bits = static_cast<std::uint8_t>(bitsOf(instruction)),
                         .update = kind.value_or(program::UpdateKind::Exchange),
                         .a = slotOf(operandOf(instruction, 0)),
                         .b = slotOf(operandOf(instruction, 1)),
                         .labels = c::updateLabels() | orderLabels(LLVM(GetOrdering)(instruction))});
}

// A weak one may fail for no reason, once in each thread. With no limit a loop around it would never end.
Slots Lowering::lowerCompareExchange(Value instruction) {
  const Operation exchange{
      .code = Opcode::CompareExchange,
      .bits = static_cast<std::uint8_t>(bitsOf(operandOf(instruction, 1))),
      .a = slotOf(operandOf(instruction, 0)),
      .b = slotOf(operandOf(instruction, 1)),
      .c = slotOf(operandOf(instruction, 2)),
      .labels = c::updateLabels() | orderLabels(LLVM(GetCmpXchgSuccessOrdering)(instruction)),
      .failureLabels = kRead | orderLabels(LLVM(GetCmpXchgFailureOrdering)(instruction))};
  const Slot old = code_.newRegister(), succeeded = code_.newRegister();
  const BlockId after = out_.newBlock();
  if (LLVM(GetWeak)(instruction) != 0) {
    const Slot hasFailed = out_.newFlag();
    code_.spuriousFailures.push_back(hasFailed);
    out_.ifElse(out_.isZero(hasFailed), [&] {
      out_.emit({.code = Opcode::Choose, .spurious = true, .result = hasFailed, .index = 2});
      out_.ifElse(hasFailed, [&] {
        const Slot read = load(exchange.a, {0, exchange.bits}, exchange.failureLabels, false);
        out_.emit({.code = Opcode::Assume, .a = out_.equal(read, exchange.b)});
        out_.move(old, exchange.b);
        out_.move(succeeded, out_.constant(0));
        out_.jump(after);
      });
    });
  }
  const Slot read = out_.emitValue(exchange);
  out_.move(old, read);
  out_.move(succeeded, out_.equal(read, exchange.b));
  out_.jump(after);
  out_.resume(after);
  return {old, succeeded};
}

void Lowering::lowerFence(Value instruction) {
  const auto [entry, isNew] = translation_.fences.try_emplace(instruction);
  if (isNew) entry->second = orderOfFence(instruction);
  if (entry->second) out_.emit({.code = Opcode::Fence, .labels = kFence | c::labelOf(*entry->second)});
}

} // namespace txcat::ir
