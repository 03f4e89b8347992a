// If two long paths meet in one question, what is learnt of each must fit every way in which the other can be
// read, and the summaries multiply. So a long path is turned into an automaton, with an equation for each
// state that says which paths reach it. Each question then has one long path, and one letter.
//
// Every part of the relation gets a lemma: that it extends a path to one state into a path to another. For a
// closure that takes an induction.
#include "prover/linear_form.hpp"

#include "prover/automaton.hpp"
#include "support/text.hpp"

namespace txcat::prover {
namespace {

/// A relation between two tests, which leads from one state to another.
struct Leg {
  std::size_t from;
  TermId first, relation, last;
  std::size_t to;

  friend auto operator<=>(const Leg&, const Leg&) = default;
};

class Linearisation {
public:
  Linearisation(Proof& proof, const std::set<TermId>& wholes)
      : proof_(proof), wholes_(wholes), terms_(proof.terms), always_(terms_.everything()) {}

  LinearForm run(TermId relation) {
    const Leg whole{0, always_, relation, always_, 1};
    add(whole);
    numberStates();
    writeEquations();
    form_.last = numbers_[1];
    form_.inclusion = proof_.add({{{relation, 0, 1, false}, {fixpointOf(1), 0, 1}},
                                  {rule(fixpointOf(0), {0, 0}), use(lemmaOf(whole), {0, 0, 1})}});
    return std::move(form_);
  }

private:
  /// Adds the edges of a leg, and notes the legs that it is made of. A letter has none.
  void add(const Leg& leg) {
    if (!partsOf_.try_emplace(leg).second) return;
    const std::vector<Leg> parts = split(leg);
    partsOf_[leg] = parts;
    if (parts.empty()) form_.edges.push_back({leg.from, leg.to, letterOf(leg)});
    for (const Leg& part : parts) add(part);
  }

  TermId letterOf(const Leg& leg) { return terms_.between(leg.first, leg.relation, leg.last); }

  /// Legs that have the same future share their first state.
  std::size_t stateBefore(TermId relation, const Leg& leg) {
    return states_.try_emplace({relation, leg.last, leg.to}, states_.size() + 2).first->second;
  }

  std::vector<Leg> split(const Leg& leg) {
    const auto [from, first, relation, last, to] = leg;
    const statement::Term& term = terms_[relation];
    if (!isLong(terms_, relation, wholes_)) return {};
    if (term.op == Op::Sequence) {
      const std::size_t middle = stateBefore(term.operands[1], leg);
      return {{from, first, term.operands[0], always_, middle},
              {middle, always_, term.operands[1], last, to}};
    }
    if (term.op == Op::Closure) {
      const std::size_t loop = stateBefore(terms_.any({terms_.identity(), relation}), leg);
      return {{from, first, term.operands[0], always_, loop},
              {loop, always_, term.operands[0], always_, loop},
              {loop, always_, terms_.identity(), last, to}};
    }
    std::vector<TermId> longParts;
    std::vector<TermId> others;
    for (const TermId part : term.operands)
      (isLong(terms_, part, wholes_) ? longParts : others).push_back(part);
    if (term.op == Op::Or) {
      if (!others.empty()) longParts.push_back(terms_.any(others));
      std::vector<Leg> options;
      options.reserve(longParts.size());
      for (const TermId part : longParts) options.push_back({from, first, part, last, to});
      return options;
    }
    Leg inner{from, first, longParts.at(0), last, to};
    for (const TermId test : others)
      if (terms_.isSet(test))
        inner.first = terms_.all({inner.first, test});
      else
        inner.last = terms_.all({inner.last, terms_.inverse(test)});
    return {inner};
  }

  void numberStates() {
    numbers_.assign(states_.size() + 2, SIZE_MAX);
    std::size_t next = numbers_.size();
    const auto visit = [&](const auto& self, std::size_t state) -> void {
      numbers_[state] = 0;
      for (const LinearForm::Edge& edge : form_.edges)
        if (edge.from == state && numbers_[edge.to] == SIZE_MAX) self(self, edge.to);
      numbers_[state] = --next;
    };
    visit(visit, 0);
    for (LinearForm::Edge& edge : form_.edges) edge = {numbers_[edge.from], numbers_[edge.to], edge.letter};
  }

  TermId exactly(Op op, std::vector<TermId> operands) { return terms_.exactly({op, std::move(operands)}); }

