#pragma once

#include "cli/commands.hpp"

namespace txcat::cli {

/// What a command that goes through many files has to print for one of them.
struct Printout {
  std::string output;
  std::vector<std::string> messages;
  Status status = Status::Finished;
  std::function<void()> keep; ///< Called in the order of the files.

  void note(Status found, std::string message);
};

/// Handles each file, on several threads, and prints the results in order. A file's fault does not stop the
/// others, and nor does its time-out: a `handle` that fails to stop is left running. Returns the worst
/// status: bad input outranks a miss, and a miss an unknown answer.
Status
forEachTestFile(const std::vector<std::string>& arguments, const CommonOptions& common,
                const std::function<void(const std::string& path, std::size_t index, Printout&)>& handle);

/// Runs a command that calls forEachTestFile, and keeps it alive for any `handle` that is left running.
template <class Command> Status runBatch(Command&& command) {
  return conclude([&] { return command.run(); });
}

} // namespace txcat::cli
