// Race-freedom as the searches decide it, against `run` on the printed test.
#include "every_execution.hpp"
#include "helpers.hpp"
#include "litmus/print.hpp"
#include "search/race_guard.hpp"

#include <numeric>
#include <set>

namespace txcat::testing {
namespace {

const char* const kRelaxedC = R"(include "cos.cat"
let sw = [REL | ACQ_REL | SC]; ([F]; po)?; (rf; rmw?)+; (po; [F])?; [ACQ | ACQ_REL | SC]
let hb = (po | sw | IW * (_ \ IW))+
let race = (W * M | M * W) & loc \ id \ A * A \ hb \ hb^-1
irreflexive hb; (rf | co | fr)?
undefined_unless empty race
)";

/// Between them these allow incoherent executions and cycles of po and rf, can be broken by taking an event
/// away, choose an order, and read each input that a rerun changes.
std::vector<std::string> raceModels() {
  const std::string relaxed = kRelaxedC;
  return {"rc11",
          "cpp-tm",
          relaxed,
          relaxed + "empty rf; [NA] \\ hb",
          relaxed + "empty [R] \\ [range([W \\ IW]; rf)]",
          relaxed + "with s from linearisations(A, 0)\nirreflexive s; (po | fr)\nempty s & (rf; rf^-1; po)",
          "include \"cos.cat\"\nacyclic po | rf\nundefined_unless acyclic po | rf | co | fr",
          "include \"cos.cat\"\nacyclic co | fr | po\nundefined_unless acyclic ctrl | rf",
          "include \"rc11.cat\"\nundefined_unless empty [FW \\ IW]; po; [R]; (same-value & loc); [IW]",
          "include \"cos.cat\"\nacyclic po | rf | fr | co\nundefined_unless empty [R]; fr; [FW]; stxn; [R]"};
}

AbstractExecution randomGuardedExecution(Random& random, bool hasRmws) {
  AbstractExecution execution{architectureNamed("c"), {}};
  std::vector<AbstractEvent>& events = execution.events;
  const auto add = [&](std::size_t thread, const std::string& kind, std::size_t location) {
    events.push_back({.thread = thread,
                      .kind = eventKindsOf(execution.architecture).find(kind).value(),
                      .location = location,
                      .rank = kind[0] == 'W' ? 1 + random.below(1000) * 16 + events.size() : 0});
  };
  for (std::size_t thread = 0, threads = 2 + random.below(2); thread < threads; ++thread) {
    const std::size_t first = events.size();
    for (std::size_t left = 1 + random.below(5 - threads); left > 0; --left) {
      // The first location is mostly plain, and the others mostly atomic.
      const std::size_t location = random.below(3);
      if (random.oneIn(10)) {
        add(thread, random.word({"F.acq", "F.rel", "F.sc"}), kNone);
      } else if ((location == 0) != random.oneIn(8)) {
        add(thread, random.word({"R.na", "W.na"}), location);
      } else if (hasRmws && random.oneIn(4)) {
        add(thread, random.word({"R.rlx", "R.acq"}), location);
        events.back().rmwWrite = events.size();
        add(thread, random.word({"W.rlx", "W.rel"}), location);
      } else {
        add(thread, random.word({"R.rlx", "R.acq", "R.acq", "R.sc", "W.rlx", "W.rel", "W.rel"}), location);
      }
    }
    const bool isTransaction = random.oneIn(4);
    for (std::size_t event = first; event < events.size(); ++event) {
      if (isTransaction)
        events[event].transacted = event == first ? Transacted::Begins : Transacted::Continues;
      if (!execution.kindOf(event).reads() || random.oneIn(5)) continue;
      for (std::size_t later = event + 1 + random.below(4) / 3; later < events.size(); ++later)
        events[event].ctrl |= maskOf(later);
    }
  }
  for (std::size_t read = 0; read < events.size(); ++read)
    for (std::size_t write = 0; write < events.size(); ++write)
      if (execution.kindOf(read).reads() && events[write].rank > 0 && write != events[read].rmwWrite &&
          events[write].location == events[read].location && !random.oneIn(3))
        events[read].source = write;
  std::vector<std::size_t> all(events.size());
  std::iota(all.begin(), all.end(), 0);
  return select(execution, all);
}

/// Turns some branches into address or data dependencies, and ends others early.
AbstractExecution withOtherGuards(Random& random, AbstractExecution execution) {
  for (std::size_t read = 0; read < execution.size(); ++read) {
    AbstractEvent& event = execution.events[read];
    for (std::size_t later = read + 1; later < execution.size(); ++later) {
      if ((event.ctrl & maskOf(later)) == 0 || execution.rmwRead(later) != kNone || random.oneIn(4)) continue;
      event.ctrl &= ~maskOf(later);
      if (execution.kindOf(later).isFence() || random.oneIn(5)) continue;
      (execution.kindOf(later).writes() && !random.oneIn(3) ? event.data : event.addr) |= maskOf(later);
    }
  }
  return execution;
}

bool runsDefined(engine::Runner& runner, const AbstractExecution& execution) {
  const litmus::Test test = testOf(litmus::printTest(execution, "t", {}));
  return runner.run(test.program, test.query, {.engine = engine::EngineKind::Enumeration})
      .undefinedBy.empty();
}

bool isDefinedIn(const std::string& model, const std::string& execution) {
  const Architecture c = architectureNamed("c");
  return search::hasDefinedTest(modelOf(model, c), parseExecution(c, execution).value(), {});
}

/// A job's executions with two plain accesses to one location, if the filter admits them.
std::set<AbstractExecution> admitted(const cat::Model& model, const search::Job& job, bool guarded,
                                     std::size_t& candidates) {
  const EventKinds& table = eventKindsOf(model.architecture);
  search::Universe universe =
      search::universeOf(model.architecture, inputSet({Input::Ctrl}), {.locations = 2});
  for (std::size_t kind = 0; kind < table.size(); ++kind)
    universe.kinds[kind] = contains(wordsOf("R.na W.na R.acq W.rel"), table[kind].name);
  Circuit circuit;
  const auto solver = makeCadical();
  Problem problem(circuit, *solver);
  search::Space space(circuit, problem, universe, job);
  search::RaceGuard guard(circuit, problem, model, space.structure());
  engine::Runner runner(model);
  std::set<AbstractExecution> found;
  for (candidates = 0; problem.solve({}, {}); ++candidates) {
    const AbstractExecution solution =
        search::abstractExecutionOf(space.structure(), [&](Lit lit) { return problem.value(lit); });
    if (guarded && !guard.admits(solution)) continue;
    space.excludeSolution(false);
    if (guarded || runsDefined(runner, solution)) found.insert(solution);
  }
  return found;
}

} // namespace

