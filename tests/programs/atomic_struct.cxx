// 0 | -DORDER=std::memory_order_release | No error
// 1 | -DORDER=std::memory_order_relaxed | data race
#include <atomic>
#include <cassert>
#include <pthread.h>

struct Tagged {
  int index, tag;
};
std::atomic<Tagged> top{Tagged{0, 0}};
int slots[2];

void* push(void*) {
  slots[1] = 9;
  Tagged seen = top.exchange({0, 1}, std::memory_order_relaxed);
  while (!top.compare_exchange_strong(seen, {1, seen.tag + 1}, ORDER)) {}
  return nullptr;
}

int main() {
  pthread_t thread;
  pthread_create(&thread, nullptr, push, nullptr);
  const Tagged seen = top.load(std::memory_order_acquire);
  assert(seen.index == 0 || (seen.tag == 2 && slots[seen.index] == 9));
}
