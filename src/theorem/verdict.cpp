// The prover and the bounded search run side by side, and whichever settles the question stops the other. If
// the prover fails, its paths are tried as hints. A counterexample from a hint gives way to one from the
// bounded search, which is a smallest one, so the answer does not depend on which thread is quicker.
#include "theorem/verdict.hpp"

#include "mapping/scope.hpp"
#include "support/error.hpp"

#include <future>

namespace txcat::theorem {
namespace {

constexpr double kSecondsForEachHint = 15;
/// Most proofs take less, and need no search at all.
constexpr std::chrono::milliseconds kHeadStart(200);
/// A claim that is true only because nothing is accepted shows that at once.
constexpr std::size_t kEventsForScope = 2;

synth::ComparisonRequest comparisonOf(const Theorem& theorem, std::size_t events) {
  return {.models = {theorem.target, theorem.source}, .events = events, .mayBeStricter = {false, true}};
}

/// Searches `jobs`, or else every size up to `events`. Throws LimitError.
std::optional<Counterexample> refute(const Theorem& theorem, const mapping::Models* models,
                                     std::size_t events, const std::vector<search::Job>& jobs,
                                     const search::Effort& effort, std::size_t& eventsSearched) {
  std::optional<Counterexample> found;
  const auto keep = [&](const auto& counterexample) { found = counterexample; };
  if (theorem.mapping == nullptr) {
    synth::ComparisonRequest request = comparisonOf(theorem, events);
    request.jobs = jobs;
    request.searching = [&](std::size_t size) { eventsSearched = std::max(eventsSearched, size - 1); };
    request.found = keep;
    const synth::Comparison comparison = synth::compareModels(request, effort);
    if (!found && !comparison.stoppedBy.empty()) throw LimitError(comparison.stoppedBy);
    if (!found && comparison.doubts.empty()) eventsSearched = events;
    return found;
  }
  mapping::Coverage coverage;
  const auto noteCoverage = [&] {
    eventsSearched = coverage.undecided.empty() ? coverage.eventsDone : coverage.undecided[0].size() - 1;
  };
  try {
    mapping::findCounterexamples(mapping::Claim(*theorem.mapping, *models, {}),
                                 {.events = events, .jobs = jobs}, {}, effort, coverage, keep);
  } catch (const LimitError&) {
    noteCoverage();
    throw;
  }
  noteCoverage();
  return found;
}

std::optional<Counterexample> followHints(const Theorem& theorem, const mapping::Models* models,
                                          const Outcome& outcome, std::size_t events, search::Effort effort) {
  const Deadline whole = effort.deadline;
  effort.threads = 1;
  for (const OpenAxiom& open : outcome.open)
    for (const search::Job& job : open.suspect.jobs) {
      if (open.isLemma || job.size() <= events) continue;
      effort.deadline = whole.within(kSecondsForEachHint);
      try {
        std::size_t searched = 0;
        if (std::optional<Counterexample> found = refute(theorem, models, 1, {job}, effort, searched))
          return found;
      } catch (const LimitError&) {
        whole.check();
      }
    }
  return std::nullopt;
}

} // namespace

Verdict scopeOf(const Theorem& theorem, const mapping::Models* models, const search::Effort& effort) {
  if (theorem.mapping != nullptr) {
    const mapping::Claim claim(*theorem.mapping, *models, {});
    // A call, and so an access within a lock, takes more events.
    const std::size_t events = kEventsForScope + (theorem.mapping->callNames.empty() ? 0 : 2);
    return {.leftOut = mapping::alwaysLeftOut(claim),
            .doubts = mapping::doubtsAbout(claim),
            .vacuity = theorem.mapping->isTransformation() ? "" : mapping::vacuityOf(claim, events, effort)};
  }
  const synth::Comparison scope = synth::scopeOf(comparisonOf(theorem, kEventsForScope), effort);
  return {.leftOut = scope.leftOut, .doubts = scope.doubts, .vacuity = scope.vacuity};
}

Verdict decide(const Theorem& theorem, const mapping::Models* models, std::size_t events,
               const search::Effort& effort) {
  Verdict verdict = scopeOf(theorem, models, effort);
  std::atomic<bool> isSettled = false;
  search::Effort shared = effort;
  shared.deadline = effort.deadline.unless(isSettled);
  std::future<std::optional<Counterexample>> proving = std::async(std::launch::async, [&] {
    verdict.outcome = tryToProve(theorem, Thoroughness::Full, shared.deadline);
    if (verdict.outcome.proof) isSettled = true;
    return followHints(theorem, models, verdict.outcome, events, shared);
  });
  proving.wait_for(kHeadStart);
  const auto unlessStopped = [&](const auto& work) {
    try {
      work();
    } catch (const LimitError& limit) {
      if (!isSettled) verdict.stoppedBy = limit.what();
    } catch (...) {
      isSettled = true;
      throw;
    }
  };
  unlessStopped([&] {
    if (!isSettled)
      verdict.counterexample = refute(theorem, models, events, {}, shared, verdict.eventsSearched);
  });
  if (verdict.counterexample) isSettled = true;
  unlessStopped([&] {
    std::optional<Counterexample> hinted = proving.get();
    verdict.isFromHint = hinted && !verdict.counterexample;
    if (verdict.isFromHint) verdict.counterexample = std::move(hinted);
  });
  if (verdict.counterexample && verdict.outcome.proof && assumptionsOf(theorem).empty())
    throw std::logic_error("a claim was both proved and refuted");
  return verdict;
}

} // namespace txcat::theorem
