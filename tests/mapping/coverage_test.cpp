// The promise of `map`: if a program within the bound gains a behaviour by a mapping, the search finds a
// counterexample. Here the mapping has one rule mutated, and a compiler of the test's own applies it to
// random programs. TXCAT_SEEDS=0-10000 makes a long run.
#include "every_execution.hpp"
#include "mapping/search.hpp"
#include "random_litmus.hpp"
#include "support/error.hpp"
#include "thread_writer.hpp"

namespace txcat::testing {
namespace {

using mapping::Rule;
using mapping::Step;

/// One source event or RMW, and what comes before it.
struct SourceStep {
  const Rule* rule = nullptr;
  std::size_t location = 0;
  int value = 0;
  enum class Link { None, Address, Data, Guard } link = Link::None;
  int guard = 0;
};
using SourceProgram = std::vector<std::vector<SourceStep>>;

mapping::Mapping mappingFromText(const std::string& text) {
  return mapping::parseMapping(makeSource("mutant.map", text));
}

std::string headerOf(const std::string& source, Architecture from, const std::string& target,
                     Architecture to) {
  return fmt::format("source {} on {}\ntarget {} on {}\nwithout transactions\n", source, nameOf(from), target,
                     nameOf(to));
}

/// A shipped compilation of C++, or the identity on some architecture.
mapping::Mapping randomOriginal(Random& random) {
  if (random.oneIn(2))
    return mapping::loadMapping(
        random.word({"cpp-x86", "cpp-armv8", "cpp-power", "cpp-power-trailing", "cpp-riscv"}));
  const std::string name = random.word({"x86", "power", "armv7", "armv8", "riscv", "c"});
  const Architecture architecture = architectureNamed(name);
  const std::string model = name == "c" ? "rc11" : name;
  return mappingFromText(headerOf(model, architecture, model, architecture) + "others -> unchanged\n");
}

/// Drops a step of one rule, or gives it another kind of event. Throws InputError if that is no mapping.
mapping::Mapping mutatedMapping(const mapping::Mapping& original, std::vector<std::size_t>& changed,
                                Random& random) {
  Rule rule = random.pick(original.rules);
  changed = rule.source;
  if (rule.steps.empty()) throw InputError("nothing to mutate");
  const std::size_t index = random.below(rule.steps.size());
  const EventKinds& table = original.targetTable();
  Step& step = rule.steps[index];
  if (step.kind != Step::Kind::Event || (table[step.event].isFence() && random.oneIn(2))) {
    rule.steps.erase(rule.steps.begin() + static_cast<std::ptrdiff_t>(index));
  } else {
    const std::size_t other = random.below(table.firstCall());
    if (other == step.event || !table[other].returnsValue || !table[step.event].returnsValue ||
        ((table[other].labels ^ table[step.event].labels) & (kRead | kWrite | kFence)) != 0)
      throw InputError("another sort of event");
    step.event = other;
  }
  std::string text = headerOf(original.source.model.name, original.source.architecture,
                              original.target.model.name, original.target.architecture) +
                     ruleText(original, rule) + "\n";
  for (const Rule& other : original.rules)
    if (!other.implicit && other.source != rule.source) text += ruleText(original, other) + "\n";
  const bool isIdentity = original.source.architecture == original.target.architecture;
  return mappingFromText(text + (isIdentity ? "others -> unchanged\n" : ""));
}

/// Nothing if it has too many events.
std::optional<SourceProgram> randomSource(const mapping::Mapping& mapping,
                                          const std::vector<std::size_t>& changed, std::size_t& events,
                                          Random& random) {
  const EventKinds& table = mapping.sourceTable();
  const auto pickRule = [&](bool isFence) {
    std::vector<const Rule*> rules;
    const bool wantsChanged = random.oneIn(2) && table[changed[0]].isFence() == isFence;
    const bool wantsSimple = !random.oneIn(4);
    for (const Rule& rule : mapping.rules)
      if (const EventKind& kind = table[rule.source[0]];
          wantsChanged
              ? rule.source == changed
              : kind.isFence() == isFence && (!wantsSimple || (kind.isCommon && rule.source.size() == 1)))
        rules.push_back(&rule);
    return random.pick(rules);
  };
  SourceProgram program;
  std::size_t size = 0;
  for (const std::vector<std::size_t>& locations : randomShape(random)) {
    std::vector<SourceStep>& thread = program.emplace_back();
    for (const std::size_t location : locations) {
      if (!thread.empty() && random.oneIn(3)) thread.push_back({pickRule(true)});
      const bool hasRead = std::ranges::any_of(
          thread, [&](const SourceStep& step) { return table[step.rule->source[0]].reads(); });
      thread.push_back({.rule = pickRule(false),
                        .location = location,
                        .value = 1 + static_cast<int>(random.below(2)),
                        .link = static_cast<SourceStep::Link>(hasRead ? random.below(4) : 0),
                        .guard = static_cast<int>(random.below(3))});
    }
    for (const SourceStep& step : thread) size += step.rule->source.size();
  }
  if (size > events) return std::nullopt;
  events = size;
  return program;
}

std::vector<Step> unchangedSteps(const Rule& rule) {
  if (rule.source.size() == 1) return {{.event = rule.source[0]}};
  return {{.event = rule.source[0], .opensRmw = true}, {.event = rule.source[1], .closesRmw = true}};
}

void writeImage(ThreadWriter& writer, Architecture architecture, const SourceStep& source,
                const std::vector<Step>& steps) {
  const EventKinds& table = eventKindsOf(architecture);
  for (const Step& step : steps) {
    if (step.kind == Step::Kind::Ctrl) {
      writer.branch();
      continue;
    }
    const EventKind& kind = table[step.event];
    const bool inRmw = step.opensRmw || step.closesRmw;
    if (kind.isFence()) {
      writer.plain(instructionOfKind(architecture, kind.name, false));
    } else if (!inRmw || !table.isOneInstruction(step.event)) {
      writer.access(instructionOfKind(architecture, kind.name, inRmw), source.location, source.value,
                    kind.reads());
      if (step.closesRmw) writer.requireSuccess(source.value);
    } else if (step.opensRmw) {
      const std::string halves =
          kind.name + " " + table[std::ranges::find_if(steps, &Step::closesRmw)->event].name;
      writer.access(instructionOfKind(architecture, halves, true), source.location, source.value, true);
    }
  }
}

void writeImage(CThreadWriter& writer, Architecture architecture, const SourceStep& source,
                const std::vector<Step>& steps) {
  if (steps.empty()) return;
  const EventKinds& table = eventKindsOf(architecture);
  const EventKind& kind = table[steps.front().event];
  const std::string first = kind.name.substr(2);
  const std::string last = table[steps.back().event].name.substr(2);
  if (steps.size() == 2)
    writer.update("exchange", source.location, source.value,
                  last != "rel" ? first : (first == "acq" ? "acq_rel" : "rel"));
  else if (kind.isFence())
    writer.fence(first);
  else if (kind.reads())
    writer.load(source.location, first);
  else
    writer.store(source.location, source.value, first);
}

template <class Writer, class... Arguments>
std::string compiledBy(const SourceProgram& program, Architecture architecture, bool appliesRules,
                       const Arguments&... arguments) {
  std::vector<Writer> writers;
  for (const std::vector<SourceStep>& thread : program) {
    Writer writer(arguments..., writers.size());
    for (const SourceStep& step : thread) {
      if (step.link == SourceStep::Link::Address) writer.dependAddress();
      if (step.link == SourceStep::Link::Data) writer.dependData();
      if (step.link == SourceStep::Link::Guard) writer.guard(step.guard);
      writeImage(writer, architecture, step, appliesRules ? step.rule->steps : unchangedSteps(*step.rule));
    }
    writers.push_back(writer);
  }
  return testOfThreads(writers);
}

std::string compiled(const SourceProgram& program, Architecture architecture, bool appliesRules) {
  return architecture->isLanguage
             ? compiledBy<CThreadWriter>(program, architecture, appliesRules)
             : compiledBy<ThreadWriter>(program, architecture, appliesRules, architecture);
}

/// With the results in the order of the program, since the two sides name their registers differently.
std::optional<std::set<engine::State>> statesIfDefined(const std::string& text, engine::Runner& runner) {
  const litmus::Test test = testOf(text);
  const engine::Outcome outcome =
      runner.run(test.program, test.query, {.engine = engine::EngineKind::Enumeration});
  if (!outcome.undefinedBy.empty()) return std::nullopt;
  std::set<engine::State> states;
  for (const auto& [state, satisfies] : outcome.states) {
    std::map<int, program::Word> byObservable;
    for (std::size_t i = 0; i < state.size(); ++i) byObservable[test.query.shown[i]] = state[i];
    engine::State ordered;
    for (const auto& [observable, value] : byObservable) ordered.push_back(value);
    if (!outcome.fromThinAir.states.contains(state)) states.insert(ordered);
  }
  return states;
}

/// The smallest of some random programs that gain a behaviour, with its image.
std::optional<RandomTest> miscompiled(const mapping::Mapping& mapping,
                                      const std::vector<std::size_t>& changed, std::size_t bound,
                                      Random& random) {
  engine::Runner source(modelOf(mapping.source.model.name, mapping.source.architecture));
  engine::Runner target(modelOf(mapping.target.model.name, mapping.target.architecture));
  std::optional<RandomTest> smallest;
  for (int round = 0; round < 150; ++round) {
    std::size_t events = smallest ? smallest->events - 1 : bound;
    const std::optional<SourceProgram> program = randomSource(mapping, changed, events, random);
    if (!program) continue;
    const std::string before = compiled(*program, mapping.source.architecture, false);
    const std::string after = compiled(*program, mapping.target.architecture, true);
    INFO((before + after));
    const auto allowed = statesIfDefined(before, source);
    if (!allowed) continue;
    if (const auto seen = statesIfDefined(after, target); !seen || !std::ranges::includes(*allowed, *seen))
      smallest = {before + after, events};
  }
  return smallest;
}

} // namespace

TEST_CASE("where a mutated mapping miscompiles a program, map finds a counterexample") {
  const auto [first, last] = seedsFrom("TXCAT_SEEDS", rounds(64));
  std::size_t miscompiling = 0;
  for (std::uint64_t seed = first; seed < last; ++seed) {
    Random random(seed);
    const mapping::Mapping original = randomOriginal(random);
    std::optional<mapping::Mapping> mutant;
    std::vector<std::size_t> changed;
    while (!mutant) (void)errorOf([&] { mutant = mutatedMapping(original, changed, random); });
    INFO(fmt::format("seed {}\n{}", seed, mutant->text->text));
    const std::optional<RandomTest> test = miscompiled(*mutant, changed, isDeep() ? 6 : 5, random);
    if (!test) continue;
    ++miscompiling;
    INFO(test->text);
    cat::Library library;
    const mapping::Models models(library, *mutant, {});
    mapping::Coverage coverage;
    bool fails = false;
    mapping::findCounterexamples(mapping::Claim(*mutant, models, {}), {test->events}, {}, {.threads = 1},
                                 coverage, [&](const mapping::Counterexample&) { fails = true; });
    CHECK(fails);
  }
  MESSAGE(fmt::format("{} mutants, of which {} miscompiled a program", last - first, miscompiling));
  CHECK(miscompiling >= (last - first) / 16);
}

} // namespace txcat::testing
