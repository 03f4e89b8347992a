// Runs a litmus test on an operational machine, by exploring all its states and collecting those in which
// every thread has finished and has nothing deferred.
#include "operational/test_machine.hpp"

#include "operational/view_machine.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::operational {
namespace {

/// Threads that share one memory, each with its own deferred accesses.
class BufferedMachine final : public TestMachine {
public:
  BufferedMachine(litmus::Test test, Ordering ordering, int unroll) : test_(std::move(test)) {
    test_.program = withBarriers(test_.program, test_.architecture);
    for (ThreadCode& code : codeOf(test_, unroll))
      threads_.emplace_back(std::move(code), BufferOptions{ordering});
    states_.resize(threads_.size());
    for (const program::Location& location : test_.program.locations) memory_.push_back(location.initial);
  }

  std::string initial() override {
    std::string bytes;
    for (const program::Location& location : test_.program.locations) pack(bytes, location.initial);
    for (const BufferedThread& thread : threads_) thread.pack(bytes, {thread.code().start(), {}});
    return bytes;
  }

  void successors(std::string_view state, Steps which, bool describe, const Visit& visit) override {
    if (which == Steps::Free) return;
    load(state);
    const std::vector<BufferedState> states = states_;
    const std::vector<Word> memory = memory_;
    for (std::size_t mover = 0; mover < threads_.size(); ++mover)
      threads_[mover].forEachMove(states[mover], memory, [&](const Move& move) {
        loopCut = loopCut || move.thread.control.pc == kCut;
        std::string bytes;
        packAll(bytes, move.memory);
        for (std::size_t thread = 0; thread < threads_.size(); ++thread)
          threads_[thread].pack(bytes, thread == mover ? move.thread : states[thread]);
        std::vector<std::string> lines;
        for (const Note& note : describe ? move.notes : std::vector<Note>())
          lines.push_back(fmt::format("P{} {}", mover, threads_[mover].describe(note)));
        visit(bytes, join(lines, "\n"));
      });
  }

  std::optional<std::vector<Word>> finalValues(std::string_view state) override {
    load(state);
    for (std::size_t thread = 0; thread < threads_.size(); ++thread)
      if (!threads_[thread].code().hasEnded(states_[thread].control) || states_[thread].control.pc == kCut ||
          !states_[thread].queue.empty())
        return std::nullopt;
    std::vector<Word> values;
    for (const program::Observable& observable : test_.query.observables)
      values.push_back(observable.type.cast(
          (observable.thread < 0 ? memory_
                                 : states_[static_cast<std::size_t>(observable.thread)]
                                       .control.registers)[static_cast<std::size_t>(observable.index)]));
    return values;
  }

private:
  void load(std::string_view state) {
    unpackAll(state, memory_);
    for (std::size_t thread = 0; thread < threads_.size(); ++thread)
      threads_[thread].unpack(state, states_[thread]);
  }

  litmus::Test test_;
  std::vector<BufferedThread> threads_;
  std::vector<BufferedState> states_;
  std::vector<Word> memory_;
};

} // namespace

bool hasUnsequencedOperands(const program::Program& program) {
  for (const program::Thread& thread : program.threads)
    for (const program::Instruction& instruction : thread.code)
      if (std::holds_alternative<program::Unsequenced>(instruction.action)) return true;
  return false;
}

const std::vector<std::string>& machineNames() {
  static const std::vector<std::string> names{"sc", "tso", "pso", "rmo", "tms2-ra"};
  return names;
}

Ordering orderingOf(std::string_view machine) {
  if (machine == "tso") return Ordering::Tso;
  if (machine == "pso") return Ordering::Pso;
  if (machine == "rmo") return Ordering::Rmo;
  return Ordering::Sc;
}

std::unique_ptr<TestMachine> makeMachine(const std::string& name, const litmus::Test& test, int unroll) {
  if (name == "tms2-ra") return std::make_unique<ViewMachine>(test, unroll, false);
  return std::make_unique<BufferedMachine>(test, orderingOf(name), unroll);
}

std::vector<ThreadCode> codeOf(const litmus::Test& test, int unroll, bool keepNamed) {
  std::vector<ThreadCode> threads;
  for (std::size_t thread = 0; thread < test.program.threads.size(); ++thread) {
    std::vector<program::Register> kept;
    for (const program::Observable& observable : test.query.observables)
      if (observable.thread == static_cast<int>(thread)) kept.push_back(observable.index);
    const std::vector<program::RegisterInfo>& registers = test.program.threads[thread].registers;
    for (std::size_t index = 0; index < registers.size() && keepNamed; ++index)
      if (!registers[index].name.empty()) kept.push_back(static_cast<program::Register>(index));
    threads.emplace_back(test.program, thread, unroll, kept, keepNamed);
  }
  return threads;
}

Finals runTest(const std::string& machineName, const litmus::Test& test, int unroll, const Limits& limits) {
  const std::unique_ptr<TestMachine> machine = makeMachine(machineName, test, unroll);
  Explorer explorer(*machine, limits);
  std::set<std::vector<Word>> finals;
  std::optional<StateId> witness;
  const program::Query& query = test.query;
  explorer.run([&](StateId id, std::string_view state) {
    const std::optional<std::vector<Word>> values = machine->finalValues(state);
    if (!values || !finals.insert(*values).second) return false;
    const bool satisfies = query.condition.evaluate(*values) != 0;
    if (!witness && query.filter.evaluate(*values) != 0 &&
        satisfies != (query.quantifier == program::Quantifier::Forall))
      witness = id;
    return false;
  });
  return {{finals.begin(), finals.end()},
          machine->loopCut,
          machine->flags,
          explorer.stateCount(),
          witness ? std::optional(explorer.traceTo(*witness)) : std::nullopt};
}

} // namespace txcat::operational
