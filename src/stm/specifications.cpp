#include "stm/history.hpp"

#include "execution/sketch.hpp"
#include "operational/state_table.hpp"

#include <fmt/core.h>

namespace txcat::stm {
namespace {

using Kind = Event::Kind;
using operational::packAll;
using operational::unpack;
using operational::unpackAll;

constexpr int kUnset = -1;
/// By variable: a value, or kUnset.
using Memory = std::vector<int>;

bool agrees(const Memory& part, const Memory& whole) {
  return std::equal(part.begin(), part.end(), whole.begin(),
                    [](int wanted, int value) { return wanted == kUnset || wanted == value; });
}

Memory overwritten(Memory memory, const Memory& writes) {
  for (std::size_t variable = 0; variable < memory.size(); ++variable)
    if (writes[variable] != kUnset) memory[variable] = writes[variable];
  return memory;
}

struct Txn {
  bool live = false;
  std::optional<Event> pending;
  bool marked =
      false; ///< Under TMS2, the pending operation has taken effect. In a monitor, a read was wrong.
  Memory reads, writes;
  std::vector<Memory> memories;
};

struct TmState {
  Memory memory;
  std::vector<Txn> threads;
};

/// What the automata share: a memory, and each thread's transaction with its pending operation.
class Automaton : public Specification {
public:
  explicit Automaton(const Sizes& sizes) : sizes_(sizes) {}

  std::string initial() final {
    return packed({Memory(sizes_.variables), std::vector(sizes_.threads, idle())});
  }

  std::string renamed(std::string_view bytes, const Renaming& renaming) final {
    const TmState before = unpacked(bytes);
    TmState after = before;
    for (std::size_t thread = 0; thread < renaming.size(); ++thread)
      after.threads[thread] = before.threads[renaming[thread]];
    return packed(after);
  }

  void stepsOn(std::string_view bytes, const Event& event, const Visit& visit) final {
    TmState state = unpacked(bytes);
    Txn& txn = state.threads[event.thread];
    if (event.invokes()) {
      if (txn.pending || txn.live == (event.kind == Kind::Begin)) return;
      txn.live = true;
      txn.pending = {event.kind, 0, event.variable, event.value};
      if (event.kind == Kind::Begin) begin(state, txn);
      return visit(packed(state));
    }
    if (!txn.pending) return;
    const Event operation = *std::exchange(txn.pending, std::nullopt);
    const bool fits =
        event.kind == Kind::Abort || (event.kind == Kind::Value) == (operation.kind == Kind::Read);
    if (!fits || !respond(txn, operation, event)) return;
    if (event.kind == Kind::Abort || operation.kind == Kind::Commit) txn = idle();
    visit(packed(state));
  }

protected:
  virtual void begin(const TmState& /*state*/, Txn& /*txn*/) {}
  virtual bool respond(Txn& txn, const Event& operation, const Event& response) = 0;

  [[nodiscard]] const Sizes& sizes() const { return sizes_; }
  [[nodiscard]] Txn idle() const {
    return {false, std::nullopt, false, Memory(sizes_.variables, kUnset), Memory(sizes_.variables, kUnset),
            {}};
  }

  static std::string packed(const TmState& state) {
    std::string bytes;
    packAll(bytes, state.memory);
    for (const Txn& txn : state.threads) {
      const Event pending = txn.pending.value_or(Event{Kind::Abort});
      packAll(bytes,
              std::array<int, 6>{txn.live, txn.marked, static_cast<int>(pending.kind), pending.variable,
                                 pending.value, static_cast<int>(txn.memories.size())});
      packAll(bytes, txn.reads);
      packAll(bytes, txn.writes);
      for (const Memory& memory : txn.memories) packAll(bytes, memory);
    }
    return bytes;
  }

  [[nodiscard]] TmState unpacked(std::string_view bytes) const {
    TmState state{Memory(sizes_.variables), std::vector(sizes_.threads, idle())};
    unpackAll(bytes, state.memory);
    for (Txn& txn : state.threads) {
      txn.live = unpack(bytes) != 0;
      txn.marked = unpack(bytes) != 0;
      const Event pending{static_cast<Kind>(unpack(bytes)), 0, unpack<std::uint8_t>(bytes),
                          unpack<int>(bytes)};
      if (pending.invokes()) txn.pending = pending;
      txn.memories.resize(unpack<std::size_t>(bytes), Memory(sizes_.variables));
      unpackAll(bytes, txn.reads);
      unpackAll(bytes, txn.writes);
      for (Memory& memory : txn.memories) unpackAll(bytes, memory);
    }
    return state;
  }

private:
  Sizes sizes_;
};

/// Doherty, Groves, Luchangco and Moir, Formal Aspects of Computing 2013. In place of the whole sequence of
/// memories, each transaction has the set of those that are valid for it, which keeps the states finite.
class Tms final : public Automaton {
public:
  Tms(const Sizes& sizes, bool validatesReadOnly) : Automaton(sizes), validatesReadOnly_(validatesReadOnly) {}

