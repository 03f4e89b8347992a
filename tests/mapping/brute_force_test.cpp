// The search against an enumeration of source executions, whose images are built here from the rules' steps.
#include "cat/checker.hpp"
#include "every_execution.hpp"
#include "helpers.hpp"
#include "mapping/search.hpp"
#include "search/concrete.hpp"
#include "search/view.hpp"

namespace txcat::testing {
namespace {

using mapping::Mapping;
using mapping::Step;

bool hasWholeRegions(const Mapping& mapping, const AbstractExecution& abstract) {
  std::vector<std::size_t> awaited(abstract.threadCount(), kNone);
  for (const AbstractEvent& event : abstract.events)
    for (const mapping::Region& region : mapping.regions) {
      const std::size_t call = event.kind - mapping.sourceTable().firstCall();
      if (call != region.open && call != region.close) continue;
      if (awaited[event.thread] != (call == region.open ? kNone : call)) return false;
      awaited[event.thread] = call == region.open ? region.close : kNone;
    }
  return std::all_of(awaited.begin(), awaited.end(), [](std::size_t call) { return call == kNone; });
}

class ImageBuilder {
public:
  ImageBuilder(const Mapping& mapping, const AbstractExecution& source)
      : mapping_(mapping), source_(source),
        images_(source.size(), kNone), target_{mapping.target.architecture, {}} {}

  /// Empty if a private read sees a value that its rule excludes.
  std::optional<AbstractExecution> build(Odometer& odometer) {
    for (std::size_t event = 0; event < source_.size(); ++event) expand(event);
    for (std::size_t event = 0; event < source_.size(); ++event) {
      const AbstractEvent& original = source_.events[event];
      if (original.source != kNone) target_.events[images_[event]].source = images_[original.source];
      if (original.rmwWrite != kNone && isUnchanged(event))
        target_.events[images_[event]].rmwWrite = images_[original.rmwWrite];
    }
    chooseCommunication(odometer, target_, private_);
    for (const auto& [read, value] : wanted_)
      if (target_.valueRead(read) != value) return std::nullopt;
    std::vector<std::size_t> all;
    while (all.size() < target_.size()) all.push_back(all.size());
    return select(target_, all);
  }

private:
  [[nodiscard]] const mapping::Rule& ruleOf(std::size_t event) const {
    const std::size_t read = source_.rmwRead(event) != kNone ? source_.rmwRead(event) : event;
    std::vector<std::size_t> kinds{source_.events[read].kind};
    if (source_.events[read].rmwWrite != kNone)
      kinds.push_back(source_.events[source_.events[read].rmwWrite].kind);
    return *std::find_if(mapping_.rules.begin(), mapping_.rules.end(),
                         [&](const mapping::Rule& rule) { return rule.source == kinds; });
  }
  [[nodiscard]] bool isUnchanged(std::size_t event) const { return ruleOf(event).implicit; }

  void expand(std::size_t event) {
    const AbstractEvent& original = source_.events[event];
    if (event > 0 && original.thread != source_.events[event - 1].thread) branches_.clear();
    if (!mapping::hasStep(mapping_, Step::Kind::Begin) && original.transacted != Transacted::Continues)
      next_ = original.transacted;
    if (isUnchanged(event)) return emit({.event = original.kind}, event, event);
    if (source_.rmwRead(event) != kNone) return;
    for (const Step& step : ruleOf(event).steps) {
      const bool isWrite = step.kind == Step::Kind::Event && mapping_.targetTable()[step.event].writes();
      if (step.kind == Step::Kind::Event)
        emit(step, event, isWrite && original.rmwWrite != kNone ? original.rmwWrite : event);
      if (step.kind == Step::Kind::Ctrl) branches_.push_back(tested_);
      if (step.kind == Step::Kind::Begin || step.kind == Step::Kind::Commit)
        next_ = step.kind == Step::Kind::Begin ? Transacted::Begins : Transacted::No;
    }
  }

  void emit(const Step& step, std::size_t event, std::size_t original) {
    const std::size_t index = target_.size();
    AbstractEvent& made = target_.events.emplace_back(
        AbstractEvent{.thread = source_.events[event].thread, .kind = step.event, .transacted = next_});
    if (next_ != Transacted::No) next_ = Transacted::Continues;
    for (const std::size_t branch : branches_) target_.events[branch].ctrl |= maskOf(index);
    if (target_.kindOf(index).isFence()) return;
    if (step.closesRmw) target_.events[pairedRead_].rmwWrite = index;
    if (step.opensRmw) pairedRead_ = index;
    if (target_.kindOf(index).reads() || step.closesRmw) tested_ = index;
    if (step.privateName == kNone) {
      made.location = source_.events[original].location;
      made.rank = source_.events[original].rank;
      images_[original] = index;
      return;
    }
    made.location = source_.size() + (made.privateName = step.privateName);
    made.privateValue = step.value;
    private_.push_back(index);
    if (target_.kindOf(index).reads() && step.value != kNone) wanted_.emplace_back(index, step.value);
  }

