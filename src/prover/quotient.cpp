// Merges the states of an automaton that are bisimilar. What is learnt of a path is learnt for each pair of
// states, so this pays. A merged state is the intersection of its members. Each member has every transition
// of its class, so their lemmas together give that of the class.
#include "prover/quotient.hpp"

namespace txcat::prover {
namespace {

/// A transition, with the class of its target.
using Behaviour = std::tuple<TermId, bool, bool, State>;

Behaviour behaviourOf(const Transition& transition, const std::vector<State>& classes) {
  return {transition.letter, transition.isTest, transition.isShortcut, classes[transition.to]};
}

/// By state. The start and the end stay apart, and keep their numbers.
std::vector<State> classesOf(const Automaton& automaton) {
  std::vector<State> classes(automaton.states.size(), 2);
  classes[Automaton::kStart] = Automaton::kStart;
  classes[Automaton::kEnd] = Automaton::kEnd;
  for (std::vector<State> before; before != classes;) {
    before = classes;
    std::vector<std::set<Behaviour>> behaviours(classes.size());
    for (const Transition& transition : automaton.transitions)
      behaviours[transition.from].insert(behaviourOf(transition, before));
    std::map<std::pair<State, std::set<Behaviour>>, State> numbers;
    for (std::size_t state = 0; state < classes.size(); ++state)
      classes[state] = numbers.try_emplace({before[state], behaviours[state]}, numbers.size()).first->second;
  }
  return classes;
}

} // namespace

Automaton quotientOf(const Automaton& automaton, Proof& proof) {
  const std::vector<State> classes = classesOf(automaton);
  std::vector<std::vector<TermId>> members(std::ranges::max(classes) + 1);
  for (std::size_t state = 0; state < classes.size(); ++state)
    members[classes[state]].push_back(automaton.states[state]);
  Automaton merged{.irreflexive = automaton.irreflexive, .repeats = automaton.repeats};
  for (const std::vector<TermId>& each : members)
    merged.states.push_back(each.size() == 1 ? each[0] : proof.terms.exactly({Op::And, each}));

  std::map<std::pair<State, Behaviour>, std::vector<Step>> uses;
  for (const Transition& transition : automaton.transitions)
    uses[{classes[transition.from], behaviourOf(transition, classes)}].push_back(
        use(transition.lemma, {0, 1, 2}));
  for (auto& [key, steps] : uses) {
    const auto [letter, isTest, isShortcut, to] = key.second;
    const Point middle = isTest ? 0 : 1;
    const auto last = static_cast<Point>(middle + 1);
    for (Step& step : steps) step.points.resize(last + 1U);
    const LemmaId lemma = members[key.first].size() == 1 && members[to].size() == 1
                              ? steps[0].subject
                              : proof.add({{{letter, 0, middle, false},
                                            {merged.states[to], middle, last, false},
                                            {merged.states[key.first], 0, last}},
                                           steps});
    merged.transitions.push_back({key.first, to, letter, isTest, isShortcut, lemma});
  }
  return merged;
}

} // namespace txcat::prover
