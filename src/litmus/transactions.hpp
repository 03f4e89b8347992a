#pragma once

#include "litmus/assembler.hpp"

namespace txcat::litmus {

/// Each translates the current instruction, and returns true, if it is one of the architecture's
/// transactional instructions.
bool translateX86Transaction(Assembler& as);
bool translateAArch64Transaction(Assembler& as);
bool translatePowerTransaction(Assembler& as);

} // namespace txcat::litmus
