// Executes one thread symbolically.
//
// A transaction forks its thread. On one side it commits. On the other it fails at once, which stands for
// every failure that the processor causes, since those leave no trace. An abort instruction does leave one,
// its status, so a third fork rehearses the transaction to see whether it gets there. A rehearsal keeps its
// writes to itself, and its reads are plain ones, because no manual promises the order of a failed
// transaction.
#include "engine/control_flow.hpp"
#include "engine/intrinsics.hpp"
#include "engine/open_statuses.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace txcat::engine {
namespace {

using namespace program;

/// An event that a value depends on, times two; plus one if only by a pick.
using Taint = std::vector<std::uint32_t>;

struct Tracked {
  ValueId value = 0;
  Taint taint;
};

/// A transaction that is followed only to find its abort instructions.
struct Rehearsal {
  std::vector<Tracked> registers; ///< At its start, like `intrinsics`.
  Intrinsics intrinsics;
  std::map<int, Tracked> cells; ///< Those that it has read or written. A change to one would have ended it.
  bool isReserved =
      false; ///< By a load-exclusive of its own, since starting it cleared any other reservation.
};

/// A thread part-way along a path.
struct PathState {
  std::size_t next = 0;
  Path path;
  std::vector<Tracked> registers;
  std::uint32_t instruction = 0;
  std::size_t lastChoice = 0; ///< The instruction after it.
  int freeRepeats = 0;
  Pieces reservation;
  int transactionDepth = 0;
  std::uint32_t transaction = 0;
  TxBegin outermost;
  std::size_t transactionOffset = 0;
  TransactionShape transactionShape;
  std::optional<Rehearsal> rehearsal;
  OpenStatuses statuses;
  std::vector<std::pair<ValueId, ValueId>> knownAddresses;
  std::vector<Pieces> earlierOperands; ///< For each open group of unsequenced operands.
  Intrinsics intrinsics;
};

/// Executes a thread symbolically. Each `step` returns whether its state goes on; a fork leaves the other
/// states in `pending_`.
class Unfolder {
public:
  Unfolder(Unfolding& out, const Query& query, int thread, int unroll, const Deadline& deadline)
      : out_(out), values_(out.values), program_(out.program), query_(query), thread_(thread),
        unroll_(unroll), deadline_(deadline) {
    if (out.hasIntrinsics)
      sink_.emplace(Intrinsics::Sink{out.architecture, program_.threads[static_cast<std::size_t>(thread)],
                                     out.events, [this](Labels labels) {
                                       const EventId id = addBareEvent(labels);
                                       out_.events[id].intrinsic = true;
                                       return id;
                                     }});
  }

  std::vector<Path> run() {
    const Thread& thread = program_.threads[static_cast<std::size_t>(thread_)];
    pending_.emplace_back();
    for (const RegisterInfo& info : thread.registers)
      pending_.back().registers.push_back({values_.constant(info.initial), {}});
    for (std::size_t started = 1; !pending_.empty(); ++started) {
      if (started > kMaxPathsPerThread)
        throw LimitError(fmt::format("thread {} has more than {} control paths; lower --unroll", thread_,
                                     kMaxPathsPerThread));
      state_ = std::move(pending_.back());
      pending_.pop_back();
      follow(thread.code);
    }
    return std::move(paths_);
  }

private:
  void follow(const std::vector<Instruction>& code) {
    constexpr std::size_t kStepsBetweenChecks = 4096;
    constexpr std::size_t kMaxSteps = 20'000'000;
    while (state_.next < code.size()) {
      if (++steps_ % kStepsBetweenChecks == 0) deadline_.check();
      if (steps_ > kMaxSteps)
        throw LimitError(
            fmt::format("thread {} runs more than {} steps; lower --unroll", thread_, kMaxSteps));
      if (!state_.statuses.empty() && !leadsToNext(code[state_.next].action))
        for (const Expr& operand : decisiveOperands(code[state_.next].action))
          forkFor(state_.statuses.decide(values_, evaluate(operand).value));
      const Instruction& instruction = code[state_.next++];
      offset_ = instruction.offset;
      if (!instruction.continues) {
        state_.instruction = ++serial_;
        state_.intrinsics.beginInstruction();
      }
      if (!std::visit([this](const auto& action) { return this->step(action); }, instruction.action)) return;
    }
    offset_ = state_.transactionOffset;
    if (state_.transactionDepth > 0)
      fault({"this transaction is still open when its thread ends"});
    else
      end(Ending::Finished);
  }

