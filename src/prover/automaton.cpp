// An automaton for a relation, whose states are its partial derivatives (Antimirov, TCS 1996): a state is the
// relation that must hold from here to the end. So each transition is an inclusion between relations, and it
// gets a lemma with a short proof. What is not a union, a sequence, a closure or a test is one letter.
//
// A path may take two steps where the subject has one, as in po; po. So a letter can also be read in two
// parts, if a lemma says that they make it (the saturation of Kokologiannakis, Lahav and Vafeiadis, POPL
// 2023).
#include "prover/automaton.hpp"

#include "prover/quotient.hpp"

#include <algorithm>

namespace txcat::prover {
namespace {

/// Past this, a part becomes one letter.
constexpr std::size_t kMostStates = 250;

using Steps = std::vector<Step>;

Steps operator+(Steps first, const Steps& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

TermId substituted(Terms& terms, TermId id, const std::vector<TermId>& bodies,
                   std::map<TermId, TermId>& done) {
  if (!terms.isOpen(id)) return id;
  if (done.contains(id)) return done[id];
  statement::Term term = terms[id];
  if (term.op == Op::Variable)
    return terms.exactly({.op = Op::Fixpoint, .operands = bodies, .index = term.index});
  for (TermId& operand : term.operands) operand = substituted(terms, operand, bodies, done);
  return done[id] = terms.exactly(term);
}

TermId unrolled(Terms& terms, TermId fixpoint) {
  const statement::Term& term = terms[fixpoint];
  std::map<TermId, TermId> done;
  return substituted(terms, term.operands[term.index], term.operands, done);
}

/// That a relation leads from one state to another, and the lemma that says so.
struct Passage {
  State from, to;
  LemmaId lemma;

  [[nodiscard]] Steps at(Point x, Point y, Point z) const { return {use(lemma, {x, y, z})}; }
};

class Builder {
public:
  Builder(Proof& proof, const Spelling& spelling)
      : proof_(proof), terms_(proof.terms), shortcuts_(spelling.shortcuts), wholes_(spelling.wholes),
        splits_(spelling.splits) {}

  Automaton build(TermId subject, std::optional<LemmaId> irreflexive) {
    built_ = {.states = {subject, terms_.identity()},
              .irreflexive = irreflexive,
              .repeats = irreflexive && terms_[subject].op == Op::Closure};
    const Steps unchanged{equal(subject, 0, 1, 0, 2)};
    if (!built_.repeats) {
      spellOut(subject, passage(Automaton::kStart, subject, Automaton::kEnd, unchanged));
      return std::move(built_);
    }
    built_.states[Automaton::kEnd] = terms_.any({terms_.identity(), subject});
    const Steps joined = unchanged + Steps{rule(subject, {0, 1}), rule(subject, {0, 1, 2})};
    for (const TermId part : {terms_[subject].operands[0], subject}) {
      const Passage way = passage(Automaton::kStart, part, Automaton::kEnd, joined);
      if (part == subject)
        addShortcut(part, way);
      else
        add(part, way);
    }
    return std::move(built_);
  }

private:
  [[nodiscard]] TermId termOf(State state) const { return built_.states[state]; }
  TermId then(TermId first, TermId second) {
    return terms_.exactly({.op = Op::Sequence, .operands = {first, second}});
  }

  /// The state, and whether it is new.
  std::pair<State, bool> stateOf(TermId term) {
    const auto state = static_cast<State>(std::ranges::find(built_.states, term) - built_.states.begin());
    const bool isNew = state == built_.states.size();
    if (isNew) built_.states.push_back(term);
    return {state, isNew};
  }

  /// The state from which `rest` leads to `to`.
  State before(TermId rest, State to) {
    const TermId term = then(rest, termOf(to));
    const auto [state, isNew] = stateOf(term);
    if (isNew) add(rest, passage(state, rest, to, {rule(term, {0, 1, 2})}));
    return state;
  }

  Passage passage(State from, TermId relation, State to, Steps steps) {
    return {from, to,
            proof_.add({{{relation, 0, 1, false}, {termOf(to), 1, 2, false}, {termOf(from), 0, 2}},
                        std::move(steps)})};
  }

  void addTest(State from, TermId set, State to, Steps steps) {
    const LemmaId lemma =
        proof_.add({{{set, 0, 0, false}, {termOf(to), 0, 1, false}, {termOf(from), 0, 1}}, std::move(steps)});
    built_.transitions.push_back({.from = from, .to = to, .letter = set, .isTest = true, .lemma = lemma});
  }

  /// `way` must be for this relation, or for one that plainly contains it.
  void add(TermId relation, const Passage& way) {
    if (!added_.insert({way.from, relation, way.to}).second) return;
    addShortcut(relation, way);
    if (!wholes_.contains(relation)) spellOut(relation, way);
  }

  void addShortcut(TermId relation, const Passage& way) {
    if (shortcuts_.contains(relation) && !terms_.isSet(relation))
      built_.transitions.push_back(
          {.from = way.from, .to = way.to, .letter = relation, .isShortcut = true, .lemma = way.lemma});
  }

  void spellOut(TermId relation, const Passage& way) {
    const statement::Term& term = terms_[relation];
    if (built_.states.size() > kMostStates || terms_.isSet(relation)) return addLetter(relation, way);
    switch (term.op) {
    case Op::Or:
      if (splits_.contains(relation) && !hasPath(terms_, relation)) return addLetter(relation, way);
      for (const TermId part : term.operands) add(part, way);
      return;
    case Op::Identity:
    case Op::And: return addIntersection(relation, way);
    case Op::Sequence: return addPair(term.operands[0], term.operands[1], {rule(relation, {0, 1, 3})}, way);
    case Op::Closure:
      return addLoop(relation, term.operands[0], way, [&](Point x, Point y, Point z) {
        return Steps{rule(relation, {x, y, z})};
      });
    case Op::Fixpoint: return addFixpoint(relation, way);
    default: return addLetter(relation, way);
    }
  }

  /// `joining` shows that first(0, 1) and second(1, 3) give the relation of `way` from 0 to 3.
  void addPair(TermId first, TermId second, const Steps& joining, const Passage& way) {
    const State middle = before(second, way.to);
    if (added_.contains({way.from, first, middle})) return;
    add(first, passage(way.from, first, middle,
                       Steps{witness(termOf(middle), 1, 2, 3)} + joining + way.at(0, 3, 2)));
  }

  void addLetter(TermId letter, const Passage& way) {
    built_.transitions.push_back({.from = way.from, .to = way.to, .letter = letter, .lemma = way.lemma});
    const auto splits = splits_.find(letter);
    if (splits == splits_.end()) return;
    for (const Split& split : splits->second) {
      const State middle = before(split.second, way.to);
      if (!added_.insert({way.from, split.first, middle}).second) continue;
      // The first part is not split again, or there would be no end.
      const Passage half =
          passage(way.from, split.first, middle,
                  Steps{witness(termOf(middle), 1, 2, 3), use(split.lemma, {0, 1, 3})} + way.at(0, 3, 2));
      built_.transitions.push_back(
          {.from = way.from, .to = middle, .letter = split.first, .lemma = half.lemma});
    }
  }

  template <class Join> void addLoop(TermId whole, TermId step, const Passage& way, Join join) {
    const TermId again = then(whole, termOf(way.to));
    const auto [loop, isNew] = stateOf(terms_.any({termOf(way.to), again}));
    const auto addStep = [&, loop = loop](const Passage& outer) {
      const Steps steps = Steps{witness(again, 1, 2, 3),
                                rule(whole, {0, 1}),
                                {.derived = {{step, 0, 1, false}, {whole, 0, 1}}}} +
                          join(0, 1, 3) + outer.at(0, 1, 2) + outer.at(0, 3, 2);
      add(step, passage(outer.from, step, loop, steps));
      if (shortcuts_.contains(whole)) addShortcut(whole, passage(outer.from, whole, loop, steps));
    };
    if (isNew) {
      addTest(loop, terms_.everything(), way.to, {});
      const Passage inner = passage(loop, whole, way.to, {rule(again, {0, 1, 2})});
      addStep(inner);
    }
    addStep(way);
  }

  /// A recursion is unrolled once; and one of the form x = r | x; x is a closure.
  void addFixpoint(TermId fixpoint, const Passage& way) {
    if (!unrolling_.insert(fixpoint).second) return addLetter(fixpoint, way);
    const TermId body = unrolled(terms_, fixpoint);
    const TermId twice = then(fixpoint, fixpoint);
    if (std::vector<TermId> parts = terms_.partsOf(Op::Or, body); std::erase(parts, twice) > 0)
      addLoop(fixpoint, terms_.any(parts), way, [&](Point x, Point y, Point z) {
        return Steps{rule(twice, {x, y, z}), rule(fixpoint, {x, z})};
      });
    else
      add(body, passage(way.from, body, way.to, Steps{rule(fixpoint, {0, 1})} + way.at(0, 1, 2)));
    unrolling_.erase(fixpoint);
  }

  void addIntersection(TermId relation, const Passage& way) {
    std::vector<TermId> first;
    std::vector<TermId> last;
    std::vector<TermId> rest;
    for (const TermId part : terms_.partsOf(Op::And, relation))
      (terms_.isSet(part) ? first : terms_.isSet(terms_.inverse(part)) ? last : rest).push_back(part);
    for (TermId& part : last) part = terms_.inverse(part);
    const TermId middle = terms_.all(rest);
    if (middle == terms_.identity())
      return addTest(way.from, terms_.all({terms_.all(first), terms_.all(last)}), way.to, way.at(0, 0, 1));
    if (!first.empty()) {
      const State tested = before(terms_.all({middle, terms_.inverse(terms_.all(last))}), way.to);
      return addTest(way.from, terms_.all(first), tested,
                     Steps{witness(termOf(tested), 0, 1, 2)} + way.at(0, 2, 1));
    }
    if (!last.empty() && !rest.empty()) {
      const auto [untested, isNew] = stateOf(terms_.all({terms_.all(last), termOf(way.to)}));
      if (isNew) addTest(untested, terms_.all(last), way.to, {});
      return add(middle, passage(way.from, middle, untested, way.at(0, 1, 2)));
    }
    if (distribute(rest, way)) return;
    addLetter(relation, way);
    if (rest.size() != 2) return;
    addDifference(rest[0], rest[1], way);
    addDifference(rest[1], rest[0], way);
  }

  /// r \ s is one letter, but r can be spelled out from an event at which no s starts.
  void addDifference(TermId kept, TermId denial, const Passage& way) {
    if (terms_[kept].op != Op::Sequence || terms_[denial].op != Op::Not || hasPath(terms_, denial)) return;
    const TermId removed = terms_[denial].operands[0];
    if (subtermsOf(terms_, removed).contains(terms_.identity())) return;
    const TermId starts = then(removed, terms_.everything());
    const State tested = before(kept, way.to);
    addTest(way.from, terms_.complement(starts), tested,
            Steps{witness(termOf(tested), 0, 1, 2), rule(starts, {0, 2, 2})} + way.at(0, 2, 1));
  }

  /// Turns a union within an intersection outwards, if that lays bare a test or a path.
  bool distribute(std::vector<TermId> parts, const Passage& way) {
    for (TermId& part : parts) {
      const TermId original = part;
      const bool isDenial = terms_[part].op == Op::Not;
      std::vector<TermId> options =
          isDenial ? terms_.partsOf(Op::And, terms_[part].operands[0]) : terms_.partsOf(Op::Or, part);
      const auto isTest = [&](TermId id) { return terms_.isSet(id) || terms_.isSet(terms_.inverse(id)); };
      const auto isPlain = [&](TermId id) {
        return !hasPath(terms_, id) && std::ranges::none_of(terms_.partsOf(Op::And, id), isTest);
      };
      if (options.size() < 2 ||
          (isDenial ? !std::ranges::all_of(options, isTest) : std::ranges::all_of(options, isPlain)))
        continue;
      for (const TermId option : options) {
        part = isDenial ? terms_.complement(option) : option;
        add(terms_.all(parts), way);
      }
      part = original;
      return true;
    }
    return false;
  }

  Proof& proof_;
  Terms& terms_;
  const std::set<TermId>& shortcuts_;
  const std::set<TermId>& wholes_;
  const Splits& splits_;
  Automaton built_;
  std::set<std::tuple<State, TermId, State>> added_;
  std::set<TermId> unrolling_;
};

} // namespace

bool isPath(const Terms& terms, TermId id) {
  const Op op = terms[id].op;
  return op == Op::Sequence || op == Op::Closure || op == Op::Fixpoint || op == Op::Variable;
}

bool hasPath(const Terms& terms, TermId id) {
  std::set<TermId> seen;
  for (std::vector<TermId> pending{id}; !pending.empty();) {
    const TermId next = pending.back();
    pending.pop_back();
    if (terms.isSet(next) || !seen.insert(next).second) continue;
    if (isPath(terms, next)) return true;
    pending.insert(pending.end(), terms[next].operands.begin(), terms[next].operands.end());
  }
  return false;
}

std::set<TermId> subtermsOf(const Terms& terms, TermId id) {
  std::set<TermId> seen;
  for (std::vector<TermId> pending{id}; !pending.empty();) {
    const TermId next = pending.back();
    pending.pop_back();
    if (seen.insert(next).second)
      pending.insert(pending.end(), terms[next].operands.begin(), terms[next].operands.end());
  }
  return seen;
}

Automaton automatonOf(Proof& proof, TermId subject, std::optional<LemmaId> irreflexive,
                      const Spelling& spelling) {
  Automaton automaton = quotientOf(Builder(proof, spelling).build(subject, irreflexive), proof);
  automaton.leaving.resize(automaton.states.size());
  for (std::uint32_t index = 0; index < automaton.transitions.size(); ++index)
    automaton.leaving[automaton.transitions[index].from].push_back(index);
  return automaton;
}

} // namespace txcat::prover
