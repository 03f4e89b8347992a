#include "cat/analysis.hpp"
#include "cli/console.hpp"
#include "cli/search_options.hpp"
#include "mapping/scope.hpp"
#include "mapping/search.hpp"
#include "report/counterexample.hpp"
#include "store/search_history.hpp"
#include "support/error.hpp"
#include "support/text.hpp"
#include "theorem/attempt.hpp"
#include "theorem/lemma_files.hpp"

namespace txcat::cli {
namespace {

struct MapOptions {
  SearchOptions search;
  std::vector<std::string> mapping;
  std::string source, target;
  bool all = false, weaken = false, each = false;
};

mapping::Mapping load(const MapOptions& options) {
  mapping::Mapping loaded = options.search.loadMapping(options.mapping[0], options.source, options.target);
  if (options.weaken && loaded.isTransformation())
    throw InputError(
        "--weaken is for a mapping's rules; --each tries a transformation's rewrites one by one");
  if (options.each && !loaded.isTransformation())
    throw InputError("--each is for a transformation, and this file has no rewrite with '=>'");
  return loaded;
}

class MappingCheck {
public:
  explicit MappingCheck(const MapOptions& options)
      : options_(options), search_(options.search), library_(search_.common.includeFolders),
        mapping_(load(options)), models_(library_, mapping_, search_.common.modelOptions()),
        effort_(search_.startEffort()) {
    search_.checkModels(models_);
  }

  Status run() {
    const auto stamp = [](const mapping::CatText& text, const cat::Model& model) {
      return store::ModelStamp{store::recordedName(text), cat::fingerprintOf(model)};
    };
    ResumableSearch session(search_, {.architecture = mapping_.source.architecture,
                                      .violates = stamp(mapping_.source.model, models_.source.model()),
                                      .satisfies = {stamp(mapping_.target.model, models_.target.model())},
                                      .mapping = {{options_.mapping[0], store::hashOf(mapping_, models_)}},
                                      .all = options_.all || options_.each});
    bool refuted = false;
    mapping::Coverage coverage;
    report::Stop stop;
    try {
      const mapping::Claim claim(mapping_, models_, search_.bounds());
      session.leaveOut(mapping::alwaysLeftOut(claim));
      if (options_.each) return tryEach(claim, session);
      mapping::findCounterexamples(
          claim, {.events = events(), .all = options_.all, .isProved = [this] { return isProved(); }},
          session.schedule(), effort_, coverage, [&](const mapping::Counterexample& found) {
            refuted = true;
            keep(found, session);
            printOutput(report::recordOf(found, options_.all).as(search_.common.json));
          });
      session.setDoubts(mapping::doubtsAbout(claim));
      session.setVacuity(mapping::vacuityOf(claim, events(), effort_));
      if (options_.all || !refuted) leaveOutRules(mapping::unusedRules(claim, events(), effort_), session);
      if (!coverage.undecided.empty() && (options_.all || !refuted))
        stop.cause = "the target's test does not show the image of " + toText(coverage.undecided[0]);
      else if (options_.weaken && !refuted)
        tryMutants();
    } catch (const LimitError& limit) {
      stop.cause = limit.what();
    }
    stop.eventsDone = coverage.undecided.empty() ? coverage.eventsDone : coverage.undecided[0].size() - 1;
    return session.finish(stop, coverage.setAside, [this] { return isProved(); });
  }

private:
  bool isProved() {
    if (search_.withoutProver || search_.shard != "1/1") return false;
    if (isProved_) return *isProved_;
    theorem::Theorem theorem = theorem::theoremOf(mapping_, models_);
    if (options_.source.empty() && options_.target.empty())
      addShippedLemmas(theorem, library_, options_.mapping[0], models_.options);
    return isProved_.emplace(isProvedQuickly(theorem, effort_.deadline));
  }

  [[nodiscard]] std::size_t events() const { return static_cast<std::size_t>(search_.events); }

