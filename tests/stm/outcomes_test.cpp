// The reductions of the check of outcomes, against searches that do without them.
#include "every_execution.hpp"
#include "helpers.hpp"
#include "operational/test_machine.hpp"
#include "stm/outcomes/check.hpp"
#include "stm/outcomes/clients.hpp"
#include "support/error.hpp"

namespace txcat::testing {
namespace {

stm::Algorithm algorithmOf(const std::string& text) { return stm::parseAlgorithm(makeSource("a.stm", text)); }

/// A global lock, with some of its procedures written otherwise.
std::string lockWith(const std::map<std::string, std::string>& bodies, const std::string& declarations = "") {
  std::map<std::string, std::string> all = bodies;
  all.insert({{"begin()", "while (!cas(lock, 0, 1)) { }"},
              {"read(a)", "return mem[a];"},
              {"write(a, value)", "mem[a] = value;"},
              {"commit()", "lock = 0;"}});
  std::string text = "shared int lock; " + declarations;
  for (const auto& [head, body] : all) text += fmt::format("\n{} {{ {} }}", head, body);
  return text;
}

struct OutcomeBench {
  engine::Runner specification{modelOf("ser", architectureNamed("c"))};
  engine::Runner model;
  stm::OutcomeCheck check{.model = model, .specification = specification, .threads = 1};

  explicit OutcomeBench(const std::string& name = "sc") : model(modelOf(name, architectureNamed("c"))) {}

  std::vector<SourcePtr> clients(const stm::Algorithm& algorithm, const stm::ClientBounds& bounds,
                                 const stm::Symmetries& symmetries) {
    std::vector<SourcePtr> all;
    for (const std::string& text : stm::clientsFor(specification, bounds, symmetries, algorithm.mayAbort()))
      all.push_back(makeSource("client", text));
    return all;
  }
  stm::OutcomeResult run(const std::string& text, const stm::ClientBounds& bounds = {2, 2}) {
    const stm::Algorithm algorithm = algorithmOf(text);
    return stm::checkOutcomes(algorithm, clients(algorithm, bounds, stm::symmetriesOf(algorithm)), check);
  }
  stm::OutcomeResult runOn(const std::string& text, const std::string& threads) const {
    return stm::checkOutcomes(algorithmOf(text), {makeSource("client", "C c\n{ }\n" + threads)}, check);
  }
};

/// Each way to drop a statement, to swap it with the next, or to alter a word of it.
std::vector<std::string> oneStatementChanged(const std::string& name) {
  const stm::Algorithm algorithm = stm::loadAlgorithm(name);
  const std::string& text = algorithm.source->text;
  const auto textOf = [&](const c::Statement& each) {
    return text.substr(each.offset, each.end - each.offset);
  };
  std::vector<std::string> changed;
  const auto replace = [&](std::size_t from, std::size_t to, const std::string& with) {
    changed.push_back(text.substr(0, from) + with + text.substr(to));
  };
  algorithm.walk(
      [&](const c::Statement& block) {
        for (std::size_t index = 0; index < block.children.size(); ++index) {
          const c::Statement& each = block.children[index];
          if (each.kind == c::Statement::Kind::Block) continue;
          replace(each.offset, each.end, "{ }");
          if (block.kind != c::Statement::Kind::Block || index + 1 == block.children.size()) continue;
          if (const c::Statement& next = block.children[index + 1]; next.end > each.end)
            replace(each.offset, next.end, textOf(next) + textOf(each));
        }
      },
      {});
  for (const auto& [word, other] : std::vector<std::pair<std::string, std::string>>{{" != ", " == "},
                                                                                    {" > ", " >= "},
                                                                                    {"[a]", "[0]"},
                                                                                    {"[v]", "[0]"},
                                                                                    {"+ 1", "+ 2"},
                                                                                    {"if (!", "if ("},
                                                                                    {"= value;", "= 1;"},
                                                                                    {"abort;", "return 0;"},
                                                                                    {"acquire)", "relaxed)"},
                                                                                    {"release)", "relaxed)"}})
    for (std::size_t at = text.find(word); at != std::string::npos; at = text.find(word, at + 1))
      replace(at, at + word.size(), other);
  return changed;
}

/// Calls `compare` on one mutant in `stride`, or on all with TXCAT_DEEP. It returns whether the mutant is
/// wrong. One that is no algorithm, or has a loop with no end, is passed over.
void compareOnMutants(std::size_t stride, const std::function<bool(const stm::Algorithm&)>& compare) {
  if (TXCAT_SANITIZED) stride *= 4;
  if (isDeep()) stride = 1;
  std::size_t made = 0;
  std::size_t compared = 0;
  std::size_t wrong = 0;
  for (const char* name : {"tml", "tml-ra", "norec", "norec2", "tl2", "mcrt", "psi-locks", "rpsi-locks"})
    for (const std::string& text : oneStatementChanged(name)) {
      if (made++ % stride != 0) continue;
      CAPTURE(text);
      try {
        wrong += compare(algorithmOf(text)) ? 1U : 0U;
        ++compared;
      } catch (const InputError&) {
      } catch (const LimitError&) {
      }
    }
  MESSAGE(compared, " mutants compared, of which ", wrong, " are wrong");
  CHECK(compared * stride * 2 > made);
  CHECK((TXCAT_SANITIZED || (wrong > 0 && wrong < compared)));
}

const char* const kWriterAndReader = R"(C c
{ }
P0(int* x, int* y) { transaction(memory_order_acq_rel) { *x = 1; *y = 2; } else { int a = 1; } }
P1(int* x, int* y) { transaction(memory_order_acq_rel) { int r = *y; int s = *x; } else { int a = 1; } })";
const char* const kTwoIncrements = R"(C c
{ }
P0(int* x) { transaction(memory_order_acq_rel) { int r = *x; *x = r + 1; } else { int a = 1; } }
P1(int* x) { transaction(memory_order_acq_rel) { int r = *x; *x = r + 2; } else { int a = 1; } })";

