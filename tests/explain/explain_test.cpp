#include "engine/model_cache.hpp"
#include "explain/picture.hpp"
#include "helpers.hpp"
#include "random_model.hpp"
#include "report/explanation_text.hpp"
#include "report/layout.hpp"
#include "support/files.hpp"

namespace txcat::testing {
namespace {

using explain::Explanation;

litmus::Test exampleTest(const std::string& name) {
  return litmus::readTest(loadSource(TXCAT_SOURCE_DIR "/litmus/" + name + ".litmus"));
}

Explanation explained(const litmus::Test& test, engine::Runner& runner, const explain::Detail& detail = {}) {
  return explain::explainTest(runner, test, explain::targetOf(test),
                              {.unroll = test.unroll.value_or(engine::kDefaultUnroll)}, detail);
}

Explanation explained(const std::string& test, const std::string& model) {
  const litmus::Test parsed = testOf(test);
  engine::Runner runner(modelOf(model, parsed.architecture));
  return explained(parsed, runner);
}

/// Whether the steps lead from one event to the other, and each is an edge of the relation that it names.
bool isRealPath(cat::Checker& checker, const std::vector<explain::Step>& path, std::size_t from,
                std::size_t to) {
  for (const explain::Step& step : path) {
    const auto [tail, head] = step.backwards ? std::pair(step.to, step.from) : std::pair(step.from, step.to);
    if (!checker.value(step.node).test(tail, head)) return false;
    if (!step.parts.empty() && !isRealPath(checker, step.parts, tail, head)) return false;
    if (!step.alongside && std::exchange(from, step.to) != step.from) return false;
  }
  return from == to;
}

/// By Floyd and Warshall's method, which the product does not use.
std::size_t girthOf(const BitMatrix& relation) {
  const std::size_t size = relation.rows();
  std::vector<std::size_t> distance(size * size, size + 1);
  relation.forEach([&](std::size_t from, std::size_t to) { distance[from * size + to] = 1; });
  std::size_t girth = size + 1;
  for (std::size_t via = 0; via < size; ++via)
    for (std::size_t pair = 0; pair < distance.size(); ++pair)
      distance[pair] =
          std::min(distance[pair], distance[pair / size * size + via] + distance[via * size + pair % size]);
  for (std::size_t event = 0; event < size; ++event) girth = std::min(girth, distance[event * size + event]);
  return girth;
}

/// On a checker of its own, which knows only the graph's execution.
bool isRealReason(const cat::Model& model, const explain::ExecutionGraph& graph) {
  const explain::Reason& reason = graph.reason.value();
  const std::vector<std::size_t>& events = reason.events;
  cat::Checker checker(model, graph.execution);
  bool real = false;
  checker.forEachFixedChoice([&] {
    checker.forEachChoice(
        [&] {
          const BitMatrix& subject = checker.value(reason.axiom.subject);
          if (real || !cat::isRaised(reason.axiom, checker.passes(reason.axiom))) return;
          if (events.empty() || model.graph[reason.axiom.subject].sort == cat::Sort::Set) {
            real = events.empty() ? reason.axiom.negated : subject.test(0, events[0]);
          } else if (reason.axiom.test == cat::Test::Empty) {
            real =
                subject.test(events[0], events[1]) && isRealPath(checker, reason.steps, events[0], events[1]);
          } else {
            real = isRealPath(checker, reason.steps, events[0], events[0]) &&
                   (model.graph[reason.axiom.subject].op == cat::Op::Closure ||
                    events.size() == girthOf(subject));
            for (std::size_t i = 0; i < events.size(); ++i)
              real = real && subject.test(events[i], events[(i + 1) % events.size()]);
          }
        },
        cat::kCoStage);
  });
  return real;
}

std::size_t checkReasons(const cat::Model& model, const Explanation& explanation) {
  std::vector<const explain::ExecutionGraph*> graphs;
  for (const explain::Group& group : explanation.groups) graphs.push_back(&group.graph);
  for (const explain::ExecutionGraph& graph : explanation.findings) graphs.push_back(&graph);
  for (const explain::ExecutionGraph* graph : graphs)
    REQUIRE_MESSAGE(isRealReason(model, *graph), report::explanationText(explanation));
  if (explanation.witness) REQUIRE(cat::Checker(model, explanation.witness->execution).accepts());
  return graphs.size();
}

bool isCleanLayout(const explain::Picture& picture) {
  const report::Layout layout = report::layOut(picture);
  std::vector<report::Rectangle> texts = layout.nodes;
  for (std::size_t i = 0; i < layout.edges.size(); ++i) {
    for (const report::Point point : layout.edges[i].route)
      for (const report::Rectangle& node : layout.nodes)
        if (node.contains(point)) return false;
    if (report::labelOf(picture.edges[i]).empty()) continue;
    for (const report::Rectangle& other : texts)
      if (other.meets(layout.edges[i].label)) return false;
    texts.push_back(layout.edges[i].label);
  }
  return true;
}

const std::string kRacyWrites = "C t {} P0(int* x) { *x = 1; } P1(int* x) { *x = 2; } exists x=1";

} // namespace

TEST_CASE("each forbidden example fails by the axiom that its paper names") {
  const std::vector<std::array<std::string, 3>> examples{
      {"isolation/fig2", "x86-tm", "StrongIsol"},
      {"isolation/fig3a", "strong-isolation", "StrongIsol"},
      {"isolation/fig3b", "strong-isolation", "StrongIsol"},
      {"isolation/fig3c", "strong-isolation", "StrongIsol"},
      {"isolation/fig3d", "strong-isolation", "StrongIsol"},
      {"isolation/fig3a+txn", "weak-isolation", "WeakIsol"},
      {"power-tm/execution1", "power-tm", "Observation"},
      {"power-tm/execution2", "power-tm", "Observation"},
      {"power-tm/execution3", "power-tm", "Order"},
      {"power-tm/section9", "power-tm", "Order"},
      {"power-tm/split-rmw", "power-tm", "TxnCancelsRMW"},
      {"cpp-tm/section9", "cpp-tm", "HbCom"},
      {"lock-elision/example1.1+dmb", "armv8-tm", "TxnOrder"},
      {"lock-elision/appendixB+dmb", "armv8-tm", "TxnOrder"},
      {"snapshot-isolation/lost-update", "psi", "EXT"},
      {"snapshot-isolation/fractured-read", "psi", "EXT"},
      {"snapshot-isolation/causality-violation", "psi", "EXT"},
      {"snapshot-isolation/fig3a", "rpsi", "RPSI"},
      {"snapshot-isolation/fig3b", "rpsi", "RPSI"},
      {"snapshot-isolation/fig4", "rpsi", "RPSI"},
      {"snapshot-isolation/section2.3", "rpsi", "RPSI"}};
  for (const auto& example : examples) {
    CAPTURE(example[0]);
    const litmus::Test test = exampleTest(example[0]);
    engine::Runner runner(modelOf(example[1], test.architecture, {test.variants, {}}));
    const Explanation explanation = explained(test, runner);
    REQUIRE(explanation.verdict == Explanation::Verdict::Forbidden);
    CHECK(explanation.groups.at(0).graph.reason.value().axiom.name == example[2]);
  }
}

// TXCAT_CORPUS names other folders of tests, with colons between.
TEST_CASE("every reason is real, on a corpus") {
  const char* corpus = std::getenv("TXCAT_CORPUS");
  cat::Library library;
  engine::ModelCache models(library, {});
  std::size_t reasons = 0;
  for (const std::string& folder : split(corpus != nullptr ? corpus : TXCAT_SOURCE_DIR "/litmus", ':'))
    for (const std::string& path : filesBelow(folder, ".litmus")) {
      CAPTURE(path);
      const litmus::Test test = litmus::readTest(loadSource(path));
      std::vector<std::string> names{std::string(defaultModelOf(test.architecture)), "sc"};
      for (const litmus::Expectation& expectation : test.expectations)
        names.push_back(expectation.model.ends_with(".cat") ? besideFile(path, expectation.model)
                                                            : expectation.model);
      for (const std::string& name : names) {
        engine::Runner& runner = models.get(name, test.architecture, test.variants);
        const Explanation explanation = explained(test, runner);
        reasons += checkReasons(runner.model(), explanation);
        if (corpus != nullptr) continue;
        for (const explain::Picture& picture : explain::picturesOf(explanation))
          CHECK_MESSAGE(isCleanLayout(picture), picture.title);
      }
    }
  MESSAGE(reasons, " reasons checked");
  CHECK(reasons > 100);
}

TEST_CASE("every reason is real, under random models") {
  std::size_t reasons = 0;
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    Random random(seed);
    const litmus::Test test =
        exampleTest(random.word({"basic/SB", "basic/MP", "basic/swap-swap", "isolation/fig3a+txn"}));
    const std::string text = randomModel(random).text;
    CAPTURE(text);
    engine::Runner runner(modelOf(text, test.architecture));
    reasons += checkReasons(runner.model(), explained(test, runner));
  }
  CHECK(reasons > 200);
}

