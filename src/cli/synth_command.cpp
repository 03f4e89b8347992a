#include "cli/console.hpp"
#include "cli/search_options.hpp"
#include "report/suite_folder.hpp"
#include "support/error.hpp"
#include "support/text.hpp"
#include "synth/names.hpp"

#include <fmt/core.h>

namespace txcat::cli {
namespace {

struct SynthOptions {
  SearchOptions search;
  std::string violates, shard = "1/1";
  std::vector<std::string> satisfies;
  bool exact = false, allow = false, first = false;
};

synth::Shard parseShard(const std::string& text) {
  const std::size_t slash = text.find('/');
  const std::int64_t index = parseInteger(text.substr(0, slash)).value_or(0);
  const std::int64_t count =
      slash == std::string::npos ? 0 : parseInteger(text.substr(slash + 1)).value_or(0);
  if (index < 1 || index > count)
    throw InputError(fmt::format("--shard takes I/N, with I from 1 to N, not '{}'", text));
  return {static_cast<std::size_t>(index), static_cast<std::size_t>(count)};
}

void printTest(synth::Suite suite, const Sketch& sketch, bool json) {
  const std::string name = synth::testName(sketch);
  printOutput(json ? report::Json::object({{"suite", nameOf(suite)},
                                           {"name", name},
                                           {"events", sketch.size()},
                                           {"execution", toText(sketch)}})
                         .line()
                   : fmt::format("{:<6} {:<40} {}\n", nameOf(suite), name, toText(sketch)));
}

Status synthesise(const SynthOptions& options) {
  const SearchOptions& search = options.search;
  if (options.first && options.allow) throw InputError("--first and --allow exclude each other");
  std::vector<std::string> names{options.violates};
  names.insert(names.end(), options.satisfies.begin(), options.satisfies.end());
  const std::deque<cat::Model> models = search.load(names);

  const auto events = static_cast<std::size_t>(search.events);
  synth::SuiteRequest request{{.violated = &models[0], .bounds = search.bounds()},
                              options.exact ? events : 1,
                              events,
                              options.allow,
                              options.first,
                              parseShard(options.shard)};
  const cat::ModelOptions modelOptions = search.common.modelOptions();
  report::Manifest result{{search.architecture(),
                           {names[0], models[0].fingerprint},
                           {},
                           modelOptions.variants,
                           modelOptions.skippedChecks,
                           events,
                           options.exact,
                           options.allow,
                           search.bounds(),
                           request.shard},
                          false,
                          {}};
  for (std::size_t i = 1; i < models.size(); ++i) {
    request.goal.satisfied.push_back(&models[i]);
    result.search.satisfies.push_back({names[i], models[i].fingerprint});
  }
  std::optional<report::SuiteFolder> folder;
  if (!search.out.empty()) folder.emplace(search.out, result.search);

  const Stopwatch stopwatch;
  const synth::SuiteListener listener{
      [&](const std::string& task, const std::vector<Sketch>& sketches) {
        if (folder) folder->record(task, sketches);
      },
      [&](synth::Suite suite, const Sketch& sketch) {
        if (folder) folder->add(suite, sketch);
        result.tests.emplace(suite, sketch);
        printTest(suite, sketch, search.common.json);
      },
      [&](double share) {
        flushOutput();
        if (share > 0 && stopwatch.seconds() > 1)
          showProgress(fmt::format("{:.0f}% done, {} found, about {:.0f} s left", share * 100,
                                   result.tests.size(), stopwatch.seconds() * (1 - share) / share));
      }};
  Status status = Status::Finished;
  std::string stoppedBy = "--first";
  try {
    result.complete =
        synth::synthesise(request, folder ? folder->earlier() : synth::TaskResults(), search.startEffort(),
                          static_cast<unsigned>(search.common.jobs), listener);
  } catch (const LimitError& limit) {
    status = Status::Unknown;
    stoppedBy = limit.what();
  }
  if (folder) folder->writeManifest(result.complete);
  printSuiteSummary(result, stoppedBy, search.common.json);
  if (folder && status == Status::Unknown) printError("txcat: the same command goes on from here");
  return status;
}

} // namespace

std::function<Status()> declareSynth(Options& options) {
  const auto chosen = std::make_shared<SynthOptions>();
  options.text("--violates MODEL", chosen->violates, "The model that forbids each test", true);
  options.repeated("--satisfies MODEL", chosen->satisfies, "A model that allows each test");
  chosen->search.declare(options);
  options.flag("--exact", chosen->exact, "Only tests of exactly N events");
  options.flag("--allow", chosen->allow, "Add the Allow suite, which searches N + 1 events");
  options.flag("--first", chosen->first, "Stop at one test, a smallest");
  options.text("--shard I/N", chosen->shard, "Do the Ith of N shares; `txcat merge` joins their folders");
  return [chosen] { return synthesise(*chosen); };
}

} // namespace txcat::cli
