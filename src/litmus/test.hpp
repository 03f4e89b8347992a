#pragma once

#include "execution/architecture.hpp"
#include "program/program.hpp"

namespace txcat::litmus {

/// One item of a test's `Expect=` line.
struct Expectation {
  std::string model;
  std::string verdict; ///< Never, Sometimes, Always, Allowed (either of those two) or Undefined.
  Position position;
};

struct Test {
  std::string name;
  Architecture architecture = Architecture::X86;
  program::Program program;
  program::Query query;
  std::string conditionText; ///< As herd7 prints it.
  std::optional<int> unroll;
  std::vector<std::string> variants;
  std::vector<Expectation> expectations;
  std::vector<std::string> warnings;
};

/// Reads a test in herd7's format.
[[nodiscard]] Test readTest(const SourcePtr& source);

} // namespace txcat::litmus
