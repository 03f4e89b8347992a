// 0 | --no-symmetry | 2 executions
// 0 | | 1 execution up to symmetry
// 1 | -DTAKE=memory_order_relaxed | data race
// 1 | -DKEEP | a waiting loop can never end
// 0 | -DKEEP --no-liveness | The answer is vacuous
// 0 | --mapping cpp-armv8 | No error
// 1 | --mapping cpp-armv8 -DTAKE=memory_order_relaxed | the assertion 'count == 2' fails
#include "both.h"
#ifndef TAKE
#define TAKE memory_order_acquire
#endif
atomic_int lock;
int count;

void *work(void *unused) {
  int expected = 0, tries = 0;
  while (!atomic_compare_exchange_weak_explicit(&lock, &expected, 1, TAKE, memory_order_relaxed)) {
    expected = 0;
    tries++;
    __asm__ volatile("" ::: "memory");
  }
  count++;
#ifndef KEEP
  atomic_store_explicit(&lock, 0, memory_order_release);
#endif
  return 0;
}

int main(void) { run_both(work, work); assert(count == 2); }
