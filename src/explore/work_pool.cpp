// The search is the same on every worker, so a part of it is named by the options that lead there. When a
// worker is idle, a busy one gives up the untried options of its oldest fork, and the idle one replays the
// way to it. No graph is ever shared. An error ends only the part of the search that comes after it, so the
// error that is reported is the one that a single worker would find.
#include "explore/work_pool.hpp"

namespace txcat::explore {

std::optional<Route> WorkPool::take(bool finishedOne) {
  std::unique_lock lock(mutex_);
  if (finishedOne && --working_ == 0) changed_.notify_all();
  ++waiting_;
  updateHunger();
  changed_.wait(lock, [this] { return !tasks_.empty() || working_ == 0 || failure_; });
  --waiting_;
  if (tasks_.empty() || failure_) return std::nullopt;
  ++working_;
  Route task = std::move(tasks_.extract(tasks_.begin()).value());
  updateHunger();
  return task;
}

void WorkPool::give(Route task) {
  const std::lock_guard lock(mutex_);
  if (end_ && task > *end_) return;
  tasks_.insert(std::move(task));
  updateHunger();
  changed_.notify_one();
}

bool WorkPool::endAt(const Route& route) {
  const std::lock_guard lock(mutex_);
  if (end_ && route >= *end_) return false;
  end_ = route;
  tasks_.erase(tasks_.upper_bound(route), tasks_.end());
  return true;
}

void WorkPool::fail(std::exception_ptr failure) {
  const std::lock_guard lock(mutex_);
  if (!failure_) failure_ = std::move(failure);
  changed_.notify_all();
}

bool WorkPool::isDropped(const Route& route) {
  const std::lock_guard lock(mutex_);
  return failure_ || (end_ && route > *end_);
}

void WorkPool::rethrow() const {
  if (failure_) std::rethrow_exception(failure_);
}

} // namespace txcat::explore
