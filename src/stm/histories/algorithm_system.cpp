// An algorithm under the most general client, as a transition system. A thread's moves depend only on its own
// state and on the memory, so they are worked out once for each such pair and then looked up.
//
// If the algorithm never asks which thread or transaction it is, the threads run the same code. States that
// differ only in the order of the threads then have the same futures, up to that order, and one sorted state
// stands for all of them (Ip and Dill, "Better Verification Through Symmetry", FMSD 1996).
#include "stm/histories/algorithm_system.hpp"

#include "support/error.hpp"
#include "support/text.hpp"

#include <cstring>
#include <numeric>

namespace txcat::stm {
namespace {

using operational::BufferedState;
using operational::Move;

void addVersion(std::uint64_t& versions, Word version) {
  if (version < 0 || version >= 64)
    throw LimitError("the versions in one state are too far apart to normalise; give --transactions N");
  versions |= std::uint64_t{1} << static_cast<unsigned>(version);
}

} // namespace

AlgorithmSystem::AlgorithmSystem(const Algorithm& algorithm, const Sizes& sizes,
                                 const MachineOptions& machine, bool tightOperations)
    : client_(generalClient(algorithm, sizes)), threads_(sizes.threads),
      normalises_(sizes.transactions == 0) {
  const operational::BufferOptions options{machine.ordering, machine.bufferSize, tightOperations};
  for (std::size_t thread = 0; thread < client_.program.threads.size(); ++thread) {
    code_.push_back({{operational::ThreadCode(client_.program, thread, 0, {}), options},
                     std::vector<bool>(client_.program.threads[thread].registers.size())});
    for (const program::Register index : client_.versionRegisters[thread])
      code_.back().isVersion[static_cast<std::size_t>(index)] = true;
  }
}

AlgorithmSystem::Tuple AlgorithmSystem::tupleOf(std::string_view state) {
  Tuple tuple{};
  std::memcpy(tuple.data(), state.data(), state.size());
  return tuple;
}

std::string_view AlgorithmSystem::bytesOf(const Tuple& tuple) const {
  return {reinterpret_cast<const char*>(tuple.data()), (threads_ + 1) * sizeof(Id)};
}

AlgorithmSystem::Id AlgorithmSystem::number(Code& code, BufferedState state) {
  std::string bytes;
  code.thread.pack(bytes, state);
  const Id id = code.states.table.intern(bytes);
  if (normalises_ && id == code.states.versions.size())
    forEachVersion(code, state, [&versions = code.states.versions.emplace_back()](Word& version) {
      addVersion(versions, version);
    });
  return id;
}

AlgorithmSystem::Id AlgorithmSystem::number(std::vector<Word> memory) {
  std::string bytes;
  operational::packAll(bytes, memory);
  const Id id = memories_.table.intern(bytes);
  if (normalises_ && id == memories_.versions.size())
    forEachVersion(memory, [&versions = memories_.versions.emplace_back()](Word& version) {
      addVersion(versions, version);
    });
  return id;
}

std::vector<Word> AlgorithmSystem::memoryOf(Id id) const {
  std::vector<Word> memory(client_.program.locations.size());
  std::string_view bytes = memories_.table[id];
  operational::unpackAll(bytes, memory);
  return memory;
}

std::string AlgorithmSystem::initial() {
  Tuple tuple{number(std::vector<Word>(client_.program.locations.size()))};
  for (std::size_t thread = 0; thread < threads_; ++thread) {
    Code& code = code_[codeIndex(thread)];
    tuple.at(thread + 1) = number(code, {code.thread.code().start(), {}});
  }
  return std::string(bytesOf(tuple));
}

void AlgorithmSystem::findMoves(Code& code, Id thread, Id memory,
                                const std::function<void(const KnownMove&, const Move&)>& visit) {
  BufferedState state;
  std::string_view bytes = code.states.table[thread];
  code.thread.unpack(bytes, state);
  code.thread.forEachMove(state, memoryOf(memory), [&](const Move& move) {
    KnownMove known{number(code, move.thread), number(move.memory), {}, 0};
    for (const operational::Note& note : move.notes)
      if (note.kind == operational::Note::Kind::Event) known.events.at(known.eventCount++) = eventOf(note);
    visit(known, move);
  });
}

AlgorithmSystem::Tuple AlgorithmSystem::after(const Tuple& tuple, std::size_t thread, const KnownMove& move) {
  Tuple next = tuple;
  next[0] = move.memory;
  next[thread + 1] = move.thread;
  if (normalises_) normalise(next, versionsIn(tuple));
  return next;
}

template <class Wanted, class Visitor>
void AlgorithmSystem::forEachMove(const Tuple& tuple, std::size_t thread, Wanted wanted, Visitor visit) {
  Code& code = code_[codeIndex(thread)];
  const std::array situation{tuple[thread + 1], tuple[0]};
  const Id known =
      code.situations.intern({reinterpret_cast<const char*>(situation.data()), sizeof(situation)});
  if (known + std::size_t{1} == code.firstMoves.size()) {
    findMoves(code, situation[0], situation[1],
              [&](const KnownMove& move, const Move&) { code.moves.push_back(move); });
    code.firstMoves.push_back(code.moves.size());
  }
  for (std::size_t index = code.firstMoves[known]; index < code.firstMoves[known + std::size_t{1}]; ++index)
    if (const KnownMove move = code.moves[index]; wanted(move))
      visit(bytesOf(after(tuple, thread, move)), move);
}

void AlgorithmSystem::steps(std::string_view state, bool invoking, bool withNotes,
                            const Implementation::Visit& visit) {
  const Tuple tuple = tupleOf(state);
  const auto wanted = [&](const KnownMove& move) {
    return invoking == (move.eventCount > 0 && move.events[0].invokes());
  };
  for (std::size_t thread = 0; thread < threads_; ++thread) {
    if (!withNotes) {
      forEachMove(tuple, thread, wanted, [&](std::string_view next, const KnownMove& move) {
        visit(next, {thread, {move.events.data(), move.eventCount}});
      });
      continue;
    }
    findMoves(code_[codeIndex(thread)], tuple[thread + 1], tuple[0],
              [&](const KnownMove& known, const Move& move) {
                if (wanted(known))
                  visit(bytesOf(after(tuple, thread, known)),
                        {thread, {known.events.data(), known.eventCount}, move.notes});
              });
  }
}

void AlgorithmSystem::silentSteps(std::string_view state, const Specification::Visit& visit) {
  const Tuple tuple = tupleOf(state);
  for (std::size_t thread = 0; thread < threads_; ++thread)
    forEachMove(
        tuple, thread, [](const KnownMove& move) { return move.eventCount == 0; },
        [&](std::string_view next, const KnownMove&) { visit(next); });
}

void AlgorithmSystem::stepsOn(std::string_view state, const Event& event, const Specification::Visit& visit) {
  const Event wanted{event.kind, 0, event.variable, event.value};
  forEachMove(
      tupleOf(state), event.thread,
      [&](const KnownMove& move) { return move.eventCount == 1 && move.events[0] == wanted; },
      [&](std::string_view next, const KnownMove&) { visit(next); });
}

std::string AlgorithmSystem::renamed(std::string_view state, const Renaming& renaming) {
  const Tuple before = tupleOf(state);
  Tuple tuple = before;
  for (std::size_t thread = 0; thread < threads_; ++thread)
    tuple[thread + 1] = before[renaming[thread] + std::size_t{1}];
  return std::string(bytesOf(tuple));
}

bool AlgorithmSystem::sortThreads(std::string& state, Renaming& renaming) {
  Tuple tuple = tupleOf(state);
  const std::span<Id> threads = std::span(tuple).subspan(1, threads_);
  if (!client_.isSymmetric || std::is_sorted(threads.begin(), threads.end())) return false;
  renaming.resize(threads_);
  std::iota(renaming.begin(), renaming.end(), 0);
  std::sort(renaming.begin(), renaming.end(), [&](std::uint8_t a, std::uint8_t b) {
    return std::pair(threads[a], a) < std::pair(threads[b], b);
  });
  std::sort(threads.begin(), threads.end());
  state = bytesOf(tuple);
  return true;
}

std::string AlgorithmSystem::describe(std::size_t thread, const operational::Note& note) const {
  return code_[codeIndex(thread)].thread.describe(note);
}

} // namespace txcat::stm
