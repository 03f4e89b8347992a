// The one interface to the engines. An engine takes a Question and gives an Outcome, and all engines give the
// same verdict and the same states. They differ in speed, and in whether they count executions. To add one,
// give it an EngineKind and a row in the table of engine.cpp.
#pragma once

#include "engine/outcome.hpp"

#include <span>

namespace txcat::engine {

struct Question;

struct Engine {
  EngineKind kind;
  std::string_view name; ///< As `--engine` takes it.
  /// Throws InputError if the engine cannot take the model, and LimitError if a limit ends the work.
  Outcome (*answer)(const Question& question);
};

/// The default comes first.
[[nodiscard]] std::span<const Engine> engines();
/// `kind` must not be Machine, which answers no question about a model.
[[nodiscard]] const Engine& engineOf(EngineKind kind);
/// `name` must be an engine's.
[[nodiscard]] const Engine& engineNamed(std::string_view name);
[[nodiscard]] std::vector<std::string> engineNames();

} // namespace txcat::engine
