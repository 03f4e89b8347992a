#pragma once

#include "support/source.hpp"

#include <array>
#include <atomic>
#include <chrono>
#include <cstddef>
#include <optional>

namespace txcat {

// docs/limits.md lists these.
constexpr std::size_t kMaxFileBytes = std::size_t{64} << 20U;
constexpr std::size_t kMaxProgramBytes = std::size_t{1}
                                         << 20U; ///< Of a test, a model, a mapping or an algorithm.
constexpr std::size_t kMaxNesting = 200;
constexpr std::size_t kMaxEvents = 4096;
constexpr std::size_t kMaxPathsPerThread = 100'000;
constexpr std::size_t kMaxCatSteps = 5'000'000;
constexpr int kMaxUnroll = 1000;

/// When work must stop: after `--timeout`, or on Ctrl-C.
class Deadline {
public:
  Deadline() = default;
  /// Zero seconds is no limit.
  explicit Deadline(double seconds);

  /// The same deadline, which also passes once `cancelled` is set. That must outlive it.
  [[nodiscard]] Deadline unless(const std::atomic<bool>& cancelled) const;
  /// The same deadline, or one this many seconds from now if that is sooner.
  [[nodiscard]] Deadline within(double seconds) const;

  [[nodiscard]] bool passed() const;
  /// Throws LimitError once passed.
  void check() const;
  [[nodiscard]] std::optional<double> secondsLeft() const;

private:
  std::array<const std::atomic<bool>*, 3> cancellers_{}; ///< The latest first.
  double seconds_ = 0;
  std::chrono::steady_clock::time_point start_;
};

/// Puts this thread's work under a deadline, for code that is not handed one: circuits, big matrices and the
/// cat interpreter. Scopes nest.
class DeadlineScope {
public:
  explicit DeadlineScope(const Deadline& deadline);
  ~DeadlineScope();
  DeadlineScope(const DeadlineScope&) = delete;
  DeadlineScope& operator=(const DeadlineScope&) = delete;

  /// Throws LimitError if the deadline of any of this thread's scopes has passed.
  static void check();
  /// That of the innermost scope; outside any, one without a time limit.
  [[nodiscard]] static Deadline current();

private:
  Deadline deadline_;
  const DeadlineScope* outer_;
};

/// Makes every deadline pass.
void interrupt();
[[nodiscard]] bool wasInterrupted();

/// From now on, an allocation that would take the process past this throws LimitError.
void limitMemory(std::size_t megabytes);
[[nodiscard]] std::optional<std::size_t> memoryLimit();

/// Throws InputError past kMaxProgramBytes.
void requireProgramSize(const SourcePtr& source);

/// Throws InputError instead of letting a deep recursion over user input overflow the stack.
void guardStack(const Position& position);

class Stopwatch {
public:
  [[nodiscard]] double seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  }

private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

} // namespace txcat
