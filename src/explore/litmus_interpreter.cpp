// Runs the threads of a litmus test, on values instead of the symbols of engine/paths.cpp.
//
// The program form writes a compare-and-swap as a guess, an access and an assumption. Here the two ways are
// one read, whose value decides which of them are open, so that no wrong guess is explored.
//
// Loops have no marks in that form. A thread notes its live registers at the head of each loop; if it comes
// back with the same, and has changed no memory, the round only waited.
#include "explore/interpreters.hpp"
#include "explore/loop_heads.hpp"

#include <fmt/core.h>

namespace txcat::explore {
namespace {

using program::Access, program::Assign, program::Assume, program::Branch, program::Choose,
    program::ClearReservation, program::Expr, program::Fault, program::Fence, program::Instruction,
    program::IntegerType, program::kNoRegister, program::Load, program::Marker, program::Operator,
    program::Program, program::Query, program::Register, program::Store, program::Thread, program::TxAbort,
    program::TxBegin, program::TxCommit, program::Unsequenced, program::Update;

class LitmusInterpreter final : public Interpreter {
public:
  LitmusInterpreter(const Program& program, const Query& query, const LoopRules& rules)
      : program_(program), rules_(rules), sizes_(program.locations.size()) {
    for (std::size_t thread = 0; thread < program.threads.size(); ++thread) {
      Layout& layout = layouts_.emplace_back();
      layout.groups = 2 * program.threads[thread].registers.size() + kOwnWords;
      if (!rules.stopsIdleRounds) continue;
      for (auto& [place, live] : loopHeads(program.threads[thread], query, static_cast<int>(thread))) {
        const std::size_t first = std::exchange(layout.groups, layout.groups + kHeadWords + live.size());
        layout.heads.emplace(place, Head{first, std::move(live)});
      }
    }
  }

  [[nodiscard]] std::size_t firstThreads() const override { return program_.threads.size(); }

  void start(Step& step, const Deed* /*spawn*/) override {
    enter(step);
    state_->words.assign(layout_->groups, 0);
    for (std::size_t i = 0; i < thread_->registers.size(); ++i)
      state_->words[i] = thread_->registers[i].initial;
    run();
  }

  void resume(Step& step) override {
    enter(step);
    Deed& done = step.done;
    own(kRecentReads) = own(kRecentReads) << 1 | (done.action == Action::Read ? 1 : 0);
    if (done.writes && done.action == Action::Write) ++state_->effects;
    if (done.action == Action::Choice) completeChoice(done);
    if (done.action == Action::Read && !completeRead(done)) return;
    run();
  }

  [[nodiscard]] Word initialValue(Word address, Word /*bytes*/) const override {
    return program_.locations[static_cast<std::size_t>(program_.locationAt(address).value_or(0))].initial;
  }

  [[nodiscard]] Position positionOf(const Origin& origin) const override {
    return {program_.source, origin.offset};
  }

private:
  // A state has the registers, whether a read flows into each, these words, those of each loop head, and then
  // two for each open group of unsequenced operands.
  enum OwnWord : std::size_t {
    kInstructionStart,
    kRecentReads,
    kLastChoice,
    kFreeRepeats,
    kDepth,
    kOwnWords
  };
  enum HeadWord : std::size_t {
    kVisited,
    kEvents,
    kEffects,
    kChoices,
    kIdleUpdates,
    kTransaction,
    kHeadWords
  };

  struct Head {
    std::size_t first = 0;
    std::vector<Register> live;
  };
  struct Layout {
    std::map<std::size_t, Head> heads;
    std::size_t groups = 0;
  };

  void enter(Step& step) {
    state_ = &step.state;
    next_ = &step.next;
    thread_ = &program_.threads[state_->thread];
    layout_ = &layouts_[state_->thread];
  }

  Word& reg(Register index) { return state_->words[static_cast<std::size_t>(index)]; }
  Word& taint(Register index) {
    return state_->words[thread_->registers.size() + static_cast<std::size_t>(index)];
  }
  Word& own(OwnWord word) { return state_->words[2 * thread_->registers.size() + word]; }
  [[nodiscard]] Word value(const Expr& expr) const { return expr.evaluate(state_->words); }

  bool isTainted(const Expr& expr) {
    if (expr.op() == Operator::Constant) return false;
    if (expr.op() == Operator::Variable) return taint(static_cast<Register>(expr.number())) != 0;
    return isTainted(expr.left()) || isTainted(expr.right());
  }

  template <class Kind> [[nodiscard]] const Kind* actionAt(std::size_t place) const {
    return place < thread_->code.size() ? std::get_if<Kind>(&thread_->code[place].action) : nullptr;
  }

  [[noreturn]] void refuse(const std::string& what) const {
    throw Unsupported({program_.source, offset_}, "the test has " + what);
  }