TEST_CASE("only a race in a consistent execution makes a test undefined") {
  const std::string loadBuffering = "0:Rx.na 1:Wy.na || 2:Ry.na 3:Wx.na rf12 rf30 ctrl01";
  CHECK(isDefinedIn("rc11", loadBuffering + " ctrl23"));
  CHECK_FALSE(isDefinedIn("rc11", loadBuffering));
  CHECK_FALSE(isDefinedIn(kRelaxedC, loadBuffering + " ctrl23"));
  // Without the branch, the race is in another execution than this one.
  const std::string messagePassing = "0:Wx.na 1:Wy.rel || 2:Ry.acq 3:Rx.na rf12";
  CHECK(isDefinedIn("rc11", messagePassing + " ctrl23"));
  CHECK_FALSE(isDefinedIn("rc11", messagePassing));
}

TEST_CASE("a search and run agree on which seeded random tests are defined") {
  for (const std::string& text : raceModels()) {
    CAPTURE(text);
    engine::Runner runner(modelOf(text, architectureNamed("c")));
    std::set<bool> answers;
    for (std::uint64_t seed = 0; seed < rounds(isDeep() ? 3000 : 120); ++seed) {
      Random random(seed);
      const AbstractExecution execution = randomGuardedExecution(random, text == "rc11" || text == "cpp-tm");
      CAPTURE(toText(execution));
      const bool defined = runsDefined(runner, execution);
      CHECK(search::hasDefinedTest(runner.model(), execution, {}) == defined);
      answers.insert(defined);
    }
    CHECK((answers.size() == 2 || TXCAT_SANITIZED));
  }
}

TEST_CASE("an address or a value that a read decides can keep a test free of races") {
  const std::string messagePassing = "0:Wx.na 1:Wy.rel || 2:Ry.acq 3:Rx.na rf12";
  CHECK(isDefinedIn("rc11", messagePassing + " addr23"));
  const std::string relay = "0:Wx.na 1:Wy.rel || 2:Ry.acq 3:Wz.rel || 4:Rz.acq 5:Rx.na rf12 rf34 ctrl45";
  CHECK(isDefinedIn("rc11", relay + " data23"));
  CHECK_FALSE(isDefinedIn("rc11", relay));
  // A write of another value is still a write.
  CHECK_FALSE(isDefinedIn("rc11", "0:Wx.na 1:Wy.rel || 2:Ry.acq 3:Wx.na rf12 co03 data23"));

  for (const std::string& text : {std::string("cpp-tm"), std::string(kRelaxedC)}) {
    CAPTURE(text);
    engine::Runner runner(modelOf(text, architectureNamed("c")));
    for (std::uint64_t seed = 0; seed < rounds(isDeep() ? 10000 : 200); ++seed) {
      Random random(seed);
      const AbstractExecution execution =
          withOtherGuards(random, randomGuardedExecution(random, text == "cpp-tm"));
      CAPTURE(toText(execution));
      CHECK(search::hasDefinedTest(runner.model(), execution, {}) == runsDefined(runner, execution));
    }
  }
}

TEST_CASE("what a race guard learns loses no defined test, and saves looking at the others") {
  for (const std::string& text : raceModels()) {
    CAPTURE(text);
    const cat::Model model = modelOf(text, architectureNamed("c"));
    std::vector<search::Job> jobs{{{2, 2}, "RWRW"}};
    if (!TXCAT_SANITIZED) jobs.push_back({{2, 2}, "WWRR"});
    if (isDeep()) jobs = {{{2, 2}, ""}, {{3, 1}, ""}, {{3, 2}, "RWWRW"}, {{2, 2, 1}, "RWRWW"}};
    for (const search::Job& job : jobs) {
      std::size_t all = 0;
      std::size_t seen = 0;
      const std::set<AbstractExecution> defined = admitted(model, job, false, all);
      CHECK(admitted(model, job, true, seen) == defined);
      CHECK((seen - defined.size()) * 2 <= all - defined.size());
    }
  }
}

} // namespace txcat::testing
