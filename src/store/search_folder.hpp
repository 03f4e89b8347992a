#pragma once

#include "store/manifest.hpp"
#include "support/files.hpp"

#include <mutex>

namespace txcat::store {

[[nodiscard]] inline std::string manifestPath(const std::string& folder) { return folder + "/manifest.json"; }
[[nodiscard]] inline std::string journalPath(const std::string& folder) { return folder + "/journal.txt"; }

/// A search's `--out`: its findings, its manifest, and a journal of finished tasks from which it resumes.
class SearchFolder {
public:
  /// Creates the folder, or opens one that holds the same search, perhaps from before its models were
  /// corrected. Marks it incomplete.
  SearchFolder(std::string path, SearchDescription search);

  [[nodiscard]] const search::TaskResults& earlier() const { return earlier_; }
  /// What the user must be told of results that a correction has superseded; empty if there were none.
  [[nodiscard]] const std::string& notice() const { return notice_; }
  /// Thread-safe.
  void record(const std::string& task, const std::vector<std::string>& results);
  /// Some of the findings here are superseded, so the next search in this folder must put them away.
  void markSuperseded();
  /// `contents` are those of the finding's files.
  void write(const Finding& finding, const std::vector<std::string>& contents) const;
  void writeManifest(Manifest manifest) const;

private:
  [[nodiscard]] Revision revisionOfManifest() const;
  [[nodiscard]] Revision revisionOfJournal(const std::string& journal) const;
  void resume(const Revision& revision, const std::string& journal);
  void putFindingsAway();

  std::string path_, identity_, notice_;
  SearchDescription search_;
  search::TaskResults earlier_;
  std::optional<AppendOnlyFile> journal_;
  std::mutex mutex_;
};

} // namespace txcat::store