  /// Always false, for the `step` that stops with it.
  bool request(Action action, Labels labels = 0) {
    next_->action = action;
    next_->origin.offset = offset_;
    next_->labels = labels;
    enclose(*next_, *state_);
    if (labels != 0) next_->unordered = unorderedEvents();
    return false;
  }

  std::uint64_t unorderedEvents() {
    constexpr Word kWindow = 63;
    std::uint64_t unordered = 0;
    const auto add = [&](Word first, Word end) {
      if (first < end && state_->events - first > kWindow) refuse("too many unsequenced events");
      for (Word event = first; event < end; ++event)
        unordered |= std::uint64_t{1} << (state_->events - 1 - event);
    };
    add(own(kInstructionStart), state_->events);
    for (std::size_t group = layout_->groups; group < state_->words.size(); group += 2)
      add(state_->words[group], state_->words[group + 1]);
    return unordered;
  }

  // A cycle of `rf` through such a read and write would be no cycle in `po | rf`.
  void requireOrderedAfterReads(const Deed& write, Word recentReads) const {
    if ((write.unordered & static_cast<std::uint64_t>(recentReads) & ~std::uint64_t{write.isPaired}) != 0)
      refuse("a read and a write that po does not order");
  }

  [[nodiscard]] Word sized(const Access& access, Word address, Word whole) const {
    if (access.bytes != 0) return IntegerType{access.bytes * 8, false}.cast(whole);
    return program_.locations[static_cast<std::size_t>(program_.locationAt(address).value_or(0))].type.cast(
        whole);
  }

  void requireWholeLocation(std::size_t index, const Access& access) {
    if (access.bytes == 0) return;
    const program::Location& location = program_.locations[index];
    const int bits = access.bytes * 8;
    const bool keepsOtherBytes = bits < location.type.bits && location.initial >> bits != 0;
    const bool differs = sizes_[index] != 0 && sizes_[index] != access.bytes;
    if (differs || keepsOtherBytes || (location.name.ends_with(']') && bits > location.type.bits))
      refuse("accesses of mixed sizes");
    sizes_[index] = access.bytes;
  }

  bool requestAccess(Action action, const Access& access) {
    const Word address = next_->address = value(access.address);
    const std::optional<int> index = program_.locationAt(address);
    if (!index && access.bytes != 0) refuse("an access that is not to a whole location");
    if (!index) {
      next_->fault = ErrorKind::InvalidAccess;
      return request(Action::Fault);
    }
    requireWholeLocation(static_cast<std::size_t>(*index), access);
    next_->bytes = kWholeLocation;
    return request(action, access.labels);
  }

  bool requestWrite(const Access& access, const Expr& written, bool isPaired) {
    requestAccess(Action::Write, access);
    next_->writes = true;
    next_->isPaired = isPaired;
    next_->written = sized(access, next_->address, value(written));
    requireOrderedAfterReads(*next_, own(kRecentReads));
    return false;
  }

  void receive(Register target, const Access& access, const Deed& done) {
    reg(target) = sized(access, done.address, done.read);
    taint(target) = 1;
  }

  /// Whether the access at `place` can read this, given the assumption that follows it.
  bool isOpen(std::size_t place, Register target, const Access& access, const Deed& done) {
    const Assume* assume = actionAt<Assume>(place + 1);
    const Word before = std::exchange(reg(target), sized(access, done.address, done.read));
    const bool open = assume == nullptr || value(assume->condition) != 0;
    reg(target) = before;
    return open;
  }

  /// Goes to the way of a compare-and-swap that `done` takes.
  void decideExchange(const Choose& choose, Deed& done) {
    const std::size_t success = state_->pc;
    const auto failure = static_cast<std::size_t>(choose.target);
    const Update& update = *actionAt<Update>(success);
    const Load& load = *actionAt<Load>(failure);
    const bool succeeds = isOpen(success, update.target, update.access, done);
    const bool fails = isOpen(failure, load.target, load.access, done);
    done.variants = succeeds && fails ? 2 : 1;
    state_->choices += done.variant;
    state_->pc = static_cast<std::uint32_t>(succeeds && done.variant == 0 ? success : failure) + 1;
  }

  /// False if the thread's next event is known already.
  bool completeRead(Deed& done) {
    if (const auto* choose = actionAt<Choose>(state_->pc - 1)) decideExchange(*choose, done);
    offset_ = done.origin.offset;
    if (const auto* load = actionAt<Load>(state_->pc - 1)) {
      done.labels = load->access.labels;
      enclose(done, *state_);
      receive(load->target, load->access, done);
      return true;
    }
    const Update& update = *actionAt<Update>(state_->pc - 1);
    receive(update.target, update.access, done);
    if (update.writeLabels != 0) {
      if (update.ordersHalves) own(kInstructionStart) = state_->events;
      return requestWrite({done.address, update.access.bytes, update.writeLabels}, update.value, true);
    }
    done.writes = true;
    done.written = sized(update.access, done.address, value(update.value));
    ++(done.written == done.read ? state_->idleUpdates : state_->effects);
    requireOrderedAfterReads(done, own(kRecentReads) >> 1);
    return true;
  }

