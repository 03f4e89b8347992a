#include "engine/thread_cycles.hpp"

#include "engine/question.hpp"
#include "random_model.hpp"

namespace txcat::testing {
namespace {

/// Each thread accesses its own location and the next thread's, so that there are 512 candidates or more.
std::string ringOfThreads(Random& random) {
  constexpr std::size_t kThreads = 9;
  std::vector<std::vector<std::string>> threads;
  std::string shown;
  for (std::size_t thread = 0; thread < kThreads; ++thread) {
    std::vector<std::string> code{fmt::format("MOV EAX,[x{}]", thread),
                                  fmt::format("MOV [x{}],$1", (thread + 1) % kThreads)};
    if (random.oneIn(4)) std::swap(code[0], code[1]);
    if (random.oneIn(4)) code.insert(code.begin() + 1, "MFENCE");
    if (random.oneIn(12)) code.push_back(fmt::format("MOV [x{}],$2", (thread + 4) % kThreads));
    threads.push_back(code);
    shown += fmt::format("{}:EAX; ", thread);
  }
  return litmusText("X86", "", threads, fmt::format("locations [{}]\nexists (0:EAX=1)", shown));
}

bool takesShortcut(engine::Runner& runner, const litmus::Test& test) {
  bool takes = false;
  runner.ask(test.program, test.query, {}, [&](const engine::Question& question) {
    engine::Candidate candidate(question.unfolding, question.query);
    candidate.select(std::vector<std::size_t>(test.program.threads.size()));
    candidate.orderInitialWrites();
    takes = engine::onlyThreadCyclesMatter(question.plan.simplified, candidate, {});
  });
  return takes;
}

TEST_CASE("judging one execution of a ring for all those without a cycle of threads changes no outcome") {
  const std::vector<std::string> axioms{"acyclic po | com",
                                        "acyclic po | rf",
                                        "irreflexive (po^-1; com)+",
                                        "irreflexive rf; po; fr^-1; rf^-1; po^-1; fr",
                                        "empty rfe; po; rfe; po; fre",
                                        "acyclic rf; po; rf; ext",
                                        "irreflexive [range(rfe)]; po; [domain(rfe)]; po^-1",
                                        "empty po & (fre; po; fre)",
                                        "let rec a = rf | (a; po; a) irreflexive a; po",
                                        "flag ~empty rfe; po; rfe as chain",
                                        "acyclic (po | po^-1) \\ (rf^-1; ext; rf; int)"};
  std::array<int, 2> shortcuts{};
  for (std::uint64_t seed = 0; seed < rounds(80); ++seed) {
    Random random(seed);
    const std::string text = ringOfThreads(random);
    const std::string model = random.oneIn(3) ? randomModel(random).text
                                              : "\"m\" include \"txcat-common.cat\" " + random.pick(axioms);
    INFO(model, "\n", text);
    const litmus::Test test = testOf(text);
    engine::Runner runner(modelOf(model, test.architecture));
    ++shortcuts.at(takesShortcut(runner, test) ? 1 : 0);
    const engine::Outcome found =
        runner.run(test.program, test.query, {.engine = engine::EngineKind::Enumeration});
    // Deduction never takes the shortcut.
    const engine::Outcome expected =
        runner.run(test.program, test.query, {.engine = engine::EngineKind::Enumeration, .deduceAbove = 0});
    CHECK((found.states == expected.states));
    CHECK(found.positive + found.negative == expected.positive + expected.negative);
    CHECK((found.flags == expected.flags));
  }
  if (!TXCAT_SANITIZED) CHECK(std::min(shortcuts[0], shortcuts[1]) >= 15);
}

} // namespace
} // namespace txcat::testing
