// A transaction forks its thread. On one side it commits. On the other it fails at once, which stands for
// every failure that the processor causes, since those leave no trace. An abort instruction does leave one,
// its status, so a third fork rehearses the transaction to see whether it gets there. A rehearsal keeps its
// writes to itself, and its reads are plain ones, because no manual promises the order of a failed
// transaction.
#include "engine/path_unfolder.hpp"

#include <algorithm>

namespace txcat::engine::paths {

using namespace program;

bool Unfolder::rehearseRead(Rehearsal& rehearsal, Register target, const Access& wanted) {
  const std::vector<int> cells = resolve(evaluateSettled(wanted.address).value, wanted.bytes);
  if (!std::all_of(cells.begin(), cells.end(), [&](int cell) { return rehearsal.cells.contains(cell); }))
    for (const EventId read : access({wanted.address, wanted.bytes, kRead}))
      rehearsal.cells.try_emplace(out_.events[read].location,
                                  Tracked{sized(out_.events[read], values_.readBy(read)), {read * 2}});
  Tracked whole{values_.constant(0), {}};
  Word shift = 0;
  for (const int cell : cells) {
    const Tracked& piece = rehearsal.cells.at(cell);
    whole.value = values_.make(Operator::Or, whole.value,
                               values_.make(Operator::ShiftLeft, piece.value, values_.constant(shift)));
    whole.taint.insert(whole.taint.end(), piece.taint.begin(), piece.taint.end());
    shift += Word{bytesOfPiece(wanted)} * 8;
  }
  reg(target) = std::move(whole);
  return !cells.empty();
}

bool Unfolder::rehearseWrite(Rehearsal& rehearsal, const Access& wanted, const Expr& value) {
  const std::vector<int> cells = resolve(evaluateSettled(wanted.address).value, wanted.bytes);
  const int bits = bytesOfPiece(wanted) * 8;
  int shift = 0;
  for (const int cell : cells) {
    rehearsal.cells[cell] = evaluateSettled(zeroExtend(value >> shift, bits));
    shift += bits;
  }
  return !cells.empty();
}

void Unfolder::fail(PathState& failed, std::optional<Word> explicitStatus) {
  const FailureReport& report = failed.outermost.failure;
  failed.next = static_cast<std::size_t>(failed.outermost.target);
  if (report.target == kNoRegister) return;
  std::vector<Word> candidates(report.statuses.begin(), report.statuses.end());
  if (report.nested != 0 && failed.transactionShape.mayNest)
    for (const Word status : report.statuses) candidates.push_back(status | report.nested);
  failed.registers[static_cast<std::size_t>(report.target)] = {
      failed.statuses.open(values_, ++serial_, std::move(candidates), explicitStatus), {}};
}

bool Unfolder::step(const TxBegin& begin) {
  if (state_.transactionDepth > 0) {
    ++state_.transactionDepth;
    return true;
  }
  state_.outermost = begin;
  state_.transaction = ++serial_;
  state_.transactionOffset = offset_;
  state_.transactionShape =
      shapeOfTransaction(program_.threads[static_cast<std::size_t>(thread_)].code, state_.next);
  if (begin.target >= 0) {
    state_.lastChoice = state_.next;
    fail(pending_.emplace_back(state_), std::nullopt);
  }
  state_.transactionDepth = 1;
  if (state_.transactionShape.mayAbortWithStatus)
    pending_.emplace_back(state_).rehearsal = Rehearsal{state_.registers, state_.intrinsics, {}};
  return true;
}

bool Unfolder::step(const TxCommit& /*action*/) {
  if (--state_.transactionDepth < 0) return fault({"no transaction is open here"});
  return state_.transactionDepth > 0 || !state_.rehearsal;
}

bool Unfolder::step(const TxAbort& abort) {
  if (state_.transactionDepth == 0) return true;
  if (!state_.rehearsal || !abort.status) return false;
  // The handler runs only because of the branches that led here.
  state_.rehearsal->registers[kControl] = reg(kControl);
  state_.registers = std::move(state_.rehearsal->registers);
  state_.intrinsics = std::move(state_.rehearsal->intrinsics);
  state_.rehearsal.reset();
  const bool isNested = std::exchange(state_.transactionDepth, 0) > 1;
  fail(state_, *abort.status | (isNested ? state_.outermost.failure.nested : 0));
  return true;
}

} // namespace txcat::engine::paths
