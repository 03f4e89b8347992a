#include "cli/console.hpp"
#include "cli/search_options.hpp"
#include "report/comparison.hpp"
#include "report/verdict.hpp"
#include "support/files.hpp"
#include "support/text.hpp"
#include "theorem/attempt.hpp"
#include "theorem/lemma_files.hpp"

namespace txcat::cli {
namespace {

constexpr const char* kSummaryFile = "txcat-compare.txt";

struct CompareOptions {
  SearchOptions search;
  std::vector<std::string> models;
};

/// Brief attempts to prove that one of the two models allows all that the other does.
class Inclusions {
public:
  Inclusions(const CompareOptions& options, const std::deque<cat::Model>& models)
      : options_(options), models_(models) {}

  bool isProved(std::size_t weaker) {
    const SearchOptions& search = options_.search;
    std::optional<bool>& known = isProved_.at(weaker);
    if (known || search.withoutProver) return known.value_or(false);
    cat::Library library(search.common.includeFolders);
    theorem::Theorem theorem{.source = &models_[weaker], .target = &models_[1 - weaker]};
    addShippedLemmas(theorem, library, options_.models[1 - weaker] + "-within-" + options_.models[weaker],
                     search.common.modelOptions());
    return known.emplace(isProvedQuickly(theorem, commandDeadline()));
  }

  /// Tries each direction in which the search found no test.
  void addTo(report::Record& summary, const synth::Comparison& comparison) {
    std::vector<std::string> claims;
    bool isAll = true;
    for (const std::size_t weaker : {1U, 0U}) {
      if (comparison.isStricter.at(weaker)) continue;
      if (comparison.stoppedBy.empty() && comparison.doubts.empty() && isProved(weaker))
        claims.push_back(options_.models[weaker] + " allows all that " + options_.models[1 - weaker] +
                         " allows on " + options_.search.architectureName);
      else
        isAll = false;
    }
    report::addProofs(summary, isAll, claims);
  }

private:
  const CompareOptions& options_;
  const std::deque<cat::Model>& models_;
  std::array<std::optional<bool>, 2> isProved_;
};

Status compare(const CompareOptions& options) {
  const SearchOptions& search = options.search;
  const std::vector<std::string>& names = options.models;
  const std::deque<cat::Model> models = search.load(names);
  const auto save = [&](const std::string& file, const std::string& text) {
    if (!search.out.empty()) writeFileWhole(search.out + "/" + file, text);
  };
  if (!search.out.empty()) claimFolder(search.out, kSummaryFile);
  save(kSummaryFile, "INCOMPLETE\n");

  HtmlReport html = search.html;
  synth::ComparisonRequest request{.models = {&models[0], &models[1]},
                                   .events = static_cast<std::size_t>(search.events),
                                   .bounds = search.bounds()};
  request.searching = [](std::size_t events) { showProgress("searching " + counted(events, "event")); };
  Inclusions inclusions(options, models);
  request.isProvedNoStricter = [&](std::size_t model) { return inclusions.isProved(model); };
  request.found = [&](const synth::Difference& difference) {
    if (html.wanted()) html.rows.push_back(report::rowOf(difference, request, names));
    save(difference.name + ".litmus", difference.test);
    printOutput(report::recordOf(difference, names).as(search.common.json));
    flushOutput();
  };
  const synth::Comparison comparison = synth::compareModels(request, search.startEffort());

  auto [summary, status] = report::conclusionOf(comparison, request, names, search.architectureName);
  inclusions.addTo(summary, comparison);
  printOutput(summary.as(search.common.json));
  save(kSummaryFile, summary.text);
  html.write("txcat compare " + join(names, " "), summary.text);
  return status;
}

} // namespace

std::function<Status()> declareCompare(Options& options) {
  const auto chosen = std::make_shared<CompareOptions>();
  options.arguments("MODELS", chosen->models, 2, "Two models");
  chosen->search.declareArchitecture(options);
  chosen->search.declare(options);
  chosen->search.declareProver(options);
  return [chosen] {
    chosen->search.configure();
    return compare(*chosen);
  };
}

} // namespace txcat::cli
