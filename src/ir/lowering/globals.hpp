#pragma once

#include "ir/llvm/debug_info.hpp"
#include "ir/llvm/types.hpp"

#include <span>

namespace txcat::ir {

/// Gives the functions and the global variables their addresses, and the module its first memory.
class Globals {
public:
  Globals(LLVMModuleRef source, Types& types, DebugInfo& debugInfo, program::Module& module);

  /// Nothing for a thread-local variable, or for one that is declared and not defined.
  [[nodiscard]] std::optional<Word> addressOf(Value global) const;
  /// The functions whose addresses the program uses other than to call them.
  [[nodiscard]] const std::vector<Value>& pointedTo() const { return pointedTo_; }
  /// An `argv` with one empty string.
  [[nodiscard]] Word arguments() const { return arguments_; }
  /// Writes a constant over zeros. Returns false if it has a part that is not supported.
  [[nodiscard]] bool write(Value constant, std::span<std::uint8_t> bytes) const;

private:
  Word place(program::Variable variable, Word alignment);
  [[nodiscard]] std::optional<Word> evaluate(Value constant) const;

  Types& types_;
  program::Module& module_;
  std::unordered_map<Value, Word> addresses_;
  std::vector<Value> pointedTo_;
  Word arguments_ = 0;
};

/// The bits of an integer or a floating-point number; or 0 for a null pointer or an undefined value.
[[nodiscard]] std::optional<Word> literalValue(Value constant);

} // namespace txcat::ir