  void writeEquations() {
    std::vector<std::vector<TermId>> alternatives(numbers_.size());
    alternatives[0] = {terms_.identity()};
    for (const LinearForm::Edge& edge : form_.edges)
      alternatives[edge.to].push_back(
          exactly(Op::Sequence, {terms_.variable(static_cast<std::uint32_t>(edge.from)), edge.letter}));
    statement::Term fixpoint{.op = Op::Fixpoint};
    for (const std::vector<TermId>& each : alternatives) fixpoint.operands.push_back(terms_.any(each));
    for (; fixpoint.index < alternatives.size(); ++fixpoint.index)
      form_.fixpoints.push_back(terms_.exactly(fixpoint));
  }

  [[nodiscard]] TermId fixpointOf(std::size_t state) const { return form_.fixpoints[numbers_[state]]; }

  /// That a path from 0 to 1 and the leg from 1 to 2 make a path from 0 to 2.
  LemmaId lemmaOf(const Leg& leg) {
    if (const auto known = lemmas_.find(leg); known != lemmas_.end()) return known->second;
    const std::vector<Leg>& parts = partsOf_.at(leg);
    const Op op = terms_[leg.relation].op;
    std::vector<Step> steps;
    if (parts.empty()) {
      steps = {rule(exactly(Op::Sequence, {fixpointOf(leg.from), letterOf(leg)}), {0, 1, 2}),
               rule(fixpointOf(leg.to), {0, 2})};
    } else if (op == Op::Sequence) {
      steps = {witness(leg.relation, 1, 2, 3), use(lemmaOf(parts[0]), {0, 1, 3}),
               use(lemmaOf(parts[1]), {0, 3, 2})};
    } else if (op == Op::Closure) {
      steps = stepsOfClosure(leg, parts);
    } else {
      for (const Leg& part : parts) steps.push_back(use(lemmaOf(part), {0, 1, 2}));
    }
    return lemmas_[leg] = proof_.add({{{fixpointOf(leg.from), 0, 1, false},
                                       {leg.first, 1, 1, false},
                                       {leg.relation, 1, 2, false},
                                       {leg.last, 2, 2, false},
                                       {fixpointOf(leg.to), 0, 2}},
                                      std::move(steps)});
  }

  std::vector<Step> stepsOfClosure(const Leg& leg, const std::vector<Leg>& parts) {
    const LemmaId entering = lemmaOf(parts[0]);
    const LemmaId repeating = lemmaOf(parts[1]);
    // It holds of (x, y) if some path to x does not go on to be one to the loop's state at y.
    const TermId escapes =
        exactly(Op::Sequence, {terms_.all({leg.first, terms_.inverse(fixpointOf(leg.from))}),
                               terms_.complement(fixpointOf(parts[0].to))});
    const LemmaId claim = proof_.size();
    proof_.add({{{leg.relation, 0, 1, false}, {escapes, 0, 1, false}},
                {witness(escapes, 0, 1, 2),
                 witness(exactly(Op::Sequence, {terms_.variable(0), parts[1].relation}), 0, 1, 3),
                 Step{Step::Kind::Assume, claim, {0, 3}}, rule(escapes, {0, 2, 3}), use(entering, {2, 0, 1}),
                 use(repeating, {2, 3, 1})},
                claim});
    return {use(claim, {1, 2}), rule(escapes, {1, 0, 2}), use(lemmaOf(parts[2]), {0, 2, 2})};
  }

  Proof& proof_;
  const std::set<TermId>& wholes_;
  Terms& terms_;
  TermId always_;
  LinearForm form_;
  std::map<std::tuple<TermId, TermId, std::size_t>, std::size_t> states_; ///< But for the first and the last.
  std::map<Leg, std::vector<Leg>> partsOf_;
  std::map<Leg, LemmaId> lemmas_;
  std::vector<std::size_t> numbers_; ///< By state: its equation.
};

} // namespace

bool isLong(const Terms& terms, TermId id, const std::set<TermId>& wholes) {
  const statement::Term& term = terms[id];
  if (terms.isSet(id) || terms.isOpen(id) || wholes.contains(id)) return false;
  const auto isTest = [&](TermId part) { return terms.isTest(part); };
  const auto isLongPart = [&](TermId part) { return isLong(terms, part, wholes); };
  switch (term.op) {
  case Op::Closure: return true;
  case Op::Sequence:
    return std::ranges::any_of(term.operands, [&](TermId part) { return hasPath(terms, part); });
  case Op::Or: return std::ranges::any_of(term.operands, isLongPart);
  case Op::And:
    return std::ranges::count_if(term.operands, isTest) + 1 == std::ssize(term.operands) &&
           std::ranges::any_of(term.operands, isLongPart);
  default: return false;
  }
}

LinearForm linearFormOf(Proof& proof, TermId relation, const std::set<TermId>& wholes) {
  return Linearisation(proof, wholes).run(relation);
}

} // namespace txcat::prover
