#include "run/unfold.hpp"

#include "support/error.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace txcat::run {
namespace {

using namespace program;

/// An event that a value depends on, times two; plus one if only by a pick.
using Taint = std::vector<std::uint32_t>;

struct Tracked {
  ValueId value = 0;
  Taint taint;
};

/// A thread part-way along a path.
struct State {
  std::size_t next = 0;
  Path path;
  std::vector<Tracked> registers;
  std::uint32_t instruction = 0;
  std::size_t lastChoice = 0; ///< The instruction after it.
  int freeRepeats = 0;
  EventId reservation = kNoEvent;
  int transactionDepth = 0;
  std::uint32_t transaction = 0;
  TxBegin outermost;
  std::size_t transactionOffset = 0;
  std::vector<std::pair<ValueId, int>> knownAddresses;
};

/// Executes a thread symbolically. Each `step` returns whether its state goes on; a fork leaves the other
/// states in `pending_`.
class Unfolder {
public:
  Unfolder(Unfolding& out, int thread, int unroll, const Deadline& deadline)
      : out_(out), values_(out.values), program_(out.program), thread_(thread), unroll_(unroll),
        deadline_(deadline) {}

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
      const Instruction& instruction = code[state_.next++];
      offset_ = instruction.offset;
      if (!instruction.continues) state_.instruction = ++serial_;
      if (!std::visit([this](const auto& action) { return this->step(action); }, instruction.action)) return;
    }
    offset_ = state_.transactionOffset;
    if (state_.transactionDepth > 0)
      fault("this transaction is still open when its thread ends");
    else
      end(Ending::Finished);
  }

  bool end(Ending ending) {
    state_.path.ending = ending;
    for (const Tracked& tracked : state_.registers) state_.path.registers.push_back(tracked.value);
    paths_.push_back(std::move(state_.path));
    return false;
  }

  bool fault(const std::string& cause) {
    state_.path.fault = cause;
    state_.path.faultOffset = offset_;
    return end(Ending::Faulted);
  }

  ValueId evaluate(const Expr& expr, Taint& taint, bool picking) {
    if (expr.op() == Operator::Constant) return values_.constant(expr.number());
    if (expr.op() == Operator::Variable) {
      const Tracked& source = state_.registers[static_cast<std::size_t>(expr.number())];
      for (const std::uint32_t mark : source.taint) taint.push_back(picking ? mark | 1U : mark);
      return source.value;
    }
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

  Tracked& reg(Register index) { return state_.registers[static_cast<std::size_t>(index)]; }
  ValueId isZero(ValueId value) { return values_.make(Operator::Equal, value, values_.constant(0)); }

  /// Whether the path so far decides a condition.
  std::optional<bool> decided(ValueId condition) {
    if (values_.isConstant(condition)) return values_[condition].number != 0;
    if (contains(state_.path.conditions, condition)) return true;
    if (contains(state_.path.conditions, isZero(condition))) return false;
    return std::nullopt;
  }

  /// The location at an address. Where reads decide it, this state faults, and a copy for each location
  /// runs the instruction again.
  std::optional<int> resolve(ValueId address, int bytes) {
    for (const auto& [value, location] : state_.knownAddresses)
      if (value == address) return location;
    if (values_.isConstant(address)) {
      const Word number = values_[address].number;
      const std::optional<int> location = program_.locationAt(number);
      if (!location) fault(describeBadAddress(number));
      return location;
    }
    std::vector<ValueId> misses;
    for (std::size_t i = 0; i < program_.locations.size(); ++i) {
      const ValueId hits =
          values_.make(Operator::Equal, address, values_.constant(program_.locations[i].address));
      State& fork = pending_.emplace_back(state_);
      --fork.next;
      fork.path.conditions.push_back(hits);
      fork.knownAddresses.emplace_back(address, i);
      misses.push_back(isZero(hits));
    }
    state_.path.conditions.insert(state_.path.conditions.end(), misses.begin(), misses.end());
    fault(fmt::format("in a consistent execution, this accesses an address that is no location's{}",
                      bytes == 0 ? "" : " (if it is inside one, mixed-size accesses are not supported)"));
    return std::nullopt;
  }

  [[nodiscard]] std::string describeBadAddress(Word address) const {
    const std::string text = program_.format(address, {});
    for (const Location& location : program_.locations)
      if (address > location.address &&
          address < location.address + (location.typeDeclared ? location.type.bits / 8 : 8))
        return fmt::format("not supported: mixed-size accesses (this one is at {})", text);
    return fmt::format(
        "this accesses the address {}, which is no location's; does the initial state set the base register?",
        text);
  }

  static void addEdges(Event& event, const Taint& taint, Input plain, Input picked) {
    for (const std::uint32_t mark : taint)
      event.edges.emplace_back((mark & 1U) != 0 ? picked : plain, mark >> 1U);
  }

  EventId addEvent(Labels labels, int location = -1, int bytes = 0, const Taint& address = {}) {
    constexpr std::size_t kMaxTreeEvents = 1'000'000;
    std::vector<EventId>& path = state_.path.events;
    if (path.size() >= kMaxEvents || out_.events.size() >= kMaxTreeEvents)
      throw LimitError(fmt::format("thread {} has too many events; lower --unroll", thread_));
    const bool inside = state_.transactionDepth > 0;
    Event event{.labels = labels | (inside ? state_.outermost.labels : 0),
                .thread = thread_,
                .location = location,
                .bytes = bytes,
                .previous = path.empty() ? kNoEvent : path.back(),
                .instruction = state_.instruction,
                .transaction = inside ? state_.transaction : 0,
                .inAtomicTransaction = inside && state_.outermost.atomic,
                .offset = offset_};
    addEdges(event, address, Input::Addr, Input::PickAddr);
    addEdges(event, reg(kControl).taint, Input::Ctrl, Input::PickCtrl);
    path.push_back(static_cast<EventId>(out_.events.size()));
    out_.events.push_back(std::move(event));
    return path.back();
  }

  EventId access(const Access& access) {
    const Tracked address = evaluate(access.address);
    const std::optional<int> location = resolve(address.value, access.bytes);
    return location ? addEvent(access.labels, *location, access.bytes, address.taint) : kNoEvent;
  }

  ValueId sized(const Event& event, ValueId value) {
    const IntegerType type = event.bytes == 0
                                 ? program_.locations[static_cast<std::size_t>(event.location)].type
                                 : IntegerType{event.bytes * 8, false};
    if (type.bits == 64) return value;
    return values_.make(type.isSigned ? Operator::SignExtend : Operator::ZeroExtend, value,
                        values_.constant(type.bits));
  }

  void receive(Register target, EventId read) {
    reg(target) = {sized(out_.events[read], values_.readBy(read)), {read * 2}};
  }

  void send(EventId write, const Expr& value) {
    Tracked data = evaluate(value);
    std::erase_if(data.taint, [&](std::uint32_t mark) { return mark >> 1U == write; });
    Event& event = out_.events[write];
    event.written = sized(event, data.value);
    addEdges(event, data.taint, Input::Data, Input::PickData);
  }

  bool step(const Assign& assign) {
    reg(assign.target) = evaluate(assign.value);
    return true;
  }

  bool step(const Load& load) {
    const EventId read = access(load.access);
    if (read == kNoEvent) return false;
    receive(load.target, read);
    if (load.reserves) state_.reservation = read;
    return true;
  }

  bool step(const Store& store) {
    if (store.conditional && state_.reservation == kNoEvent) return false;
    const EventId write = access(store.access);
    if (write == kNoEvent) return false;
    send(write, store.value);
    if (!store.conditional) return true;
    const EventId read = std::exchange(state_.reservation, kNoEvent);
    out_.events[write].edges.emplace_back(Input::Rmw, read);
    reg(store.marker) = {values_.constant(0), {write * 2}};
    return out_.events[read].location == out_.events[write].location;
  }

  bool step(const Update& update) {
    const EventId read = access(update.access);
    if (read == kNoEvent) return false;
    const EventId write = update.writeLabels == 0
                              ? read
                              : access({update.access.address, update.access.bytes, update.writeLabels});
    receive(update.target, read);
    send(write, update.value);
    if (write != read)
      out_.events[write].edges.insert(out_.events[write].edges.end(),
                                      {{Input::Rmw, read}, {Input::Amo, read}});
    return true;
  }

  bool step(const Fence& fence) {
    addEvent(fence.labels);
    return true;
  }

  bool step(const Branch& branch) {
    const auto target = static_cast<std::size_t>(branch.target);
    if (target == state_.next && branch.iterations == kNoRegister) return true;
    const Tracked tested = evaluate(branch.condition);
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
    const ValueId condition = evaluate(assume.condition).value;
    if (const std::optional<bool> holds = decided(condition)) return *holds;
    state_.path.conditions.push_back(condition);
    return true;
  }

  bool step(const Fault& illegal) { return fault(illegal.cause + " in a consistent execution"); }

  static bool step(const Marker& /*marker*/) { return true; }

  bool step(const ClearReservation& /*action*/) {
    state_.reservation = kNoEvent;
    return true;
  }

  bool step(const TxBegin& begin) {
    if (state_.transactionDepth == 0) {
      if (begin.target >= 0) step(Choose{begin.target});
      state_.outermost = begin;
      state_.transaction = ++serial_;
      state_.transactionOffset = offset_;
    }
    ++state_.transactionDepth;
    return true;
  }

  bool step(const TxCommit& /*action*/) {
    return --state_.transactionDepth >= 0 || fault("no transaction is open here");
  }

  // An aborted transaction leaves no trace, so it is the failure that `TxBegin` has already forked.
  [[nodiscard]] bool step(const TxAbort& /*action*/) const { return state_.transactionDepth == 0; }

  Unfolding& out_;
  ValuePool& values_;
  const Program& program_;
  int thread_;
  int unroll_;
  const Deadline& deadline_;
  State state_;
  std::vector<State> pending_;
  std::vector<Path> paths_;
  std::size_t offset_ = 0;
  std::size_t steps_ = 0;
  std::uint32_t serial_ = 0;
};

