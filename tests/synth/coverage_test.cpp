// The promise of `compare`: if a litmus test within the bound separates two models under `run`, the search
// finds a difference, or else the answer says what it left out. Here one model is a shipped one, the other is
// a random mutation of it, and the tests are random too. TXCAT_SEEDS=0-10000 makes a long run.
#include "cat/analysis.hpp"
#include "every_execution.hpp"
#include "random_litmus.hpp"
#include "support/comments.hpp"
#include "support/error.hpp"
#include "synth/comparison.hpp"
#include "thread_writer.hpp"

namespace txcat::testing {
namespace {

/// A shipped file with no title or comment, and with its own includes in place.
std::string flattened(const std::string& name) {
  SourcePtr source = cat::shippedSource(name);
  if (!source) source = cat::shippedSource("lib/" + name);
  const std::string text = blankComments(source, {.nested = true});
  std::string flat;
  for (const std::string& line : split(text.substr(text.find('\n')), '\n'))
    flat +=
        (line.starts_with("include") && !line.starts_with("include \"cos") ? flattened(split(line, '"').at(1))
                                                                           : line) +
        "\n";
  return flat;
}

struct Mutation {
  std::string text, change;
  Labels favoured = 0;
};

/// Replaces one word of the text. The result need not be a model.
Mutation mutated(const std::string& text, Architecture architecture, Random& random) {
  const auto isInWord = [](char c) { return isLetter(c) || isDigit(c) || c == '-' || c == '.' || c == '_'; };
  std::size_t begin = random.below(text.size());
  while (!isLetter(text[begin])) begin = random.below(text.size());
  std::size_t end = begin;
  while (begin > 0 && isInWord(text[begin - 1])) --begin;
  while (end < text.size() && isInWord(text[end])) ++end;
  const std::string word = text.substr(begin, end - begin);
  const std::string set =
      findLabel(architecture, word) && random.oneIn(2) ? word : random.pick(labelNames(architecture));
  const std::string relation =
      random.word({"addr", "data", "ctrl", "rmw", "amo", "pick-addr", "pick-data", "pick-ctrl", "int", "ext",
                   "loc", "stxn", "stxnat", "same-value", "(rf & int)", "(po & loc)", "[FW]; co^-1"});
  const std::string pattern = random.word(
      {"({0} \\ {0})", "({0} \\ {0})", "({0} \\ {0})", "{1}", "({0} \\ {1})", "({0} | {1})",
       "([_ \\ {1}]; {0})", "({0}; [_ \\ {1}])", "({0} | [{1}]; po)", "({0} | po; [{1}])",
       "({0} | po; [{1}]; po)", "({2})", "({0} \\ ({2}))", "({0} & ({2}))", "({0} | po & ({2}))"});
  const std::string replacement = fmt::format(fmt::runtime(pattern), word, set, relation);
  const std::size_t line = text.rfind('\n', begin) + 1;
  return {.text = text.substr(0, begin) + replacement + text.substr(end),
          .change = text.substr(line, begin - line) + "«" + word + " -> " + replacement + "»",
          .favoured = findLabel(architecture, set).value_or(0) | findLabel(architecture, word).value_or(0)};
}

struct Pair {
  cat::Model model, mutant;
  Mutation mutation;
  std::string name;
};

Pair randomPair(Random& random) {
  static const std::vector<std::string> kNames = cat::shippedNames("", ".cat");
  // tests/oracles/linux does the same for the kernel's primitives.
  std::vector<Architecture> architectures = allArchitectures();
  std::erase_if(architectures, [](Architecture each) { return each->isMacroLibrary; });
  while (true) {
    const Architecture architecture = random.pick(architectures);
    if (!hasGlue(architecture) && nameOf(architecture) != "c") continue;
    // Half of the pairs start from the architecture's own model, which has the most to mutate.
    const std::string name = random.oneIn(2) ? std::string(architecture->defaultModel) : random.pick(kNames);
    try {
      cat::Model model = modelOf(name, architecture);
      const Mutation mutation = mutated("\"mutant\"\n" + flattened(name + ".cat"), architecture, random);
      cat::Model mutant = modelOf(mutation.text, architecture);
      if (cat::fingerprintOf(mutant) == cat::fingerprintOf(model)) continue;
      cat::requireSearchable(mutant);
      return {std::move(model), std::move(mutant), mutation,
              name + " on " + std::string(nameOf(architecture))};
    } catch (const InputError&) {
      continue;
    }
  }
}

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
