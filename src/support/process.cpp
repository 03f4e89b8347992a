#include "support/process.hpp"

#include "support/error.hpp"

#include <array>
#include <csignal>
#include <cstring>
#include <fcntl.h>
#include <filesystem>
#include <fmt/core.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

namespace txcat {

ProcessResult runProcess(const std::vector<std::string>& arguments, const Deadline& deadline) {
  constexpr int kMillisecondsBetweenChecks = 50;
  std::vector<char*> pointers;
  pointers.reserve(arguments.size() + 1);
  for (const std::string& argument : arguments) pointers.push_back(const_cast<char*>(argument.c_str()));
  pointers.push_back(nullptr);

  std::array<int, 2> ends{};
  if (::pipe2(ends.data(), O_CLOEXEC) != 0)
    throw InputError("cannot make a pipe: " + std::generic_category().message(errno));
  posix_spawn_file_actions_t actions;
  ::posix_spawn_file_actions_init(&actions);
  for (const int stream : {STDOUT_FILENO, STDERR_FILENO})
    ::posix_spawn_file_actions_adddup2(&actions, ends[1], stream);
  // The child would inherit this process's blocking of Ctrl-C.
  posix_spawnattr_t attributes;
  ::posix_spawnattr_init(&attributes);
  sigset_t blocked;
  sigemptyset(&blocked);
  ::posix_spawnattr_setsigmask(&attributes, &blocked);
  ::posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK);
  pid_t child = 0;
  const int code = ::posix_spawnp(&child, pointers[0], &actions, &attributes, pointers.data(), environ);
  ::posix_spawnattr_destroy(&attributes);
  ::posix_spawn_file_actions_destroy(&actions);
  ::close(ends[1]);
  if (code != 0) {
    ::close(ends[0]);
    throw InputError(fmt::format("cannot run '{}': {}", arguments[0], std::generic_category().message(code)));
  }

  ProcessResult result;
  std::array<char, 4096> buffer{};
  bool ended = false;
  for (pollfd waiting{ends[0], POLLIN, 0}; !ended && !deadline.passed();) {
    if (::poll(&waiting, 1, kMillisecondsBetweenChecks) <= 0) continue;
    const ssize_t count = ::read(ends[0], buffer.data(), buffer.size());
    ended = count <= 0;
    if (!ended) result.output.append(buffer.data(), static_cast<std::size_t>(count));
  }
  ::close(ends[0]);
  if (!ended) ::kill(child, SIGKILL);
  int status = 0;
  while (::waitpid(child, &status, 0) < 0 && errno == EINTR) {
  }
  // Ctrl-C at a terminal reaches the child too, and is then no failure of its own.
  if (!ended || WIFSIGNALED(status)) deadline.check();
  result.succeeded = WIFEXITED(status) && WEXITSTATUS(status) == 0;
  if (WIFSIGNALED(status)) result.output += ::strsignal(WTERMSIG(status));
  return result;
}

TemporaryFolder::TemporaryFolder() {
  const char* parent = std::getenv("TMPDIR");
  path_ = fmt::format("{}/txcat-XXXXXX", parent != nullptr && *parent != '\0' ? parent : "/tmp");
  if (::mkdtemp(path_.data()) == nullptr)
    throw InputError(fmt::format("cannot create '{}': {}", path_, std::generic_category().message(errno)));
}

TemporaryFolder::~TemporaryFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

} // namespace txcat
