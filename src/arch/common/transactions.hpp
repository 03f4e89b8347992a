#pragma once

#include "arch/common/assembler.hpp"

/// What the transactional instructions of all architectures share.
namespace txcat::arch {

/// How many transactions are open.
[[nodiscard]] Expr depthOf(Assembler& as);
[[nodiscard]] Expr isInTransaction(Assembler& as);

/// `onStart` sees the depth as it was before.
void beginTransaction(Assembler& as, program::TxBegin begin, const program::ThreadBuilder::Body& onStart,
                      const program::ThreadBuilder::Body& onFailure);
void commitTransaction(Assembler& as);

/// A constant operand of a transactional instruction.
program::Word readConstant(Assembler& as, program::Word least, program::Word most);

} // namespace txcat::arch
