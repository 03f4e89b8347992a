#pragma once

#include "support/error.hpp"

#include <vector>

/// What makes a message about a cat file point to the user's own mistake.
namespace txcat::cat {

/// The words that can start an instruction.
[[nodiscard]] const std::vector<std::string>& instructionKeywords();

/// Whether a trimmed line is cat rather than prose.
[[nodiscard]] bool looksLikeCat(std::string_view line);

/// Adds the user's line to an error that arose in another file. `how` is "called", "included" or "used". An
/// error in a shipped file, which the user cannot open, moves to that line.
void traceToUser(InputError& error, const Position& line, std::string_view how);

/// Runs `action`, which `line` asks for, and traces its errors to that line.
template <class Action> auto onBehalfOf(const Position& line, std::string_view how, const Action& action) {
  try {
    return action();
  } catch (InputError& error) {
    traceToUser(error, line, how);
    throw;
  }
}

} // namespace txcat::cat
