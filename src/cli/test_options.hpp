#pragma once

#include "cli/commands.hpp"
#include "engine/model_cache.hpp"
#include "litmus/test.hpp"

namespace txcat::cli {

/// The options of every command that runs litmus tests under a model.
struct TestOptions {
  CommonOptions common;
  std::string model, configuration, bell, macros;
  int unroll = -1;

  void declare(Options& options, const std::string& timeoutHelp);
};

/// What those options name, with any configuration file read. Thread-safe.
class TestBench {
public:
  explicit TestBench(const TestOptions& given);

  [[nodiscard]] const TestOptions& options() const { return options_; }
  [[nodiscard]] litmus::Test read(const std::string& path) const;
  /// The model that was named, or else the architecture's.
  [[nodiscard]] std::string modelFor(const litmus::Test& test) const;
  [[nodiscard]] engine::Runner& runner(const std::string& model, const litmus::Test& test);
  /// With the deadline of the file that this thread is handling.
  [[nodiscard]] engine::Options settingsFor(const litmus::Test& test) const;
  void printWarnings() const;

private:
  TestOptions options_;
  cat::Library library_;
  engine::ModelCache models_;
  std::optional<litmus::Macros> macros_;
};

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
