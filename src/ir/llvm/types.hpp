#pragma once

#include "ir/llvm/api.hpp"
#include "program/expr.hpp"

#include <llvm-c/Target.h>
#include <optional>
#include <unordered_map>

namespace txcat::ir {

using program::Word;

/// An integer, a pointer, or the bits of a floating-point number, within a value or within memory.
struct Scalar {
  Word offset = 0;
  int bits = 0;

  [[nodiscard]] int bitsInMemory() const { return (bits + 7) / 8 * 8; }
};

/// Where the parts of LLVM's types lie.
class Types {
public:
  explicit Types(LLVMModuleRef module) : target_(LLVM(GetModuleDataLayout)(module)) {}

  /// 0 for a type that has no size.
  [[nodiscard]] Word sizeOf(Type type) const;
  /// The type and the offset of a member of a struct, or an element of an array.
  [[nodiscard]] std::pair<Type, Word> partOf(Type aggregate, unsigned index) const;

  /// What a value of this type consists of. Null if it has a vector or more than 64 bits in one piece, or is
  /// too large for registers.
  [[nodiscard]] const std::vector<Scalar>* scalarsOf(Type type);
  /// Cuts `bytes` bytes of an array of this type, from `start` on, where its scalars and its padding begin
  /// and end. The offsets count from `start`.
  [[nodiscard]] std::vector<Scalar> piecesOf(Type type, Word start, Word bytes) const;

private:
  [[nodiscard]] bool collect(Type type, Word offset, std::vector<Scalar>& scalars) const;
  /// From this offset to the end of the scalar or the padding that it is in.
  [[nodiscard]] Word bytesLeftAt(Type type, Word offset) const;

  LLVMTargetDataRef target_;
  std::unordered_map<Type, std::optional<std::vector<Scalar>>> scalars_;
};

[[nodiscard]] inline bool isAggregate(Type type) {
  return kindOf(type) == LLVMStructTypeKind || kindOf(type) == LLVMArrayTypeKind;
}
[[nodiscard]] unsigned partCount(Type aggregate);
[[nodiscard]] inline Type pointeeOf(Value pointer) { return LLVM(GetElementType)(typeOf(pointer)); }
/// Whether a call of the first type may be a call of a function of the second.
[[nodiscard]] bool mayCall(Type call, Type function);

} // namespace txcat::ir
