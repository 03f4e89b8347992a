#include "cli/batch.hpp"

#include "cli/console.hpp"
#include "report/json.hpp"
#include "store/test_files.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/parallel.hpp"
#include "support/watchdog.hpp"

#include <fmt/core.h>

namespace txcat::cli {
namespace {

Status worse(Status a, Status b) {
  for (const Status status : {Status::BadInput, Status::Refuted, Status::Unknown})
    if (a == status || b == status) return status;
  return Status::Finished;
}

using FileHandler = std::function<void(const std::string&, std::size_t, Printout&)>;

/// Whether or not this throws, `printout` has what `handle` put there, unless that is still running.
void handleInTime(const FileHandler& handle, const std::string& path, std::size_t index, double seconds,
                  Printout& printout) {
  constexpr double kSecondsToStopATest = 0.3;
  const Deadline deadline(seconds);
  if (seconds == 0) {
    const DeadlineScope scope(deadline);
    return handle(path, index, printout);
  }
  struct Attempt {
    Printout printout;
    std::exception_ptr failure;
  };
  const auto attempt = std::make_shared<Attempt>();
  finishOrAbandon(deadline, kSecondsToStopATest, [=] {
    const DeadlineScope scope(deadline);
    try {
      handle(path, index, attempt->printout);
    } catch (...) {
      attempt->failure = std::current_exception();
    }
  });
  printout = std::move(attempt->printout);
  if (attempt->failure) std::rethrow_exception(attempt->failure);
}

} // namespace

void Printout::note(Status found, std::string message) {
  status = worse(status, found);
  messages.push_back(std::move(message));
}

Status forEachTestFile(const std::vector<std::string>& arguments, const CommonOptions& common,
                       const std::function<void(const std::string&, std::size_t, Printout&)>& handle) {
  const std::vector<store::TestFile> files = store::expandTestFiles(arguments);
  liftCommandDeadline();
  const auto printoutOf = [&](std::size_t index) {
    const store::TestFile& file = files[index];
    Printout printout;
    const auto fail = [&](Status status, const std::string& message) {
      printout.note(status, message);
      if (common.json)
        printout.output += report::Json::object({{"file", file.path},
                                                 {status == Status::Unknown ? "unknown" : "error", message}})
                               .line();
    };
    try {
      if (file.error.empty())
        handleInTime(handle, file.path, index, common.timeout, printout);
      else
        fail(Status::BadInput, file.error);
    } catch (const InputError& error) {
      const SourcePtr& source = error.position().source;
      fail(Status::BadInput, error.report() + (source && !error.mentions({shownName(file.path), ""})
                                                   ? "\n  while running " + file.path
                                                   : ""));
    } catch (const LimitError& error) {
      fail(Status::Unknown, fmt::format("{}: no answer: {}", file.path, error.what()));
    }
    return printout;
  };

  Status status = Status::Finished;
  runInOrder(files.size(), static_cast<unsigned>(common.jobs), [&](std::size_t index) -> Delivery {
    constexpr double kSlowSeconds = 0.05;
    commandDeadline().check();
    const Stopwatch stopwatch;
    Printout printout = printoutOf(index);
    return [&, index, printout = std::move(printout), slow = stopwatch.seconds() > kSlowSeconds] {
      printOutput(printout.output);
      for (const std::string& message : printout.messages) printError(message);
      if (printout.keep) printout.keep();
      status = worse(status, printout.status);
      if (!slow) return;
      flushOutput();
      showProgress(fmt::format("{} of {} tests", index + 1, files.size()));
    };
  });
  return status;
}

} // namespace txcat::cli
