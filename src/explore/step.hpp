#pragma once

#include "explore/explore.hpp"
#include "explore/terms.hpp"

#include <deque>
#include <unordered_map>

namespace txcat::explore {

/// The place of an event in the order in which they were added.
using Index = std::int32_t;
/// No event. As a source, or as a place in `co`, it stands for the initial write.
constexpr Index kNone = -1;
constexpr int kMaxThreads = 1024;

/// What a thread does next.
enum class Action : std::uint8_t {
  Read, ///< It may write as well, depending on what it reads.
  Write,
  Fence,
  Spawn,
  Start,
  Finish,
  Join,
  Allocate,
  Free,
  Choice,
  // The thread goes no further.
  Done,
  Waits,   ///< Its last round of a loop changed nothing.
  Blocked, ///< An assumption failed.
  Cut,
  Fault
};

[[nodiscard]] constexpr bool isStop(Action action) { return action >= Action::Done; }
[[nodiscard]] constexpr bool isStuck(Action action) {
  return action == Action::Waits || action == Action::Blocked;
}

struct Location {
  Word address = 0;
  Word bytes = 0;
  Word initial = 0;
  std::uint8_t* bytesInUse = nullptr; ///< Of its aligned eight bytes, in the current graph.
  std::uint8_t byteMask = 0;

  // These describe the current graph.
  std::vector<Index> order;    ///< Its writes in `co`, without the initial one.
  std::vector<Index> accesses; ///< Rising.
  Kinds kinds = 0;             ///< Of those.
  Index allocation = kNone;

  // These describe all executions so far.
  int firstUser = -1;
  bool shared = false;
  bool mustBePrivate = false;

  /// Says that symmetry is sound only while one thread alone accesses this. Throws SymmetryBroken otherwise.
  void requirePrivate();
};

/// An event, or the reason why there is no next one. What a Read does is known only once it has a value.
struct Deed {
  Action action = Action::Done;
  std::uint8_t kind = kHiddenKind;
  bool writes = false;
  bool isFirstShared = false; ///< The thread's first choice, or read of memory that it did not allocate.
  /// Options that the value read leaves open, such as the failure of a weak compare-and-swap.
  std::uint32_t variant = 0, variants = 1;
  Location* location = nullptr;
  Word read = 0, written = 0;

  Word address = 0, bytes = 0;
  Labels labels = 0;
  std::uint64_t unordered = 0; ///< Bit i: `po` does not put the event i + 1 places back before this one.
  std::uint32_t transaction = 0;
  bool inAtomicTransaction = false;
  bool isPaired = false;      ///< `rmw` joins the event before it to this one.
  bool mustBePrivate = false; ///< Symmetry needs that no other thread accesses its location.
  bool hasIdleUpdate = false; ///< Of Waits.
  bool hasChoice = false;     ///< Of Waits: another choice in the round might have ended the loop.
  bool blocks = false;        ///< Of Waits: the loop is a mutex's, or the like.
  ErrorKind fault = ErrorKind::Failure;
  int twin = -1;                 ///< Of a Spawn: the thread before it that runs the same code.
  Word argument = 0;             ///< Of a Spawn.
  std::uint32_t roundEvents = 0; ///< Of Waits: the events of the last round.
  Origin origin;
};

struct ThreadState {
  std::uint32_t thread = 0, routine = 0, pc = 0;
  std::uint32_t events = 0, effects = 0, choices = 0, idleUpdates = 0;
  std::uint32_t transaction = 0, transactions = 0; ///< The open one, or 0; and how many have begun.
  bool inAtomicTransaction = false;
  bool hasShared = false;
  Labels transactionLabels = 0;
  std::vector<Word> words; ///< The registers, and then whatever else the interpreter keeps.
};

/// A thread just after one of its events, or at its start.
struct Step {
  Step* sibling = nullptr;
  Deed done;
  Step* child = nullptr;   ///< The first of the known steps after this one.
  Step* spawned = nullptr; ///< The start of the thread that `done` created.
  Deed next;
  ThreadState state;
  bool inUse = false;
};

/// Runs threads from one event to the next.
class Interpreter {
public:
  virtual ~Interpreter() = default;

  [[nodiscard]] virtual std::size_t firstThreads() const = 0;
  /// Sets the state and `next` of a new thread, whose number is in its state. One of the first has no
  /// `spawn`.
  virtual void start(Step& step, const Deed* spawn) = 0;
  /// `step` has the state before `done`, and `done` has its value and variant. Completes both, and sets
  /// `next`.
  virtual void resume(Step& step) = 0;
  [[nodiscard]] virtual Word initialValue(Word address, Word bytes) const = 0;
  [[nodiscard]] virtual Position positionOf(const Origin& origin) const = 0;
};

/// Gives a deed what its thread's open transaction adds.
inline void enclose(Deed& deed, const ThreadState& state) {
  deed.transaction = state.transaction;
  deed.inAtomicTransaction = state.transaction != 0 && state.inAtomicTransaction;
  if (state.transaction != 0 && deed.labels != 0) deed.labels |= state.transactionLabels;
}

/// The steps that threads have been seen to take. One worker owns it.
class StepTree {
public:
  StepTree(std::unique_ptr<Interpreter> interpreter, const Vocabulary& vocabulary)
      : interpreter_(std::move(interpreter)), vocabulary_(vocabulary) {}

  [[nodiscard]] const Interpreter& interpreter() const { return *interpreter_; }
  [[nodiscard]] Step* start(std::size_t thread, const Deed* spawn = nullptr);
  /// The step after `from`, if its next event reads this value.
  [[nodiscard]] Step* after(Step* from, Word read = 0, std::uint32_t variant = 0) {
    for (Step* child = from->child; child != nullptr; child = child->sibling)
      if (child->done.read == read && child->done.variant == variant) return child;
    return interpret(from, read, variant);
  }
  [[nodiscard]] Location* locationAt(Word address, Word bytes);

  [[nodiscard]] bool isFull() const { return bytes_ > mostBytes_; }
  /// Forgets every step but these, and the starts of the threads that they spawn.
  void keepOnly(const std::vector<Step*>& steps);

private:
  Step* interpret(Step* from, Word read, std::uint32_t variant);
  Step* newStep();
  void finish(Step& step);

  static constexpr std::size_t kUsualBytes = std::size_t{24} << 20U;

  std::unique_ptr<Interpreter> interpreter_;
  const Vocabulary& vocabulary_;
  std::deque<Step> steps_;
  std::vector<Step*> spare_;
  std::size_t bytes_ = 0, mostBytes_ = kUsualBytes;
  std::unordered_map<Word, Location> locations_;
  std::unordered_map<Word, std::uint8_t> bytesInUse_;
};

/// Threads that were taken to be interchangeable have turned out not to be.
struct SymmetryBroken : std::exception {};

} // namespace txcat::explore
