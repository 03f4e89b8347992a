// The promise of `compare`: if a litmus test within the bound separates two models under `run`, the search
// finds a difference, or else the answer says what it left out. Here one model is a shipped one, the other is
// a random mutation of it, and the tests are random too. TXCAT_SEEDS=0-10000 makes a long run.
#include "every_execution.hpp"
#include "mutated_model.hpp"
#include "random_litmus.hpp"
#include "support/error.hpp"
#include "synth/comparison.hpp"

namespace txcat::testing {
namespace {

/// A test that only one model leaves undefined, or that has a final state under only one.
struct Separation {
  RandomTest test;
  std::optional<std::size_t> stricter;
};

struct PairCounts {
  std::size_t tests = 0, refused = 0, separated = 0, undecided = 0;
};

/// The smallest of each sort among some random tests.
std::vector<Separation> separationsOf(const Pair& pair, std::size_t events, Random& random,
                                      PairCounts& counts) {
  std::array<engine::Runner, 2> runners{engine::Runner(pair.model), engine::Runner(pair.mutant)};
  std::map<std::optional<std::size_t>, RandomTest> smallest;
  for (int round = 0; round < 40; ++round) {
    const RandomTest test = randomTest(pair.model.architecture, events, pair.mutation.favoured, random);
    const auto keep = [&](std::optional<std::size_t> stricter) {
      RandomTest& known = smallest.try_emplace(stricter, test).first->second;
      if (test.events < known.events) known = test;
    };
    ++counts.tests;
    try {
      const litmus::Test read = testOf(test.text);
      const engine::Options options{.engine = engine::EngineKind::Enumeration};
      const std::array outcomes{runners[0].run(read.program, read.query, options),
                                runners[1].run(read.program, read.query, options)};
      // The answer names the flags as left out.
      if (!outcomes[0].flags.empty() || !outcomes[1].flags.empty()) continue;
      if (outcomes[0].undefinedBy.empty() != outcomes[1].undefinedBy.empty()) keep(std::nullopt);
      if (!outcomes[0].undefinedBy.empty() || !outcomes[1].undefinedBy.empty()) continue;
      for (const std::size_t stricter : {0U, 1U})
        if (!std::ranges::includes(outcomes.at(stricter).states, outcomes.at(1 - stricter).states) &&
            !outcomes.at(stricter).fromThinAir.unlisted)
          keep(stricter);
    } catch (const InputError&) {
      ++counts.refused;
    }
  }
  std::vector<Separation> separations;
  separations.reserve(smallest.size());
  for (const auto& [stricter, test] : smallest) separations.push_back({test, stricter});
  return separations;
}

/// Stops at the difference that the separation calls for.
synth::Comparison comparedUpTo(const Pair& pair, const Separation& separation) {
  return synth::compareModels({.models = {&pair.model, &pair.mutant},
                               .events = separation.test.events,
                               .found =
                                   [&](const synth::Difference& found) {
                                     if (separation.stricter.value_or(found.stricter) == found.stricter)
                                       throw LimitError("found");
                                   }},
                              {.threads = 1});
}

} // namespace

TEST_CASE("where run separates a model from its mutation, compare does") {
  const auto [first, last] = seedsFrom("TXCAT_SEEDS", rounds(120));
  PairCounts counts;
  for (std::uint64_t seed = first; seed < last; ++seed) {
    Random random(seed);
    const Pair pair = randomPair(random);
    const std::vector<Separation> separations = separationsOf(pair, isDeep() ? 6 : 5, random, counts);
    if (!separations.empty()) ++counts.separated;
    for (const Separation& separation : separations) {
      INFO(fmt::format("seed {}, {}: {}\n{}", seed, pair.name, pair.mutation.change, separation.test.text));
      const synth::Comparison comparison = comparedUpTo(pair, separation);
      if (comparison.stoppedBy == "found") continue;
      ++counts.undecided;
      // A random test declares locations that it may never access.
      CHECK(
          (!comparison.doubts.empty() || contains(comparison.leftOut, "locations that no thread accesses")));
      MESSAGE(join(comparison.doubts, "; "));
    }
  }
  MESSAGE(fmt::format("{} pairs, {} tests ({} refused), {} pairs separated, {} not decided by compare",
                      last - first, counts.tests, counts.refused, counts.separated, counts.undecided));
  CHECK(counts.refused < counts.tests / 8);
  CHECK(counts.separated > (last - first) / 16);
  CHECK(counts.undecided <= counts.separated / 20);
}

} // namespace txcat::testing
