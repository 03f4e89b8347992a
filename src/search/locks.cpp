// In `run`, the events of a built-in lock are neither reads nor writes. They have no `rf`, and a model that
// wants one works it out from the order in which it has the lock taken.
//
// A search keeps them as the accesses that would implement the lock: taking it is an RMW, and releasing it is
// a write. So a mapping compiles them as it does any other access. The order of the takings is a free choice,
// and it decides the rest of `rf` and `co`, so each execution that `run` has is here exactly once. The view
// then hides all that `run` would not show.
//
// A mapping's search must not take that `rf` and `co` for granted, since faulty code for a lock is just what
// would break them. It asks only that a thread goes on once it has seen the lock free.
#include "search/locks.hpp"

namespace txcat::search {
namespace {

const std::optional<LockKinds>& lockKindsOf(const Structure& s) {
  return eventKindsOf(s.architecture()).lock;
}

Lit isOnLock(Circuit& circuit, const Structure& s, const LockKinds& lock, std::size_t slot) {
  if (slot >= s.size()) return kFalse;
  return circuit.any(
      {s.kinds.at(slot, lock.read), s.kinds.at(slot, lock.write), s.kinds.at(slot, lock.unlock)});
}

Lit isNextInCoherence(Circuit& circuit, const Structure& s, std::size_t first, std::size_t second) {
  std::vector<Lit> conditions{s.at(Input::Co, first, second)};
  for (std::size_t other = 0; other < s.size(); ++other)
    conditions.push_back(!circuit.both(s.at(Input::Co, first, other), s.at(Input::Co, other, second)));
  return circuit.all(conditions);
}

/// Whether `unlock` is its thread's next event on the lock that the write `taken` takes.
Lit releases(Circuit& circuit, const Structure& s, const LockKinds& lock, std::size_t taken,
             std::size_t unlock) {
  if (taken >= unlock || s.threads[taken] != s.threads[unlock]) return kFalse;
  std::vector<Lit> conditions{s.kinds.at(taken, lock.write), s.kinds.at(unlock, lock.unlock),
                              s.at(Input::Loc, taken, unlock)};
  for (std::size_t between = taken + 1; between < unlock; ++between)
    conditions.push_back(!s.at(Input::Loc, taken, between));
  return circuit.all(conditions);
}

/// Keeps only the cells whose events `stays` has. The row of a set is no event.
void keepOnly(Circuit& circuit, LitMatrix& matrix, bool isSet, const std::vector<Lit>& stays) {
  matrix.forEach([&](std::size_t from, std::size_t to, Lit edge) {
    matrix.at(from, to) = circuit.both(edge, circuit.both(isSet ? kTrue : stays[from], stays[to]));
  });
}

/// Whether the event is the primitive of this name, if the architecture has it.
Lit isPrimitive(const Structure& s, std::size_t event, std::string_view name) {
  const std::optional<std::size_t> kind = eventKindsOf(s.architecture()).find(name);
  return kind ? s.kinds.at(event, *kind) : kFalse;
}

} // namespace

Lit usesLocksProperly(Circuit& circuit, const Structure& s) {
  const std::optional<LockKinds>& lock = lockKindsOf(s);
  if (!lock) return kTrue;
  std::vector<Lit> conditions;
  for (std::size_t event = 0; event < s.size(); ++event) {
    std::vector<Lit> holders{!s.kinds.at(event, lock->unlock)};
    for (std::size_t earlier = 0; earlier < event; ++earlier) {
      conditions.push_back(circuit.implies(
          s.at(Input::Loc, earlier, event),
          circuit.same(isOnLock(circuit, s, *lock, earlier), isOnLock(circuit, s, *lock, event))));
      holders.push_back(releases(circuit, s, *lock, earlier, event));
      conditions.push_back(
          !circuit.both(s.at(Input::Data, earlier, event), isOnLock(circuit, s, *lock, event)));
    }
    conditions.push_back(circuit.any(holders));
  }
  return circuit.all(conditions);
}

Lit unlocksComeNext(Circuit& circuit, const Structure& s) {
  const std::optional<LockKinds>& lock = lockKindsOf(s);
  std::vector<Lit> conditions;
  for (std::size_t unlock = 0; unlock < s.size() && lock; ++unlock)
    for (std::size_t taken = 0; taken < unlock; ++taken)
      conditions.push_back(circuit.implies(releases(circuit, s, *lock, taken, unlock),
                                           isNextInCoherence(circuit, s, taken, unlock)));
  return circuit.all(conditions);
}

Lit locksAreSeenFree(Circuit& circuit, const Structure& s) {
  const std::optional<LockKinds>& lock = lockKindsOf(s);
  std::vector<Lit> seenHeld;
  for (std::size_t read = 0; read < s.size() && lock; ++read)
    for (std::size_t write = 0; write < s.size(); ++write)
      seenHeld.push_back(circuit.both(s.kinds.at(write, lock->write), s.at(Input::Rf, write, read)));
  return !circuit.any(seenHeld);
}

Lit locksReadInOrder(Circuit& circuit, const Structure& s) {
  std::vector<Lit> conditions;
  for (std::size_t read = 0; read + 1 < s.size(); ++read) {
    const Lit takes = takesLock(s, read);
    for (std::size_t write = 0; write < s.size() && takes != kFalse; ++write)
      conditions.push_back(circuit.implies(
          takes, circuit.same(s.at(Input::Rf, write, read), isNextInCoherence(circuit, s, write, read + 1))));
  }
  return circuit.all(conditions);
}

Lit hasNoDeadlock(Circuit& circuit, const Structure& s) {
  const std::optional<LockKinds>& lock = lockKindsOf(s);
  if (!lock) return kTrue;
  std::vector<Lit> deadlocks;
  for (std::size_t held = 0; held < s.size(); ++held)
    for (std::size_t taken = 0; taken < s.size(); ++taken)
      deadlocks.push_back(circuit.all({s.kinds.at(held, lock->write), s.kinds.at(taken, lock->write),
                                       isNextInCoherence(circuit, s, held, taken)}));
  return !circuit.any(deadlocks);
}

Lit takesLock(const Structure& s, std::size_t event) {
  const std::optional<LockKinds>& lock = lockKindsOf(s);
  return lock && event + 1 < s.size() ? s.kinds.at(event, lock->read) : kFalse;
}

Lit entersSection(const Structure& s, std::size_t event) {
  return event + 1 < s.size() ? isPrimitive(s, event, "rcu_read_lock") : kFalse;
}

void removeLock(Circuit& circuit, Structure& s, std::size_t event) {
  const std::optional<LockKinds>& lock = lockKindsOf(s);
  if (!lock) return;
  std::vector<Lit> stays(s.execution.size(), kTrue);
  stays[event] = kFalse;
  stays[event + 1] = !takesLock(s, event);
  Lit isOpen = entersSection(s, event);
  for (std::size_t later = event + 1; later < s.size() && s.threads[later] == s.threads[event]; ++later) {
    const Lit leaves = circuit.both(isOpen, isPrimitive(s, later, "rcu_read_unlock"));
    isOpen = circuit.both(isOpen, !leaves);
    stays[later] = circuit.all({stays[later], !leaves, !releases(circuit, s, *lock, event + 1, later)});
  }
  for (std::size_t index = 0; index < s.execution.inputCount(); ++index) {
    const auto input = static_cast<Input>(index);
    keepOnly(circuit, s.execution[input], isSet(input), stays);
  }
  keepOnly(circuit, s.ctrl, false, stays);
  s.kinds.forEach([&](std::size_t slot, std::size_t kind, Lit has) {
    s.kinds.at(slot, kind) = circuit.both(has, stays[slot]);
  });
}

void mendLockSources(AbstractExecution& execution) {
  for (std::size_t read = 0; read < execution.size(); ++read) {
    AbstractEvent& event = execution.events[read];
    if (!execution.isOnLock(read) || event.rmwWrite == kNone) continue;
    event.source = kNone;
    for (std::size_t write = 0; write < execution.size(); ++write)
      if (const AbstractEvent& other = execution.events[write];
          other.location == event.location && other.rank > 0 &&
          other.rank + 1 == execution.events[event.rmwWrite].rank)
        event.source = write;
  }
}

void hideLockAccesses(Circuit& circuit, const Structure& s, const cat::Model& model,
                      SymbolicExecution& seen) {
  const std::optional<LockKinds>& lock = lockKindsOf(s);
  if (!lock) return;
  std::vector<Lit> isAccess(seen.size(), kTrue);
  std::vector<Lit> isOrdered(seen.size(), kTrue);
  for (std::size_t event = 0; event < s.size(); ++event) {
    isAccess[event] = !isOnLock(circuit, s, *lock, event);
    isOrdered[event] = circuit.either(
        isAccess[event], model.coherenceExtras != cat::kNoNode ? s.kinds.at(event, lock->write) : kFalse);
  }
  for (const Input input : {inputOf(kRead), inputOf(kWrite), Input::FinalWrites, Input::Rf, Input::Fr,
                            Input::Rmw, Input::Amo, Input::SameValue})
    keepOnly(circuit, seen[input], isSet(input), isAccess);
  keepOnly(circuit, seen[Input::Co], false, isOrdered);
}

} // namespace txcat::search
