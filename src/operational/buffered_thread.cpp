// A thread on a machine with one memory, which may defer its accesses in a queue and perform them later
// (Guerraoui, Henzinger and Singh, "Verification of STM on relaxed memory models", FMSD 2011, section 4). SC,
// TSO, PSO and RMO differ only in what may be deferred, and in what may pass what. A load takes the value of
// the thread's own latest deferred store to its location.
//
// A barrier that holds back later loads makes the thread wait for the accesses that it covers. One that holds
// back only later stores must not, since a load may pass it, so it is noted in the queue.
//
// A move is one access together with the local work around it. No other thread can see local work, so it
// commutes with their steps, and joining it to the access loses no outcome. Local work that comes back to the
// same place with the same registers never ends, so the move ends there, and the thread spins in later ones.
#include "operational/buffered_thread.hpp"

#include "operational/state_table.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

#include <bit>
#include <span>
#include <utility>

namespace txcat::operational {

using namespace program;

constexpr std::size_t kBarrierSets = kFullBarrier + 1;

/// One move in the making. A choice copies it.
class BufferedThread::Run {
public:
  Run(const BufferedThread& thread, Move move, const std::function<void(Move&)>& visit,
      std::vector<Run>& pending)
      : code_(thread.code_), options_(thread.options_), move_(std::move(move)), visit_(visit),
        pending_(pending) {}

  /// Whether the deferred action at `place` may pass all those before it.
  [[nodiscard]] bool mayPerform(std::size_t place) const {
    const Deferred& entry = move_.thread.queue[place];
    if (!entry.hasValue && hasHazard(entry.pc, place)) return false;
    return is<Assign>(entry.pc) || mayAccess(entry.pc, entry.location, place);
  }

  void performDeferred(std::size_t place) {
    perform(queue()[place], place);
    acted_ = moved_ = true;
    // Assignments need no step of their own.
    for (std::size_t next = 0; next < queue().size();) {
      if (is<Assign>(queue()[next].pc) && mayPerform(next))
        perform(queue()[next], next);
      else
        ++next;
    }
  }

  void run() {
    for (; !code_.hasEnded(control()); moved_ = true) {
      code_.limitLocalSteps(++steps_, control().pc);
      if (spins()) {
        move_.notes.push_back({Note::Kind::Spins, control().pc, 0});
        break;
      }
      const Outcome outcome = step();
      if (outcome == Outcome::Impossible) return;
      if (outcome == Outcome::Rests) break;
    }
    if (moved_) visit_(move_);
  }

private:
  enum class Outcome { GoesOn, Rests, Impossible };

  Control& control() { return move_.thread.control; }
  std::vector<Deferred>& queue() { return move_.thread.queue; }
  template <class Kind> [[nodiscard]] bool is(std::size_t pc) const {
    return std::holds_alternative<Kind>(code_.at(pc));
  }
  Outcome advance() {
    ++control().pc;
    return Outcome::GoesOn;
  }

  /// Brent's test for a cycle. Inside an atomic block memory may be changing too.
  bool spins() {
    constexpr std::size_t kFirstLook = 256;
    if (steps_ < kFirstLook || atomicDepth_ > 0) return false;
    if (earlier_ && earlier_->pc == control().pc && earlier_->registers == control().registers) return true;
    if (std::has_single_bit(steps_)) earlier_ = control();
    return false;
  }

  /// Whether the registers of an action clash with those of the first `count` deferred ones.
  [[nodiscard]] bool hasHazard(std::size_t pc, std::size_t count) const {
    const RegisterUse& mine = code_.useOf(pc);
    for (const Deferred& entry : std::span(move_.thread.queue).first(count)) {
      if (entry.hasValue) continue;
      const RegisterUse& theirs = code_.useOf(entry.pc);
      if (contains(mine.reads, theirs.writes) ||
          (mine.writes != kNoRegister &&
           (mine.writes == theirs.writes || contains(theirs.reads, mine.writes))))
        return true;
    }
    return false;
  }

  /// The last of the first `count` deferred actions that writes a location.
  [[nodiscard]] const Deferred* latestWrite(std::size_t location, std::size_t count) const {
    while (count-- > 0)
      if (const Deferred& entry = move_.thread.queue[count];
          entry.location == location && (is<Store>(entry.pc) || is<Update>(entry.pc)))
        return &entry;
    return nullptr;
  }