  /// Whether `action`, which comes next, is a branch that makes no difference.
  [[nodiscard]] bool leadsToNext(const Action& action) const {
    const auto* branch = std::get_if<Branch>(&action);
    return branch != nullptr && static_cast<std::size_t>(branch->target) == state_.next + 1;
  }

  void forkFor(std::vector<OpenStatuses> others) {
    for (OpenStatuses& statuses : others) pending_.emplace_back(state_).statuses = std::move(statuses);
  }

  void settleObservedRegisters() {
    std::vector<Register> observed;
    for (std::size_t i = 0; i < query_.observables.size(); ++i) {
      const Observable& observable = query_.observables[i];
      if (observable.thread != thread_) continue;
      observed.push_back(observable.index);
      const ValueId value = reg(observable.index).value;
      const std::optional<std::vector<Word>> named =
          observable.type.cast(kAborted) == kAborted ? constantsComparedWith(query_, i) : std::nullopt;
      forkFor(named ? state_.statuses.decideFinal(values_, value, *named)
                    : state_.statuses.decide(values_, value));
    }
    for (const Register index : observed)
      reg(index).value = state_.statuses.settledFinal(values_, reg(index).value);
  }

  bool end(Ending ending) {
    // The fork on which the transaction commits meets the same cut or fault.
    if (state_.rehearsal) return false;
    if (ending == Ending::Finished && !state_.statuses.empty()) settleObservedRegisters();
    if (state_.statuses.repeatsAnotherPath()) return false;
    state_.path.ending = ending;
    for (const Tracked& tracked : state_.registers) state_.path.registers.push_back(tracked.value);
    paths_.push_back(std::move(state_.path));
    return false;
  }

  bool fault(PathFault found) {
    found.position = {program_.source, offset_};
    state_.path.fault = std::move(found);
    return end(Ending::Faulted);
  }

  ValueId evaluate(const Expr& expr, Taint& taint, bool picking) {
    if (expr.op() == Operator::Constant) return values_.constant(expr.number());
    if (expr.op() == Operator::Variable) {
      const Tracked& source = state_.registers[static_cast<std::size_t>(expr.number())];
      for (const std::uint32_t mark : source.taint) taint.push_back(picking ? mark | 1U : mark);
      return source.value;
    }
    if (expr.op() == Operator::Independent) return evaluate(expr.left()).value;
    const ValueId left = evaluate(expr.left(), taint, picking);
    const ValueId right = evaluate(expr.right(), taint, picking || expr.op() == Operator::Pick);
    return expr.op() == Operator::Tie || expr.op() == Operator::Pick ? left
                                                                     : values_.make(expr.op(), left, right);
  }

  Tracked evaluate(const Expr& expr) {
    Tracked result;
    result.value = evaluate(expr, result.taint, false);
    std::sort(result.taint.begin(), result.taint.end());
    result.taint.erase(std::unique(result.taint.begin(), result.taint.end()), result.taint.end());
    return result;
  }

  /// For one of an action's decisive operands, or a value that is made of those.
  Tracked evaluateSettled(const Expr& expr) {
    Tracked result = evaluate(expr);
    if (!state_.statuses.empty()) result.value = state_.statuses.settled(values_, result.value);
    return result;
  }

  Tracked& reg(Register index) { return state_.registers[static_cast<std::size_t>(index)]; }
  ValueId isZero(ValueId value) { return values_.make(Operator::Equal, value, values_.constant(0)); }

  /// Whether the path so far decides a condition.
  std::optional<bool> decided(ValueId condition) {
    if (values_.isConstant(condition)) return values_[condition].number != 0;
    if (contains(state_.path.conditions, condition)) return true;
    if (contains(state_.path.conditions, isZero(condition))) return false;
    return std::nullopt;
  }

  ValueId isInsideLocation(ValueId address) {
    ValueId inside = values_.constant(0);
    for (const Location& location : program_.locations) {
      const ValueId offset = values_.make(Operator::Subtract, address, values_.constant(location.address));
      const ValueId size = values_.constant(location.typeDeclared ? location.type.bits / 8 : 8);
      inside = values_.make(Operator::Or, inside, values_.make(Operator::LessUnsigned, offset, size));
    }
    return inside;
  }

