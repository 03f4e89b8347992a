// What one thread computes is compared with GCC and Clang in tests/slow/c_test.sh. These are the rest: what
// only other threads can see, and what is refused.
#include "helpers.hpp"

#include <fmt/core.h>

namespace txcat::testing {
namespace {

std::string cTest(const std::string& code, const std::string& condition, const std::string& initial = "") {
  return fmt::format("C t\n{{ {} }}\n{}\n{}\n", initial, code, condition);
}

/// The values that `0:r` can end with.
std::set<program::Word> valuesOfR(const std::string& code, const std::string& initial = "") {
  std::set<program::Word> values;
  for (const auto& entry : outcomeOf(cTest(code, "locations [0:r]", initial), "rc11").states)
    values.insert(entry.first[0]);
  return values;
}

std::string warningsOf(const std::string& code, const std::string& initial = "") {
  return join(testOf(cTest(code, "", initial)).warnings, "\n");
}

using Values = std::set<program::Word>;

const std::string kPublisher =
    "P1(atomic_int *d, atomic_int *f) {\n"
    "  atomic_store_explicit(d, 1, relaxed); atomic_store_explicit(f, 1, release); }";

} // namespace

TEST_CASE("a condition sees the outermost variable of a name") {
  CHECK(valuesOfR("P0() { int r = 1; { int r = 2; r++; } }") == Values{1});
  CHECK(valuesOfR("P0() { { int r = 2; } int r = 1; }") == Values{1});
  CHECK(valuesOfR("P0(int *x) { if (*x) { int r = 2; } else { int r = 3; } }") == Values{3});
  CHECK(valuesOfR("int f(void) { int r = 2; return r; } P0() { int r = 1; f(); }") == Values{1});
  CHECK(valuesOfR("P0() { int r; }", "0:r = 7;") == Values{7});
}

TEST_CASE("the initial state has C's constants") {
  CHECK(valuesOfR("P0(atomic_uint *x) { long r = *x; }", "_Atomic(unsigned) x = 4294967295u;") ==
        Values{4294967295});
  CHECK(valuesOfR("P0(long *x) { long r = *x; }", "x = -1L;") == Values{-1});
  CHECK(valuesOfR("P0(int *x) { int r = *x; }", "x = INT_MAX;") == Values{2147483647});
  CHECK(valuesOfR("P0(bool *x) { int r = *x; }", "bool x = 256;") == Values{1});
}

TEST_CASE("the initial state agrees with the declarations") {
  CHECK(valuesOfR("enum { EMPTY, FULL };\n#define N 3\nP0(int *x, int *y) { int r = *x * 10 + *y; }",
                  "x = FULL; y = N;") == Values{13});
  CHECK(valuesOfR("P0(atomic_uint *x) { *x = -1; int r = *x > 5; }", "int x = 0;") == Values{1});
  CHECK_CONTAINS(warningsOf("P0(long *x) {}", "int x = 0;"), "is declared with 32 bits");
  CHECK_CONTAINS(errorOf([] { testOf(cTest("int x = 3; P0() {}", "", "x = 5;")); }), "another value");
  CHECK_CONTAINS(join(testOf(cTest("P0() { char r; }", "exists (0:r=256)")).warnings, ""),
                 "does not fit 8 bits");
}

TEST_CASE("a loop that counts is not cut, and one that waits is") {
  for (const char* loop : {"while (r < 9) r++;", "while (r < 9) { r = r + 1; }", "do {} while (++r < 9);"})
    CHECK(valuesOfR(fmt::format("P0() {{ int r = 0; {} }}", loop)) == Values{9});
  CHECK(outcomeOf(cTest("P0(int *x) { int done = 0; while (!done) if (*x) done = 1; }", ""), "sc").loopCut);
}

TEST_CASE("of two headers, the first names the test") {
  CHECK(testOf("C first\nC second\n{}\nP0() {}").name == "first");
}

TEST_CASE("operators on an atomic are seq_cst") {
  const std::string buffering =
      "P0({0} *x, {0} *y) {{ *x = 1; int r = *y; }} P1({0} *x, {0} *y) {{ *y = 1; int r = *x; }}";
  const std::string bothZero = "exists (0:r=0 /\\ 1:r=0)";
  for (const char* initial : {"", "x = 0; y = 0;", "_Atomic(int) x; atomic_int y = 0;"}) {
    const engine::Outcome outcome =
        outcomeOf(cTest(fmt::format(fmt::runtime(buffering), "atomic_int"), bothZero, initial), "rc11");
    CHECK(outcome.positive == 0);
    CHECK(outcome.undefinedBy.empty());
  }
  CHECK(!outcomeOf(cTest(fmt::format(fmt::runtime(buffering), "int"), bothZero), "rc11").undefinedBy.empty());
  CHECK(observe(cTest("P0(atomic_int *n) { (*n)++; } P1(_Atomic int *n) { *n *= 3; }", "exists (n=2 \\/ n=6)",
                      "n=2;"),
                "rc11") == "Never");
  CHECK(
      observe(cTest("P0(atomic_int *n) { *n = *n + 1; } P1(atomic_int *n) { *n = *n + 1; }", "exists (n=1)"),
              "rc11") == "Sometimes");
}

TEST_CASE("a location in brackets is accessed as herd7 does, with a warning") {
  const std::string code = "P0(atomic_int *x) { *x = 1; } P1(atomic_int *x) { *x = 2; }";
  CHECK(!outcomeOf(cTest(code, "", "[x] = 0;"), "rc11").undefinedBy.empty());
  CHECK_CONTAINS(warningsOf(code, "[x] = 0;"), "3:21: warning: this access is non-atomic");
  CHECK(warningsOf(code).empty());
  CHECK(!outcomeOf("C t\n\"0:Wx.na || 1:Wx.na co01\"\n{}\n" + code, "rc11").undefinedBy.empty());
  CHECK(!outcomeOf(cTest("P0(atomic_int *x) { *(int *)x = 1; } P1(atomic_int *x) { *x = 2; }", ""), "rc11")
             .undefinedBy.empty());
}

TEST_CASE("operands are not ordered") {
  const std::string acquire = "atomic_load_explicit(f, acquire)";
  const std::string data = "atomic_load_explicit(d, relaxed)";
  const auto values = [&](const std::string& body) {
    return valuesOfR("int minus(int a, int b) { return a - b; }\nP0(atomic_int *d, atomic_int *f) { " + body +
                     " }\n" + kPublisher);
  };
  CHECK(values(fmt::format("int r = {} - {};", acquire, data)) == Values{-1, 0, 1});
  CHECK(values(fmt::format("int r = minus({}, {});", acquire, data)) == Values{-1, 0, 1});
  CHECK(values(fmt::format("int t[] = {{{}, {}}}, r = t[0] - t[1];", acquire, data)) == Values{-1, 0, 1});
  CHECK(values(fmt::format("int a = {}, r = a - {};", acquire, data)) == Values{-1, 0});
  CHECK(values(fmt::format("int a, r = (a = {}, a - {});", acquire, data)) == Values{-1, 0});
  CHECK(values(fmt::format("int r = {} && !{};", acquire, data)) == Values{0});
}

TEST_CASE("calls run in every order, but do not overlap") {
  const std::string next =
      "int next(int *n) { return *n = *n + 1; } int same(int *n, int a) { return *n * 10 + a; }\n";
  CHECK(valuesOfR(next + "P0(int *n) { int r = next(n) * 100 + next(n) * 10 + next(n); }") ==
        Values{123, 132, 213, 231, 312, 321});
  CHECK(valuesOfR(next + "P0() { int n = 0, r = n * 10 + next(&n); }") == Values{1, 11});
  CHECK(valuesOfR("P0(atomic_int *x) { int e = 0, r = e + atomic_compare_exchange_strong(x, &e, 2); }",
                  "x = 1;") == Values{0, 1});
  // The last call may come between the inner one and the one that it is an argument of.
  CHECK(valuesOfR(next + "P0(int *n) { int r = same(n, next(n)) * 10 + next(n); }") == Values{112, 212, 221});
  CHECK_CONTAINS(warningsOf(next + "P0(int *n) { int r = (*n && next(n) + next(n)) + next(n); }"),
                 "orders are left out");
}

TEST_CASE("an early exit makes the rest depend on its condition") {
  const std::string model = "let com = rf | ctrl\nacyclic com";
  const auto buffering = [&](const std::string& body) {
    return observe(
        cTest(fmt::format("P0(int *x, int *y) {{ int r = *x; {} }} P1(int *x, int *y) {{ if (*y) *x = 1; }}",
                          body),
              "exists (0:r=1)"),
        model);
  };
  CHECK(buffering("if (!r) return; *y = 1;") == "Never");
  CHECK(buffering("switch (r) { case 1: *y = 1; }") == "Never");
  CHECK(buffering("do { if (!r) break; *y = 1; } while (0);") == "Never");
  CHECK(buffering("if (!r) {} *y = 1;") == "Sometimes");
  CHECK(buffering("do { if (r) break; } while (0); *y = 1;") == "Sometimes");
  CHECK(buffering("if (r) goto last; last: *y = 1;") == "Sometimes");
  CHECK(buffering("if (kill_dependency(r)) *y = 1;") == "Sometimes");
}

TEST_CASE("the functions of <stdatomic.h>") {
  const std::string locked = "void add(atomic_flag *l, int *n, memory_order taking) {{\n"
                             "  if (atomic_flag_test_and_set_explicit(l, taking)) return;\n"
                             "  ++*n; atomic_flag_clear_explicit(l, memory_order_release); }}\n"
                             "P0(atomic_flag *l, int *n) {{ memory_order o = {0}; add(l, n, o); }}\n"
                             "P1(atomic_flag *l, int *n) {{ add(l, n, {0}); }}";
  const auto races = [&](const char* order) {
    return !outcomeOf(
                cTest(fmt::format(fmt::runtime(locked), order), "", "atomic_flag l = ATOMIC_FLAG_INIT;"),
                "rc11")
                .undefinedBy.empty();
  };
  CHECK(!races("memory_order_acquire"));
  CHECK(races("memory_order_relaxed"));
  CHECK(
      !outcomeOf(cTest("P0(atomic_int *x) { atomic_init(x, 1); } P1(atomic_int *x) { atomic_load(x); }", ""),
                 "rc11")
           .undefinedBy.empty());
  const std::string fenced = "P0(atomic_int *d, atomic_int *f) {{ int a = atomic_load_explicit(f, relaxed);\n"
                             "  atomic_{}_fence(acquire); int r = a - atomic_load_explicit(d, relaxed); }}\n";
  CHECK(valuesOfR(fmt::format(fmt::runtime(fenced), "thread") + kPublisher) == Values{-1, 0});
  CHECK(valuesOfR(fmt::format(fmt::runtime(fenced), "signal") + kPublisher) == Values{-1, 0, 1});
  CHECK(valuesOfR("P0(atomic_int *x) { int e = 0, r = atomic_compare_exchange_weak(x, &e, 1); }") ==
        Values{0, 1});
  CHECK(valuesOfR("P0(atomic_int *x) { atomic_fetch_max(x, -1); atomic_fetch_max(x, 3); atomic_fetch_min(x, "
                  "5); int r = *x; }") == Values{3});
}

TEST_CASE("an order that an operation cannot have gets a warning") {
  for (const char* call : {"atomic_store_explicit(x, 1, acquire)", "atomic_store_explicit(x, 1, consume)",
                           "atomic_load_explicit(x, release)", "atomic_load_explicit(x, acq_rel)",
                           "atomic_flag_clear_explicit(x, acq_rel)",
                           "atomic_compare_exchange_strong_explicit(x, e, 1, seq_cst, release)"})
    CHECK_CONTAINS(warningsOf(fmt::format("P0(atomic_int *x, int *e) {{ {}; }}", call)), "cannot be");
  CHECK(warningsOf("P0(atomic_int *x) { atomic_exchange_explicit(x, 1, acq_rel); }").empty());
}

TEST_CASE("structs are shared member by member") {
  const std::string code =
      "struct node { int value; struct node *_Atomic next; };\n"
      "P0(struct node *head) { struct node *n = head->next; int r = n ? n->value : -1; }\n"
      "P1(struct node *head, struct node *last) { last->value += 2; head->next = last; }";
  CHECK(valuesOfR(code, "last.value = 5;") == Values{-1, 7});
  CHECK(observe(cTest(code, "forall (head.next=last /\\ last.value=2)"), "rc11") == "Always");
  CHECK_CONTAINS(errorOf([&] { testOf(cTest(code, "", "last.valu = 5;")); }),
                 "no struct of this test has the member");
}

TEST_CASE("directives") {
  CHECK(valuesOfR("#define NDEBUG\n#include <assert.h>\n#if __STDC_VERSION__ >= 201112L\n"
                  "P0() { int r = 1; assert(++r); // \\\n r = 3;\n }\n#endif") == Values{1});
  CHECK_CONTAINS(warningsOf("#ifdef __GNUC__\n#endif\nP0() {}"), "may define __GNUC__");
  CHECK_CONTAINS(warningsOf("#pragma pack(1)\nP0() {}"), "is ignored");
  CHECK_CONTAINS(warningsOf("alignas(64) atomic_int x; P0() {}"), "alignment is ignored");
  CHECK(valuesOfR("#define TWICE(a) ((a) + (a))\n#define NAME(n) r ## n\n#define ALIAS TWICE\n#define r0 r0\n"
                  "#if defined(ALIAS) && !UNSET && 1 << 40\n#define N 3\n#elif 1 / 0\n#else\n#error\n#endif\n"
                  "#define FIRST(a, ...) a\n"
                  "P0() { int NAME(0) = ALIAS(TWICE(N)), r = FIRST(r0, 1, 2); }") == Values{12});
  CHECK(observe(cTest("#define N (1 + 2)\nenum { A = 4, B };\nP0(int *x, int *y) { *x = N; *y = B; }",
                      "forall (x=N /\\ y=B)"),
                "rc11") == "Always");
}

TEST_CASE("C that is wrong, or not supported, is refused at its place") {
  for (const auto& [code, message] : std::vector<std::pair<std::string, std::string>>{
           {"#include \"mine.h\"\nP0() {}", "3:2: error: not supported: including"},
           {"#if 1\nP0() {}", "has no #endif"},
           {"P0() { retrun r; }",
            "3:8: error: 'retrun' is neither a type nor a keyword; did you mean 'return'?"},
           {"P0() { whle (1) {} }", "did you mean 'while'?"},
           {"P0() { switch (1) { defualt: ; } }", "did you mean 'default'?"},
           {"P0() { switch (1) { case 1: case 2 - 1: ; } }", "has this case already"},
           {"P0() { goto out; }", "P0 has no label 'out'"},
           {"int g; P0() { extern int g; }", "not supported: static or extern"},
           {"P0() { float f; }", "not supported: 'float'"},
           {"P0() { int r = 1.5; }", "not an integer"},
           {"P0() { int r = 09; }", "not an integer"},
           {"int f(int n) { return f(n); } P0() { f(1); }", "cannot be recursive"},
           {"void f(void) {} P0() { int r = f(); }", "has no value"},
           {"void f(void) { r = 1; } P0() { int r; f(); }", "'r' is neither a parameter nor a variable"},
           {"struct s { int first; }; P0(struct s *p) { p->frist = 1; }", "did you mean 'first'?"},
           {"P0(struct s *p) {}", "struct s is not defined"},
           {"P0() { int t[2] = {1, 2, 3}; }", "no room"},
           {"P0() { atomic { return; } }", "would leave a transaction"},
           {"P0() {} P2() {}", "expected 'P1'"},
           {"P0(int *x) { int t[2]; t[*x + 2] = 1; }", "outside its bounds"},
           {"P0(int *x) { int r = 1 << (*x + 32); }", "shifts by"},
           {"P0(int *x) { assert(*x); }", "assertion fails"},
           {"P0(int **p) { int a; *p = &a; } P1(int **p) { int a, *q = &a; q = *p; if (q) *q = 1; }",
            "no location's"}}) {
    const std::string test = cTest(code, "");
    CHECK_CONTAINS(errorOf([&] { outcomeOf(test, "sc"); }), message);
  }
  CHECK_CONTAINS(warningsOf("P0() { int r = INT_MAX + 1; }"), "overflows");
  CHECK_CONTAINS(warningsOf("P0(int *x) { *(char *)x = 1; }"), "mixed sizes");
  CHECK_CONTAINS(warningsOf("P0() { __int128 r = 1; }"), "held in 64 bits");
}

} // namespace txcat::testing
