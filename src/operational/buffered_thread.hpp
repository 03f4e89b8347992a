#pragma once

#include "operational/barriers.hpp"
#include "operational/thread_code.hpp"

#include <functional>

namespace txcat::operational {

/// Which of a thread's accesses may be put off (Guerraoui, Henzinger and Singh, FMSD 2011, section 4).
enum class Ordering {
  Sc,
  Tso, ///< Stores, which stay in order.
  Pso, ///< Stores, which stay in order for each location.
  Rmo  ///< Loads too, and whatever waits for their values. A branch is never guessed.
};

/// An action that has been issued and not yet performed.
struct Deferred {
  std::size_t pc = 0;
  std::size_t location = 0;
  bool hasValue = false; ///< A store whose operands were ready.
  Word value = 0;
  Barriers barriers = 0; ///< Those of kBeforeStores that the thread passed right after it.
};

struct BufferedState {
  Control control;
  std::vector<Deferred> queue;
};

/// Something that a move did.
struct Note {
  enum class Kind { Deferred, Loaded, Stored, Updated, Site, Event, Spins };
  Kind kind;
  std::size_t pc;
  std::size_t subject; ///< A location, or a marker's index.
  Word value = 0;
  std::size_t fromQueue = SIZE_MAX; ///< Its place among the deferred accesses, if it was one.
  Word written = 0;                 ///< By an update.
  Kind deferred = Kind::Loaded;     ///< What a deferred access will be.
};

/// A thread's part in one step of a machine with a single memory.
struct Move {
  BufferedState thread;
  std::vector<Word> memory;
  std::vector<Note> notes;
};

struct BufferOptions {
  Ordering ordering = Ordering::Sc;
  std::size_t capacity = SIZE_MAX; ///< Of deferred accesses.
  /// An invocation moves together with the access after it, and a response with the one before.
  bool tightOperations = false;
  /// Is shown the registers just before an action's value or condition is evaluated.
  std::function<void(std::size_t pc, const std::vector<Word>& registers)> watcher;
};

/// Runs one thread under an ordering. A move has one access, or one atomic block, and all the local work
/// around it. The code must have been through `withBarriers`.
class BufferedThread {
public:
  BufferedThread(ThreadCode code, const BufferOptions& options) : code_(std::move(code)), options_(options) {}

  [[nodiscard]] const ThreadCode& code() const { return code_; }
  void forEachMove(const BufferedState& thread, const std::vector<Word>& memory,
                   const std::function<void(Move&)>& visit) const;
  /// Empty for a note that says nothing to a reader.
  [[nodiscard]] std::string describe(const Note& note) const;

  /// The registers that a state holds.
  [[nodiscard]] std::vector<program::Register> heldRegisters(const BufferedState& state) const;
  void pack(std::string& bytes, const BufferedState& state) const;
  void unpack(std::string_view& bytes, BufferedState& state) const;

private:
  class Run;
  ThreadCode code_;
  BufferOptions options_;
};

} // namespace txcat::operational