  void silentSteps(std::string_view bytes, const Visit& visit) override {
    const TmState state = unpacked(bytes);
    for (std::size_t thread = 0; thread < state.threads.size(); ++thread) {
      const Txn& txn = state.threads[thread];
      if (!txn.pending || txn.marked || txn.pending->kind == Kind::Begin) continue;
      const Event operation = *txn.pending;
      const auto step = [&](const std::function<void(TmState&, Txn&)>& effect) {
        TmState next = state;
        next.threads[thread].marked = true;
        effect(next, next.threads[thread]);
        visit(packed(next));
      };
      if (operation.kind == Kind::Write)
        step([&](TmState&, Txn& mine) { mine.writes[operation.variable] = operation.value; });
      else if (operation.kind == Kind::Commit && mayCommit(state, txn))
        step(commit);
      else if (operation.kind == Kind::Read && txn.writes[operation.variable] != kUnset)
        step([](TmState&, Txn&) {});
      else if (operation.kind == Kind::Read)
        for (const Memory& memory : txn.memories)
          step([&](TmState&, Txn& mine) {
            mine.reads[operation.variable] = memory[operation.variable];
            std::erase_if(mine.memories, [&](const Memory& other) { return !agrees(mine.reads, other); });
          });
    }
  }

private:
  static bool isReadOnly(const Txn& txn) {
    return std::all_of(txn.writes.begin(), txn.writes.end(), [](int value) { return value == kUnset; });
  }
  [[nodiscard]] bool mayCommit(const TmState& state, const Txn& txn) const {
    return isReadOnly(txn) ? !validatesReadOnly_ || !txn.memories.empty() : agrees(txn.reads, state.memory);
  }

  static void commit(TmState& state, Txn& txn) {
    state.memory = overwritten(state.memory, txn.writes);
    for (Txn& other : state.threads) {
      const auto place = std::lower_bound(other.memories.begin(), other.memories.end(), state.memory);
      if (!other.memories.empty() && agrees(other.reads, state.memory) &&
          (place == other.memories.end() || *place != state.memory))
        other.memories.insert(place, state.memory);
    }
    txn.memories.clear();
    std::fill(txn.reads.begin(), txn.reads.end(), kUnset);
    txn.writes = txn.reads;
  }

  void begin(const TmState& state, Txn& txn) override { txn.memories = {state.memory}; }

  bool respond(Txn& txn, const Event& operation, const Event& response) override {
    const bool done = std::exchange(txn.marked, false);
    if (response.kind == Kind::Abort) return !done || operation.kind != Kind::Commit;
    if (operation.kind == Kind::Read)
      return done && response.value == overwritten(txn.reads, txn.writes)[operation.variable];
    return done || operation.kind == Kind::Begin;
  }

  bool validatesReadOnly_;
};

/// Opacity as Guerraoui and Kapalka define it, for every prefix. Each transaction takes its place in the
/// serial order at some moment of its life, and guesses then what memory it will leave. Its two memories are
/// the one that it found and that guess.
class Monitor final : public Automaton {
public:
  /// Strict serialisability asks nothing of a transaction that does not commit.
  Monitor(const Sizes& sizes, bool onlyCommitted) : Automaton(sizes), onlyCommitted_(onlyCommitted) {}

  void silentSteps(std::string_view bytes, const Visit& visit) override {
    const TmState state = unpacked(bytes);
    for (std::size_t thread = 0; thread < state.threads.size(); ++thread) {
      const Txn& txn = state.threads[thread];
      if (!txn.live || isPlaced(txn) || txn.marked || !agrees(txn.reads, state.memory)) continue;
      Memory guess(sizes().variables);
      do {
        TmState next = state;
        next.threads[thread].reads = state.memory;
        next.threads[thread].memories = {state.memory, next.memory = guess};
        if (!isCommitting(txn) || !hasEffect(next.threads[thread]) || guessedRight(next.threads[thread]))
          visit(packed(next));
      } while (std::any_of(guess.begin(), guess.end(), [&](int& value) {
        return (value = (value + 1) % static_cast<int>(sizes().values)) != 0;
      }));
    }
  }

  bool accepts(std::string_view bytes) override {
    const TmState state = unpacked(bytes);
    return std::all_of(state.threads.begin(), state.threads.end(), [&](const Txn& txn) {
      return hasEffect(txn) ? isCommitting(txn) && guessedRight(txn)
                            : !txn.live || onlyCommitted_ || isPlaced(txn);
    });
  }

private:
  static bool isPlaced(const Txn& txn) { return !txn.memories.empty(); }
  static bool isCommitting(const Txn& txn) { return txn.pending && txn.pending->kind == Kind::Commit; }
  static bool hasEffect(const Txn& txn) { return isPlaced(txn) && txn.memories[0] != txn.memories[1]; }
  static bool guessedRight(const Txn& txn) {
    return isPlaced(txn) && !txn.marked && overwritten(txn.memories[0], txn.writes) == txn.memories[1];
  }

