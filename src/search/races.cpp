// A test with a data race is undefined, even if the race is in another execution than the one that the test
// was made from. So a search has to know that all of a test's executions are free of races, while it looks at
// only one.
//
// It counts only the synchronisation that the test's branches guarantee. If all that follows a read is
// guarded by a branch on its value, then whenever those events happen, the read took that same source. An
// execution is cut down to such `rf` edges, and the model is asked for races in what is left. The condition
// is sufficient and not necessary. It plays the part of deadness in Wickerson, Batty, Sorensen and
// Constantinides, POPL 2017.
#include "search/races.hpp"

#include "cat/evaluator.hpp"
#include "search/view.hpp"

namespace txcat::search {

bool isRaceAxiom(const cat::Model& model, const cat::Axiom& axiom) {
  return axiom.role == cat::Role::Undefined && axiom.test == cat::Test::Empty && !axiom.negated &&
         model.graph[axiom.subject].sort == cat::Sort::Relation;
}

Lit mayRace(Circuit& circuit, const Structure& s, std::size_t a, std::size_t b) {
  return !circuit.both(s.at(Input::Stxn, a, a), s.at(Input::Stxn, b, b));
}

Structure guaranteedPart(Circuit& circuit, Structure structure) {
  const std::size_t slots = structure.execution.size();
  structure.execution[Input::Co].reset(slots, slots);
  structure.execution[Input::Fr].reset(slots, slots);
  for (std::size_t read = 0; read < structure.size(); ++read) {
    std::vector<Lit> guards;
    for (std::size_t later = read + 1; later < structure.size(); ++later)
      guards.push_back(circuit.implies(structure.at(Input::Po, read, later), structure.ctrl.at(read, later)));
    // A transaction synchronises as a whole, but what it did before the read happens whatever that reads.
    const std::optional<Labels> plain = findLabel(structure.architecture(), "NA");
    for (std::size_t earlier = 0; earlier < read; ++earlier)
      guards.push_back(circuit.implies(
          structure.at(Input::Stxn, earlier, read),
          circuit.both(structure.has(kRead, earlier), plain ? !structure.has(*plain, earlier) : kFalse)));
    const Lit guarded = circuit.all(guards);
    for (std::size_t write = 0; write < slots; ++write)
      structure.at(Input::Rf, write, read) = circuit.both(structure.at(Input::Rf, write, read), guarded);
  }
  return structure;
}

Lit isAlwaysRaceFree(Circuit& circuit, const cat::Model& model, const Structure& structure) {
  const SymbolicExecution guaranteed = seenBy(circuit, guaranteedPart(circuit, structure), model);
  cat::CircuitEvaluator racing(model.graph, guaranteed, CircuitAlgebra(circuit));
  std::vector<Lit> races;
  for (const cat::Axiom& axiom : model.axioms)
    if (isRaceAxiom(model, axiom))
      racing.value(axiom.subject).forEach([&](std::size_t a, std::size_t b, Lit unordered) {
        races.push_back(circuit.both(unordered, mayRace(circuit, structure, a, b)));
      });
  return !circuit.any(races);
}

} // namespace txcat::search
