// 0 | -DFENCE=atomic_thread_fence | 3 executions
// 1 | -DFENCE=atomic_signal_fence | the assertion 'saw_x + saw_y > 0' fails
// 0 | -DFENCE=atomic_thread_fence --mapping cpp-x86 | No error
// 1 | -DFENCE=atomic_signal_fence --mapping cpp-x86 | the assertion 'saw_x + saw_y > 0' fails
#include "both.h"
atomic_int x, y;
int saw_x, saw_y;

static int write_then_read(atomic_int *mine, atomic_int *other) {
  atomic_store_explicit(mine, 1, memory_order_relaxed);
  FENCE(memory_order_seq_cst);
  return atomic_load_explicit(other, memory_order_relaxed);
}
void *left(void *unused) { saw_y = write_then_read(&x, &y); return 0; }
void *right(void *unused) { saw_x = write_then_read(&y, &x); return 0; }
int main(void) { run_both(left, right); assert(saw_x + saw_y > 0); }
