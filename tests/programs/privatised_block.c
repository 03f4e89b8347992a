// A block may be freed once a transaction has unlinked it, and not before.
// 0 | -DEARLY=0 | No error
// 1 | -DEARLY=1 | use after free
#include "both.h"
#include <txcat.h>
int *shared;

void *unlink_block(void *unused) {
  int *block = shared;
  if (EARLY) free(block);
  txcat_begin(memory_order_relaxed);
  shared = 0;
  txcat_commit();
  if (!EARLY) free(block);
  return 0;
}

void *use(void *unused) {
  txcat_begin(memory_order_relaxed);
  if (shared) *shared = 1;
  txcat_commit();
  return 0;
}

int main(void) {
  shared = malloc(sizeof *shared);
  run_both(unlink_block, use);
}
