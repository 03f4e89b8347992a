#include "ir/llvm/types.hpp"

#include <bit>

namespace txcat::ir {
namespace {

std::vector<Type> parametersOf(Type function) {
  std::vector<Type> types(LLVM(CountParamTypes)(function));
  LLVM(GetParamTypes)(function, types.data());
  return types;
}

/// Without the suffixes, such as ".base", that Clang gives to variants of one class.
std::string_view className(Type type) {
  const char* name = LLVM(GetStructName)(type);
  const std::string_view whole = name != nullptr ? name : "";
  return whole.substr(0, whole.find('.', whole.find('.') + 1));
}

bool hasPart(Type whole, Type part) {
  if (kindOf(whole) != LLVMStructTypeKind) return false;
  if (className(whole) == className(part)) return true;
  for (unsigned index = 0; index < partCount(whole); ++index)
    if (hasPart(LLVM(StructGetTypeAtIndex)(whole, index), part)) return true;
  return false;
}

bool passedAlike(Type a, Type b) {
  return a == b || (kindOf(a) == kindOf(b) && kindOf(a) != LLVMIntegerTypeKind);
}

} // namespace

unsigned partCount(Type aggregate) {
  return kindOf(aggregate) == LLVMStructTypeKind ? LLVM(CountStructElementTypes)(aggregate)
                                                 : LLVM(GetArrayLength)(aggregate);
}

bool mayCall(Type call, Type function) {
  const std::vector<Type> given = parametersOf(call), taken = parametersOf(function);
  if (!passedAlike(LLVM(GetReturnType)(call), LLVM(GetReturnType)(function))) return false;
  if (!std::equal(given.begin(), given.end(), taken.begin(), taken.end(), passedAlike)) return false;
  if (given.empty() || kindOf(given[0]) != LLVMPointerTypeKind) return true;
  // The first parameter of a virtual function is a class that derives from the one called.
  Type base = LLVM(GetElementType)(given[0]), derived = LLVM(GetElementType)(taken[0]);
  return kindOf(base) != LLVMStructTypeKind || kindOf(derived) != LLVMStructTypeKind ||
         hasPart(derived, base) || hasPart(base, derived);
}

Word Types::sizeOf(Type type) const {
  return LLVM(TypeIsSized)(type) != 0 ? static_cast<Word>(LLVM(ABISizeOfType)(target_, type)) : 0;
}

std::pair<Type, Word> Types::partOf(Type aggregate, unsigned index) const {
  if (kindOf(aggregate) == LLVMStructTypeKind)
    return {LLVM(StructGetTypeAtIndex)(aggregate, index),
            static_cast<Word>(LLVM(OffsetOfElement)(target_, aggregate, index))};
  Type element = LLVM(GetElementType)(aggregate);
  return {element, sizeOf(element) * index};
}

const std::vector<Scalar>* Types::scalarsOf(Type type) {
  const auto [entry, isNew] = scalars_.try_emplace(type);
  if (std::vector<Scalar> scalars; isNew && collect(type, 0, scalars)) entry->second = std::move(scalars);
  return entry->second ? &*entry->second : nullptr;
}

bool Types::collect(Type type, Word offset, std::vector<Scalar>& scalars) const {
  constexpr Word kMaxValueBytes = 1024;
  switch (kindOf(type)) {
  case LLVMVoidTypeKind:
  case LLVMLabelTypeKind:
  case LLVMMetadataTypeKind: return true;
  case LLVMIntegerTypeKind:
  case LLVMPointerTypeKind:
  case LLVMFloatTypeKind:
  case LLVMDoubleTypeKind:
    scalars.push_back({offset, static_cast<int>(LLVM(SizeOfTypeInBits)(target_, type))});
    return scalars.back().bits <= 64;
  case LLVMStructTypeKind:
  case LLVMArrayTypeKind:
    if (sizeOf(type) > kMaxValueBytes || partCount(type) > kMaxValueBytes) return false;
    for (unsigned index = 0; index < partCount(type); ++index) {
      const auto [part, start] = partOf(type, index);
      if (!collect(part, offset + start, scalars)) return false;
    }
    return true;
  default: return false;
  }
}

Word Types::bytesLeftAt(Type type, Word offset) const {
  if (sizeOf(type) == 0) return 1;
  offset %= sizeOf(type);
  if (kindOf(type) == LLVMArrayTypeKind) return bytesLeftAt(LLVM(GetElementType)(type), offset);
  if (kindOf(type) != LLVMStructTypeKind) return sizeOf(type) - offset;
  const unsigned index = LLVM(ElementAtOffset)(target_, type, static_cast<unsigned long long>(offset));
  const auto [part, start] = partOf(type, index);
  if (offset - start < sizeOf(part)) return bytesLeftAt(part, offset - start);
  return (index + 1 < partCount(type) ? partOf(type, index + 1).second : sizeOf(type)) - offset;
}

std::vector<Scalar> Types::piecesOf(Type type, Word start, Word bytes) const {
  std::vector<Scalar> pieces;
  for (Word offset = 0; offset < bytes; offset += pieces.back().bits / 8) {
    const Word most = std::min({bytesLeftAt(type, start + offset), bytes - offset, Word{8}});
    pieces.push_back({offset, 8 * static_cast<int>(std::bit_floor(static_cast<unsigned>(most)))});
  }
  return pieces;
}

} // namespace txcat::ir