TEST_CASE("the check of a reason notices a wrong one") {
  const litmus::Test test = exampleTest("basic/SB");
  engine::Runner runner(modelOf("sc", test.architecture));
  explain::ExecutionGraph graph = explained(test, runner).groups.at(0).graph;
  REQUIRE(isRealReason(runner.model(), graph));
  std::vector<explain::Step>& steps = graph.reason.value().steps;
  steps[0].parts[0].node = steps[1].parts[0].node;
  CHECK_FALSE(isRealReason(runner.model(), graph));
}

TEST_CASE("a race is shown by its two accesses") {
  const explain::ExecutionGraph graph = explained(kRacyWrites, "rc11").findings.at(0);
  CHECK(graph.reason.value().axiom.name == "NoRace");
  CHECK_CONTAINS(report::graphText(graph), "finds a and b");
}

TEST_CASE("an outcome can lack an execution in three ways") {
  using Verdict = Explanation::Verdict;
  CHECK(explained("C t {} P0(int* x) { *x = 1; } exists x=7", "sc").verdict == Verdict::Unreachable);
  const Explanation never =
      explained(kRacyWrites, R"("m" include "cos.cat" empty coe \ (IW * _) as OneWriter)");
  CHECK(never.verdict == Verdict::Impossible);
  CHECK(never.groups.size() == 2);
  CHECK_CONTAINS(report::explanationText(explained(kRacyWrites, "\"m\" with r from {}")), "with … from");
  CHECK_CONTAINS(
      report::explanationText(explained("C t {} P0(int* x) { while (*x == 0) {} } exists x=0", "sc")),
      "a loop does not end");
}

