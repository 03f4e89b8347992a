#include "engine/portfolio.hpp"
#include "helpers.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

using namespace txcat;
using namespace txcat::testing;

namespace {

/// In a fragment, '@' is the register that points to a random location, and '$' makes a label unique.
std::string randomTest(Random& random, const std::string& architecture, const std::string& prefix,
                       const std::vector<std::string>& fragments) {
  std::vector<std::vector<std::string>> threads(2 + random.below(2));
  std::string initial = "int *p=&x; ";
  std::string observed;
  for (std::size_t thread = 0; thread < threads.size(); ++thread) {
    initial +=
        fmt::format("{0}:{1}10=x; {0}:{1}11=y; {0}:{1}12=p; {0}:{1}5={2}; ", thread, prefix, thread + 1);
    observed += fmt::format("{}:{}6; ", thread, prefix);
    for (std::size_t count = threads.size() == 2 ? 3 : 2; count > 0; --count) {
      const std::string pointer = prefix + random.word({"10", "11"});
      std::string code;
      for (const char c : random.word(fragments))
        code += c == '@' ? pointer : c == '$' ? std::to_string(count) : std::string(1, c);
      for (const std::string& instruction : split(code, '/')) threads[thread].push_back(instruction);
    }
  }
  return litmusText(architecture, initial, threads, "locations [" + observed + "y] exists x=1");
}

const std::vector<std::string> kPowerFragments{"lwz r6,0(@)",
                                               "lwz r6,0(@)",
                                               "stw r5,0(@)",
                                               "stw r5,0(@)",
                                               "addi r7,r6,1 / stw r7,0(@)",
                                               "xor r7,r6,r6 / lwzx r6,r7,@",
                                               "cmpwi r6,1 / beq L$ / L$: isync",
                                               "sync",
                                               "lwsync",
                                               "lwarx r6,0,@ / stwcx. r5,0,@"};

} // namespace

TEST_CASE("the engines agree on atomics, pointers, loops and transactions") {
  const std::vector<std::string> fragments{
      "LDR W6,[@]",
      "LDAR W6,[@]",
      "STR W5,[@]",
      "STLR W6,[@]",
      "DMB LD",
      "CAS W6,W5,[@]",
      "LDADDA W5,W6,[@]",
      "CMP W6,#1 / CSEL W7,W5,W6,LT / STR W7,[@]",
      "STR @,[X12]",
      "LDR X8,[X12] / LDR W6,[X8]",
      "LDXR W6,[@] / STXR W7,W5,[@]",
      "L$: LDR W6,[@] / CBZ W6,L$",
      "TSTART X9 / CBNZ X9,L$ / LDR W6,[X10] / STR W5,[@] / TCOMMIT / L$:"};
  engine::Runner runner(modelOf("armv8-tm", architectureNamed("armv8")));
  for (std::uint64_t seed = 0; seed < rounds(60); ++seed) {
    Random random(seed);
    const std::string text = randomTest(random, "AArch64", "X", fragments);
    CAPTURE(text);
    const litmus::Test test = testOf(text);
    const engine::Outcome listed = runBoth(test, runner);
    for (const engine::EngineKind engine : {engine::EngineKind::Enumeration, engine::EngineKind::Smt})
      CHECK(engine::observationOf(
                runner.run(test.program, test.query, {.engine = engine, .conditionOnly = true})) ==
            engine::observationOf(listed));
  }
}

TEST_CASE("Power's ppo in closed form is the least solution of the published equations") {
  const std::string equations =
      "PPC \"m\" include \"power.cat\"\n"
      "let rec ii2 = ii0 | ci2 | ic2; ci2 | ii2; ii2 and ic2 = ii2 | cc2 | ic2; cc2 | ii2; ic2\n"
      "and ci2 = ci0 | ci2; ii2 | cc2; ci2 and cc2 = cc0 | ci2 | ci2; ic2 | cc2; cc2\n"
      "flag ~empty ii \\ ii2 | ii2 \\ ii | ic \\ ic2 | ic2 \\ ic as differ";
  engine::Runner runner(modelOf(equations, architectureNamed("power")));
  for (std::uint64_t seed = 0; seed < rounds(40); ++seed) {
    Random random(seed);
    const std::string text = randomTest(random, "PPC", "r", kPowerFragments);
    CAPTURE(text);
    CHECK(runBoth(testOf(text), runner).flags.empty());
  }
}

