// The other executions of the test that is printed for an execution, without printing it. They have the same
// events, or fewer: in a language, a control dependency is a branch on the very value read, so an event
// happens only if each read that guards it happens and keeps its value. The write of a compare-exchange is
// guarded by its own read. A processor's control dependency branches to the next instruction, and skips
// nothing.
//
// Address and data dependencies add zero, except in a C test that has a plain access. There they guard
// against races too. If the read has another value, a dependent write stores a value that no read expects,
// and a dependent access goes to a location of its own. That access can neither race nor synchronise, so it
// counts as skipped.
// That is inexact for a model that rejects such an access by itself, such as one that allows no plain read.
//
// What remains to choose is `co` and `rf`. Every `co` follows some total order on the events, and every `rf`
// comes from letting each read see some of the writes. So the reruns that follow the branches are exactly the
// test's executions, less those in which a store-exclusive fails.
#include "search/rerun.hpp"

#include "arch/c/c.hpp"
#include "c/labels.hpp"

namespace txcat::search {
namespace {

/// What one read takes in a rerun, if it happens.
struct Reading {
  std::vector<Lit> source; ///< By slot, initial writes included.
  std::vector<Lit> missed; ///< By event: the writes after the source.
};

Reading readingOf(Circuit& circuit, const Structure& s, const Rerun& rerun, std::size_t read) {
  std::vector<Lit> offered(s.size());
  std::vector<Lit> seen(s.size());
  for (std::size_t write = 0; write < s.size(); ++write) {
    if (write == read) continue;
    offered[write] = circuit.all({rerun.happens[write], s.has(kWrite, write), s.at(Input::Loc, write, read)});
    seen[write] = circuit.all({offered[write], rerun.sees.at(read, write), !s.at(Input::Rmw, read, write)});
  }
  const Lit reads = circuit.both(rerun.happens[read], s.has(kRead, read));
  Reading reading{std::vector<Lit>(s.execution.size()), std::vector<Lit>(s.size())};
  for (std::size_t write = 0; write < s.size(); ++write) {
    std::vector<Lit> seenLater;
    for (std::size_t other = 0; other < s.size(); ++other)
      seenLater.push_back(circuit.both(seen[other], rerun.before.at(write, other)));
    const Lit overwritten = circuit.any(seenLater);
    reading.source[write] = circuit.all({reads, seen[write], !overwritten});
    reading.missed[write] = circuit.all({reads, offered[write], !seen[write], !overwritten});
  }
  for (std::size_t initial = s.size(); initial < s.execution.size(); ++initial)
    reading.source[initial] = circuit.all({reads, s.at(Input::Loc, initial, read), !circuit.any(seen)});
  return reading;
}

/// Whether the read happens, and gets the value that it has in the structure.
Lit keepsValue(Circuit& circuit, const Structure& s, const Rerun& rerun, std::size_t read) {
  std::vector<Lit> ways = readingOf(circuit, s, rerun, read).source;
  for (std::size_t write = 0; write < ways.size(); ++write)
    ways[write] = circuit.all(
        {ways[write], s.at(Input::SameValue, write, read), write < s.size() ? rerun.intact[write] : kTrue});
  return circuit.any(ways);
}

/// Whether address and data dependencies guard against races.
Lit hasRealDependencies(Circuit& circuit, const Structure& s) {
  if (s.architecture() != cLanguage()) return kFalse;
  std::vector<Lit> plain;
  for (std::size_t event = 0; event < s.size(); ++event) plain.push_back(s.has(c::label("NA"), event));
  return circuit.any(plain);
}

Lit staysIntact(Circuit& circuit, const Structure& s, const Rerun& rerun, std::size_t write) {
  std::vector<Lit> conditions;
  for (std::size_t read = 0; read < write; ++read)
    if (const Lit feeds = s.at(Input::Data, read, write); feeds != kFalse)
      conditions.push_back(circuit.implies(circuit.both(feeds, hasRealDependencies(circuit, s)),
                                           keepsValue(circuit, s, rerun, read)));
  return circuit.all(conditions);
}

Lit isGuardedBy(Circuit& circuit, const Structure& s, std::size_t event, std::size_t read) {
  const Lit steers = s.at(Input::Addr, read, event);
  return circuit.either(s.ctrl.at(read, event),
                        steers == kFalse ? kFalse : circuit.both(steers, hasRealDependencies(circuit, s)));
}

Lit isLetThrough(Circuit& circuit, const Structure& s, const Rerun& rerun, std::size_t event) {
  std::vector<Lit> conditions{s.present(event)};
  for (std::size_t read = 0; read < event && s.architecture()->isLanguage; ++read) {
    // An RMW is one statement, so what guards one half guards the other.
    std::vector<Lit> ways{isGuardedBy(circuit, s, event, read)};
    if (event + 1 < s.size())
      ways.push_back(
          circuit.both(s.at(Input::Rmw, event, event + 1), isGuardedBy(circuit, s, event + 1, read)));
    if (read + 1 < event)
      ways.push_back(
          circuit.both(s.at(Input::Rmw, event - 1, event), isGuardedBy(circuit, s, event - 1, read)));
    if (const Lit guards = circuit.any(ways); guards != kFalse)
      conditions.push_back(circuit.implies(guards, keepsValue(circuit, s, rerun, read)));
  }
  return circuit.all(conditions);
}

/// Initial writes always happen.
void keepWhatHappens(Circuit& circuit, Structure& s, const std::vector<Lit>& happens) {
  const auto keep = [&](LitMatrix& matrix, bool byRow, bool byColumn) {
    matrix.forEach([&](std::size_t row, std::size_t column, Lit lit) {
      matrix.at(row, column) = circuit.all({lit, byRow && row < s.size() ? happens[row] : kTrue,
                                            byColumn && column < s.size() ? happens[column] : kTrue});
    });
  };
  for (std::size_t index = 0; index < s.execution.inputCount(); ++index) {
    const auto input = static_cast<Input>(index);
    keep(s.execution[input], !isSet(input), true);
  }
  keep(s.ctrl, true, true);
  keep(s.kinds, true, false);
  deriveLabels(circuit, s);
}

void orderWrites(Circuit& circuit, Structure& s, const LitMatrix& before) {
  for (std::size_t a = 0; a < s.size(); ++a) {
    std::vector<Lit> last{s.has(kWrite, a)};
    for (std::size_t b = 0; b < s.size(); ++b) {
      s.at(Input::Co, a, b) =
          circuit.all({before.at(a, b), s.has(kWrite, a), s.has(kWrite, b), s.at(Input::Loc, a, b)});
      last.push_back(!s.at(Input::Co, a, b));
    }
    s.at(Input::FinalWrites, 0, a) = circuit.all(last);
  }
}

/// The test observes each location that the original writes, whether or not the rerun does.
void observeUnwritten(Circuit& circuit, Structure& s, const Structure& original) {
  for (std::size_t initial = s.size(); initial < s.execution.size(); ++initial) {
    std::vector<Lit> then;
    std::vector<Lit> now;
    for (std::size_t write = 0; write < s.size(); ++write) {
      then.push_back(original.at(Input::Co, initial, write));
      now.push_back(s.at(Input::Co, initial, write));
    }
    s.at(Input::FinalWrites, 0, initial) = circuit.both(circuit.any(then), !circuit.any(now));
  }
}

/// Intact writes keep their values, and each read has that of its new source.
void carryValues(Circuit& circuit, Structure& s, const std::vector<Lit>& intact) {
  for (std::size_t write = 0; write < s.size(); ++write)
    for (std::size_t other = 0; other < s.execution.size(); ++other)
      if (other != write)
        s.at(Input::SameValue, write, other) = s.at(Input::SameValue, other, write) =
            circuit.both(s.at(Input::SameValue, write, other), intact[write]);
  LitMatrix carries = s.execution[Input::Rf];
  for (std::size_t slot = 0; slot < carries.rows(); ++slot) carries.at(slot, slot) = s.has(kWrite, slot);
  LitMatrix carriedBy;
  LitMatrix equalToWrite;
  CircuitAlgebra::invert(carriedBy, carries);
  CircuitAlgebra(circuit).compose(equalToWrite, carriedBy, s.execution[Input::SameValue]);
  CircuitAlgebra(circuit).compose(s.execution[Input::SameValue], equalToWrite, carries);
}

/// The events, in a constant total order.
std::vector<std::size_t> sequenceOf(const LitMatrix& before) {
  std::vector<std::size_t> places(before.rows());
  before.forEach([&](std::size_t, std::size_t later, Lit) { ++places[later]; });
  std::vector<std::size_t> events(before.rows());
  for (std::size_t event = 0; event < places.size(); ++event) events[places[event]] = event;
  return events;
}

} // namespace

Lit followsBranches(Circuit& circuit, const Structure& structure, const Rerun& rerun) {
  std::vector<Lit> agreements;
  for (std::size_t event = 0; event < structure.size(); ++event) {
    agreements.push_back(circuit.same(rerun.happens[event], isLetThrough(circuit, structure, rerun, event)));
    agreements.push_back(circuit.same(rerun.intact[event], staysIntact(circuit, structure, rerun, event)));
  }
  return circuit.all(agreements);
}

Structure rerunOf(Circuit& circuit, const Structure& structure, const Rerun& rerun) {
  Structure s = structure;
  keepWhatHappens(circuit, s, rerun.happens);
  orderWrites(circuit, s, rerun.before);
  observeUnwritten(circuit, s, structure);
  for (std::size_t read = 0; read < s.size(); ++read) {
    const Reading reading = readingOf(circuit, structure, rerun, read);
    for (std::size_t slot = 0; slot < s.execution.size(); ++slot)
      s.at(Input::Rf, slot, read) = reading.source[slot];
    for (std::size_t write = 0; write < s.size(); ++write)
      s.at(Input::Fr, read, write) = reading.missed[write];
  }
  carryValues(circuit, s, rerun.intact);
  return s;
}

Rerun adaptedTo(Circuit& circuit, const Structure& structure, Rerun rerun) {
  for (const std::size_t event : sequenceOf(rerun.before)) {
    rerun.happens[event] = isLetThrough(circuit, structure, rerun, event);
    rerun.intact[event] = staysIntact(circuit, structure, rerun, event);
  }
  return rerun;
}

} // namespace txcat::search
