// How threads start, are joined and end, by way of flags.
#include "bounded/flattening.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace txcat::bounded {

using namespace program;

constexpr std::size_t kMaxFlatThreads = 32;
constexpr Word kFirstFlag = 0x100'0000;

void Flattening::beginEvent(explore::WitnessEvent event) {
  code_.beginInstruction(out_.events.size());
  out_.events.push_back(event);
}

Access Flattening::beginAccess(const Symbol& address, Labels labels) {
  beginEvent(
      {.kind = EventKind::Read, .origin = {operation_}, .labels = labels, .bytes = operation_->bits / 8});
  return {address.expr, 0, labels};
}

Word Flattening::flag(int thread, Flag which) {
  return *flags_.insert(kFirstFlag + 8 * (3 * Word{thread} + static_cast<Word>(which))).first;
}

void Flattening::release(Word flag, const explore::WitnessEvent& event) {
  beginEvent(event);
  code_.emit(Store{{flag, 0, kWrite | c::accessLabels(c::MemoryOrder::Release)}, 1});
}

Expr Flattening::readFlag(Word flag, c::MemoryOrder order, const explore::WitnessEvent& event) {
  const Register target = freshRegister();
  beginEvent(event);
  code_.emit(Load{target, {flag, 0, kRead | c::accessLabels(order)}});
  return Expr::variable(target);
}

void Flattening::acquire(Word flag, const explore::WitnessEvent& event) {
  stopIf(isZero(readFlag(flag, c::MemoryOrder::Acquire, event)));
}

bool Flattening::spawn(const Operation& operation) {
  if (!at(operation.a).known) return refuse("a thread whose argument depends on what other threads write");
  if (starts_.size() == kMaxFlatThreads)
    throw LimitError(fmt::format("the program's paths start more than {} threads", kMaxFlatThreads));
  const auto child = static_cast<int>(starts_.size());
  starts_.push_back({operation.index, at(operation.a).known.value_or(0),
                     code_.size() > 0 || starts_[static_cast<std::size_t>(thread_)].waitsForFlag});
  if (starts_.back().waitsForFlag)
    release(flag(child, Flag::Started), {.kind = EventKind::Spawn, .origin = {operation_}, .written = child});
  ++path_.changes;
  return give(Symbol::of(child + 1));
}

bool Flattening::join(const Symbol& identifier) {
  const Word thread = identifier.known.value_or(0) - 1;
  if (thread <= 0 || thread >= std::ssize(starts_))
    return refuse("joining a thread whose identifier is not known in advance");
  acquire(flag(static_cast<int>(thread), Flag::Finished),
          {.kind = EventKind::Join, .origin = {operation_}, .written = thread});
  ++path_.changes;
  if (returnsZero(module_.routines[starts_[static_cast<std::size_t>(thread)].routine])) return give({});
  return give({readFlag(flag(static_cast<int>(thread), Flag::Result), c::MemoryOrder::Relaxed,
                        {.kind = EventKind::Finish}),
               std::nullopt});
}

bool Flattening::returnsZero(const Routine& routine) {
  return std::all_of(routine.code.begin(), routine.code.end(), [&](const Operation& each) {
    return each.code != Opcode::Exit ||
           (each.a >= routine.registers && routine.constants[each.a - routine.registers] == 0);
  });
}

bool Flattening::exit(const Symbol& result) {
  if (thread_ == 0) return finish(FlatProgram::kFinished);
  if (!returnsZero(*routine_)) {
    expose(result);
    beginEvent({.kind = EventKind::Finish});
    code_.emit(Store{{flag(thread_, Flag::Result), 0, kWrite | c::accessLabels(c::MemoryOrder::Relaxed)},
                     result.expr});
  }
  release(flag(thread_, Flag::Finished), {.kind = EventKind::Finish});
  return finish(FlatProgram::kFinished);
}

} // namespace txcat::bounded
