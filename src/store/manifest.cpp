// A manifest says which search a folder holds, and what that has found. Models are recorded by the hashes of
// their axioms, so a model that has moved is still the same, and one that has been edited is not. Later
// releases must read what this one writes, so fields are only ever added.
#include "store/manifest.hpp"

#include "arch/list/list.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace txcat::store {
namespace {

using nlohmann::json;
constexpr int kFormat = 1;

json stampJson(const ModelStamp& stamp) { return {{"model", stamp.name}, {"hash", stamp.hash}}; }
ModelStamp readStamp(const json& stamp) { return {stamp.at("model"), stamp.at("hash")}; }
json boundJson(std::size_t bound) { return bound == SIZE_MAX ? json() : json(bound); }
std::size_t readBound(const json& bound) { return bound.is_null() ? SIZE_MAX : bound.get<std::size_t>(); }

json shardJson(const search::Shard& shard) { return {{"index", shard.index}, {"count", shard.count}}; }
search::Shard readShard(const json& shard) { return {shard.at("index"), shard.at("count")}; }

std::string_view changeName(Change change) {
  switch (change) {
  case Change::Wording: return "wording";
  case Change::ProgramsOnly: return "programs";
  case Change::Searches: break;
  }
  return "searches";
}

/// A name that this release does not know is taken for the widest change.
Change readChange(const std::string& name) {
  for (const Change change : {Change::Wording, Change::ProgramsOnly})
    if (name == changeName(change)) return change;
  return Change::Searches;
}

json searchJson(const SearchDescription& search) {
  json satisfies = json::array();
  for (const ModelStamp& stamp : search.satisfies) satisfies.push_back(stampJson(stamp));
  return {{"arch", nameOf(search.architecture)},
          {"violates", stampJson(search.violates)},
          {"satisfies", satisfies},
          {"mapping", search.mapping ? stampJson(*search.mapping) : json()},
          {"all", search.all},
          {"variants", search.variants},
          {"skip_checks", search.skippedChecks},
          {"events", search.events},
          {"exact", search.exact},
          {"allow", search.allow},
          {"threads", boundJson(search.bounds.threads)},
          {"locations", boundJson(search.bounds.locations)},
          {"transactions", boundJson(search.bounds.transactions)}};
}

/// Empty unless its files lie inside the folder.
std::optional<Finding> findingOf(const json& test) {
  const Finding finding{test.at("suite"), test.at("events"), test.at("name"), test.at("execution")};
  const bool known =
      finding.suite == "forbid" || finding.suite == "allow" || finding.suite == kCounterexample;
  const bool plain =
      !finding.name.empty() && finding.name[0] != '.' && finding.name.find('/') == std::string::npos;
  return known && plain ? std::optional(finding) : std::nullopt;
}

Manifest manifestOf(const json& whole) {
  const json& search = whole.at("search");
  Manifest manifest{{.architecture = findArchitecture(search.at("arch").get<std::string>()).value(),
                     .violates = readStamp(search.at("violates")),
                     .variants = search.at("variants"),
                     .skippedChecks = search.at("skip_checks"),
                     .events = search.at("events"),
                     .exact = search.at("exact"),
                     .allow = search.at("allow"),
                     .all = search.at("all"),
                     .bounds = {readBound(search.at("threads")), readBound(search.at("locations")),
                                readBound(search.at("transactions"))},
                     .shard = readShard(whole.at("shard"))},
                    whole.at("complete"),
                    {},
                    whole.at("set_aside")};
  for (const json& stamp : search.at("satisfies")) manifest.search.satisfies.push_back(readStamp(stamp));
  if (!search.at("mapping").is_null()) manifest.search.mapping = readStamp(search.at("mapping"));
  for (const json& test : whole.at("tests")) manifest.findings.insert(findingOf(test).value());
  for (const json& each : whole.value("earlier", json::array()))
    if (each.at("hashes").size() == hashesOf(manifest.search).size())
      manifest.search.earlier.push_back(
          {each.at("revision"), each.at("hashes"), readChange(each.at("change"))});
  for (const json& each : whole.value("superseded", json::array()))
    manifest.superseded.push_back({readShard(each.at("shard")), each.at("revision")});
  manifest.leftOut = whole.value("left_out", std::vector<std::string>());
  manifest.doubts = whole.value("doubts", std::vector<std::string>());
  manifest.search.kinds = whole.value("kinds", "");
  manifest.vacuity = whole.value("vacuity", "");
  return manifest;
}

} // namespace

std::vector<std::string> hashesOf(const SearchDescription& search) {
  std::vector<std::string> hashes{search.violates.hash};
  for (const ModelStamp& stamp : search.satisfies) hashes.push_back(stamp.hash);
  if (search.mapping) hashes.push_back(search.mapping->hash);
  return hashes;
}

SearchDescription withHashes(SearchDescription search, const std::vector<std::string>& hashes) {
  search.earlier.clear();
  search.violates.hash = hashes.front();
  for (std::size_t i = 0; i < search.satisfies.size(); ++i) search.satisfies[i].hash = hashes.at(i + 1);
  if (search.mapping) search.mapping->hash = hashes.back();
  return search;
}

