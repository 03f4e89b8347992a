// A proof is only as good as its statement. These check each fact that a statement takes for granted, and
// each side's view of it, on the executions of random programs and on random solutions of the searches.
#include "mapping/claim.hpp"
#include "mapping/expansion.hpp"
#include "random_litmus.hpp"
#include "search/view.hpp"
#include "support/error.hpp"
#include "theorem/compiled_events.hpp"
#include "theorem/term_values.hpp"
#include "theorem/theorem.hpp"
#include "thread_writer.hpp"

namespace txcat::testing {
namespace {

using statement::Op;

/// The term as a relation of cat.
std::string catTextOf(const statement::Terms& terms, statement::TermId id) {
  const statement::Term& term = terms[id];
  std::vector<std::string> parts;
  for (const statement::TermId part : term.operands) parts.push_back(catTextOf(terms, part));
  switch (term.op) {
  case Op::Label: return "(" + (term.name == "domain.stxn" ? "domain(stxn)" : term.name) + " * _)";
  case Op::Relation: return term.name == "fr" ? "((rf^-1; [W]); co)" : term.name;
  case Op::Identity: return "id";
  case Op::And: return parts.empty() ? "(_ * _)" : "(" + join(parts, " & ") + ")";
  case Op::Or: return parts.empty() ? "0" : "(" + join(parts, " | ") + ")";
  case Op::Not: return "(_ * _ \\ " + parts[0] + ")";
  case Op::Inverse: return "(" + parts[0] + "^-1)";
  default: return "(" + parts.at(0) + "; " + parts.at(1) + ")";
  }
}

/// A model that looks at every label, so that its statement has every fact.
cat::Model modelOfEveryLabel(Architecture architecture) {
  return modelOf("\"all\"\ninclude \"cos.cat\"\nempty stxnat; [" + join(labelNames(architecture), " | ") +
                     "]; 0 | [" + join(labelNames(architecture), " & ") + "]; stxnat",
                 architecture);
}

std::vector<Architecture> provableArchitectures() {
  std::vector<Architecture> all = allArchitectures();
  std::erase_if(all, [](Architecture each) { return each->isMacroLibrary; });
  return all;
}

void addDomainOfTransactions(TermValues::Names& names) {
  const BitMatrix& stxn = names.at("stxn");
  BitMatrix& inside = names["domain.stxn"] = BitMatrix(stxn.rows(), stxn.rows());
  stxn.forEach([&](std::size_t x, std::size_t) {
    for (std::size_t y = 0; y < stxn.rows(); ++y) inside.set(x, y);
  });
}

/// A source execution and its image as one structure, with a slot on each side for each event that it has
/// there.
struct JointStructure {
  std::vector<std::size_t> above, below;
  std::vector<std::size_t> origins; ///< The source event, or kNone for an initial write.
  std::vector<std::string> places;
  std::vector<bool> isTested;
};

JointStructure jointStructureOf(const mapping::Mapping& mapping, const AbstractExecution& source,
                                const AbstractExecution& target, const Execution& above,
                                const Execution& below) {
  JointStructure joint;
  const auto add = [&](std::size_t up, std::size_t down, std::size_t origin, std::string place,
                       bool isTested) {
    joint.above.push_back(up);
    joint.below.push_back(down);
    joint.origins.push_back(origin);
    joint.places.push_back(std::move(place));
    joint.isTested.push_back(isTested);
  };
  std::map<std::size_t, std::size_t> locations;
  std::size_t next = 0;
  for (std::size_t event = 0; event < source.size(); ++event) {
    std::vector<std::size_t> kinds{source.events[event].kind};
    if (source.events[event].rmwWrite != kNone) kinds.push_back(source.events[event + 1].kind);
    const auto rule = static_cast<std::size_t>(
        std::ranges::find(mapping.rules, kinds, &mapping::Rule::source) - mapping.rules.begin());
    const mapping::Expansion expansion = expand(mapping, mapping.rules.at(rule));
    const bool isFusedAbove = kinds.size() == 2 && !above[Input::Events].test(0, event + 1);
    if (expansion.events.empty()) add(event, kNone, event, theorem::nameOfPlace(rule, 0), false);
    for (std::size_t place = 0; place < expansion.events.size(); ++place, ++next) {
      const mapping::TargetEvent& image = expansion.events[place];
      if (!below[Input::Events].test(0, next)) continue;
      const bool isFusedBelow = image.rmwWrite != kNone && !below[Input::Events].test(0, next + 1);
      std::size_t up = image.imageOf == kNone ? kNone : event + image.imageOf;
      if (isFusedAbove && !isFusedBelow && up != kNone) up = image.imageOf == 1 ? event : kNone;
      if (source.kindOf(event).isFence() && place == 0) up = event;
      if (image.imageOf != kNone) locations[source.events[event].location] = target.events[next].location;
      add(up, next, event, theorem::nameOfPlace(rule, place),
          std::ranges::count(expansion.events, place, &mapping::TargetEvent::branchAfter) > 0 &&
              target.kindOf(next).reads());
    }
    event += kinds.size() - 1;
  }
  for (const auto& [up, down] : locations) add(source.size() + up, target.size() + down, kNone, "IW", false);
  return joint;
}

/// The image's own relations, extended to the fences that it lacks.
TermValues::Names namesOfJoint(const JointStructure& joint, const Execution& above, const Execution& below) {
  TermValues::Names names = namesOf(below, joint.below);
  names.merge(namesOf(above, joint.above, "source."));
  const std::size_t size = joint.places.size();
  for (std::size_t x = 0; x < size; ++x) {
    BitMatrix& place = names.try_emplace(joint.places[x], size, size).first->second;
    for (std::size_t y = 0; y < size; ++y) {
      place.set(x, y);
      const bool inThreads = joint.origins[x] != kNone && joint.origins[y] != kNone;
      const auto asInSource = [&](const char* name, Input input) {
        names[name].assign(x, y, inThreads && above[input].test(joint.origins[x], joint.origins[y]));
      };
      asInSource("stxnat", Input::Stxnat);
      if (joint.below[x] != kNone && joint.below[y] != kNone) continue;
      asInSource("po", Input::Po);
      asInSource("int", Input::Int);
      asInSource("stxn", Input::Stxn);
      names["ext"].assign(x, y, !names["int"].test(x, y));
    }
  }
  for (std::size_t y = 0; y < size; ++y)
    for (std::size_t x = 0; x < size && joint.below[y] == kNone; ++x)
      for (std::size_t between = 0; between < size; ++between)
        if (names["po"].test(between, y) &&
            (names["ctrl"].test(x, between) || (x == between && joint.isTested[x])))
          names["ctrl"].set(x, y);
  addDomainOfTransactions(names);
  return names;
}

void checkView(const theorem::View& view, const Execution& execution, const std::vector<std::size_t>& slots,
               TermValues& values) {
  const TermValues::Names wanted = namesOf(execution, slots);
  std::vector<std::pair<std::string, Input>> inputs(kNamedInputs.begin(), kNamedInputs.end());
  inputs.insert(inputs.end(), {{"co", Input::Co}, {"fr", Input::Fr}, {"_", Input::Events}});
  for (const std::string& name : labelNames(execution.architecture()))
    inputs.emplace_back(name, inputOf(label(execution.architecture(), name)));
  for (const auto& [name, input] : inputs) {
    const std::string shown = name;
    CHECK_MESSAGE(values.of(view[input]) == wanted.at(name), shown);
  }
}

void checkFacts(const statement::Statement& statement, TermValues& values) {
  for (const statement::Emptiness& given : statement.givens)
    if (!given.name.starts_with("source ") && !given.name.starts_with("target "))
      CHECK_MESSAGE(values.of(given.term).empty(), given.name);
}

} // namespace

TEST_CASE("each fact is true of the executions of random programs") {
  std::size_t judged = 0;
  for (const Architecture architecture : provableArchitectures()) {
    if (!hasGlue(architecture) && nameOf(architecture) != "c") continue;
    const cat::Model everything = modelOfEveryLabel(architecture);
    const statement::Statement statement = theorem::partsOf({&everything, &everything})[0].statement;
    // The first flag is the negative control.
    std::string text = "\"facts\"\ninclude \"cos.cat\"\nflag ~empty rf \\ ext as NoFact\n";
    for (const statement::Emptiness& given : statement.givens)
      if (given.isFact)
        text += "flag ~empty " + catTextOf(statement.terms, given.term) + " as " + given.name + '\n';
    engine::Runner runner(modelOf(text, architecture));
    std::set<std::string> raised;
    Random random(7);
    for (std::uint64_t round = 0; round < rounds(150); ++round) try {
        const RandomTest test = randomTest(architecture, 5, 0, random);
        const litmus::Test read = testOf(test.text);
        for (const std::string& flag :
             runner.run(read.program, read.query, {.engine = engine::EngineKind::Enumeration}).flags)
          if (raised.insert(flag).second) CHECK_MESSAGE(flag == "NoFact", (flag + '\n' + test.text));
        ++judged;
      } catch (const InputError&) {
        continue;
      }
    CHECK(raised.contains("NoFact"));
  }
  CHECK(judged > rounds(600));
}

TEST_CASE("each fact is true of the executions of the searches") {
  Random random(11);
  for (const Architecture architecture : provableArchitectures()) {
    const cat::Model everything = modelOfEveryLabel(architecture);
    const theorem::Part part = theorem::partsOf({&everything, &everything})[0];
    search::Universe universe = search::universeOf(architecture, ~InputSet(), {}, search::Scope::All);
    universe.kinds = search::everyKindOf(architecture).kinds;
    for (std::uint64_t round = 0; round < rounds(16); ++round) {
      Circuit circuit;
      const auto solver = makeCadical();
      Problem problem(circuit, *solver);
      const search::Space space(circuit, problem, universe, randomJob(random));
      REQUIRE(solveAtRandom(problem, space.structure(), random));
      const AbstractExecution abstract =
          abstractExecutionOf(space.structure(), [&](Lit lit) { return problem.value(lit); });
      INFO(toText(abstract));
      const Execution execution = seenBy(search::structureOf(abstract), everything);
      const std::vector<std::size_t> slots = presentSlots(execution);
      TermValues::Names names = namesOf(execution, slots);
      addDomainOfTransactions(names);
      TermValues values(textOf(part.statement), slots.size(), names);
      checkFacts(part.statement, values);
      checkView(part.events.source, execution, slots, values);
    }
  }
}

TEST_CASE("a mapping's statement describes a source execution and its image") {
  std::vector<mapping::Mapping> mappings;
  for (const char* name : {"cpp-x86", "cpp-armv8", "cpp-power", "cpp-power-trailing", "cpp-riscv"})
    mappings.push_back(mapping::loadMapping(name));
  for (const char* text :
       {"source cpp-tm on c\ntarget cpp-tm on c\nR.acq -> R.rlx; F.acq\nF.rel -> nothing\nothers -> "
        "unchanged\n",
        "source x86-tm on x86\ntarget x86-tm on x86\nW -> mfence; W\nmfence -> nothing\nothers -> "
        "unchanged\n",
        "source x86-tm on x86\ntarget armv8-tm on armv8\nR -> R; ctrl; dmb.ld\nW -> dmb.st; W\n"
        "mfence -> dmb.sy; isb\nrmw(R; W) -> dmb.sy; rmw(R; W); dmb.sy\n"})
    mappings.push_back(mapping::parseMapping(makeSource("own.map", text)));
  Random random(13);
  cat::Library library;
  for (const mapping::Mapping& mapping : mappings) {
    const mapping::Models models(library, mapping, {});
    const mapping::Claim claim(mapping, models, {});
    REQUIRE(theorem::obstacleTo(mapping).empty());
    const theorem::Part part = partsOf(theorem::theoremOf(mapping, models))[0];
    search::Universe universe = claim.universe(true);
    universe.relations |= inputSet({Input::Addr, Input::Data});
    for (std::uint64_t round = 0; round < rounds(24); ++round) {
      Circuit circuit;
      const auto solver = makeCadical();
      Problem problem(circuit, *solver);
      const search::Space space(circuit, problem, universe, randomJob(random));
      const auto image = claim.imageOf(circuit, problem, space.structure(), {});
      REQUIRE(solveAtRandom(problem, space.structure(), random));
      const AbstractExecution source =
          abstractExecutionOf(space.structure(), [&](Lit lit) { return problem.value(lit); });
      const AbstractExecution target = image->execution();
      INFO(mapping.title, ": ", toText(source), " to ", toText(target));
      const Execution above = seenBy(search::structureOf(source), models.source.model());
      const Execution below = seenBy(search::structureOf(target), models.target.model());
      const JointStructure joint = jointStructureOf(mapping, source, target, above, below);
      TermValues values(textOf(part.statement), joint.places.size(), namesOfJoint(joint, above, below));
      checkFacts(part.statement, values);
      checkView(part.events.source, above, joint.above, values);
      checkView(part.events.target, below, joint.below, values);
    }
  }
}

} // namespace txcat::testing
