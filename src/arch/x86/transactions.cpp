// Intel's restricted transactional memory (RTM), and the statuses with which it reports a failure in EAX.
#include "arch/common/transactions.hpp"

#include "arch/x86/operation.hpp"

namespace txcat::arch::x86 {
namespace {

using program::Word;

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

} // namespace

void beginRtm(Assembler& as) {
  const auto handler = as.readLabel();
  const program::Register status = as.code.temporary();
  const Operand accumulator = as.fixedRegister("eax");
  const auto onStart = [] {};
  const auto onFailure = [&] {
    as.assign(accumulator, Expr::variable(status));
    as.jumpIf(1, handler);
  };
  beginTransaction(as, {.failure = {status, statuses(), kNested}}, onStart, onFailure);
}

void abortRtm(Assembler& as) {
  as.in.accept("$");
  const Word code = readConstant(as, -128, 255) & 0xFF;
  as.code.emit(program::TxAbort{code << kCodeShift | kExplicit});
}

void testRtm(Assembler& as) {
  // No result sets the zero flag and clears the parity flag, so outside a transaction that is left unknown.
  X86Flags(as).apply({.result = isInTransaction(as),
                      .carry = 0,
                      .overflow = 0,
                      .undefined = select(isInTransaction(as), 0, X86Flags::kSignAndParity)});
}

} // namespace txcat::arch::x86
