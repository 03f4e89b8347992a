// Under a mapping, a pointer that a thread reads leads to a trace or to a refusal, and never past the check.
// 1 | -DCASE=1 --mapping cpp-armv8 | the assertion 'second == 0' fails
// 2 | -DCASE=2 --mapping cpp-armv8 | could not be foreseen
// 2 | -DCASE=3 --mapping cpp-armv8 | writes to a constant
// 0 | -DCASE=4 --mapping cpp-armv8 | Left out: the search for data races
#include "both.h"
#include <stdint.h>
int first, second;
const int fixed = 1;
_Atomic uintptr_t target = (uintptr_t)&first;

void *write_through(void *unused) {
  *(int *)(target & 0xffffffffffff) = 1;
  return 0;
}

void *redirect(void *unused) {
  if (CASE == 1) target = (uintptr_t)&second;
  if (CASE == 2) target = (uintptr_t)&second | (uintptr_t)1 << 48, (void)__atomic_load_n(&second, __ATOMIC_RELAXED);
  if (CASE == 3) target = (uintptr_t)&fixed;
  return 0;
}

int main(void) {
  run_both(write_through, redirect);
  assert(second == 0);
}
