#include "helpers.hpp"
#include "repair/repair.hpp"
#include "stm/outcomes/clients.hpp"
#include "support/error.hpp"

namespace txcat::testing {
namespace {

using operational::Ordering;

stm::Algorithm changed(const std::string& name, const std::string& part, const std::string& replacement) {
  std::string text = stm::loadAlgorithm(name).source->text;
  REQUIRE_MESSAGE(text.find(part) != std::string::npos, part);
  return stm::parseAlgorithm(makeSource("a.stm", text.replace(text.find(part), part.size(), replacement)));
}

struct Bug {
  const char *algorithm, *part, *replacement;
};

/// The number of operations in a shortest violation; 0 if there is none.
std::size_t violationLength(const stm::Algorithm& algorithm, const stm::HistoryCheck& check) {
  const stm::Findings result = stm::checkHistories(algorithm, "opacity", check);
  const stm::History history = result.violation ? historyOf(*result.violation) : stm::History();
  return static_cast<std::size_t>(
      std::count_if(history.begin(), history.end(), [](const stm::Event& event) { return event.invokes(); }));
}

const std::vector<Bug> kHistoryBugs{
    {"tml", "if (counter != seen) abort;", ""},
    {"tml", "mem[a] = value;", "mem[a] = value; counter = seen + 1;"},
    {"tml-cga", "if (counter != seen) abort;", ""},
    {"norec", "while (!cas(counter, seen, seen + 1)) validate();", "counter = seen + 1;"},
    {"norec", "while (!cas(counter, seen, seen + 1)) validate();",
     "while (!cas(counter, seen, seen + 2)) validate();"},
    {"norec2", "mem[v] != value_read[v]", "false"},
    {"norec-cga", "in_read_set[a] = true;", ""},
    {"norec2-cga", "in_read_set[a] = true;", ""},
    {"tl2", "if (in_read_set[v]) check(v);", ""},
    {"tl2", "stamp[v] = finish;", "locked[v] = false; stamp[v] = finish;"},
    {"dstm", "if (status[transaction] == ABORTED) abort;", ""},
    {"dstm", "cas(status[owner], ACTIVE, ABORTED);", ""},
    {"mcrt", "if (writing[v]) mem[v] = undo[v];", ""},
    {"mcrt", "mem[a] = value;", "mem[a] = value; lock[a] = 0;"}};

} // namespace

TEST_CASE("each seeded bug is caught, and the reductions change neither that nor the shortest history") {
  for (const Bug& bug : kHistoryBugs) {
    CAPTURE(std::string(bug.algorithm) + ": " + bug.part);
    const stm::Algorithm algorithm = changed(bug.algorithm, bug.part, bug.replacement);
    const stm::Sizes sizes{.operations = 3};
    const std::size_t length = violationLength(algorithm, {sizes});
    CHECK(length > 0);
    if (length <= 6)
      CHECK(length ==
            violationLength(algorithm, {.sizes = sizes, .reductions = stm::Reductions::fewest(true)}));
  }
}

TEST_CASE("the reductions change no verdict of a shipped algorithm") {
  for (const char* name : {"tml", "tml-ra", "norec", "tl2", "dstm", "mcrt", "psi-locks"})
    for (const Ordering ordering : {Ordering::Sc, Ordering::Pso}) {
      CAPTURE(std::string(name));
      stm::HistoryCheck check{{.variables = name == std::string("mcrt") ? 2U : 1U, .operations = 2},
                              {ordering}};
      const std::size_t reduced = violationLength(stm::loadAlgorithm(name), check);
      check.reductions = stm::Reductions::fewest(true);
      CHECK(reduced == violationLength(stm::loadAlgorithm(name), check));
    }
}

TEST_CASE("on a machine, an algorithm's orders and fences do what their barriers do") {
  const auto isOpaque = [](const std::string& enter, const std::string& leave, Ordering ordering) {
    const std::string text = fmt::format("shared int flag[2]; begin() {{ {} }} commit() {{ {} }}"
                                         "read(a) {{ return mem[a]; }} write(a, value) {{ mem[a] = value; }}"
                                         "aborted() {{ flag[self - 1] = 0; }}",
                                         enter, leave);
    return violationLength(stm::parseAlgorithm(makeSource("a.stm", text)),
                           {{.variables = 1, .operations = 2}, {ordering}}) == 0;
  };
  const std::string test = "if (load(flag[2 - self], acquire)) abort;";
  const std::string sequential = "store(flag[self - 1], 1, seq_cst);" + test;
  const std::string release = "store(flag[self - 1], 0, release);";
  for (const Ordering ordering : {Ordering::Tso, Ordering::Pso, Ordering::Rmo}) {
    CHECK(isOpaque(sequential, release, ordering));
    CHECK(isOpaque("flag[self - 1] = 1; fence(seq_cst);" + test, release, ordering));
    CHECK(!isOpaque("flag[self - 1] = 1; fence(acq_rel);" + test, release, ordering));
    CHECK(isOpaque(sequential, "fence(release); flag[self - 1] = 0;", ordering));
    CHECK(isOpaque(sequential, "fence(acquire); flag[self - 1] = 0;", ordering) ==
          (ordering == Ordering::Tso));
  }
}

TEST_CASE("renumbering versions hides no bug, however the algorithm gets at their distance") {
  const stm::HistoryCheck unbounded{{.variables = 1, .transactions = 0}};
  CHECK(violationLength(stm::loadAlgorithm("tml"), unbounded) == 0);
  const std::string valid = "if (counter != seen) abort;";
  const std::string read = "read(a) {\n  int value = mem[a];\n  " + valid;
  // Each skips validation only once the counter has gone some way.
  for (const std::string& wrong :
       std::vector<std::string>{"version now = counter; if (now != seen && now <= seen + 2 + 2) abort;",
                                "version now = counter; if (now != seen && now != seen + 3 + 3) abort;",
                                "version far = seen + 2; far = far + 2; far = far + 2; if (counter != seen "
                                "&& counter != far) abort;",
                                "version far = seen; for (int i = 0; i < 6; i++) far = far + 1; if (counter "
                                "!= seen && counter != far) abort;",
                                "version now = counter; int n = 0; while (seen < now && n < 7) { seen = seen "
                                "+ 1; n++; } if (n > 0 && n < 6) abort;",
                                "if (counter != seen && seen < never + 6) abort;",
                                "if (counter != seen && either(false) != 6) abort;",
                                "if (counter != seen && counter != or_six(true)) abort;"}) {
    CAPTURE(wrong);
    const stm::Algorithm algorithm =
        changed("tml", read,
                "local version never; either(c) { if (!c) return seen; return 0; }\n"
                "or_six(c) { if (c) return 6; return seen; }\nread(a) { int value = mem[a]; " +
                    wrong);
    const std::size_t length = violationLength(algorithm, unbounded);
    CHECK(length > 0);
    stm::HistoryCheck real{{.variables = 1, .transactions = 5}};
    real.reductions.versions = false;
    CHECK(length == violationLength(algorithm, real));
  }
  CHECK(violationLength(changed("tl2", "stamp[a] > start", "stamp[a] > start + 1 + 1"), unbounded) > 0);
  // A local version is 0 again in each transaction, which is not the lowest version that is still in use.
  const stm::Algorithm zero = changed(
      "tml", read,
      "local version never; read(a) { int value = mem[a]; if (counter != seen && seen == never) abort;");
  CHECK(violationLength(zero, unbounded) > 0);
}

TEST_CASE("where versions cannot be renumbered, an unbounded check has no answer") {
  const stm::Algorithm catchesUp =
      changed("tml", "if (counter != seen) abort;", "while (counter > seen) seen = seen + 2;");
  stm::HistoryCheck check{.sizes = {.variables = 1, .values = 1, .transactions = 0}, .budget = 300'000};
  CHECK_THROWS_WITH_AS(violationLength(catchesUp, check), doctest::Contains("cannot be renumbered"),
                       LimitError);
  check.sizes.transactions = 3;
  check.budget = SIZE_MAX;
  CHECK(violationLength(catchesUp, check) == 0);
}

TEST_CASE("a number that keeps growing ends the check, which names it") {
  const auto check = [](const std::string& begin, std::size_t transactions) {
    const std::string text = fmt::format("shared int lock, n; begin() {{ {} }} commit() {{ lock = 0; }}"
                                         "read(a) {{ return mem[a]; }} write(a, value) {{ mem[a] = value; }}",
                                         begin);
    return violationLength(
        stm::parseAlgorithm(makeSource("a.stm", text)),
        {.sizes = {.variables = 1, .values = 1, .transactions = transactions}, .budget = 1'000'000});
  };
  const std::string take = "while (!cas(lock, 0, 1)) { }";
  CHECK_THROWS_WITH_AS(check(take + "fetch_add(n, 1);", 0), doctest::Contains("n keeps growing"), LimitError);
  CHECK_THROWS_WITH_AS(check("int tries = 0; while (!cas(lock, 0, 1)) tries++; n = tries < 0;", 1),
                       doctest::Contains("a local variable keeps growing"), LimitError);
  CHECK(check(take + "fetch_add(n, 1);", 3) == 0);
  CHECK(check(take + "n = (n + 1) % 256;", 0) == 0);
}

TEST_CASE("descriptors are reused only if a transaction's number is just a name") {
  const stm::HistoryCheck unbounded{{.variables = 1, .transactions = 0}};
  CHECK(violationLength(stm::loadAlgorithm("dstm"), unbounded) == 0);
  const char* check = "if (status[transaction] == ABORTED) abort;";
  CHECK(violationLength(changed("dstm", check, ""), unbounded) > 0);
  for (const auto& [bug, message] : std::vector<std::pair<Bug, std::string>>{
           {{"dstm", check, "if (transaction != 2 && status[transaction] == ABORTED) abort;"},
            "more than a name"},
           {{"dstm", check, "if (transaction % 2 && status[transaction] == ABORTED) abort;"},
            "more than a name"},
           {{"dstm", check, "if (owner < transaction && status[transaction] == ABORTED) abort;"},
            "more than a name"},
           {{"dstm", check, "if (status[transaction - 1] == ABORTED) abort;"}, "more than a name"},
           {{"dstm", check, "if (status[1] == ABORTED) abort;"}, "indexed both by"},
           {{"dstm", check, "if (TRANSACTIONS == 2) abort;"}, "depends on the number of transactions"},
           {{"dstm", "THREADS * TRANSACTIONS + 1", "20"}, "fewer than"}}) {
    const stm::Algorithm algorithm = changed(bug.algorithm, bug.part, bug.replacement);
    CHECK_CONTAINS(errorOf([&] { violationLength(algorithm, unbounded); }), message);
    stm::HistoryCheck bounded{{.variables = 1, .transactions = 2, .operations = 2}};
    const std::size_t length = violationLength(algorithm, bounded);
    bounded.reductions.descriptors = false;
    CHECK(length == violationLength(algorithm, bounded));
  }
}

TEST_CASE("the number of cores changes no count") {
  const stm::Algorithm algorithm = stm::loadAlgorithm("dstm");
  const stm::Findings one = stm::checkHistories(algorithm, "opacity", {.jobs = 1});
  const stm::Findings three = stm::checkHistories(algorithm, "opacity", {.jobs = 3});
  CHECK(one.states > 10'000);
  CHECK(one.states == three.states);
  CHECK(one.visits == three.visits);
}

TEST_CASE("seeded bugs are caught under a model" * doctest::skip(TXCAT_SANITIZED)) {
  for (const auto& [bug, specification, model] : std::vector<std::tuple<Bug, const char*, const char*>>{
           {{"psi-locks", "} while (!valid());", "} while (false);"}, "psi", "ra"},
           {{"psi-locks", "snapshot[a] = value;", "snapshot[a] = value; commit();"}, "psi", "ra"},
           {{"rpsi-locks", "load(mem[v], acquire) != snapshot[v]", "false"}, "rpsi", "ra"},
           {{"tml-ra", "load(counter, relaxed) != seen", "false"}, "tms2-ra", "rc11"},
           {{"tml-ra", "store(mem[a], value, release);", "store(mem[a], value, release); commit();"},
            "tms2-ra",
            "rc11"}}) {
    const std::string part = bug.part;
    CAPTURE(part);
    const stm::Algorithm algorithm = changed(bug.algorithm, bug.part, bug.replacement);
    engine::Runner allows(modelOf(specification, architectureNamed("c")));
    engine::Runner runs(modelOf(model, architectureNamed("c")));
    std::vector<SourcePtr> clients;
    for (const std::string& text : stm::clientsFor(allows, {4, 2}, {true, true, true}, algorithm.mayAbort()))
      clients.push_back(makeSource("client", text));
    const std::optional<stm::OutcomeViolation> violation =
        stm::checkOutcomes(algorithm, clients, {.model = runs, .specification = allows, .threads = 1})
            .violation;
    CHECK(observe(violation.value_or(stm::OutcomeViolation{}).test, specification) == "Never");
  }
}

TEST_CASE("an algorithm has C's statements and operators") {
  const auto lengthWith = [](const std::string& check) {
    return violationLength(changed("tml", "if (counter != seen) abort;", check), {{.operations = 3}});
  };
  CHECK(lengthWith("switch (counter == seen ? 1 << 4 : 0) { case 0x10: break; default: abort; }") == 0);
  CHECK(lengthWith(
            "unsigned char n = 255; for (int i = 0; i < 1; i++) n += counter != seen; if (!n) abort;") == 0);
  CHECK(lengthWith("unsigned n = 255; for (int i = 0; i < 1; i++) n += counter != seen; if (!n) abort;") > 0);
  // Format 1 had fewer keywords.
  CHECK(lengthWith("int default = counter != seen; int short = default; if (short) abort;") == 0);
}

TEST_CASE("a faulty algorithm is refused, with the place and the cause") {
  for (const auto& [bug, message] : std::vector<std::pair<Bug, std::string>>{
           {{"tml", "int value = mem[a];", "int value = mem[a]"}, "a.stm:12:3: error: unexpected 'if'"},
           {{"tml", "mem[a];", "men[a];"},
            "a.stm:11:15: error: 'men' is no variable here; did you mean 'mem'?"},
           {{"tml", "mem[a];", "seen;"}, "a.stm:11:15: error: a version can only be copied"},
           {{"tml", "mem[a];", "read(a);"}, "cannot be recursive"},
           {{"tml", "mem[a];", "mem[a + 2];"}, "the index 2 is outside an array of 2"},
           {{"tml", "return value;", "await (value);"}, "'await' belongs in an 'atomic' block"},
           {{"tml", "return value;", "mem[a]++;"}, "say whether this is atomic"},
           {{"tml", "return value;", "int counter = 0;"}, "'counter' is already defined"},
           {{"tml", "return value;", "return seen * 2;"}, "a version can only be copied"},
           {{"tml", "return value;", "return (int)seen;"}, "a version can only be copied"},
           {{"tml", "return value;", "switch (seen) {}"}, "a version can only be copied"},
           {{"tml", "return value;", "return *&mem[a];"}, "not supported here: pointers"},
           {{"tml", "commit()", "finish()"}, "an algorithm needs a procedure commit()"}})
    CHECK_CONTAINS(
        errorOf([&bug = bug] { violationLength(changed(bug.algorithm, bug.part, bug.replacement), {}); }),
        message);
}

} // namespace txcat::testing
