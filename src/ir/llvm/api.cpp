#include "ir/llvm/api.hpp"

#include "support/error.hpp"
#include "support/limits.hpp"

#include <cxxabi.h>
#include <dlfcn.h>
#include <fmt/core.h>

namespace txcat::ir {
namespace {

void* openLlvm() {
  for (const char* name : {"libLLVM-" TXCAT_LLVM_VERSION ".so.1", "libLLVM-" TXCAT_LLVM_VERSION ".so"})
    if (void* library = ::dlopen(name, RTLD_LAZY | RTLD_LOCAL)) return library;
  if (memoryLimit()) throw LimitError("LLVM cannot be loaded within the limit on memory");
  throw InputError("cannot load the LLVM library; on Debian, install the package clang-" TXCAT_LLVM_VERSION);
}

} // namespace

void* llvmSymbol(const char* name) {
  static void* const library = openLlvm();
  void* symbol = ::dlsym(library, name);
  if (symbol == nullptr) throw InputError(fmt::format("this LLVM library has no {}", name));
  return symbol;
}

std::string_view nameOf(Value value) {
  std::size_t length = 0;
  const char* name = LLVM(GetValueName2)(value, &length);
  return {name, length};
}

LLVMOpcode opcodeOf(Value value) {
  return kindOf(value) == LLVMConstantExprValueKind ? LLVM(GetConstOpcode)(value)
                                                    : LLVM(GetInstructionOpcode)(value);
}

Value withoutCasts(Value value) {
  while (opcodeOf(value) == LLVMBitCast || kindOf(value) == LLVMGlobalAliasValueKind)
    value = operandOf(value, 0);
  return value;
}

std::vector<Value> usersOf(Value value) {
  std::vector<Value> users;
  for (LLVMUseRef use = LLVM(GetFirstUse)(value); use != nullptr; use = LLVM(GetNextUse)(use))
    users.push_back(LLVM(GetUser)(use));
  return users;
}

Value onlyUserOf(Value value) {
  LLVMUseRef use = LLVM(GetFirstUse)(value);
  return use != nullptr && LLVM(GetNextUse)(use) == nullptr ? LLVM(GetUser)(use) : nullptr;
}

std::vector<Value> functionsOf(LLVMModuleRef module) {
  std::vector<Value> functions;
  for (Value next = LLVM(GetFirstFunction)(module); next != nullptr; next = LLVM(GetNextFunction)(next))
    functions.push_back(next);
  return functions;
}

std::vector<Value> instructionsOf(LLVMBasicBlockRef block) {
  std::vector<Value> instructions;
  for (Value next = LLVM(GetFirstInstruction)(block); next != nullptr; next = LLVM(GetNextInstruction)(next))
    instructions.push_back(next);
  return instructions;
}

std::string textOf(Value value) {
  char* printed = LLVM(PrintValueToString)(value);
  std::string text = printed;
  LLVM(DisposeMessage)(printed);
  return text;
}

std::string demangled(std::string_view name) {
  std::string text(name);
  if (!name.starts_with("_Z")) return text;
  if (char* readable = abi::__cxa_demangle(text.c_str(), nullptr, nullptr, nullptr)) {
    text = readable;
    std::free(readable);
  }
  return text;
}

} // namespace txcat::ir