  /// The cells of an access. Where reads decide its address, this state faults, and a copy for each possible
  /// address runs the instruction again.
  std::vector<int> resolve(ValueId address, int bytes, bool onlyReads = false) {
    for (const auto& [value, known] : state_.knownAddresses)
      if (value == address) address = known;
    if (values_.isConstant(address)) {
      std::vector<int> cells = out_.memory.cellsAt(values_[address].number, bytes);
      if (cells.empty()) fault(describeBadAddress(out_, values_[address].number, bytes));
      return cells;
    }
    std::vector<ValueId> misses;
    for (std::size_t cell = 0; cell < out_.memory.cells().size(); ++cell) {
      if (out_.memory.cellsAt(out_.memory.addressOf(cell), bytes).empty()) continue;
      const ValueId known = values_.constant(out_.memory.addressOf(cell));
      const ValueId hits = values_.make(Operator::Equal, address, known);
      PathState& fork = pending_.emplace_back(state_);
      --fork.next;
      fork.path.conditions.push_back(hits);
      fork.knownAddresses.emplace_back(address, known);
      misses.push_back(isZero(hits));
    }
    state_.path.conditions.insert(state_.path.conditions.end(), misses.begin(), misses.end());
    if (onlyReads && out_.leavesOutWildLoads) state_.path.conditions.push_back(isInsideLocation(address));
    fault({"in a consistent execution, this accesses an address that is no location's", bytes != 0});
    return {};
  }

  static void addEdges(Event& event, const Taint& taint, Input plain, Input picked) {
    for (const std::uint32_t mark : taint)
      event.edges.emplace_back((mark & 1U) != 0 ? picked : plain, mark >> 1U);
  }

  EventId addBareEvent(Labels labels) {
    constexpr std::size_t kMaxTreeEvents = 1'000'000;
    std::vector<EventId>& path = state_.path.events;
    if (path.size() >= kMaxEvents || out_.events.size() >= kMaxTreeEvents)
      throw LimitError(fmt::format("thread {} has too many events; lower --unroll", thread_));
    const bool inside = state_.transactionDepth > 0 && !state_.rehearsal;
    out_.events.push_back({.labels = labels | (inside ? state_.outermost.labels : 0),
                           .thread = thread_,
                           .previous = path.empty() ? kNoEvent : path.back(),
                           .instruction = state_.instruction,
                           .transaction = inside ? state_.transaction : 0,
                           .inAtomicTransaction = inside && state_.outermost.atomic,
                           .offset = offset_,
                           .unsequenced = state_.earlierOperands});
    return path.emplace_back(static_cast<EventId>(out_.events.size() - 1));
  }

  EventId addEvent(Labels labels) {
    const EventId id = addBareEvent(labels);
    addEdges(out_.events[id], reg(kControl).taint, Input::Ctrl, Input::PickCtrl);
    return id;
  }

  /// One event for each cell; none if the path ends here.
  Pieces access(const Access& access) {
    const Tracked address = evaluateSettled(access.address);
    const std::vector<int> cells = resolve(address.value, access.bytes, (access.labels & kWrite) == 0);
    const Pieces pieces{static_cast<EventId>(out_.events.size()), static_cast<EventId>(cells.size())};
    for (const int cell : cells) {
      Event& event = out_.events[addEvent(access.labels)];
      event.location = cell;
      event.bytes = bytesOfPiece(access);
      event.firstPiece = pieces.first;
      event.fixedAddress = values_.isConstant(address.value);
      addEdges(event, address.taint, Input::Addr, Input::PickAddr);
    }
    if (sink_ && pieces.count > 0) state_.intrinsics.feed(*sink_, pieces, access.address, false);
    return pieces;
  }

  ValueId sized(const Event& event, ValueId value) {
    const IntegerType type = event.bytes == 0
                                 ? program_.locations[static_cast<std::size_t>(event.location)].type
                                 : IntegerType{event.bytes * 8, false};
    if (type.bits == 64) return value;
    return values_.make(type.isSigned ? Operator::SignExtend : Operator::ZeroExtend, value,
                        values_.constant(type.bits));
  }

  ValueId shifted(Operator shift, ValueId value, EventId piece) {
    const Word bits = Word{piece - out_.events[piece].firstPiece} * out_.memory.granule() * 8;
    return bits == 0 ? value : values_.make(shift, value, values_.constant(bits));
  }

