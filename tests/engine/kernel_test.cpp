#include "cat/elaborate.hpp"
#include "helpers.hpp"

namespace txcat::testing {
namespace {

const std::string kKernelFolder = TXCAT_SOURCE_DIR "/tests/kernel/";

/// `threads` are bodies, with the parameters x, y and l.
engine::Outcome underTiny(const std::vector<std::string>& threads, const std::string& condition,
                          const std::string& initial = "", const std::vector<std::string>& skipped = {}) {
  litmus::Macros macros = litmus::readMacros(loadSource(kKernelFolder + "tiny.def"));
  macros.tagsOnly = true;
  std::string text = "C t {" + initial + "}\n";
  for (std::size_t i = 0; i < threads.size(); ++i)
    text += "P" + std::to_string(i) + "(atomic_t *x, int *y, spinlock_t *l) {" + threads[i] + "}\n";
  const litmus::Test test = litmus::readTest(makeSource("t.litmus", text + condition), &macros);
  cat::Library library;
  engine::Runner runner(cat::elaborate(library, library.model(kKernelFolder + "tiny.cat"),
                                       architectureNamed("c"), {{}, skipped, kKernelFolder + "tiny.bell"}));
  return runner.run(test.program, test.query);
}

std::string_view verdictUnderTiny(const std::vector<std::string>& threads, const std::string& condition,
                                  const std::string& initial = "") {
  return engine::observationOf(underTiny(threads, condition, initial));
}

std::string macroFault(const std::string& definitions, const std::string& body) {
  return errorOf([&] {
    const litmus::Macros macros = litmus::readMacros(makeSource("m.def", definitions));
    (void)litmus::readTest(makeSource("t.litmus", "C t {}\nP0(int *x) {\n" + body + "\n}"), &macros);
  });
}

} // namespace

TEST_CASE("tags reach the model") {
  const std::string stale = "exists 1:a=1 /\\ 1:b=0";
  CHECK(verdictUnderTiny({"put(x, 1); put_release(y, 1);", "a = get_acquire(y); b = get(x);"}, stale) ==
        "Never");
  CHECK(verdictUnderTiny({"put(x, 1); put(y, 1);", "a = get_acquire(y); b = get(x);"}, stale) == "Sometimes");
  CHECK(verdictUnderTiny(
            {"if (1) put_fenced(x, 1); else put(x, 2); a = get(y);", "put_fenced(y, 1); b = get(x);"},
            "exists 0:a=0 /\\ 1:b=0") == "Never");
}

TEST_CASE("the kernel's atomics compute what they should") {
  CHECK(verdictUnderTiny(
            {"a = swap(x, 7); b = add_return(x, 2 * 2); c = clear_bits(x, 3); d = add_unless(x, 1, 8); e = "
             "add_unless(x, 1, 9);"
             "f = compare_swap(x, 0, 5); g = compare_swap(x, 9, 1); h = 2 * reaches_zero(x);"},
            R"(forall 0:a=3 /\ 0:b=11 /\ 0:c=11 /\ 0:d=0 /\ 0:e=1 /\ 0:f=9 /\ 0:g=9 /\ 0:h=2 /\ x=0)",
            "x = ATOMIC_INIT(3);") == "Always");
  CHECK(verdictUnderTiny({"a = compare_swap(x, 0, 1);", "a = compare_swap(x, 0, 2);"},
                         "exists 0:a=0 /\\ 1:a=0") == "Never");
}

TEST_CASE("co can order lock events, and a with can depend on the events alone") {
  const std::vector<std::string> both{"take(l); put(x, 1); a = get(y); give(l);",
                                      "take(l); put(y, 1); a = get(x); give(l);"};
  const engine::Outcome locked = underTiny(both, "exists 0:a=0 /\\ 1:a=0");
  CHECK(locked.positive == 0);
  CHECK(locked.negative == 2);
  CHECK(underTiny(both, "exists 0:a=0 /\\ 1:a=0", "", {"order"}).positive == 2);

  CHECK(verdictUnderTiny({"a = try_take(l);"}, "exists 0:a=0") == "Never");
  // The failure may see either holder, and they come in either order.
  CHECK(underTiny({"take(l); give(l);", "take(l); give(l);", "a = is_taken(l);"}, "exists 2:a=1").positive ==
        4);
  CHECK(underTiny({"take(l);", "take(l);"}, "exists x=0").states.empty());
}

TEST_CASE("a bell file's definitions and flags count") {
  CHECK(underTiny({"enter(); enter(); leave(); leave();"}, "").flags.empty());
  CHECK(underTiny({"enter(); enter(); leave();"}, "").flags == std::set<std::string>{"open-section"});
  CHECK(underTiny({"a = get_acquire(x); put_release(y, a);"}, "").flags.empty());
  CHECK(underTiny({"a = get_acquire(x); put_release(y, a + 1);"}, "").flags ==
        std::set<std::string>{"other-value"});
}

TEST_CASE("without lkmmv2, a full RMW has fences and plain halves") {
  const litmus::Macros macros = litmus::readMacros(makeSource("m.def", "swap(P) __xchg{mb}(P,1)"));
  const litmus::Test test = litmus::readTest(makeSource("t", "C t {} P0(int *x) { swap(x); }"), &macros);
  engine::Runner runner(modelOf(
      R"("m" enum T = 'once || 'mb flag ~empty [F & Mb]; po; [Once]; rmw; [Once]; po; [F & Mb] as fenced)",
      architectureNamed("c")));
  CHECK(runner.run(test.program, test.query).flags.size() == 1);
}

TEST_CASE("a fault in a macro is reported at its call") {
  CHECK_CONTAINS(macroFault("f(X) g(X)\ng(X) f(X)", "  f(x);"),
                 "t.litmus:3:3: error: macros nest too deeply");
  CHECK_CONTAINS(macroFault("f(X) X", "f(1, 2);"), "t.litmus:3:1: error: f takes 1 argument");
  CHECK_CONTAINS(macroFault("f(X) X + + ;", " f(1);"), "t.litmus:3:2: error: unexpected");
  CHECK_CONTAINS(macroFault("fence() { }", "fense();"), "did you mean 'fence'");
  CHECK_CONTAINS(macroFault("f(X) { X;", ""), "m.def:1:6: error: a bracket in this macro is never closed");
  CHECK_CONTAINS(macroFault("d(X) X+X+X+X+X+X+X+X", "d(d(d(d(d(d(d(d(d(d(1))))))))));"), "too much text");
}

} // namespace txcat::testing