  void leaveOutRules(const std::vector<std::size_t>& unused, ResumableSearch& session) const {
    for (const std::size_t rule : unused) {
      const std::string text = mapping_.isTransformation() ? mapping_.rewrites[rule].text
                                                           : ruleText(mapping_, mapping_.rules[rule]);
      session.leaveOut({"the rule " + text + ", which no execution used"});
    }
  }

  Status tryEach(const mapping::Claim& claim, ResumableSearch& session) {
    std::size_t setAside = 0;
    std::vector<mapping::RuleResult> results = mapping::checkEach(claim, events(), effort_, setAside);
    const std::vector<std::string> doubts = mapping::doubtsAbout(claim);
    session.setDoubts(doubts);
    const std::vector<std::size_t> unused = mapping::unusedRules(claim, events(), effort_);
    session.setVacuity(mapping::vacuityOf(claim, events(), effort_));
    leaveOutRules(unused, session);
    report::Stop stop;
    for (std::size_t rewrite = 0; rewrite < results.size(); ++rewrite) {
      mapping::RuleResult& result = results[rewrite];
      const std::string& text = mapping_.rewrites[rewrite].text;
      if (result.counterexample) {
        // One source execution may refute several rewrites.
        mapping::Counterexample found = *result.counterexample;
        found.name += "-" + std::to_string(rewrite + 1);
        keep(found, session);
      } else if (result.isUndecided) {
        stop.cause = "the target's test does not show an image under " + text;
      }
      result.isUndecided = result.isUndecided || !doubts.empty();
      printOutput(report::recordOfRewrite(result, text, !contains(unused, rewrite), events())
                      .as(search_.common.json));
    }
    return session.finish(stop, setAside);
  }

  void keep(const mapping::Counterexample& found, ResumableSearch& session) {
    const std::string& title = options_.mapping[0];
    const store::Finding finding{.suite = std::string(store::kCounterexample),
                                 .events = found.source.size(),
                                 .name = found.name,
                                 .execution = toText(found.source)};
    session.add(finding, [&] { return report::filesOf(found, library_, mapping_, models_, title); });
    session.addRow([this, found, title] { return report::rowOf(found, models_, title); });
  }

  void tryMutants() const {
    for (const mapping::Mutant& mutant : mapping::mutantsOf(mapping_)) {
      const std::string rule = ruleText(mutant.mapping, mutant.mapping.rules[mutant.rule]);
      showProgress("trying " + rule);
      const mapping::RuleResult result = checkMutant(mutant, models_, search_.bounds(), events(), effort_);
      printOutput(report::recordOf(result, rule, events()).as(search_.common.json));
      flushOutput();
    }
  }

  const MapOptions& options_;
  const SearchOptions& search_;
  cat::Library library_;
  mapping::Mapping mapping_;
  mapping::Models models_;
  search::Effort effort_;
  std::optional<bool> isProved_;
};

} // namespace

std::function<Status()> declareMap(Options& options) {
  const auto chosen = std::make_shared<MapOptions>();
  options.arguments("MAPPING", chosen->mapping, 1, "A shipped mapping's or theorem's name, or a .map file");
  options.text("--source MODEL", chosen->source, "In place of the mapping's source model");
  options.text("--target MODEL", chosen->target, "In place of its target model");
  chosen->search.declare(options);
  options.flag("--all", chosen->all, "List every minimal counterexample");
  options.flag("--weaken", chosen->weaken,
               "If it holds, also try it with each fence, dependency or mode weakened");
  options.flag("--each", chosen->each, "Give a result for each rewrite of a transformation");
  chosen->search.declareProver(options);
  chosen->search.declareShard(options);
  return [chosen] {
    if (chosen->weaken && chosen->search.shard != "1/1")
      throw InputError("--weaken and --shard exclude each other");
    if (chosen->each && (chosen->all || chosen->search.shard != "1/1" || !chosen->search.out.empty()))
      throw InputError("--each excludes --all, --shard and --out; its --json and --html have the tests");
    chosen->search.configure();
    return MappingCheck(*chosen).run();
  };
}

} // namespace txcat::cli
