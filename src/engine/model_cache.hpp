#pragma once

#include "cat/elaborate.hpp"
#include "engine/runner.hpp"

namespace txcat::engine {

/// Elaborates each model once for each architecture and set of variants that a batch needs. Thread-safe.
class ModelCache {
public:
  ModelCache(cat::Library& library, cat::ModelOptions options)
      : library_(library), options_(std::move(options)) {}

  /// `variants` are added to those of the options.
  Runner& get(const std::string& model, Architecture architecture,
              const std::vector<std::string>& variants = {});
  /// The warnings of every model so far, and one for each option that no model has heeded.
  [[nodiscard]] std::vector<std::string> warnings() const;

private:
  cat::Library& library_;
  cat::ModelOptions options_;
  std::mutex mutex_;
  std::map<std::tuple<std::string, Architecture, std::vector<std::string>>, Runner> runners_;
};

} // namespace txcat::engine