/// The outcomes with idle attempts left out, at the first bound that cuts nothing else.
std::set<engine::State> withoutIdleAttempts(const stm::InlinedClient& inlined, const program::Query& query,
                                            engine::Runner& model) {
  for (int retries = 0; retries <= 2; ++retries) {
    const stm::Endings endings(inlined, query, retries);
    std::set<engine::State> outcomes;
    bool isCut = false;
    for (const auto& entry : model.run(endings.program(), endings.query(), {.deduceAbove = 0}).states) {
      isCut = isCut || endings.endingOf(entry.first).isCut;
      if (endings.endingOf(entry.first).isFinished()) outcomes.insert(endings.outcomeOf(entry.first));
    }
    if (!isCut) return outcomes;
  }
  throw LimitError("a loop has no end");
}

std::set<engine::State> withUnboundedLoops(program::Program program, const program::Query& query) {
  for (program::Thread& thread : program.threads)
    for (program::Instruction& instruction : thread.code)
      if (auto* branch = std::get_if<program::Branch>(&instruction.action))
        branch->iterations = program::kNoRegister;
  litmus::Test test = testOf(kTwoIncrements);
  test.program = std::move(program);
  test.query = query;
  const operational::Finals finals = operational::runTest("sc", test, 0, {});
  return {finals.values.begin(), finals.values.end()};
}

} // namespace

TEST_CASE("on mutants, leaving out idle attempts gives the outcomes of a machine with unbounded loops") {
  OutcomeBench bench;
  compareOnMutants(1, [&](const stm::Algorithm& algorithm) {
    bool isWrong = false;
    for (const char* text : {kWriterAndReader, kTwoIncrements}) {
      const program::Program client = testOf(text).program;
      const program::Query query = stm::outcomeQueryOf(client);
      const stm::InlinedClient inlined = stm::inlineAlgorithm(algorithm, client, 1);
      const std::set<engine::State> outcomes = withoutIdleAttempts(inlined, query, bench.model);
      CHECK((outcomes == withUnboundedLoops(inlined.program, query)));
      const engine::Outcome allowed = bench.specification.run(client, query);
      for (const engine::State& outcome : outcomes) isWrong = isWrong || !allowed.states.contains(outcome);
    }
    return isWrong;
  });
}

TEST_CASE("on mutants under a weak model, the reductions change no verdict") {
  OutcomeBench bench("ra");
  compareOnMutants(41, [&](const stm::Algorithm& algorithm) {
    const stm::ClientBounds bounds{2, 2};
    const std::vector<SourcePtr> few = bench.clients(algorithm, bounds, stm::symmetriesOf(algorithm));
    const bool isWrong = stm::checkOutcomes(algorithm, few, bench.check).violation.has_value();
    stm::OutcomeCheck plain = bench.check;
    plain.reduces = false;
    // The three nested loops of NORec have too many paths for a plain retry.
    plain.retries = algorithm.mentions("validate") ? 0 : 1;
    CHECK(isWrong ==
          stm::checkOutcomes(algorithm, bench.clients(algorithm, bounds, {}), plain).violation.has_value());
    return isWrong;
  });
}

TEST_CASE("a client stands for others only if the algorithm cannot tell them apart") {
  const auto symmetries = [](const char* name) {
    const stm::Symmetries found = stm::symmetriesOf(stm::loadAlgorithm(name));
    return std::array{found.threads, found.variables, found.values};
  };
  CHECK(symmetries("tml-ra") == std::array{true, true, true});
  CHECK(symmetries("tl2") == std::array{true, false, true});
  CHECK(symmetries("norec") == std::array{true, false, false});
  CHECK(symmetries("dstm") == std::array{false, false, false});

  OutcomeBench bench;
  CHECK(!bench.run(lockWith({}), {3, 2}).violation);
  // Each of these is wrong only for a client that a symmetry would have left out.
  CHECK(bench.run(lockWith({{"write(a, value)", "if (a == 0) mem[a] = value;"}}), {1, 1}).violation);
  CHECK(bench
            .run(lockWith({{"read(a)", "return self == 1 && THREADS == 2 ? 0 : mem[a];"},
                           {"write(a, value)", "mem[a] = value;"}}),
                 {3, 2})
            .violation);
  CHECK(bench.run(lockWith({{"write(a, value)", "if (value) mem[a] = value;"}})).violation);
  CHECK(bench
            .run(lockWith({{"write(a, value)", "put(a, value);"},
                           {"put(b, v)", "last = v; if (mem[b] != last) mem[b] = v; else mem[b] = 0;"}},
                          "local int last;"))
            .violation);
  // It mixes up the values of two locations, which shows only if those differ.
  CHECK(bench
            .run(lockWith({{"write(a, value)", "if (!wrote) first = value; wrote = true; mem[a] = first;"}},
                          "local int first, wrote;"))
            .violation);
}

