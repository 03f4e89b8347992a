#pragma once

#include <atomic>
#include <condition_variable>
#include <cstdint>
#include <exception>
#include <mutex>
#include <optional>
#include <set>
#include <vector>

namespace txcat::explore {

/// A place in the search: the option taken at each fork, counted from 1. As a task, it is that option of the
/// last fork and all the later ones.
using Route = std::vector<std::uint32_t>;

/// Shares one search among workers. Thread-safe.
class WorkPool {
public:
  /// Waits for a task. There is none once all are done. The caller must have finished the one before, if any.
  [[nodiscard]] std::optional<Route> take(bool finishedOne);
  [[nodiscard]] bool isHungry() const { return hungry_.load(std::memory_order_relaxed); }
  void give(Route task);

  /// Drops the part of the search after `route`. False if that was dropped already.
  bool endAt(const Route& route);
  /// Drops all of it. `rethrow` throws the first such failure.
  void fail(std::exception_ptr failure);
  [[nodiscard]] bool isDropped(const Route& route);
  void rethrow() const;

private:
  void updateHunger() { hungry_.store(waiting_ > tasks_.size(), std::memory_order_relaxed); }

  std::mutex mutex_;
  std::condition_variable changed_;
  std::set<Route> tasks_{Route()};
  std::size_t waiting_ = 0, working_ = 0;
  std::optional<Route> end_;
  std::exception_ptr failure_;
  alignas(64) std::atomic<bool> hungry_ = false;
};

} // namespace txcat::explore
