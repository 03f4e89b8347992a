// The operational semantics of Dalvandi and Dongol, "Implementing and Verifying Release-Acquire Transactional
// Memory", OOPSLA 2022. Each location keeps all its writes in order, and each thread has a view, which says
// how far along each order it has seen. A thread may read any write from its view on, and an acquiring read
// of a releasing write takes on the writer's view. Transactions work on a sequence of memories, each of which
// carries a view in the same way.
//
// Places in an order stand for the paper's timestamps, of which only the order matters. No cat model is
// involved, so this machine and the axiomatic model are tested against each other.
#include "operational/view_machine.hpp"

#include "c/labels.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::operational {
namespace {

using namespace program;

bool acquires(const Access& access) { return c::hasAny(access.labels, {"ACQ", "ACQ_REL", "SC"}); }
bool releases(const Access& access) { return c::hasAny(access.labels, {"REL", "ACQ_REL", "SC"}); }

bool agrees(const std::map<std::size_t, Word>& readSet, const Snapshot& snapshot) {
  return std::all_of(readSet.begin(), readSet.end(),
                     [&](const auto& read) { return snapshot.values[read.first] == read.second; });
}

const Access* accessOf(const Action& action) {
  return std::visit(Overloaded{[](const Load& load) { return &load.access; },
                               [](const Store& store) { return &store.access; },
                               [](const Update& update) { return &update.access; },
                               [](const auto&) -> const Access* { return nullptr; }},
                    action);
}

} // namespace

/// One thread's step in the making: one operation, and the local work around it. A choice copies it.
class ViewMachine::Step {
public:
  Step(ViewMachine& machine, const ViewState& state, std::size_t thread, bool describe, const Visit& visit,
       std::size_t depth = 0)
      : machine_(machine), code_(machine.code_[thread]), state_(machine.draft(depth) = state),
        thread_(thread), depth_(depth), describe_(describe), visit_(visit) {}

  void run() {
    for (; !code_.hasEnded(me().control); moved_ = true) {
      code_.limitLocalSteps(++steps_, me().control.pc);
      const ThreadCode::Local local = code_.stepLocally(me().control);
      if (local == ThreadCode::Local::Impossible) return;
      if (local == ThreadCode::Local::Done) continue;
      const Action& action = code_.at(me().control.pc);
      const bool isMarker = std::holds_alternative<Marker>(action);
      if (isMarker ? moved_ && machine_.restsAtAssertions_ : acted_) break;
      if (!isMarker) return operate(action);
      ++me().control.pc;
    }
    machine_.loopCut = machine_.loopCut || me().control.pc == kCut;
    if (moved_)
      visit_(packState(state_, machine_.code_),
             describe_ ? fmt::format("P{} {}", thread_, text_.empty() ? "takes a local step" : text_) : "");
  }

private:
  ViewThread& me() { return state_.threads[thread_]; }
  Word& reg(Register index) { return me().control.registers[static_cast<std::size_t>(index)]; }
  [[nodiscard]] bool annotated(const char* name) const {
    return c::hasAny(machine_.annotationOf(state_, thread_), {name});
  }

  [[nodiscard]] std::string show(std::size_t location, Word value) const {
    return describe_ ? code_.describe(location, value) : "";
  }

  /// Goes on in a copy, after `change`, which returns what it did.
  template <class Change> void option(Change change) {
    Step next(machine_, state_, thread_, describe_, visit_, depth_ + 1);
    next.steps_ = steps_;
    next.text_ = text_;
    const std::size_t pc = next.me().control.pc++;
    const std::string text = change(next);
    next.acted_ = !text.empty();
    next.moved_ = true;
    if (describe_ && next.acted_) next.text_ = fmt::format("line {}: {}", code_.positionOf(pc).line(), text);
    next.run();
  }