  const Mapping& mapping_;
  const AbstractExecution& source_;
  std::vector<std::size_t> images_, private_, branches_;
  std::vector<std::pair<std::size_t, std::size_t>> wanted_;
  AbstractExecution target_;
  Transacted next_ = Transacted::No;
  std::size_t tested_ = 0, pairedRead_ = 0;
};

bool hasRace(const cat::Model& model, const AbstractExecution& abstract) {
  const Execution execution = search::seenBy(search::structureOf(abstract), model);
  cat::BitEvaluator evaluator(model.graph, execution);
  return std::any_of(model.axioms.begin(), model.axioms.end(), [&](const cat::Axiom& axiom) {
    return axiom.role == cat::Role::Undefined && !evaluator.passes(axiom);
  });
}

/// Empty if the choices do not keep each of the source's transactions whole.
std::optional<AbstractExecution> grown(Odometer& odometer, const AbstractExecution& source) {
  AbstractExecution abstract = source;
  chooseTransactions(odometer, abstract, false);
  for (std::size_t event = 0; event < source.size(); ++event) {
    const Transacted before = source.events[event].transacted;
    const Transacted after = abstract.events[event].transacted;
    if (before != Transacted::No &&
        (after == Transacted::No || (before == Transacted::Continues && after != before)))
      return std::nullopt;
  }
  return keepsRmwsWhole(abstract) ? std::optional(abstract) : std::nullopt;
}

/// The size of a smallest refuting execution; 0 if there is none.
std::size_t smallestByEnumeration(const mapping::Claim& claim, std::size_t bound) {
  const Mapping& mapping = claim.mapping();
  const cat::Model& source = claim.models().source.model();
  for (std::size_t events = 1; events <= bound; ++events) {
    bool refuted = false;
    forEachSkeleton(claim.universe(false), events, [&](const AbstractExecution& abstract) {
      if (refuted || !hasWholeRegions(mapping, abstract) || search::isConsistent(source, abstract) ||
          hasRace(source, abstract))
        return;
      Odometer odometer;
      do {
        const std::optional<AbstractExecution> larger =
            mapping.transactionsMayGrow ? grown(odometer, abstract) : abstract;
        const std::optional<AbstractExecution> image =
            larger ? ImageBuilder(mapping, *larger).build(odometer) : std::nullopt;
        refuted = refuted || (image && search::isConsistent(claim.models().target.model(), *image));
      } while (odometer.next());
    });
    if (refuted) return events;
  }
  return 0;
}

/// Returns whether the mapping was refuted.
bool checkAgreement(const Mapping& mapping, std::size_t bound, const search::Bounds& bounds) {
  cat::Library library;
  const mapping::Models models(library, mapping, {});
  const mapping::Claim claim(mapping, models, bounds);
  std::size_t smallest = 0;
  for (std::size_t events = 1; events <= bound && smallest == 0; ++events) {
    mapping::Coverage coverage;
    mapping::findCounterexamples(claim, {events}, {}, {.threads = 1}, coverage,
                                 [&](const mapping::Counterexample&) { smallest = events; });
    CHECK(coverage.undecided.empty());
    if (coverage.setAside > 0) smallest = events;
  }
  CHECK(smallest == smallestByEnumeration(claim, bound));
  return smallest != 0;
}

} // namespace

TEST_CASE("the search agrees with plain enumeration on the shipped mappings") {
  for (const std::string& name : cat::shippedNames("mappings/", ".map")) {
    CAPTURE(name);
    const Mapping mapping = mapping::loadMapping(name);
    if (mapping.source.architecture->isMacroLibrary) continue; // Its model is not shipped.
    const bool isLarge = mapping.source.architecture->isLanguage;
    checkAgreement(mapping,
                   isDeep()          ? 4
                   : TXCAT_SANITIZED ? 2
                                     : 3,
                   {.transactions = isLarge ? (isDeep() ? 1U : 0U) : SIZE_MAX});
  }
}

TEST_CASE("the search agrees with plain enumeration on seeded mutations" * doctest::skip(TXCAT_SANITIZED)) {
  std::size_t refuted = 0;
  const std::uint64_t seeds = isDeep() ? 60 : 12;
  for (std::uint64_t seed = 0; seed < seeds; ++seed) {
    Random random(seed);
    mapping::Mutant mutant = random.pick(
        mutantsOf(mapping::loadMapping(random.word({"cpp-x86", "cpp-power", "cpp-armv8", "cpp-riscv"}))));
    Mapping& mapping = mutant.mapping;
    const mapping::Rule& rule = mapping.rules[mutant.rule];
    CAPTURE(ruleText(mapping, rule));
    // Fewer kinds keep the enumeration short.
    const std::vector<std::string> kept =
        split(random.word({"W.rlx R.rlx W.rel R.acq", "W.sc R.sc R.rlx"}), ' ');
    for (std::size_t kind = 0; kind < mapping.sourceKinds.size(); ++kind)
      mapping.sourceKinds[kind] =
          contains(rule.source, kind) || contains(kept, mapping.sourceTable()[kind].name);
    refuted += static_cast<std::size_t>(
        checkAgreement(mapping, 4, {.threads = 2, .locations = 2, .transactions = 0}));
  }
  CHECK(refuted > 0);
  CHECK(refuted < seeds);
}

} // namespace txcat::testing
