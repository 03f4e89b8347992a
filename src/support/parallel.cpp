// Tasks run on several threads, and finish in any order. Each returns a delivery, and the deliveries are made
// one at a time in the order of the tasks. A failure is delivered in its turn too. So what a command prints
// does not depend on the number of threads.
#include "support/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <exception>
#include <map>
#include <mutex>
#include <sched.h>
#include <thread>
#include <vector>

namespace txcat {

unsigned workerCount(unsigned requested) {
  if (requested != 0) return requested;
  cpu_set_t allowed;
  if (::sched_getaffinity(0, sizeof allowed, &allowed) == 0)
    return static_cast<unsigned>(CPU_COUNT(&allowed));
  return std::max(1U, std::thread::hardware_concurrency());
}

void runInOrder(std::size_t count, unsigned jobs, const std::function<Delivery(std::size_t)>& task) {
  std::atomic<std::size_t> nextToStart = 0;
  std::mutex mutex;
  std::map<std::size_t, Delivery> waiting;
  std::size_t nextToDeliver = 0;
  std::exception_ptr failure;

  const auto attempt = [&](std::size_t index) -> Delivery {
    try {
      return task(index);
    } catch (...) {
      nextToStart = count;
      return [thrown = std::current_exception()] { std::rethrow_exception(thrown); };
    }
  };
  const auto work = [&] {
    for (std::size_t index = nextToStart++; index < count; index = nextToStart++) {
      Delivery delivery = attempt(index);
      const std::lock_guard lock(mutex);
      waiting.emplace(index, std::move(delivery));
      try {
        for (; !failure && !waiting.empty() && waiting.begin()->first == nextToDeliver; ++nextToDeliver)
          if (const Delivery ready = std::move(waiting.extract(waiting.begin()).mapped())) ready();
      } catch (...) {
        failure = std::current_exception();
        nextToStart = count;
      }
    }
  };
  {
    std::vector<std::jthread> helpers;
    try {
      for (std::size_t i = 1; i < std::min<std::size_t>(workerCount(jobs), count); ++i)
        helpers.emplace_back(work);
    } catch (const std::system_error&) {
      // Under a limit on memory or on threads, fewer do the work.
    }
    work();
  }
  if (failure) std::rethrow_exception(failure);
}

} // namespace txcat