TEST_CASE("executions may have more than 64 events") {
  std::vector<std::vector<std::string>> threads{{"MOV [x],$1", "MOV EAX,[y]"}, {"MOV [y],$1", "MOV EAX,[x]"}};
  for (auto& thread : threads) thread.insert(thread.begin() + 1, 40, "LFENCE");
  const std::string text = litmusText("X86", "", threads, "exists 0:EAX=0 /\\ 1:EAX=0");
  CHECK(observe(text, "x86") == "Sometimes");
  CHECK(observe(text, "sc") == "Never");
}

TEST_CASE("auto hands a test with too many executions to the solver") {
  std::vector<std::vector<std::string>> threads(7, {"MOV [x],$1", "MOV [x],$2", "MOV EAX,[x]"});
  const litmus::Test test = testOf(litmusText("X86", "", threads, "exists 0:EAX=1 /\\ x=2"));
  const engine::Outcome outcome =
      engine::Runner(modelOf("x86", test.architecture)).run(test.program, test.query);
  CHECK((outcome.engine == engine::EngineKind::Smt));
  CHECK(outcome.states.size() == 2);
}

TEST_CASE("auto answers within a bounded amount of enumeration, and leaves a test with many states to it") {
  constexpr Work kShortHeadStart = 5'000'000;
  const auto raced = [](const std::vector<std::vector<std::string>>& threads, const std::string& condition) {
    const litmus::Test test = testOf(litmusText("X86", "", threads, condition));
    std::optional<engine::Outcome> outcome;
    engine::Runner(modelOf("x86", test.architecture))
        .ask(test.program, test.query, {.headStart = kShortHeadStart}, [&](const engine::Question& question) {
          outcome = engine::runPortfolio(question, 60 * kShortHeadStart);
        });
    REQUIRE(outcome.has_value());
    return outcome.value();
  };
  std::vector<std::vector<std::string>> writers;
  std::vector<std::vector<std::string>> readers;
  for (int value = 1; value <= 5; ++value) {
    writers.emplace_back(3, fmt::format("MOV [x],${}", value));
    readers.push_back({writers.back()[0], "MOV EAX,[x]"});
  }
  const engine::Outcome few = raced(writers, "exists x=1");
  CHECK((few.engine == engine::EngineKind::Smt));
  CHECK(few.states.size() == 5);
  const engine::Outcome many = raced(readers, "locations [0:EAX; 1:EAX; 2:EAX; 3:EAX; 4:EAX] exists x=1");
  CHECK((many.engine == engine::EngineKind::Enumeration));
  CHECK(many.positive + many.negative == 120 * 120);
}

TEST_CASE("each Never in litmus/ is the work of the model") {
  std::map<std::pair<std::string, Architecture>, std::vector<litmus::Test>> forbidden;
  for (const std::string& path : filesBelow(TXCAT_SOURCE_DIR "/litmus", ".litmus")) {
    const litmus::Test test = litmus::readTest(loadSource(path));
    for (const litmus::Expectation& expectation : test.expectations)
      if (expectation.verdict == "Never") forbidden[{expectation.model, test.architecture}].push_back(test);
  }
  for (const auto& [key, tests] : forbidden) {
    cat::ModelOptions options;
    for (const cat::Axiom& axiom : modelOf(key.first, key.second).axioms)
      options.skippedChecks.push_back(axiom.name);
    engine::Runner broken(modelOf(key.first, key.second, options));
    for (const litmus::Test& test : tests) {
      CAPTURE(test.name);
      CHECK(broken.run(test.program, test.query).positive > 0);
    }
  }
  CHECK(forbidden.size() >= 14);
}
