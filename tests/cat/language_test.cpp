#include "helpers.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

using namespace txcat;
using namespace txcat::testing;

namespace {

const std::string kStoreBuffering = litmusText(
    "X86", "", {{"MOV [x],$1", "MOV EAX,[y]"}, {"MOV [y],$1", "MOV EAX,[x]"}}, "exists 0:EAX=0 /\\ 1:EAX=0");
const std::string kThreeWriters = litmusText(
    "X86", "", {{"MOV [x],$1", "MOV [x],$2", "MOV EAX,[y]"}, {"MOV [y],$1", "MOV [x],$3", "MOV EAX,[x]"}},
    "exists x=1 /\\ 1:EAX=2");

std::string model(const std::string& body) { return "\"m\" include \"cos.cat\"\n" + body; }

/// Whether two expressions are equal on every execution of a test.
bool alwaysEqual(const std::string& a, const std::string& b) {
  return outcomeOf(
             kThreeWriters,
             model(fmt::format("let a = {}\nlet b = {}\nflag ~empty (a \\ b) | (b \\ a) as differ", a, b)))
      .flags.empty();
}

std::uint64_t executions(const std::string& text) {
  const engine::Outcome outcome = outcomeOf(kThreeWriters, text);
  return outcome.positive + outcome.negative;
}

std::string faultIn(const std::string& text) {
  return errorOf([&] { (void)outcomeOf(kStoreBuffering, text); });
}

} // namespace

TEST_CASE("operators bind as in herd7") {
  CHECK(alwaysEqual("po | rf; co", "po | (rf; co)"));
  CHECK_FALSE(alwaysEqual("po | rf; fr", "(po | rf); fr"));
  CHECK(alwaysEqual("rf; po \\ loc", "rf; (po \\ loc)"));
  CHECK(alwaysEqual("po \\ po & loc", "po \\ (po & loc)"));
  CHECK(alwaysEqual("loc \\ co \\ ext", "(loc \\ co) \\ ext"));
  CHECK(alwaysEqual("po & W * R", "[W]; po; [R]"));
  CHECK(alwaysEqual("~po^-1", "~(po^-1)"));
  CHECK(alwaysEqual("(po | rf)*", "(po | rf)+ | id"));
  CHECK(alwaysEqual("rf⁻¹ ∪ po ∩ loc", "rf^-1 | (po & loc)"));
}

TEST_CASE("functions, tuples, try and recursion") {
  CHECK(alwaysEqual("let twice f = fun r -> f (f r) in twice (fun r -> r; po) rf", "rf; po; po"));
  CHECK(alwaysEqual("let (p, q) = (po, rf) and s(u, _) = u in s(q, p); p", "rf; po"));
  CHECK(alwaysEqual("try missing with co", "co"));
  CHECK(alwaysEqual("let rec even = id | odd; po and odd = even; po in odd | even", "po?"));
  CHECK(alwaysEqual("let rec S = IW | range([S]; (rf | po)) in S", "range([IW]; (rf | po)*)"));
  CHECK(alwaysEqual("let rec p = rf | (let rec q = p | q; po in q); fr in p", "rf; (po?; fr)*"));
}

TEST_CASE("constructs that need a concrete execution") {
  CHECK(alwaysEqual(
      "let rec copy S = match S with || {} -> {} || e ++ T -> e ++ copy T end in copy (rf | co)", "rf | co"));
  CHECK(alwaysEqual("map (fun (a, b) -> (b, a)) rf", "rf^-1"));
  CHECK(alwaysEqual("if rf & po = 0 then 0 else rfi & po", "rf & po"));
  CHECK(alwaysEqual(
      "let rec join Ss = match Ss with {} -> 0 || S ++ rest -> S * S | join rest end in join (classes-loc M)",
      "loc"));
  CHECK(alwaysEqual("let rec first = W \\ range([first]; co) in first | IW", "IW"));
}

TEST_CASE("a recursion that is not monotone means the same in a formula as in the interpreter") {
  // Going through `co` leaves the value as it is, and makes the recursion wait for a concrete execution.
  const std::string pairing =
      "let rec open = (W \\ IW) \\ domain(paired) and close = R \\ range(paired) and "
      "paired = paired | ([open]; {0}; [close]) \\ ({0}; [open | close]; {0}) in paired";
  // These would change again if they went on after a round that adds nothing.
  const std::string shrinking = "let rec r = {0} \\ (r; r) in r";
  const std::string swapping = "let rec a = {0} \\ b and b = a; {0} in a | b^-1";
  for (const std::string& recursion : {pairing, shrinking, swapping}) {
    const std::string fixed = fmt::format(fmt::runtime(recursion), "po");
    CAPTURE(fixed);
    CHECK_FALSE(modelOf(model("empty " + fixed), architectureNamed("x86")).concreteConstruct);
    CHECK(alwaysEqual(fixed, fmt::format(fmt::runtime(recursion), "(po | po & co)")));
  }
  CHECK_FALSE(alwaysEqual(fmt::format(fmt::runtime(pairing), "po"), "0"));
  CHECK_CONTAINS(faultIn(model("let rec a = po \\ a and b = po \\ a\nempty b")),
                 "m.cat:2:9: error: this 'let rec' does not converge");
}

