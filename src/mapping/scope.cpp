// "Holds" says nothing about an execution that the search could not have judged: one that an assumption
// rejects, that is outside the source model's domain, or whose image the target rejects. This file asks the
// solver what is left: whether any execution with an access is, and which rules those that are left take.
//
// The sizes are tried from the smallest, and only until each question has a witness. That is nearly always at
// one or two events, so the cost does not grow with the bound.
#include "mapping/scope.hpp"

#include "cat/analysis.hpp"
#include "cat/checker.hpp"
#include "cat/simplify.hpp"
#include "search/coverage.hpp"
#include "search/view.hpp"
#include "support/text.hpp"

namespace txcat::mapping {
namespace {

/// One job's executions and their images, with a literal for each hurdle that they may have to pass.
class Survey {
public:
  Survey(const Claim& claim, const search::Job& job, const Site& site, const search::Effort& effort)
      : effort_(effort), solver_(makeSolver(effort.solver)), problem_(circuit_, *solver_),
        space_(circuit_, problem_, claim.universe(true), job),
        image_(claim.imageOf(circuit_, problem_, space_.structure(), site)) {
    if (!image_) return;
    const Models& models = claim.models();
    const search::Structure& source = space_.structure();
    std::vector<Lit> accesses;
    for (std::size_t event = 0; event < source.size(); ++event)
      accesses.push_back(source.at(Input::Loc, event, event));
    hasAccess = circuit_.any(accesses);
    assumed = judge(models.assumptions, source).accepts;
    const Verdict above = judge(models.source.model(), source);
    inDomain = above.inDomain;
    sourceAccepts = above.accepts;
    targetAccepts = judge(models.target.model(), image_->structure()).accepts;
  }

  [[nodiscard]] bool hasExecution(std::initializer_list<Lit> conditions) {
    return !contains(conditions, kFalse) && acceptance_.solve(conditions, effort_.deadline);
  }
  [[nodiscard]] Lit uses(std::size_t rule) const { return image_ ? image_->uses(rule) : kFalse; }

  Lit hasAccess, assumed, inDomain, sourceAccepts, targetAccepts;

private:
  struct Verdict {
    Lit accepts, inDomain;
  };

  Verdict judge(const cat::Model& model, const search::Structure& structure) {
    const SymbolicExecution execution = search::seenBy(circuit_, structure, model);
    cat::CircuitEvaluator evaluator(model.graph, execution,
                                    CircuitAlgebra(circuit_, problem_, effort_.deadline));
    return {.accepts = acceptance_.surely(model, execution, evaluator),
            .inDomain = circuit_.both(cat::allPass(circuit_, model, evaluator, cat::Role::Undefined),
                                      cat::raisesNoFlag(circuit_, model, evaluator))};
  }

