#include "helpers.hpp"
#include "report/caveats.hpp"

using namespace txcat;
using namespace txcat::testing;

namespace {

/// The cause and its axioms, on which the engines must agree; or "not vacuous".
std::string vacuityOf(const std::string& text, const std::string& model) {
  const litmus::Test test = testOf(text);
  engine::Runner runner(modelOf(model, test.architecture));
  std::set<std::string> answers;
  for (const engine::EngineKind engine : {engine::EngineKind::Enumeration, engine::EngineKind::Smt})
    for (const bool conditionOnly : {false, true}) {
      if (engine == engine::EngineKind::Smt && runner.model().concreteConstruct) continue;
      const engine::Outcome outcome =
          runner.run(test.program, test.query,
                     {.engine = engine, .conditionOnly = conditionOnly, .explainsVacuity = true});
      answers.insert(!outcome.vacuous ? "not vacuous"
                                      : std::string(report::causeName(*outcome.vacuous)) + ":" +
                                            join(report::axiomNames(*outcome.vacuous), ","));
    }
  CHECK(answers.size() == 1);
  return *answers.begin();
}

std::string storeBuffering(const std::string& condition) {
  return litmusText("X86", "", {{"MOV [x],$1", "MOV EAX,[y]"}, {"MOV [y],$1", "MOV EAX,[x]"}}, condition);
}

} // namespace

TEST_CASE("an outcome with no execution names the axioms that suffice, and no others") {
  const std::string test = storeBuffering("exists 0:EAX=0");
  const std::string sc = "\"m\" include \"cos.cat\" acyclic po | rf | co | fr as sc\n";
  CHECK(vacuityOf(test, sc) == "not vacuous");
  CHECK(vacuityOf(test, sc + "irreflexive po* as star\nacyclic po as other") == "model:star");
  CHECK(vacuityOf(test, sc + "acyclic po as other\nempty [W \\ IW]; rf as stale") == "model:sc,stale");
  CHECK(vacuityOf(test, sc + "~empty rmw as needed") == "model:needed");
  CHECK(vacuityOf(test, sc + "with r from {}") == "model:");
}

TEST_CASE("an outcome with no execution may be the work of the filter or of a loop") {
  const std::string filtered = storeBuffering("filter 0:EAX=0 /\\ 1:EAX=0 exists x=1");
  CHECK(vacuityOf(filtered, "sc") == "filter:");
  CHECK(vacuityOf(filtered, "x86") == "not vacuous");

  const auto spinning = [](const std::string& other) {
    return litmusText("AArch64", "0:X1=x; 1:X1=x; 1:X2=1;", {{"L: LDR W0,[X1]", "CBZ W0,L"}, {other}},
                      "exists 0:X0=1");
  };
  CHECK(vacuityOf(spinning("DMB SY"), "armv8") == "loop:");
  CHECK(vacuityOf(spinning("STR W2,[X1]"), "armv8") == "not vacuous");
  CHECK(vacuityOf(spinning("STR W2,[X1]"), "\"m\" irreflexive po* as star") == "model:star");
}
