// Running a thread's code is slow, and a thread's moves depend only on its own state and on the values that
// they read. So each state of a thread has a decision tree, which asks for the values of those locations and
// has the moves at its leaves. The tree grows by a branch whenever the code has to be run.
#include "stm/histories/known_moves.hpp"

namespace txcat::stm {

KnownMoves::KnownMoves(ClientCode& code, Memories& memories, ThreadStates& threads, Budget& budget)
    : code_(code), memories_(memories), threads_(threads), budget_(budget) {
  for (const program::Thread& thread : code.client().program.threads)
    for (const program::Instruction& instruction : thread.code)
      if (const auto* marker = std::get_if<program::Marker>(&instruction.action))
        hasAtomicBlocks_ = hasAtomicBlocks_ || marker->kind == program::Marker::Kind::BeginAtomic;
}

const KnownMoves::Moves* KnownMoves::movesOf(Id thread, Id memory, bool learns) {
  Id node = thread < roots_.size() ? roots_[thread] : kNoId;
  while (node != kNoId && nodes_[node].moves == kNoId)
    node = children_.find({node, memories_.cell(memory, nodes_[node].location)});
  if (node != kNoId) return &moves_[nodes_[node].moves];
  if (!learns) return nullptr;
  learn(thread, memory);
  return &moves_.back();
}

Id KnownMoves::memoryAfter(const Move& move, Id memory, bool learns) {
  for (Id index = move.firstWrite; index < move.endWrite && memory != kNoId; ++index) {
    const Write write = writes_[index];
    if (memories_.cell(memory, write.location) == write.value) continue;
    memory = written_.recall({memory, write.location, write.value}, learns,
                             [&] { return memories_.withCell(memory, write.location, write.value); });
  }
  return memory;
}

Id KnownMoves::numberOf(const Step& step) {
  const auto [entry, isNew] = stepNumbers_.emplace(
      std::tuple(step.invocation, step.response, step.answered, step.performsOldest), steps_.size());
  if (isNew) steps_.push_back(step);
  return entry->second;
}

KnownMoves::Move KnownMoves::record(const ThreadState& before, operational::Move& move,
                                    std::set<std::size_t>& read) {
  using Kind = operational::Note::Kind;
  const auto firstWrite = static_cast<Id>(writes_.size());
  Standing standing = before.standing;
  Step step;
  for (const operational::Note& note : move.notes) {
    if (note.kind == Kind::Loaded || note.kind == Kind::Updated) read.insert(note.subject);
    if (note.kind == Kind::Stored || note.kind == Kind::Updated)
      writes_.push_back({static_cast<Id>(note.subject), static_cast<Id>(move.memory[note.subject])});
    step.performsOldest = step.performsOldest || note.fromQueue == 0;
    if (note.kind != Kind::Event) continue;
    if (const Event event = eventOf(note, 0); event.invokes()) {
      standing = {true, step.invocation = event};
    } else {
      step.response = event;
      step.answered = standing.operation.value_or(Event{});
      standing = {!step.aborts() && !step.commits()};
    }
  }
  return {threads_.number({before.code, std::move(move.thread), standing}), numberOf(step), firstWrite,
          static_cast<Id>(writes_.size())};
}

void KnownMoves::learn(Id thread, Id memory) {
  constexpr std::size_t kVisitsToRunCode = 30;
  budget_.spend(kVisitsToRunCode);
  const ThreadState state = threads_[thread];
  const std::vector<Word> cells = memories_[memory];
  Moves moves;
  std::set<std::size_t> read;
  moves.passed = code_.forEachMove(state.code, state.machine, cells, [&](operational::Move& move) {
    moves.all.push_back(record(state, move, read));
  });
  // A block whose `await` fails makes no move, and so does not tell what it read.
  for (std::size_t location = 0; hasAtomicBlocks_ && location < cells.size(); ++location)
    read.insert(location);

  if (thread >= roots_.size()) roots_.resize(thread + std::size_t{1}, kNoId);
  std::optional<operational::Memo<2>::Key> branch;
  for (Id node = roots_[thread]; node != kNoId; node = children_.find(*branch)) {
    read.erase(nodes_[node].location);
    branch = {node, memories_.cell(memory, nodes_[node].location)};
  }
  const auto append = [&](Node node) {
    const auto added = static_cast<Id>(nodes_.size());
    nodes_.push_back(node);
    if (branch)
      children_.insert(*branch, added);
    else
      roots_[thread] = added;
    return added;
  };
  for (const std::size_t location : read)
    branch = {append({.location = static_cast<Id>(location)}), memories_.cell(memory, location)};
  append({.moves = static_cast<Id>(moves_.size())});
  moves_.push_back(std::move(moves));
}

} // namespace txcat::stm
