// Constants, and the instructions that only compute.
#include "ir/lowering/lowering.hpp"

#include <fmt/core.h>
#include <limits>

namespace txcat::ir {

int Lowering::bitsOf(Value value) { return types_.scalarsOf(typeOf(value))->front().bits; }

Slot Lowering::slotOf(Value value) {
  const Slots slots = slotsOf(value);
  return slots.empty() ? out_.constant(0) : slots.front();
}

Slots Lowering::slotsOf(Value value) {
  if (const auto found = frame().values.find(value); found != frame().values.end()) return found->second;
  if (const std::optional<Word> literal = literalValue(value); literal && !isAggregate(typeOf(value)))
    return {out_.constant(*literal)};
  Slots slots;
  switch (kindOf(value)) {
  case LLVMGlobalAliasValueKind: return slotsOf(operandOf(value, 0));
  case LLVMFunctionValueKind:
  case LLVMGlobalVariableValueKind:
    if (const std::optional<Word> address = translation_.globals.addressOf(value))
      return {out_.constant(*address)};
    if (LLVM(IsThreadLocal)(value) != 0) return {threadLocalAddress(value)};
    out_.refuse(fmt::format("the variable '{}', which none of the files defines", demangled(nameOf(value))));
    break;
  case LLVMConstantExprValueKind:
    if (checkTypes(value)) slots = lowerValue(value);
    break;
  case LLVMConstantArrayValueKind:
  case LLVMConstantStructValueKind:
  case LLVMConstantDataArrayValueKind:
    for (unsigned index = 0; index < partCount(typeOf(value)); ++index)
      for (const Slot slot :
           slotsOf(kindOf(value) == LLVMConstantDataArrayValueKind ? LLVM(GetElementAsConstant)(value, index)
                                                                   : operandOf(value, index)))
        slots.push_back(slot);
    break;
  case LLVMConstantAggregateZeroValueKind:
  case LLVMUndefValueValueKind:
  case LLVMPoisonValueValueKind:
  case LLVMMetadataAsValueValueKind: break;
  default: out_.refuse("the address of a label, or another constant of that sort");
  }
  slots.resize(types_.scalarsOf(typeOf(value))->size(), out_.constant(0));
  return slots;
}

bool Lowering::checkTypes(Value instruction) {
  bool supported = types_.scalarsOf(typeOf(instruction)) != nullptr;
  for (unsigned index = 0; index < operandCount(instruction); ++index)
    supported = supported && types_.scalarsOf(typeOf(operandOf(instruction, index))) != nullptr;
  if (!supported) out_.refuse("a vector, or a number of more than 64 bits");
  return supported;
}

Slots Lowering::lowerValue(Value value) {
  const auto operand = [&](unsigned index) { return slotOf(operandOf(value, index)); };
  const auto binary = [&](Operator op) {
    return Slots{out_.compute(op, operand(0), operand(1), bitsOf(value))};
  };
  switch (opcodeOf(value)) {
  case LLVMAdd: return binary(Operator::Add);
  case LLVMSub: return binary(Operator::Subtract);
  case LLVMMul: return binary(Operator::Multiply);
  case LLVMAnd: return binary(Operator::And);
  case LLVMOr: return binary(Operator::Or);
  case LLVMXor: return binary(Operator::Xor);
  case LLVMShl: return binary(Operator::ShiftLeft);
  case LLVMLShr: return binary(Operator::ShiftRight);
  case LLVMAShr:
    return {out_.compute(Operator::ShiftRightSigned, out_.signExtend(operand(0), bitsOf(value)), operand(1),
                         bitsOf(value))};
  case LLVMUDiv:
  case LLVMSDiv:
  case LLVMURem:
  case LLVMSRem: return {lowerDivision(value)};
  case LLVMICmp: return {lowerComparison(value)};
  case LLVMZExt:
  case LLVMIntToPtr:
  case LLVMBitCast:
  case LLVMFreeze: return slotsOf(operandOf(value, 0));
  case LLVMTrunc:
  case LLVMPtrToInt: return {out_.truncate(operand(0), bitsOf(value))};
  case LLVMSExt:
    return {out_.compute(Operator::SignExtend, operand(0), out_.constant(bitsOf(operandOf(value, 0))),
                         bitsOf(value))};
  case LLVMSelect: {
    Slots slots = slotsOf(operandOf(value, 1));
    const Slots others = slotsOf(operandOf(value, 2));
    for (std::size_t i = 0; i < slots.size(); ++i) slots[i] = out_.select(operand(0), slots[i], others[i]);
    return slots;
  }
  case LLVMGetElementPtr: return {lowerAddress(value)};
  case LLVMExtractValue:
  case LLVMInsertValue: return lowerPartAccess(value);
  case LLVMAlloca: return lowerAlloca(value);
  case LLVMLoad: return lowerLoad(value);
  case LLVMStore: lowerStore(value); return {};
  case LLVMAtomicRMW: return {lowerUpdate(value)};
  case LLVMAtomicCmpXchg: return lowerCompareExchange(value);
  case LLVMFence: lowerFence(value); return {};
  case LLVMVAArg: out_.refuse("a variable number of arguments"); return {};
  case LLVMAddrSpaceCast: out_.refuse("a pointer into another address space"); return {};
  default: out_.refuse("floating-point arithmetic"); return {};
  }
}

Slot Lowering::lowerDivision(Value value) {
  const LLVMOpcode opcode = opcodeOf(value);
  const int bits = bitsOf(value);
  Slot a = slotOf(operandOf(value, 0)), b = slotOf(operandOf(value, 1));
  out_.require(b, "this divides by zero");
  if (opcode == LLVMUDiv || opcode == LLVMURem)
    return out_.compute(opcode == LLVMUDiv ? Operator::DivideUnsigned : Operator::RemainderUnsigned, a, b,
                        bits);
  a = out_.signExtend(a, bits);
  b = out_.signExtend(b, bits);
  if (!Code::isConstant(b) || code_.valueOf(b) == -1) {
    const Slot least = out_.constant(std::numeric_limits<Word>::min() >> (64 - bits));
    out_.require(
        out_.isZero(out_.compute(Operator::And, out_.equal(a, least), out_.equal(b, out_.constant(-1)))),
        "this division overflows");
  }
  return out_.compute(opcode == LLVMSDiv ? Operator::DivideSigned : Operator::RemainderSigned, a, b, bits);
}

Slot Lowering::lowerComparison(Value value) {
  const LLVMIntPredicate predicate = LLVM(GetICmpPredicate)(value);
  Slot a = slotOf(operandOf(value, 0)), b = slotOf(operandOf(value, 1));
  if (predicate == LLVMIntEQ) return out_.equal(a, b);
  if (predicate == LLVMIntNE) return out_.isZero(out_.equal(a, b));
  const bool isSigned = predicate >= LLVMIntSGT;
  if (isSigned) {
    a = out_.signExtend(a, bitsOf(operandOf(value, 0)));
    b = out_.signExtend(b, bitsOf(operandOf(value, 0)));
  }
  const auto less = [&](Slot left, Slot right) {
    return out_.compute(isSigned ? Operator::LessSigned : Operator::LessUnsigned, left, right);
  };
  if (predicate == LLVMIntULT || predicate == LLVMIntSLT) return less(a, b);
  if (predicate == LLVMIntUGT || predicate == LLVMIntSGT) return less(b, a);
  return out_.isZero(predicate == LLVMIntUGE || predicate == LLVMIntSGE ? less(a, b) : less(b, a));
}

Slot Lowering::lowerAddress(Value value) {
  Slot address = slotOf(operandOf(value, 0));
  Type type = pointeeOf(operandOf(value, 0));
  for (unsigned i = 1; i < operandCount(value); ++i) {
    Value index = operandOf(value, i);
    if (i > 1 && kindOf(type) == LLVMStructTypeKind) {
      const auto [member, offset] =
          types_.partOf(type, static_cast<unsigned>(literalValue(index).value_or(0)));
      type = member;
      address = out_.add(address, offset);
      continue;
    }
    if (i > 1) type = LLVM(GetElementType)(type);
    const Slot count = out_.signExtend(slotOf(index), bitsOf(index));
    address = out_.compute(Operator::Add, address,
                           out_.compute(Operator::Multiply, count, out_.constant(types_.sizeOf(type))));
  }
  return address;
}

Slots Lowering::lowerPartAccess(Value value) {
  Slots slots = slotsOf(operandOf(value, 0));
  Type type = typeOf(operandOf(value, 0));
  auto first = slots.begin();
  for (unsigned level = 0; level < LLVM(GetNumIndices)(value); ++level) {
    const unsigned index = LLVM(GetIndices)(value)[level];
    for (unsigned before = 0; before < index; ++before)
      first += std::ssize(*types_.scalarsOf(types_.partOf(type, before).first));
    type = types_.partOf(type, index).first;
  }
  if (opcodeOf(value) == LLVMExtractValue) return {first, first + std::ssize(*types_.scalarsOf(type))};
  const Slots part = slotsOf(operandOf(value, 1));
  std::copy(part.begin(), part.end(), first);
  return slots;
}

} // namespace txcat::ir
