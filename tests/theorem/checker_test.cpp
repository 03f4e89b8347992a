#include "checker/checker.hpp"

#include "cat/checker.hpp"
#include "search/view.hpp"
#include "theorem/attempt.hpp"
#include "theorem/replay.hpp"
#include "theorem/term_values.hpp"

namespace txcat::testing {
namespace {

/// That r+ is within t, if r is and t is transitive.
const std::string kStatement = R"(term 0 relation r
term 1 relation t
term 2 not 1
term 3 and 0 2
term 4 sequence 1 1
term 5 and 4 2
term 6 closure 0
term 7 and 6 2
given 3
given 5
goal 7
)";

const std::string kProof = R"(term 8 variable 0
term 9 sequence 8 0
claim 2  - 6 0 1  + 1 0 1
prove 2
 witness 9 0 1 2
 assume 2 0 2
 use 0 0 1
 use 0 2 1
 rule 4 0 2 1
 use 1 0 1
 done
lemma 3  - 7 0 1
 use 2 0 1
 done
)";

std::string objectionTo(const std::string& proof, const std::string& statement = kStatement) {
  return checker::check(statement, proof).value_or(checker::Objection{0, "accepted"}).cause;
}

std::string replaced(std::string text, const std::string& part, const std::string& with) {
  return text.replace(text.find(part), part.size(), with);
}

/// Whether a lemma, as the words after its number, is false of some events.
bool isFalseIn(TermValues& values, const std::vector<std::string>& words) {
  std::vector<std::size_t> events(1);
  for (std::size_t at = 0; at < words.size(); at += 4)
    events.resize(std::max({events.size(), std::stoul(words[at + 2]) + 1, std::stoul(words[at + 3]) + 1}));
  for (std::size_t digit = 0; digit < events.size();) {
    bool holds = false;
    for (std::size_t at = 0; at < words.size() && !holds; at += 4)
      holds = values.of(std::stoul(words[at + 1]))
                  .test(events[std::stoul(words[at + 2])], events[std::stoul(words[at + 3])]) ==
              (words[at] == "+");
    if (!holds) return true;
    for (digit = 0; digit < events.size() && ++events[digit] == values.events(); ++digit) events[digit] = 0;
  }
  return false;
}

std::vector<TermValues> structuresAllowedBy(const cat::Model& model, const std::string& text,
                                            Random& random) {
  std::vector<TermValues> structures;
  const search::Universe universe = search::universeOf(model.architecture, search::inputsNeededBy(model), {});
  while (structures.size() < 6) {
    Circuit circuit;
    const auto solver = makeCadical();
    Problem problem(circuit, *solver);
    const search::Space space(circuit, problem, universe, randomJob(random));
    REQUIRE(solveAtRandom(problem, space.structure(), random));
    const Execution execution = seenBy(search::structureOf(abstractExecutionOf(
                                           space.structure(), [&](Lit lit) { return problem.value(lit); })),
                                       model);
    const std::vector<std::size_t> slots = presentSlots(execution);
    if (cat::Checker(model, execution).accepts())
      structures.emplace_back(text, slots.size(), namesOf(execution, slots));
  }
  return structures;
}

} // namespace

