#pragma once

#include "arch/common/dialect.hpp"
#include "execution/architecture.hpp"
#include "litmus/macros.hpp"
#include "program/program.hpp"

#include <map>

namespace txcat::litmus {

/// One item of a test's `Expect=` line.
struct Expectation {
  std::string model;
  std::string verdict; ///< Never, Sometimes, Always, Allowed (either of those two) or Undefined.
  Position position;
};

/// Where the parts of a test are in its text, and what else of that text its hash depends on.
struct WrittenTest {
  program::CodeSpan initialState, code, condition;
  std::map<int, std::string> registerNames; ///< By observable.
  std::string hash;                         ///< From a `Hash=` line.
};

struct Test {
  std::string name;
  Architecture architecture;
  const arch::Dialect* dialect = nullptr;
  program::Program program;
  program::Query query;
  std::string conditionText; ///< As herd7 prints it.
  std::optional<int> unroll;
  std::vector<std::string> variants;
  std::vector<Expectation> expectations;
  std::vector<std::vector<program::CodeSpan>> listing; ///< By thread.
  std::vector<std::string> warnings;
  WrittenTest written;
};

/// Reads a test in herd7's format.
[[nodiscard]] Test readTest(const SourcePtr& source, const Macros* macros = nullptr);

/// Asks the same condition in another way.
void setQuantifier(Test& test, program::Quantifier quantifier);

} // namespace txcat::litmus