  void operate(const Action& action) {
    const std::size_t pc = me().control.pc;
    if (const auto* choose = std::get_if<Choose>(&action)) {
      for (const std::size_t target : {pc + 1, static_cast<std::size_t>(choose->target)})
        option([&](Step& next) {
          next.me().control.pc = target;
          return "";
        });
      return;
    }
    if (me().status == TxStatus::Ready) offerAbort();
    if (std::holds_alternative<TxBegin>(action)) return begin();
    if (std::holds_alternative<TxCommit>(action)) return commit();
    const Access* access = accessOf(action);
    const bool inside = me().status == TxStatus::Ready;
    if (access == nullptr || (!inside && c::hasAny(access->labels, {"SC", "CON"})))
      machine_.flags.insert("Outside-RC11-RAR");
    if (access == nullptr) return option([](Step&) { return "passes a fence"; });

    const std::size_t location = code_.locationOf(*access, me().control);
    Use& use = machine_.uses_[location];
    (inside ? use.transactional : use.plain) = true;
    if (use.transactional && use.plain) machine_.flags.insert("Location-inside-and-outside-transactions");
    if (inside && std::holds_alternative<Update>(action))
      code_.unsupported(pc, "an RMW inside a transaction");
    if (const auto* load = std::get_if<Load>(&action))
      return inside ? readInside(*load, location) : read(*load, location);
    if (const auto* rmw = std::get_if<Update>(&action)) return update(*rmw, location);
    const auto& store = std::get<Store>(action);
    const Word value = code_.sized(store.access, location, store.value.evaluate(me().control.registers));
    if (!inside) return write(store, location, value);
    option([&](Step& next) { return "TxWrite " + show(location, next.me().writeSet[location] = value); });
  }

  Word observe(const Access& access, std::size_t location, std::size_t place) {
    const Write& source = state_.writes[location][place];
    me().view[location] = place;
    if (acquires(access)) advanceView(me().view, source.view);
    return source.value;
  }

  /// `inherited` is what the write passes on even if it does not release.
  void append(const Access& access, std::size_t location, std::size_t after, Word value, Write inherited) {
    if (releases(access)) advanceView(inherited.view, me().view);
    state_.insert(location, after + 1, {value, inherited.view, inherited.releases || releases(access)});
    me().view[location] = after + 1;
  }

  void read(const Load& load, std::size_t location) {
    for (std::size_t place = me().view[location]; place < state_.writes[location].size(); ++place)
      option([&](Step& next) {
        return "reads " + show(location, next.reg(load.target) = next.observe(load.access, location, place));
      });
  }

  void write(const Store& store, std::size_t location, Word value) {
    for (std::size_t place = me().view[location]; place < state_.writes[location].size(); ++place)
      if (!state_.writes[location][place].covered)
        option([&](Step& next) {
          next.append(store.access, location, place, value, {0, View(me().view.size())});
          return "writes " + show(location, value);
        });
  }

  void update(const Update& rmw, std::size_t location) {
    for (std::size_t place = me().view[location]; place < state_.writes[location].size(); ++place)
      if (!state_.writes[location][place].covered)
        option([&](Step& next) {
          const Word old = next.reg(rmw.target) = next.observe(rmw.access, location, place);
          const Word value =
              code_.sized(rmw.access, location, rmw.value.evaluate(next.me().control.registers));
          next.state_.writes[location][place].covered = true;
          next.append(rmw.access, location, place, value, next.state_.writes[location][place]);
          return fmt::format("reads {} and writes {}", show(location, old), show(location, value));
        });
  }

  // Any index from the thread's view on may be beginIdx, and the earliest allows all that the others do.
  void begin() {
    option([&](Step& next) {
      if (next.me().depth++ == 0) next.me().beginPc = me().control.pc;
      next.me().status = TxStatus::Ready;
      return "TxBegin";
    });
  }

  void readInside(const Load& load, std::size_t location) {
    if (const auto own = me().writeSet.find(location); own != me().writeSet.end())
      return option([&](Step& next) {
        return "TxRead " + show(location, next.reg(load.target) = own->second) + ", its own";
      });
    for (std::size_t index = me().txView; index < state_.snapshots.size(); ++index)
      if (const Snapshot& snapshot = state_.snapshots[index]; agrees(me().readSet, snapshot))
        option([&](Step& next) {
          std::vector<std::size_t>& seen = next.me().seen;
          if (snapshot.releases && !contains(seen, index))
            seen.insert(std::upper_bound(seen.begin(), seen.end(), index), index);
          next.reg(load.target) = next.me().readSet[location] = snapshot.values[location];
          return fmt::format("TxRead {} from memory {}", show(location, snapshot.values[location]), index);
        });
  }

  void finish(TxStatus status) { me() = {me().control, me().view, me().txView, status}; }

  void commit() {
    if (me().depth > 1)
      return option([](Step& next) {
        --next.me().depth;
        return "leaves an inner transaction";
      });
    if (!me().writeSet.empty() && !agrees(me().readSet, state_.snapshots.back())) return;
    option([&](Step& next) {
      if (annotated("TXN_ACQ")) next.me().view = state_.acquiredView(me());
      if (!me().seen.empty()) next.me().txView = me().seen.back();
      Snapshot snapshot{state_.snapshots.back().values,
                        annotated("TXN_REL") ? next.me().view : View(me().view.size()), annotated("TXN_REL")};
      for (const auto& [location, value] : me().writeSet) snapshot.values[location] = value;
      if (!me().writeSet.empty()) next.state_.snapshots.push_back(std::move(snapshot));
      next.finish(TxStatus::Committed);
      return me().writeSet.empty() ? std::string("TxEnd")
                                   : fmt::format("TxEnd, which makes memory {}", state_.snapshots.size());
    });
  }

