// 0 | -DCASE=0 | No error
// 1 | -DCASE=1 | data race: thread
// 1 | -DCASE=2 | reads before_barrier
// 1 | -DCASE=3 | under_semaphore
#include "both.h"
#include <semaphore.h>
pthread_rwlock_t lock = PTHREAD_RWLOCK_INITIALIZER;
pthread_once_t once = PTHREAD_ONCE_INIT;
pthread_barrier_t barrier;
sem_t semaphore;
int guarded, set_once, before_barrier[2], under_semaphore;
_Thread_local int own = 7;

static void initialise(void) { set_once++; }

static void *work(int me) {
  pthread_once(&once, initialise);
  assert(set_once == 1 && own++ == 7);
  (CASE == 1 ? pthread_rwlock_rdlock : pthread_rwlock_wrlock)(&lock);
  guarded++;
  pthread_rwlock_unlock(&lock);
  before_barrier[me] = 1;
  if (CASE != 2) pthread_barrier_wait(&barrier);
  if (CASE != 2 || me == 1) assert(before_barrier[1 - me] == 1);
  sem_wait(&semaphore);
  under_semaphore++;
  sem_post(&semaphore);
  return 0;
}
void *first(void *unused) { return work(0); }
void *second(void *unused) { return work(1); }

int main(void) {
  pthread_barrier_init(&barrier, 0, 2);
  sem_init(&semaphore, 0, CASE == 3 ? 2 : 1);
  run_both(first, second);
}
