// Finds the cheapest set of changes that passes a check, by implicit hitting sets (Moreno-Centeno and Karp,
// Operations Research 2013). Each failed check gives a demand: a set of changes of which every repair makes
// at least one. A SAT solver proposes the cheapest selection that meets all the demands so far. Every repair
// meets them too, so its cost is a lower bound, and the first selection that passes is a cheapest one.
#include "repair/cheapest.hpp"

#include "solver/problem.hpp"

namespace txcat::repair {

std::optional<Selection>
cheapestSelection(const std::vector<std::size_t>& costs, const Deadline& deadline,
                  const std::function<std::optional<Demand>(const Selection&)>& objection) {
  Circuit circuit;
  const auto solver = makeCadical();
  Problem problem(circuit, *solver);
  std::vector<Lit> made;
  std::vector<Lit> spent;
  for (const std::size_t cost : costs) spent.insert(spent.end(), cost, made.emplace_back(circuit.input()));
  for (std::size_t budget = 0;;) {
    const Lit affordable = circuit.atMost(spent, budget);
    if (!problem.solve({&affordable, 1}, deadline)) {
      ++budget;
      continue;
    }
    Selection selection;
    for (const Lit lit : made) selection.push_back(problem.value(lit));
    const std::optional<Demand> demand = objection(selection);
    if (!demand) return selection;
    if (demand->empty()) return std::nullopt;
    std::vector<Lit> options;
    for (const std::size_t candidate : *demand) {
      if (selection[candidate])
        throw std::logic_error("a repair was asked to make a change that it had made");
      options.push_back(made[candidate]);
    }
    problem.requireAny(options);
  }
}

Demand demandBeyond(Selection selection, const std::function<bool(const Selection&)>& fails) {
  Demand demand;
  for (std::size_t candidate = 0; candidate < selection.size(); ++candidate) {
    if (selection[candidate]) continue;
    selection[candidate] = true;
    if (fails(selection)) continue;
    selection[candidate] = false;
    demand.push_back(candidate);
  }
  return demand;
}

} // namespace txcat::repair
