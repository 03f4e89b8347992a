#include "cli/search_options.hpp"

#include "arch/list/list.hpp"
#include "cli/configuration.hpp"
#include "cli/console.hpp"
#include "litmus/own_macros.hpp"
#include "report/verdict.hpp"
#include "store/search_history.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

#include "support/parallel.hpp"

#include <fmt/core.h>

#include <utility>

namespace txcat::cli {
namespace {

constexpr int kMostEvents = 16;

search::Shard parseShard(const std::string& text) {
  const std::size_t slash = text.find('/');
  const std::int64_t index = parseInteger(text.substr(0, slash)).value_or(0);
  const std::int64_t count =
      slash == std::string::npos ? 0 : parseInteger(text.substr(slash + 1)).value_or(0);
  if (index < 1 || index > count)
    throw InputError(fmt::format("--shard takes I/N, with I from 1 to N, not '{}'", text));
  return {static_cast<std::size_t>(index), static_cast<std::size_t>(count)};
}

} // namespace

void SearchOptions::declareArchitecture(Options& options, bool required) {
  std::vector<std::string> names;
  names.reserve(allArchitectures().size());
  for (const Architecture each : allArchitectures()) names.emplace_back(nameOf(each));
  options.choice("--arch", architectureName, names, "Whose events the executions are made of", required);
}

void SearchOptions::declareProver(Options& options) {
  options.flag("--no-prove", withoutProver, "Do not try to prove the answer for all sizes");
}

void SearchOptions::declareShard(Options& options) {
  options.text("--shard I/N", shard, "Do the Ith of N shares; `txcat merge` joins their folders");
}

void SearchOptions::declareEvents(Options& options, const std::string& help, bool required) {
  options.number("--events N", events, 1, kMostEvents, help, required);
}

void SearchOptions::declare(Options& options) {
  declareEvents(options, "Search up to N events", true);
  options.number("--threads N", threads, 1, kMostEvents, "At most N threads");
  options.number("--locations N", locations, 1, kMostEvents, "At most N locations");
  options.number("--transactions N", transactions, 0, kMostEvents, "At most N transactions");
  options.text("--out DIR", out, "Write the litmus tests here");
  html.declare(options);
  options.choice("--solver", solver, {"cadical", "z3"}, "The SAT solver (default: cadical)");
  declareModelOptions(options);
}

void SearchOptions::declareModelOptions(Options& options) {
  options.text("--conf FILE", configuration, "Take options from this configuration file of herd7");
  options.text("--bell FILE", bell, "Run this bell file before each model");
  options.text("--macros FILE", macros,
               "Check that this .def file gives the kernel's primitives their usual events");
  common.declare(options, "Stop after this long");
}

void SearchOptions::configure() {
  const TestOptions read =
      withConfiguration({.common = common, .configuration = configuration, .bell = bell, .macros = macros});
  common = read.common;
  bell = read.bell;
  macros = read.macros;
  configuredModel = read.model;
}

void SearchOptions::checkPrimitives(const cat::Model& model) const {
  const Architecture architecture = model.architecture;
  if (!architecture->isMacroLibrary) return;
  if (!macros.empty()) litmus::requireSameEvents(loadMacros(macros, common), macros, architecture);
  Labels given = 0;
  for (const EventKind& kind : eventKindsOf(architecture).kinds) given |= kind.labels;
  std::vector<std::string> undeclared;
  const std::vector<std::string>& names = labelNames(architecture);
  for (std::size_t bit = firstTagOfTests(architecture); bit < names.size(); ++bit)
    if (((given & ~model.declaredLabels) >> bit & 1U) != 0) undeclared.push_back(names[bit]);
  if (!undeclared.empty())
    throw InputError(fmt::format("the model {} has no enum that declares {}; add --conf linux-kernel.cfg, "
                                 "from a kernel whose model has the variant lkmmv2",
                                 model.name, join(undeclared, ", ")));
}

search::Bounds SearchOptions::bounds() const {
  const auto bound = [](int given) { return given < 0 ? SIZE_MAX : static_cast<std::size_t>(given); };
  return {bound(threads), bound(locations), bound(transactions)};
}

search::Effort SearchOptions::startEffort() const {
  return {solver == "z3" ? SolverKind::Z3 : SolverKind::Cadical, commandDeadline(),
          static_cast<unsigned>(common.jobs)};
}

std::deque<cat::Model> SearchOptions::load(const std::vector<std::string>& models) const {
  cat::Library library(common.includeFolders);
  std::deque<cat::Model> loaded;
  std::vector<const cat::Model*> all;
  cat::ModelOptions options = common.modelOptions();
  options.bell = bell;
  for (const std::string& name : models) {
    all.push_back(
        &loaded.emplace_back(cat::elaborate(library, library.model(name), architecture(), options)));
    cat::requireSearchable(loaded.back());
    checkPrimitives(loaded.back());
  }
  for (const std::string& warning : cat::warningsOf(all, common.modelOptions())) printError(warning);
  return loaded;
}

// A configuration file speaks for the sides that are in the kernel's primitives; or else for the source, and
// for a target of the same architecture. It names a model only in place of a shipped mapping's, which is not
// shipped.
mapping::Mapping SearchOptions::loadMapping(const std::string& name, const std::string& source,
                                            const std::string& target) const {
  mapping::Mapping loaded = mapping::loadMapping(name);
  if (!source.empty()) loaded.source.model = {source, nullptr, {}};
  if (!target.empty()) loaded.target.model = {target, nullptr, {}};
  const Architecture configured =
      loaded.target.architecture->isMacroLibrary ? loaded.target.architecture : loaded.source.architecture;
  if (configured->isMacroLibrary && cat::isShipped(*loaded.text) && source.empty()) {
    if (configuredModel.empty())
      throw InputError(
          "txcat does not ship the Linux kernel's model; add --conf with the path of the kernel's "
          "tools/memory-model/linux-kernel.cfg");
    loaded.source.model = {configuredModel, nullptr, {}};
  }
  for (mapping::Side* side : {&loaded.source, &loaded.target})
    if (side->architecture == configured) side->model.bell = bell;
  return loaded;
}

void SearchOptions::checkModels(const mapping::Models& models) const {
  for (const engine::Runner* side : {&models.source, &models.target}) checkPrimitives(side->model());
  for (const std::string& warning : cat::warningsOf(
           {&models.source.model(), &models.target.model(), &models.assumptions}, common.modelOptions()))
    printError(warning);
}

ResumableSearch::ResumableSearch(const SearchOptions& options, store::SearchDescription search)
    : options_(options) {
  search.variants = options.common.modelOptions().variants;
  search.skippedChecks = options.common.modelOptions().skippedChecks;
  search.events = static_cast<std::size_t>(options.events);
  search.bounds = options.bounds();
  search.shard = parseShard(options.shard);
  result_.search = std::move(search);
  if (options.out.empty()) return;
  const auto loadedAgain = store::withHistory(result_.search, options.common.includeFolders);
  if (loadedAgain && store::hashesOf(*loadedAgain) == store::hashesOf(result_.search))
    result_.search.earlier = loadedAgain->earlier;
  folder_.emplace(options.out, result_.search);
  if (!folder_->notice().empty()) printError("txcat: note: " + folder_->notice());
}

search::Schedule ResumableSearch::schedule() {
  search::Schedule schedule{result_.search.shard, folder_ ? folder_->earlier() : search::TaskResults()};
  schedule.record = [this](const std::string& task, const std::vector<std::string>& results) {
    if (folder_) folder_->record(task, results);
  };
  schedule.progressed = [this](double share) {
    constexpr double kSecondsBetweenUpdates = 0.2;
    const double now = stopwatch_.seconds();
    // A mapping's sizes are searched one after the other, each from no progress.
    if (std::exchange(share_, share) > share) started_ = shown_;
    flushOutput();
    if (share == 0 || now < shown_ + kSecondsBetweenUpdates) return;
    shown_ = now;
    showProgress(fmt::format("{:.0f}% done, {} found, about {:.0f} s left", share * 100,
                             result_.findings.size(), (now - started_) * (1 - share) / share));
  };
  return schedule;
}

void ResumableSearch::add(const store::Finding& finding,
                          const std::function<std::vector<std::string>()>& contents) {
  if (folder_) folder_->write(finding, contents());
  result_.findings.insert(finding);
}

void ResumableSearch::addRow(std::function<report::Row()> row) {
  if (options_.html.wanted()) rows_.push_back(std::move(row));
}

void ResumableSearch::leaveOut(const std::vector<std::string>& phrases) {
  for (const std::string& phrase : phrases) result_.leaveOut(phrase);
}

Status ResumableSearch::finish(const report::Stop& stop, std::size_t setAside,
                               const std::function<bool()>& prove) {
  result_.complete = stop.cause.empty();
  result_.setAside = setAside;
  if (folder_) folder_->writeManifest(result_);
  auto [summary, status] = report::conclusionOf(result_, stop);
  if (prove) {
    const bool isProved = status == Status::Finished && result_.search.shard.count == 1 && prove();
    report::addProofs(summary, isProved,
                      isProved ? std::vector{result_.search.mapping->name + " holds"}
                               : std::vector<std::string>());
  }
  printOutput(summary.as(options_.common.json));
  HtmlReport html = options_.html;
  runInOrder(rows_.size(), static_cast<unsigned>(options_.common.jobs), [&](std::size_t index) -> Delivery {
    return [&html, row = rows_[index]()] { html.rows.push_back(row); };
  });
  const store::SearchDescription& search = result_.search;
  html.write(search.mapping ? "txcat map " + search.mapping->name
                            : "txcat synth: tests that violate " + search.violates.name,
             summary.text);
  if (folder_ && status == Status::Unknown && (result_.doubts.empty() || !result_.complete))
    printError("txcat: the same command goes on from here");
  return status;
}

} // namespace txcat::cli