  [[nodiscard]] bool mayAccess(std::size_t pc, std::size_t location, std::size_t count) const {
    if (is<Load>(pc)) {
      const Deferred* write = latestWrite(location, count);
      return write == nullptr || write->hasValue;
    }
    if (options_.ordering == Ordering::Tso) return count == 0;
    Barriers between = 0;
    while (count-- > 0) {
      const Deferred& entry = move_.thread.queue[count];
      between |= entry.barriers;
      if ((between & barriersAfter(entry)) != 0 || (entry.location == location && !is<Assign>(entry.pc)))
        return false;
    }
    return true;
  }

  /// The barriers that keep later accesses behind a deferred action.
  [[nodiscard]] Barriers barriersAfter(const Deferred& entry) const {
    if (is<Assign>(entry.pc)) return 0;
    if (is<Update>(entry.pc)) return kFullBarrier;
    return is<Load>(entry.pc) ? kAfterLoads : kAfterStores;
  }

  /// Forgets the barriers that have nothing left to wait for, so that equal states look equal.
  void dropSpentBarriers() {
    Barriers needed = 0;
    for (Deferred& entry : queue()) {
      needed |= barriersAfter(entry);
      entry.barriers &= needed;
    }
  }

  /// `place` is the queue's size for an action that was never deferred.
  void perform(Deferred entry, std::size_t place) {
    std::vector<Word>& registers = control().registers;
    const Action& action = code_.at(entry.pc);
    Note note{Note::Kind::Loaded, entry.pc, entry.location};
    if (const auto* assign = std::get_if<Assign>(&action)) {
      watch(entry.pc);
      registers[static_cast<std::size_t>(assign->target)] = assign->value.evaluate(registers);
    } else if (const auto* load = std::get_if<Load>(&action)) {
      const Deferred* own = latestWrite(entry.location, place);
      note.value = registers[static_cast<std::size_t>(load->target)] = code_.sized(
          load->access, entry.location, own != nullptr ? own->value : move_.memory[entry.location]);
    } else if (is<Store>(entry.pc)) {
      note.kind = Note::Kind::Stored;
      note.value = move_.memory[entry.location] = entry.hasValue ? entry.value : valueOf(entry);
    } else {
      const auto& update = std::get<Update>(action);
      note.kind = Note::Kind::Updated;
      note.value = registers[static_cast<std::size_t>(update.target)] =
          code_.sized(update.access, entry.location, move_.memory[entry.location]);
      watch(entry.pc);
      note.written = move_.memory[entry.location] =
          code_.sized(update.access, entry.location, update.value.evaluate(registers));
    }
    if (place < queue().size()) {
      note.fromQueue = accessesAmong(place);
      if (place > 0) queue()[place - 1].barriers |= entry.barriers;
      queue().erase(queue().begin() + static_cast<std::ptrdiff_t>(place));
      dropSpentBarriers();
    }
    if (!is<Assign>(entry.pc)) move_.notes.push_back(note);
    // A store whose operands have just arrived can now be forwarded.
    for (std::size_t later = place; later < queue().size(); ++later)
      if (is<Store>(queue()[later].pc) && !queue()[later].hasValue && !hasHazard(queue()[later].pc, later))
        queue()[later] = {queue()[later].pc, queue()[later].location, true, valueOf(queue()[later]),
                          queue()[later].barriers};
  }

  void watch(std::size_t pc) {
    if (options_.watcher) options_.watcher(pc, control().registers);
  }

  Word valueOf(const Deferred& entry) {
    const auto& store = std::get<Store>(code_.at(entry.pc));
    watch(entry.pc);
    return code_.sized(store.access, entry.location, store.value.evaluate(control().registers));
  }

  std::size_t accessesAmong(std::size_t count) {
    const auto entries = std::span(queue()).first(count);
    return static_cast<std::size_t>(std::count_if(
        entries.begin(), entries.end(), [&](const Deferred& entry) { return !is<Assign>(entry.pc); }));
  }

  [[nodiscard]] bool awaitsRegister(const Expr& expr) const {
    if (expr.op() == Operator::Constant) return false;
    if (expr.op() != Operator::Variable) return awaitsRegister(expr.left()) || awaitsRegister(expr.right());
    return std::any_of(move_.thread.queue.begin(), move_.thread.queue.end(),
                       [&](const Deferred& entry) { return code_.useOf(entry.pc).writes == expr.number(); });
  }

