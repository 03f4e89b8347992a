// The interface to stateless exploration. search.cpp has the method, and plan.cpp what it needs of a model.
#pragma once

#include "cat/model.hpp"
#include "program/module.hpp"
#include "program/program.hpp"
#include "support/error.hpp"
#include "support/limits.hpp"

#include <functional>
#include <set>

namespace txcat::explore {

using program::Word;

/// Exploration cannot take this model, or this program under it. The text says why, as a clause.
class Unsupported : public InputError {
public:
  using InputError::InputError;
};

struct Options {
  /// How often a loop may repeat, apart from rounds that only wait. By default only the size of an execution
  /// limits it.
  std::optional<int> unroll;
  bool symmetry = true;
  bool reportsRaces = true; ///< And whatever else the model flags, or calls undefined.
  bool reportsEndlessWaits = true;
  unsigned jobs = 1; ///< 0 is every core.
  Deadline deadline;
};

enum class EventKind : std::uint8_t {
  Read,
  Write,
  Update, ///< One event that reads and writes.
  Fence,
  Spawn,  ///< `written` is the new thread.
  Start,  ///< The first event of a spawned thread. Its source is the Spawn.
  Finish, ///< The last event of a spawned thread.
  Join,   ///< Its source is the Finish, and `written` is the thread that it waited for.
  Allocate,
  Free,
  Choice, ///< `read` is the option taken.
  Stop    ///< Where a thread failed.
};

/// Where an event comes from: an operation of a module, or a place in a litmus test.
struct Origin {
  const program::Operation* operation = nullptr; ///< Null for a Start.
  std::size_t offset = 0;

  friend auto operator<=>(const Origin&, const Origin&) = default;
};

struct WitnessEvent {
  EventKind kind = EventKind::Fence;
  int thread = 0; ///< Into the witness's threads.
  Origin origin;
  Labels labels = 0;
  Word address = 0;
  Word bytes = 0; ///< Of an access or an Allocate.
  Word read = 0, written = 0;
  int source = -1;       ///< The event that it reads from. Negative for the initial value.
  int coherenceRank = 0; ///< Of a write: its place among the writes to its location, from 1.
  int transaction = 0;   ///< 0 outside one.
};

struct WitnessThread {
  std::uint32_t routine = 0;
  /// Where it waits for ever, if it does: at a RepeatLoop, whose `index` is the loop, or at a Join.
  std::optional<Origin> waitsAt;
};

/// An execution that the model allows. The bit-matrix evaluator has checked that.
struct Witness {
  std::vector<WitnessEvent> events; ///< In an order that respects `po` and `rf`.
  std::vector<WitnessThread> threads;
};

enum class ErrorKind : std::uint8_t {
  Failure,   ///< An Opcode::Fail, or a litmus test's illegal operation.
  Undefined, ///< An `undefined_unless` fails, as it does for a data race. `name` is the axiom's.
  Flag,      ///< The model raises the flag `name`.
  UseAfterFree,
  UseBeforeAllocation, ///< The access does not happen after its block's Allocate.
  DoubleFree,
  InvalidFree,
  UninitialisedRead,
  InvalidAccess, ///< Outside every variable and block, or a write to a constant.
  InvalidJoin,
  Deadlock, ///< Every thread that has not finished waits at a Join, or in a loop that `blocks`.
  EndlessWait,
  FinalState ///< A litmus test ends in a state that satisfies its `exists`, or refutes its `forall`.
};

struct Error {
  ErrorKind kind = ErrorKind::Failure;
  std::string name;
  /// Into the witness's events, or negative. `event` is at fault: an access, a Free or a Join, or a Stop if
  /// the thread could not make one. `other` is its rival in a race, the Free or the Allocate.
  int event = -1, other = -1;
  Witness witness;
};

struct Verdict {
  std::uint64_t executions = 0; ///< Those in which every thread finishes.
  std::uint64_t blocked = 0;    ///< Those in which some thread waits, is cut or fails an assumption.
  std::set<Origin> cuts;        ///< The RepeatLoops and Cuts at which an execution was cut short.
  std::optional<Error> error;
  std::optional<std::string>
      stoppedBy; ///< The limit that ended the search early. The counts are then partial.
  bool usedSymmetry = false;
  /// A round was taken only to wait although it had an update, which wrote back what it had read. That
  /// assumes that the model gives such an update no effect of its own, as is so of C's.
  bool droppedIdleUpdates = false;
  bool waitedOnChoice = false; ///< A wait would have been endless, but for a choice in its round.
  /// The axioms that could be checked only on whole executions, which is slower.
  std::vector<std::string> lateAxioms;
};

/// Searches for an error. Throws Unsupported, or InputError for accesses of mixed sizes.
[[nodiscard]] Verdict check(const program::Module& module, const cat::Model& model, const Options& options);
[[nodiscard]] Verdict check(const program::Program& program, const program::Query& query,
                            const cat::Model& model, const Options& options);

/// What `listExecutions` reports of each consistent execution in which every thread finishes.
struct Finished {
  const std::vector<Word>& observables; ///< The query's, before their types narrow them.
  const std::vector<const cat::Axiom*>& raised;
};

struct Listing {
  int unroll = 0; ///< Bounds every loop, whether it only waits or not.
  Deadline deadline;
  std::function<void(const Finished&)> visit;
  /// Is called now and then with the number of events added so far. True ends the search.
  std::function<bool(std::uint64_t)> givesUp;
};

struct Listed {
  bool gaveUp = false;
  bool loopCut = false;
};

/// Visits the executions of a litmus test, on the calling thread. Throws Unsupported, InputError for an
/// illegal operation in a consistent execution, and LimitError.
[[nodiscard]] Listed listExecutions(const program::Program& program, const program::Query& query,
                                    const cat::Model& model, const Listing& listing);

} // namespace txcat::explore
