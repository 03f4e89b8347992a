// The built-in specifications, as finite nondeterministic automata over invocations and responses.
//
// TMS2 is from Doherty, Groves, Luchangco and Moir, "Towards formally specifying and verifying transactional
// memory", Formal Aspects of Computing 2013. TMS3 differs only in not validating a read-only transaction when
// it commits. Opacity is from Guerraoui and Kapalka, "On the correctness of transactional memory", PPoPP
// 2008. Its monitor guesses each transaction's place in the serial order, and the subset construction tries
// every guess. The tests compare the monitors with the definitions themselves.
#include "stm/histories/history.hpp"

#include "support/error.hpp"

#include <fmt/core.h>

#include <bit>
#include <cstring>
#include <utility>

namespace txcat::stm {
namespace {

using Act = Event::Kind;

/// Four bits a variable: 0 if it has no value, and otherwise its value plus one.
class VariableMap {
public:
  [[nodiscard]] bool has(std::size_t variable) const { return (*this)[variable] >= 0; }
  [[nodiscard]] int operator[](std::size_t variable) const {
    return static_cast<int>(bits_ >> (4 * variable) & 15U) - 1;
  }
  void set(std::size_t variable, int value) {
    bits_ = (bits_ & ~(15U << (4 * variable))) | static_cast<std::uint32_t>(value + 1) << (4 * variable);
  }
  [[nodiscard]] bool empty() const { return bits_ == 0; }
  [[nodiscard]] bool isWithin(VariableMap whole) const { return (whole.bits_ & domain()) == bits_; }
  [[nodiscard]] VariableMap overwrittenBy(VariableMap writes) const {
    writes.bits_ |= bits_ & ~writes.domain();
    return writes;
  }
  friend bool operator==(VariableMap, VariableMap) = default;

private:
  [[nodiscard]] std::uint32_t domain() const {
    return ((bits_ | bits_ >> 1U | bits_ >> 2U | bits_ >> 3U) & 0x11111111U) * 15;
  }
  std::uint32_t bits_ = 0;
};

/// States are compared as bytes, so this has no padding.
struct Txn {
  std::uint64_t valid = 0; ///< Under TMS2: the memories that it may read, a bit each.
  VariableMap reads, writes;
  VariableMap found, left;   ///< In a monitor: the memory at its place in the serial order, and after it.
  Event pending{Act::Abort}; ///< An invocation, if there is one.
  std::uint32_t live = 0;
  std::uint32_t marked = 0; ///< Under TMS2, the commit has taken effect. In a monitor, a read was wrong.
};

struct TmState {
  VariableMap memory;
  std::uint32_t threadCount = 0;
  std::array<Txn, kMostThreads> slots;

  std::span<Txn> threads() { return {slots.data(), threadCount}; }
  [[nodiscard]] std::string_view bytes() const {
    return {reinterpret_cast<const char*>(this), offsetof(TmState, slots) + threadCount * sizeof(Txn)};
  }
  static TmState of(std::string_view bytes) {
    TmState state;
    std::memcpy(static_cast<void*>(&state), bytes.data(), bytes.size());
    return state;
  }
};
static_assert(std::has_unique_object_representations_v<TmState>);

/// What the automata share: a memory, and each thread's transaction with its pending operation.
class Automaton : public Specification {
public:
  explicit Automaton(const Sizes& sizes) : sizes_(sizes), memories_(1) {
    for (std::size_t variable = 0; variable < sizes.variables; ++variable)
      for (const VariableMap memory : std::exchange(memories_, {}))
        for (int value = 0; value < static_cast<int>(sizes.values); ++value) {
          if (memories_.size() == 64)
            throw LimitError(
                "the built-in specifications take at most 64 memories; lower --variables or --values");
          memories_.emplace_back(memory).set(variable, value);
        }
  }

  std::string initial() final {
    return std::string(TmState{memories_[0], static_cast<std::uint32_t>(sizes_.threads)}.bytes());
  }

  void rename(std::string& bytes, Renaming renaming) final {
    const TmState before = TmState::of(bytes);
    TmState after = before;
    for (std::size_t thread = 0; thread < before.threadCount; ++thread)
      after.slots.at(thread) = before.slots.at(renaming[thread]);
    bytes = after.bytes();
  }