TEST_CASE("a choice among the members of an empty set needs no concrete execution") {
  const std::string text = model("with r from cross(map (fun e -> {e}) emptyset)\nacyclic r | po | fr");
  CHECK_FALSE(modelOf(text, architectureNamed("x86")).concreteConstruct);
  CHECK(observe(kStoreBuffering, text) == "Never");
}

TEST_CASE("a model has only the pruning that it asks for") {
  // Six orders of x, four sources for its read, and two for the read of y.
  CHECK(executions(model("")) == 6 * 4 * 2);
  CHECK(executions(model("acyclic po-loc | co")) == 3 * 4 * 2);
  CHECK(executions(model("~acyclic po-loc | co")) == 3 * 4 * 2);
  CHECK(executions("\"no co, so only a final write\"") == 3 * 4 * 2);
  CHECK(executions("\"m\" include \"cross.cat\" with co from generate_cos(co0 | po)") == 3 * 4 * 2);
  CHECK(executions("\"m\" include \"cross.cat\" with co from cross(co_locs(co0, partition W))") == 6 * 4 * 2);
  CHECK(executions(model("with order from linearisations(R, 0)")) == 2 * executions(model("")));
  CHECK(executions(model("with r from {}")) == 0);
}

TEST_CASE("sequential consistency, written in several ways") {
  for (const char* body :
       {"with total from linearisations(M, po | rf | co | fr)",
        "procedure forbid(r, s) = acyclic r | s end call forbid(po, rf | co | fr)",
        "forall r in {po, po | rf | co | fr} do acyclic r end",
        "let hb = (po | rf | co | fr)+ forall e in M do empty hb & ({e} * {e}) end",
        "enum kinds = 'sc || 'none match 'sc with 'none -> || _ -> acyclic po | rf | co | fr end",
        "let rec hb = po | rf | co | fr | hb; hb when irreflexive hb // comment\n# comment"}) {
    CAPTURE(body);
    CHECK(observe(kStoreBuffering, model(body)) == "Never");
    CHECK(executions(model(body)) >= executions("sc"));
  }
  CHECK(observe(kStoreBuffering, model("")) == "Sometimes");
}

TEST_CASE("variants, skipped checks, flags and undefined results") {
  const std::string text =
      model("if variant \"a\" && not \"b\" acyclic po | fr as Strong else flag ~empty fre as Stale end");
  CHECK(observe(kStoreBuffering, text, {{"a"}, {}}) == "Never");
  CHECK(observe(kStoreBuffering, text, {{"a"}, {"Strong"}}) == "Sometimes");
  CHECK(outcomeOf(kStoreBuffering, text, {{"a", "b"}, {}}).flags.contains("Stale"));
  CHECK(
      outcomeOf(kStoreBuffering, model("undefined_unless empty rfe as Quiet")).undefinedBy.contains("Quiet"));
  CHECK(outcomeOf(kStoreBuffering, model("undefined_unless empty rfi as Quiet")).undefinedBy.empty());
}

TEST_CASE("a faulty model gets a place, a cause and a remedy") {
  CHECK_CONTAINS(faultIn(model("acyclic po | W")),
                 "m.cat:2:14: error: expected a relation, but this is a set of events; [S]");
  CHECK_CONTAINS(faultIn(model("empty [po]")), "m.cat:2:8: error: expected a set of events");
  CHECK_CONTAINS(faultIn(model("let a = po-lco\nacyclic a")),
                 "m.cat:2:9: error: 'po-lco' is not defined; did you mean 'po-loc'?");
  CHECK_CONTAINS(faultIn("\"m\" acyclic co"), "include \"cos.cat\"");
  CHECK_CONTAINS(faultIn(model("empty LWSYNC")), "it is a set of power");
  CHECK_CONTAINS(faultIn(model("acyclic (po | rf")), "m.cat:2:17: error: unexpected end of input");
  CHECK_CONTAINS(faultIn(model("acyclic po $ rf")), "m.cat:2:12: error: unexpected '$'");
  CHECK_CONTAINS(faultIn(model("include \"cso.cat\"")), "did you mean 'cos.cat'?");
  CHECK_CONTAINS(faultIn(model("let rec f x = f x\nacyclic f(po)")), "never ends");
  CHECK_CONTAINS(faultIn(model("acyclic " + std::string(5000, '(') + "po")), "nests too deeply");
  CHECK_CONTAINS(faultIn(model("assert empty rfe")), "m.cat:2:1: error: this assertion fails");
  CHECK_CONTAINS(faultIn("power"), "this model is for power, so it does not fit x86");
  CHECK_CONTAINS(join(modelOf(model("let unused = W; po"), architectureNamed("x86")).warnings, ""),
                 "m.cat:2:14: warning: expected a relation");
}

TEST_CASE("the smt engine names the construct that it cannot take") {
  const litmus::Test test = testOf(kStoreBuffering);
  engine::Runner runner(modelOf(model("\nwith s from {po, rf}"), architectureNamed("x86")));
  CHECK_CONTAINS(
      errorOf([&] { (void)runner.run(test.program, test.query, {.engine = engine::EngineKind::Smt}); }),
      "m.cat:3:1: error: 'with … from'");
}
