// Executes one thread symbolically. The value of each read stays unknown, so a branch on one forks the path,
// and each side records its condition. Every run of the thread follows exactly one of the paths.
#include "engine/path_unfolder.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace txcat::engine::paths {

using namespace program;

Unfolder::Unfolder(Unfolding& out, const Query& query, int thread, int unroll, const Deadline& deadline)
    : out_(out), values_(out.values), program_(out.program), query_(query), thread_(thread), unroll_(unroll),
      deadline_(deadline) {
  if (out.hasIntrinsics)
    sink_.emplace(Intrinsics::Sink{out.architecture, program_.threads[static_cast<std::size_t>(thread)],
                                   out.events, [this](Labels labels) {
                                     const EventId id = addBareEvent(labels);
                                     out_.events[id].intrinsic = true;
                                     return id;
                                   }});
}

std::vector<Path> Unfolder::run() {
  const Thread& thread = program_.threads[static_cast<std::size_t>(thread_)];
  pending_.emplace_back();
  for (const RegisterInfo& info : thread.registers)
    pending_.back().registers.push_back({values_.constant(info.initial), {}});
  for (std::size_t started = 1; !pending_.empty(); ++started) {
    if (started > kMaxPathsPerThread)
      throw LimitError(fmt::format("thread {} has more than {} control paths; lower --unroll", thread_,
                                   kMaxPathsPerThread));
    state_ = std::move(pending_.back());
    pending_.pop_back();
    follow(thread.code);
  }
  return std::move(paths_);
}

void Unfolder::follow(const std::vector<Instruction>& code) {
  constexpr std::size_t kStepsBetweenChecks = 4096;
  constexpr std::size_t kMaxSteps = 20'000'000;
  while (state_.next < code.size()) {
    if (++steps_ % kStepsBetweenChecks == 0) deadline_.check();
    if (steps_ > kMaxSteps)
      throw LimitError(fmt::format("thread {} runs more than {} steps; lower --unroll", thread_, kMaxSteps));
    if (!state_.statuses.empty() && !leadsToNext(code[state_.next].action))
      for (const Expr& operand : decisiveOperands(code[state_.next].action))
        forkFor(state_.statuses.decide(values_, evaluate(operand).value));
    const Instruction& instruction = code[state_.next++];
    offset_ = instruction.offset;
    if (!instruction.continues) {
      state_.instruction = ++serial_;
      state_.intrinsics.beginInstruction();
    }
    if (!std::visit([this](const auto& action) { return this->step(action); }, instruction.action)) return;
  }
  offset_ = state_.transactionOffset;
  if (state_.transactionDepth > 0)
    fault({"this transaction is still open when its thread ends"});
  else
    end(Ending::Finished);
}

bool Unfolder::leadsToNext(const Action& action) const {
  const auto* branch = std::get_if<Branch>(&action);
  return branch != nullptr && static_cast<std::size_t>(branch->target) == state_.next + 1;
}

void Unfolder::forkFor(std::vector<OpenStatuses> others) {
  for (OpenStatuses& statuses : others) pending_.emplace_back(state_).statuses = std::move(statuses);
}

void Unfolder::settleObservedRegisters() {
  std::vector<Register> observed;
  for (std::size_t i = 0; i < query_.observables.size(); ++i) {
    const Observable& observable = query_.observables[i];
    if (observable.thread != thread_) continue;
    observed.push_back(observable.index);
    const ValueId value = reg(observable.index).value;
    const std::optional<std::vector<Word>> named =
        observable.type.cast(kAborted) == kAborted ? constantsComparedWith(query_, i) : std::nullopt;
    forkFor(named ? state_.statuses.decideFinal(values_, value, *named)
                  : state_.statuses.decide(values_, value));
  }
  for (const Register index : observed)
    reg(index).value = state_.statuses.settledFinal(values_, reg(index).value);
}

bool Unfolder::end(Ending ending) {
  // The fork on which the transaction commits meets the same cut or fault.
  if (state_.rehearsal) return false;
  if (ending == Ending::Finished && !state_.statuses.empty()) settleObservedRegisters();
  if (state_.statuses.repeatsAnotherPath()) return false;
  state_.path.ending = ending;
  for (const Tracked& tracked : state_.registers) state_.path.registers.push_back(tracked.value);
  paths_.push_back(std::move(state_.path));
  return false;
}

bool Unfolder::fault(PathFault found) {
  found.position = {program_.source, offset_};
  state_.path.fault = std::move(found);
  return end(Ending::Faulted);
}

