#pragma once

#include "report/manifest.hpp"
#include "support/files.hpp"

#include <mutex>

namespace txcat::report {

/// A search's `--out`: its findings, its manifest, and a journal of finished tasks from which it resumes.
class SearchFolder {
public:
  /// Creates the folder, or opens one that holds the same search. Marks it incomplete.
  SearchFolder(std::string path, const SearchDescription& search);

  [[nodiscard]] const synth::TaskResults& earlier() const { return earlier_; }
  /// Thread-safe.
  void record(const std::string& task, const std::vector<std::string>& results);
  /// `contents` are those of the finding's files.
  void write(const Finding& finding, const std::vector<std::string>& contents) const;
  void writeManifest(const Manifest& manifest) const;

private:
  std::string path_, identity_;
  synth::TaskResults earlier_;
  std::optional<AppendOnlyFile> journal_;
  std::mutex mutex_;
};

/// Writes the folder that one unsharded search would have. Every shard must be there, and complete.
[[nodiscard]] Manifest mergeFolders(const std::vector<std::string>& folders, const std::string& out);

} // namespace txcat::report
