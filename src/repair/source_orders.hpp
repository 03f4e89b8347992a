#pragma once

#include "ir/read_program.hpp"

#include <functional>

namespace txcat::repair {

struct ChangedOrders {
  std::vector<Source> files; ///< Those that changed, with their new texts.
  std::string diff;
  std::size_t changes = 0;
};

/// Whether a compiled program is correct.
using ProgramTest = std::function<bool(const ir::CompiledProgram&)>;

/// The cheapest strengthening of the memory orders that a C or C++ program names, with which it passes.
/// Acquire and release cost one each, and seq_cst three. If none would do, the strongest orders.
[[nodiscard]] ChangedOrders strengthenOrders(const ir::CompileOptions& options, const ProgramTest& passes);

/// Weakens the orders of a program that passes, one after another, each as far as it still passes.
[[nodiscard]] ChangedOrders weakenOrders(const ir::CompileOptions& options, const ProgramTest& passes);

} // namespace txcat::repair
