#pragma once

#include "operational/buffered_thread.hpp"
#include "operational/state_table.hpp"
#include "stm/language/instantiation.hpp"

#include <memory>
#include <span>

namespace txcat::stm {

constexpr std::size_t kMostThreads = 8;

using Id = operational::StateId;
constexpr Id kNoId = operational::kNoState;

/// An invocation or a response.
struct Event {
  enum class Kind : std::uint8_t { Begin, Read, Write, Commit, Done, Value, Abort };
  Kind kind = Kind::Begin;
  std::uint8_t thread = 0;
  std::uint16_t variable = 0;
  std::int32_t value = 0;

  [[nodiscard]] bool invokes() const { return kind <= Kind::Commit; }
  [[nodiscard]] bool accesses() const { return kind == Kind::Read || kind == Kind::Write; }
  friend auto operator<=>(const Event&, const Event&) = default;
};
using History = std::vector<Event>;

/// "write(x, 1)" or "returns 0"
[[nodiscard]] std::string eventText(const Event& event);

/// One thing that happened in a run.
struct TraceStep {
  std::size_t thread = 0;
  std::optional<Event> event;
  std::optional<operational::Note> note;
  std::string text;     ///< Empty if it says nothing to a reader.
  bool repeats = false; ///< It is in the loop of a lasso.
};
using Trace = std::vector<TraceStep>;

[[nodiscard]] History historyOf(const Trace& run);

/// Four bits for each of the threads.
class PerThread {
public:
  constexpr explicit PerThread(std::uint32_t bits = 0) : bits_(bits) {}
  [[nodiscard]] unsigned operator[](std::size_t thread) const { return bits_ >> (4 * thread) & 15U; }
  void set(std::size_t thread, std::size_t value) {
    bits_ = (bits_ & ~(15U << (4 * thread))) | static_cast<std::uint32_t>(value) << (4 * thread);
  }
  [[nodiscard]] std::uint32_t bits() const { return bits_; }
  friend bool operator==(PerThread, PerThread) = default;

private:
  std::uint32_t bits_;
};

/// By new number: the thread's old one.
using Renaming = PerThread;
constexpr Renaming kSameThreads{0x7654'3210};

/// What a thread's present transaction may yet do, as bits.
enum Prospect : unsigned {
  kMayRead = 1,        ///< A read returns.
  kMayWrite = 2,       ///< A write returns.
  kMayCommit = 4,      ///< The commit returns.
  kMayEnterCommit = 8, ///< The commit is called, and does not abort at once.
};
using Prospects = PerThread;
constexpr Prospects kAnyProspects{UINT32_MAX};

/// A nondeterministic automaton over events. A history is allowed if each of its prefixes can end in a state
/// that the automaton accepts.
class Specification {
public:
  using Visit = std::function<void(std::string_view next)>;
  virtual ~Specification() = default;
  [[nodiscard]] virtual std::string initial() = 0;
  virtual void silentSteps(std::string_view state, const Visit& visit) = 0;
  virtual void stepsOn(std::string_view state, const Event& event, const Visit& visit) = 0;
  [[nodiscard]] virtual bool accepts(std::string_view /*state*/) { return true; }
  [[nodiscard]] virtual bool isSymmetric() const { return true; }
  virtual void rename(std::string& state, Renaming renaming) = 0;
  /// Drops what only matters to events that the prospects rule out.
  virtual void forget(std::string& /*state*/, Prospects /*prospects*/) {}
};

/// What others can tell of one move of an implementation's thread.
struct Step {
  std::uint8_t thread = 0;
  std::optional<Event> invocation, response;
  Event answered;                   ///< The invocation that the response is to.
  bool performsOldest = false;      ///< The oldest of the thread's deferred accesses.
  Renaming renaming = kSameThreads; ///< Of the threads, after the move.

  [[nodiscard]] bool aborts() const { return response && response->kind == Event::Kind::Abort; }
  [[nodiscard]] bool returns() const { return response && !aborts(); }
  [[nodiscard]] bool returnsFrom(Event::Kind operation) const {
    return returns() && answered.kind == operation;
  }
  [[nodiscard]] bool commits() const { return returnsFrom(Event::Kind::Commit); }
};

/// Where a thread stands with its client.
struct Standing {
  bool isInTransaction = false;
  std::optional<Event> operation; ///< It has been called, and has not returned.
  bool defers = false;            ///< Some access has not reached memory.
};

/// One move of a run: a thread, and which of the moves that it then has.
struct Choice {
  std::size_t thread = 0, move = 0;
  Step step;
  bool repeats = false; ///< It is in the loop of a lasso.
};

/// A transition system whose histories are to be checked.
class Implementation {
public:
  /// Only the first `width()` numbers are used.
  using State = std::array<Id, kMostThreads + 1>;
  struct Successor {
    State state;
    Id step; ///< Into `steps()`.
  };

  virtual ~Implementation() = default;
  [[nodiscard]] virtual std::size_t width() const = 0;
  [[nodiscard]] virtual State initial() = 0;
  /// Appends the successors, thread by thread. Unless it `learns`, it changes nothing, so that many threads
  /// may call it at once, and it returns false if it meets something new.
  virtual bool addSuccessors(const State& state, bool learns, std::vector<Successor>& successors) = 0;
  [[nodiscard]] virtual const std::vector<Step>& steps() const = 0;
  [[nodiscard]] virtual Standing standingOf(const State& state, std::size_t thread) const = 0;
  /// Makes the moves again from the initial state, with no reduction.
  [[nodiscard]] virtual Trace replay(const std::vector<Choice>& choices) const = 0;
};

/// "opacity", "strict-serializability", "tms2" and "tms3"
[[nodiscard]] const std::vector<std::string>& specificationNames();
[[nodiscard]] std::unique_ptr<Specification> makeSpecification(const std::string& name, const Sizes& sizes);
/// Which of the memories since its start a transaction may read.
enum class Snapshots { Latest, First, All };
/// With All this is TMS3. The others allow fewer histories, and have far fewer states.
[[nodiscard]] std::unique_ptr<Specification> makePartOfTms(const Sizes& sizes, Snapshots snapshots);
/// The histories of tms2 or tms3 in which no operations overlap, from which the others follow.
[[nodiscard]] std::unique_ptr<Implementation> runSpecification(const std::string& name, const Sizes& sizes);

} // namespace txcat::stm
