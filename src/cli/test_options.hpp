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

/// Reads the .def file `name`.
[[nodiscard]] litmus::Macros loadMacros(const std::string& name, const CommonOptions& common);

/// What those options name, with any configuration file read. Thread-safe.
class TestBench {
public:
  explicit TestBench(const TestOptions& given);

  [[nodiscard]] const TestOptions& options() const { return options_; }
  [[nodiscard]] litmus::Test read(const std::string& path) const;
  [[nodiscard]] litmus::Test read(const SourcePtr& source) const;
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

} // namespace txcat::cli
