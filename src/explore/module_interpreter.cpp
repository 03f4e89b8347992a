// Runs the threads of a whole program.
//
// A round of a loop that leaves the thread's state and the memory as they were is not repeated: the thread
// waits. Any execution with such a round is still allowed without it, and ends the same way, so the search
// finds that one.
//
// A block is fresh until its thread first makes a fence, or writes to memory that is not fresh. No other
// thread can know of it until then. A round may also store to a fresh block, as a push onto a stack does, if
// the next round stores there again at once. Whatever publishes the block comes after that, so none reads the
// first store.
//
// Spawning and joining are a release write and an acquire read of a hidden location, so they order events
// just as far as the model lets those.
//
// Threads are twins if they run the same code on the same argument and nothing else tells them apart: their
// parent spawns them in a row and joins them in a row, with only private accesses between, and they return
// nothing. All of that is checked as the program runs, and SymmetryBroken starts the search again.
#include "c/atomics.hpp"
#include "c/labels.hpp"
#include "explore/interpreters.hpp"

#include <fmt/core.h>

namespace txcat::explore {
namespace {

using program::Opcode;
using program::Operation;

Labels releasingWrite() { return kWrite | c::accessLabels(c::MemoryOrder::Release); }
Labels acquiringRead() { return kRead | c::accessLabels(c::MemoryOrder::Acquire); }

class ModuleInterpreter final : public Interpreter {
public:
  ModuleInterpreter(const program::Module& module, const LoopRules& rules, bool symmetry,
                    ThreadNumbers& numbers)
      : module_(module), rules_(rules), numbers_(numbers) {
    for (const program::Routine& routine : module.routines) {
      Layout& layout = layouts_.emplace_back();
      layout.frame.resize(routine.registers);
      layout.frame.insert(layout.frame.end(), routine.constants.begin(), routine.constants.end());
      layout.children = routine.registers + kOwnWords + (rules.unroll ? routine.registers : 0);
      for (const program::Loop& loop : routine.loops) {
        layout.loops.push_back(layout.children);
        layout.children += kLoopWords + loop.carried.size();
      }
      layout.mayHaveTwins =
          symmetry && std::none_of(routine.code.begin(), routine.code.end(), [](const Operation& op) {
            return op.code == Opcode::Self || op.code == Opcode::Spawn || op.code == Opcode::Join;
          });
    }
  }

  [[nodiscard]] std::size_t firstThreads() const override { return 1; }

  void start(Step& step, const Deed* spawn) override {
    ThreadState& state = step.state;
    state.routine = spawn != nullptr ? spawn->origin.operation->index : 0;
    state.words.assign(layouts_[state.routine].children, 0);
    enter(step);
    if (spawn == nullptr) return run();
    state.words[0] = spawn->argument;
    synchronise(Action::Start, startOf(state.thread), nullptr);
  }

  void resume(Step& step) override {
    enter(step);
    Deed& done = step.done;
    if (done.action == Action::Finish) return;
    if (done.action != Action::Start) complete(routine_->code[state_->pc++], done);
    run();
  }

  [[nodiscard]] Word initialValue(Word address, Word bytes) const override {
    return ownerOf(address) < 0 ? module_.initialValue(address, static_cast<int>(bytes)) : 0;
  }

  [[nodiscard]] Position positionOf(const Origin& origin) const override {
    return origin.operation != nullptr ? module_.sites[origin.operation->site].position : Position();
  }

private:
  // After the registers, a state has these words; under `--unroll`, a word for each register that says
  // whether a read or a choice flows into it; then those of each loop, then those of each child.
  enum OwnWord : std::size_t {
    kAllocated,
    kMayBeTwin,
    kJoinsOwed,
    kFixedJumps,
    kOpenJumps,
    kFreshAbove,
    kRedone,
    kOwnWords
  };
  enum LoopWord : std::size_t {
    kRounds,
    kFixedJumpsBefore,
    kOpenJumpsBefore,
    kRedoneBefore,
    kEvents,
    kEffects,
    kChoices,
    kIdleUpdates,
    kTransaction,
    kLoopWords
  };
  enum ChildWord : std::size_t { kNumber, kCode, kArgument, kFirstTwin, kHasTwin, kAwaited, kChildWords };