  void stepsOn(std::string_view bytes, const Event& event, const Visit& visit) final {
    TmState state = TmState::of(bytes);
    Txn& txn = state.slots.at(event.thread);
    if (event.invokes() == txn.pending.invokes()) return;
    if (event.invokes()) {
      if (std::exchange(txn.live, 1) == (event.kind == Act::Begin ? 1 : 0)) return;
      txn.pending = {event.kind, 0, event.variable, event.value};
      if (event.kind == Act::Begin) begin(state, txn);
      return visit(state.bytes());
    }
    const Event operation = std::exchange(txn.pending, {Act::Abort});
    const bool fits = event.kind == Act::Abort || (event.kind == Act::Value) == (operation.kind == Act::Read);
    if (!fits || !respond(state, txn, operation, event)) return;
    if (event.kind == Act::Abort || operation.kind == Act::Commit) txn = {};
    visit(state.bytes());
  }

protected:
  virtual void begin(const TmState& /*state*/, Txn& /*txn*/) {}
  virtual bool respond(const TmState& state, Txn& txn, const Event& operation, const Event& response) = 0;

  [[nodiscard]] bool isValue(int value) const {
    return value >= 0 && value < static_cast<int>(sizes_.values);
  }
  [[nodiscard]] const std::vector<VariableMap>& memories() const { return memories_; }

private:
  Sizes sizes_;
  std::vector<VariableMap> memories_;
};

/// Doherty, Groves, Luchangco and Moir, Formal Aspects of Computing 2013. In place of the whole sequence of
/// memories, each transaction has the set of those that are valid for it, which keeps the states finite. A
/// read or a write takes effect as it returns. No other thread can tell, and by then a read has the most
/// memories to choose from.
class Tms final : public Automaton {
public:
  Tms(const Sizes& sizes, bool validatesReadOnly, Snapshots snapshots)
      : Automaton(sizes), validatesReadOnly_(validatesReadOnly), snapshots_(snapshots) {}

  void silentSteps(std::string_view bytes, const Visit& visit) override {
    const TmState state = TmState::of(bytes);
    for (std::size_t thread = 0; thread < state.threadCount; ++thread) {
      const Txn& txn = state.slots.at(thread);
      if (txn.pending.kind != Act::Commit || txn.marked != 0 || !mayCommit(state, txn)) continue;
      TmState next = state;
      commit(next, next.slots.at(thread));
      visit(next.bytes());
    }
  }

  void forget(std::string& bytes, Prospects prospects) override {
    TmState state = TmState::of(bytes);
    for (std::size_t thread = 0; thread < state.threadCount; ++thread) {
      Txn& txn = state.slots.at(thread);
      const unsigned may = prospects[thread];
      if (txn.pending.kind == Act::Commit || (may & kMayRead) != 0) continue;
      const bool isValidated = validatesReadOnly_ || !txn.writes.empty() || (may & kMayWrite) != 0;
      if ((may & kMayEnterCommit) == 0) txn.writes = {};
      if ((may & kMayEnterCommit) != 0 && isValidated) continue;
      // With no valid memory it can neither read memory nor commit a write, whatever the prospects said.
      txn.valid = 0;
      txn.reads = {};
    }
    bytes = state.bytes();
  }

private:
  [[nodiscard]] std::uint64_t extending(VariableMap part) const {
    std::uint64_t bits = 0;
    for (std::size_t index = 0; index < memories().size(); ++index)
      bits |= std::uint64_t{part.isWithin(memories()[index])} << index;
    return bits;
  }

  [[nodiscard]] bool mayCommit(const TmState& state, const Txn& txn) const {
    return txn.writes.empty() ? !validatesReadOnly_ || txn.valid != 0
                              : txn.valid != 0 && txn.reads.isWithin(state.memory);
  }

  void commit(TmState& state, Txn& txn) const {
    state.memory = state.memory.overwrittenBy(txn.writes);
    txn = {.pending = txn.pending, .live = 1, .marked = 1};
    if (snapshots_ != Snapshots::All) return;
    for (Txn& other : state.threads())
      if (other.valid != 0 && other.reads.isWithin(state.memory)) other.valid |= extending(state.memory);
  }

  // If only the latest memory counts, `valid` just says that the transaction has not been given up.
  void begin(const TmState& state, Txn& txn) override {
    txn.valid = snapshots_ == Snapshots::Latest ? 1 : extending(state.memory);
  }

