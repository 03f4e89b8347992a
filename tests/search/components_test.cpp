#include "cat/simplify.hpp"
#include "every_execution.hpp"
#include "helpers.hpp"
#include "random_litmus.hpp"
#include "search/components.hpp"
#include "search/concrete.hpp"

namespace txcat::testing {
namespace {

bool isJudgedApart(const cat::Model& model) {
  return search::judgesComponentsApart(
      cat::simplify(model, search::inputsOutsideSearches(model.architecture)), cat::Role::Required);
}

/// By closing the steps under composition, with none of the product's reasoning.
std::set<std::vector<std::size_t>> componentsOf(const AbstractExecution& execution) {
  const search::Structure structure = search::structureOf(execution);
  const std::size_t size = execution.size();
  std::vector leads(size, std::vector<bool>(size));
  for (std::size_t a = 0; a < size; ++a)
    for (std::size_t b = 0; b < size; ++b) {
      leads[a][b] = a == b || structure.at(Input::Rmw, b, a) == kTrue;
      for (const Input relation : {Input::Po, Input::Rf, Input::Co, Input::Fr, Input::Stxn})
        leads[a][b] = leads[a][b] || structure.at(relation, a, b) == kTrue;
    }
  for (std::size_t via = 0; via < size; ++via)
    for (std::size_t a = 0; a < size; ++a)
      for (std::size_t b = 0; b < size; ++b) leads[a][b] = leads[a][b] || (leads[a][via] && leads[via][b]);
  std::set<std::vector<std::size_t>> components;
  for (std::size_t a = 0; a < size; ++a) {
    std::vector<std::size_t> members;
    for (std::size_t b = 0; b < size; ++b)
      if (leads[a][b] && leads[b][a]) members.push_back(b);
    components.insert(members);
  }
  return components;
}

std::string randomTerm(Random& random, std::size_t depth) {
  if (depth == 0)
    return random.word(
        {"po", "po", "rf", "co", "fr", "stxn", "rmw", "loc", "ext", "[W]", "[R]", "[FW]", "(W * R)", "id"});
  const std::string first = randomTerm(random, depth - 1);
  const std::string second = randomTerm(random, random.below(depth));
  switch (random.below(10)) {
  case 0: return fmt::format("({})^-1", first);
  case 1: return fmt::format("({})+", first);
  case 2: return fmt::format("[{}({})]", random.word({"domain", "range"}), first);
  case 3: return fmt::format("(let rec x = {} | (x; {}) & (x; x)? in x)", first, second);
  default: return fmt::format("({} {} {})", first, random.word({"|", "|", ";", ";", "&", "\\"}), second);
  }
}

std::vector<AbstractExecution> sampleOfExecutions(Random& random) {
  std::vector<AbstractExecution> sample;
  const search::Universe universe = search::universeOf(architectureNamed("x86"), ~InputSet(), {});
  for (std::size_t events = 2; events <= (TXCAT_SANITIZED ? 3 : 4); ++events)
    forEachSkeleton(universe, events, [&](const AbstractExecution& execution) {
      if (random.oneIn(events == 2 ? 2 : events == 3 ? 30 : 600)) sample.push_back(execution);
    });
  return sample;
}

} // namespace

TEST_CASE("most shipped models judge components apart, and models that look across them do not") {
  CHECK(isJudgedApart(modelOf("x86-tm", architectureNamed("x86"))));
  CHECK(isJudgedApart(modelOf("power-tm", architectureNamed("power"))));
  CHECK(isJudgedApart(modelOf("armv8-tm", architectureNamed("armv8"))));
  CHECK(isJudgedApart(modelOf("cpp-tm", architectureNamed("c"))));
  for (const char* axiom : {"empty po", "acyclic po | rf^-1", "irreflexive po; ext", "~empty [W]",
                            "empty [FW]", "acyclic [range(rf)]; po | co", "acyclic (po \\ (loc; loc)) | rf"})
    CHECK_MESSAGE(
        !isJudgedApart(modelOf(fmt::format("\"m\" include \"cos.cat\" {}", axiom), architectureNamed("x86"))),
        std::string(axiom));
}

TEST_CASE("a random model that is said to judge components apart does so") {
  Random sampler(0);
  const std::vector<AbstractExecution> sample = sampleOfExecutions(sampler);
  const auto [first, last] = seedsFrom("TXCAT_SEEDS", rounds(200));
  std::size_t rejections = 0;
  std::size_t differencesElsewhere = 0;
  for (std::uint64_t seed = first; seed < last; ++seed) {
    Random random(seed);
    const std::string term = randomTerm(random, 2 + random.below(2));
    const std::string axiom = random.word({"acyclic ", "irreflexive ", "empty "}) + term;
    CAPTURE(axiom);
    const cat::Model model = modelOf(R"("m" include "cos.cat" )" + axiom, architectureNamed("x86"));
    const bool isApart = isJudgedApart(model);
    if (!isApart && differencesElsewhere > 0) continue;
    for (const AbstractExecution& execution : sample) {
      const bool accepted = search::isConsistent(model, execution);
      const bool acceptedInParts = std::ranges::all_of(componentsOf(execution), [&](const auto& members) {
        return search::isConsistent(model, select(execution, members));
      });
      if (isApart) REQUIRE_MESSAGE(accepted == acceptedInParts, toText(execution));
      rejections += isApart && !accepted ? 1 : 0;
      differencesElsewhere += accepted != acceptedInParts ? 1 : 0;
    }
  }
  CHECK(rejections > 0);
  CHECK(differencesElsewhere > 0);
}

TEST_CASE("the circuit for one component agrees with a closure") {
  Random random(1);
  Circuit constants;
  std::set<bool> answers;
  for (const AbstractExecution& execution : sampleOfExecutions(random)) {
    const bool isOne = componentsOf(execution).size() == 1;
    CHECK_MESSAGE((search::isOneComponent(constants, search::structureOf(execution)) == Lit::constant(isOne)),
                  toText(execution));
    answers.insert(isOne);
  }
  CHECK(answers.size() == 2);
}

} // namespace txcat::testing
