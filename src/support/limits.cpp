#include "support/limits.hpp"

#include "support/error.hpp"

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <fmt/core.h>
#include <sys/resource.h>
#include <utility>

namespace txcat {
namespace {

std::atomic<bool> interrupted = false;
thread_local const DeadlineScope* innermostScope = nullptr;

std::uintptr_t usableStackBytes() {
  // With no limit on the main stack, glibc gives other threads 2 MB.
  rlimit limit{};
  const bool bounded = ::getrlimit(RLIMIT_STACK, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY;
  return (bounded ? limit.rlim_cur : rlim_t{2} << 20U) / 4 * 3;
}

} // namespace

Deadline::Deadline(double seconds) : seconds_(seconds), start_(std::chrono::steady_clock::now()) {}

std::optional<double> Deadline::secondsLeft() const {
  if (seconds_ <= 0) return std::nullopt;
  const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - start_;
  return std::max(0.0, seconds_ - spent.count());
}

Deadline Deadline::unless(const std::atomic<bool>& cancelled) const {
  Deadline copy = *this;
  if (cancellers_.back() != nullptr) throw std::logic_error("a deadline has too many ways to be cancelled");
  std::shift_right(copy.cancellers_.begin(), copy.cancellers_.end(), 1);
  copy.cancellers_.front() = &cancelled;
  return copy;
}

Deadline Deadline::within(double seconds) const {
  if (secondsLeft().value_or(seconds) < seconds) return *this;
  Deadline sooner(seconds);
  sooner.cancellers_ = cancellers_;
  return sooner;
}

bool Deadline::passed() const {
  const auto cancels = [](const std::atomic<bool>* canceller) { return canceller != nullptr && *canceller; };
  return interrupted || std::ranges::any_of(cancellers_, cancels) || secondsLeft().value_or(1) <= 0;
}

void Deadline::check() const {
  if (passed()) throw LimitError(interrupted ? "interrupted" : fmt::format("timed out after {} s", seconds_));
}

DeadlineScope::DeadlineScope(const Deadline& deadline)
    : deadline_(deadline), outer_(std::exchange(innermostScope, this)) {}

DeadlineScope::~DeadlineScope() { innermostScope = outer_; }

void DeadlineScope::check() {
  for (const DeadlineScope* scope = innermostScope; scope != nullptr; scope = scope->outer_)
    scope->deadline_.check();
}

Deadline DeadlineScope::current() {
  return innermostScope != nullptr ? innermostScope->deadline_ : Deadline();
}

void interrupt() { interrupted = true; }

bool wasInterrupted() { return interrupted; }

void limitMemory(std::size_t megabytes) {
  // Made now, because later there may be no room for it. A copy shares the message.
  static const LimitError exhausted(fmt::format("it needs more than {} MB of memory", megabytes));
  rlimit limit{};
  ::getrlimit(RLIMIT_DATA, &limit);
  limit.rlim_cur = std::min<rlim_t>(megabytes << 20U, limit.rlim_max);
  ::setrlimit(RLIMIT_DATA, &limit);
  std::set_new_handler([] { throw LimitError(exhausted); });
}

std::optional<std::size_t> memoryLimit() {
  rlimit limit{};
  if (::getrlimit(RLIMIT_DATA, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY) return std::nullopt;
  return limit.rlim_cur >> 20U;
}

void requireProgramSize(const SourcePtr& source) {
  if (source->text.size() > kMaxProgramBytes)
    throw InputError({source, 0},
                     fmt::format("this file is larger than the limit of {} MB", kMaxProgramBytes >> 20U));
}

void guardStack(const Position& position) {
  static const std::uintptr_t usable = usableStackBytes();
  thread_local std::uintptr_t shallowest = 0;
  const auto here = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
  shallowest = std::max(shallowest, here);
  if (shallowest - here > usable)
    throw InputError(position, "this nests or recurses too deeply; check for a recursion that never ends");
}

} // namespace txcat