  bool read(const TmState& state, Txn& txn, std::size_t variable, int value) const {
    if (txn.writes.has(variable)) return txn.writes[variable] == value;
    if (!isValue(value) || (txn.reads.has(variable) && txn.reads[variable] != value)) return false;
    txn.reads.set(variable, value);
    if (snapshots_ != Snapshots::Latest) txn.valid &= extending(txn.reads);
    return txn.valid != 0 && (snapshots_ != Snapshots::Latest || txn.reads.isWithin(state.memory));
  }

  bool respond(const TmState& state, Txn& txn, const Event& operation, const Event& response) override {
    if (operation.kind == Act::Commit) return (txn.marked != 0) == (response.kind == Act::Done);
    if (response.kind == Act::Abort) return true;
    if (operation.kind == Act::Write) txn.writes.set(operation.variable, operation.value);
    return operation.kind != Act::Read || read(state, txn, operation.variable, response.value);
  }

  bool validatesReadOnly_;
  Snapshots snapshots_;
};

/// Opacity as Guerraoui and Kapalka define it, for every prefix. Each transaction takes its place in the
/// serial order at some moment of its life, and guesses then what memory it will leave.
class Monitor final : public Automaton {
public:
  /// Strict serialisability asks nothing of a transaction that does not commit.
  Monitor(const Sizes& sizes, bool onlyCommitted) : Automaton(sizes), onlyCommitted_(onlyCommitted) {}

  void silentSteps(std::string_view bytes, const Visit& visit) override {
    const TmState state = TmState::of(bytes);
    for (std::size_t thread = 0; thread < state.threadCount; ++thread) {
      const Txn& txn = state.slots.at(thread);
      if (txn.live == 0 || isPlaced(txn) || txn.marked != 0 || !txn.reads.isWithin(state.memory)) continue;
      for (const VariableMap guess : memories()) {
        TmState next = state;
        Txn& mine = next.slots.at(thread);
        mine.reads = mine.found = state.memory;
        mine.left = next.memory = guess;
        if (txn.pending.kind != Act::Commit || !hasEffect(mine) || guessedRight(mine)) visit(next.bytes());
      }
    }
  }

  bool accepts(std::string_view bytes) override {
    TmState state = TmState::of(bytes);
    return std::all_of(state.threads().begin(), state.threads().end(), [&](const Txn& txn) {
      return hasEffect(txn) ? txn.pending.kind == Act::Commit && guessedRight(txn)
                            : txn.live == 0 || onlyCommitted_ || isPlaced(txn);
    });
  }

private:
  static bool isPlaced(const Txn& txn) { return !txn.found.empty(); }
  static bool hasEffect(const Txn& txn) { return txn.found != txn.left; }
  static bool guessedRight(const Txn& txn) {
    return isPlaced(txn) && txn.marked == 0 && txn.found.overwrittenBy(txn.writes) == txn.left;
  }

  bool respond(const TmState& /*state*/, Txn& txn, const Event& operation, const Event& response) override {
    if (response.kind == Act::Abort) return !hasEffect(txn) && (onlyCommitted_ || isPlaced(txn));
    if (operation.kind == Act::Commit) return guessedRight(txn);
    if (operation.kind == Act::Write) txn.writes.set(operation.variable, operation.value);
    if (operation.kind != Act::Read) return true;
    if (!txn.reads.overwrittenBy(txn.writes).has(operation.variable) && isValue(response.value))
      txn.reads.set(operation.variable, response.value);
    if (!isValue(response.value) || txn.reads.overwrittenBy(txn.writes)[operation.variable] != response.value)
      txn.marked = 1;
    return txn.marked == 0 || (onlyCommitted_ && !hasEffect(txn));
  }

  bool onlyCommitted_;
};

/// A state is the number of a string: for each thread whether it is in a transaction, and its counts of
/// transactions and operations; and then the automaton's state.
class AtomicOperations final : public Implementation {
public:
  AtomicOperations(std::unique_ptr<Specification> automaton, const Sizes& sizes)
      : automaton_(std::move(automaton)), sizes_(sizes) {
    invocations_ = {{Act::Begin}, {Act::Commit}};
    responses_ = {{Act::Done}, {Act::Abort}};
    for (std::uint8_t variable = 0; variable < sizes.variables; ++variable)
      invocations_.push_back({Act::Read, 0, variable});
    for (int value = 0; value < static_cast<int>(sizes.values); ++value) {
      responses_.push_back({Act::Value, 0, 0, value});
      for (std::uint8_t variable = 0; variable < sizes.variables; ++variable)
        invocations_.push_back({Act::Write, 0, variable, value});
    }
  }

