#include "cli/ending.hpp"

#include "cli/console.hpp"
#include "report/json.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/watchdog.hpp"

#include <csignal>
#include <fmt/core.h>
#include <unistd.h>

namespace txcat::cli {
namespace {

struct CommandWatch {
  Deadline deadline;
  std::optional<Alarm> onInterrupt, onTimeout;
};

/// Never destroyed, so that the alarms also cover the process's exit.
CommandWatch& commandWatch() {
  static auto* const watch = new CommandWatch;
  return *watch;
}

[[noreturn]] void exitWithoutAnswer(int /*signal*/ = 0) { std::_Exit(static_cast<int>(Status::Unknown)); }

/// The words are made in advance, since there may be no memory left when they are needed.
std::function<void()> abruptEnd(const std::string& cause, bool json) {
  using report::Json;
  const Json summary = Json::object({{"complete", false}, {"result", "unknown"}, {"stopped_by", cause}});
  return [output = json ? summary.line() : "", message = "txcat: no answer: " + cause] {
    // The output may be a pipe that nobody reads.
    constexpr useconds_t kMicrosecondsForLastWords = 200'000;
    std::signal(SIGALRM, exitWithoutAnswer);
    ::ualarm(kMicrosecondsForLastWords, 0);
    stopWritingFiles();
    printLastWords(output, message);
    exitWithoutAnswer();
  };
}

Status statusOf(const std::function<Status()>& command) {
  try {
    const Status status = command();
    flushOutput();
    return status;
  } catch (const InputError& error) {
    printError(error.report());
    return Status::BadInput;
  } catch (const LimitError& error) {
    printError(fmt::format("txcat: no answer: {}", error.what()));
    return Status::Unknown;
  } catch (const std::bad_alloc&) {
    printError("txcat: no answer: out of memory");
    return Status::Unknown;
  } catch (const std::exception& error) {
    printError(fmt::format("txcat: internal error: {}; please report it", error.what()));
    return Status::InternalError;
  }
}

} // namespace

void watchCommand(double seconds, bool json) {
  constexpr double kSecondsToStop = 0.5;
  catchInterrupts();
  CommandWatch& watch = commandWatch();
  watch.deadline = Deadline(seconds);
  watch.onInterrupt.emplace(Deadline(), kSecondsToStop, abruptEnd("interrupted", json));
  if (seconds > 0)
    watch.onTimeout.emplace(watch.deadline, kSecondsToStop,
                            abruptEnd(fmt::format("timed out after {} s", seconds), json));
}

Deadline commandDeadline() { return commandWatch().deadline; }

void liftCommandDeadline() {
  commandWatch().onTimeout.reset();
  commandWatch().deadline = Deadline();
}

Status conclude(const std::function<Status()>& command) {
  const Status status = statusOf(command);
  if (!hasAbandonedWork()) return status;
  stopWritingFiles();
  std::_Exit(static_cast<int>(status));
}

} // namespace txcat::cli