  void completeChoice(const Deed& done) {
    const auto* begin = actionAt<TxBegin>(state_->pc - 1);
    ++state_->choices;
    if (done.variant == 1)
      state_->pc = static_cast<std::uint32_t>(begin != nullptr ? begin->target
                                                               : actionAt<Choose>(state_->pc - 1)->target);
    else if (begin != nullptr)
      open(*begin);
  }

  bool requestChoice() {
    own(kLastChoice) = state_->pc;
    next_->variants = 2;
    return request(Action::Choice);
  }

  void open(const TxBegin& begin) {
    own(kDepth) = 1;
    state_->transaction = ++state_->transactions;
    state_->transactionLabels = begin.labels;
    state_->inAtomicTransaction = begin.atomic;
  }

  // Each `step` returns whether the thread goes on without an event.
  bool step(const Assign& assign) {
    taint(assign.target) = isTainted(assign.value) ? 1 : 0;
    reg(assign.target) = value(assign.value);
    return true;
  }
  bool step(const Load& load) { return requestAccess(Action::Read, load.access); }
  bool step(const Update& update) { return requestAccess(Action::Read, update.access); }
  bool step(const Store& store) { return requestWrite(store.access, store.value, false); }
  bool step(const Fence& fence) { return request(Action::Fence, fence.labels); }
  bool step(const Assume& assume) { return value(assume.condition) != 0 || request(Action::Blocked); }
  bool step(const Fault& /*fault*/) { return request(Action::Fault); }
  bool step(const TxAbort& /*abort*/) { return own(kDepth) == 0 || request(Action::Blocked); }
  static bool step(const ClearReservation& /*clear*/) { return true; }
  static bool step(const Marker& /*marker*/) { return true; }

  bool step(const Choose& choose) {
    const auto target = static_cast<std::size_t>(choose.target);
    const Update* update = actionAt<Update>(state_->pc);
    const Load* load = actionAt<Load>(target);
    if (update == nullptr || load == nullptr || update->writeLabels != 0 ||
        thread_->code[state_->pc].continues || thread_->code[target].continues ||
        load->access.bytes != update->access.bytes ||
        value(load->access.address) != value(update->access.address))
      return requestChoice();
    own(kLastChoice) = state_->pc;
    own(kInstructionStart) = state_->events;
    offset_ = thread_->code[state_->pc].offset;
    return requestAccess(Action::Read, update->access);
  }

  bool step(const Branch& branch) {
    if (value(branch.condition) == 0) return true;
    const bool choseInLoop = own(kLastChoice) > branch.target && own(kLastChoice) <= state_->pc;
    const bool isFree = branch.freeIfConstant && !isTainted(branch.condition) && !choseInLoop;
    const bool repeats = branch.iterations != kNoRegister;
    state_->pc = static_cast<std::uint32_t>(branch.target);
    if (!repeats) return true;
    if (hasOnlyWaited()) return false;
    if (state_->events > kMaxEventsInAThread && !rules_.unroll) return request(Action::Cut);
    if (isFree && ++own(kFreeRepeats) <= kMaxUnroll) return true;
    return ++reg(branch.iterations) <= rules_.unroll.value_or(kMaxUnroll) || request(Action::Cut);
  }

  bool step(const TxBegin& begin) {
    if (own(kDepth) > 0)
      ++own(kDepth);
    else if (begin.target >= 0)
      return requestChoice();
    else
      open(begin);
    return true;
  }

  bool step(const TxCommit& /*commit*/) {
    if (own(kDepth) == 0) return request(Action::Fault);
    if (--own(kDepth) == 0) state_->transaction = 0;
    return true;
  }

  bool step(const Unsequenced& bracket) {
    std::vector<Word>& words = state_->words;
    switch (bracket.kind) {
    case Unsequenced::Kind::FirstOperand: words.insert(words.end(), 2, state_->events); break;
    case Unsequenced::Kind::NextOperand: words.back() = state_->events; break;
    case Unsequenced::Kind::End: words.resize(words.size() - 2); break;
    }
    return true;
  }

