// Kinds of test on which herd7 is known to stall or to fail.
#include "helpers.hpp"

#include <fmt/core.h>

namespace txcat::testing {
namespace {

engine::Outcome byDefaultEngine(const std::string& text, const std::string& model) {
  const litmus::Test test = testOf(text);
  return engine::Runner(modelOf(model, test.architecture)).run(test.program, test.query);
}

} // namespace

TEST_CASE("three threads with two compare-and-swap loops each") {
  std::string text = "C t {}\n";
  for (int thread = 0; thread < 3; ++thread)
    text += fmt::format(R"(P{}(atomic_int* x, atomic_int* y) {{
      int a = 0, b = 0;
      while (!atomic_compare_exchange_strong(x, &a, a + 1)) {{}}
      while (!atomic_compare_exchange_strong_explicit(y, &b, b + 1, memory_order_acq_rel, memory_order_relaxed)) {{}}
    }})",
                        thread);
  const engine::Outcome outcome = byDefaultEngine(text + "forall x=3 /\\ y=3", "rc11");
  CHECK(engine::observationOf(outcome) == "Always");
}

TEST_CASE("four exclusive-pair loops in two threads") {
  std::vector<std::string> code;
  for (const char* base : {"X1", "X2"})
    for (const char* line : {"L{0}:", "LDXR W3,[{0}]", "ADD W3,W3,#1", "STXR W4,W3,[{0}]", "CBNZ W4,L{0}"})
      code.push_back(fmt::format(fmt::runtime(line), base));
  const engine::Outcome outcome = byDefaultEngine(
      litmusText("AArch64", "0:X1=x; 0:X2=y; 1:X1=y; 1:X2=x", {code, code}, "forall x=2 /\\ y=2"), "armv8");
  CHECK(engine::observationOf(outcome) == "Always");
  CHECK(outcome.loopCut);
}

TEST_CASE("an illegal operation counts only where the model allows it") {
  const auto publish = [](const char* order, const char* use) {
    return fmt::format(R"(C t {{ int *p = 0; }}
      P0(int** p, int* x, atomic_int* f) {{ atomic_store_explicit(p, x, memory_order_relaxed); atomic_store_explicit(f, 1, memory_order_{}); }}
      P1(int** p, atomic_int* f) {{
        if (atomic_load_explicit(f, memory_order_acquire)) {{ int* q = atomic_load_explicit(p, memory_order_relaxed); int r = {}; }}
      }} exists 1:r=0)",
                       order, use);
  };
  for (const char* use : {"*q", "*(int*)((long)q * 2 - (long)q)"}) {
    CHECK(errorOf([&] { outcomeOf(publish("release", use), "rc11"); }) == "no error");
    CHECK_CONTAINS(errorOf([&] { outcomeOf(publish("relaxed", use), "rc11"); }), "t.litmus:4:");
  }
}

TEST_CASE("spellings that herd7 rejects") {
  for (const char* ordering : {"aqrl", "aq.rl"})
    CHECK(observe(litmusText("RISCV", "0:x5=x; 0:x6=1", {{fmt::format("amoswap.w.{} x7,x6,(x5)", ordering)}},
                             "forall x=1"),
                  "riscv") == "Always");
  CHECK(observe("C t {} P0(atomic_int* x) { int a, b; atomic_store(x, 2); if ((a = atomic_fetch_add(x, 1)) "
                "== 2) b = a = atomic_load(x); } forall 0:b=3",
                "rc11") == "Always");
}

TEST_CASE("an undefined result names its axiom") {
  CHECK(outcomeOf("C t {} P0(int* x) { *x = 1; } P1(int* x) { *x = 2; }", "rc11").undefinedBy ==
        std::set<std::string>{"NoRace"});
}

} // namespace txcat::testing
