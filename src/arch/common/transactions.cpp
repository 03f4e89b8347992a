// A transaction is a TxBegin and a TxCommit in the program. A hidden register counts how many are open, for
// the instructions that report it. When a transaction fails, that register rolls back with all the others.
#include "arch/common/transactions.hpp"

#include <fmt/core.h>

namespace txcat::arch {

using program::Word;
using Body = program::ThreadBuilder::Body;

Expr depthOf(Assembler& as) { return Assembler::valueOf(as.transactionDepth()); }
Expr isInTransaction(Assembler& as) { return differ(depthOf(as), 0); }

void beginTransaction(Assembler& as, program::TxBegin begin, const Body& onStart, const Body& onFailure) {
  begin.target = as.code.newLabel();
  const program::ThreadBuilder::Label end = as.code.newLabel();
  as.code.emit(begin);
  onStart();
  as.assign(as.transactionDepth(), depthOf(as) + 1);
  as.code.jump(end);
  as.code.place(begin.target);
  onFailure();
  as.code.place(end);
}

void commitTransaction(Assembler& as) {
  as.code.emit(program::TxCommit{});
  as.assign(as.transactionDepth(), depthOf(as) - 1);
}

Word readConstant(Assembler& as, Word least, Word most) {
  const std::size_t start = as.in.mark();
  const Word value = as.in.integer();
  if (value < least || value > most)
    as.in.fail(start, fmt::format("an operand must be from {} to {}", least, most));
  return value;
}

} // namespace txcat::arch
