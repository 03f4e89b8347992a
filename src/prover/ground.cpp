// Decides what a few events can be like. The theory's clauses are instantiated for every choice of points,
// and two points may be one event. The automata are consulted only on a full solution: if one of them accepts
// a path that the solution denies, that chain becomes a clause, and the solver goes on (the lazy approach to
// satisfiability modulo theories). Each clause remembers why it is true, so a refutation is a proof.
#include "prover/ground.hpp"

#include "support/text.hpp"

namespace txcat::prover {
namespace {

constexpr Code kNoCode = UINT32_MAX;
// A clause's tag is one of these, or else says which reason or chain it has.
constexpr std::uint32_t kNeedsNoStep = UINT32_MAX, kFirstChain = 1U << 30U;

/// About as much work as a call of the solver.
constexpr std::size_t kPairsOfStatesInAQuestion = 4000;

} // namespace

Literal renamed(const Literal& literal, const std::vector<Point>& points) {
  return {literal.term, points[literal.from], points[literal.to], literal.holds};
}

Cube cubeOf(const Clause& literals, const Theory& theory) {
  Cube cube{.forbidden = theory.noRuns()};
  for (const Literal& literal : literals) {
    if (const std::vector<Run>* runs = theory.runsOf(literal.term))
      for (const Run& run : *runs) cube.forbidden[run.automaton].at(run.lap).set(run.from, run.to);
    else
      cube.literals.push_back(literal);
  }
  return cube;
}

Ground::Ground(Theory& theory, Point points, Allowance& allowance)
    : theory_(theory), points_(points), allowance_(allowance) {
  const auto everywhere = [&](TermId term) {
    for (Point from = 0; from < points; ++from)
      for (Point to = 0; to < points; ++to) codeOf({term, from, to});
  };
  for (const Literal& literal : theory.vocabulary) everywhere(literal.term);
  for (const Literal& literal : theory.vocabulary) {
    const Op op = theory.proof.terms[literal.term].op;
    if (literal.from == 0 && (literal.to == 1 || op == Op::Label)) addCongruence(literal.term);
  }
  for (const TermId path : theory.shared) addCongruence(path);
  for (const LemmaId lemma : theory.clauses) instantiateEverywhere(lemma);
  for (const Automaton& automaton : theory.automata)
    for (const Transition& transition : automaton.transitions)
      if (!transition.isShortcut) everywhere(transition.letter);
  // A shortcut is taken only where something else speaks of it.
  for (const TermId letter : theory.letters) letterCodes_.push_back(firstCodeOf(letter));
}

std::size_t Ground::firstCodeOf(TermId term) {
  const auto [entry, isNew] = firstCode_.try_emplace(term, codes_.size());
  if (isNew) codes_.resize(codes_.size() + std::size_t{points_} * points_, kNoCode);
  return entry->second;
}

Code Ground::codeOf(Literal literal) {
  if (!literal.holds) return negationOf(codeOf(!literal));
  const std::size_t place = firstCodeOf(literal.term) + std::size_t{literal.from} * points_ + literal.to;
  if (codes_[place] != kNoCode) return codes_[place];
  const Code code = codes_[place] = newAtom(literal);

  const Terms& terms = theory_.proof.terms;
  const auto [id, from, to, holds] = literal;
  if (theory_.denied.contains(id) && isShort(terms, id) && (from == to || !terms.isSet(id)))
    for (Point middle = 0; middle < points_; ++middle)
      add({{terms[id].operands[0], from, middle, false}, {terms[id].operands[1], middle, to, false}, literal},
          rule(id, {from, middle, to}));
  return code;
}

Code Ground::newAtom(const Literal& literal) {
  const Terms& terms = theory_.proof.terms;
  const auto [id, from, to, holds] = literal;
  const statement::Term& term = terms[id];
  const auto newVariable = [&] {
    literals_.push_back(literal);
    return solver_.newVariable();
  };
  if (const std::vector<Run>* runs = theory_.runsOf(id))
    return runs_.emplace_back(RunAtom{literal, newVariable(), runs}).code;
  if (terms.isSet(id) && from != to) return codeOf({id, from, from});
  if (isPath(terms, id)) return paths_.emplace_back(PathAtom{literal, newVariable()}).code;
  if (term.op == Op::Not) return codeOf({term.operands[0], from, to, false});
  if (term.op == Op::Inverse) return codeOf({term.operands[0], to, from});
  if (term.op == Op::Identity && from >= to) return from == to ? kTrueCode : codeOf({id, to, from});
  if (term.op != Op::And && term.op != Op::Or) return newVariable();

  const bool isAnd = term.op == Op::And;
  if (term.operands.empty()) return isAnd ? kTrueCode : kFalseCode;
  std::vector<Code> sufficient;
  for (const TermId part : term.operands) sufficient.push_back(codeOf({part, from, to, !isAnd}));
  const Code gate = newVariable();
  const Code conjunction = isAnd ? gate : negationOf(gate);
  for (const Code denied : sufficient)
    solver_.add({negationOf(conjunction), negationOf(denied)}, kNeedsNoStep);
  sufficient.push_back(conjunction);
  solver_.add(sufficient, kNeedsNoStep);
  return gate;
}

Code Ground::newGuard() {
  literals_.emplace_back();
  return solver_.newVariable();
}

void Ground::retire(Code guard) { solver_.add({negationOf(guard)}, kNeedsNoStep); }

void Ground::add(const Clause& clause, const std::optional<Step>& step, Code guard) {
  std::vector<Code> codes;
  codes.reserve(clause.size() + 1);
  for (const Literal& literal : clause) codes.push_back(codeOf(literal));
  if (guard != kTrueCode) codes.push_back(negationOf(guard));
  const auto tag = step ? static_cast<std::uint32_t>(reasons_.size()) : kNeedsNoStep;
  if (solver_.add(std::move(codes), tag) == kNoClause || !step) return;
  Reason reason{step->kind, step->subject, {}, static_cast<std::uint8_t>(step->points.size())};
  std::ranges::copy(step->points, reason.points.begin());
  reasons_.push_back(reason);
}

void Ground::addWitness(const Literal& sequence, Point middle) {
  const std::vector<TermId>& halves = theory_.proof.terms[sequence.term].operands;
  witnesses_.push_back(witness(sequence.term, sequence.from, sequence.to, middle));
  add({!sequence, {halves[0], sequence.from, middle}}, std::nullopt);
  add({!sequence, {halves[1], middle, sequence.to}}, std::nullopt);
}

void Ground::instantiate(LemmaId lemma, const std::vector<Point>& points) {
  Clause clause = theory_.proof[lemma].clause;
  for (Literal& literal : clause) literal = renamed(literal, points);
  add(clause, use(lemma, points));
}

void Ground::instantiateEverywhere(LemmaId lemma) {
  std::vector<Point> points(1);
  for (const Literal& literal : theory_.proof[lemma].clause)
    points.resize(std::max<std::size_t>({points.size(), literal.from + 1U, literal.to + 1U}));
  for (std::size_t digit = 0; digit < points.size();) {
    instantiate(lemma, points);
    for (digit = 0; digit < points.size() && ++points[digit] == points_; ++digit) points[digit] = 0;
  }
}

void Ground::addCongruence(TermId term) {
  const TermId same = theory_.proof.terms.identity();
  const bool isSet = theory_.proof.terms.isSet(term);
  for (Point a = 0; a < points_; ++a)
    for (Point b = 0; b < points_; ++b)
      for (Point other = 0; a != b && other < (isSet ? 1 : points_); ++other) {
        add({{same, a, b, false}, {term, a, other, false}, {term, b, other}},
            equal(term, a, other, b, other));
        if (!isSet)
          add({{same, a, b, false}, {term, other, a, false}, {term, other, b}},
              equal(term, other, a, other, b));
      }
}

bool Ground::addSummaries() {
  std::vector<std::pair<LemmaId, Literal>> wanted;
  for (PathAtom& path : paths_) {
    if (!isTrue(path.code)) continue;
    const std::vector<LemmaId>& known = theory_.summaries[path.literal.term];
    while (path.summariesAdded < known.size())
      wanted.emplace_back(known[path.summariesAdded++], path.literal);
  }
  for (const auto& [lemma, path] : wanted) instantiate(lemma, {path.from, path.to});
  return !wanted.empty();
}

void Ground::readLetters() {
  letters_.assign(letterCodes_.size(), 0);
  for (std::size_t letter = 0; letter < letters_.size(); ++letter) {
    const Code* code = &codes_[letterCodes_[letter]];
    for (Point from = 0; from < points_; ++from)
      for (Point to = 0; to < points_; ++to, ++code)
        if (*code != kNoCode && isTrue(*code)) letters_[letter] |= PointPairs{1} << (kMostPoints * from + to);
  }
  trueRuns_.clear();
  for (const RunAtom& atom : runs_)
    if (isTrue(atom.code)) trueRuns_.push_back(&atom);
}

const Scenery& Ground::sceneryOf(std::size_t index) {
  scenery_.automaton = &theory_.automata[index];
  scenery_.points = points_;
  scenery_.letters = &letters_;
  scenery_.runs.clear();
  for (const RunAtom* atom : trueRuns_)
    for (const Run& run : *atom->runs)
      if (run.automaton == index)
        scenery_.runs.push_back({{atom->literal.from, run.from},
                                 {atom->literal.to, run.to},
                                 Move::Kind::Run,
                                 run.lap,
                                 atom->literal.term});
  return scenery_;
}

Picture Ground::picture() {
  Picture picture{solver_.values(), {}};
  for (std::size_t index = 0; index < theory_.automata.size(); ++index) {
    picture.products.emplace_back(sceneryOf(index));
    const std::size_t states = theory_.automata[index].states.size();
    allowance_.spend(states * states / kPairsOfStatesInAQuestion);
  }
  return picture;
}

void Ground::addChain(Chain chain, Code conclusion) {
  std::vector<Code> codes{conclusion};
  for (const Move& move : chain.moves) {
    const TermId term = move.kind == Move::Kind::Transition
                            ? theory_.automata[chain.automaton].transitions[move.reason].letter
                        : move.kind == Move::Kind::Run ? move.reason
                                                       : theory_.proof.terms.identity();
    codes.push_back(codeOf({term, move.from.point, move.to.point, false}));
  }
  solver_.add(codes, kFirstChain + static_cast<std::uint32_t>(chains_.size()));
  chains_.push_back(std::move(chain));
}

bool Ground::addBrokenChain(std::size_t index, const Cube& cube) {
  const Automaton& automaton = theory_.automata[index];
  const Scenery& scenery = sceneryOf(index);
  if (std::vector<Move> cycle = finder_.cycle(scenery); !cycle.empty()) {
    addChain({index, Chain::Shows::Contradiction, std::move(cycle)}, kFalseCode);
    return true;
  }
  for (const PathAtom& path : paths_) {
    if (path.literal.term != automaton.subject() || automaton.repeats || isTrue(path.code)) continue;
    if (auto way = finder_.way(scenery, {path.literal.from, Automaton::kStart},
                               {path.literal.to, Automaton::kEnd})) {
      addChain({index, Chain::Shows::Subject, std::move(*way)}, path.code);
      return true;
    }
  }
  std::vector<Move> best = finder_.run(scenery, cube.forbidden[index]);
  if (best.empty()) return false;
  const Literal run{theory_.termOf({index, lapOf(best), best.front().from.state, best.back().to.state}), 0,
                    1};
  if (!contains(supposed_, !run)) {
    supposed_.push_back(!run);
    assumptions_.push_back(codeOf(!run));
  }
  addChain({index, Chain::Shows::Run, std::move(best)}, codeOf(run));
  return true;
}

bool Ground::solve(const Cube& cube, const std::vector<Code>& guards) {
  allowance_.spend(1);
  assumptions_ = guards;
  supposed_ = cube.literals;
  for (const RunAtom& atom : runs_) {
    const auto isForbidden = [&](const Run& run) {
      return cube.forbidden[run.automaton].at(run.lap).test(run.from, run.to);
    };
    if (atom.literal.from == 0 && atom.literal.to == 1 && std::ranges::any_of(*atom.runs, isForbidden))
      supposed_.push_back(!atom.literal);
  }
  for (const Literal& literal : supposed_) assumptions_.push_back(codeOf(literal));
  while (solver_.solve(assumptions_)) {
    allowance_.deadline.check();
    if (addSummaries()) continue;
    readLetters();
    std::size_t index = 0;
    while (index < theory_.automata.size() && !addBrokenChain(index, cube)) ++index;
    if (index == theory_.automata.size()) return true;
  }
  return false;
}

Clause Ground::core() const {
  std::vector<Code> used = solver_.usedAssumptions();
  const std::size_t guards = assumptions_.size() - supposed_.size();
  Clause literals;
  for (std::size_t index = 0; index < supposed_.size(); ++index)
    if (std::erase(used, assumptions_[guards + index]) > 0) literals.push_back(supposed_[index]);
  return literals;
}

bool Ground::used(Code guard) const { return contains(solver_.usedAssumptions(), guard); }

std::vector<Step> Ground::steps() {
  std::vector<Step> all = witnesses_;
  Point points = points_;
  for (const ClauseId id : solver_.usedClauses()) {
    const std::uint32_t tag = solver_.tagOf(id);
    if (!solver_.isLearnt(id) && tag < kFirstChain) {
      const Reason& reason = reasons_[tag];
      all.push_back(
          {reason.kind, reason.subject, {reason.points.begin(), reason.points.begin() + reason.count}});
      continue;
    }
    if (tag == kNeedsNoStep) continue;
    Clause derived;
    for (const Code code : solver_.codesOf(id))
      if (const Literal& literal = literals_[code >> 1U]; literal.term != kNoTerm)
        derived.push_back((code & 1U) == 0 ? literal : !literal);
    if (!solver_.isLearnt(id)) justify(chains_[tag - kFirstChain], derived, theory_, points, all);
    all.push_back({.derived = std::move(derived)});
  }
  return all;
}

} // namespace txcat::prover
