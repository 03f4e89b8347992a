#include "every_execution.hpp"
#include "helpers.hpp"
#include "litmus/print.hpp"
#include "random_model.hpp"
#include "search/names.hpp"
#include "support/files.hpp"
#include "support/text.hpp"
#include "synth/replay.hpp"
#include "synth/suite.hpp"

namespace txcat::testing {
namespace {

using Texts = std::set<std::string>;

Texts searched(const synth::Goal& goal, std::size_t events, SolverKind solver = SolverKind::Cadical) {
  Texts found;
  synth::SuiteCoverage coverage;
  synth::synthesise(
      {goal, events, events}, {}, {.solver = solver, .threads = 1},
      [&](const synth::SuiteTest& test) { found.insert(toText(test.execution)); }, coverage);
  return found;
}

/// If `dependenciesOnlyOrder`, skeletons that no dependency can make a minimal violation are passed over.
Texts enumerated(const synth::Goal& goal, std::size_t events, bool dependenciesOnlyOrder) {
  const synth::PreparedGoal prepared(goal);
  const search::Universe& universe = prepared.universe();
  const synth::Replayer replayer(goal);
  Texts found;
  const auto keepIfMinimal = [&](const AbstractExecution& abstract) {
    const search::Structure structure = search::structureOf(abstract);
    if (!prepared.isInteresting(structure)) return;
    Circuit constants;
    for (const search::Weakening& weakening : search::weakeningsOf(universe, events))
      if (const auto weaker = search::weaken(constants, structure, weakening);
          weaker && prepared.isInteresting(weaker->structure))
        return;
    if (replayer.separates(synth::observable(goal, synth::Suite::Forbid, abstract), {}))
      found.insert(toText(canonical(abstract)));
  };
  forEachSkeleton(universe, events, [&](const AbstractExecution& skeleton) {
    if (dependenciesOnlyOrder && !goal.satisfied.empty() &&
        !search::isConsistent(*goal.satisfied[0], skeleton))
      return;
    if (dependenciesOnlyOrder &&
        search::isConsistent(*goal.violated, withAllDependencies(universe, skeleton)))
      return;
    // Outside C, where a branch can prevent a race, a violation does not need dependencies as well.
    if (dependenciesOnlyOrder && !universe.architecture->isLanguage &&
        !search::isConsistent(*goal.violated, skeleton))
      return keepIfMinimal(skeleton);
    forEachDependencies(universe, skeleton, keepIfMinimal);
  });
  return found;
}

struct Case {
  Architecture architecture;
  const char* violated;
  const char* satisfied; ///< Empty for none.
  std::size_t events;
};

const std::vector<Case> kCases{{architectureNamed("x86"), "x86-tm", "x86", 4},
                               {architectureNamed("power"), "power-tm", "power", 3},
                               {architectureNamed("armv8"), "armv8-tm", "armv8", 3},
                               {architectureNamed("armv7"), "armv7", "", 3},
                               {architectureNamed("riscv"), "riscv", "", 3},
                               {architectureNamed("c"), "cpp-tm", "rc11", 3},
                               {architectureNamed("c"), "rpsi", "ra", 3}};

/// The models of a case, and the goal that points to them.
struct Loaded {
  explicit Loaded(const Case& each)
      : violated(modelOf(each.violated, each.architecture)),
        baseline(modelOf(*each.satisfied != '\0' ? each.satisfied : "\"any execution\" include \"cos.cat\"",
                         each.architecture)) {}
  cat::Model violated, baseline;
  synth::Goal goal{&violated, {&baseline}};
};

} // namespace

TEST_CASE("the search finds what plain enumeration does, on every architecture") {
  for (const Case& each : kCases) {
    CAPTURE(std::string(each.violated));
    const Loaded loaded(each);
    const std::size_t events = isDeep() ? 4 : TXCAT_SANITIZED ? 2 : each.events;
    const Texts found = searched(loaded.goal, events);
    CHECK((!found.empty() || events < each.events));
    CHECK((found == enumerated(loaded.goal, events, true)));
  }
}

// TXCAT_SUITES names a folder of files such as x86-5.txt and power-4-pldi18.txt, with an execution a line.
TEST_CASE("the suites equal reference lists" * doctest::skip(std::getenv("TXCAT_SUITES") == nullptr)) {
  const std::vector<std::string> lists = filesBelow(std::getenv("TXCAT_SUITES"), ".txt");
  CHECK(!lists.empty());
  for (const std::string& path : lists) {
    CAPTURE(path);
    const std::vector<std::string> words = split(stemOf(path, ".txt"), '-');
    const Architecture architecture = findArchitecture(words.at(0)).value();
    // The lists follow the paper's Fig. 6 to the letter.
    const cat::ModelOptions options{{"fig6-as-printed", words.back()}, {}};
    const cat::Model violated = modelOf(words[0] + "-tm", architecture, options);
    const cat::Model baseline = modelOf(words[0], architecture, options);
    Texts listed;
    for (const std::string& line : split(readFile(path), '\n'))
      listed.insert(toText(canonical(parseExecution(architecture, line).value())));
    CHECK((searched({&violated, {&baseline}}, std::stoul(words.at(1))) == listed));
  }
}

TEST_CASE("the search finds what plain enumeration does, on random models") {
  std::size_t total = 0;
  for (std::uint64_t seed = 0; seed < rounds(48); ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const cat::Model violated = modelOf(randomModel(random).text, architectureNamed("x86"));
    const cat::Model satisfied =
        modelOf(random.oneIn(2) ? "sc" : randomModel(random).text, architectureNamed("x86"));
    for (std::size_t events = 1; events <= (isDeep() || (seed == 0 && !TXCAT_SANITIZED) ? 4 : 3); ++events) {
      const Texts found = searched({&violated, {&satisfied}}, events);
      const Texts expected = enumerated({&violated, {&satisfied}}, events, false);
      // A search that starts at one event shows some test even if none is minimal.
      if (events == 1 && expected.empty()) continue;
      std::vector<std::string> differences;
      std::ranges::set_symmetric_difference(found, expected, std::back_inserter(differences));
      CHECK(join(differences, "\n") == "");
      total += found.size();
    }
  }
  CHECK(total > rounds(50));
}

TEST_CASE("a minimal test has an event outside its cycle if the baseline needs that") {
  const Architecture x86 = architectureNamed("x86");
  const cat::Model violated = modelOf(R"("m" include "cos.cat" irreflexive po; rf)", x86);
  const cat::Model satisfied = modelOf(R"("m" include "cos.cat" ~empty F \ range(po))", x86);
  const Texts found = searched({&violated, {&satisfied}}, 3);
  CHECK(found.contains("0:mfence 1:Rx 2:Wx rf21"));
  CHECK((found == enumerated({&violated, {&satisfied}}, 3, false)));
}

TEST_CASE("a model with an order of its own is searched on either side") {
  const cat::Model ordered = modelOf(
      "\"m\" include \"cos.cat\" with s from linearisations(M, po | rf | co | fr)", architectureNamed("x86"));
  const cat::Model plain =
      modelOf("\"m\" include \"cos.cat\" acyclic [M]; (po | rf | co | fr); [M]", architectureNamed("x86"));
  const cat::Model x86 = modelOf("x86", architectureNamed("x86"));
  CHECK((searched({&ordered, {&x86}}, 4) == searched({&plain, {&x86}}, 4)));
  CHECK(!searched({&ordered, {&x86}}, 4).empty());
  const cat::Model stronger = modelOf("tsc", architectureNamed("x86"));
  CHECK((searched({&stronger, {&ordered}}, 3) == searched({&stronger, {&plain}}, 3)));

  const cat::Model tms2 = modelOf("tms2-ra", architectureNamed("c"));
  CHECK((searched({&tms2}, 2) == enumerated({&tms2}, 2, false)));
}

TEST_CASE("Z3 gives CaDiCaL's suites") {
  for (const Case& each : kCases) {
    const Loaded loaded(each);
    const std::size_t events = isDeep() ? 4 : each.events;
    CHECK((searched(loaded.goal, events, SolverKind::Z3) == searched(loaded.goal, events)));
  }
}

TEST_CASE("an observer does not read what a transaction hides") {
  const AbstractExecution abstract =
      parseExecution(architectureNamed("c"), "0:Wx.rlx || [1:Wx.rlx 2:Wx.rlx] co02 co10 co12").value();
  const Loaded loaded({architectureNamed("c"), "cpp-tm", "rc11", 3});
  const auto isSeen = [&](const AbstractExecution& printed) {
    const litmus::Test test = testOf(litmus::printTest(printed, "hidden", {}));
    return engine::Runner(loaded.violated).run(test.program, test.query).positive > 0;
  };
  CHECK(isSeen(abstract));
  CHECK(!isSeen(litmus::withObservers(abstract)));
  CHECK(isSeen(synth::observable(loaded.goal, synth::Suite::Allow, abstract)));
}

TEST_CASE("a Forbid test keeps the observers without which it would be allowed") {
  const AbstractExecution abstract =
      parseExecution(architectureNamed("x86"), "[0:Wx 1:Wx] || 2:Wx || 3:Wx co01 co02 co03 co12 co13 co23")
          .value();
  const char* violated = "\"early transactions\" include \"x86-tm.cat\" empty (stxn & po); (co & ext); co";
  const auto readsAdded = [&](const char* baseline) {
    const Loaded loaded({architectureNamed("x86"), violated, baseline, 4});
    const AbstractExecution printed = synth::observable(loaded.goal, synth::Suite::Forbid, abstract);
    const litmus::Test test = testOf(litmus::printTest(printed, "observed", {}));
    CHECK(engine::Runner(loaded.violated).run(test.program, test.query).positive == 0);
    return printed.size() - abstract.size();
  };
  CHECK(readsAdded("x86-tm") == 2);
  CHECK(readsAdded("\"no reads\" include \"cos.cat\" empty rf") == 3);
}

TEST_CASE("each printed test has the verdict of its execution") {
  std::vector<Case> cases = kCases;
  cases.push_back({architectureNamed("c"), "tms2-ra", "", 3});
  for (const Case& each : cases) {
    const Loaded loaded(each);
    engine::Runner violated(loaded.violated);
    engine::Runner baseline(loaded.baseline);
    std::set<std::string> names;
    synth::SuiteCoverage coverage;
    synth::synthesise(
        {loaded.goal, 1,
         isDeep()          ? 5U
         : TXCAT_SANITIZED ? 3U
                           : 4U,
         true},
        {}, {.threads = 1},
        [&](const synth::SuiteTest& found) {
          const std::string text =
              litmus::printTest(synth::observable(loaded.goal, found.suite, found.execution),
                                search::testName(found.execution), {});
          CAPTURE(text);
          CHECK((parseExecution(each.architecture, toText(found.execution)) == found.execution));
          const litmus::Test test = testOf(text);
          const engine::Outcome outcome = violated.run(test.program, test.query);
          CHECK(outcome.undefinedBy.empty());
          CHECK((outcome.positive > 0) == (found.suite == synth::Suite::Allow));
          if (found.suite == synth::Suite::Allow) return;
          CHECK(baseline.run(test.program, test.query).positive > 0);
          CHECK(names.insert(test.name).second);
        },
        coverage);
    CHECK(std::ranges::none_of(coverage.leftOut,
                               [](const std::string& phrase) { return phrase.ends_with("under run"); }));
  }
}

} // namespace txcat::testing
