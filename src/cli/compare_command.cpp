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

/// Tries to prove each direction in which the search found no test.
void addProofs(report::Record& summary, const synth::Comparison& comparison,
               const synth::ComparisonRequest& request, const CompareOptions& options) {
  const SearchOptions& search = options.search;
  const bool mayProve = !search.withoutProver && comparison.stoppedBy.empty() && comparison.doubts.empty();
  cat::Library library(search.common.includeFolders);
  std::vector<std::string> claims;
  bool isAll = true;
  for (const std::size_t weaker : {1U, 0U}) {
    if (comparison.isStricter.at(weaker)) continue;
    const std::string& stronger = options.models[1 - weaker];
    theorem::Theorem theorem{.source = request.models.at(weaker), .target = request.models.at(1 - weaker)};
    if (mayProve)
      addShippedLemmas(theorem, library, stronger + "-within-" + options.models[weaker],
                       search.common.modelOptions());
    if (mayProve && isProvedQuickly(theorem, commandDeadline()))
      claims.push_back(options.models[weaker] + " allows all that " + stronger + " allows on " +
                       search.architectureName);
    else
      isAll = false;
  }
  report::addProofs(summary, isAll, claims);
}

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
  request.found = [&](const synth::Difference& difference) {
    if (html.wanted()) html.rows.push_back(report::rowOf(difference, request, names));
    save(difference.name + ".litmus", difference.test);
    printOutput(report::recordOf(difference, names).as(search.common.json));
    flushOutput();
  };
  const synth::Comparison comparison = synth::compareModels(request, search.startEffort());

  auto [summary, status] = report::conclusionOf(comparison, request, names, search.architectureName);
  addProofs(summary, comparison, request, options);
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
