// The transactional instructions of RTM, TME and Power, and the statuses with which they report a failure.
#include "litmus/transactions.hpp"

#include "litmus/power.hpp"
#include "litmus/x86_flags.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::litmus {
namespace {

using program::Word;
using Body = program::ThreadBuilder::Body;

namespace rtm {
constexpr Word kExplicit = 1 << 0;
constexpr Word kRetry = 1 << 1, kConflict = 1 << 2, kCapacity = 1 << 3, kDebug = 1 << 4;
constexpr Word kNested = 1 << 5;
constexpr int kCodeShift = 24;

/// The processor may give any number of reasons, or none.
std::span<const Word> statuses() {
  static const std::vector<Word> kStatuses = [] {
    std::vector<Word> all;
    for (Word status = 0; status <= (kRetry | kConflict | kCapacity | kDebug); status += kRetry)
      all.push_back(status);
    return all;
  }();
  return kStatuses;
}
} // namespace rtm

namespace tme {
constexpr Word kRetry = 1 << 15, kCancelled = 1 << 16;
constexpr Word kMemory = 1 << 17, kOther = 1 << 18, kError = 1 << 19, kSize = 1 << 20, kTooDeep = 1 << 21,
               kDebug = 1 << 22;
constexpr Word kInterrupt = 1 << 23, kTrivial = 1 << 24;

/// One cause, which may come with the advice to retry or with an interrupt, but not with both.
std::span<const Word> statuses() {
  static const std::vector<Word> kStatuses = [] {
    std::vector<Word> all{kTrivial};
    for (const Word cause : {kMemory, kOther, kError, kSize, kTooDeep, kDebug})
      all.insert(all.end(), {cause, cause | kRetry, cause | kInterrupt});
    return all;
  }();
  return kStatuses;
}
} // namespace tme

Expr depthOf(Assembler& as) { return Assembler::valueOf(as.transactionDepth()); }
Expr isInTransaction(Assembler& as) { return differ(depthOf(as), 0); }

/// `onStart` sees the depth as it was before.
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

void setPowerField(Assembler& as, const Expr& lt, const Expr& gt, const Expr& eq) {
  as.assign(powerConditionBit(as, 0, "lt"), lt);
  as.assign(powerConditionBit(as, 0, "gt"), gt);
  as.assign(powerConditionBit(as, 0, "eq"), eq);
}

/// Each of Power's transactional instructions puts in CR0 the state in which it found the thread.
void reportPowerState(Assembler& as) { setPowerField(as, 0, isInTransaction(as), 0); }

/// The operand of `tbegin.` and `tend.`, which may be left out, or written as a register.
bool readPowerBit(Assembler& as) {
  if (isDigit(as.in.peek())) return readConstant(as, 0, 1) == 1;
  (void)as.acceptRegister();
  return false;
}

void endPowerTransaction(Assembler& as) {
  const bool endsAll = readPowerBit(as);
  reportPowerState(as);
  const program::ThreadBuilder::Label again = as.code.newLabel();
  as.code.place(again);
  as.code.ifElse(isInTransaction(as), [&] {
    commitTransaction(as);
    if (endsAll) as.code.jump(again);
  });
}

/// `tabortwc.` and its kin, whose first operand picks comparisons as a trap's does.
void abortPowerTransactionIf(Assembler& as, int bits, bool immediate) {
  const Word picked = readConstant(as, 0, 31);
  as.comma();
  const Expr a = Assembler::valueOf(as.readRegister());
  as.comma();
  const Expr b = immediate ? readConstant(as, -16, 15) : Assembler::valueOf(as.readRegister());
  const Expr left = signExtend(a, bits);
  const Expr right = signExtend(b, bits);
  const Expr outcomes = less(left, right, true) << 4 | less(right, left, true) << 3 |
                        equal(left, right) << 2 | less(left, right, false) << 1 | less(right, left, false);
  reportPowerState(as);
  as.code.ifElse(outcomes & picked, [&] { as.code.emit(program::TxAbort{}); });
}

} // namespace

bool translateX86Transaction(Assembler& as) {
  if (as.mnemonic() == "xbegin") {
    const auto handler = as.readLabel();
    const program::Register status = as.code.temporary();
    const Operand accumulator = as.fixedRegister("eax");
    const auto onFailure = [&] {
      as.assign(accumulator, Expr::variable(status));
      as.jumpIf(1, handler);
    };
    beginTransaction(
        as, {.failure = {status, rtm::statuses(), rtm::kNested}}, [] {}, onFailure);
  } else if (as.mnemonic() == "xend") {
    commitTransaction(as);
  } else if (as.mnemonic() == "xabort") {
    as.in.accept("$");
    const Word code = readConstant(as, -128, 255) & 0xFF;
    as.code.emit(program::TxAbort{code << rtm::kCodeShift | rtm::kExplicit});
  } else if (as.mnemonic() == "xtest") {
    // No result sets the zero flag and clears the parity flag, so outside a transaction that is left unknown.
    X86Flags(as).apply({.result = isInTransaction(as),
                        .carry = 0,
                        .overflow = 0,
                        .undefined = select(isInTransaction(as), 0, X86Flags::kSignAndParity)});
  } else {
    return false;
  }
  return true;
}

bool translateAArch64Transaction(Assembler& as) {
  if (as.mnemonic() == "tstart") {
    const Operand target = as.readRegister();
    const program::Register status = as.code.temporary();
    beginTransaction(
        as, {.failure = {status, tme::statuses()}}, [&] { as.assign(target, 0); },
        [&] { as.assign(target, Expr::variable(status)); });
  } else if (as.mnemonic() == "tcommit") {
    commitTransaction(as);
  } else if (isOneOf(as.mnemonic(), {"tcancel", "tabort"})) {
    as.in.accept("#");
    // The constant's top bit is the advice to retry, and the rest is the reason.
    as.code.emit(program::TxAbort{readConstant(as, 0, 0xFFFF) | tme::kCancelled});
  } else if (as.mnemonic() == "ttest") {
    as.assign(as.readRegister(), depthOf(as));
  } else {
    return false;
  }
  return true;
}

bool translatePowerTransaction(Assembler& as) {
  const std::string& name = as.mnemonic();
  if (name == "tbegin.") {
    if (readPowerBit(as)) as.unsupported("rollback-only transactions");
    beginTransaction(
        as, {}, [&] { reportPowerState(as); }, [&] { setPowerField(as, 1, 0, 1); });
  } else if (name == "tend.") {
    endPowerTransaction(as);
  } else if (name == "tabort.") {
    (void)as.acceptRegister();
    reportPowerState(as);
    as.code.emit(program::TxAbort{});
  } else if (isOneOf(name, {"tabortwc.", "tabortwci.", "tabortdc.", "tabortdci."})) {
    abortPowerTransactionIf(as, name.starts_with("tabortw") ? 32 : 64, name.ends_with("i."));
  } else {
    return false;
  }
  return true;
}

} // namespace txcat::litmus
