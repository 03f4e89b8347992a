// Deduction must find just the executions that trying each edge finds. plain_evaluator_test.cpp checks those.
#include "engine/enumerate.hpp"
#include "random_model.hpp"

#include <fmt/core.h>

using namespace txcat;
using namespace txcat::testing;

namespace {

litmus::Test crowdedTest(Random& random) {
  std::vector<std::vector<std::string>> threads(1 + random.below(3));
  std::string initial;
  std::string observed;
  int value = 0;
  for (std::size_t thread = 0; thread < threads.size(); ++thread) {
    initial += fmt::format("{0}:X10=x; {0}:X11=y; ", thread);
    observed += fmt::format("{}:X0; ", thread);
    for (std::size_t step = 0; step < 7 / threads.size(); ++step) {
      const std::string code = random.word(
          {"LDR W0,{0}", "LDR W0,{0}", "LDAR W0,{0}", "MOV W1,#{1}/STR W1,{0}", "MOV W1,#{1}/STLR W1,{0}",
           "ADD W1,W0,#{1}/STR W1,{0}", "CBZ W0,L{1}/STR W0,{0}/L{1}:", "MOV W1,#{1}/SWP W1,W0,{0}"});
      for (const std::string& instruction :
           split(fmt::format(fmt::runtime(code), random.oneIn(3) ? "[X11]" : "[X10]", ++value), '/'))
        threads[thread].push_back(instruction);
    }
  }
  return testOf(litmusText("AArch64", initial, threads, "locations [" + observed + "y] exists x=1"));
}

void checkDeduction(const litmus::Test& test, engine::Runner& runner) {
  const auto runWith = [&](std::size_t deduceAbove) {
    return runner.run(test.program, test.query,
                      {.engine = engine::EngineKind::Enumeration, .deduceAbove = deduceAbove});
  };
  const engine::Outcome deduced = runWith(0);
  const engine::Outcome tried = runWith(SIZE_MAX);
  CHECK((deduced.states == tried.states));
  CHECK(deduced.positive == tried.positive);
  CHECK(deduced.negative == tried.negative);
  CHECK((deduced.flags == tried.flags));
}

/// Puts each access of thread 0 in an operand of its own.
void unsequence(litmus::Test& test) {
  using Kind = program::Unsequenced::Kind;
  std::vector<program::Instruction> code{{program::Unsequenced{Kind::FirstOperand}}};
  for (const program::Instruction& instruction : test.program.threads[0].code)
    code.insert(code.end(), {instruction, {program::Unsequenced{Kind::NextOperand}}});
  code.push_back({program::Unsequenced{Kind::End}});
  test.program.threads[0].code = code;
}

} // namespace

TEST_CASE("deduction changes no outcome, under shipped and random models") {
  engine::Runner arm(modelOf("armv8", architectureNamed("armv8")));
  engine::Runner sc(modelOf("sc", architectureNamed("armv8")));
  for (std::uint64_t seed = 0; seed < rounds(150); ++seed) {
    Random random(seed);
    const litmus::Test test = crowdedTest(random);
    const std::string model = randomModel(random).text + "acyclic rf | data";
    INFO(test.program.source->text, model);
    engine::Runner odd(modelOf(model, architectureNamed("armv8")));
    for (engine::Runner* runner : {&arm, &sc, &odd}) checkDeduction(test, *runner);
  }
}

TEST_CASE("deduction takes the order of a thread's accesses from the model, not from the text") {
  const std::vector<std::string> accesses{"MOV [x],$1", "MOV [x],$2", "MOV [x],$3", "MOV EAX,[x]"};
  litmus::Test test = testOf(litmusText("X86", "", {accesses}, "exists 0:EAX=0 /\\ x=1"));
  engine::Runner runner(modelOf("sc", architectureNamed("x86")));
  const engine::Options deducing{.engine = engine::EngineKind::Enumeration, .deduceAbove = 0};
  CHECK(runner.run(test.program, test.query, deducing).states.size() == 1);
  unsequence(test);
  const engine::Outcome outcome = runner.run(test.program, test.query, deducing);
  CHECK(outcome.positive == 2);
  CHECK(outcome.positive + outcome.negative == 4 * 3 * 2);
  CHECK((runBoth(test, runner).states == outcome.states));
}

TEST_CASE("a long thread has one execution, which is found in a few steps") {
  for (const std::string model : {"sc", "x86", "x86-tm"}) {
    std::vector<std::string> code;
    for (int i = 1; i <= 300; ++i) {
      const char location = "xyz"[i % 3];
      code.insert(code.end(),
                  {fmt::format("MOV [{}],${}", location, i), fmt::format("MOV EAX,[{}]", location)});
    }
    const litmus::Test test = testOf(litmusText("X86", "", {code}, "forall 0:EAX=300 /\\ x=300 /\\ y=298"));
    engine::Runner(modelOf(model, test.architecture))
        .ask(test.program, test.query, {}, [](const engine::Question& question) {
          // Work is counted, not timed.
          constexpr Work kMostWork = 100'000'000;
          const auto outcome = engine::enumerate(
              question, [](const engine::Progress& progress) { return progress.work > kMostWork; });
          REQUIRE(outcome.has_value());
          CHECK(outcome.value().positive == 1);
          CHECK(outcome.value().negative == 0);
        });
  }
}