  /// Stops the thread if it is at the head of a loop, just as it was the last time.
  bool hasOnlyWaited() {
    const auto head = layout_->heads.find(state_->pc);
    if (head == layout_->heads.end()) return false;
    const Word* words = &state_->words[head->second.first];
    const std::vector<Register>& live = head->second.live;
    const auto isKept = [this](Register index, Word before) { return reg(index) == before; };
    if (words[kVisited] == 0 || words[kEffects] != state_->effects ||
        words[kTransaction] != state_->transaction ||
        !std::equal(live.begin(), live.end(), words + kHeadWords, isKept))
      return false;
    request(Action::Waits);
    next_->hasChoice = words[kChoices] != state_->choices;
    next_->roundEvents = state_->events - static_cast<std::uint32_t>(words[kEvents]);
    next_->hasIdleUpdate = words[kIdleUpdates] != state_->idleUpdates;
    return true;
  }

  void noteHead() {
    const auto head = layout_->heads.find(state_->pc);
    if (head == layout_->heads.end()) return;
    Word* words = &state_->words[head->second.first];
    for (const Word word :
         {1U, state_->events, state_->effects, state_->choices, state_->idleUpdates, state_->transaction})
      *words++ = word;
    for (const Register index : head->second.live) *words++ = reg(index);
  }

  void run() {
    for (std::uint64_t operations = 0; state_->pc < thread_->code.size(); ++operations) {
      const Instruction& instruction = thread_->code[state_->pc];
      offset_ = instruction.offset;
      if (operations > kMaxSilentOperations) throw LimitError("a thread runs too many steps; lower --unroll");
      if (hasOnlyWaited()) return;
      noteHead();
      ++state_->pc;
      if (!instruction.continues) own(kInstructionStart) = state_->events;
      if (!std::visit([this](const auto& action) { return this->step(action); }, instruction.action)) return;
    }
    request(own(kDepth) > 0 ? Action::Fault : Action::Done);
  }

  const Program& program_;
  LoopRules rules_;
  std::vector<Layout> layouts_;
  std::vector<int> sizes_; ///< By location: the bytes of its accesses.

  // These are of the thread that is running.
  ThreadState* state_ = nullptr;
  Deed* next_ = nullptr;
  const Thread* thread_ = nullptr;
  const Layout* layout_ = nullptr;
  std::size_t offset_ = 0;
};

/// Empty if the interpreter has the action.
std::string_view lackedFeature(const program::Action& action) {
  if (const auto* store = std::get_if<Store>(&action); store != nullptr && store->conditional)
    return "a store-exclusive";
  if (const auto* fence = std::get_if<Fence>(&action);
      fence != nullptr && (fence->address || fence->labels == 0))
    return "a lock of the kernel's";
  if (const auto* begin = std::get_if<TxBegin>(&action);
      begin != nullptr && begin->failure.target != kNoRegister)
    return "a transaction that reports a status";
  if (const auto* abort = std::get_if<TxAbort>(&action); abort != nullptr && abort->status)
    return "a transaction that reports a status";
  return "";
}

} // namespace

Vocabulary vocabularyOf(const program::Program& program) {
  if (!program.tags.empty()) throw Unsupported("the test has tags");
  Vocabulary vocabulary;
  std::vector<Labels> transactions;
  for (const program::Thread& thread : program.threads)
    for (const program::Instruction& instruction : thread.code) {
      const program::Action& action = instruction.action;
      if (const std::string_view lacked = lackedFeature(action); !lacked.empty())
        throw Unsupported({program.source, instruction.offset}, fmt::format("the test has {}", lacked));
      if (const auto* load = std::get_if<program::Load>(&action)) vocabulary.add(load->access.labels);
      if (const auto* store = std::get_if<program::Store>(&action)) vocabulary.add(store->access.labels);
      if (const auto* fence = std::get_if<program::Fence>(&action)) vocabulary.add(fence->labels);
      if (const auto* begin = std::get_if<program::TxBegin>(&action)) transactions.push_back(begin->labels);
      if (const auto* update = std::get_if<program::Update>(&action)) {
        vocabulary.add(update->access.labels);
        if (update->writeLabels != 0) vocabulary.add(update->writeLabels);
        vocabulary.hasPairs = vocabulary.hasPairs || update->writeLabels != 0;
      }
    }
  vocabulary.addTransactions(transactions);
  return vocabulary;
}

std::unique_ptr<Interpreter> interpreterOf(const program::Program& program, const program::Query& query,
                                           const LoopRules& rules) {
  return std::make_unique<LitmusInterpreter>(program, query, rules);
}

std::string causeOfFault(const program::Program& program, const Step& step) {
  if (step.next.fault == ErrorKind::InvalidAccess)
    return "in a consistent execution, this accesses an address that is no location's";
  const program::Action& action = program.threads[step.state.thread].code[step.state.pc - 1].action;
  if (const auto* fault = std::get_if<program::Fault>(&action))
    return fault->cause + " in a consistent execution";
  return step.state.transaction != 0 ? "a transaction is still open when its thread ends"
                                     : "no transaction is open here";
}

} // namespace txcat::explore
