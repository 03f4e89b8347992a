// A folder from before a correction to its models is opened in one of two ways. If the correction cannot
// affect the search, the folder goes on under the hashes that it has. Otherwise its findings are moved to a
// subfolder, the tasks that are unaffected are recorded again under the new hashes, and the others are done
// again. The journal only grows and the manifest is written last, so this may be interrupted at any point.
#include "store/search_folder.hpp"

#include "store/journal.hpp"
#include "support/error.hpp"

#include <filesystem>
#include <fmt/core.h>

namespace txcat::store {
namespace {

/// In the journal, though no task has this name: with a result, it says that findings are superseded.
constexpr const char* kSupersededMark = "superseded";

} // namespace

SearchFolder::SearchFolder(std::string path, SearchDescription search)
    : path_(std::move(path)), search_(std::move(search)) {
  std::optional<Revision> revision;
  if (isFile(manifestPath(path_)))
    revision = revisionOfManifest();
  else
    claimFolder(path_, "journal.txt");
  journal_.emplace(journalPath(path_));
  const std::string journal = readFile(journalPath(path_));
  if (!revision) revision = revisionOfJournal(journal);
  if (!journal.empty() && journal.back() != '\n') journal_->append("\n");
  resume(*revision, journal);
  writeManifest({search_});
}

Revision SearchFolder::revisionOfManifest() const {
  const SearchDescription stored = readManifest(manifestPath(path_)).search;
  Revision revision = closestRevision(search_, stored);
  std::string why = difference(stored, withHashes(search_, revision.hashes));
  if (why.empty() && (stored.shard.index != search_.shard.index || stored.shard.count != search_.shard.count))
    why = fmt::format("it is shard {}/{}", stored.shard.index, stored.shard.count);
  if (!why.empty())
    throw InputError(
        fmt::format("'{}' holds another search: {}; name another folder, or remove this one", path_, why));
  return revision;
}

Revision SearchFolder::revisionOfJournal(const std::string& journal) const {
  for (const Revision& revision : revisionsOf(search_))
    if (journal.empty() || !parseJournal(journal, identityOf(withHashes(search_, revision.hashes))).empty())
      return revision;
  throw InputError(
      fmt::format("'{}' is not the journal of this search; name another folder", journalPath(path_)));
}

void SearchFolder::resume(const Revision& revision, const std::string& journal) {
  const SearchDescription then = withHashes(search_, revision.hashes);
  const bool isAffected = mayAffect(revision.change, search_);
  if (!isAffected && revision.hashes != hashesOf(search_)) search_ = then;
  identity_ = identityOf(search_);
  earlier_ = parseJournal(journal, identityOf(then));
  const auto mark = earlier_.extract(kSupersededMark);
  const bool isMarked = !mark.empty() && !mark.mapped().empty();
  if (!isAffected && !isMarked) return;

  const std::size_t recorded = earlier_.size();
  earlier_ = unaffected(std::move(earlier_), search_, revision.change);
  if (isMarked || earlier_.size() < recorded)
    notice_ =
        fmt::format("'{}' has results from before a correction to the shipped models; the work that it may "
                    "affect is done again",
                    path_);
  putFindingsAway();
  if (isMarked) record(kSupersededMark, {});
  if (isAffected)
    for (const auto& [task, results] : earlier_) record(task, results);
}

void SearchFolder::putFindingsAway() {
  std::vector<std::string> suites{"forbid", "allow", std::string(kCounterexample)};
  std::erase_if(suites, [&](const std::string& suite) { return !isFolder(path_ + "/" + suite); });
  if (suites.empty()) return;
  std::string away = path_ + "/superseded";
  for (int attempt = 2; isFolder(away) || isFile(away); ++attempt)
    away = fmt::format("{}/superseded-{}", path_, attempt);
  createFolder(away);
  for (const auto pathIn : {manifestPath, journalPath})
    if (isFile(pathIn(path_))) writeFileWhole(pathIn(away), readFile(pathIn(path_)));
  for (const std::string& suite : suites) {
    std::error_code error;
    std::filesystem::rename(std::filesystem::path(path_) / suite, std::filesystem::path(away) / suite, error);
    if (error)
      throw InputError(fmt::format("cannot move '{}/{}' to '{}': {}", path_, suite, away, error.message()));
  }
  notice_ =
      fmt::format("'{}' has results from before a correction to the shipped models; its tests have moved "
                  "to '{}', and the work that the correction may affect is done again",
                  path_, away);
}

void SearchFolder::record(const std::string& task, const std::vector<std::string>& results) {
  const std::lock_guard lock(mutex_);
  journal_.value().append(journalLine(identity_, task, results));
}

void SearchFolder::markSuperseded() { record(kSupersededMark, {"findings"}); }

void SearchFolder::write(const Finding& finding, const std::vector<std::string>& contents) const {
  const std::vector<std::string> files = finding.files();
  createFolder(path_ + "/" + files[0].substr(0, files[0].rfind('/')));
  for (std::size_t i = 0; i < files.size(); ++i) writeFileWhole(path_ + "/" + files[i], contents.at(i));
}

void SearchFolder::writeManifest(Manifest manifest) const {
  manifest.search = search_;
  writeFileWhole(manifestPath(path_), manifestText(manifest));
}

} // namespace txcat::store
