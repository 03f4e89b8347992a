// 0 | -DCASE=0 | 2 executions
// 1 | -DCASE=1 | deadlock
// 1 | -DCASE=2 | data race
// 1 | -DCASE=3 | this unlocks a mutex that the thread does not hold
// 0 | -DCASE=4 | 2 executions
// 1 | -DCASE=5 | waits here, in pthread_mutex_lock
#include "both.h"
pthread_mutex_t a = PTHREAD_MUTEX_INITIALIZER, b = PTHREAD_MUTEX_INITIALIZER;
int count;

static void add_under(pthread_mutex_t *outer, pthread_mutex_t *inner) {
  pthread_mutex_lock(outer);
  if (inner) pthread_mutex_lock(inner);
  if (inner) pthread_mutex_unlock(inner);
  count++;
  pthread_mutex_unlock(CASE == 3 ? &b : outer);
}
void *first(void *unused) { add_under(&a, CASE >= 4 ? &a : CASE == 2 ? 0 : &b); return 0; }
void *second(void *unused) { add_under(CASE == 1 || CASE == 2 ? &b : &a, CASE == 1 ? &a : 0); return 0; }

int main(void) {
  pthread_mutexattr_t attributes;
  pthread_mutexattr_init(&attributes);
  if (CASE == 4) pthread_mutexattr_settype(&attributes, PTHREAD_MUTEX_RECURSIVE);
  pthread_mutex_init(&a, &attributes);
  run_both(first, second);
  assert(count == 2);
  pthread_mutex_destroy(&a);
}
