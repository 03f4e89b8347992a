#pragma once

#include "report/manifest.hpp"
#include "support/files.hpp"

#include <mutex>

namespace txcat::report {

/// A search's `--out`: its tests, its manifest, and a journal of finished tasks from which it resumes.
class SuiteFolder {
public:
  /// Creates the folder, or opens one that holds the same search. Marks it incomplete.
  SuiteFolder(std::string path, SearchDescription search);

  [[nodiscard]] const synth::TaskResults& earlier() const { return earlier_; }
  /// Thread-safe.
  void record(const std::string& task, const std::vector<Sketch>& sketches);
  void add(synth::Suite suite, const Sketch& sketch);
  void writeManifest(bool complete) const;

private:
  std::string path_;
  Manifest manifest_;
  synth::TaskResults earlier_;
  std::optional<AppendOnlyFile> journal_;
  std::mutex mutex_;
};

/// Writes the folder that one unsharded search would have. Every shard must be there, and complete.
[[nodiscard]] Manifest mergeFolders(const std::vector<std::string>& folders, const std::string& out);

} // namespace txcat::report
