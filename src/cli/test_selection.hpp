#pragma once

#include "cli/test_options.hpp"

#include <set>

namespace txcat::cli {

/// The options of `run` that name files about a batch of tests. Each file is in herd7's format.
struct SelectionOptions {
  std::vector<std::string> names, excluded, kinds, conditions;

  void declare(Options& options);
};

/// Says which tests to run, and what to ask of them in place of their own conditions.
class TestSelection {
public:
  explicit TestSelection(const SelectionOptions& options);

  /// Empty if the test is left out.
  [[nodiscard]] std::optional<litmus::Test> read(const TestBench& bench, const std::string& path) const;

private:
  std::optional<std::set<std::string>> names_;
  std::set<std::string> excluded_;
  std::map<std::string, program::Quantifier> quantifiers_;
  std::map<std::string, std::string> conditions_;
};

} // namespace txcat::cli
