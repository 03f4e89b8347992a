// Prepares hypotheses for the search. One that speaks of a few events becomes a clause. One that forbids a
// cycle becomes an automaton, and so does each path that a clause or the goal may deny.
//
// A run is an ordinary term. A path from x to y takes the automaton from p to q if `q(y, z)` gives `p(x, z)`
// for every z. A wrapped run reaches the end at some event, and goes on from the start there.
#include "prover/theory.hpp"

#include "prover/linear_form.hpp"
#include "support/text.hpp"

namespace txcat::prover {
namespace {

constexpr Point kMostPointsInClause = 4;

} // namespace

bool hasClosure(const Terms& terms, TermId id) {
  return std::ranges::any_of(subtermsOf(terms, id),
                             [&](TermId part) { return terms[part].op == Op::Closure; });
}

bool isShort(const Terms& terms, TermId path) {
  const auto hasSteps = [&](TermId part) { return hasPath(terms, part); };
  return terms[path].op == Op::Sequence &&
         (terms.isSet(path) || std::ranges::none_of(terms[path].operands, hasSteps));
}

Theory::Theory(Proof& lemmas, const std::vector<Hypothesis>& hypotheses, TermId goal,
               const std::set<TermId>& wholes, const Splits& splits)
    : proof(lemmas), letters{lemmas.terms.identity()}, bounded(wholes), wholes_(wholes) {
  for (const Hypothesis& hypothesis : hypotheses) assume(hypothesis.term, hypothesis);
  mark(goal, true, Origin::Goal);
  for (const auto& [subject, lemma] : irreflexive_) addAutomaton(subject, lemma, splits);
  // What the goal denies may be made of many steps, even if it is written with two.
  const auto needsAutomaton = [&](TermId path) {
    return !proof.terms.isSet(path) &&
           (!isShort(proof.terms, path) || marked_.contains({path, false, Origin::Goal}));
  };
  std::set<TermId> built;
  for (std::size_t before = SIZE_MAX; before != built.size();) {
    before = built.size();
    for (const TermId path : std::set(denied))
      if (needsAutomaton(path) && built.insert(path).second) addAutomaton(path, std::nullopt, splits);
  }
  listVocabulary();
}

void Theory::assume(TermId empty, const Hypothesis& hypothesis) {
  Terms& terms = proof.terms;
  if (terms[empty].op == Op::Or && !terms.isSet(empty)) {
    for (const TermId part : terms[empty].operands) assume(part, hypothesis);
    return;
  }
  std::vector<TermId> parts = terms.partsOf(Op::And, empty);
  if (hasPath(terms, empty) && std::erase(parts, terms.identity()) > 0) {
    const auto isUnionOfPaths = [&](TermId part) { return terms[part].op == Op::Or && hasPath(terms, part); };
    if (std::ranges::count_if(parts, isUnionOfPaths) == 1) {
      parts.push_back(terms.identity());
      TermId& alternatives = *std::ranges::find_if(parts, isUnionOfPaths);
      for (const TermId option : terms[alternatives].operands) {
        alternatives = option;
        assume(terms.all(parts), hypothesis);
      }
      return;
    }
    const TermId subject = terms.all(parts);
    if (std::ranges::none_of(irreflexive_, [&](const auto& known) { return known.first == subject; }))
      irreflexive_.emplace_back(subject,
                                proof.add({{{subject, 0, 0, false}}, {use(hypothesis.lemma, {0, 0})}}));
    return;
  }
  Lemma lemma{.steps = {use(hypothesis.lemma, {0, 1})}};
  Point points = 2;
  expand({empty, 0, 1, false}, points, lemma);
  for (const Literal& literal : lemma.clause) {
    mark(literal.term, literal.holds, hypothesis.isFact ? Origin::Fact : Origin::Axiom);
    for (const TermId part : terms.partsOf(Op::Or, literal.term))
      if (!literal.holds && isLong(terms, part, {})) bounded.insert(part);
  }
  clauses.push_back(proof.add(std::move(lemma)));
}

/// Adds literals to the lemma's clause, of which one holds if `literal` does.
void Theory::expand(Literal literal, Point& points, Lemma& lemma) {
  const statement::Term& term = proof.terms[literal.term];
  const auto [id, from, to, holds] = literal;
  if (term.op == Op::Not) return expand({term.operands[0], from, to, !holds}, points, lemma);
  if (term.op == Op::Inverse) return expand({term.operands[0], to, from, holds}, points, lemma);
  if (proof.terms.isSet(id)) return lemma.clause.push_back({id, from, from, holds});
  if (term.op == (holds ? Op::Or : Op::And)) {
    for (const TermId part : term.operands) expand({part, from, to, holds}, points, lemma);
  } else if (term.op == Op::Sequence && !holds && points < kMostPointsInClause &&
             !hasClosure(proof.terms, id)) {
    const Point middle = points++;
    lemma.steps.push_back(rule(id, {from, middle, to}));
    expand({term.operands[0], from, middle, false}, points, lemma);
    expand({term.operands[1], middle, to, false}, points, lemma);
  } else {
    lemma.clause.push_back(literal);
  }
}

void Theory::mark(TermId id, bool holds, Origin origin) {
  if (!marked_.insert({id, holds, origin}).second) return;
  const Terms& terms = proof.terms;
  const statement::Term& term = terms[id];
  if (term.op == Op::Relation) relations_.insert(id);
  if (term.op == Op::Label) labels_.insert(id);
  const auto isLabel = [&](TermId part) { return terms[part].op == Op::Label; };
  if ((term.op == Op::Or || (term.op == Op::And && origin != Origin::Fact)) && !term.operands.empty() &&
      std::ranges::all_of(term.operands, isLabel))
    sets_.insert(id);
  if (isPath(terms, id) && !terms.isOpen(id)) {
    (holds ? asserted : denied).insert(id);
    if (origin != Origin::Goal) shared.insert(id);
    if (origin != Origin::Goal && holds) demanded.insert(id);
    // The parts of a denied path are marked as the letters of its automaton.
    if (!holds && !isShort(terms, id)) return;
    if (holds) origin = Origin::Goal;
  }
  for (const TermId part : term.operands) mark(part, term.op == Op::Not ? !holds : holds, origin);
}

void Theory::addAutomaton(TermId subject, std::optional<LemmaId> irreflexive, const Splits& splits) {
  Automaton automaton = automatonOf(proof, subject, irreflexive, {asserted, wholes_, splits});
  for (Transition& transition : automaton.transitions) {
    if (!transition.isShortcut) mark(transition.letter, false, Origin::Axiom);
    transition.letterNumber =
        static_cast<std::size_t>(std::ranges::find(letters, transition.letter) - letters.begin());
    if (transition.letterNumber == letters.size()) letters.push_back(transition.letter);
  }
  automata.push_back(std::move(automaton));
}

void Theory::listVocabulary() {
  vocabulary.push_back({proof.terms.identity(), 0, 1});
  for (const TermId relation : relations_) vocabulary.push_back({relation, 0, 1});
  for (const std::set<TermId>* sets : {&sets_, &labels_})
    for (const TermId set : *sets) vocabulary.insert(vocabulary.end(), {{set, 0, 0}, {set, 1, 1}});
  for (const TermId relation : relations_)
    vocabulary.insert(vocabulary.end(), {{relation, 1, 0}, {relation, 0, 0}, {relation, 1, 1}});
}

TermId Theory::termOf(const Run& run) {
  Terms& terms = proof.terms;
  const std::vector<TermId>& states = automata[run.automaton].states;
  const auto exactly = [&](Op op, std::vector<TermId> operands) {
    return terms.exactly({.op = op, .operands = std::move(operands)});
  };
  const auto direct = [&](State from, State to) {
    return exactly(Op::Not, {exactly(Op::Sequence, {exactly(Op::Not, {states[from]}),
                                                    exactly(Op::Inverse, {states[to]})})});
  };
  const TermId term =
      run.lap == kDirect
          ? direct(run.from, run.to)
          : exactly(Op::Sequence, {direct(run.from, Automaton::kEnd), direct(Automaton::kStart, run.to)});
  // Automata may share states, and so runs.
  const auto [entry, isNew] = runs_.try_emplace(term);
  for (std::size_t index = 0; isNew && index < automata.size(); ++index) {
    const std::vector<TermId>& theirs = automata[index].states;
    const auto stateLike = [&](State state) {
      return static_cast<State>(std::ranges::find(theirs, states[state]) - theirs.begin());
    };
    if (index == run.automaton ||
        (run.lap == kDirect && contains(theirs, states[run.from]) && contains(theirs, states[run.to])))
      entry->second.push_back({index, run.lap, stateLike(run.from), stateLike(run.to)});
  }
  return term;
}

const std::vector<Run>* Theory::runsOf(TermId term) const {
  const auto found = runs_.find(term);
  return found == runs_.end() ? nullptr : &found->second;
}

RunSet Theory::noRuns() const {
  RunSet none;
  for (const Automaton& automaton : automata) {
    const BitMatrix empty(automaton.states.size(), automaton.states.size());
    none.push_back({empty, empty});
  }
  return none;
}

} // namespace txcat::prover