  Outcome access(const Access& access) {
    const std::size_t pc = control().pc;
    if (awaitsRegister(access.address)) return Outcome::Rests;
    Deferred entry{pc, code_.locationOf(access, control())};
    const bool defers = atomicDepth_ == 0 && (options_.ordering == Ordering::Rmo ||
                                              (options_.ordering != Ordering::Sc && is<Store>(pc)));
    if (defers) {
      if (accessesAmong(queue().size()) >= options_.capacity) return Outcome::Rests;
      entry.hasValue = is<Store>(pc) && !hasHazard(pc, queue().size());
      if (entry.hasValue) entry.value = valueOf(entry);
      move_.notes.push_back({.kind = Note::Kind::Deferred,
                             .pc = pc,
                             .subject = entry.location,
                             .deferred = is<Load>(pc)    ? Note::Kind::Loaded
                                         : is<Store>(pc) ? Note::Kind::Stored
                                                         : Note::Kind::Updated});
      queue().push_back(entry);
      // It may be performed before the thread's next access, so that must be another move.
      acted_ = true;
      return advance();
    }
    if (atomicDepth_ == 0 && (acted_ || !mayAccess(pc, entry.location, queue().size())))
      return Outcome::Rests;
    perform(entry, queue().size());
    acted_ = true;
    return advance();
  }

  Outcome fence(Barriers barriers) {
    for (const Deferred& entry : queue())
      if ((barriers & barriersAfter(entry) & (kLoadLoad | kStoreLoad)) != 0) return Outcome::Rests;
    if (!queue().empty() && options_.ordering != Ordering::Tso) {
      queue().back().barriers |= barriers;
      dropSpentBarriers();
    }
    return advance();
  }

  Outcome mark(const Marker& marker) {
    switch (marker.kind) {
    case Marker::Kind::Idle: return moved_ ? Outcome::Rests : advance();
    case Marker::Kind::BeginAtomic:
      if (atomicDepth_ == 0 && (acted_ || !queue().empty())) return Outcome::Rests;
      acted_ = true;
      ++atomicDepth_;
      break;
    case Marker::Kind::EndAtomic: --atomicDepth_; break;
    case Marker::Kind::Site:
      move_.notes.push_back({Note::Kind::Site, control().pc, static_cast<std::size_t>(marker.index)});
      break;
    case Marker::Kind::Event:
      if (!options_.tightOperations && std::exchange(acted_, true)) return Outcome::Rests;
      move_.notes.push_back({Note::Kind::Event, control().pc, static_cast<std::size_t>(marker.index),
                             marker.value.evaluate(control().registers)});
      break;
    case Marker::Kind::Assertion: break;
    }
    return advance();
  }

  Outcome step() {
    const std::size_t pc = control().pc;
    const Action& action = code_.at(pc);
    if (const auto* load = std::get_if<Load>(&action)) {
      if (load->reserves) code_.unsupported(pc, "exclusives");
      return access(load->access);
    }
    if (const auto* store = std::get_if<Store>(&action)) {
      if (store->conditional) code_.unsupported(pc, "exclusives");
      return access(store->access);
    }
    if (const auto* update = std::get_if<Update>(&action)) return access(update->access);
    if (const auto* barrier = std::get_if<Fence>(&action))
      return fence(static_cast<Barriers>(barrier->labels));
    if (const auto* choose = std::get_if<Choose>(&action)) {
      Run other = *this;
      other.control().pc = static_cast<std::size_t>(choose->target);
      other.moved_ = true;
      pending_.push_back(std::move(other));
      return advance();
    }
    if (!queue().empty() && !code_.isUseless(pc) && hasHazard(pc, queue().size())) {
      constexpr std::size_t kMostAssignments = 16;
      if (!is<Assign>(pc) || queue().size() - accessesAmong(queue().size()) >= kMostAssignments)
        return Outcome::Rests;
      queue().push_back({pc});
      return advance();
    }
    if (const auto* marker = std::get_if<Marker>(&action)) return mark(*marker);
    watch(pc);
    const ThreadCode::Local local = code_.stepLocally(control());
    if (local == ThreadCode::Local::NotLocal) code_.unsupported(pc, "transactions");
    if (local == ThreadCode::Local::Done) return Outcome::GoesOn;
    // A false assumption undoes an atomic block or a guess, with the access that it was about.
    return Outcome::Impossible;
  }

