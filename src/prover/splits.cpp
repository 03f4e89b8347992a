// Finds the ways in which two steps make one letter, as fr; co makes fr. The solver is asked, so a way that
// rests on the hypotheses is found as well as one that rests on the facts. One picture of two steps refutes
// most letters at once.
#include "prover/splits.hpp"

#include <algorithm>
#include <functional>

namespace txcat::prover {
namespace {

class Splitter {
public:
  Splitter(Theory& theory, const std::vector<TermId>& basics, TermId rare, Allowance& allowance)
      : theory_(theory), rare_(rare), ground_(theory, 3, allowance), basics_(basics),
        letters_(basics.begin(), basics.end()) {
    for (const Automaton& automaton : theory.automata)
      for (const Transition& transition : automaton.transitions)
        if (!transition.isTest && !transition.isShortcut) letters_.insert(transition.letter);
    for (const TermId letter : letters_) ground_.codeOf({letter, 0, 2});
  }

  Splits find(TermId ends) {
    Terms& terms = theory_.proof.terms;
    for (const TermId set :
         ends == kNoTerm ? std::vector{terms.everything()} : std::vector{terms.everything(), ends})
      for (const TermId first : basics_)
        for (const TermId second : basics_)
          findLettersOf(terms.all({set, first}), terms.all({second, terms.inverse(set)}));
    std::erase_if(splits_, [](const auto& entry) { return entry.second.empty(); });
    return std::move(splits_);
  }

private:
  bool isPossible(const Clause& literals) { return ground_.solve({literals, theory_.noRuns()}); }

  void findLettersOf(TermId first, TermId second) {
    const Clause steps{{first, 0, 1}, {second, 1, 2}};
    if (!isPossible(steps)) return;
    std::set<TermId> open = letters_;
    const auto isRare = [&](TermId id) { return subtermsOf(theory_.proof.terms, id).contains(rare_); };
    if (isRare(first) || isRare(second)) std::erase_if(open, std::not_fn(isRare));
    const auto dropRefuted = [&] {
      std::erase_if(open, [&](TermId letter) {
        return !ground_.picture().holds(ground_.codeOf({letter, 0, 2}));
      });
    };
    for (dropRefuted(); !open.empty();) {
      const TermId letter = open.extract(open.begin()).value();
      const auto covers = [&](const Split& known) {
        return !isPossible({steps[0], steps[1], {known.first, 0, 1, false}}) &&
               !isPossible({steps[0], steps[1], {known.second, 1, 2, false}});
      };
      if (std::ranges::any_of(splits_[letter], covers)) continue;
      if (isPossible({steps[0], steps[1], {letter, 0, 2, false}})) {
        dropRefuted();
        continue;
      }
      splits_[letter].push_back(
          {first, second, theory_.proof.add({{!steps[0], !steps[1], {letter, 0, 2}}, ground_.steps()})});
    }
  }

  Theory& theory_;
  TermId rare_;
  Ground ground_;
  const std::vector<TermId>& basics_;
  std::set<TermId> letters_;
  Splits splits_;
};

} // namespace

Splits splitsOf(Theory& theory, const std::vector<TermId>& basics, TermId ends, TermId rare,
                Allowance& allowance) {
  return Splitter(theory, basics, rare, allowance).find(ends);
}

} // namespace txcat::prover
