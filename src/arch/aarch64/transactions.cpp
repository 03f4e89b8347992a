// Arm's transactional memory extension (TME), and the statuses with which it reports a failure.
#include "arch/common/transactions.hpp"

#include "arch/aarch64/meanings.hpp"

namespace txcat::arch::aarch64 {
namespace {

using program::Word;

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

} // namespace

void beginTme(Assembler& as) {
  const Operand target = as.readRegister();
  const program::Register status = as.code.temporary();
  const auto onStart = [&] { as.assign(target, 0); };
  const auto onFailure = [&] { as.assign(target, Expr::variable(status)); };
  beginTransaction(as, {.failure = {status, statuses()}}, onStart, onFailure);
}

// The constant's top bit is the advice to retry, and the rest is the reason.
void cancelTme(Assembler& as) {
  as.in.accept("#");
  as.code.emit(program::TxAbort{readConstant(as, 0, 0xFFFF) | kCancelled});
}

void testTme(Assembler& as) { as.assign(as.readRegister(), depthOf(as)); }

} // namespace txcat::arch::aarch64
