// Memory orders on the machines, against cat models that run the program as a compiler would have mapped it.
#include "helpers.hpp"
#include "mapping/compile.hpp"
#include "operational/test_machine.hpp"

namespace txcat::testing {
namespace {

using States = std::map<engine::State, bool>;

States statesOnMachine(const std::string& text, const std::string& machine) {
  const litmus::Test test = testOf(text);
  return engine::outcomeOfMachine(test.query, operational::runTest(machine, test, 0, {}).values, false)
      .states;
}

States statesUnderModel(const std::string& text, engine::Runner& model) {
  const litmus::Test test = testOf(text);
  return model.run(test.program, test.query, {.engine = engine::EngineKind::Enumeration}).states;
}

/// A random C test, and the same with relaxed accesses and a fence for each of SPARC's membar instructions.
struct MappedTest {
  std::string source = "C t\n{ }\n", mapped = source;

  explicit MappedTest(Random& random) {
    const std::size_t threads = random.oneIn(5) ? 3 : 2;
    for (thread_ = 0; thread_ < threads; ++thread_) {
      both(fmt::format("P{}(atomic_int* x, atomic_int* y, atomic_int* z) {{\n", thread_));
      // Mostly a cycle over two locations, since only those tell the orders apart.
      const std::size_t accesses = threads == 3 ? 2 : 2 + random.below(2);
      for (std::size_t made = 0; made < accesses; ++made) {
        if (made > 0 && random.oneIn(3)) fence(random.word({"acquire", "release", "acq_rel", "seq_cst"}));
        access(random, random.oneIn(5)             ? random.word({"x", "y", "z"})
                       : (thread_ + made) % 2 == 0 ? "x"
                                                   : "y");
      }
      both("}\n");
    }
    both("locations [x; y; z; " + observed_ + "]\n");
  }

private:
  void both(const std::string& text) {
    source += text;
    mapped += text;
  }
  static std::string fenceText(const std::string& order) {
    return "atomic_thread_fence(memory_order_" + order + ");\n";
  }
  void fence(const std::string& order) {
    source += fenceText(order);
    mapped += order == "acq_rel" ? fenceText("acquire") + fenceText("release") : fenceText(order);
  }

  void access(Random& random, const std::string& location) {
    const std::size_t form = random.below(9);
    const bool reads = form >= 4;
    const bool writes = form < 4 || form == 8;
    std::vector<std::string> orders{"relaxed", "relaxed", "seq_cst"};
    if (reads) orders.emplace_back("acquire");
    if (writes) orders.emplace_back("release");
    if (reads && writes) orders.emplace_back("acq_rel");
    const std::string order = random.pick(orders);
    std::string call = fmt::format("atomic_store_explicit({}, {}", location, ++count_);
    if (reads) {
      observed_ += fmt::format("{}:r{}; ", thread_, count_);
      call = writes ? fmt::format("int r{0} = atomic_exchange_explicit({1}, {0}", count_, location)
                    : fmt::format("int r{} = atomic_load_explicit({}", count_, location);
    }
    source += call + ", memory_order_" + order + ");\n";
    if (writes && order != "relaxed" && order != "acquire") mapped += fenceText("release");
    mapped += call + ", memory_order_relaxed);\n";
    if (reads && order != "relaxed" && order != "release") mapped += fenceText("acquire");
    if (writes && order == "seq_cst") mapped += fenceText("seq_cst");
  }

  std::size_t thread_ = 0, count_ = 0;
  std::string observed_;
};

std::string sparcModel(const std::string& coherent, const std::string& preserved) {
  return fmt::format(R"("SPARC with membar"
include "txcat-common.cat"
acyclic ({} | com) \ id
let membar = [M]; fencerel(F & SC); [M] | [M]; fencerel(F & REL); [W] | [R]; fencerel(F & ACQ); [M]
irreflexive [RMW]; (rf | (fr \ id); co)
acyclic ({} | membar | rfe | fr | co) \ id
)",
                     coherent, preserved);
}

} // namespace