TEST_CASE("many candidates are grouped, and the count says if it is a least one") {
  const std::vector<std::string> writer{"MOV [x],$1", "MOV [x],$2", "MOV [x],$3"};
  const Explanation few = explained(litmusText("X86", "", {writer, {"MOV [x],$4"}}, "exists x=1"), "sc");
  std::size_t candidates = 0;
  for (const explain::Group& group : few.groups) candidates += group.count + group.others;
  CHECK(candidates == 6);
  CHECK(few.countsAll);
  const Explanation many = explained(litmusText("X86", "", {writer, writer, writer}, "exists x=1"), "sc");
  CHECK(many.groups.size() == 3);
  CHECK_CONTAINS(report::explanationText(many), "At least");
}

TEST_CASE("a picture honours show, and leaves out transitive edges") {
  const std::string test = litmusText("X86", "", {{"MOV [x],$1", "MOV [y],$1", "MOV [z],$1"}}, "exists x=1");
  const auto labels = [&](const std::string& model) {
    std::vector<std::string> found;
    const explain::Picture picture = explain::picturesOf(explained(test, model)).at(0);
    for (const explain::Picture::Edge& edge : picture.edges) found.push_back(report::labelOf(edge));
    return join(found, " ");
  };
  CHECK(labels("sc") == "po po");
  CHECK(labels(R"("m" include "cos.cat" show po; po as far)") == "po po far");
}

} // namespace txcat::testing
