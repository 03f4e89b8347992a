#include "helpers.hpp"
#include "mapping/search.hpp"

namespace txcat::testing {
namespace {

const std::string kHeader = "source x86-tm on x86\ntarget x86-tm on x86\n";

mapping::Mapping mappingOf(const std::string& text) {
  return mapping::parseMapping(makeSource("m.map", text));
}

/// The source execution of the first counterexample, and then its image; or "holds".
std::string verdictOf(const std::string& text, std::size_t events, const search::Bounds& bounds = {}) {
  const mapping::Mapping mapping = mappingOf(text);
  cat::Library library;
  const mapping::Models models(library, mapping, {});
  mapping::Coverage coverage;
  std::string verdict = "holds";
  mapping::findCounterexamples(mapping::Claim(mapping, models, bounds), {events}, {}, {.threads = 1},
                               coverage, [&](const mapping::Counterexample& found) {
                                 verdict = toText(found.source) + " => " + toText(found.target);
                               });
  CHECK(coverage.undecided.empty());
  return verdict;
}

} // namespace

TEST_CASE("a faulty mapping is refused, with the place and the cause") {
  for (const auto& [text, message] : std::vector<std::pair<std::string, std::string>>{
           {"R -> R\nW -> W", "m.map:1:8: error: the source has events with no rule: mfence, rmw(R; W)"},
           {"R -> mfence\nothers -> unchanged", "m.map:3:1: error: the rule for R needs a read"},
           {"R -> R; W\nothers -> unchanged", "m.map:3:9: error: this access stands for no source access"},
           {"R -> R\nR -> R", "m.map:4:1: error: this is the second rule for R"},
           {"R -> R; sync", "m.map:3:9: error: x86 has no event 'sync'"},
           {"W -> ctrl; W\nothers -> unchanged", "m.map:3:6: error: a dependency needs a read"},
           {"W -> W; W m = 1", "m.map:3:11: error: 'm' is no private location"},
           {"private m\nW -> W; W m\nothers -> unchanged",
            "m.map:4:9: error: a write to a private location needs a value"},
           {"W -> begin; W; commit\nothers -> unchanged", "'without transactions'"},
           {"without transactions\nW -> begin; W\nothers -> unchanged",
            "m.map:4:1: error: only the call that opens a region"},
           {"call lock", "m.map:3:6: error: a call is a set in cat"},
           {"R -> R R R", "m.map:3:10: error: unexpected 'R'"},
           {"axioms {\n  acyclic nothing-here }\nothers -> unchanged",
            "m.map:4:11: error: 'nothing-here' is not defined"}})
    CHECK_CONTAINS(errorOf([&, text = text] { (void)verdictOf(kHeader + text, 1); }), message);
}

TEST_CASE("rules can add reads, transactions and dependencies") {
  const std::string fromSc =
      "source sc on x86\ntarget x86-tm on x86\nwithout transactions\nothers -> unchanged\n";
  CHECK_CONTAINS(verdictOf(fromSc, 4), "0:Wx 1:Ry || 2:Wy 3:Rx =>");
  for (const char* rule : {"W -> rmw(R; W)", "W -> begin; W; commit", "private m\nW -> W; rmw(R m; W m = 1)"})
    CHECK(verdictOf(fromSc + rule, 4) == "holds");
  CHECK_CONTAINS(verdictOf(fromSc + "W -> W; mfence\nW.nt -> W.nt", 4), ".nt");

  const std::string passing = "source x86 on x86\ntarget armv8 on armv8\nwithout transactions, rmw, "
                              "mfence\nprivate m\nW -> dmb.st; W\n";
  CHECK(verdictOf(passing + "R -> R; addr; R m; isb", 4) == "holds");
  CHECK(verdictOf(passing + "R -> R; R m; isb", 4) != "holds");
}

TEST_CASE("a mapping that introduces a race fails") {
  CHECK_CONTAINS(verdictOf("source rc11 on c\ntarget rc11 on c\nR.rlx -> R.na\nothers -> unchanged", 2),
                 "Rx.na");
}

TEST_CASE("a counterexample is found though it needs an event outside its cycle to be defined") {
  const std::string text = R"(
    source { include "cos.cat" irreflexive po; rf undefined_unless ~empty F \ range(po) } on c
    target { include "cos.cat" } on c
    without transactions, rmw
    others -> unchanged)";
  CHECK(verdictOf(text, 2) == "holds");
  CHECK_CONTAINS(verdictOf(text, 3), ":F.");
}

TEST_CASE("a counterexample's observer does not read what the target's transaction hides") {
  // Only an observer can tell whether a lone write that is not the last falls before the transaction or
  // after.
  const std::string model = "{ include \"x86-tm.cat\" empty [W]; (stxn & po); (co & ext); co } on x86\n";
  const std::string rules = "others -> unchanged\n";
  search::Bounds bounds;
  bounds.locations = bounds.transactions = 1;
  CHECK_CONTAINS(verdictOf("source " + model + "target x86-tm on x86\n" + rules, 4, bounds), "4:Rx");
  CHECK(verdictOf("source " + model + "target " + model + rules, 4, bounds) == "holds");
}

TEST_CASE("what the target inherits by its form alone is not assumed where it may be false") {
  // The added fence breaks the target's own premise, though both models are one text.
  const std::string model = "{ include \"cos.cat\" empty [W]; (po \\ (po; po)); [W] } on x86\n";
  CHECK(verdictOf("source " + model + "target " + model + "W -> W; mfence\nothers -> unchanged", 2) !=
        "holds");
  CHECK(verdictOf("source " + model + "target " + model + "others -> unchanged", 3) == "holds");
}

} // namespace txcat::testing