  void receive(Register target, Pieces reads) {
    Tracked whole{values_.constant(0), {}};
    for (const EventId read : reads) {
      const ValueId piece = sized(out_.events[read], values_.readBy(read));
      whole.value = values_.make(Operator::Or, whole.value, shifted(Operator::ShiftLeft, piece, read));
      whole.taint.push_back(read * 2);
    }
    reg(target) = std::move(whole);
    if (sink_) state_.intrinsics.receive(target, reads);
  }

  void send(Pieces writes, const Expr& value) {
    Tracked data = evaluateSettled(value);
    std::erase_if(data.taint, [&](std::uint32_t mark) { return mark >> 1U >= writes.first; });
    for (const EventId write : writes) {
      Event& event = out_.events[write];
      event.written = sized(event, shifted(Operator::ShiftRight, data.value, write));
      addEdges(event, data.taint, Input::Data, Input::PickData);
    }
    if (sink_) state_.intrinsics.feed(*sink_, writes, value, true);
  }

  /// Faults if `write` sets bytes that a narrower write to its cell would have to keep. If it may not, a copy
  /// of the state goes on.
  bool fitsNarrowestWrite(EventId write) {
    if (out_.bytesAlwaysWritten.empty()) return true;
    const Event& event = out_.events[write];
    const int bytes = out_.bytesAlwaysWritten[static_cast<std::size_t>(event.location)];
    if (event.bytes <= bytes) return true;
    const ValueId excess =
        values_.make(Operator::ShiftRight, event.written, values_.constant(Word{bytes} * 8));
    const std::optional<bool> exceeds = decided(excess);
    if (exceeds == false) return true;
    if (!exceeds) {
      PathState fitting = state_;
      fitting.path.conditions.push_back(isZero(excess));
      pending_.push_back(std::move(fitting));
      state_.path.conditions.push_back(excess);
    }
    return fault(
        {fmt::format("not supported: mixed-size accesses on this architecture (another write to {} has "
                     "only {} bits, and this one's value needs more)",
                     program_.locations[static_cast<std::size_t>(event.location)].name, bytes * 8)});
  }

  void pair(Input relation, Pieces reads, Pieces writes) {
    for (EventId i = 0; i < writes.count; ++i)
      out_.events[writes.first + i].edges.emplace_back(relation, reads.first + i);
  }

  /// False if the store must fail.
  bool pairExclusives(Pieces reads, Pieces writes) {
    if (reads.count == writes.count &&
        out_.events[reads.first].location == out_.events[writes.first].location) {
      pair(Input::Rmw, reads, writes);
      return true;
    }
    if (!out_.allowsStrayExclusives) {
      out_.failedStrayExclusive = true;
      return false;
    }
    for (const EventId write : writes)
      for (const EventId read : reads) out_.events[write].edges.emplace_back(Input::Rmw, read);
    return true;
  }

  /// The bytes that each cell of an access has.
  [[nodiscard]] int bytesOfPiece(const Access& access) const {
    return out_.memory.granule() != 0 ? out_.memory.granule() : access.bytes;
  }

  bool rehearseRead(Rehearsal& rehearsal, Register target, const Access& wanted) {
    const std::vector<int> cells = resolve(evaluateSettled(wanted.address).value, wanted.bytes);
    if (!std::all_of(cells.begin(), cells.end(), [&](int cell) { return rehearsal.cells.contains(cell); }))
      for (const EventId read : access({wanted.address, wanted.bytes, kRead}))
        rehearsal.cells.try_emplace(out_.events[read].location,
                                    Tracked{sized(out_.events[read], values_.readBy(read)), {read * 2}});
    Tracked whole{values_.constant(0), {}};
    Word shift = 0;
    for (const int cell : cells) {
      const Tracked& piece = rehearsal.cells.at(cell);
      whole.value = values_.make(Operator::Or, whole.value,
                                 values_.make(Operator::ShiftLeft, piece.value, values_.constant(shift)));
      whole.taint.insert(whole.taint.end(), piece.taint.begin(), piece.taint.end());
      shift += Word{bytesOfPiece(wanted)} * 8;
    }
    reg(target) = std::move(whole);
    return !cells.empty();
  }

