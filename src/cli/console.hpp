#pragma once

#include <string>
#include <string_view>

namespace txcat::cli {

/// Results. Throws InputError if standard output cannot take them.
void printOutput(std::string_view text);
void flushOutput();
/// One message, after all the output so far.
void printError(std::string_view message);
/// Prints both, if it can, and holds up all later printing for good.
void printLastWords(std::string_view output, std::string_view message);
/// Replaces the line of progress, if standard error is a terminal. Any other printing clears it.
void showProgress(std::string_view text);
/// The progress of an exploration.
void showStates(std::size_t count);

} // namespace txcat::cli
