// 1 | -DCASE=1 | the assertion
// 1 | -DCASE=2 | the assertion 'tries == 0' fails
// 0 | -DCASE=3 | Left out: a second spurious failure
#include "both.h"
atomic_int x;
int note;
int main(void) {
  int expected = 0, tries = 0;
  if (CASE == 1) assert(atomic_compare_exchange_weak(&x, &expected, 1));
  while (CASE == 2 && !atomic_compare_exchange_weak(&x, &expected, 1)) tries++;
  assert(tries == 0);
  while (CASE == 3 && !atomic_compare_exchange_weak(&x, &expected, 1)) note++;
}