std::vector<Revision> revisionsOf(const SearchDescription& search) {
  std::vector<Revision> revisions{{.hashes = hashesOf(search)}};
  revisions.insert(revisions.end(), search.earlier.begin(), search.earlier.end());
  return revisions;
}

Revision closestRevision(const SearchDescription& search, const SearchDescription& stored) {
  const std::vector<std::string> wanted = hashesOf(stored);
  return std::ranges::max(revisionsOf(search), {}, [&](const Revision& revision) {
    std::size_t shared = 0;
    for (std::size_t i = 0; i < std::min(wanted.size(), revision.hashes.size()); ++i)
      if (wanted[i] == revision.hashes[i]) ++shared;
    return shared;
  });
}

std::vector<std::string> Finding::files() const {
  if (suite != kCounterexample) return {fmt::format("{}/{}.litmus", suite, name)};
  std::vector<std::string> paths{"source.litmus",      "target.litmus", "source.cat", "target.cat",
                                 "correspondence.txt", "picture.svg",   "picture.dot"};
  for (std::string& path : paths) path = fmt::format("{}/{}/{}", suite, name, path);
  return paths;
}

void Manifest::leaveOut(const std::string& phrase) {
  if (!contains(leftOut, phrase)) leftOut.push_back(phrase);
}

std::string manifestText(const Manifest& manifest) {
  json tests = json::array();
  for (const Finding& test : manifest.findings)
    tests.push_back({{"suite", test.suite},
                     {"name", test.name},
                     {"files", test.files()},
                     {"events", test.events},
                     {"execution", test.execution}});
  json whole{{"format", kFormat},
             {"complete", manifest.complete},
             {"search", searchJson(manifest.search)},
             {"shard", shardJson(manifest.search.shard)},
             {"set_aside", manifest.setAside},
             {"tests", tests}};
  // These are absent when they are empty, since a journal's checksums cover this text.
  for (const Revision& each : manifest.search.earlier)
    whole["earlier"].push_back(
        {{"revision", each.number}, {"hashes", each.hashes}, {"change", changeName(each.change)}});
  for (const SupersededShard& each : manifest.superseded)
    whole["superseded"].push_back({{"shard", shardJson(each.shard)}, {"revision", each.revision}});
  if (!manifest.leftOut.empty()) whole["left_out"] = manifest.leftOut;
  if (!manifest.doubts.empty()) whole["doubts"] = manifest.doubts;
  if (!manifest.search.kinds.empty()) whole["kinds"] = manifest.search.kinds;
  if (!manifest.vacuity.empty()) whole["vacuity"] = manifest.vacuity;
  return whole.dump(1, ' ', false, json::error_handler_t::replace) + '\n';
}

Manifest readManifest(const std::string& path) {
  const SourcePtr source = loadSource(path);
  const std::string remedy =
      "; if it is removed, the command that made this folder rebuilds it from journal.txt";
  try {
    const json whole = json::parse(source->text);
    if (whole.at("format") != kFormat)
      throw InputError({source, 0}, fmt::format("this manifest has format {}, and this txcat reads format {}",
                                                whole.at("format").dump(), kFormat));
    return manifestOf(whole);
  } catch (const json::parse_error& error) {
    throw InputError({source, std::min(std::max<std::size_t>(error.byte, 1) - 1, source->text.size())},
                     "this manifest is damaged" + remedy);
  } catch (const json::exception& error) {
    throw InputError({source, 0}, fmt::format("this manifest is damaged ({}){}", error.what(), remedy));
  } catch (const std::bad_optional_access&) {
    throw InputError({source, 0}, "this manifest has a damaged architecture or test name" + remedy);
  }
}

std::string difference(const SearchDescription& stored, const SearchDescription& wanted) {
  if (stored.mapping.has_value() != wanted.mapping.has_value())
    return stored.mapping ? "it checked a mapping" : "it made a suite";
  if (stored.mapping && wanted.mapping && stored.mapping->hash != wanted.mapping->hash)
    return stored.mapping->name == wanted.mapping->name ? "the mapping has changed"
                                                        : "its mapping was " + stored.mapping->name;
  if (stored.kinds != wanted.kinds)
    return stored.kinds.empty() ? "it had no --kinds" : "it had --kinds " + stored.kinds;
  const json before = searchJson(stored);
  const json now = searchJson(wanted);
  for (const auto& [key, value] : before.items())
    if (key != "violates" && key != "satisfies" && key != "mapping" && now.at(key) != value)
      return fmt::format("\"{}\" was {}, not {}", key, value.dump(), now.at(key).dump());
  if (stored.satisfies.size() != wanted.satisfies.size())
    return "it had " + counted(stored.satisfies.size(), "model") + " to satisfy";
  // A model may have moved, so only its content counts.
  for (std::size_t i = 0; i <= stored.satisfies.size(); ++i) {
    const ModelStamp& then = i == 0 ? stored.violates : stored.satisfies[i - 1];
    const ModelStamp& current = i == 0 ? wanted.violates : wanted.satisfies[i - 1];
    if (then.hash != current.hash)
      return then.name == current.name ? fmt::format("the model {} has changed", then.name)
                                       : fmt::format("its model was {}, not {}", then.name, current.name);
  }
  return "";
}

} // namespace txcat::store
