// Threads that run the same code, and that their parent still tells apart.
// 1 | -DCASE=1 | alloc
// 1 | -DCASE=2 | the assertion 'turn < 2' fails
#include "both.h"
atomic_int turn;
int *_Atomic block;

void *twin(void *unused) {
  int mine = atomic_fetch_add_explicit(&turn, 1, memory_order_relaxed);
  if (CASE == 2 && mine == 0) exit(0);
  int *seen = atomic_load_explicit(&block, memory_order_relaxed);
  if (mine == 1 && seen) *seen = 1;
  return 0;
}

int main(void) {
  pthread_t first, second;
  pthread_create(&first, 0, twin, 0);
  int *fresh = CASE == 1 ? malloc(sizeof *fresh) : 0;
  pthread_create(&second, 0, twin, 0);
  atomic_store_explicit(&block, fresh, memory_order_relaxed);
  pthread_join(first, 0);
  if (CASE == 2) assert(turn < 2);
  pthread_join(second, 0);
}
