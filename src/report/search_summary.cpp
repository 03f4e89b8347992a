#include "report/search_summary.hpp"

#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::report {
namespace {

std::vector<std::pair<std::string, std::size_t>> boundsGiven(const search::Bounds& bounds) {
  std::vector<std::pair<std::string, std::size_t>> given{
      {"thread", bounds.threads}, {"location", bounds.locations}, {"transaction", bounds.transactions}};
  std::erase_if(given, [](const auto& bound) { return bound.second == SIZE_MAX; });
  return given;
}

struct Summary {
  std::string text; ///< To be followed by the bound.
  Json::Fields fields;
  Status status = Status::Finished;
};

/// Empty unless the search found nothing, and yet there may be something to find.
std::string doubtsOf(const store::Manifest& manifest) {
  const bool foundNone = std::ranges::all_of(
      manifest.findings, [](const store::Finding& each) { return each.suite == "allow"; });
  return foundNone ? join(manifest.doubts, "; ") : "";
}

Summary summaryOfSuite(const store::Manifest& manifest, const Stop& stop) {
  using Count = std::map<std::string, std::set<std::string>>;
  std::map<std::size_t, Count> counts;
  Count total;
  for (const store::Finding& test : manifest.findings)
    for (Count* count : {&counts[test.events], &total}) (*count)[test.suite].insert(test.execution);
  const auto fieldsOf = [&](Json::Fields fields, Count& count) {
    fields.emplace_back("forbid", count["forbid"].size());
    if (manifest.search.allow) fields.emplace_back("allow", count["allow"].size());
    return fields;
  };
  const auto textOf = [&](Count& count) {
    return fmt::format("{} Forbid{}", count["forbid"].size(),
                       manifest.search.allow ? fmt::format(" and {} Allow", count["allow"].size()) : "");
  };
  const bool isAnswered =
      (manifest.complete || stop.wanted) && manifest.superseded.empty() && doubtsOf(manifest).empty();
  Summary summary{"", fieldsOf({}, total), isAnswered ? Status::Finished : Status::Unknown};
  std::vector<Json> sizes;
  for (auto& [size, count] : counts) {
    summary.text += fmt::format("{}: {}\n", counted(size, "event"), textOf(count));
    sizes.push_back(Json::object(fieldsOf({{"events", size}}, count)));
  }
  summary.text +=
      fmt::format("{}: {} tests of {}", manifest.complete ? "complete" : "INCOMPLETE (" + stop.cause + ")",
                  textOf(total), manifest.search.exact ? "exactly" : "up to");
  summary.fields.insert(summary.fields.end(),
                        {{"exact", manifest.search.exact}, {"by_size", Json::array(sizes)}});
  return summary;
}

Summary summaryOfMapping(const store::Manifest& manifest, const std::string& name, const Stop& stop) {
  const std::size_t found = manifest.findings.size();
  // One shard with no counterexample says nothing of the others.
  const bool isWhole = manifest.search.shard.count == 1;
  const bool ofOtherModels = !manifest.superseded.empty();
  const bool isSettled = manifest.complete && !ofOtherModels && doubtsOf(manifest).empty();
  const bool holds = found == 0 && isSettled && isWhole;
  Summary summary{"",
                  {{"result", found > 0 ? "counterexample"
                              : holds   ? "holds"
                                        : "unknown"},
                   {"mapping", name},
                   {"source", manifest.search.violates.name},
                   {"target", manifest.search.satisfies.at(0).name},
                   {"counterexamples", found},
                   {"set_aside", manifest.setAside}},
                  found > 0   ? Status::Refuted
                  : isSettled ? Status::Finished
                              : Status::Unknown};
  if (!manifest.complete) {
    summary.fields.emplace_back("events_done", stop.eventsDone);
    summary.text += fmt::format("INCOMPLETE ({}; searched in full up to {}): ", stop.cause,
                                counted(stop.eventsDone, "event"));
  }
  summary.text += holds ? name + (manifest.vacuity.empty() ? " holds up to" : " holds vacuously up to")
                  : found > 0
                      ? fmt::format("{} fails: {} in a search up to", name,
                                    manifest.search.all || found > 1 ? counted(found, "counterexample")
                                                                     : "a counterexample")
                  : ofOtherModels ? name + " has no counterexample in these shares, up to"
                  : isSettled     ? name + " has no counterexample in this share, up to"
                                  : fmt::format("no answer for {} up to", name);
  return summary;
}

Summary summaryOf(const store::Manifest& manifest, const Stop& stop) {
  const std::optional<store::ModelStamp>& mapping = manifest.search.mapping;
  return mapping ? summaryOfMapping(manifest, mapping->name, stop) : summaryOfSuite(manifest, stop);
}

std::string shardText(const search::Shard& shard) {
  return shard.count > 1 ? fmt::format("{}/{}", shard.index, shard.count) : "";
}

std::vector<std::string> leftOutOf(const store::Manifest& manifest) {
  std::vector<std::string> phrases = manifest.leftOut;
  if (manifest.setAside > 0)
    phrases.push_back(counted(manifest.setAside, "refuting execution") +
                      ", set aside because the source test has a race, or the same outcome in another way");
  return phrases;
}

std::string summaryText(const store::Manifest& manifest, const Stop& stop) {
  const store::SearchDescription& search = manifest.search;
  const std::string shard = shardText(search.shard);
  std::string caveats;
  for (const store::SupersededShard& each : manifest.superseded)
    caveats += fmt::format(
        "Superseded: shard {}/{} was computed under revision {} of the shipped models, since corrected; the "
        "search's command, with this folder and no --shard, does that work again\n",
        each.shard.index, each.shard.count, each.revision);
  // One counterexample settles the question, whatever else was left out.
  if (!search.mapping || search.all || manifest.findings.empty()) caveats += leftOutText(leftOutOf(manifest));
  if (const std::string doubts = doubtsOf(manifest); !doubts.empty()) caveats += "UNKNOWN: " + doubts + '\n';
  if (!manifest.vacuity.empty()) caveats += "Vacuous: " + manifest.vacuity + '\n';
  return fmt::format("{}{} {}{}{}\n", caveats, summaryOf(manifest, stop).text,
                     counted(search.events, "event"), describeBounds(search.bounds),
                     shard.empty() ? "" : " (shard " + shard + ")");
}

} // namespace

