// Guesses which part of a cube is what no path can do, from the paths that are known. Each example must be
// told from the cube by some literal, so this is a hitting set, which is chosen greedily. A run is preferred
// to a fact about the ends, since it is what the rest of the cycle needs, and the other may be an accident.
#include "prover/examples.hpp"

#include "support/text.hpp"

namespace txcat::prover {
namespace {

bool hasForbiddenRun(const Example& example, const Cube& cube) {
  return std::ranges::any_of(example.runs,
                             [&](const RunWord& word) { return word.within(cube.forbidden).targets != 0; });
}

bool hasRun(const Example& example, const Run& run) {
  const auto keyOf = [](const RunWord& word) {
    return std::tuple<std::size_t, Lap, State, std::size_t>(word.automaton, word.lap, word.from, word.word);
  };
  const std::tuple key(run.automaton, run.lap, run.from, run.to / BitMatrix::kWordBits);
  const auto found = std::ranges::lower_bound(example.runs, key, {}, keyOf);
  return found != example.runs.end() && keyOf(*found) == key &&
         (found->targets >> run.to % BitMatrix::kWordBits & 1U) != 0;
}

bool agrees(const Example& example, const Cube& cube, std::size_t index) {
  const Literal& literal = cube.literals[index];
  if (index < example.described.size()) return example.described[index] == literal.holds;
  return contains(example.paths, literal.holds ? literal : !literal) == literal.holds;
}

/// By example: the choices that would tell it from the cube, in order.
using Hits = std::vector<std::vector<std::size_t>>;

std::vector<std::size_t> hittingSet(const Hits& all, std::size_t choices) {
  std::vector<std::size_t> chosen;
  std::vector<std::size_t> hitBy(all.size());
  const auto hits = [&](std::size_t example, std::size_t choice) {
    return std::ranges::binary_search(all[example], choice);
  };
  std::vector<std::size_t> counts(choices);
  for (const std::vector<std::size_t>& each : all)
    for (const std::size_t choice : each) ++counts[choice];
  for (auto best = std::ranges::max_element(counts); best != counts.end() && *best > 0;
       best = std::ranges::max_element(counts)) {
    chosen.push_back(static_cast<std::size_t>(best - counts.begin()));
    for (std::size_t example = 0; example < all.size(); ++example)
      if (hits(example, chosen.back()) && hitBy[example]++ == 0)
        for (const std::size_t choice : all[example]) --counts[choice];
  }
  std::erase_if(chosen, [&](std::size_t choice) {
    for (std::size_t example = 0; example < all.size(); ++example)
      if (hitBy[example] == 1 && hits(example, choice)) return false;
    for (std::size_t example = 0; example < all.size(); ++example)
      if (hits(example, choice)) --hitBy[example];
    return true;
  });
  return chosen;
}

} // namespace

bool fits(const Example& example, const Cube& cube) {
  for (std::size_t index = 0; index < cube.literals.size(); ++index)
    if (!agrees(example, cube, index)) return false;
  return !hasForbiddenRun(example, cube);
}

bool fits(const Example& example, const Clause& part, const Theory& theory) {
  const auto isThere = [&](const Run& run) { return hasRun(example, run); };
  return std::ranges::all_of(part, [&](const Literal& literal) {
    if (const std::vector<Run>* runs = theory.runsOf(literal.term))
      return std::ranges::none_of(*runs, isThere);
    const Literal positive = literal.holds ? literal : !literal;
    const auto index =
        static_cast<std::size_t>(std::ranges::find(theory.vocabulary, positive) - theory.vocabulary.begin());
    return literal.holds ==
           (index < example.described.size() ? example.described[index] : contains(example.paths, positive));
  });
}

Clause partThatNoneFits(const std::deque<Example>& examples, const Cube& cube, Theory& theory) {
  Hits differences;
  for (const Example& example : examples) {
    if (hasForbiddenRun(example, cube)) continue;
    std::vector<std::size_t>& mine = differences.emplace_back();
    for (std::size_t index = 0; index < cube.literals.size(); ++index)
      if (!agrees(example, cube, index)) mine.push_back(index);
  }
  const std::vector<std::size_t> literals = hittingSet(differences, cube.literals.size());

  std::vector<std::vector<Run>> spoiling;
  std::vector<Run> runs;
  for (const Example& example : examples) {
    if (!std::ranges::all_of(literals, [&](std::size_t index) { return agrees(example, cube, index); }))
      continue;
    std::vector<Run>& mine = spoiling.emplace_back();
    for (const RunWord& word : example.runs)
      word.within(cube.forbidden).forEach([&](const Run& run) { mine.push_back(run); });
    std::vector<Run> more;
    std::ranges::set_union(runs, mine, std::back_inserter(more));
    runs = std::move(more);
  }
  Hits spoilers;
  for (const std::vector<Run>& each : spoiling) {
    std::vector<std::size_t>& mine = spoilers.emplace_back();
    for (const Run& run : each)
      mine.push_back(static_cast<std::size_t>(std::ranges::lower_bound(runs, run) - runs.begin()));
  }
  Clause part;
  for (const std::size_t index : literals) part.push_back(cube.literals[index]);
  for (const std::size_t index : hittingSet(spoilers, runs.size()))
    part.push_back({theory.termOf(runs[index]), 0, 1, false});
  return part;
}

} // namespace txcat::prover
