// An execution that refutes a mapping is not yet a counterexample. Its test may have a race, or reach the
// same outcome in another way that the source allows. So the execution and its image are printed as litmus
// tests, read back and run by an engine, which uses none of the search's encoding. Only what that confirms is
// reported.
//
// A counterexample is then shrunk greedily: any weakening that is still confirmed is taken, until none is.
#include "mapping/confirm.hpp"

#include "cat/analysis.hpp"
#include "litmus/print.hpp"
#include "litmus/test.hpp"
#include "search/concrete.hpp"
#include "search/names.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

#include <numeric>

namespace txcat::mapping {
namespace {

bool isInSource(const Mapping& mapping, const AbstractExecution& execution) {
  return std::all_of(execution.events.begin(), execution.events.end(), [&](const AbstractEvent& event) {
    return mapping.sourceKinds[event.kind] || mapping.sourceTable()[event.kind].isCall();
  });
}

engine::Outcome outcomeOf(const std::string& text, engine::Runner& runner, const Deadline& deadline) {
  const litmus::Test test = litmus::readTest(makeSource("counterexample", text));
  return runner.run(test.program, test.query, {.conditionOnly = true, .deadline = deadline});
}

std::string testOf(const Claim& claim, const AbstractExecution& execution, const std::string& name,
                   const std::string& expectation) {
  std::vector<std::string> settings{"Expect=" + expectation};
  if (const std::vector<std::string>& variants = claim.models().options.variants; !variants.empty())
    settings.push_back("Variant=" + join(variants, ","));
  return litmus::printTest(execution, name, settings);
}

/// The source execution with an image that refutes the claim, and as yet no tests.
std::optional<Counterexample> refutationBy(const Claim& claim, const AbstractExecution& source,
                                           const Site& site, const search::Effort& effort) {
  if (!isInSource(claim.mapping(), source)) return std::nullopt;
  Circuit circuit;
  const auto solver = makeSolver(effort.solver);
  Problem problem(circuit, *solver);
  const search::Structure structure = search::structureOf(source);
  cat::Acceptance acceptance(circuit, problem);
  const std::unique_ptr<Translation> image =
      claim.requireRefuted(circuit, problem, acceptance, structure, site, effort.deadline);
  if (!image || !acceptance.solve({}, effort.deadline)) return std::nullopt;
  Counterexample found{search::testName(source), source, image->execution(), image->origins()};
  found.site = site;
  for (const std::size_t rewrite : site.rewrites)
    if (problem.value(image->uses(rewrite))) found.rewrite = rewrite;
  if (found.rewrite != kNone) found.rewriteText = claim.mapping().rewrites[found.rewrite].text;
  return found;
}

std::vector<Site> sitesIn(const Claim& claim, const AbstractExecution& source) {
  std::vector<std::size_t> threads;
  threads.reserve(source.size());
  for (const AbstractEvent& event : source.events) threads.push_back(event.thread);
  return claim.sitesIn(threads);
}

std::variant<Counterexample, Rejection> confirmAt(const Claim& claim, const AbstractExecution& source,
                                                  const Site& site, const search::Effort& effort) {
  std::optional<Counterexample> refutation = refutationBy(claim, source, site, effort);
  if (!refutation) return Rejection::RefutesNothing;
  Counterexample found = std::move(*refutation);
  const Models& models = claim.models();
  if (!search::isConsistent(models.target.model(), found.target))
    throw std::logic_error("an image from the solver failed its check on bit matrices: " +
                           toText(found.target));
  const bool forbidden = !search::isConsistent(models.source.model(), source);
  found.sourceTest = testOf(claim, source, found.name, forbidden ? "source.cat:Never" : "source.cat:Allowed");
  const engine::Outcome above = outcomeOf(found.sourceTest, models.source, effort.deadline);
  if (!above.undefinedBy.empty()) return Rejection::SourceRaces;
  // Even so, the target's test may be undefined.
  const bool sourceAllows = forbidden && above.positive > 0;
  if (sourceAllows && !cat::hasRole(models.target.model(), cat::Role::Undefined))
    return Rejection::SourceAllows;
  if (found.target.events.empty()) return Rejection::TargetHides;
  const engine::Outcome below = outcomeOf(testOf(claim, found.target, found.name, "target.cat:Allowed"),
                                          models.target, effort.deadline);
  found.targetIsUndefined = !below.undefinedBy.empty();
  if (sourceAllows && !found.targetIsUndefined) return Rejection::SourceAllows;
  if (sourceAllows) found.sourceTest = testOf(claim, source, found.name, "source.cat:Allowed");
  if (!found.targetIsUndefined && (!forbidden || below.positive == 0)) return Rejection::TargetHides;
  found.targetTest = testOf(claim, found.target, found.name,
                            found.targetIsUndefined ? "target.cat:Undefined" : "target.cat:Allowed");
  return found;
}

std::variant<Counterexample, Rejection> confirmAsItIs(const Claim& claim, const AbstractExecution& source,
                                                      const search::Effort& effort) {
  Rejection gravest = Rejection::RefutesNothing;
  for (const Site& site : sitesIn(claim, source)) {
    auto result = confirmAt(claim, source, site, effort);
    const auto* rejection = std::get_if<Rejection>(&result);
    if (rejection == nullptr || *rejection == Rejection::SourceRaces) return result;
    gravest = std::max(gravest, *rejection);
  }
  return gravest;
}

/// The events that must go with this one, latest first: a region's two calls go together.
std::vector<std::size_t> removalOf(const Mapping& mapping, const AbstractExecution& execution,
                                   std::size_t event) {
  const std::size_t firstCall = mapping.sourceTable().firstCall();
  for (const Region& region : mapping.regions) {
    if (execution.events[event].kind == firstCall + region.close) return {};
    if (execution.events[event].kind != firstCall + region.open) continue;
    std::size_t close = event;
    while (execution.events[close].kind != firstCall + region.close) ++close;
    return {close, event};
  }
  return {event};
}

} // namespace

AbstractExecution withObservers(const Claim& claim, const AbstractExecution& source,
                                const search::Effort& effort) {
  return litmus::withObservers(source, [&](const AbstractExecution& longer) {
    return std::ranges::any_of(sitesIn(claim, longer), [&](const Site& site) {
      return refutationBy(claim, longer, site, effort).has_value();
    });
  });
}

std::variant<Counterexample, Rejection> confirm(const Claim& claim, const AbstractExecution& source,
                                                bool observed, const search::Effort& effort) {
  return confirmAsItIs(claim, observed ? withObservers(claim, source, effort) : source, effort);
}

AbstractExecution shrink(const Claim& claim, AbstractExecution source, bool observed,
                         std::vector<std::size_t>& kept, const search::Effort& effort) {
  kept.resize(source.size());
  std::iota(kept.begin(), kept.end(), 0);
  const auto tryWeakening = [&](search::Weakening weakening) {
    const bool removes = weakening.kind == search::Weakening::Kind::RemoveEvent;
    const std::vector<std::size_t> events =
        removes ? removalOf(claim.mapping(), source, weakening.event) : std::vector{weakening.event};
    std::optional<AbstractExecution> weaker = source;
    for (const std::size_t event : events) {
      weakening.event = event;
      if (weaker) weaker = search::weakerExecution(search::structureOf(*weaker), weakening);
    }
    if (events.empty() || !weaker ||
        !std::holds_alternative<Counterexample>(confirm(claim, *weaker, observed, effort)))
      return false;
    source = *weaker;
    if (removes)
      for (const std::size_t event : events) kept.erase(kept.begin() + static_cast<std::ptrdiff_t>(event));
    return true;
  };
  for (bool shrank = true; shrank;) {
    const std::vector<search::Weakening> weakenings =
        search::weakeningsOf(claim.universe(true), source.size());
    shrank = std::any_of(weakenings.begin(), weakenings.end(), tryWeakening);
  }
  return source;
}

std::string correspondenceOf(const Counterexample& counterexample) {
  std::string text = counterexample.rewrite == kNone ? "" : counterexample.rewriteText + "\n\n";
  for (std::size_t event = 0; event < counterexample.source.size(); ++event) {
    std::vector<std::string> images;
    for (std::size_t image = 0; image < counterexample.origins.size(); ++image)
      if (counterexample.origins[image] == event) images.push_back(eventText(counterexample.target, image));
    text +=
        fmt::format("P{} {:<18} -> {}\n", counterexample.source.events[event].thread,
                    eventText(counterexample.source, event), images.empty() ? "nothing" : join(images, " "));
  }
  return text;
}

} // namespace txcat::mapping