  struct Layout {
    std::vector<Word> frame; ///< The registers of the thread that is running, and the constants.
    std::vector<std::size_t> loops;
    std::size_t children = 0;
    bool mayHaveTwins = false;
  };

  static Word startOf(Word thread) { return -2 * thread - 1; }
  static Word finishOf(Word thread) { return -2 * thread - 2; }

  void enter(Step& step) {
    state_ = &step.state;
    next_ = &step.next;
    routine_ = &module_.routines[state_->routine];
    layout_ = &layouts_[state_->routine];
    frame_ = layout_->frame.data();
    std::copy_n(state_->words.begin(), routine_->registers, frame_);
  }

  Word& own(OwnWord word) { return state_->words[routine_->registers + word]; }
  [[nodiscard]] std::size_t childCount() const {
    return (state_->words.size() - layout_->children) / kChildWords;
  }
  Word* child(std::size_t index) { return &state_->words[layout_->children + index * kChildWords]; }
  void setResult(const Operation& op, Word value) {
    if (op.result != program::kNoSlot) frame_[op.result] = value;
  }

  void request(Action action, const Operation* op, Labels labels = 0) {
    next_->action = action;
    next_->origin.operation = op;
    next_->labels = labels;
    enclose(*next_, *state_);
  }

  void synchronise(Action action, Word address, const Operation* op) {
    next_->writes = action == Action::Spawn || action == Action::Finish;
    request(action, op, next_->writes ? releasingWrite() : acquiringRead());
    next_->address = address;
  }

  void fault(ErrorKind kind, const Operation& op) {
    request(Action::Fault, &op);
    next_->fault = kind;
  }

  /// For an operation that may not stand between the spawns of twins, or between their joins.
  void separateTwins() {
    own(kMayBeTwin) = 0;
    if (own(kJoinsOwed) != 0) throw SymmetryBroken();
  }

  void markShared() { next_->isFirstShared = !std::exchange(state_->hasShared, true); }

  /// False if it needs no event.
  bool access(const Operation& op) {
    const Word address = next_->address = frame_[op.a];
    const int bytes = op.bits / 8;
    next_->bytes = bytes;
    if (ownerOf(address) < 0) {
      const program::Variable* global = module_.globalAt(address, bytes);
      if (global == nullptr || (global->readOnly && op.code != Opcode::Load)) {
        fault(ErrorKind::InvalidAccess, op);
        return true;
      }
      if (global->readOnly) {
        setResult(op, module_.initialValue(address, bytes));
        *next_ = {};
        return false;
      }
    }
    if ((address & 7) + bytes > 8)
      throw InputError(module_.sites[op.site].position,
                       "not supported: a misaligned access; align the variable");
    next_->writes = op.code == Opcode::Store;
    request(next_->writes ? Action::Write : Action::Read, &op, op.labels);
    if (next_->writes) next_->written = program::lowBits(frame_[op.b], op.bits);
    if (!next_->writes && ownerOf(address) != state_->thread) markShared();
    if ((op.labels & nonAtomic_) == 0) separateTwins();
    next_->mustBePrivate = own(kJoinsOwed) != 0;
    return true;
  }

  void allocate(const Operation& op) {
    constexpr Word kGap = 64;
    constexpr Word kRange = Word{1} << kThreadAddressBits;
    const Word bytes = frame_[op.a];
    const Word alignment = std::clamp<Word>(frame_[op.b], 16, kRange);
    const Word offset = (own(kAllocated) + kGap + alignment - 1) / alignment * alignment;
    if (bytes < 0 || bytes > kRange - offset)
      throw InputError(module_.sites[op.site].position, "not supported: a thread allocates more than 16 GB");
    own(kAllocated) = offset + bytes;
    request(Action::Allocate, &op);
    next_->address = program::kFirstBlock + (Word{state_->thread} << kThreadAddressBits) + offset;
    next_->bytes = bytes;
  }

