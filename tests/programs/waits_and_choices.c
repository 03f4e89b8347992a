// A spurious failure is no way out of a wait, but a choice of the program's own may be.
// 1 | -DCASE=1 | can never end
// 0 | -DCASE=2 | Left out: whether a loop ends
#include "both.h"
#include <txcat.h>
atomic_int lock = 1;
int main(void) {
  for (int expected = 0; CASE == 1 && !atomic_compare_exchange_weak(&lock, &expected, 1); expected = 0)
    for (int pause = 0; pause < 4; pause++) {}
  while (CASE == 2 && lock && txcat_choose(2)) {}
}
