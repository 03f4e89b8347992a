// What runs at exit does so in the reverse of the order in which it was registered, thread-local objects first.
// 0 | -DCASE=0 | No error
// 1 | -DCASE=1 | use after free
// 1 | -DCASE=2 | the assertion 'alive' fails
// 0 | -DCASE=3 | Left out: what runs at exit, if a thread other than main calls exit
// 2 | -DCASE=4 | destructors to run
#include <cassert>
#include <cstdlib>
#include <pthread.h>

struct Log { int *lines = new int(0); ~Log() { delete lines; } };
Log &theLog() { static Log log; return log; }
struct User { ~User() { ++*theLog().lines; } };
void theUser() { static User user; }

int alive = 1;
struct Early { int used = 0; ~Early() { alive = 0; } };
thread_local Early early;
struct Late { ~Late() { assert(alive); } };
void theLate() { static Late late; }

void *quit(void *) {
  if (CASE == 3) exit(1);
  Log local;
  pthread_exit(nullptr);
}

int main() {
  for (int round = 0; round < 2; round++)
    if (round == (CASE == 1)) theLog(); else theUser();
  if (CASE == 2) early.used = 1, theLate();
  pthread_t thread;
  if (CASE >= 3) pthread_create(&thread, nullptr, quit, nullptr);
}
