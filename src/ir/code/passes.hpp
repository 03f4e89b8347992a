#pragma once

#include "ir/code/code.hpp"

// No pass adds, removes, merges or reorders an access that another thread could see, and none assumes that
// the program is free of undefined behaviour. That is why LLVM's own passes are not used.
namespace txcat::ir {

/// Folds constants, turns local variables into registers, and drops unused results, until nothing changes.
void simplify(Code& code, program::Module& module);

/// Turns into registers the local variables that only plain accesses at known offsets reach. Returns whether
/// there were any.
bool promoteLocals(Code& code, program::Module& module);

/// Drops each spurious failure of a weak compare-exchange that could only repeat a round of a loop. Returns
/// whether it dropped any. The code must be simplified.
bool dropIdleFailures(Code& code);

/// Marks the loops, gives the registers as few slots as it can, and puts the blocks in a row.
[[nodiscard]] program::Routine layOut(Code& code, program::Module& module);

} // namespace txcat::ir
