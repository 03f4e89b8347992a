// 0 | | 3 executions
// 0 | --mapping cpp-armv8 | No error
// 1 | --mapping cpp-armv8-plain | the assertion 'a + b < 2' fails
#include <assert.h>
#include <stdatomic.h>
#include <threads.h>
atomic_int cells[2];

int read_then_write(void *argument) {
  long mine = (long)argument;
  int seen = atomic_load_explicit(&cells[mine], memory_order_relaxed);
  atomic_store_explicit(&cells[1 - mine], 1, memory_order_relaxed);
  return seen;
}

thrd_t threads[2];
int main(void) {
  int a, b;
  for (long i = 0; i < 2; i++) thrd_create(&threads[i], read_then_write, (void *)i);
  thrd_join(threads[0], &a);
  thrd_join(threads[1], &b);
  assert(a + b < 2);
}
