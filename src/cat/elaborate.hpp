#pragma once

#include "cat/library.hpp"
#include "cat/model.hpp"

namespace txcat::cat {

struct ModelOptions {
  std::vector<std::string> variants;
  std::vector<std::string> skippedChecks;
  std::string bell;                 ///< A file to run before the model.
  bool keepsUnsearchedSets = false; ///< See Model::whole.
};

/// Runs a cat file's instructions once, for every execution of `architecture` at the same time: functions,
/// procedures and includes are inlined, and what remains is a graph and its axioms.
[[nodiscard]] Model elaborate(Library& library, const FilePtr& file, Architecture architecture,
                              const ModelOptions& options = {});

/// The models' own warnings, and one for each variant or skipped check that none of them has.
[[nodiscard]] std::vector<std::string> warningsOf(const std::vector<const Model*>& models,
                                                  const ModelOptions& options);

/// The architecture that a file's title names, if it does.
[[nodiscard]] std::optional<Architecture> titledArchitecture(const syntax::File& file);

} // namespace txcat::cat
