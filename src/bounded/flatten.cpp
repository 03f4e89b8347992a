// Runs each thread of a module on symbols, and writes down the tree of its paths as a thread of a litmus
// test.
//
// What main does before it starts a thread becomes the initial state. Each Spawn that is met becomes a
// thread, which starts by acquiring a flag that its parent releases, and a Join acquires a flag likewise. A
// thread that finds such a flag unset, fails an assumption or ends a round that only waited simply stops, so
// that the other threads' errors are still found. No execution is lost by that: one that waits for longer has
// the same errors without its idle rounds.
//
// Memory that only one thread accesses, or that no event writes, makes no events. Which memory that is is
// first guessed to be all. Each attempt notes where its guess was wrong, and the first attempt that was right
// is kept.
#include "bounded/flattening.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <utility>

namespace txcat::bounded {

using namespace program;

constexpr std::size_t kMaxInstructions = 50'000, kMaxFlatSteps = 5'000'000;

FlatProgram Flattening::run() {
  out_.program.source = makeSource("the program", "");
  out_.events.emplace_back();
  starts_.push_back({});
  for (thread_ = 0; std::cmp_less(thread_, starts_.size()); ++thread_) flattenThread();
  out_.program.locations = memory_.locations();
  for (const Guard& guard : guards_) completeGuard(guard);
  for (const Word flag : flags_)
    out_.program.locations.push_back({fmt::format("{:#x}", flag), flag, 0, {64, false}, true});
  for (const auto& [address, object] : memory_.objects())
    if (object.allocation != nullptr)
      out_.allocations.push_back({.kind = EventKind::Allocate,
                                  .thread = -1,
                                  .origin = {object.allocation},
                                  .address = address,
                                  .bytes = object.bytes});
  return std::move(out_);
}

void Flattening::flattenThread() {
  const Start start = starts_[static_cast<std::size_t>(thread_)];
  routine_ = &module_.routines[start.routine];
  out_.threads.push_back({start.routine});
  code_ = {};
  (void)code_.temporary();
  end_ = code_.newLabel();
  path_ = {};
  path_.frame.resize(routine_->registers);
  path_.frame[0] = Symbol::of(start.argument);
  for (const Word constant : routine_->constants) path_.frame.push_back(Symbol::of(constant));
  if (start.waitsForFlag) acquire(flag(thread_, Flag::Started), {.kind = EventKind::Start});
  for (follow(); !pending_.empty(); follow()) {
    code_.place(pending_.back().first);
    path_ = std::move(pending_.back().second);
    pending_.pop_back();
  }
  code_.place(end_);
  out_.program.threads.push_back(code_.finish());
}

void Flattening::follow() {
  do {
    if (++steps_ % 4096 == 0) deadline_.check();
    if (steps_ > kMaxFlatSteps || code_.size() > kMaxInstructions)
      throw LimitError(fmt::format(
          "{} has too many paths to unfold; lower --unroll, or check a smaller program", routine_->name));
    operation_ = &routine_->code[path_.next++];
  } while (step(*operation_));
}

bool Flattening::finish(Word ending) {
  code_.beginInstruction(0);
  code_.assign(FlatProgram::kEndingRegister, ending);
  code_.jump(end_);
  return false;
}

bool Flattening::finish(Ending::Kind kind, std::string refusal, Word address) {
  const Ending ending{kind, operation_, thread_, std::move(refusal), address};
  const auto index = std::find(out_.endings.begin(), out_.endings.end(), ending) - out_.endings.begin();
  if (index == std::ssize(out_.endings)) out_.endings.push_back(ending);
  return finish(FlatProgram::kFirstEnding + index);
}

void Flattening::stopIf(const Expr& condition) {
  code_.beginInstruction(0);
  code_.ifElse(condition, [&] { finish(FlatProgram::kStopped); });
}

ThreadBuilder::Label Flattening::fork(const std::function<void(PathSoFar&)>& change) {
  change(pending_.emplace_back(code_.newLabel(), path_).second);
  return pending_.back().first;
}

bool Flattening::branch(const Symbol& condition, bool jumpsIfSet, std::size_t target) {
  code_.beginInstruction(0);
  if (condition.isConstant())
    ++path_.constantBranches;
  else
    code_.dependOn(condition.expr);
  if (!condition.known)
    code_.emit(Branch{jumpsIfSet ? condition.expr : isZero(condition.expr),
                      fork([&](PathSoFar& other) { other.next = target; })});
  else if ((*condition.known != 0) == jumpsIfSet)
    path_.next = target;
  return true;
}

void Flattening::startRound(Round& round, std::uint32_t loop) {
  round = {{}, path_.changes, path_.constantBranches, round.repeats};
  for (const Slot slot : routine_->loops[loop].carried) round.carried.push_back(at(slot));
}

bool Flattening::repeat(std::uint32_t loop) {
  Round& round = path_.rounds[loop];
  bool counterMoved = false, mayBeSame = round.changes == path_.changes;
  Expr same = 1;
  for (std::size_t i = 0; i < round.carried.size(); ++i) {
    const Symbol &before = round.carried[i], &now = at(routine_->loops[loop].carried[i]);
    if (before.isSame(now)) continue;
    counterMoved |= before.isConstant() && now.isConstant();
    mayBeSame &= !before.known || !now.known;
    same = same & equal(before.expr, now.expr);
  }
  if (mayBeSame && same.op() == Operator::Constant) return finish(FlatProgram::kStopped);
  if (mayBeSame) stopIf(same);
  const bool isFree = counterMoved && round.constantBranches != path_.constantBranches;
  if (!isFree && ++round.repeats > unroll_) return finish(Ending::Kind::Cut);
  startRound(round, loop);
  return true;
}

bool Flattening::step(const Operation& operation) {
  switch (operation.code) {
  case Opcode::Move: return give(at(operation.a));
  case Opcode::Compute: return give(computed(operation));
  case Opcode::Select: return give(selected(at(operation.a), at(operation.b), at(operation.c)));
  case Opcode::Jump: path_.next = operation.index; return true;
  case Opcode::JumpIf: return branch(at(operation.a), true, operation.index);
  case Opcode::JumpUnless: return branch(at(operation.a), false, operation.index);
  case Opcode::Choose:
    code_.beginInstruction(0);
    for (Word option = 1; option < operation.index; ++option)
      code_.emit(Choose{fork([&](PathSoFar& other) { other.frame[operation.result] = Symbol::of(option); })});
    return give({});
  case Opcode::Assume:
    if (!at(operation.a).known) stopIf(isZero(at(operation.a).expr));
    return at(operation.a).known != 0 || finish(FlatProgram::kStopped);
  case Opcode::Load:
  case Opcode::Store:
  case Opcode::Update:
  case Opcode::CompareExchange: return access(operation);
  case Opcode::Fence:
    if (isStartingUp()) return true;
    beginEvent({.kind = EventKind::Fence, .origin = {operation_}, .labels = operation.labels});
    code_.emit(Fence{operation.labels});
    return true;
  case Opcode::Allocate: return allocate(operation);
  case Opcode::Free: return true;
  case Opcode::Spawn: return spawn(operation);
  case Opcode::Join: return join(at(operation.a));
  case Opcode::Self: return give(Symbol::of(thread_ + 1));
  case Opcode::Exit: return exit(at(operation.a));
  case Opcode::EnterLoop: startRound(path_.rounds[operation.index] = {}, operation.index); return true;
  case Opcode::RepeatLoop: return repeat(operation.index);
  case Opcode::Cut: return finish(Ending::Kind::Cut);
  case Opcode::Fail:
    if (operation.defect == Defect::Unsupported) return refuse(module_.messages[operation.index]);
    return finish(Ending::Kind::Failure);
  case Opcode::BeginTransaction:
  case Opcode::CommitTransaction: return refuse("a transaction, under this model or with --mapping");
  }
  return false;
}

FlatProgram flatten(const Module& module, int unroll, const Deadline& deadline) {
  for (Sharing sharing;;) {
    const std::size_t known = sharing.size();
    try {
      FlatProgram flat = Flattening(module, sharing, unroll, deadline).run();
      if (sharing.size() == known) return flat;
    } catch (const LimitError&) {
      if (sharing.size() == known) throw;
    }
  }
}

} // namespace txcat::bounded