TEST_CASE("the final memory is part of an outcome, wherever the algorithm keeps it") {
  OutcomeBench bench;
  const std::string writers = "P0(int* x, int* y) { atomic { *x = 1; *y = 1; } }\n"
                              "P1(int* x, int* y) { atomic { *x = 2; *y = 2; } }";
  CHECK(!bench.runOn(lockWith({}), writers).violation);
  const stm::OutcomeResult unlocked = bench.runOn(lockWith({{"begin()", ""}}), writers);
  CHECK_CONTAINS(unlocked.violation.value_or(stm::OutcomeViolation{}).test, "exists (x=1 /\\ y=2)");

  std::map<std::string, std::string> elsewhere{{"read(a)", "return cell[a];"},
                                               {"write(a, value)", "cell[a] = value;"}};
  CHECK(!bench.runOn(lockWith(elsewhere, "shared int cell[VARIABLES];"), writers).violation);
  elsewhere["begin()"] = "";
  CHECK(bench.runOn(lockWith(elsewhere, "shared int cell[VARIABLES];"), writers).violation);
}

TEST_CASE("an attempt that has an effect is repeated") {
  OutcomeBench bench;
  const auto barging = [](const std::string& begin) {
    return lockWith({{"begin()", begin}}, "shared int asked;");
  };
  const std::string client = "P0(int* x) { atomic { int r = *x; *x = r + 1; } }\n"
                             "P1(int* x) { atomic { int r = *x; *x = r + 1; } }";
  for (const char* begin : {"int n = 0; while (!cas(lock, 0, 1)) { if (n == 3) break; n = n + 1; }",
                            "int n = 0; again: if (!cas(lock, 0, 1) && ++n < 3) goto again;",
                            "do { } while (!cas(lock, 0, 1) && fetch_add(asked, 1) < 2);",
                            "for (int n = 0; n < 3; n++) if (cas(lock, 0, 1)) break;"}) {
    CAPTURE(std::string(begin));
    CHECK(bench.runOn(barging(begin), client).violation);
  }
  // This one is correct, but no bound shows that.
  const std::string endless = barging("while (!cas(lock, 0, 1)) fetch_add(asked, 1);");
  CHECK_THROWS_AS(bench.runOn(endless, client), LimitError);
  bench.check.retries = 1;
  CHECK(bench.runOn(endless, client).cut == 1);
}

TEST_CASE("a transaction with no handler starts again after an abort") {
  OutcomeBench bench;
  const auto abortingOnce = [](const std::string& undo) {
    return lockWith({{"write(a, value)", "old = mem[a]; mem[a] = value;"},
                     {"commit()", "if (cas(tried, 0, 1)) abort; lock = 0;"},
                     {"aborted()", undo + "lock = 0;"}},
                    "shared int tried; local int old;");
  };
  const std::string client = "P0(int* x) { int n = 0; atomic { n = n + 1; *x = *x + n; } }";
  const stm::OutcomeResult undone = bench.runOn(abortingOnce("mem[0] = old;"), client);
  CHECK((!undone.violation && undone.commitsWrite && undone.gaveUp == 0));
  CHECK(bench.runOn(abortingOnce(""), client).violation);
}

TEST_CASE("an answer under a model says whether anything commits, and whether threads can wait forever") {
  OutcomeBench bench("ra");
  const auto liveness = [&](const std::string& text) {
    const stm::OutcomeResult result = bench.run(text);
    CHECK(!result.violation);
    return std::pair{result.isVacuous(), result.deadlock.has_value()};
  };
  CHECK(liveness(lockWith({})) == std::pair{false, false});
  CHECK(liveness(lockWith({{"commit()", ""}})) == std::pair{false, true});
  CHECK(liveness(lockWith({{"begin()", "while (!cas(lock, 1, 2)) { }"}})) == std::pair{true, true});
  CHECK(liveness(lockWith({{"begin()", "while (true) { }"}})) == std::pair{true, true});
  CHECK(liveness(lockWith({{"begin()", "abort;"}})) == std::pair{true, false});
  CHECK(liveness(lockWith({{"write(a, value)", "lock = 0; abort;"}})) == std::pair{true, false});
}

} // namespace txcat::testing
