// The steps that make an execution weaker: removing an event, removing a dependency, downgrading an event,
// and taking an event out of a transaction. A test is minimal if no step leaves it interesting (Chong,
// Sorensen and Wickerson, PLDI 2018, section 4.2).
//
// A step works on literals, so the same code constrains the solver and checks its answers. Each also says
// which inputs may have lost or gained edges, so that an axiom which it cannot affect need not be encoded
// again.
#include "search/weakening.hpp"

#include "search/locks.hpp"

namespace txcat::search {
namespace {

using Kind = Weakening::Kind;

void isolate(LitMatrix& relation, std::size_t event) {
  for (std::size_t other = 0; other < relation.rows(); ++other)
    relation.at(other, event) = relation.at(event, other) = kFalse;
}

/// Whether `event`, given `kind`, could still be half of its RMW, if it is in one.
Lit keepsRmw(Circuit& circuit, const Structure& s, std::size_t event, std::size_t kind) {
  const EventKinds& table = eventKindsOf(s.architecture());
  std::vector<Lit> clashes;
  for (std::size_t other = 0; other < s.size(); ++other)
    for (std::size_t theirs = 0; theirs < table.size(); ++theirs) {
      if (s.kinds.at(other, theirs) == kFalse) continue;
      if (table[kind].reads() && table[theirs].writes() && !table.mayPair(kind, theirs))
        clashes.push_back(circuit.both(s.at(Input::Rmw, event, other), s.kinds.at(other, theirs)));
      if (table[kind].writes() && table[theirs].reads() && !table.mayPair(theirs, kind))
        clashes.push_back(circuit.both(s.at(Input::Rmw, other, event), s.kinds.at(other, theirs)));
    }
  return !circuit.any(clashes);
}

/// Whether the event has an `option`th downgrade that its RMW allows; or, if `blocked`, one that it does not.
Lit canDowngrade(Circuit& circuit, const Structure& s, std::size_t event, std::size_t option, bool blocked) {
  const EventKinds& table = eventKindsOf(s.architecture());
  std::vector<Lit> ways;
  for (std::size_t kind = 0; kind < table.size(); ++kind) {
    if (option >= table[kind].downgrades.size() || s.kinds.at(event, kind) == kFalse) continue;
    const Lit allowed = keepsRmw(circuit, s, event, table[kind].downgrades[option]);
    ways.push_back(circuit.both(s.kinds.at(event, kind), blocked ? !allowed : allowed));
  }
  return circuit.any(ways);
}

void downgrade(Circuit& circuit, Structure& s, std::size_t event, std::size_t option) {
  const EventKinds& table = eventKindsOf(s.architecture());
  std::vector<Lit> kinds(table.size());
  for (std::size_t kind = 0; kind < table.size(); ++kind) {
    const std::size_t becomes =
        option < table[kind].downgrades.size() ? table[kind].downgrades[option] : kind;
    kinds[becomes] = circuit.either(kinds[becomes], s.kinds.at(event, kind));
  }
  for (std::size_t kind = 0; kind < table.size(); ++kind) s.kinds.at(event, kind) = kinds[kind];
}

/// Half of an atomic instruction that has lost the other becomes a plain access.
void settleLoneHalves(Circuit& circuit, Structure& s) {
  const EventKinds& table = eventKindsOf(s.architecture());
  s.kinds.forEach([&](std::size_t event, std::size_t kind, Lit has) {
    const std::optional<std::size_t> alone = table[kind].alone;
    if (!alone) return;
    const Lit paired = circuit.either(event > 0 ? s.at(Input::Rmw, event - 1, event) : kFalse,
                                      event + 1 < s.size() ? s.at(Input::Rmw, event, event + 1) : kFalse);
    s.kinds.at(event, kind) = circuit.both(has, paired);
    s.kinds.at(event, *alone) = circuit.either(s.kinds.at(event, *alone), circuit.both(has, !paired));
  });
}

/// Removes the dependencies that start from the write with which `read` was paired in `before`.
void dropStatusDependencies(Circuit& circuit, const Structure& before, std::size_t read, Structure& s) {
  for (std::size_t write = read + 1; write < s.size(); ++write)
    for (LitMatrix* relation :
         {&s.ctrl, &s.execution[Input::Addr], &s.execution[Input::Data], &s.execution[Input::PickAddr],
          &s.execution[Input::PickData], &s.execution[Input::PickCtrl]})
      for (std::size_t to = write + 1; to < s.size(); ++to)
        relation->at(write, to) = circuit.both(relation->at(write, to), !before.at(Input::Rmw, read, write));
}

/// Whether a model may see an RMW of this event in another shape than a read and a write in `po`.
bool mayBeReshaped(const Structure& s, std::size_t event, RmwForm::Shape shape) {
  return std::ranges::any_of(eventKindsOf(s.architecture()).rmws,
                             [&](const RmwForm& form) {
                               return form.shape == shape && (s.kinds.at(event, form.read) != kFalse ||
                                                              s.kinds.at(event, form.write) != kFalse);
                             }) &&
         !s.execution[Input::Rmw].empty();
}

Lit applies(Circuit& circuit, const Structure& s, const Weakening& weakening) {
  const std::size_t event = weakening.event;
  const Lit joinsPrevious = event > 0 ? s.at(Input::Stxn, event - 1, event) : kFalse;
  const bool hasNext = event + 1 < s.size();
  switch (weakening.kind) {
  case Kind::RemoveEvent: return s.present(event);
  case Kind::Downgrade: return canDowngrade(circuit, s, event, weakening.option, false);
  case Kind::DowngradeRmw:
    return hasNext ? circuit.both(s.at(Input::Rmw, event, event + 1),
                                  canDowngrade(circuit, s, event, weakening.option, true))
                   : kFalse;
  case Kind::RemoveLock: return circuit.either(takesLock(s, event), entersSection(s, event));
  case Kind::RelaxTransaction: return circuit.both(s.at(Input::Stxnat, event, event), !joinsPrevious);
  case Kind::DropAnnotation:
    return circuit.all(
        {s.at(Input::Stxn, event, event), !joinsPrevious, !s.unannotated.at(event, weakening.option)});
  case Kind::LeaveTransaction:
    return circuit.both(s.at(Input::Stxn, event, event),
                        !circuit.both(joinsPrevious, hasNext ? s.at(Input::Stxn, event, event + 1) : kFalse));
  case Kind::RemoveEdges: break;
  }
  std::vector<Lit> edges;
  for (std::size_t to = 0; to < s.size(); ++to)
    edges.push_back(weakening.relation == Input::Ctrl ? s.ctrl.at(event, to)
                                                      : s.at(weakening.relation, event, to));
  return circuit.any(edges);
}

} // namespace

std::vector<Weakening> weakeningsOf(const Universe& universe, std::size_t events) {
  const EventKinds& table = eventKindsOf(universe.architecture);
  std::size_t options = 0;
  for (std::size_t kind = 0; kind < table.size(); ++kind)
    if (universe.kinds[kind]) options = std::max(options, table[kind].downgrades.size());
  std::vector<Weakening> all;
  for (std::size_t event = 0; event < events; ++event) all.push_back({Kind::RemoveEvent, event});
  for (std::size_t event = 0; event < events; ++event) {
    for (const Input relation : {Input::Rmw, Input::Addr, Input::Data, Input::Ctrl})
      if (universe.has(relation)) all.push_back({Kind::RemoveEdges, event, relation});
    for (const Input relation : {Input::PickAddr, Input::PickData, Input::PickCtrl})
      if (universe.has(relation) && universe.architecture->hasSelects)
        all.push_back({Kind::RemoveEdges, event, relation});
    for (std::size_t option = 0; option < options; ++option)
      all.push_back({.kind = Kind::Downgrade, .event = event, .option = option});
    for (std::size_t option = 0; option < options && table.rmwIsOneInstruction; ++option)
      all.push_back({.kind = Kind::DowngradeRmw, .event = event, .option = option});
    if (table.lock) all.push_back({Kind::RemoveLock, event});
    if (universe.has(Input::Stxn)) all.push_back({Kind::LeaveTransaction, event});
    if (universe.has(Input::Stxnat)) all.push_back({Kind::RelaxTransaction, event});
    for (std::size_t option = 0; option < 2 && universe.annotatesTransactions; ++option)
      all.push_back({.kind = Kind::DropAnnotation, .event = event, .option = option});
  }
  for (Weakening& weakening : all)
    weakening.dropsStatus =
        universe.scope == Scope::All && universe.architecture->statusDependency != StatusDependency::None;
  return all;
}

std::optional<Weakened> weaken(Circuit& circuit, const Structure& structure, const Weakening& weakening) {
  const Lit possible = applies(circuit, structure, weakening);
  if (possible == kFalse) return std::nullopt;
  Weakened result{possible, structure, {}, {}};
  Structure& s = result.structure;
  const InputSet modes = ~InputSet() << indexOf(inputOf(kExclusive));
  InputSet rmwLabels;
  forEachLabel(eventKindsOf(s.architecture()).rmwLabels, [&](Input set) { rmwLabels.set(indexOf(set)); });
  const std::size_t event = weakening.event;
  switch (weakening.kind) {
  case Kind::RemoveEvent:
    for (std::size_t i = 0; i < s.execution.inputCount(); ++i) {
      const auto input = static_cast<Input>(i);
      if (isSet(input))
        s.at(input, 0, event) = kFalse;
      else
        isolate(s.execution[input], event);
    }
    isolate(s.ctrl, event);
    for (std::size_t kind = 0; kind < s.kinds.columns(); ++kind) s.kinds.at(event, kind) = kFalse;
    result.lost = rmwLabels;
    break;
  case Kind::RemoveEdges:
    for (std::size_t to = 0; to < s.size(); ++to) {
      if (weakening.relation == Input::Ctrl)
        s.ctrl.at(event, to) = kFalse;
      else
        s.at(weakening.relation, event, to) = kFalse;
    }
    result.lost = inputSet({weakening.relation});
    if (weakening.relation == Input::Rmw) result.lost |= inputSet({Input::Amo}) | rmwLabels;
    if (weakening.relation == Input::Ctrl) result.lost |= inputSet({Input::PickCtrl});
    // An RMW that no longer adds passes on no dependency, and one that is given an edge by its form keeps it.
    if (s.architecture()->isMacroLibrary) result.lost |= inputSet({Input::Addr, Input::Data, Input::Ctrl});
    break;
  case Kind::RemoveLock:
    removeLock(circuit, s, event);
    result.lost = result.gained = ~InputSet();
    break;
  case Kind::DowngradeRmw: downgrade(circuit, s, event + 1, weakening.option); [[fallthrough]];
  case Kind::Downgrade:
    downgrade(circuit, s, event, weakening.option);
    result.lost = result.gained = modes;
    break;
  case Kind::LeaveTransaction:
    for (const Input relation : {Input::Stxn, Input::Stxnat}) isolate(s.execution[relation], event);
    result.lost =
        inputSet({Input::Stxn, Input::Stxnat}) | (s.architecture()->isLanguage ? modes : InputSet());
    break;
  case Kind::DropAnnotation:
    for (std::size_t member = event; member < s.size(); ++member)
      s.unannotated.at(member, weakening.option) =
          circuit.either(s.unannotated.at(member, weakening.option), s.at(Input::Stxn, event, member));
    result.lost = modes;
    break;
  case Kind::RelaxTransaction:
    for (std::size_t a = 0; a < s.size(); ++a)
      for (std::size_t b = 0; b < s.size(); ++b)
        s.at(Input::Stxnat, a, b) = circuit.both(s.at(Input::Stxnat, a, b), !s.at(Input::Stxn, event, a));
    result.lost = inputSet({Input::Stxnat});
    break;
  }
  if (weakening.kind == Kind::RemoveEvent ||
      (weakening.kind == Kind::RemoveEdges && weakening.relation == Input::Rmw)) {
    settleLoneHalves(circuit, s);
    if (weakening.dropsStatus) {
      dropStatusDependencies(circuit, structure, event, s);
      result.lost |= inputSet(
          {Input::Addr, Input::Data, Input::Ctrl, Input::PickAddr, Input::PickData, Input::PickCtrl});
    }
    if (mayBeReshaped(structure, event, RmwForm::Shape::Unordered) && weakening.kind == Kind::RemoveEdges)
      result.gained |= inputSet({Input::Po});
    // The halves of one instruction share what either depends on.
    if (eventKindsOf(s.architecture()).rmwIsOneInstruction)
      result.lost |= inputSet({Input::Addr, Input::Ctrl});
    if (mayBeReshaped(structure, event, RmwForm::Shape::OneEvent) ||
        isHalfOfAtomic(circuit, structure, event) != kFalse)
      result.lost = result.gained = ~InputSet();
  }
  deriveLabels(circuit, s);
  result.applies =
      circuit.all({result.applies, usesLocksProperly(circuit, s),
                   circuit.implies(unlocksComeNext(circuit, structure), unlocksComeNext(circuit, s)),
                   circuit.implies(hasNoDeadlock(circuit, structure), hasNoDeadlock(circuit, s))});
  if (result.applies == kFalse) return std::nullopt;
  return result;
}

} // namespace txcat::search