TEST_CASE("the checker accepts a proof by induction, and each of its rules has its condition") {
  CHECK(objectionTo(kProof) == "accepted");
  CHECK_CONTAINS(objectionTo(""), "a goal is not proved");
  CHECK_CONTAINS(objectionTo(kProof, replaced(kStatement, "given 5", "given 3")), "no contradiction");
  CHECK_CONTAINS(objectionTo(replaced(kProof, "assume 2 0 2", "use 2 0 1")), "nothing that may be used");
  CHECK_CONTAINS(objectionTo(replaced(kProof, "use 2 0 1", "use 3 0 1")), "nothing that may be used");
  CHECK_CONTAINS(objectionTo(replaced(kProof, "use 2 0 1", "assume 2 0 1")), "nothing that may be used");
  CHECK_CONTAINS(objectionTo(replaced(kProof, "witness 9 0 1 2", "witness 9 0 1 1")), "must be a new point");
  CHECK_CONTAINS(objectionTo(replaced(kProof, "witness 9 0 1 2", "use 0 2 1\n witness 9 0 1 2")),
                 "no such point");
  CHECK_CONTAINS(objectionTo(replaced(kProof, "witness 9 0 1 2", "witness 6 0 1 2")), "only a sequence");
  CHECK_CONTAINS(objectionTo(replaced(kProof, "rule 4 0 2 1", "rule 1 0 2 1")), "no such rule");
  CHECK_CONTAINS(objectionTo(replaced(kProof, "rule 4 0 2 1", "so + 1 0 1")), "does not follow");
  CHECK_CONTAINS(objectionTo(replaced(kProof, "- 6 0 1  + 1 0 1", "- 6 0 1  + 8 0 1")), "no free variable");
  CHECK_CONTAINS(objectionTo(replaced(kProof, "- 6 0 1  + 1 0 1", "- 6 0 1  + 1 0 2")), "the points 0 and 1");
  CHECK_CONTAINS(objectionTo(replaced(kProof, "- 6 0 1  + 1 0 1", "- 0 0 1")), "one closure");
  CHECK_CONTAINS(objectionTo(replaced(kProof, "prove 2", "claim 9  - 6 0 1\nprove 2")), "unfinished");
  CHECK_CONTAINS(objectionTo(replaced(kProof, "prove 2", "term 10 closure 1\nclaim 9  - 10 0 1\nprove 2")),
                 "one closure");
  // Whichever comes first, the fixpoint of `x = 0` may not stand in for another.
  for (const char* claims :
       {"claim 21  - 11 0 1\nclaim 20  - 12 0 1\n", "claim 20  - 11 0 1\nclaim 21  - 12 0 1\n"})
    CHECK_CONTAINS(
        objectionTo(std::string("term 10 or\nterm 11 fixpoint 0 0\nterm 12 fixpoint 0 10\n") + claims),
        "one recursion");
  CHECK_CONTAINS(objectionTo("term 8 variable 0\nterm 9 not 8\nterm 10 fixpoint 0 9\n"), "not monotone");
  CHECK_CONTAINS(objectionTo("term 8 variable 1\nterm 10 fixpoint 0 8\n"), "no equation");
  CHECK_CONTAINS(objectionTo("term 1 or\n"), "defined already");
  CHECK_CONTAINS(objectionTo("given 7\n"), "expected 'term'");
  CHECK_CONTAINS(objectionTo("lemma 3  - 7 0 1\n"), "unfinished");
}

TEST_CASE("the checker rejects a certificate once one of its lemmas is false") {
  const Architecture x86 = architectureNamed("x86");
  const cat::Model stronger = modelOf("sc", x86);
  const cat::Model weaker = modelOf("\"two\"\ninclude \"cos.cat\"\nirreflexive (po | rf)+; (co | fr)", x86);
  const theorem::Theorem claim{&weaker, &stronger};
  const std::string proof = tryToProve(claim, theorem::Thoroughness::Full, {}).proof.value();
  Random random(3);
  std::vector<TermValues> structures = structuresAllowedBy(stronger, proof, random);
  const std::string statement = textOf(partsOf(claim)[0].statement);
  std::vector<std::string> lines = split(proof.substr(proof.find("\nproof\n") + 7), '\n');
  lines.pop_back();
  REQUIRE(objectionTo(join(lines, "\n"), statement) == "accepted");

  for (std::uint64_t damaged = 0; damaged < rounds(1000);) {
    std::string& line = lines[random.below(lines.size())];
    if (!line.starts_with("lemma") && !line.starts_with("claim")) continue;
    const std::vector<std::string> words = wordsOf(line);
    std::vector<std::string> literals(words.begin() + 2, words.end());
    const auto isFalse = [&](TermValues& values) { return isFalseIn(values, literals); };
    REQUIRE(std::ranges::none_of(structures, isFalse));
    const auto literal =
        literals.begin() + static_cast<std::ptrdiff_t>(4 * random.below(literals.size() / 4));
    switch (random.below(4)) {
    case 0: *literal = *literal == "+" ? "-" : "+"; break;
    case 1: literal[1] = std::to_string(random.below(std::stoul(literal[1]) + 1)); break;
    case 2: literal[random.oneIn(2) ? 2 : 3] = std::to_string(random.below(3)); break;
    default: literals.erase(literal, literal + 4);
    }
    try {
      if (std::ranges::none_of(structures, isFalse)) continue;
    } catch (const std::out_of_range&) {
      continue; // The new term is undefined, or has a free variable.
    }
    const std::string original = std::exchange(line, words[0] + ' ' + words[1] + ' ' + join(literals, " "));
    CHECK_MESSAGE(objectionTo(join(lines, "\n"), statement) != "accepted", line);
    line = original;
    ++damaged;
  }
}

} // namespace txcat::testing
