#include "cli/search_options.hpp"

#include "cli/console.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::cli {
namespace {

constexpr int kMostEvents = 16;

std::vector<std::pair<std::string, std::size_t>> boundsGiven(const synth::Bounds& bounds) {
  std::vector<std::pair<std::string, std::size_t>> given{
      {"thread", bounds.threads}, {"location", bounds.locations}, {"transaction", bounds.transactions}};
  std::erase_if(given, [](const auto& bound) { return bound.second == SIZE_MAX; });
  return given;
}

} // namespace

void SearchOptions::declare(Options& options) {
  std::vector<std::string> names;
  names.reserve(kArchitectures.size());
  for (const Architecture each : kArchitectures) names.emplace_back(nameOf(each));
  options.choice("--arch", architectureName, names, "Whose events the executions are made of", true);
  options.number("--events N", events, 1, kMostEvents, "Search up to N events", true);
  options.number("--threads N", threads, 1, kMostEvents, "At most N threads");
  options.number("--locations N", locations, 1, kMostEvents, "At most N locations");
  options.number("--transactions N", transactions, 0, kMostEvents, "At most N transactions");
  options.text("--out DIR", out, "Write the litmus tests here");
  options.choice("--solver", solver, {"cadical", "z3"}, "The SAT solver (default: cadical)");
  common.declare(options, "Stop after this long");
}

synth::Bounds SearchOptions::bounds() const {
  const auto bound = [](int given) { return given < 0 ? SIZE_MAX : static_cast<std::size_t>(given); };
  return {bound(threads), bound(locations), bound(transactions)};
}

synth::Effort SearchOptions::startEffort() const {
  catchInterrupts();
  return {solver == "z3" ? SolverKind::Z3 : SolverKind::Cadical, Deadline(common.timeout)};
}

std::deque<cat::Model> SearchOptions::load(const std::vector<std::string>& models) const {
  cat::Library library(common.includeFolders);
  std::deque<cat::Model> loaded;
  std::vector<const cat::Model*> all;
  for (const std::string& name : models) {
    all.push_back(&loaded.emplace_back(
        cat::elaborate(library, library.model(name), architecture(), common.modelOptions())));
    cat::requireSymbolic(loaded.back(), "a search");
  }
  for (const std::string& warning : cat::warningsOf(all, common.modelOptions())) printError(warning);
  return loaded;
}

std::string describeBounds(const synth::Bounds& bounds) {
  std::string text;
  for (const auto& [noun, bound] : boundsGiven(bounds)) text += ", at most " + counted(bound, noun);
  return text;
}

void addBounds(report::Json::Fields& fields, const synth::Bounds& bounds) {
  for (const auto& [noun, bound] : boundsGiven(bounds)) fields.emplace_back(noun + "s", bound);
}

void printSuiteSummary(const report::Manifest& manifest, const std::string& stoppedBy, bool json) {
  using report::Json;
  const report::SearchDescription& search = manifest.search;
  std::map<std::size_t, std::array<std::size_t, 2>> counts;
  std::array<std::size_t, 2> totals{};
  for (const auto& [suite, sketch] : manifest.tests) {
    ++counts[sketch.size()].at(static_cast<std::size_t>(suite));
    ++totals.at(static_cast<std::size_t>(suite));
  }
  const auto countFields = [&](Json::Fields fields, const std::array<std::size_t, 2>& count) {
    fields.emplace_back("forbid", count[0]);
    if (search.allow) fields.emplace_back("allow", count[1]);
    return fields;
  };
  const auto countText = [&](const std::array<std::size_t, 2>& count) {
    return fmt::format("{} Forbid{}", count[0], search.allow ? fmt::format(" and {} Allow", count[1]) : "");
  };
  const std::string shard =
      search.shard.count > 1 ? fmt::format("{}/{}", search.shard.index, search.shard.count) : "";
  if (!json) {
    for (const auto& [size, count] : counts)
      printOutput(fmt::format("{}: {}\n", counted(size, "event"), countText(count)));
    return printOutput(fmt::format("{}{}: {} tests of {} {}{}\n", shard.empty() ? "" : "Shard " + shard + " ",
                                   manifest.complete ? "complete" : "INCOMPLETE (" + stoppedBy + ")",
                                   countText(totals), search.exact ? "exactly" : "up to",
                                   counted(search.events, "event"), describeBounds(search.bounds)));
  }
  std::vector<Json> sizes;
  sizes.reserve(counts.size());
  for (const auto& [size, count] : counts)
    sizes.push_back(Json::object(countFields({{"events", size}}, count)));
  Json::Fields fields = countFields({{"complete", manifest.complete}}, totals);
  fields.insert(fields.end(), {{"arch", nameOf(search.architecture)},
                               {"events", search.events},
                               {"exact", search.exact},
                               {"by_size", Json::array(sizes)}});
  addBounds(fields, search.bounds);
  if (!shard.empty()) fields.emplace_back("shard", shard);
  if (!manifest.complete) fields.emplace_back("stopped_by", stoppedBy);
  printOutput(Json::object(fields).line());
}

} // namespace txcat::cli