  [[nodiscard]] std::size_t width() const override { return 1; }
  State initial() override {
    return {states_.intern(std::string(3 * sizes_.threads, '\0') + automaton_->initial())};
  }
  [[nodiscard]] const std::vector<Step>& steps() const override { return steps_; }
  [[nodiscard]] Standing standingOf(const State& state, std::size_t thread) const override {
    return {states_[state[0]][3 * thread] != 0};
  }

  bool addSuccessors(const State& state, bool learns, std::vector<Successor>& successors) override {
    if (!learns) return false;
    const std::string bytes(states_[state[0]]);
    for (std::uint8_t thread = 0; thread < static_cast<std::uint8_t>(sizes_.threads); ++thread)
      for (Event invocation : invocations_) {
        std::string counts = bytes.substr(0, 3 * sizes_.threads);
        const std::size_t own = std::size_t{3} * thread;
        if (!count(invocation, counts[own + 1], counts[own + 2])) continue;
        invocation.thread = thread;
        const Specification::Visit respond = [&](std::string_view ready) {
          for (Event response : responses_) {
            response.thread = thread;
            const Step step{thread, invocation, response, invocation};
            counts[own] = step.aborts() || step.commits() ? 0 : 1;
            automaton_->stepsOn(ready, response, [&](std::string_view next) {
              const auto [entry, isNew] =
                  stepNumbers_.emplace(std::pair(invocation, response), steps_.size());
              if (isNew) steps_.push_back(step);
              successors.push_back({{states_.intern(counts + std::string(next))}, entry->second});
            });
          }
        };
        automaton_->stepsOn(bytes.substr(counts.size()), invocation, [&](std::string_view invoked) {
          respond(invoked);
          automaton_->silentSteps(invoked, respond);
        });
      }
    return true;
  }

  [[nodiscard]] Trace replay(const std::vector<Choice>& choices) const override {
    Trace run;
    for (const Choice& choice : choices)
      for (const std::optional<Event>& event : {choice.step.invocation, choice.step.response})
        if (event) run.push_back({choice.thread, event, std::nullopt, eventText(*event)});
    return run;
  }

private:
  bool count(const Event& invocation, char& transactions, char& operations) const {
    const auto within = [](char& used, std::size_t bound) {
      return bound == 0 || static_cast<std::size_t>(++used) <= bound;
    };
    if (invocation.kind == Act::Begin) operations = 0;
    return invocation.kind == Act::Commit ||
           (invocation.kind == Act::Begin ? within(transactions, sizes_.transactions)
                                          : within(operations, sizes_.operations));
  }

  std::unique_ptr<Specification> automaton_;
  Sizes sizes_;
  std::vector<Event> invocations_, responses_;
  operational::StateTable states_;
  std::map<std::pair<Event, Event>, Id> stepNumbers_;
  std::vector<Step> steps_;
};

} // namespace

std::string eventText(const Event& event) {
  switch (event.kind) {
  case Act::Begin: return "begin()";
  case Act::Read: return fmt::format("read({})", event.variable);
  case Act::Write: return fmt::format("write({}, {})", event.variable, event.value);
  case Act::Commit: return "commit()";
  case Act::Done: return "returns";
  case Act::Value: return fmt::format("returns {}", event.value);
  case Act::Abort: break;
  }
  return "aborts";
}

const std::vector<std::string>& specificationNames() {
  static const std::vector<std::string> names{"opacity", "strict-serializability", "tms2", "tms3"};
  return names;
}

std::unique_ptr<Specification> makeSpecification(const std::string& name, const Sizes& sizes) {
  if (name.starts_with("tms")) return std::make_unique<Tms>(sizes, name == "tms2", Snapshots::All);
  return std::make_unique<Monitor>(sizes, name != "opacity");
}

std::unique_ptr<Specification> makePartOfTms(const Sizes& sizes, Snapshots snapshots) {
  return std::make_unique<Tms>(sizes, false, snapshots);
}

std::unique_ptr<Implementation> runSpecification(const std::string& name, const Sizes& sizes) {
  return std::make_unique<AtomicOperations>(makeSpecification(name, sizes), sizes);
}

} // namespace txcat::stm
