#pragma once

#include "litmus/test.hpp"

namespace txcat::hardware {

/// A test that cannot be made into a program, and why.
class Skipped : public std::runtime_error {
public:
  using std::runtime_error::runtime_error;
};

/// C that defines the test for assets/harness.c. Throws Skipped.
[[nodiscard]] std::string sourceOf(const litmus::Test& test);

/// A location's place among those that the harness allocates. An array is one, by its first cell.
[[nodiscard]] std::size_t blockOf(const program::Program& program, std::size_t location);
[[nodiscard]] std::string typeText(program::IntegerType type);
/// A C expression for a value, which may be an address.
[[nodiscard]] std::string valueText(const program::Program& program, program::Word value);

// Each gives the statements of a function whose parameters are `at`, the blocks, and `out`, the observables,
// followed by the counts of transactions begun and committed.
[[nodiscard]] std::string assemblyThread(const litmus::Test& test, std::size_t thread);
[[nodiscard]] std::string cThread(const litmus::Test& test, std::size_t thread);

/// Words, numbers and single other characters, with no spaces or comments.
[[nodiscard]] std::vector<std::string> tokensOf(const litmus::Test& test, program::CodeSpan span);

} // namespace txcat::hardware
