// A search keeps every RMW as a read and a write, so that one set of constraints, weakenings and mapping
// rules serves them all. A model must see what `run` would show it, or the two would give different answers.
// So each RMW is put into the shape that its row of the table gives: the halves of one instruction share
// their address and their branches, may lose the `po` between them, and may become one event.
#include "search/view.hpp"

#include "search/locks.hpp"
#include "search/register_events.hpp"

namespace txcat::search {
namespace {

using Shape = RmwForm::Shape;

/// Two slots, and whether they are the halves of an RMW of some shape.
struct Halves {
  std::size_t read, write;
  Lit joined;
};

std::vector<Halves> halvesOfShape(Circuit& circuit, const Structure& s, Shape shape) {
  const std::vector<RmwForm>& forms = eventKindsOf(s.architecture()).rmws;
  std::vector<Halves> found;
  s.execution[Input::Rmw].forEach([&](std::size_t read, std::size_t write, Lit rmw) {
    std::vector<Lit> ways;
    bool hasOtherShapes = false;
    for (const RmwForm& form : forms) {
      if (s.kinds.at(read, form.read) == kFalse || s.kinds.at(write, form.write) == kFalse) continue;
      if (form.shape == shape)
        ways.push_back(circuit.both(s.kinds.at(read, form.read), s.kinds.at(write, form.write)));
      else
        hasOtherShapes = true;
    }
    if (!ways.empty())
      found.push_back({read, write, hasOtherShapes ? circuit.both(rmw, circuit.any(ways)) : rmw});
  });
  return found;
}

void shareOperands(Circuit& circuit, SymbolicExecution& seen, const Halves& halves) {
  for (const Input relation : {Input::Addr, Input::Ctrl, Input::PickAddr, Input::PickCtrl})
    for (std::size_t from = 0; from < halves.read; ++from) {
      Lit& toRead = seen[relation].at(from, halves.read);
      Lit& toWrite = seen[relation].at(from, halves.write);
      toRead = circuit.either(toRead, circuit.both(halves.joined, toWrite));
      toWrite = circuit.either(toWrite, circuit.both(halves.joined, toRead));
    }
}

/// Adds the dependencies that come with an RMW's addition. Going from the earliest RMW on follows their
/// chains.
void addDependenciesOfSum(Circuit& circuit, const Structure& s, SymbolicExecution& seen,
                          const Halves& halves) {
  const auto hasFormThat = [&](bool RmwForm::*property) {
    std::vector<Lit> forms;
    for (const RmwForm& form : eventKindsOf(s.architecture()).rmws)
      if (form.*property) forms.push_back(s.kinds.at(halves.read, form.read));
    return circuit.both(halves.joined, circuit.any(forms));
  };
  Lit& adds = seen[Input::Data].at(halves.read, halves.write);
  adds = circuit.either(adds, hasFormThat(&RmwForm::alwaysAdds));
  const Lit passesOn = circuit.both(adds, hasFormThat(&RmwForm::resultUsesAddend));
  for (std::size_t addend = 0; addend < halves.read && passesOn != kFalse; ++addend)
    for (const Input relation : {Input::Addr, Input::Data, Input::Ctrl})
      for (std::size_t later = halves.write + 1; later < s.size(); ++later) {
        Lit& edge = seen[relation].at(addend, later);
        edge = circuit.either(edge, circuit.all({passesOn, seen[Input::Data].at(addend, halves.write),
                                                 seen[relation].at(halves.read, later)}));
      }
}

Lit ifElse(Circuit& circuit, Lit condition, Lit then, Lit otherwise) {
  if (then == otherwise) return then;
  return circuit.either(circuit.both(condition, then), circuit.both(!condition, otherwise));
}

void relabel(Circuit& circuit, const Structure& s, SymbolicExecution& seen, const Halves& halves) {
  const EventKinds& table = eventKindsOf(s.architecture());
  Labels ofForms = table.rmwLabels;
  for (const RmwForm& form : table.rmws) ofForms |= form.labels | table[form.read].labels;
  Labels ofKinds = ofForms;
  for (const EventKind& kind : table.kinds) ofKinds |= kind.labels;
  for (std::size_t index = indexOf(Input::FirstLabel); index < seen.inputCount(); ++index) {
    const Labels label = Labels{1} << (index - indexOf(Input::FirstLabel));
    LitMatrix& set = seen[static_cast<Input>(index)];
    Lit& has = set.at(0, halves.read);
    // A label of a transaction, which a weakening may have taken from one half.
    if ((ofKinds & label) == 0)
      has = circuit.both(has, circuit.implies(halves.joined, set.at(0, halves.write)));
    if ((ofForms & label) == 0) continue;
    std::vector<Lit> forms;
    bool inEveryForm = true;
    for (const RmwForm& form : table.rmws) {
      if (form.shape != Shape::OneEvent) continue;
      if ((form.labels & label) == 0)
        inEveryForm = false;
      else
        forms.push_back(
            circuit.both(s.kinds.at(halves.read, form.read), s.kinds.at(halves.write, form.write)));
    }
    has = inEveryForm ? circuit.either(has, halves.joined)
                      : ifElse(circuit, halves.joined, circuit.any(forms), has);
  }
}

/// Gives the read's slot all that the write has and the read lacks.
void takeOverWrite(Circuit& circuit, SymbolicExecution& seen, const Halves& halves) {
  const auto [read, write, joined] = halves;
  const auto add = [&, joined = joined](Lit& cell, Lit edge) {
    cell = circuit.either(cell, circuit.both(joined, edge));
  };
  add(seen[Input::FinalWrites].at(0, read), seen[Input::FinalWrites].at(0, write));
  for (std::size_t other = 0; other < seen.size(); ++other)
    for (const Input relation : {Input::Rf, Input::Co})
      add(seen[relation].at(read, other), seen[relation].at(write, other));
  for (std::size_t other = 0; other < seen.size(); ++other) {
    for (const Input relation : {Input::Co, Input::Fr})
      add(seen[relation].at(other, read), seen[relation].at(other, write));
    if (other < read) add(seen[Input::Data].at(other, read), seen[Input::Data].at(other, write));
    // The one event is in a transaction only if both halves are.
    for (const Input relation : {Input::Stxn, Input::Stxnat}) {
      LitMatrix& same = seen[relation];
      same.at(read, other) = same.at(other, read) =
          circuit.both(same.at(read, other), circuit.implies(joined, same.at(write, write)));
    }
    LitMatrix& same = seen[Input::SameValue];
    if (other != read)
      same.at(read, other) = same.at(other, read) =
          ifElse(circuit, joined, same.at(write, other), same.at(read, other));
  }
}

void fuse(Circuit& circuit, const Structure& s, SymbolicExecution& seen, const std::vector<Halves>& updates) {
  std::vector<Lit> stays(seen.size(), kTrue);
  for (const Halves& halves : updates) {
    shareOperands(circuit, seen, halves);
    relabel(circuit, s, seen, halves);
    takeOverWrite(circuit, seen, halves);
    stays[halves.write] = circuit.both(stays[halves.write], !halves.joined);
  }
  for (std::size_t index = 0; index < seen.inputCount(); ++index) {
    const auto input = static_cast<Input>(index);
    LitMatrix& matrix = seen[input];
    matrix.forEach([&](std::size_t from, std::size_t to, Lit edge) {
      matrix.at(from, to) = circuit.both(edge, circuit.both(isSet(input) ? kTrue : stays[from], stays[to]));
    });
  }
}

} // namespace

SymbolicExecution seenBy(Circuit& circuit, const Structure& structure, const cat::Model& model) {
  SymbolicExecution seen = structure.execution;
  for (const Shape shape : {Shape::Ordered, Shape::Unordered})
    for (const Halves& halves : halvesOfShape(circuit, structure, shape)) {
      shareOperands(circuit, seen, halves);
      addDependenciesOfSum(circuit, structure, seen, halves);
      seen[Input::Amo].at(halves.read, halves.write) =
          circuit.either(seen[Input::Amo].at(halves.read, halves.write), halves.joined);
      Lit& branches = seen[Input::Ctrl].at(halves.read, halves.write);
      branches = circuit.both(branches, !halves.joined);
      Lit& ordered = seen[Input::Po].at(halves.read, halves.write);
      if (shape == Shape::Unordered) ordered = circuit.both(ordered, !halves.joined);
    }
  if (const std::vector<Halves> updates = halvesOfShape(circuit, structure, Shape::OneEvent);
      !updates.empty())
    fuse(circuit, structure, seen, updates);
  hideLockAccesses(circuit, structure, model, seen);
  if (model.catdep) return withRegisterEvents(circuit, structure, seen);
  return seen;
}

Execution seenBy(const Structure& structure, const cat::Model& model) {
  Circuit constants;
  return concretise(seenBy(constants, structure, model));
}

} // namespace txcat::search