TEST_CASE("on tso, a C test has the outcomes that x86 gives it after the usual mapping") {
  const mapping::Mapping toX86 = mapping::loadMapping("cpp-x86");
  engine::Runner x86(modelOf("x86", architectureNamed("x86")));
  std::size_t weak = 0;
  for (std::uint64_t seed = 0; seed < rounds(500); ++seed) {
    Random random(seed);
    const std::string text = MappedTest(random).source;
    CAPTURE(text);
    const litmus::Test test = testOf(text);
    const States states = statesOnMachine(text, "tso");
    CHECK((states == x86.run(mapping::compile(toX86, test.program), test.query).states));
    if (states != statesOnMachine(text, "sc")) ++weak;
  }
  CHECK(weak > 0);
}

TEST_CASE("on pso and rmo, a C test has the outcomes that SPARC gives it after the usual mapping") {
  for (const auto& [machine, model] :
       {std::pair<std::string, std::string>{"pso", sparcModel("po-loc", "[R]; po; [M]")},
        {"rmo", sparcModel("po-loc \\ ((R \\ W) * (R \\ W))", "0")}}) {
    engine::Runner sparc(modelOf(model, architectureNamed("c")));
    std::size_t weak = 0;
    for (std::uint64_t seed = 0; seed < rounds(500); ++seed) {
      Random random(seed);
      const MappedTest test(random);
      const std::string what = machine + ": " + test.source;
      CAPTURE(what);
      const States states = statesOnMachine(test.source, machine);
      CHECK((states == statesUnderModel(test.mapped, sparc)));
      if (states != statesOnMachine(test.source, "tso")) ++weak;
    }
    CHECK(weak > 0);
  }
}

TEST_CASE("the Linux kernel's tags become barriers, or are refused") {
  const auto outcomes = [](const std::string& writer) {
    return statesOnMachine(
               "C mp\n{ }\nP0(int* x, int* y) { __store{once}(*x, 1); " + writer +
                   " }\nP1(int* x, int* y) { int r = __load{acquire}(*y); int s = __load{once}(*x); }"
                   "\nexists (1:r=1 /\\ 1:s=0)",
               "rmo")
        .size();
  };
  CHECK(outcomes("__store{release}(*y, 1);") == 3);
  CHECK(outcomes("__fence{wmb}; __store{once}(*y, 1);") == 3);
  CHECK(outcomes("__fence{rmb}; __store{once}(*y, 1);") == 4);
  CHECK_CONTAINS(errorOf([&] { outcomes("__fence{sync-rcu};"); }), "not supported on this machine");
}

TEST_CASE("SFENCE orders stores alone, on each machine") {
  const auto allows = [](const char* machine, const std::vector<std::vector<std::string>>& threads,
                         const char* condition) {
    const States states = statesOnMachine(litmusText("X86", "x=0; y=0;", threads, condition), machine);
    return std::any_of(states.begin(), states.end(), [](const auto& state) { return state.second; });
  };
  for (const char* machine : {"tso", "pso", "rmo"}) {
    CHECK(allows(machine, {{"MOV [x],$1", "SFENCE", "MOV EAX,[y]"}, {"MOV [y],$1", "SFENCE", "MOV EAX,[x]"}},
                 "exists (0:EAX=0 /\\ 1:EAX=0)"));
    CHECK(!allows(machine, {{"MOV [x],$1", "SFENCE", "MOV [y],$1"}, {"MOV EAX,[y]", "LFENCE", "MOV EBX,[x]"}},
                  "exists (1:EAX=1 /\\ 1:EBX=0)"));
  }
  CHECK(allows("rmo", {{"MOV EAX,[x]", "SFENCE", "MOV [y],$1"}, {"MOV EAX,[y]", "MFENCE", "MOV [x],$1"}},
               "exists (0:EAX=1 /\\ 1:EAX=1)"));
}

} // namespace txcat::testing
