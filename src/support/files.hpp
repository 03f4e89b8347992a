#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace txcat {

/// The path "-" is standard input, which is kept for later calls.
[[nodiscard]] std::string readFile(const std::string& path);
/// The path as messages give it.
[[nodiscard]] std::string shownName(const std::string& path);
/// Writes beside `path` and renames, so that a reader sees the whole file or none of it.
void writeFileWhole(const std::string& path, std::string_view content);
void createFolder(const std::string& path);
/// Creates the folder; or checks that it is empty, or has the file by which a command knows its own folders.
void claimFolder(const std::string& path, const std::string& ownFile);

/// A file that only grows, held open and locked against other processes.
class AppendOnlyFile {
public:
  /// Throws InputError if another process holds it.
  explicit AppendOnlyFile(std::string path);
  ~AppendOnlyFile();
  AppendOnlyFile(const AppendOnlyFile&) = delete;
  AppendOnlyFile& operator=(const AppendOnlyFile&) = delete;
  void append(std::string_view text);

private:
  std::string path_;
  int descriptor_;
};

[[nodiscard]] bool isFile(const std::string& path);
[[nodiscard]] bool isFolder(const std::string& path);
/// `name` as seen from the folder that holds `file`.
[[nodiscard]] std::string besideFile(const std::string& file, const std::string& name);
/// The file's name without its folder, nor `suffix` if it has that.
[[nodiscard]] std::string stemOf(const std::string& path, std::string_view suffix);
/// The same string for every spelling of one file's path.
[[nodiscard]] std::string canonicalPath(const std::string& path);
/// Every file at or below `folder` whose name ends in `suffix`, sorted.
[[nodiscard]] std::vector<std::string> filesBelow(const std::string& folder, std::string_view suffix);

/// Waits for the writes under way, and holds up all later ones for good. For a process about to end abruptly.
void stopWritingFiles();

} // namespace txcat