std::string describeBounds(const search::Bounds& bounds) {
  std::string text;
  for (const auto& [noun, bound] : boundsGiven(bounds)) text += ", at most " + counted(bound, noun);
  return text;
}

void addBounds(Json::Fields& fields, const search::Bounds& bounds) {
  for (const auto& [noun, bound] : boundsGiven(bounds)) fields.emplace_back(noun + "s", bound);
}

std::string leftOutText(const std::vector<std::string>& phrases) {
  std::string text;
  for (const std::string& phrase : phrases) text += "Left out: " + phrase + '\n';
  return text;
}

Record recordOf(const store::Finding& test, std::size_t events) {
  return {.text = fmt::format("{:<6} {:<40} {}\n", test.suite, test.name, test.execution),
          .fields = {
              {"suite", test.suite}, {"name", test.name}, {"events", events}, {"execution", test.execution}}};
}

Conclusion conclusionOf(const store::Manifest& manifest, const Stop& stop) {
  const store::SearchDescription& search = manifest.search;
  const Summary summary = summaryOf(manifest, stop);
  const std::string shard = shardText(search.shard);
  Json::Fields fields{{"complete", manifest.complete}};
  fields.insert(fields.end(), summary.fields.begin(), summary.fields.end());
  fields.insert(fields.end(), {{"arch", nameOf(search.architecture)}, {"events", search.events}});
  addBounds(fields, search.bounds);
  if (!shard.empty()) fields.emplace_back("shard", shard);
  if (!manifest.complete) fields.emplace_back("stopped_by", stop.cause);
  fields.emplace_back("left_out", Json::array(leftOutOf(manifest)));
  if (!doubtsOf(manifest).empty()) fields.emplace_back("doubts", Json::array(manifest.doubts));
  fields.emplace_back("vacuous", !manifest.vacuity.empty());
  if (!manifest.vacuity.empty()) fields.emplace_back("vacuous_cause", manifest.vacuity);
  std::vector<Json> superseded;
  superseded.reserve(manifest.superseded.size());
  for (const store::SupersededShard& each : manifest.superseded)
    superseded.push_back(Json::object(
        {{"shard", fmt::format("{}/{}", each.shard.index, each.shard.count)}, {"revision", each.revision}}));
  if (!superseded.empty()) fields.emplace_back("superseded", Json::array(superseded));
  return {.record = {.text = summaryText(manifest, stop), .fields = fields}, .status = summary.status};
}

} // namespace txcat::report
