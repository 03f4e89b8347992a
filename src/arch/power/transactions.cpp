// Power's hardware transactional memory (HTM), which reports its state in the condition register.
#include "arch/common/transactions.hpp"

#include "arch/power/meanings.hpp"

namespace txcat::arch::power {
namespace {

using program::Word;

void setFirstField(Assembler& as, const Expr& lt, const Expr& gt, const Expr& eq) {
  as.assign(conditionBit(as, 0, "lt"), lt);
  as.assign(conditionBit(as, 0, "gt"), gt);
  as.assign(conditionBit(as, 0, "eq"), eq);
}

/// Each of Power's transactional instructions puts in CR0 the state in which it found the thread.
void reportState(Assembler& as) { setFirstField(as, 0, isInTransaction(as), 0); }

/// The operand of `tbegin.` and `tend.`, which may be left out, or written as a register.
bool readBit(Assembler& as) {
  if (isDigit(as.in.peek())) return readConstant(as, 0, 1) == 1;
  (void)as.acceptRegister();
  return false;
}

} // namespace

void beginHtm(Assembler& as) {
  if (readBit(as)) as.unsupported("rollback-only transactions");
  const auto onStart = [&] { reportState(as); };
  const auto onFailure = [&] { setFirstField(as, 1, 0, 1); };
  beginTransaction(as, {}, onStart, onFailure);
}

void abortHtm(Assembler& as) {
  (void)as.acceptRegister();
  reportState(as);
  as.code.emit(program::TxAbort{});
}

void endHtm(Assembler& as) {
  const bool endsAll = readBit(as);
  reportState(as);
  const program::ThreadBuilder::Label again = as.code.newLabel();
  as.code.place(again);
  as.code.ifElse(isInTransaction(as), [&] {
    commitTransaction(as);
    if (endsAll) as.code.jump(again);
  });
}

// The first operand picks comparisons as a trap's does.
void abortHtmIf(Assembler& as) {
  const int bits = as.suffix("width") == "w" ? 32 : 64;
  const bool immediate = as.hasSuffix("i");
  const Word picked = readConstant(as, 0, 31);
  as.comma();
  const Expr a = Assembler::valueOf(as.readRegister());
  as.comma();
  const Expr b = immediate ? readConstant(as, -16, 15) : Assembler::valueOf(as.readRegister());
  const Expr left = signExtend(a, bits);
  const Expr right = signExtend(b, bits);
  const Expr outcomes = less(left, right, true) << 4 | less(right, left, true) << 3 |
                        equal(left, right) << 2 | less(left, right, false) << 1 | less(right, left, false);
  reportState(as);
  as.code.ifElse(outcomes & picked, [&] { as.code.emit(program::TxAbort{}); });
}

} // namespace txcat::arch::power
