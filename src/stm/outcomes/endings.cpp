// Reads the final states of a client that has an algorithm inlined in it.
//
// A state holds the whole final memory. Every thread comes to see that memory if nobody writes again, so what
// would happen next can be found by running one thread alone on it. That tells whether a waiting thread waits
// forever, and what one more transaction would read.
#include "stm/outcomes/endings.hpp"

#include "operational/buffered_thread.hpp"
#include "operational/state_table.hpp"
#include "support/error.hpp"

#include <fmt/core.h>

namespace txcat::stm {
namespace {

using namespace program;

void unboundLoops(Program& program) {
  for (Thread& thread : program.threads)
    for (Instruction& instruction : thread.code)
      if (auto* branch = std::get_if<Branch>(&instruction.action)) branch->iterations = kNoRegister;
}

struct SoloRun {
  std::optional<std::vector<Word>> registers; ///< If the thread came to its end.
  bool isIdle = true;                         ///< It is known never to change the memory.
};

SoloRun runAlone(const operational::ThreadCode& code, const operational::Control& start,
                 const std::vector<Word>& memory) {
  constexpr std::size_t kMostSteps = 10'000;
  // Nothing is deferred, so fences need no barriers.
  const operational::BufferedThread thread(code, {operational::Ordering::Sc});
  SoloRun run;
  std::set<std::string> seen;
  for (std::vector<operational::Move> todo{{{start, {}}, memory, {}}}; !todo.empty() && !run.registers;) {
    if (seen.size() > kMostSteps) return {.isIdle = false};
    const operational::Move now = std::move(todo.back());
    todo.pop_back();
    run.isIdle = run.isIdle && now.memory == memory;
    if (code.hasEnded(now.thread.control)) run.registers = now.thread.control.registers;
    try {
      thread.forEachMove(now.thread, now.memory, [&](operational::Move& next) {
        std::string bytes;
        operational::packAll(bytes, next.memory);
        thread.pack(bytes, next.thread);
        if (seen.insert(bytes).second) todo.push_back(next);
      });
    } catch (const LimitError&) {
      // It is in a loop that has no access at all.
    }
  }
  return run;
}

/// The client's own instructions, and some of the compiler's, have no place in the algorithm's text.
std::optional<Position> firstPositionFrom(const operational::ThreadCode& code, operational::Control control) {
  for (; !code.hasEnded(control); ++control.pc)
    if (code.positionOf(control.pc).offset > 0) return code.positionOf(control.pc);
  return std::nullopt;
}

} // namespace

Query outcomeQueryOf(const Program& client) {
  Query query;
  for (std::size_t thread = 0; thread < client.threads.size(); ++thread)
    for (std::size_t index = 0; index < client.threads[thread].registers.size(); ++index)
      if (const RegisterInfo& info = client.threads[thread].registers[index]; !info.name.empty())
        query.observables.push_back({fmt::format("{}:{}", thread, info.name), static_cast<int>(thread),
                                     static_cast<int>(index), info.type});
  for (std::size_t index = 0; index < client.locations.size(); ++index)
    query.observables.push_back(
        {client.locations[index].name, -1, static_cast<int>(index), client.locations[index].type});
  for (std::size_t index = 0; index < query.observables.size(); ++index)
    query.shown.push_back(static_cast<int>(index));
  return query;
}

Endings::Endings(InlinedClient client, const Query& outcome, std::optional<int> retries)
    : client_(std::move(client)), watched_(client_.program), query_(outcome),
      outcomeSize_(outcome.observables.size()) {
  constexpr IntegerType kWord{64, true};
  std::vector<std::vector<Register>> observed(watched_.threads.size());
  for (const Observable& observable : outcome.observables) {
    if (observable.thread < 0) continue;
    observed[static_cast<std::size_t>(observable.thread)].push_back(observable.index);
    ++firstLocation_;
  }
  for (std::size_t index = outcomeSize_ - firstLocation_; index < watched_.locations.size(); ++index)
    observe(-1, static_cast<int>(index), watched_.locations[index].type);
  for (std::size_t thread = 0; thread < watched_.threads.size(); ++thread) {
    const auto column = [&](Register index) { return observe(static_cast<int>(thread), index, kWord); };
    Columns& columns = columns_.emplace_back(Columns{column(client_.threads[thread].fate)});
    if (!retries) continue;
    const Waiting waiting =
        stopIdleAttempts(watched_, thread, *retries, observed[thread], client_.threads[thread].hidden);
    if (waiting.head != kNoRegister) columns.head = column(waiting.head);
    for (const auto& [live, copy] : waiting.copies) columns.copies[live] = column(copy);
  }
  unboundLoops(client_.program);
  if (client_.finalReader) unboundLoops(client_.finalReader->program);
}

std::size_t Endings::observe(int thread, int index, IntegerType type) {
  const std::size_t column = query_.observables.size();
  query_.observables.push_back({fmt::format("column{}", column), thread, index, type});
  query_.shown.push_back(static_cast<int>(column));
  return column;
}

std::vector<Word> Endings::memoryIn(const engine::State& state) const {
  const auto memory = std::span(state).subspan(firstLocation_, watched_.locations.size());
  return {memory.begin(), memory.end()};
}

Ending Endings::endingOf(const engine::State& state) const {
  Ending ending;
  for (const Columns& columns : columns_) {
    ending.fates |= state[columns.fate];
    const Word head = columns.head ? state[*columns.head] : 0;
    ending.waits = ending.waits || head > 0;
    ending.isCut = ending.isCut || head == Waiting::kAtBound;
  }
  return ending;
}

engine::State Endings::outcomeOf(const engine::State& state) const {
  engine::State outcome = state;
  outcome.resize(outcomeSize_);
  if (!client_.finalReader) return outcome;
  const InlinedClient::FinalReader& reader = *client_.finalReader;
  std::vector<Register> kept{reader.committed};
  for (const auto& entry : reader.values) kept.push_back(entry.second);
  const operational::ThreadCode code(reader.program, 0, 0, kept);
  const std::optional<std::vector<Word>> registers = runAlone(code, code.start(), memoryIn(state)).registers;
  if (!registers || (*registers)[static_cast<std::size_t>(reader.committed)] == 0) {
    outcome.resize(firstLocation_);
    return outcome;
  }
  for (const auto& [location, holder] : reader.values)
    outcome[firstLocation_ + location] =
        watched_.locations[location].type.cast((*registers)[static_cast<std::size_t>(holder)]);
  return outcome;
}

std::vector<BlockedThread> Endings::deadlockIn(const engine::State& state) const {
  if (const Ending ending = endingOf(state); ending.isCut || (ending.fates & kGaveUp) != 0) return {};
  std::vector<BlockedThread> blocked;
  for (std::size_t thread = 0; thread < columns_.size(); ++thread) {
    const Columns& columns = columns_[thread];
    if (!columns.head || state[*columns.head] == 0) continue;
    const Register fate = client_.threads[thread].fate;
    const operational::ThreadCode code(client_.program, thread, 0, {fate});
    operational::Control control = code.start();
    control.pc = static_cast<std::size_t>(state[*columns.head] - 1);
    for (const auto& [live, column] : columns.copies)
      control.registers[static_cast<std::size_t>(live)] = state[column];
    const SoloRun run = runAlone(code, control, memoryIn(state));
    // A transaction that aborts each time, and changes nothing, would start again forever.
    const bool finishes = run.registers && ((*run.registers)[static_cast<std::size_t>(fate)] & kGaveUp) == 0;
    if (finishes || !run.isIdle) return {};
    blocked.push_back({thread, firstPositionFrom(code, control)});
  }
  return blocked;
}

} // namespace txcat::stm
