#pragma once

#include "program/program.hpp"

#include <map>

namespace txcat::stm {

/// The registers in which a thread records that it has stopped in a loop.
struct Waiting {
  static constexpr program::Word kAtBound = -1;
  /// 0 if it has not. After an idle attempt, one more than the place of the loop's head in the code as it
  /// was.
  program::Register head = program::kNoRegister;
  std::map<program::Register, program::Register> copies; ///< Of the registers that were live there.
};

/// Makes the thread stop where it would repeat a loop after an attempt that changed nothing, or more than
/// `retries` times. The final values of the registers `observed` matter; those of `hidden` never do.
Waiting stopIdleAttempts(program::Program& program, std::size_t thread, int retries,
                         const std::vector<program::Register>& observed,
                         const std::vector<program::Register>& hidden);

} // namespace txcat::stm
