#pragma once

#include <cstddef>
#include <functional>

namespace txcat {

/// `requested`, or the number of cores that this process may use if that is 0.
[[nodiscard]] unsigned workerCount(unsigned requested);

/// What a task leaves to be done in order, such as printing its result.
using Delivery = std::function<void()>;

/// Runs task(0) … task(count - 1) on `jobs` threads, and their deliveries one at a time in index order, so
/// that output never depends on scheduling. The first exception, in that order, ends the run and is rethrown.
void runInOrder(std::size_t count, unsigned jobs, const std::function<Delivery(std::size_t)>& task);

} // namespace txcat