  bool rehearseWrite(Rehearsal& rehearsal, const Access& wanted, const Expr& value) {
    const std::vector<int> cells = resolve(evaluateSettled(wanted.address).value, wanted.bytes);
    const int bits = bytesOfPiece(wanted) * 8;
    int shift = 0;
    for (const int cell : cells) {
      rehearsal.cells[cell] = evaluateSettled(zeroExtend(value >> shift, bits));
      shift += bits;
    }
    return !cells.empty();
  }

  bool step(const Assign& assign) {
    reg(assign.target) = evaluate(assign.value);
    if (sink_) state_.intrinsics.assign(*sink_, assign.target, assign.value);
    return true;
  }

  bool step(const Load& load) {
    if (state_.rehearsal) {
      if (load.reserves) state_.rehearsal->isReserved = true;
      return rehearseRead(*state_.rehearsal, load.target, load.access);
    }
    const Pieces reads = access(load.access);
    if (reads.count == 0) return false;
    receive(load.target, reads);
    if (load.reserves) state_.reservation = reads;
    return true;
  }

  bool step(const Store& store) {
    if (state_.rehearsal) {
      if (store.conditional && !std::exchange(state_.rehearsal->isReserved, false)) return false;
      return rehearseWrite(*state_.rehearsal, store.access, store.value);
    }
    if (store.conditional && state_.reservation.count == 0) return false;
    const Pieces writes = access(store.access);
    if (writes.count == 0) return false;
    send(writes, store.value);
    if (!store.conditional) return fitsNarrowestWrite(writes.first);
    if (!pairExclusives(std::exchange(state_.reservation, {}), writes)) return false;
    reg(store.marker) = {values_.constant(0), {}};
    for (const EventId write : writes) reg(store.marker).taint.push_back(write * 2);
    return fitsNarrowestWrite(writes.first);
  }

  bool step(const Update& update) {
    if (state_.rehearsal)
      return rehearseRead(*state_.rehearsal, update.target, update.access) &&
             rehearseWrite(*state_.rehearsal, update.access, update.value);
    const Pieces reads = access(update.access);
    if (reads.count == 0) return false;
    if (update.ordersHalves) state_.instruction = ++serial_;
    const Pieces writes = update.writeLabels == 0
                              ? reads
                              : access({update.access.address, update.access.bytes, update.writeLabels});
    receive(update.target, reads);
    send(writes, update.value);
    if (update.writeLabels == 0) return fitsNarrowestWrite(writes.first);
    pair(Input::Rmw, reads, writes);
    pair(Input::Amo, reads, writes);
    // A swap's write waits for its read, though it does not use it.
    const auto usesRead = [&](const auto& edge) {
      return edge.second == reads.first && (edge.first == Input::Data || edge.first == Input::PickData);
    };
    const auto& edges = out_.events[writes.first].edges;
    if (sink_ && std::none_of(edges.begin(), edges.end(), usesRead))
      pair(Input::IntrinsicOrder, reads, writes);
    return fitsNarrowestWrite(writes.first);
  }

  bool step(const Fence& fence) {
    if (state_.rehearsal) return true;
    const Pieces event =
        fence.address ? access({*fence.address, 0, fence.labels}) : Pieces{addEvent(fence.labels), 1};
    if (fence.marker != kNoRegister) reg(fence.marker) = {values_.constant(0), {event.first * 2}};
    return event.count > 0;
  }

  bool step(const Branch& branch) {
    const auto target = static_cast<std::size_t>(branch.target);
    if (target == state_.next && branch.iterations == kNoRegister) return true;
    const Tracked tested = evaluateSettled(branch.condition);
    const ValueId condition = tested.value;
    const std::optional<bool> taken = decided(condition);
    if (taken == false) return true;
    if (!taken) {
      pending_.emplace_back(state_).path.conditions.push_back(isZero(condition));
      state_.path.conditions.push_back(condition);
    }
    // A status that a failed exclusive or transaction set is a constant too, but not one that ends the loop.
    const bool choseInLoop = state_.lastChoice > target && state_.lastChoice <= state_.next;
    const bool isFree =
        branch.freeIfConstant && values_.isConstant(condition) && tested.taint.empty() && !choseInLoop;
    state_.next = target;
    if (branch.iterations == kNoRegister || (isFree && ++state_.freeRepeats <= kMaxUnroll)) return true;
    const Word iterations = values_[reg(branch.iterations).value].number + 1;
    reg(branch.iterations).value = values_.constant(iterations);
    return iterations <= unroll_ || end(Ending::Cut);
  }

