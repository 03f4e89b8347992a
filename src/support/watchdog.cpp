// One thread takes the signals, and rings each alarm whose deadline has passed. It covers the work that
// cannot check a deadline itself: an alarm interrupts Z3, or ends the process. Work that still does not stop
// is abandoned on a thread of its own, since a thread cannot safely be killed.
#include "support/watchdog.hpp"

#include <csignal>
#include <future>
#include <mutex>
#include <pthread.h>
#include <thread>
#include <vector>

namespace txcat {
namespace {

constexpr std::chrono::milliseconds kWatchdogTick(20);

std::atomic<bool> catchesInterrupts = false;
std::atomic<bool> abandonedWork = false;

sigset_t interruptSignals() {
  sigset_t signals;
  sigemptyset(&signals);
  if (!catchesInterrupts) return signals;
  sigaddset(&signals, SIGINT);
  sigaddset(&signals, SIGTERM);
  return signals;
}

struct Watchdog {
  std::mutex mutex;
  std::vector<Alarm*> alarms;
};

[[noreturn]] void* watch(void* argument) {
  Watchdog& watchdog = *static_cast<Watchdog*>(argument);
  const timespec tick{0, std::chrono::nanoseconds(kWatchdogTick).count()};
  while (true) {
    const sigset_t signals = interruptSignals();
    if (::sigtimedwait(&signals, nullptr, &tick) > 0) interrupt();
    const std::lock_guard lock(watchdog.mutex);
    for (Alarm* alarm : watchdog.alarms) alarm->ringIfDue();
  }
}

bool startWatching(Watchdog& watchdog) {
  // A stack of the usual size would take an eighth of the least --memory.
  constexpr std::size_t kStackBytes = std::size_t{1} << 20U;
  pthread_attr_t attributes;
  ::pthread_attr_init(&attributes);
  ::pthread_attr_setstacksize(&attributes, kStackBytes);
  ::pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
  pthread_t thread{};
  const bool started = ::pthread_create(&thread, &attributes, watch, &watchdog) == 0;
  ::pthread_attr_destroy(&attributes);
  return started;
}

/// Never destroyed, since its thread runs until the process ends. Null if no thread can be had.
Watchdog* theWatchdog() {
  static auto* const watchdog = new Watchdog;
  static const bool started = startWatching(*watchdog);
  return started ? watchdog : nullptr;
}

} // namespace

void catchInterrupts() {
  catchesInterrupts = true;
  const sigset_t signals = interruptSignals();
  ::pthread_sigmask(SIG_BLOCK, &signals, nullptr);
  if (theWatchdog() == nullptr) ::pthread_sigmask(SIG_UNBLOCK, &signals, nullptr);
}

Alarm::Alarm(const Deadline& deadline, double delay, std::function<void()> ring)
    : deadline_(deadline), delay_(delay), ring_(std::move(ring)) {
  if (Watchdog* watchdog = theWatchdog()) {
    const std::lock_guard lock(watchdog->mutex);
    watchdog->alarms.push_back(this);
  }
}

Alarm::~Alarm() {
  if (Watchdog* watchdog = theWatchdog()) {
    const std::lock_guard lock(watchdog->mutex);
    std::erase(watchdog->alarms, this);
  }
}

void Alarm::ringIfDue() {
  if (!deadline_.passed()) return;
  if (!sincePassed_) sincePassed_.emplace();
  if (sincePassed_->seconds() >= delay_) ring_();
}

void finishOrAbandon(const Deadline& deadline, double delay, std::function<void()> work) {
  const auto task = std::make_shared<std::packaged_task<void()>>(std::move(work));
  std::future<void> result = task->get_future();
  std::thread worker;
  try {
    worker = std::thread([task] { (*task)(); });
  } catch (const std::system_error&) {
    // Under a limit on memory or on threads, the work's own checks have to do.
    (*task)();
    return result.get();
  }
  const auto isReadyWithin = [&](std::chrono::duration<double> time) {
    return result.wait_for(time) == std::future_status::ready;
  };
  while (!deadline.passed() && !isReadyWithin(kWatchdogTick)) {
  }
  if (isReadyWithin(std::chrono::duration<double>(delay))) {
    worker.join();
    return result.get();
  }
  abandonedWork = true;
  worker.detach();
  deadline.check();
}

bool hasAbandonedWork() { return abandonedWork; }

} // namespace txcat
