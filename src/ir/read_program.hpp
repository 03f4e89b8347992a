#pragma once

#include "program/module.hpp"
#include "support/limits.hpp"

#include <optional>
#include <set>

namespace txcat::ir {

struct CompileOptions {
  std::vector<std::string> files; ///< C, C++ or LLVM IR, by their suffixes.
  std::vector<std::string> clangFlags;
  /// The headers that programs may include, and "runtime.c", the library that they are linked with.
  std::vector<Source> shipped;
  /// Clang reads each of these texts in place of the file of its name.
  std::vector<Source> replaced;
  /// How deep a function may call itself. Less is taken if the code would be too large.
  std::optional<int> recursionDepth;
  Deadline deadline;
};

struct CompiledProgram {
  program::Module module;
  std::set<std::string> leftOut;    ///< Behaviours of the program that the module lacks, as clauses.
  std::string warnings;             ///< Clang's.
  std::vector<std::string> headers; ///< Those that the files include, but for the system's.
};

/// Throws InputError if the files do not make a program. Code that is not supported becomes a Fail, so that
/// it matters only if it is reached.
[[nodiscard]] CompiledProgram readProgram(const CompileOptions& options);

/// Whether the file's suffix is one of C, C++ or LLVM IR.
[[nodiscard]] bool isProgramFile(const std::string& path);

} // namespace txcat::ir
