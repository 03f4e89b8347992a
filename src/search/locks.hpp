#pragma once

#include "cat/model.hpp"
#include "search/structure.hpp"

/// The locks of an architecture that has them built in. For any other, each condition here is true.
namespace txcat::search {

/// Whether only locking and unlocking touch a lock, and a thread unlocks only what it has locked.
[[nodiscard]] Lit usesLocksProperly(Circuit& circuit, const Structure& structure);
/// Whether each unlock comes in `co` right after the lock that it releases.
[[nodiscard]] Lit unlocksComeNext(Circuit& circuit, const Structure& structure);
/// Whether taking a lock reads an unlock or the initial value.
[[nodiscard]] Lit locksAreSeenFree(Circuit& circuit, const Structure& structure);
/// Whether taking a lock reads the write that comes right before its own.
[[nodiscard]] Lit locksReadInOrder(Circuit& circuit, const Structure& structure);
/// Whether no lock is taken while it is held.
[[nodiscard]] Lit hasNoDeadlock(Circuit& circuit, const Structure& structure);

/// Whether the event starts the taking of a lock.
[[nodiscard]] Lit takesLock(const Structure& structure, std::size_t event);
/// Whether the event starts a read-side critical section of RCU, and is not the last.
[[nodiscard]] Lit entersSection(const Structure& structure, std::size_t event);
/// Removes the taking of a lock, or the start of a section, at `event`, with the next unlock of it.
void removeLock(Circuit& circuit, Structure& structure, std::size_t event);
/// Gives each taking of a lock the source that `locksReadInOrder` asks for.
void mendLockSources(AbstractExecution& execution);

/// Makes the events on locks into what `run` shows the model.
void hideLockAccesses(Circuit& circuit, const Structure& structure, const cat::Model& model,
                      SymbolicExecution& seen);

} // namespace txcat::search
