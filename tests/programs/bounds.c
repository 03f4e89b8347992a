// 3 | -DCASE=1 --unroll 3 | bounds.c:22:3: a loop was cut after 3 repeats
// 1 | -DCASE=1 --unroll 6 | the assertion 'count < 5' fails
// 3 | -DCASE=1 --unroll 3 --mapping cpp-x86 | bounds.c:22:3: a loop was cut after 3 repeats
// 3 | -DCASE=2 --unroll 2 | 'depth' calls itself more than 2 times
// 0 | -DCASE=2 | 4 executions
// 3 | -DCASE=3 | stand for any number here
// 1 | -DCASE=4 | chooses 17
// 0 | -DCASE=5 | The answer is vacuous
// 1 | -DCASE=6 | the program aborts
#include <assert.h>
#include <genmc.h>
#include <stdlib.h>
int count;

static int depth(int n) { return n == 0 ? 0 : 1 + depth(n - 1); }

int main(void) {
  if (CASE == 2) assert(depth(txcat_choose(4)) < 4);
  if (CASE == 3) assert(__VERIFIER_nondet_int() != 1000);
  if (CASE == 4) assert(txcat_choose(20) != 17);
  if (CASE == 6) atexit(abort);
  while (CASE == 1 && __VERIFIER_nondet_bool()) count++;
  __VERIFIER_assume(CASE != 5);
  assert(count < 5);
}