/// A test and a model each number their tags in their own way.
Labels withTagsOf(const cat::Model& model, const Program& program, const Event& event) {
  Labels labels = event.labels & (tagLabel(model.architecture, 0) - 1);
  for (std::size_t tag = 0; tag < program.tags.size(); ++tag) {
    if ((event.labels & tagLabel(model.architecture, tag)) == 0) continue;
    const auto declared = std::find(model.tags.begin(), model.tags.end(), program.tags[tag]);
    if (declared == model.tags.end())
      throw InputError(
          {program.source, event.offset},
          fmt::format("the model {} has no enum that declares '{}", model.name, program.tags[tag]));
    labels |= tagLabel(model.architecture, static_cast<std::size_t>(declared - model.tags.begin()));
  }
  return labels;
}

} // namespace

InputSet Unfolding::emptyInputs() const {
  InputSet used;
  for (const Input input : {Input::Events, Input::Po, Input::Loc, Input::Int, Input::Ext, Input::Rf,
                            Input::Co, Input::Fr, Input::FinalWrites, Input::Order, Input::SameValue})
    used.set(indexOf(input));
  for (const Event& event : events) {
    forEachLabel(event.labels, [&](Input input) { used.set(indexOf(input)); });
    for (const auto& edge : event.edges) used.set(indexOf(edge.first));
    if (event.transaction != 0) used.set(indexOf(Input::Stxn));
    if (event.inAtomicTransaction) used.set(indexOf(Input::Stxnat));
  }
  return ~used;
}

Unfolding unfold(const Program& program, const cat::Model& model, int unroll, const Deadline& deadline) {
  Unfolding out{program, model.architecture, model.tags.size(), {}, {}, {}};
  for (const Location& location : program.locations)
    out.events.push_back({.labels = kWrite | kInitial,
                          .location = static_cast<int>(out.events.size()),
                          .written = out.values.constant(location.initial)});
  for (std::size_t thread = 0; thread < program.threads.size(); ++thread)
    out.threads.push_back(Unfolder(out, static_cast<int>(thread), unroll, deadline).run());
  if (!program.tags.empty())
    for (Event& event : out.events) event.labels = withTagsOf(model, program, event);
  return out;
}

} // namespace txcat::run
