#pragma once

#include <string_view>

namespace txcat::cli {

/// Results. Throws InputError if standard output cannot take them.
void printOutput(std::string_view text);
void flushOutput();
/// One message, after all the output so far.
void printError(std::string_view message);
/// Replaces the line of progress, if standard error is a terminal. Any other printing clears it.
void showProgress(std::string_view text);

} // namespace txcat::cli