  void offerAbort() {
    const int handler = std::get<TxBegin>(code_.at(me().beginPc)).target;
    if (handler >= 0)
      option([&](Step& next) {
        next.finish(TxStatus::Aborted);
        next.me().control.pc = static_cast<std::size_t>(handler);
        return "aborts";
      });
  }

  ViewMachine& machine_;
  const ThreadCode& code_;
  ViewState& state_;
  std::size_t thread_, depth_;
  bool describe_;
  const Visit& visit_;
  std::string text_;
  bool acted_ = false, moved_ = false;
  std::size_t steps_ = 0;
};

ViewMachine::ViewMachine(const litmus::Test& test, int unroll, bool restsAtAssertions)
    : test_(test), code_(codeOf(test, unroll, restsAtAssertions)), restsAtAssertions_(restsAtAssertions),
      uses_(test.program.locations.size()) {
  if (!test.architecture->isLanguage)
    throw InputError({test.program.source, 0}, "the tms2-ra machine runs C tests");
  for (const Thread& thread : test.program.threads) {
    int depth = 0;
    for (const Instruction& instruction : thread.code) {
      depth += static_cast<int>(std::holds_alternative<TxBegin>(instruction.action)) -
               static_cast<int>(std::holds_alternative<TxCommit>(instruction.action));
      const Access* access = accessOf(instruction.action);
      if (depth == 0 || access == nullptr || access->address.op() != Operator::Constant) continue;
      if (const std::optional<int> location = test.program.locationAt(access->address.number()))
        uses_[static_cast<std::size_t>(*location)].transactional = true;
    }
  }
}

Labels ViewMachine::annotationOf(const ViewState& state, std::size_t thread) const {
  const ViewThread& mine = state.threads[thread];
  return mine.status == TxStatus::Ready ? std::get<TxBegin>(code_[thread].at(mine.beginPc)).labels : 0;
}

std::string ViewMachine::initial() {
  const View start(uses_.size());
  ViewState state{{}, {{{}, start}}, {}};
  for (const Location& location : test_.program.locations) {
    state.writes.push_back({{location.initial, start}});
    state.snapshots[0].values.push_back(location.initial);
  }
  for (const ThreadCode& code : code_) {
    Control control = code.start();
    for (std::size_t steps = 0;
         !code.hasEnded(control) && code.stepLocally(control) == ThreadCode::Local::Done; ++steps)
      code.limitLocalSteps(steps, 0);
    loopCut = loopCut || control.pc == kCut;
    state.threads.push_back({control, start});
  }
  return packState(state, code_);
}

ViewState& ViewMachine::draft(std::size_t depth) {
  return depth < drafts_.size() ? drafts_[depth] : drafts_.emplace_back();
}

const ViewState& ViewMachine::unpack(std::string_view state) {
  unpackState(state, code_, uses_.size(), inspected_);
  return inspected_;
}

void ViewMachine::successors(std::string_view state, Steps which, bool describe, const Visit& visit) {
  if (which == Steps::Free) return;
  unpackState(state, code_, uses_.size(), expanded_);
  for (std::size_t thread = 0; thread < code_.size(); ++thread)
    if (!code_[thread].hasEnded(expanded_.threads[thread].control))
      Step(*this, expanded_, thread, describe, visit).run();
}

std::optional<std::vector<Word>> ViewMachine::finalValues(std::string_view state) {
  const ViewState& unpacked = unpack(state);
  for (std::size_t thread = 0; thread < code_.size(); ++thread)
    if (const Control& control = unpacked.threads[thread].control;
        !code_[thread].hasEnded(control) || control.pc == kCut)
      return std::nullopt;
  std::vector<Word> values;
  for (const Observable& observable : test_.query.observables) {
    const auto index = static_cast<std::size_t>(observable.index);
    values.push_back(observable.type.cast(
        observable.thread >= 0
            ? unpacked.threads[static_cast<std::size_t>(observable.thread)].control.registers[index]
        : unpacked.writes[index].size() > 1 ? unpacked.writes[index].back().value
                                            : unpacked.snapshots.back().values[index]));
  }
  return values;
}

} // namespace txcat::operational
