#include "cat/analysis.hpp"
#include "cli/console.hpp"
#include "cli/search_options.hpp"
#include "litmus/print.hpp"
#include "search/names.hpp"
#include "support/error.hpp"
#include "synth/suite.hpp"

namespace txcat::cli {
namespace {

struct SynthOptions {
  SearchOptions search;
  std::string violates, kinds;
  std::vector<std::string> satisfies;
  bool exact = false, allow = false, first = false;
};

/// A test states its verdict only if the model's name alone says which model that is.
std::vector<std::string> settingsOf(const SynthOptions& options, synth::Suite suite) {
  const CommonOptions& common = options.search.common;
  if (!common.variants.empty() || !common.skippedChecks.empty() || !options.search.bell.empty()) return {};
  return synth::expectationOf(options.violates, suite);
}

Status synthesise(const SynthOptions& options) {
  const SearchOptions& search = options.search;
  if (options.first && options.allow) throw InputError("--first and --allow exclude each other");
  std::vector<std::string> names{options.violates};
  names.insert(names.end(), options.satisfies.begin(), options.satisfies.end());
  const std::deque<cat::Model> models = search.load(names);

  const auto events = static_cast<std::size_t>(search.events);
  synth::SuiteRequest request{{.violated = &models[0],
                               .bounds = search.bounds(),
                               .scope = options.kinds == "all" ? search::Scope::All : search::Scope::Common},
                              options.exact ? events : 1,
                              events,
                              options.allow,
                              options.first,
                              options.kinds.empty()};
  store::SearchDescription description{.architecture = search.architecture(),
                                       .violates = {names[0], cat::fingerprintOf(models[0])},
                                       .exact = options.exact,
                                       .allow = options.allow,
                                       .kinds = options.kinds};
  for (std::size_t i = 1; i < models.size(); ++i) {
    request.goal.satisfied.push_back(&models[i]);
    description.satisfies.push_back({names[i], cat::fingerprintOf(models[i])});
  }

  ResumableSearch session(search, description);
  std::set<std::pair<synth::Suite, AbstractExecution>> printed;
  const auto found = [&](const synth::SuiteTest& test) {
    const store::Finding finding{std::string(nameOf(test.suite)), test.events,
                                 search::testName(test.execution), toText(test.execution)};
    const auto text = [&options, &request, test, name = finding.name] {
      return litmus::printTest(synth::observable(request.goal, test.suite, test.execution), name,
                               settingsOf(options, test.suite));
    };
    session.add(finding, [&] { return std::vector{text()}; });
    if (!printed.emplace(test.suite, test.execution).second) return;
    printOutput(report::recordOf(finding, test.execution.size()).as(search.common.json));
    session.addRow([&models, finding, text, execution = test.execution] {
      return report::rowOf(finding.name, finding.suite, explain::graphOf(models[0], execution), text());
    });
  };
  report::Stop stop;
  synth::SuiteCoverage coverage;
  try {
    if (!synth::synthesise(request, session.schedule(), search.startEffort(), found, coverage))
      stop = {.cause = "--first", .wanted = true};
  } catch (const LimitError& limit) {
    stop.cause = limit.what();
  }
  session.leaveOut(coverage.leftOut);
  session.setDoubts(coverage.doubts);
  session.setVacuity(coverage.vacuity);
  return session.finish(stop);
}

} // namespace

std::function<Status()> declareSynth(Options& options) {
  const auto chosen = std::make_shared<SynthOptions>();
  chosen->search.declareArchitecture(options);
  options.text("--violates MODEL", chosen->violates, "The model that forbids each test", true);
  options.repeated("--satisfies MODEL", chosen->satisfies, "A model that allows each test");
  chosen->search.declare(options);
  options.choice("--kinds", chosen->kinds, {"common", "all"},
                 "Which kinds of event (default: common, and all if those give no Forbid test)");
  options.flag("--exact", chosen->exact, "Only tests of exactly N events");
  options.flag("--allow", chosen->allow, "Add the Allow suite");
  options.flag("--first", chosen->first, "Stop at one test, a smallest");
  chosen->search.declareShard(options);
  return [chosen] {
    chosen->search.configure();
    return synthesise(*chosen);
  };
}

} // namespace txcat::cli
