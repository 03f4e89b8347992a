#include "support/files.hpp"

#include "support/error.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <fcntl.h>
#include <filesystem>
#include <fmt/core.h>
#include <shared_mutex>
#include <sys/file.h>
#include <unistd.h>

namespace txcat {
namespace fs = std::filesystem;
namespace {

[[noreturn]] void failOn(std::string_view action, const std::string& path, int code) {
  throw InputError(fmt::format("cannot {} '{}': {}", action, path, std::generic_category().message(code)));
}

/// Shared by those who are writing a file.
std::shared_mutex writingFiles;

/// Returns 0, or the error's number.
int writeAll(int descriptor, std::string_view content) {
  while (!content.empty()) {
    const ssize_t written = ::write(descriptor, content.data(), content.size());
    if (written < 0 && errno != EINTR) return errno;
    if (written > 0) content.remove_prefix(static_cast<std::size_t>(written));
  }
  return 0;
}

/// Closes the descriptor.
std::string readAll(int descriptor, const std::string& path) {
  if (descriptor < 0) failOn("read", path, errno);
  std::string content;
  std::array<char, 16384> buffer; // NOLINT(cppcoreguidelines-pro-type-member-init): read() fills it
  ssize_t count = 0;
  while (content.size() <= kMaxFileBytes && (count = ::read(descriptor, buffer.data(), buffer.size())) > 0)
    content.append(buffer.data(), static_cast<std::size_t>(count));
  const int code = errno;
  ::close(descriptor);
  if (count < 0) failOn("read", path, code);
  if (content.size() > kMaxFileBytes)
    throw InputError(fmt::format("'{}' is larger than the limit of {} MB", path, kMaxFileBytes >> 20U));
  return content;
}

} // namespace

std::string readFile(const std::string& path) {
  if (path != "-") return readAll(::open(path.c_str(), O_RDONLY | O_CLOEXEC), path);
  static const std::string kInput = readAll(::fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0), shownName(path));
  return kInput;
}

std::string shownName(const std::string& path) { return path == "-" ? "<stdin>" : path; }

void writeFileWhole(const std::string& path, std::string_view content) {
  const std::shared_lock writing(writingFiles);
  std::error_code ignored;
  // Renaming onto /dev/stdout or a pipe would replace it, so those are written in place.
  const bool inPlace = fs::is_other(path, ignored) || fs::is_symlink(path, ignored);
  const std::string target = inPlace ? path : fmt::format("{}.{}.partial", path, ::gettid());
  const int descriptor = ::open(target.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666);
  if (descriptor < 0) failOn("write", path, errno);
  int code = writeAll(descriptor, content);
  if (::close(descriptor) != 0 && code == 0) code = errno;
  if (code == 0 && !inPlace && ::rename(target.c_str(), path.c_str()) != 0) code = errno;
  if (code == 0) return;
  if (!inPlace) ::unlink(target.c_str());
  failOn("write", path, code);
}

AppendOnlyFile::AppendOnlyFile(std::string path)
    : path_(std::move(path)),
      descriptor_(::open(path_.c_str(), O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0666)) {
  if (descriptor_ < 0) failOn("write", path_, errno);
  // Some network file systems have no locks; only a lock that is held is a reason to stop.
  if (::flock(descriptor_, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK) return;
  ::close(descriptor_);
  throw InputError(fmt::format("another txcat is writing '{}'", path_));
}

AppendOnlyFile::~AppendOnlyFile() { ::close(descriptor_); }

void AppendOnlyFile::append(std::string_view text) {
  const std::shared_lock writing(writingFiles);
  if (const int code = writeAll(descriptor_, text); code != 0) failOn("write", path_, code);
}

void stopWritingFiles() { writingFiles.lock(); }

void createFolder(const std::string& path) {
  std::error_code error;
  fs::create_directories(path, error);
  if (error) failOn("create the folder", path, error.value());
}

void claimFolder(const std::string& path, const std::string& ownFile) {
  createFolder(path);
  if (!isFile(path + "/" + ownFile) && !filesBelow(path, "").empty())
    throw InputError(
        fmt::format("'{}' has files that txcat did not write; name an empty or a new folder", path));
}

bool isFile(const std::string& path) {
  if (path == "-") return true;
  std::error_code ignored;
  const fs::file_status status = fs::status(path, ignored);
  return fs::exists(status) && !fs::is_directory(status);
}

bool isFolder(const std::string& path) {
  std::error_code ignored;
  return fs::is_directory(path, ignored);
}

std::string besideFile(const std::string& file, const std::string& name) {
  return (fs::path(file).parent_path() / name).string();
}

std::string stemOf(const std::string& path, std::string_view suffix) {
  const std::string name = path.substr(path.rfind('/') + 1);
  return name.ends_with(suffix) ? name.substr(0, name.size() - suffix.size()) : name;
}

std::string canonicalPath(const std::string& path) {
  std::error_code error;
  const fs::path canonical = fs::weakly_canonical(path, error);
  return error ? path : canonical.string();
}

std::vector<std::string> filesBelow(const std::string& folder, std::string_view suffix) {
  std::vector<std::string> found;
  std::error_code error;
  for (fs::recursive_directory_iterator entry(folder, error), end; !error && entry != end;
       entry.increment(error)) {
    std::string path = entry->path().string();
    if (lowerCase(path).ends_with(suffix) && !isFolder(path)) found.push_back(std::move(path));
  }
  if (error) failOn("list", folder, error.value());
  std::sort(found.begin(), found.end());
  return found;
}

} // namespace txcat