  void spawn(const Operation& op) {
    const std::size_t earlier = childCount();
    const Word number = numbers_.numberOf(state_->thread, earlier);
    const Word code = module_.routines[op.index].sameCodeAs;
    const Word argument = op.a != program::kNoSlot ? frame_[op.a] : 0;
    const bool isTwin = own(kMayBeTwin) != 0 && layouts_[op.index].mayHaveTwins &&
                        child(earlier - 1)[kCode] == code && child(earlier - 1)[kArgument] == argument;
    separateTwins();
    own(kMayBeTwin) = layouts_[op.index].mayHaveTwins ? 1 : 0;
    synchronise(Action::Spawn, startOf(number), &op);
    next_->written = number;
    next_->argument = argument;
    Word firstTwin = number;
    if (isTwin) {
      hasSeenTwins_ = true;
      Word* before = child(earlier - 1);
      next_->twin = static_cast<int>(before[kNumber]);
      firstTwin = before[kFirstTwin];
      before[kHasTwin] = 1;
    }
    state_->words.insert(state_->words.end(), {number, code, argument, firstTwin, isTwin ? 1 : 0, 0});
  }

  Word* childNumbered(Word number) {
    for (std::size_t index = 0; index < childCount(); ++index)
      if (child(index)[kNumber] == number) return child(index);
    return nullptr;
  }

  void join(const Operation& op) {
    const Word number = frame_[op.a] - 1;
    if (number <= 0 || number >= kMaxThreads || number == state_->thread)
      return fault(ErrorKind::InvalidJoin, op);
    synchronise(Action::Join, finishOf(number), &op);
    next_->written = number;
    own(kMayBeTwin) = 0;
    const Word* joined = childNumbered(number);
    if (joined == nullptr && hasSeenTwins_) throw SymmetryBroken();
    if (joined == nullptr || joined[kHasTwin] == 0) return;
    for (std::size_t index = 0; index < childCount(); ++index)
      if (child(index)[kFirstTwin] == joined[kFirstTwin] && std::exchange(child(index)[kAwaited], 1) == 0)
        ++own(kJoinsOwed);
    --own(kJoinsOwed);
  }

  void startRound(std::uint32_t index, Word rounds) {
    Word* words = &state_->words[layout_->loops[index]];
    words[kRounds] = rounds;
    words[kFixedJumpsBefore] = own(kFixedJumps);
    words[kOpenJumpsBefore] = own(kOpenJumps);
    words[kRedoneBefore] = own(kRedone);
    words[kEvents] = state_->events;
    words[kEffects] = state_->effects;
    words[kChoices] = state_->choices;
    words[kIdleUpdates] = state_->idleUpdates;
    words[kTransaction] = state_->transaction;
    words += kLoopWords;
    for (const program::Slot slot : routine_->loops[index].carried) *words++ = frame_[slot];
  }

  /// False if the thread stops.
  bool repeat(const Operation& op, std::uint64_t operations) {
    const program::Loop& loop = routine_->loops[op.index];
    const Word* words = &state_->words[layout_->loops[op.index]];
    const auto isKept = [this](program::Slot slot, Word before) { return frame_[slot] == before; };
    if (rules_.stopsIdleRounds && words[kEffects] == state_->effects &&
        own(kRedone) - words[kRedoneBefore] == loop.redoneStores &&
        words[kTransaction] == state_->transaction &&
        std::equal(loop.carried.begin(), loop.carried.end(), words + kLoopWords, isKept)) {
      request(Action::Waits, &op);
      next_->hasChoice = words[kChoices] != state_->choices;
      next_->roundEvents = state_->events - static_cast<std::uint32_t>(words[kEvents]);
      next_->hasIdleUpdate = words[kIdleUpdates] != state_->idleUpdates;
      next_->blocks = loop.blocks;
      return false;
    }
    const bool isFree =
        words[kFixedJumpsBefore] != own(kFixedJumps) && words[kOpenJumpsBefore] == own(kOpenJumps);
    const Word rounds = words[kRounds] + (isFree ? 0 : 1);
    if ((rules_.unroll && rounds > *rules_.unroll) || state_->events > kMaxEventsInAThread ||
        operations > kMaxSilentOperations) {
      request(Action::Cut, &op);
      return false;
    }
    startRound(op.index, rounds);
    return true;
  }