  const ThreadCode& code_;
  const BufferOptions& options_;
  Move move_;
  const std::function<void(Move&)>& visit_;
  std::vector<Run>& pending_;
  bool acted_ = false; ///< The move has had its one step that others can see.
  bool moved_ = false;
  int atomicDepth_ = 0;
  std::size_t steps_ = 0;
  std::optional<Control> earlier_; ///< When `steps_` was last a power of two.
};

void BufferedThread::forEachMove(const BufferedState& thread, const std::vector<Word>& memory,
                                 const std::function<void(Move&)>& visit) const {
  std::vector<Run> pending;
  const Run start(*this, {thread, memory, {}}, visit, pending);
  for (std::size_t place = thread.queue.size(); place-- > 0;)
    if (start.mayPerform(place)) pending.emplace_back(start).performDeferred(place);
  pending.push_back(start);
  while (!pending.empty()) {
    Run next = std::move(pending.back());
    pending.pop_back();
    next.run();
  }
}

std::string BufferedThread::describe(const Note& note) const {
  const std::string access = note.kind < Note::Kind::Site ? code_.describe(note.subject, note.value) : "";
  const char* late = note.fromQueue != SIZE_MAX ? "the deferred " : "";
  std::string text;
  switch (note.kind) {
  case Note::Kind::Deferred:
    text = fmt::format("defers its {} {}",
                       note.deferred == Note::Kind::Stored   ? "store to"
                       : note.deferred == Note::Kind::Loaded ? "load of"
                                                             : "update of",
                       access.substr(0, access.find('=')));
    break;
  case Note::Kind::Loaded: text = fmt::format("{}load reads {}", late, access); break;
  case Note::Kind::Stored: text = fmt::format("{}store writes {}", late, access); break;
  case Note::Kind::Updated:
    text = fmt::format("{}update reads {} and leaves {}", late, access,
                       code_.describe(note.subject, note.written));
    break;
  case Note::Kind::Spins: text = "loops for ever, with no access"; break;
  default: return "";
  }
  return fmt::format("line {}: {}", code_.positionOf(note.pc).line(), text);
}

std::vector<Register> BufferedThread::heldRegisters(const BufferedState& state) const {
  std::vector<Register> held = code_.liveAt(state.control.pc);
  // From the last deferred action back: what it will write is not needed yet, and what it reads is.
  for (std::size_t i = state.queue.size(); i-- > 0;) {
    const Deferred& entry = state.queue[i];
    if (entry.hasValue) continue;
    std::erase(held, code_.useOf(entry.pc).writes);
    for (const Register read : code_.useOf(entry.pc).reads)
      if (!contains(held, read)) held.push_back(read);
  }
  return held;
}

void BufferedThread::pack(std::string& bytes, const BufferedState& state) const {
  packAll(bytes, std::array{state.control.pc, state.queue.size()});
  for (const Deferred& entry : state.queue) {
    const std::size_t both = entry.location * 2 + (entry.hasValue ? 1 : 0);
    packAll(bytes, std::array{entry.pc, both * kBarrierSets + entry.barriers});
    operational::pack(bytes, entry.value);
  }
  for (const Register index : heldRegisters(state))
    operational::pack(bytes, state.control.registers[static_cast<std::size_t>(index)]);
}

void BufferedThread::unpack(std::string_view& bytes, BufferedState& state) const {
  state.control = code_.start();
  state.control.pc = operational::unpack<std::size_t>(bytes);
  state.queue.resize(operational::unpack<std::size_t>(bytes));
  for (Deferred& entry : state.queue) {
    entry.pc = operational::unpack<std::size_t>(bytes);
    const auto all = operational::unpack<std::size_t>(bytes);
    const std::size_t both = all / kBarrierSets;
    entry = {entry.pc, both / 2, both % 2 != 0, operational::unpack(bytes),
             static_cast<Barriers>(all % kBarrierSets)};
  }
  for (const Register index : heldRegisters(state))
    state.control.registers[static_cast<std::size_t>(index)] = operational::unpack(bytes);
}

} // namespace txcat::operational
