// Work usually stops by checking its deadline. This is for work that does not: a library's call, the freeing
// of a large structure, or a loop in which nobody thought to check.
#pragma once

#include "support/limits.hpp"

#include <functional>

namespace txcat {

/// From now on, SIGINT and SIGTERM make every deadline pass. They are blocked, and only the watchdog's thread
/// takes them, so that Z3's own handler never does. Call this before any other thread starts.
void catchInterrupts();

/// While it exists, and from `delay` seconds after the deadline has passed, the watchdog's thread calls
/// `ring` many times a second. That must not throw, nor make or destroy an alarm.
class Alarm {
public:
  Alarm(const Deadline& deadline, double delay, std::function<void()> ring);
  ~Alarm();
  Alarm(const Alarm&) = delete;
  Alarm& operator=(const Alarm&) = delete;

  /// For the watchdog.
  void ringIfDue();

private:
  Deadline deadline_;
  double delay_;
  std::function<void()> ring_;
  std::optional<Stopwatch> sincePassed_;
};

/// Does `work` on a thread of its own. If that is still busy `delay` seconds after the deadline, it is left
/// running and this throws LimitError; so `work` must own what it uses, or the process must end first.
void finishOrAbandon(const Deadline& deadline, double delay, std::function<void()> work);
/// Whether some work was left running. The process should then end without destroying anything.
[[nodiscard]] bool hasAbandonedWork();

} // namespace txcat
