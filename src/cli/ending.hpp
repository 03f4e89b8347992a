// How a command ends. One that has not stopped by itself half a second after --timeout or Ctrl-C is ended
// from the watchdog's thread, so no command needs a check of its own in order to stop in time.
#pragma once

#include "cli/command_line.hpp"
#include "support/limits.hpp"

namespace txcat::cli {

/// Catches Ctrl-C, and starts the clock. Zero seconds is no limit.
void watchCommand(double seconds, bool json);
[[nodiscard]] Deadline commandDeadline();
/// For a batch, in which --timeout is of each test. Ctrl-C still ends the command.
void liftCommandDeadline();

/// Runs a command, and reports what it throws. Returns the exit status; or exits with it, if work that was
/// abandoned may still be using what the caller is about to destroy.
Status conclude(const std::function<Status()>& command);

} // namespace txcat::cli
