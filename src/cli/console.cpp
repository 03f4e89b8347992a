#include "cli/console.hpp"

#include "support/error.hpp"
#include "support/text.hpp"

#include <utility>

#include <cerrno>
#include <cstdio>
#include <mutex>
#include <system_error>
#include <unistd.h>

namespace txcat::cli {
namespace {

std::mutex consoleMutex;
bool progressShown = false;

void clearProgress() {
  if (progressShown) std::fputs("\r\x1b[K", stderr);
  progressShown = false;
}

[[noreturn]] void failToWrite() {
  throw InputError("cannot write the output: " + std::generic_category().message(errno));
}

} // namespace

void printOutput(std::string_view text) {
  const std::lock_guard lock(consoleMutex);
  clearProgress();
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size()) failToWrite();
}

void flushOutput() {
  const std::lock_guard lock(consoleMutex);
  clearProgress();
  if (std::fflush(stdout) != 0) failToWrite();
}

void printError(std::string_view message) {
  const std::lock_guard lock(consoleMutex);
  clearProgress();
  std::fflush(stdout);
  std::fprintf(stderr, "%.*s\n", static_cast<int>(message.size()), message.data());
}

void printLastWords(std::string_view output, std::string_view message) {
  consoleMutex.lock();
  clearProgress();
  std::fwrite(output.data(), 1, output.size(), stdout);
  std::fflush(stdout);
  std::fprintf(stderr, "%.*s\n", static_cast<int>(message.size()), message.data());
}

void showProgress(std::string_view text) {
  static const bool isTerminal = ::isatty(STDERR_FILENO) != 0;
  if (!isTerminal) return;
  const std::lock_guard lock(consoleMutex);
  std::fprintf(stderr, "\r%.*s\x1b[K", static_cast<int>(text.size()), text.data());
  progressShown = true;
}

void showStates(std::size_t count) {
  constexpr std::size_t kStatesBetweenUpdates = 100'000;
  thread_local std::size_t shown = 0;
  if (std::exchange(shown, count / kStatesBetweenUpdates) != count / kStatesBetweenUpdates)
    showProgress(counted(count, "state"));
}

} // namespace txcat::cli