ValueId Unfolder::evaluate(const Expr& expr, Taint& taint, bool picking) {
  if (expr.op() == Operator::Constant) return values_.constant(expr.number());
  if (expr.op() == Operator::Variable) {
    const Tracked& source = state_.registers[static_cast<std::size_t>(expr.number())];
    for (const std::uint32_t mark : source.taint) taint.push_back(picking ? mark | 1U : mark);
    return source.value;
  }
  if (expr.op() == Operator::Independent) return evaluate(expr.left()).value;
  const ValueId left = evaluate(expr.left(), taint, picking);
  const ValueId right = evaluate(expr.right(), taint, picking || expr.op() == Operator::Pick);
  return expr.op() == Operator::Tie || expr.op() == Operator::Pick ? left
                                                                   : values_.make(expr.op(), left, right);
}

Tracked Unfolder::evaluate(const Expr& expr) {
  Tracked result;
  result.value = evaluate(expr, result.taint, false);
  std::sort(result.taint.begin(), result.taint.end());
  result.taint.erase(std::unique(result.taint.begin(), result.taint.end()), result.taint.end());
  return result;
}

Tracked Unfolder::evaluateSettled(const Expr& expr) {
  Tracked result = evaluate(expr);
  if (!state_.statuses.empty()) result.value = state_.statuses.settled(values_, result.value);
  return result;
}

Tracked& Unfolder::reg(Register index) { return state_.registers[static_cast<std::size_t>(index)]; }

ValueId Unfolder::isZero(ValueId value) { return values_.make(Operator::Equal, value, values_.constant(0)); }

std::optional<bool> Unfolder::decided(ValueId condition) {
  if (values_.isConstant(condition)) return values_[condition].number != 0;
  if (contains(state_.path.conditions, condition)) return true;
  if (contains(state_.path.conditions, isZero(condition))) return false;
  return std::nullopt;
}

bool Unfolder::step(const Assign& assign) {
  reg(assign.target) = evaluate(assign.value);
  if (sink_) state_.intrinsics.assign(*sink_, assign.target, assign.value);
  return true;
}

bool Unfolder::step(const Branch& branch) {
  const auto target = static_cast<std::size_t>(branch.target);
  if (target == state_.next && branch.iterations == kNoRegister) return true;
  const Tracked tested = evaluateSettled(branch.condition);
  const ValueId condition = tested.value;
  const std::optional<bool> taken = decided(condition);
  if (taken == false) return true;
  if (!taken) {
    pending_.emplace_back(state_).path.conditions.push_back(isZero(condition));
    state_.path.conditions.push_back(condition);
  }
  // A status that a failed exclusive or transaction set is a constant too, but not one that ends the loop.
  const bool choseInLoop = state_.lastChoice > target && state_.lastChoice <= state_.next;
  const bool isFree =
      branch.freeIfConstant && values_.isConstant(condition) && tested.taint.empty() && !choseInLoop;
  state_.next = target;
  if (branch.iterations == kNoRegister || (isFree && ++state_.freeRepeats <= kMaxUnroll)) return true;
  const Word iterations = values_[reg(branch.iterations).value].number + 1;
  reg(branch.iterations).value = values_.constant(iterations);
  return iterations <= unroll_ || end(Ending::Cut);
}

bool Unfolder::step(const Choose& choose) {
  state_.lastChoice = state_.next;
  pending_.emplace_back(state_).next = static_cast<std::size_t>(choose.target);
  return true;
}

bool Unfolder::step(const Assume& assume) {
  const ValueId condition = evaluateSettled(assume.condition).value;
  if (const std::optional<bool> holds = decided(condition)) return *holds;
  state_.path.conditions.push_back(condition);
  return true;
}

bool Unfolder::step(const program::Fault& illegal) {
  return fault({illegal.cause + " in a consistent execution"});
}

// Numbers rise along a path, so a range of them holds just the earlier operands' events, among this path's.
bool Unfolder::step(const Unsequenced& bracket) {
  std::vector<Pieces>& groups = state_.earlierOperands;
  const auto next = static_cast<EventId>(out_.events.size());
  switch (bracket.kind) {
  case Unsequenced::Kind::FirstOperand: groups.push_back({next, 0}); break;
  case Unsequenced::Kind::NextOperand: groups.back().count = next - groups.back().first; break;
  case Unsequenced::Kind::End: groups.pop_back(); break;
  }
  return true;
}

bool Unfolder::step(const Marker& /*marker*/) { return true; }

} // namespace txcat::engine::paths

namespace txcat::engine {

std::vector<Path> pathsOf(Unfolding& unfolding, const program::Query& query, int thread, int unroll,
                          const Deadline& deadline) {
  return paths::Unfolder(unfolding, query, thread, unroll, deadline).run();
}

} // namespace txcat::engine
