// Joins the folders of a search's shards into the one that the whole search would have written. Each task is
// in exactly one shard, so the union of their findings is complete if all the shards are of one search, and
// each is there and is complete. That is checked before anything is written.
#include "store/merge_folders.hpp"

#include "store/journal.hpp"
#include "store/search_folder.hpp"
#include "support/error.hpp"

#include <fmt/core.h>

namespace txcat::store {
namespace {

std::string differenceAtAnyRevision(const SearchDescription& stored, const SearchDescription& wanted) {
  return difference(stored, withHashes(wanted, closestRevision(wanted, stored).hashes));
}

/// The latest description that all the shards are of. A shard from after a correction records the hashes from
/// before it, so the models are not needed to join the two.
SearchDescription commonSearch(const std::vector<std::string>& folders, const std::vector<Manifest>& shards,
                               const HistoryFinder& findHistory) {
  const auto coversAll = [&](const SearchDescription& search) {
    return std::all_of(shards.begin(), shards.end(), [&](const Manifest& shard) {
      return differenceAtAnyRevision(shard.search, search).empty();
    });
  };
  const SearchDescription& first = shards.front().search;
  if (const auto today = findHistory(first); today && coversAll(*today)) return *today;
  for (const Manifest& shard : shards)
    if (coversAll(shard.search)) return shard.search;
  for (std::size_t i = 1; i < shards.size(); ++i)
    if (const std::string why = differenceAtAnyRevision(shards[i].search, first); !why.empty())
      throw InputError(
          fmt::format("'{}' is not of the same search as '{}': {}", folders[i], folders[0], why));
  return first;
}

void requireEveryShard(const std::vector<std::string>& folders, const std::vector<Manifest>& shards) {
  const std::size_t count = shards.front().search.shard.count;
  std::map<std::size_t, std::string> seen;
  for (std::size_t i = 0; i < shards.size(); ++i) {
    const search::Shard shard = shards[i].search.shard;
    if (shard.count != count)
      throw InputError(
          fmt::format("'{}' is not of the same search as '{}': it is one of {} shards, not of {}", folders[i],
                      folders[0], shard.count, count));
    if (!shards[i].complete)
      throw InputError(fmt::format("shard {}/{} in '{}' is incomplete; run its command again", shard.index,
                                   count, folders[i]));
    if (!seen.emplace(shard.index, folders[i]).second)
      throw InputError(fmt::format("'{}' and '{}' are both shard {}/{}", seen[shard.index], folders[i],
                                   shard.index, count));
  }
  for (std::size_t index = 1; index <= count; ++index)
    if (!seen.contains(index)) throw InputError(fmt::format("shard {}/{} is missing", index, count));
}

/// A counterexample is confirmed by programs under both models, and an execution set aside by the source's.
bool isSuperseded(const Manifest& shard, const SearchDescription& today, Change change) {
  const bool sourceChanged = shard.search.violates.hash != today.violates.hash;
  const bool ranChangedModel = !shard.findings.empty() || (shard.setAside > 0 && sourceChanged);
  return change == Change::Searches || (mayAffect(change, shard.search) && ranChangedModel);
}

} // namespace

Merged mergeFolders(const std::vector<std::string>& folders, const std::string& out,
                    const HistoryFinder& findHistory) {
  std::vector<Manifest> shards;
  shards.reserve(folders.size());
  for (const std::string& folder : folders) shards.push_back(readManifest(manifestPath(folder)));
  const SearchDescription search = commonSearch(folders, shards, findHistory);
  requireEveryShard(folders, shards);

  // Shards of one revision make a folder of that revision, and any others a folder of the latest.
  const bool ofOneRevision = std::all_of(shards.begin(), shards.end(), [&](const Manifest& shard) {
    return hashesOf(shard.search) == hashesOf(shards.front().search);
  });
  Manifest merged{ofOneRevision ? shards.front().search : search, true};
  merged.search.shard = {};
  search::TaskResults tasks;
  std::map<Finding, std::vector<std::string>> files;
  for (std::size_t i = 0; i < shards.size(); ++i) {
    const Manifest& shard = shards[i];
    const Revision revision = closestRevision(search, shard.search);
    if (!shard.superseded.empty())
      merged.superseded.insert(merged.superseded.end(), shard.superseded.begin(), shard.superseded.end());
    else if (isSuperseded(shard, search, revision.change))
      merged.superseded.push_back({shard.search.shard, revision.number});
    for (const Finding& finding : shard.findings) {
      std::vector<std::string> contents;
      for (const std::string& file : finding.files())
        contents.push_back(readFile(besideFile(manifestPath(folders[i]), file)));
      files.emplace(finding, contents);
      merged.findings.insert(finding);
    }
    merged.setAside += shard.setAside;
    if (shard.search.mapping && shard.leftOut.empty())
      merged.leaveOut("whatever an earlier release left out of its shards");
    for (const std::string& phrase : shard.leftOut) merged.leaveOut(phrase);
    if (!shard.vacuity.empty()) merged.vacuity = shard.vacuity;
    if (!shard.doubts.empty()) merged.doubts = shard.doubts;
    if (!isFile(journalPath(folders[i]))) continue;
    const search::TaskResults results =
        parseJournal(readFile(journalPath(folders[i])), identityOf(shard.search));
    tasks.merge(unaffected(results, search, ofOneRevision ? Change::Wording : revision.change));
  }

  SearchFolder folder(out, merged.search);
  for (const auto& [task, results] : tasks)
    if (!folder.earlier().contains(task)) folder.record(task, results);
  if (!merged.superseded.empty()) folder.markSuperseded();
  for (const auto& [finding, contents] : files) folder.write(finding, contents);
  folder.writeManifest(merged);
  return {merged, folder.notice()};
}

} // namespace txcat::store
