#pragma once

#include "litmus/arm_common.hpp"

namespace txcat::litmus {

/// Translates a load, a store or an atomic instruction, if the current instruction is one.
bool translateAArch64Memory(Assembler& as);

} // namespace txcat::litmus
