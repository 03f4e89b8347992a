// A location is an address and a size, so a copy must access each member of a struct as the rest of the
// program does. The types that the pointers had before they were cast say where the members lie.
#include "ir/lowering/lowering.hpp"

namespace txcat::ir {
namespace {

bool addsNothing(Value address) {
  if (opcodeOf(address) != LLVMGetElementPtr) return false;
  for (unsigned index = 1; index < operandCount(address); ++index)
    if (literalValue(operandOf(address, index)) != 0) return false;
  return true;
}

} // namespace

std::vector<Scalar> Lowering::membersCarried(Value pointer, Scalar scalar) {
  // Clang casts the struct to a pair of words, and takes one of those.
  if (opcodeOf(pointer) == LLVMGetElementPtr && operandCount(pointer) == 3 &&
      literalValue(operandOf(pointer, 1)) == 0) {
    Type pair = pointeeOf(operandOf(pointer, 0));
    if (kindOf(pair) != LLVMStructTypeKind || LLVM(IsLiteralStruct)(pair) == 0) return {};
    scalar.offset +=
        types_.partOf(pair, static_cast<unsigned>(literalValue(operandOf(pointer, 2)).value_or(0))).second;
    pointer = operandOf(pointer, 0);
  }
  if (opcodeOf(pointer) != LLVMBitCast) return {};
  Type record = pointeeOf(operandOf(pointer, 0));
  if (!isAggregate(record) || scalar.bits % 8 != 0 || scalar.offset + scalar.bits / 8 > types_.sizeOf(record))
    return {};
  return types_.piecesOf(record, scalar.offset, scalar.bits / 8);
}

/// Of the memory at the call's first `pointers` arguments. Null if nothing is known.
Type Lowering::elementTypeOf(const Call& call, unsigned pointers) {
  Type best = nullptr;
  for (unsigned index = 0;
       call.instruction != nullptr && index < std::min(pointers, LLVM(GetNumArgOperands)(call.instruction));
       ++index) {
    Value pointer = operandOf(call.instruction, index);
    while (withoutCasts(pointer) != pointer || addsNothing(pointer)) pointer = operandOf(pointer, 0);
    if (kindOf(typeOf(pointer)) != LLVMPointerTypeKind) continue;
    Type type = pointeeOf(pointer);
    while (kindOf(type) == LLVMArrayTypeKind) type = LLVM(GetElementType)(type);
    if (types_.sizeOf(type) > 1 && best == nullptr) best = type;
  }
  return best;
}

void Lowering::copyPieces(const std::vector<Scalar>& pieces, Slot target, Slot source, Slot fill) {
  constexpr Word kOneInEachByte = 0x0101'0101'0101'0101;
  Slots values;
  for (const Scalar piece : pieces)
    values.push_back(source != kNoSlot
                         ? load(source, piece, plainLabels(), true)
                         : out_.compute(Operator::Multiply, fill, out_.constant(kOneInEachByte), piece.bits));
  for (std::size_t i = 0; i < pieces.size(); ++i) store(target, pieces[i], values[i], plainLabels());
}

void Lowering::copyElements(Type element, Slot target, Slot source, Slot fill, Slot bytes) {
  constexpr Word kMostUnrolled = 64, kLargestElement = 1 << 16;
  if (element == nullptr) element = LLVM(Int8TypeInContext)(LLVM(GetModuleContext)(translation_.source));
  const Word size = std::max<Word>(types_.sizeOf(element), 1);
  const Word known = Code::isConstant(bytes) ? code_.valueOf(bytes) : -1;
  if (known >= 0 && known <= std::min(kMostUnrolled * size, kLargestElement))
    return copyPieces(types_.piecesOf(element, 0, known), target, source, fill);
  if (size > kLargestElement) return out_.refuse("copying or filling a struct of more than 64 kB");

  // Going backwards where the target lies above the source makes this right for memmove too.
  const Slot backwards =
      source != kNoSlot ? out_.compute(Operator::LessUnsigned, source, target) : out_.constant(0);
  const Slot left = code_.newRegister();
  out_.move(left, bytes);
  out_.ifElse(out_.compute(Operator::RemainderUnsigned, bytes, out_.constant(size)),
              [&] { out_.refuse("copying or filling an array up to the middle of an element"); });
  out_.whileLoop(
      [&] { return left; },
      [&] {
        const Slot next = out_.add(left, -size);
        const Slot offset = out_.select(backwards, next, out_.compute(Operator::Subtract, bytes, left));
        copyPieces(types_.piecesOf(element, 0, size), out_.compute(Operator::Add, target, offset),
                   source != kNoSlot ? out_.compute(Operator::Add, source, offset) : kNoSlot, fill);
        out_.move(left, next);
      });
}

} // namespace txcat::ir
