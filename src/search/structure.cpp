// One representation serves for an execution that is known and for one that a solver is to find: each label
// and each edge is a literal. A few relations are chosen, such as `loc`, `rf` and `co`. The rest, such as
// `fr`, are derived from them here as gates. On constants the gates fold away, so an execution from the
// solver is checked with the very definitions that it was found with.
#include "search/structure.hpp"

#include "c/labels.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

#include <numeric>

namespace txcat::search {
namespace {

void deriveInitialWrite(Circuit& circuit, Structure& s, std::size_t first,
                        std::span<const std::size_t> earlier) {
  const std::size_t slot = s.size() + earlier.size();
  std::vector<Lit> conditions{s.at(Input::Loc, first, first)};
  for (const std::size_t other : earlier) conditions.push_back(!s.at(Input::Loc, other, first));
  const Lit present = circuit.all(conditions);
  for (const Input set : {Input::Events, inputOf(kWrite), inputOf(kInitial)}) s.at(set, 0, slot) = present;
  s.at(Input::Loc, slot, slot) = present;
  for (std::size_t event = 0; event < s.size(); ++event) {
    s.at(Input::Ext, slot, event) = s.at(Input::Ext, event, slot) = circuit.both(present, s.present(event));
    if (contains(earlier, event)) continue;
    const Lit here = s.at(Input::Loc, slot, event) = s.at(Input::Loc, event, slot) =
        circuit.both(present, s.at(Input::Loc, first, event));
    s.at(Input::Co, slot, event) = circuit.both(here, s.has(kWrite, event));
    std::vector<Lit> readsIt{here, s.has(kRead, event)};
    for (std::size_t write = 0; write < s.size(); ++write) readsIt.push_back(!s.at(Input::Rf, write, event));
    s.at(Input::Rf, slot, event) = circuit.all(readsIt);
  }
}

/// A read is before each write of its location but its source and those before that.
Lit fromRead(Circuit& circuit, const Structure& s, std::size_t read, std::size_t write) {
  std::vector<Lit> conditions{s.has(kRead, read), s.has(kWrite, write), s.at(Input::Loc, read, write),
                              !s.at(Input::Rf, write, read)};
  for (std::size_t source = 0; source < s.size(); ++source)
    conditions.push_back(!circuit.both(s.at(Input::Rf, source, read), s.at(Input::Co, write, source)));
  return circuit.all(conditions);
}

Lit hasKindThat(Circuit& circuit, const Structure& s, std::size_t event, bool (*wanted)(const EventKind&)) {
  const EventKinds& table = eventKindsOf(s.architecture());
  std::vector<Lit> kinds;
  for (std::size_t kind = 0; kind < table.firstCall(); ++kind)
    if (s.kinds.at(event, kind) != kFalse && wanted(table[kind])) kinds.push_back(s.kinds.at(event, kind));
  return circuit.any(kinds);
}

void deriveSameValue(Circuit& circuit, Structure& s, const std::vector<std::size_t>& firstAccess) {
  const std::size_t slots = s.execution.size();
  LitMatrix carries = s.execution[Input::Rf];
  for (std::size_t slot = 0; slot < slots; ++slot) carries.at(slot, slot) = s.has(kWrite, slot);
  LitMatrix carriedBy;
  CircuitAlgebra::invert(carriedBy, carries);
  if (s.values.columns() > 0) {
    const auto bitOf = [&](std::size_t slot, std::size_t bit) {
      return slot < s.size() ? s.values.at(slot, bit) : s.initialValues.at(firstAccess[slot - s.size()], bit);
    };
    LitMatrix equal(slots, slots);
    for (std::size_t a = 0; a < slots; ++a)
      for (std::size_t b = 0; b < slots; ++b) {
        std::vector<Lit> bits;
        for (std::size_t bit = 0; bit < s.values.columns(); ++bit)
          bits.push_back(circuit.same(bitOf(a, bit), bitOf(b, bit)));
        equal.at(a, b) = circuit.all(bits);
      }
    CircuitAlgebra(circuit).compose(carries, equal, LitMatrix(carries));
  }
  CircuitAlgebra(circuit).compose(s.execution[Input::SameValue], carriedBy, carries);
}

void setValues(Structure& s, const AbstractExecution& abstract) {
  if (!abstract.hasChosenValues) return;
  const std::size_t bits = std::bit_width(2 * kMaxAbstractEvents);
  s.values.reset(s.size(), bits);
  s.initialValues.reset(s.size(), bits);
  for (std::size_t event = 0; event < s.size(); ++event)
    for (std::size_t bit = 0; bit < bits; ++bit) {
      s.values.at(event, bit) = Lit::constant((abstract.valueWritten(event) >> bit & 1U) != 0);
      s.initialValues.at(event, bit) = Lit::constant((abstract.events[event].initialValue >> bit & 1U) != 0);
    }
}

std::size_t numberIn(const LitMatrix& bits, std::size_t row, const Valuation& value) {
  std::size_t number = 0;
  for (std::size_t bit = 0; bit < bits.columns(); ++bit)
    if (value(bits.at(row, bit))) number |= std::size_t{1} << bit;
  return number;
}

Transacted transactedOf(const Structure& s, std::size_t event, const Valuation& value) {
  if (!value(s.at(Input::Stxn, event, event))) return Transacted::No;
  for (std::size_t earlier = 0; earlier < event; ++earlier)
    if (value(s.at(Input::Stxn, earlier, event))) return Transacted::Continues;
  return value(s.at(Input::Stxnat, event, event)) ? Transacted::BeginsAtomic : Transacted::Begins;
}

} // namespace

Structure::Structure(Architecture architecture, std::vector<std::size_t> threadOfEvent,
                     std::size_t initialWrites, std::vector<std::string> calls)
    : execution(architecture, threadOfEvent.size() + initialWrites, calls.size()),
      threads(std::move(threadOfEvent)), kinds(size(), eventKindsOf(architecture).size()),
      ctrl(size(), size()), unannotated(size(), 2), callNames(std::move(calls)) {}

bool Structure::isCall(std::size_t event) const {
  const std::size_t first = eventKindsOf(architecture()).firstCall();
  for (std::size_t call = 0; call < callNames.size(); ++call)
    if (kinds.at(event, first + call) == kTrue) return true;
  return false;
}

Lit isHalfOfAtomic(Circuit& circuit, const Structure& s, std::size_t event) {
  return hasKindThat(circuit, s, event, [](const EventKind& kind) { return kind.alone.has_value(); });
}

Lit isOneInstruction(Circuit& circuit, const Structure& s, std::size_t read, std::size_t write) {
  const Lit rmw = s.at(Input::Rmw, read, write);
  if (rmw == kFalse || eventKindsOf(s.architecture()).rmwIsOneInstruction) return rmw;
  return circuit.both(rmw, isHalfOfAtomic(circuit, s, read));
}

Lit returnsValue(Circuit& circuit, const Structure& s, std::size_t event) {
  return circuit.both(s.has(kRead, event), !hasKindThat(circuit, s, event, [](const EventKind& kind) {
                        return !kind.returnsValue;
                      }));
}

void deriveLabels(Circuit& circuit, Structure& s) {
  const EventKinds& table = eventKindsOf(s.architecture());
  std::vector<Lit> having;
  std::vector<std::size_t> possible;
  for (std::size_t event = 0; event < s.size(); ++event) {
    possible.clear();
    for (std::size_t kind = 0; kind < table.firstCall() + s.callNames.size(); ++kind)
      if (s.kinds.at(event, kind) != kFalse) possible.push_back(kind);
    Labels labels = 0;
    for (const std::size_t kind : possible) labels |= table[kind].labels;
    for (std::size_t bit = 0; bit + indexOf(Input::FirstLabel) < s.execution.inputCount(); ++bit) {
      s.at(inputOf(Labels{1} << bit), 0, event) = kFalse;
      if ((labels >> bit & 1U) == 0) continue;
      having.clear();
      for (const std::size_t kind : possible)
        if ((table[kind].labels >> bit & 1U) != 0) having.push_back(s.kinds.at(event, kind));
      // An event that is surely there has one of its possible kinds.
      const bool isSure = s.present(event) == kTrue && !having.empty() && having.size() == possible.size();
      s.at(inputOf(Labels{1} << bit), 0, event) = isSure ? kTrue : circuit.any(having);
    }
    having.clear();
    // As in a test, a branch on a store-conditional may be a pick dependency.
    const bool statusPicks = s.architecture()->statusDependency == StatusDependency::Pick;
    const Lit byPick = statusPicks ? s.has(kWrite, event) : kFalse;
    for (std::size_t other = 0; other < s.size(); ++other) {
      having.insert(having.end(), {s.at(Input::Rmw, event, other), s.at(Input::Rmw, other, event)});
      s.at(Input::Ctrl, event, other) = circuit.both(s.ctrl.at(event, other), !byPick);
      if (statusPicks) s.at(Input::PickCtrl, event, other) = circuit.both(s.ctrl.at(event, other), byPick);
    }
    if (!s.architecture()->isLanguage) {
      const Lit inRmw = circuit.any(having);
      forEachLabel(table.rmwLabels,
                   [&](Input set) { s.at(set, 0, event) = circuit.either(s.at(set, 0, event), inRmw); });
      continue;
    }
    static const std::array annotations{c::label("TXN_ACQ"), c::label("TXN_REL")};
    for (const std::size_t which : {0U, 1U})
      s.at(inputOf(annotations.at(which)), 0, event) =
          circuit.both(s.at(Input::Stxn, event, event), !s.unannotated.at(event, which));
  }
}

void deriveRelations(Circuit& circuit, Structure& s, const std::vector<std::size_t>& firstAccess) {
  for (std::size_t a = 0; a < s.size(); ++a)
    for (std::size_t b = 0; b < s.size(); ++b) {
      const Lit together = circuit.both(s.present(a), s.present(b));
      s.at(s.threads[a] == s.threads[b] ? Input::Int : Input::Ext, a, b) = together;
      if (s.threads[a] == s.threads[b] && a < b) s.at(Input::Po, a, b) = together;
      if (a != b) s.at(Input::Fr, a, b) = fromRead(circuit, s, a, b);
    }
  for (std::size_t i = 0; i < firstAccess.size(); ++i)
    deriveInitialWrite(circuit, s, firstAccess[i], std::span(firstAccess).first(i));
  deriveSameValue(circuit, s, firstAccess);
  // A printed test observes each location that is written.
  for (std::size_t write = 0; write < s.size(); ++write) {
    std::vector<Lit> last{s.has(kWrite, write)};
    for (std::size_t other = 0; other < s.size(); ++other) last.push_back(!s.at(Input::Co, write, other));
    s.at(Input::FinalWrites, 0, write) = circuit.all(last);
  }
}

Structure structureOf(const AbstractExecution& abstract) {
  std::vector<std::size_t> threads;
  std::vector<std::size_t> firstAccess;
  std::vector<std::size_t> beginnings;
  for (const AbstractEvent& event : abstract.events) {
    if (event.location == firstAccess.size()) firstAccess.push_back(threads.size());
    beginnings.push_back(event.transacted == Transacted::Continues ? beginnings.back() : threads.size());
    threads.push_back(event.thread);
  }
  Structure s(abstract.architecture, threads, firstAccess.size(), abstract.callNames);
  for (std::size_t a = 0; a < s.size(); ++a) {
    const AbstractEvent& first = abstract.events[a];
    s.at(Input::Events, 0, a) = s.kinds.at(a, first.kind) = kTrue;
    s.unannotated.at(a, 0) = Lit::constant((first.unannotated & kNoAcquire) != 0);
    s.unannotated.at(a, 1) = Lit::constant((first.unannotated & kNoRelease) != 0);
    for (std::size_t b = 0; b < s.size(); ++b) {
      const AbstractEvent& second = abstract.events[b];
      const bool sameLocation = first.location != kNone && first.location == second.location;
      const bool sameTransaction = first.transacted != Transacted::No && beginnings[a] == beginnings[b];
      for (const auto& [relation, related] :
           {std::pair{Input::Loc, sameLocation},
            {Input::Rf, second.source == a},
            {Input::Co, sameLocation && first.rank > 0 && first.rank < second.rank},
            {Input::Rmw, first.rmwWrite == b},
            {Input::Addr, (first.addr & maskOf(b)) != 0},
            {Input::Data, (first.data & maskOf(b)) != 0},
            {Input::PickAddr, (first.pickAddr & maskOf(b)) != 0},
            {Input::PickData, (first.pickData & maskOf(b)) != 0},
            {Input::PickCtrl, (first.pickCtrl & maskOf(b)) != 0},
            {Input::Stxn, sameTransaction},
            {Input::Stxnat,
             sameTransaction && abstract.events[beginnings[a]].transacted == Transacted::BeginsAtomic}})
        s.at(relation, a, b) = Lit::constant(related);
      s.ctrl.at(a, b) = Lit::constant((first.ctrl & maskOf(b)) != 0);
    }
  }
  setValues(s, abstract);
  Circuit constants;
  deriveLabels(constants, s);
  deriveRelations(constants, s, firstAccess);
  return s;
}

AbstractExecution abstractExecutionOf(const Structure& s, const Valuation& value) {
  std::vector<std::size_t> slots;
  for (std::size_t slot = 0; slot < s.size(); ++slot)
    if (value(s.present(slot))) slots.push_back(slot);
  if (slots.size() > kMaxAbstractEvents)
    throw LimitError("an execution has more than " + counted(kMaxAbstractEvents, "event"));
  AbstractExecution abstract{s.architecture(), {}, s.callNames};
  abstract.hasChosenValues = s.values.columns() > 0;
  for (const std::size_t slot : slots) {
    AbstractEvent event{.thread = s.threads[slot],
                        .transacted = transactedOf(s, slot, value),
                        .rank = value(s.has(kWrite, slot)) ? 1U : 0U};
    while (!value(s.kinds.at(slot, event.kind))) ++event.kind;
    if (event.transacted != Transacted::No)
      event.unannotated = static_cast<std::uint8_t>((value(s.unannotated.at(slot, 0)) ? kNoAcquire : 0) |
                                                    (value(s.unannotated.at(slot, 1)) ? kNoRelease : 0));
    for (std::size_t other = slots.size(); other-- > 0;) {
      const auto to = [&](Input relation) { return value(s.at(relation, slot, slots[other])); };
      if (to(Input::Loc)) event.location = other;
      if (to(Input::Rmw)) event.rmwWrite = other;
      if (to(Input::Addr)) event.addr |= maskOf(other);
      if (to(Input::Data)) event.data |= maskOf(other);
      if (to(Input::PickAddr)) event.pickAddr |= maskOf(other);
      if (to(Input::PickData)) event.pickData |= maskOf(other);
      if (s.architecture()->hasSelects && to(Input::PickCtrl)) event.pickCtrl |= maskOf(other);
      if (value(s.ctrl.at(slot, slots[other]))) event.ctrl |= maskOf(other);
      if (value(s.at(Input::Rf, slots[other], slot))) event.source = other;
      if (value(s.at(Input::Co, slots[other], slot))) ++event.rank;
    }
    if (s.values.columns() > 0 && event.location != kNone) {
      if (event.rank > 0) event.value = numberIn(s.values, slot, value);
      event.initialValue = numberIn(s.initialValues, slot, value);
    }
    abstract.events.push_back(event);
  }
  std::vector<std::size_t> all(slots.size());
  std::iota(all.begin(), all.end(), 0);
  return select(abstract, all);
}

} // namespace txcat::search
