#include "cat/narrow.hpp"
#include "cat/simplify.hpp"
#include "helpers.hpp"

#include <fmt/core.h>

namespace txcat::testing {
namespace {

/// Dependencies, worked out from register events.
const std::string kFlows = R"("m" catdep include "cos.cat"
  let flow = (iico_data | rf-reg); ([~M]; (iico_data | rf-reg))*
  let any-flow = (iico_data | rf-reg | iico_ctrl); ([~M]; (iico_data | rf-reg | iico_ctrl))*
  let my-addr = [R]; flow; [Rreg \ DATA]; iico_data; [M]
  let my-data = [R]; flow; [DATA]; iico_data; [W]
  let my-ctrl = [R]; flow; [BCC]; po; [M | F]
)";

std::string randomArmTest(Random& random) {
  std::vector<std::vector<std::string>> threads(2);
  for (std::size_t i = 0; i < 8; ++i) {
    const std::string a = "W" + std::to_string(3 + random.below(2));
    const std::string b = "W" + std::to_string(3 + random.below(2));
    const std::string base = "X" + std::to_string(1 + random.below(2));
    const std::vector<std::vector<std::string>> pieces{
        {fmt::format("LDR {},[{}]", a, base)},
        {fmt::format("LDR {},[{}]", a, base)},
        {fmt::format("STR {},[{}]", a, base)},
        {fmt::format("EOR W5,{0},{0}", a), fmt::format("LDR {},[{},W5,SXTW]", b, base)},
        {fmt::format("ADD {},{},#1", a, b)},
        {fmt::format("CBZ {},L{}", a, i), fmt::format("L{}:", i)},
        {fmt::format("CMP {},#1", a), fmt::format("CSEL {},W6,{},EQ", b, b)},
        {"DMB SY"},
        {fmt::format("STR W6,[{}]", base)}};
    for (const std::string& line : random.pick(pieces)) threads[i % 2].push_back(line);
  }
  return litmusText("AArch64", "0:X1=x; 0:X2=y; 0:X6=1; 1:X1=x; 1:X2=y; 1:X6=2", threads,
                    "locations [0:X3; 0:X4; 1:X3; 1:X4; x; y]");
}

bool narrows(const std::string& axiom) {
  return cat::narrow(cat::simplify(modelOf(kFlows + axiom, architectureNamed("armv8")))).has_value();
}

} // namespace

TEST_CASE("register events give the dependencies that are built in") {
  engine::Runner runner(modelOf(kFlows + R"(
    acyclic po-loc | rf | co | fr
    let differ(a, b) = a \ b | b \ a
    flag ~empty differ(my-addr, addr) | differ(my-data, data) | differ(my-ctrl, ctrl) as differ
    flag ~empty (pick-data | pick-addr) \ any-flow as lost-pick
    flag ~empty pick-data \ flow as picks
    flag ~empty my-addr; po; [range(my-data)] as depends)",
                                architectureNamed("armv8")));
  std::set<std::string> flags;
  for (std::uint64_t seed = 0; seed < 400; ++seed) {
    Random random(seed);
    const litmus::Test test = testOf(randomArmTest(random));
    flags.merge(runner.run(test.program, test.query).flags);
  }
  CHECK(flags == std::set<std::string>{"depends", "picks"});
}

// The smt engine evaluates the model on every event.
TEST_CASE("leaving register events out of each candidate changes no outcome") {
  const std::vector<std::pair<std::string, bool>> axioms{
      {"acyclic iico_data | iico_ctrl | rf-reg | [BCC | F]; po | po; [F] | rf | co | fr", true},
      {"irreflexive (flow | po-loc | rf | fr)+; co", true},
      {"acyclic (po | rf); po | fr; po", false},
      {"empty [W]; rfe; iico_data; [Wreg]", false}};
  for (const auto& [axiom, narrowed] : axioms) {
    CHECK(narrows(axiom) == narrowed);
    engine::Runner runner(modelOf(fmt::format("{}acyclic po-loc | rf | co | fr\n{}", kFlows, axiom),
                                  architectureNamed("armv8")));
    for (std::uint64_t seed = 0; seed < rounds(16); ++seed) {
      Random random(seed);
      runBoth(testOf(randomArmTest(random)), runner);
    }
  }
}

TEST_CASE("register events are only for a model that asks") {
  CHECK_CONTAINS(errorOf([] { modelOf("\"m\" acyclic iico_data", architectureNamed("armv8")); }),
                 "write catdep");
  CHECK_NOTHROW(cat::requireSearchable(modelOf(kFlows, architectureNamed("armv8"))));
}

} // namespace txcat::testing
