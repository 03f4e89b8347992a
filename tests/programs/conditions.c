// 0 | -DWAIT=while -DWAKE=pthread_cond_broadcast | Left out: a second spurious wake-up
// 1 | -DWAIT=if -DWAKE=pthread_cond_broadcast | the assertion 'open' fails
// 1 | -DWAIT=while -DWAKE=pthread_cond_signal | waits here, in pthread_cond_wait
#include "both.h"
pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
pthread_cond_t opened = PTHREAD_COND_INITIALIZER;
int open;

void *pass(void *unused) {
  pthread_mutex_lock(&mutex);
  WAIT (!open) pthread_cond_wait(&opened, &mutex);
  assert(open);
  pthread_mutex_unlock(&mutex);
  return 0;
}

int main(void) {
  pthread_t threads[2];
  for (int i = 0; i < 2; i++) pthread_create(&threads[i], 0, pass, 0);
  pthread_mutex_lock(&mutex);
  open = 1;
  WAKE(&opened);
  pthread_mutex_unlock(&mutex);
}
