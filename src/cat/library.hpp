#pragma once

#include "cat/syntax.hpp"

#include <functional>
#include <map>
#include <mutex>
#include <string_view>

namespace txcat::cat {

using FilePtr = std::shared_ptr<const syntax::File>;

/// The shipped files have revisions, from 1. cat/earlier/N has those of revision N that the next one changed.
[[nodiscard]] std::size_t latestRevision();

/// Finds cat files, among the user's and the shipped ones, and parses each once. Thread-safe.
class Library {
public:
  explicit Library(std::vector<std::string> includeFolders = {}, std::size_t revision = latestRevision())
      : folders_(std::move(includeFolders)), revision_(revision) {}

  /// `name` is a shipped model's name, or a path that may be relative to an include folder.
  [[nodiscard]] FilePtr model(const std::string& name);
  [[nodiscard]] FilePtr bell(const std::string& name);
  /// The file that `include "name"` means at `from`.
  [[nodiscard]] FilePtr include(const std::string& name, const Position& from);
  /// `path` is relative to cat/. Null if there is no such file.
  [[nodiscard]] FilePtr shipped(const std::string& path);
  [[nodiscard]] std::size_t revision() const { return revision_; }

private:
  FilePtr userFile(const std::string& name);
  FilePtr parsed(const std::string& key, const std::function<SourcePtr()>& load);

  std::vector<std::string> folders_;
  std::size_t revision_;
  std::mutex mutex_;
  std::map<std::string, FilePtr> files_;
};

/// Refuses an empty file, which is more likely a failed save than a model that allows everything.
[[nodiscard]] FilePtr wholeModel(FilePtr file);
/// `path` is relative to cat/. Null if there is no such file.
[[nodiscard]] SourcePtr shippedSource(const std::string& path, std::size_t revision = latestRevision());
[[nodiscard]] bool isShipped(const Source& source);
/// The names, less `suffix`, of the shipped files directly in `folder` ("" or "mappings/").
[[nodiscard]] std::vector<std::string> shippedNames(std::string_view folder, std::string_view suffix);

} // namespace txcat::cat
