#include "report/suite_folder.hpp"

#include "litmus/print.hpp"
#include "support/error.hpp"
#include "support/text.hpp"
#include "synth/names.hpp"

#include <fmt/core.h>

namespace txcat::report {
namespace {

std::string manifestPath(const std::string& folder) { return folder + "/manifest.json"; }
std::string journalPath(const std::string& folder) { return folder + "/journal.txt"; }

/// A line's checksum covers the search too, so that no other search can take the line for its own.
std::string checksum(SearchDescription search, const std::string& fields) {
  search.shard = {};
  search.violates.name.clear();
  for (ModelStamp& stamp : search.satisfies) stamp.name.clear();
  return fingerprint(manifestText({search, false, {}}) + fields);
}

/// A line that was cut short or damaged is skipped, and its task is done again.
synth::TaskResults readJournal(const std::string& folder, const SearchDescription& search) {
  synth::TaskResults results;
  for (const std::string& line : split(loadSource(journalPath(folder))->text, '\n')) {
    const std::size_t last = line.rfind('\t');
    if (last == std::string::npos || line.substr(last + 1) != checksum(search, line.substr(0, last)))
      continue;
    const std::vector<std::string> fields = split(line.substr(0, last), '\t');
    std::vector<Sketch> sketches;
    for (std::size_t i = 1; i < fields.size(); ++i)
      if (const std::optional<Sketch> sketch = parseSketch(search.architecture, fields[i]))
        sketches.push_back(*sketch);
    if (sketches.size() + 1 == fields.size()) results[fields[0]] = std::move(sketches);
  }
  return results;
}

std::vector<std::string> settingsOf(const SearchDescription& search, synth::Suite suite) {
  const std::string model = stemOf(search.violates.name, ".cat");
  const bool isPlain = std::all_of(model.begin(), model.end(), [](char c) {
    return isLetter(c) || isDigit(c) || c == '-' || c == '_' || c == '.';
  });
  if (!isPlain || !search.variants.empty() || !search.skippedChecks.empty()) return {};
  return {fmt::format("Expect={}:{}", model, suite == synth::Suite::Forbid ? "Never" : "Allowed")};
}

} // namespace

SuiteFolder::SuiteFolder(std::string path, SearchDescription search)
    : path_(std::move(path)), manifest_{std::move(search), false, {}} {
  createFolder(path_);
  if (!isFile(journalPath(path_)) && !isFile(manifestPath(path_)) && !filesBelow(path_, "").empty())
    throw InputError(
        fmt::format("'{}' has files that txcat did not write; name an empty or a new folder", path_));
  const bool hasManifest = isFile(manifestPath(path_));
  if (hasManifest) {
    const SearchDescription stored = readManifest(manifestPath(path_)).search;
    std::string why = difference(stored, manifest_.search);
    const synth::Shard& shard = manifest_.search.shard;
    if (why.empty() && (stored.shard.index != shard.index || stored.shard.count != shard.count))
      why = fmt::format("it is shard {}/{}", stored.shard.index, stored.shard.count);
    if (!why.empty())
      throw InputError(
          fmt::format("'{}' holds another search: {}; name another folder, or remove this one", path_, why));
  }
  journal_.emplace(journalPath(path_));
  earlier_ = readJournal(path_, manifest_.search);
  const std::string journal = readFile(journalPath(path_));
  if (!hasManifest && earlier_.empty() && !journal.empty())
    throw InputError(
        fmt::format("'{}' is not the journal of this search; name another folder", journalPath(path_)));
  if (!journal.empty() && journal.back() != '\n') journal_->append("\n");
  writeManifest(false);
  createFolder(path_ + "/forbid");
  if (manifest_.search.allow) createFolder(path_ + "/allow");
}

void SuiteFolder::record(const std::string& task, const std::vector<Sketch>& sketches) {
  std::string fields = task;
  for (const Sketch& sketch : sketches) fields += '\t' + toText(sketch);
  const std::lock_guard lock(mutex_);
  journal_.value().append(fields + '\t' + checksum(manifest_.search, fields) + '\n');
}

void SuiteFolder::add(synth::Suite suite, const Sketch& sketch) {
  if (manifest_.tests.emplace(suite, sketch).second)
    writeFileWhole(path_ + "/" + testPath(suite, sketch),
                   litmus::printTest(sketch, synth::testName(sketch), settingsOf(manifest_.search, suite)));
}

void SuiteFolder::writeManifest(bool complete) const {
  writeFileWhole(manifestPath(path_), manifestText({manifest_.search, complete, manifest_.tests}));
}

Manifest mergeFolders(const std::vector<std::string>& folders, const std::string& out) {
  Manifest merged = readManifest(manifestPath(folders.front()));
  const std::size_t count = merged.search.shard.count;
  std::map<std::size_t, std::string> shards;
  synth::TaskResults tasks;
  for (const std::string& folder : folders) {
    Manifest manifest = readManifest(manifestPath(folder));
    const synth::Shard shard = manifest.search.shard;
    std::string why = difference(manifest.search, merged.search);
    if (why.empty() && shard.count != count)
      why = fmt::format("it is one of {} shards, not of {}", shard.count, count);
    if (!why.empty())
      throw InputError(
          fmt::format("'{}' is not of the same search as '{}': {}", folder, folders.front(), why));
    if (!manifest.complete)
      throw InputError(fmt::format("shard {}/{} in '{}' is incomplete; run its command again", shard.index,
                                   count, folder));
    if (!shards.emplace(shard.index, folder).second)
      throw InputError(
          fmt::format("'{}' and '{}' are both shard {}/{}", shards[shard.index], folder, shard.index, count));
    merged.tests.merge(manifest.tests);
    if (isFile(journalPath(folder))) tasks.merge(readJournal(folder, manifest.search));
  }
  for (std::size_t index = 1; index <= count; ++index)
    if (!shards.contains(index)) throw InputError(fmt::format("shard {}/{} is missing", index, count));

  merged.search.shard = {};
  SuiteFolder folder(out, merged.search);
  for (const auto& [task, sketches] : tasks)
    if (!folder.earlier().contains(task)) folder.record(task, sketches);
  for (const auto& [suite, sketch] : merged.tests) folder.add(suite, sketch);
  folder.writeManifest(true);
  return merged;
}

} // namespace txcat::report