  const search::Effort& effort_;
  Circuit circuit_;
  std::unique_ptr<SatSolver> solver_;
  Problem problem_;
  cat::Acceptance acceptance_{circuit_, problem_};
  search::Space space_;
  std::unique_ptr<Translation> image_;
};

/// Skips the sites of a transformation that are not wanted. Stops as soon as `visit` returns false.
void forEachSurvey(const Claim& claim, std::size_t events, const search::Effort& effort,
                   const std::function<bool(const Site&)>& isWanted,
                   const std::function<bool(Survey&)>& visit) {
  const DeadlineScope scope(effort.deadline);
  for (std::size_t size = 1; size <= events; ++size)
    for (const search::Job& job : jobsFor(claim.mapping(), size, claim.universe(true).bounds))
      for (const Site& site : claim.sitesIn(job)) {
        effort.deadline.check();
        if (!site.rewrites.empty() && !isWanted(site)) continue;
        Survey survey(claim, job, site, effort);
        if (!visit(survey)) return;
      }
}

/// A search's compare-exchange is a branch, and a match has no branch in it.
bool matchesPastRmw(const Rewrite& rewrite) {
  const std::vector<Passage::Event>& events = rewrite.before.events;
  for (std::size_t read = 0; read + 2 < events.size(); ++read)
    if (events[read].opensRmw) return true;
  return false;
}

/// Whether the rewrite may change which load-exclusive is the latest before some store-exclusive.
bool movesReservation(const Rewrite& rewrite, const EventKinds& table) {
  if (rewrite.shape.sequencesThreads) return !table.rmwIsOneInstruction;
  const auto reserves = [&](const Passage::Event& event) {
    return table[event.kind].reserves || (event.opensRmw && !table.isOneInstruction(event.kind));
  };
  return std::ranges::any_of(rewrite.before.events, reserves) ||
         std::ranges::any_of(rewrite.after.events, reserves);
}

/// The programs that a rewrite could be applied to, and that no source execution stands for.
std::vector<std::string> leftOutOfRewrites(const Claim& claim) {
  const Mapping& mapping = claim.mapping();
  const bool isLanguage = mapping.source.architecture->isLanguage;
  const auto some = [&](const auto& has) { return std::ranges::any_of(mapping.rewrites, has); };
  std::vector<std::string> phrases;
  if (some([](const Rewrite& each) { return each.shape.startsInside.has_value(); }))
    phrases.emplace_back("transactions that abort, or that have no event before the rewrite");
  if (isLanguage && cat::hasRole(claim.models().source.model(), cat::Role::Undefined) && some(matchesPastRmw))
    phrases.emplace_back(
        "matches that go on past a compare-exchange, where an exchange in its place would race");
  if (some([&](const Rewrite& each) { return movesReservation(each, mapping.sourceTable()); }))
    phrases.emplace_back("store-exclusives that have no reservation until the rewrite gives them one");
  return phrases;
}

} // namespace

std::vector<std::string> alwaysLeftOut(const Claim& claim) {
  const Mapping& mapping = claim.mapping();
  const cat::Model* source = &claim.models().source.model();
  std::vector<std::string> phrases = search::leftOutBy(claim.universe(true), {&source, 1});
  const EventKinds& table = mapping.sourceTable();
  std::vector<std::string> lacking;
  for (std::size_t kind = 0; kind < table.firstCall(); ++kind)
    if (!mapping.sourceKinds[kind]) lacking.push_back(table[kind].name);
  for (const std::vector<std::size_t>& pattern : sourcePatterns(mapping))
    if (!hasRuleFor(mapping, pattern)) lacking.push_back(patternText(mapping, pattern));
  if (!mapping.hasRmws) lacking.emplace_back("RMWs");
  if (!mapping.hasTransactions && table.hasTransactions) lacking.emplace_back("transactions");
  if (!lacking.empty()) phrases.push_back("what the mapping does not apply to: " + join(lacking, ", "));
  if (!claim.coveredByRules().empty())
    phrases.push_back(join(claim.coveredByRules(), ", ") +
                      " left unchanged; the rule for a kind that the models treat alike must apply to each");
  if (mapping.source.architecture->hasSelects && !mapping.target.architecture->hasSelects)
    phrases.emplace_back("pick dependencies, which the target lacks");
  for (std::string& phrase : leftOutOfRewrites(claim)) phrases.push_back(std::move(phrase));
  return phrases;
}

std::vector<std::string> doubtsAbout(const Claim& claim) {
  const cat::Model& source = claim.models().source.model();
  const cat::Model* target = &claim.models().target.model();
  std::vector<std::string> doubts = search::unfilledThatMayMatter(claim.universe(true), source, {&target, 1});
  if (!claim.mapping().isTransformation()) return doubts;
  // A rewrite changes what an axiom sees, so it is no comfort that the target has the same axiom.
  const cat::Model ofOneSize = cat::simplify(source, inputSet({Input::SameAccess}));
  for (std::string& doubt : search::unfilledThatMayMatter(claim.universe(true), ofOneSize, {}))
    if (!contains(doubts, doubt)) doubts.push_back(std::move(doubt));
  return doubts;
}

std::string vacuityOf(const Claim& claim, std::size_t events, const search::Effort& effort) {
  bool exists = false;
  bool assumed = false;
  bool inDomain = false;
  bool sourceAccepts = false;
  bool targetAccepts = false;
  forEachSurvey(
      claim, events, effort, [](const Site&) { return true; },
      [&](Survey& s) {
        exists = exists || s.hasExecution({s.hasAccess});
        assumed = assumed || s.hasExecution({s.hasAccess, s.assumed});
        inDomain = inDomain || s.hasExecution({s.hasAccess, s.assumed, s.inDomain});
        sourceAccepts =
            sourceAccepts || s.hasExecution({s.hasAccess, s.assumed, s.inDomain, s.sourceAccepts});
        targetAccepts =
            targetAccepts || s.hasExecution({s.hasAccess, s.assumed, s.inDomain, s.targetAccepts});
        return !sourceAccepts || !targetAccepts;
      });
  if (!exists) return "the mapping applies to no execution with an access";
  if (!assumed) return "the assumptions reject every execution with an access";
  if (!inDomain) return "every execution with an access raises a flag, or is undefined in the source";
  if (!targetAccepts) return "the target model rejects the image of every execution with an access";
  return sourceAccepts ? "" : "the source model rejects every execution with an access";
}

std::vector<std::size_t> unusedRules(const Claim& claim, std::size_t events, const search::Effort& effort) {
  const Mapping& mapping = claim.mapping();
  std::vector<std::size_t> impossible;
  std::vector<std::size_t> unused;
  for (std::size_t rule = 0; rule < mapping.rules.size(); ++rule)
    if (!mapping.rules[rule].implicit)
      (contains(sourcePatterns(mapping), mapping.rules[rule].source) ? unused : impossible).push_back(rule);
  for (std::size_t rewrite = 0; rewrite < mapping.rewrites.size(); ++rewrite) unused.push_back(rewrite);
  const auto hasUnused = [&](const Site& site) {
    return std::ranges::find_first_of(site.rewrites, unused) != site.rewrites.end();
  };
  if (!unused.empty())
    forEachSurvey(claim, events, effort, hasUnused, [&](Survey& s) {
      std::erase_if(unused, [&](std::size_t rule) {
        return s.hasExecution({s.uses(rule), s.assumed, s.inDomain, s.targetAccepts});
      });
      return !unused.empty();
    });
  unused.insert(unused.end(), impossible.begin(), impossible.end());
  std::sort(unused.begin(), unused.end());
  return unused;
}

} // namespace txcat::mapping
