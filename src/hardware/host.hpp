#pragma once

#include "hardware/source.hpp"
#include "support/process.hpp"

namespace txcat::hardware {

/// Writes the harness and a Makefile into a folder that is empty, or that an earlier call has written.
void emitHarness(const std::string& folder);
/// Adds a test there, under a name that is safe in any shell and in make. Returns its path. Throws Skipped.
std::string emitTest(const std::string& folder, const litmus::Test& test, std::size_t index);

struct HostOptions {
  std::vector<std::string> compiler; ///< The command and its first arguments.
  std::vector<std::string> runner;   ///< What a program is run under, if anything.
  int iterations = 0;
  bool sharesCores = false;
};

/// Compiles and runs tests on this machine.
class Host {
public:
  explicit Host(HostOptions options);

  /// The test's block of a log in litmus7's format. Throws Skipped.
  [[nodiscard]] std::string run(const litmus::Test& test, const Deadline& deadline) const;

private:
  [[nodiscard]] ProcessResult compile(const std::vector<std::string>& arguments) const;

  HostOptions options_;
  TemporaryFolder folder_;
};

} // namespace txcat::hardware