  [[nodiscard]] bool isFresh(Word address) {
    constexpr Word kOffsets = (Word{1} << kThreadAddressBits) - 1;
    return ownerOf(address) == state_->thread && (address & kOffsets) > own(kFreshAbove) &&
           state_->transaction == 0;
  }
  void endFreshness() { own(kFreshAbove) = own(kAllocated); }

  void complete(const Operation& op, Deed& done) {
    switch (op.code) {
    case Opcode::Update:
    case Opcode::CompareExchange:
      done.writes = op.code == Opcode::Update || done.read == frame_[op.b];
      if (!done.writes) {
        done.labels = op.failureLabels;
        enclose(done, *state_);
      } else {
        done.written =
            op.code == Opcode::Update ? updated(op.update, done.read, frame_[op.b], op.bits) : frame_[op.c];
        ++(done.written == done.read ? state_->idleUpdates : state_->effects);
        endFreshness();
      }
      return setResult(op, done.read);
    case Opcode::Load: return setResult(op, done.read);
    case Opcode::Fence: return endFreshness();
    case Opcode::Store:
      if (!isFresh(done.address)) {
        endFreshness();
      } else if (op.isRedone && rules_.checksAllocations) {
        ++own(kRedone);
        return;
      }
      break;
    case Opcode::Choose:
      if (!op.spurious || done.variant != 0) ++state_->choices;
      return setResult(op, done.variant);
    case Opcode::Allocate: setResult(op, done.address); break;
    case Opcode::Spawn:
      endFreshness();
      setResult(op, done.written + 1);
      break;
    case Opcode::Join:
      if (const Word* joined = childNumbered(done.written);
          joined != nullptr && joined[kHasTwin] != 0 && done.read != 0)
        throw SymmetryBroken();
      setResult(op, done.read);
      break;
    default: break;
    }
    ++state_->effects;
  }

  void exit(const Operation& op) {
    if (state_->transaction != 0)
      throw InputError(module_.sites[op.site].position, "a transaction is still open when its thread ends");
    if (state_->thread == 0) return request(Action::Done, &op);
    separateTwins();
    synchronise(Action::Finish, finishOf(state_->thread), &op);
    next_->written = op.a != program::kNoSlot ? frame_[op.a] : 0;
  }

  /// For an operation that may make an event. False if it has made none.
  bool stopsAt(const Operation& op) {
    switch (op.code) {
    case Opcode::Load:
    case Opcode::Store:
    case Opcode::Update:
    case Opcode::CompareExchange: return access(op);
    case Opcode::Spawn: spawn(op); return true;
    case Opcode::Join: join(op); return true;
    case Opcode::Exit: exit(op); return true;
    case Opcode::Fail: fault(ErrorKind::Failure, op); return true;
    case Opcode::Allocate: allocate(op); break;
    case Opcode::Cut: request(Action::Cut, &op); break;
    case Opcode::Fence: request(Action::Fence, &op, op.labels); break;
    case Opcode::Assume:
      if (frame_[op.a] != 0) return false;
      request(Action::Blocked, &op);
      break;
    case Opcode::Choose:
      request(op.index > 0 ? Action::Choice : Action::Blocked, &op);
      next_->variants = op.index;
      markShared();
      break;
    case Opcode::Free:
      if (frame_[op.a] == 0) return false;
      request(Action::Free, &op);
      next_->address = frame_[op.a];
      break;
    case Opcode::BeginTransaction:
      state_->transaction = ++state_->transactions;
      state_->transactionLabels = op.labels;
      state_->inAtomicTransaction = op.atomic;
      endFreshness();
      separateTwins();
      return false;
    default: state_->transaction = 0; return false;
    }
    separateTwins();
    return true;
  }

