#include "litmus/transactions.hpp"

#include "litmus/power.hpp"

namespace txcat::litmus {
namespace {

void beginTransaction(Assembler& as, const program::ThreadBuilder::Body& onStart,
                      const program::ThreadBuilder::Body& onFailure) {
  const program::ThreadBuilder::Label failed = as.code.newLabel();
  const program::ThreadBuilder::Label end = as.code.newLabel();
  as.code.emit(program::TxBegin{.target = failed});
  onStart();
  as.code.jump(end);
  as.code.place(failed);
  onFailure();
  as.code.place(end);
}

void setPowerTransactionStatus(Assembler& as, const Expr& eq) {
  as.assign(powerConditionBit(as, 0, "lt"), 0);
  as.assign(powerConditionBit(as, 0, "gt"), 0);
  as.assign(powerConditionBit(as, 0, "eq"), eq);
}

} // namespace

bool translateX86Transaction(Assembler& as) {
  if (as.mnemonic() == "xbegin") {
    const auto handler = as.readLabel();
    beginTransaction(
        as, [] {}, [&] { as.jumpIf(1, handler); });
  } else if (as.mnemonic() == "xend") {
    as.code.emit(program::TxCommit{});
  } else if (as.mnemonic() == "xabort") {
    as.in.accept("$");
    as.in.integer();
    as.code.emit(program::TxAbort{});
  } else {
    return false;
  }
  return true;
}

bool translateAArch64Transaction(Assembler& as) {
  if (as.mnemonic() == "tstart") {
    const Operand status = as.readRegister();
    beginTransaction(
        as, [&] { as.assign(status, 0); }, [&] { as.assign(status, 1); });
  } else if (as.mnemonic() == "tcommit") {
    as.code.emit(program::TxCommit{});
  } else if (isOneOf(as.mnemonic(), {"tcancel", "tabort"})) {
    as.in.accept("#");
    const program::Word reason = as.in.integer();
    if (reason < 0 || reason > 0xFFFF) as.fail("an operand must be from 0 to 65535");
    as.code.emit(program::TxAbort{});
  } else {
    return false;
  }
  return true;
}

bool translatePowerTransaction(Assembler& as) {
  if (!isOneOf(as.mnemonic(), {"tbegin.", "tend.", "tabort."})) return false;
  if (!as.acceptRegister()) (void)as.in.acceptInteger();
  if (as.mnemonic() == "tbegin.")
    beginTransaction(
        as, [&] { setPowerTransactionStatus(as, 0); }, [&] { setPowerTransactionStatus(as, 1); });
  else
    as.code.emit(as.mnemonic() == "tend." ? program::Action(program::TxCommit{}) : program::TxAbort{});
  return true;
}

} // namespace txcat::litmus
