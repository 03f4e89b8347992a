#pragma once

#include "ir/llvm/api.hpp"
#include "ir/read_program.hpp"
#include "support/process.hpp"

#include <memory>

namespace txcat::ir {

/// The files of a program, compiled by Clang with no optimisation and linked into one module of LLVM's.
class LinkedProgram {
public:
  explicit LinkedProgram(const CompileOptions& options);

  /// Adds the shipped library, whose functions give way to the program's own.
  void linkRuntime();

  [[nodiscard]] LLVMModuleRef module() const { return module_; }
  [[nodiscard]] const std::string& warnings() const { return warnings_; }
  [[nodiscard]] std::vector<std::string> headers() const;

private:
  void add(const std::string& file, const std::vector<std::string>& flags);

  const CompileOptions& options_;
  TemporaryFolder folder_;
  std::string warnings_, llvmError_;
  std::unique_ptr<LLVMOpaqueContext, void (*)(LLVMContextRef)> context_; ///< Owns the module.
  LLVMModuleRef module_ = nullptr;
};

/// The section that the functions of the shipped library are in.
constexpr std::string_view kRuntimeSection = "txcat";

} // namespace txcat::ir