  bool step(const Choose& choose) {
    state_.lastChoice = state_.next;
    pending_.emplace_back(state_).next = static_cast<std::size_t>(choose.target);
    return true;
  }

  bool step(const Assume& assume) {
    const ValueId condition = evaluateSettled(assume.condition).value;
    if (const std::optional<bool> holds = decided(condition)) return *holds;
    state_.path.conditions.push_back(condition);
    return true;
  }

  bool step(const program::Fault& illegal) { return fault({illegal.cause + " in a consistent execution"}); }

  // Numbers rise along a path, so a range of them holds just the earlier operands' events, among this path's.
  bool step(const Unsequenced& bracket) {
    std::vector<Pieces>& groups = state_.earlierOperands;
    const auto next = static_cast<EventId>(out_.events.size());
    switch (bracket.kind) {
    case Unsequenced::Kind::FirstOperand: groups.push_back({next, 0}); break;
    case Unsequenced::Kind::NextOperand: groups.back().count = next - groups.back().first; break;
    case Unsequenced::Kind::End: groups.pop_back(); break;
    }
    return true;
  }

  static bool step(const Marker& /*marker*/) { return true; }

  bool step(const ClearReservation& /*action*/) {
    state_.reservation = {};
    if (state_.rehearsal) state_.rehearsal->isReserved = false;
    return true;
  }

  /// Sends `failed` to the handler of its outermost transaction.
  void fail(PathState& failed, std::optional<Word> explicitStatus) {
    const FailureReport& report = failed.outermost.failure;
    failed.next = static_cast<std::size_t>(failed.outermost.target);
    if (report.target == kNoRegister) return;
    std::vector<Word> candidates(report.statuses.begin(), report.statuses.end());
    if (report.nested != 0 && failed.transactionShape.mayNest)
      for (const Word status : report.statuses) candidates.push_back(status | report.nested);
    failed.registers[static_cast<std::size_t>(report.target)] = {
        failed.statuses.open(values_, ++serial_, std::move(candidates), explicitStatus), {}};
  }

  bool step(const TxBegin& begin) {
    if (state_.transactionDepth > 0) {
      ++state_.transactionDepth;
      return true;
    }
    state_.outermost = begin;
    state_.transaction = ++serial_;
    state_.transactionOffset = offset_;
    state_.transactionShape =
        shapeOfTransaction(program_.threads[static_cast<std::size_t>(thread_)].code, state_.next);
    if (begin.target >= 0) {
      state_.lastChoice = state_.next;
      fail(pending_.emplace_back(state_), std::nullopt);
    }
    state_.transactionDepth = 1;
    if (state_.transactionShape.mayAbortWithStatus)
      pending_.emplace_back(state_).rehearsal = Rehearsal{state_.registers, state_.intrinsics, {}};
    return true;
  }

  bool step(const TxCommit& /*action*/) {
    if (--state_.transactionDepth < 0) return fault({"no transaction is open here"});
    return state_.transactionDepth > 0 || !state_.rehearsal;
  }

  bool step(const TxAbort& abort) {
    if (state_.transactionDepth == 0) return true;
    if (!state_.rehearsal || !abort.status) return false;
    // The handler runs only because of the branches that led here.
    state_.rehearsal->registers[kControl] = reg(kControl);
    state_.registers = std::move(state_.rehearsal->registers);
    state_.intrinsics = std::move(state_.rehearsal->intrinsics);
    state_.rehearsal.reset();
    const bool isNested = std::exchange(state_.transactionDepth, 0) > 1;
    fail(state_, *abort.status | (isNested ? state_.outermost.failure.nested : 0));
    return true;
  }

  Unfolding& out_;
  ValuePool& values_;
  const Program& program_;
  const Query& query_;
  int thread_;
  int unroll_;
  const Deadline& deadline_;
  std::optional<Intrinsics::Sink> sink_;
  PathState state_;
  std::vector<PathState> pending_;
  std::vector<Path> paths_;
  std::size_t offset_ = 0;
  std::size_t steps_ = 0;
  std::uint32_t serial_ = 0;
};

} // namespace

std::vector<Path> pathsOf(Unfolding& unfolding, const program::Query& query, int thread, int unroll,
                          const Deadline& deadline) {
  return Unfolder(unfolding, query, thread, unroll, deadline).run();
}

} // namespace txcat::engine
