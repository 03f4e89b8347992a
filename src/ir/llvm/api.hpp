// LLVM's C interface. The library is opened when it is first called, so that no other command waits for it.
#pragma once

#include <algorithm>
#include <llvm-c/Core.h>
#include <string>
#include <string_view>
#include <vector>

namespace txcat::ir {

using Value = LLVMValueRef;
using Type = LLVMTypeRef;

/// Throws InputError if the library cannot be loaded.
[[nodiscard]] void* llvmSymbol(const char* name);

template <std::size_t Size> struct SymbolName {
  // NOLINTNEXTLINE(google-explicit-constructor): a literal becomes a template argument
  constexpr SymbolName(const char (&name)[Size]) { std::copy_n(name, Size, text); }
  char text[Size]{};
};

template <class Function, SymbolName Name> Function* llvmFunction() {
  static Function* const function = reinterpret_cast<Function*>(llvmSymbol(Name.text));
  return function;
}

#define LLVM(name) llvmFunction<decltype(LLVM##name), "LLVM" #name>()

[[nodiscard]] std::string_view nameOf(Value value);
[[nodiscard]] inline Type typeOf(Value value) { return LLVM(TypeOf)(value); }
[[nodiscard]] inline LLVMTypeKind kindOf(Type type) { return LLVM(GetTypeKind)(type); }
[[nodiscard]] inline LLVMValueKind kindOf(Value value) { return LLVM(GetValueKind)(value); }
[[nodiscard]] inline Value operandOf(Value user, unsigned index) { return LLVM(GetOperand)(user, index); }
[[nodiscard]] inline unsigned operandCount(Value user) {
  return static_cast<unsigned>(LLVM(GetNumOperands)(user));
}
/// Of an instruction or a constant expression. For any other value it is no opcode of LLVM's.
[[nodiscard]] LLVMOpcode opcodeOf(Value value);
[[nodiscard]] inline bool isCall(Value value) {
  return opcodeOf(value) == LLVMCall || opcodeOf(value) == LLVMInvoke;
}
/// What lies under any casts between pointers, and aliases.
[[nodiscard]] Value withoutCasts(Value value);
[[nodiscard]] std::vector<Value> usersOf(Value value);
/// Null unless there is exactly one.
[[nodiscard]] Value onlyUserOf(Value value);
[[nodiscard]] std::vector<Value> functionsOf(LLVMModuleRef module);
[[nodiscard]] std::vector<Value> instructionsOf(LLVMBasicBlockRef block);
/// As LLVM writes it.
[[nodiscard]] std::string textOf(Value value);
/// A function's name as C++ source would have it.
[[nodiscard]] std::string demangled(std::string_view name);

} // namespace txcat::ir