  /// A round is free of `--unroll` if it has branches, and no read or choice decides any of them.
  void followFlow(const Operation& op) {
    Word* const flows = &own(kOwnWords);
    const auto isOpen = [&](program::Slot slot) { return slot < routine_->registers && flows[slot] != 0; };
    if (op.code == Opcode::JumpIf || op.code == Opcode::JumpUnless)
      ++own(isOpen(op.a) ? kOpenJumps : kFixedJumps);
    if (op.result >= routine_->registers) return;
    const bool computes = op.code == Opcode::Move || op.code == Opcode::Compute || op.code == Opcode::Select;
    const bool isFixed = op.code == Opcode::Spawn || op.code == Opcode::Allocate || op.code == Opcode::Self;
    flows[op.result] = (computes ? isOpen(op.a) || isOpen(op.b) || isOpen(op.c) : !isFixed) ? 1 : 0;
  }

  void run() {
    const Operation* const code = routine_->code.data();
    Word* const frame = frame_;
    std::uint32_t& pc = state_->pc;
    bool stopped = false;
    for (std::uint64_t operations = 0; !stopped; ++operations) {
      const Operation& op = code[pc++];
      if (rules_.unroll) followFlow(op);
      switch (op.code) {
      case Opcode::Move: frame[op.result] = frame[op.a]; break;
      case Opcode::Compute:
        frame[op.result] = program::lowBits(compute(op.op, frame[op.a], frame[op.b]), op.bits);
        break;
      case Opcode::Select: frame[op.result] = frame[op.a] != 0 ? frame[op.b] : frame[op.c]; break;
      case Opcode::Jump: pc = op.index; break;
      case Opcode::JumpIf: pc = frame[op.a] != 0 ? op.index : pc; break;
      case Opcode::JumpUnless: pc = frame[op.a] == 0 ? op.index : pc; break;
      case Opcode::Self: setResult(op, state_->thread + 1); break;
      case Opcode::EnterLoop: startRound(op.index, 0); break;
      case Opcode::RepeatLoop: stopped = !repeat(op, operations); break;
      default: stopped = stopsAt(op);
      }
    }
    --pc;
    std::copy_n(frame, routine_->registers, state_->words.begin());
  }

  const program::Module& module_;
  LoopRules rules_;
  ThreadNumbers& numbers_;
  std::vector<Layout> layouts_;
  Labels nonAtomic_ = c::label("NA");
  bool hasSeenTwins_ = false;

  // These are of the thread that is running.
  ThreadState* state_ = nullptr;
  Deed* next_ = nullptr;
  const program::Routine* routine_ = nullptr;
  Layout* layout_ = nullptr;
  Word* frame_ = nullptr;
};

} // namespace

Word ThreadNumbers::numberOf(std::uint32_t parent, std::size_t earlier) {
  const std::lock_guard lock(mutex_);
  const Word number = numbers_.try_emplace({parent, earlier}, numbers_.size() + 1).first->second;
  if (number >= kMaxThreads)
    throw LimitError(fmt::format("the program has more than {} threads", kMaxThreads));
  return number;
}

Vocabulary vocabularyOf(const program::Module& module) {
  Vocabulary vocabulary;
  vocabulary.add(releasingWrite());
  vocabulary.add(acquiringRead());
  std::vector<Labels> transactions;
  for (const program::Routine& routine : module.routines)
    for (const Operation& op : routine.code) {
      if (op.code >= Opcode::Load && op.code <= Opcode::Fence) vocabulary.add(op.labels);
      if (op.code == Opcode::CompareExchange) vocabulary.add(op.failureLabels);
      if (op.code == Opcode::BeginTransaction) transactions.push_back(op.labels);
    }
  vocabulary.addTransactions(transactions);
  return vocabulary;
}

std::unique_ptr<Interpreter> interpreterOf(const program::Module& module, const LoopRules& rules,
                                           bool symmetry, ThreadNumbers& numbers) {
  return std::make_unique<ModuleInterpreter>(module, rules, symmetry, numbers);
}

} // namespace txcat::explore
