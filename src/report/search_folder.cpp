#include "report/search_folder.hpp"

#include "support/error.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::report {
namespace {

std::string manifestPath(const std::string& folder) { return folder + "/manifest.json"; }
std::string journalPath(const std::string& folder) { return folder + "/journal.txt"; }

/// A line's checksum covers this too, so that no other search can take the line for its own.
std::string identityOf(SearchDescription search) {
  search.shard = {};
  search.violates.name.clear();
  for (ModelStamp& stamp : search.satisfies) stamp.name.clear();
  if (search.mapping) search.mapping->name.clear();
  return fingerprint(manifestText({search}));
}

/// A line that was cut short or damaged is skipped, and its task is done again.
synth::TaskResults readJournal(const std::string& folder, const std::string& identity) {
  synth::TaskResults results;
  for (const std::string& line : split(readFile(journalPath(folder)), '\n')) {
    const std::size_t last = line.rfind('\t');
    if (last == std::string::npos || line.substr(last + 1) != fingerprint(identity + line.substr(0, last)))
      continue;
    const std::vector<std::string> fields = split(line.substr(0, last), '\t');
    results[fields.at(0)].assign(fields.begin() + 1, fields.end());
  }
  return results;
}

} // namespace

SearchFolder::SearchFolder(std::string path, const SearchDescription& search)
    : path_(std::move(path)), identity_(identityOf(search)) {
  const bool hasManifest = isFile(manifestPath(path_));
  if (!hasManifest) claimFolder(path_, "journal.txt");
  if (hasManifest) {
    const SearchDescription stored = readManifest(manifestPath(path_)).search;
    std::string why = difference(stored, search);
    const synth::Shard& shard = search.shard;
    if (why.empty() && (stored.shard.index != shard.index || stored.shard.count != shard.count))
      why = fmt::format("it is shard {}/{}", stored.shard.index, stored.shard.count);
    if (!why.empty())
      throw InputError(
          fmt::format("'{}' holds another search: {}; name another folder, or remove this one", path_, why));
  }
  journal_.emplace(journalPath(path_));
  earlier_ = readJournal(path_, identity_);
  const std::string journal = readFile(journalPath(path_));
  if (!hasManifest && earlier_.empty() && !journal.empty())
    throw InputError(
        fmt::format("'{}' is not the journal of this search; name another folder", journalPath(path_)));
  if (!journal.empty() && journal.back() != '\n') journal_->append("\n");
  writeManifest({search});
}

void SearchFolder::record(const std::string& task, const std::vector<std::string>& results) {
  std::string fields = task;
  for (const std::string& result : results) fields += '\t' + result;
  const std::lock_guard lock(mutex_);
  journal_.value().append(fields + '\t' + fingerprint(identity_ + fields) + '\n');
}

void SearchFolder::write(const Finding& finding, const std::vector<std::string>& contents) const {
  const std::vector<std::string> files = finding.files();
  createFolder(path_ + "/" + files[0].substr(0, files[0].rfind('/')));
  for (std::size_t i = 0; i < files.size(); ++i) writeFileWhole(path_ + "/" + files[i], contents.at(i));
}

void SearchFolder::writeManifest(const Manifest& manifest) const {
  writeFileWhole(manifestPath(path_), manifestText(manifest));
}

Manifest mergeFolders(const std::vector<std::string>& folders, const std::string& out) {
  Manifest merged = readManifest(manifestPath(folders.front()));
  const std::size_t count = merged.search.shard.count;
  std::map<std::size_t, std::string> shards;
  synth::TaskResults tasks;
  std::map<Finding, std::vector<std::string>> files;
  merged.setAside = 0;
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
    for (const Finding& finding : manifest.findings) {
      std::vector<std::string> contents;
      for (const std::string& file : finding.files())
        contents.push_back(readFile(besideFile(manifestPath(folder), file)));
      files.emplace(finding, contents);
    }
    merged.findings.merge(manifest.findings);
    merged.setAside += manifest.setAside;
    if (isFile(journalPath(folder))) tasks.merge(readJournal(folder, identityOf(manifest.search)));
  }
  for (std::size_t index = 1; index <= count; ++index)
    if (!shards.contains(index)) throw InputError(fmt::format("shard {}/{} is missing", index, count));

  merged.search.shard = {};
  SearchFolder folder(out, merged.search);
  for (const auto& [task, results] : tasks)
    if (!folder.earlier().contains(task)) folder.record(task, results);
  for (const auto& [finding, contents] : files) folder.write(finding, contents);
  folder.writeManifest(merged);
  return merged;
}

} // namespace txcat::report