  bool respond(Txn& txn, const Event& operation, const Event& response) override {
    if (response.kind == Kind::Abort) return !hasEffect(txn) && (onlyCommitted_ || isPlaced(txn));
    if (operation.kind == Kind::Commit) return guessedRight(txn);
    if (operation.kind == Kind::Write) txn.writes[operation.variable] = operation.value;
    if (operation.kind != Kind::Read) return true;
    int& expected = (txn.writes[operation.variable] != kUnset ? txn.writes : txn.reads)[operation.variable];
    if (expected == kUnset && response.value >= 0) expected = response.value;
    txn.marked = txn.marked || expected != response.value || response.value < 0;
    return !txn.marked || onlyCommitted_;
  }

  bool onlyCommitted_;
};

/// A state is each thread's counts of transactions and operations, and then the automaton's.
class AtomicOperations final : public Implementation {
public:
  AtomicOperations(std::unique_ptr<Specification> automaton, const Sizes& sizes)
      : automaton_(std::move(automaton)), sizes_(sizes) {
    invocations_ = {{Kind::Begin}, {Kind::Commit}};
    responses_ = {{Kind::Done}, {Kind::Abort}};
    for (std::uint8_t variable = 0; variable < sizes.variables; ++variable)
      invocations_.push_back({Kind::Read, 0, variable});
    for (int value = 0; value < static_cast<int>(sizes.values); ++value) {
      responses_.push_back({Kind::Value, 0, 0, value});
      for (std::uint8_t variable = 0; variable < sizes.variables; ++variable)
        invocations_.push_back({Kind::Write, 0, variable, value});
    }
  }

  std::string initial() override { return std::string(2 * sizes_.threads, '\0') + automaton_->initial(); }

  void steps(std::string_view state, bool invoking, bool /*withNotes*/, const Visit& visit) override {
    for (std::uint8_t thread = 0; thread < sizes_.threads && invoking; ++thread)
      for (Event invocation : invocations_) {
        std::string counts(state.substr(0, 2 * sizes_.threads));
        if (!count(invocation, counts[thread], counts[sizes_.threads + thread])) continue;
        invocation.thread = thread;
        const Specification::Visit respond = [&](std::string_view ready) {
          for (Event response : responses_) {
            response.thread = thread;
            const std::array events{invocation, response};
            automaton_->stepsOn(ready, response, [&](std::string_view next) {
              visit(counts + std::string(next), {thread, events});
            });
          }
        };
        automaton_->stepsOn(state.substr(counts.size()), invocation, [&](std::string_view invoked) {
          respond(invoked);
          automaton_->silentSteps(invoked, respond);
        });
      }
  }

private:
  bool count(const Event& invocation, char& transactions, char& operations) const {
    const auto within = [](char& used, std::size_t bound) {
      return bound == 0 || static_cast<std::size_t>(++used) <= bound;
    };
    if (invocation.kind == Kind::Begin) operations = 0;
    return invocation.kind == Kind::Commit ||
           (invocation.kind == Kind::Begin ? within(transactions, sizes_.transactions)
                                           : within(operations, sizes_.operations));
  }

  std::unique_ptr<Specification> automaton_;
  Sizes sizes_;
  std::vector<Event> invocations_, responses_;
};

} // namespace

std::string eventText(const Event& event) {
  switch (event.kind) {
  case Kind::Begin: return "begin()";
  case Kind::Read: return fmt::format("read({})", event.variable);
  case Kind::Write: return fmt::format("write({}, {})", event.variable, event.value);
  case Kind::Commit: return "commit()";
  case Kind::Done: return "returns";
  case Kind::Value: return fmt::format("returns {}", event.value);
  case Kind::Abort: break;
  }
  return "aborts";
}

const std::vector<std::string>& specificationNames() {
  static const std::vector<std::string> names{"opacity", "strict-serializability", "tms2", "tms3"};
  return names;
}

std::unique_ptr<Specification> makeSpecification(const std::string& name, const Sizes& sizes) {
  if (name.starts_with("tms")) return std::make_unique<Tms>(sizes, name == "tms2");
  return std::make_unique<Monitor>(sizes, name != "opacity");
}

std::unique_ptr<Implementation> runSpecification(const std::string& name, const Sizes& sizes) {
  return std::make_unique<AtomicOperations>(makeSpecification(name, sizes), sizes);
}

} // namespace txcat::stm
