// 0 | -DORDER=std::memory_order_release | No error
// 1 | -DORDER=std::memory_order_relaxed | library.cxx:22:
#include <atomic>
#include <cassert>
#include <memory>
#include <mutex>
#include <thread>
#include <vector>

struct Task {
  virtual ~Task() = default;
  virtual void run() = 0;
};
std::atomic<bool> ready{false};
int message;

struct Send : Task {
  void run() override { message = 1, ready.store(true, ORDER); }
};
struct Receive : Task {
  void run() override {
    if (ready.load(std::memory_order_acquire)) assert(message == 1);
  }
};

int main() {
  std::mutex mutex;
  int finished = 0;
  std::vector<std::thread> threads;
  const std::shared_ptr<Task> tasks[] = {std::make_shared<Send>(), std::make_shared<Receive>()};
  for (const std::shared_ptr<Task>& task : tasks)
    threads.emplace_back([&, task] {
      task->run();
      const std::lock_guard<std::mutex> guard(mutex);
      ++finished;
    });
  for (std::thread& thread : threads) thread.join();
  assert(finished == 2);
}
