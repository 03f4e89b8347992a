// A processor orders a read before one whose address it gives. C does not.
// 1 | | error:
// 0 | --mapping cpp-armv8-plain | No error
// 0 | --mapping cpp-power | No error
// 1 | --mapping cpp-armv8-plain -DBY_BRANCH | the assertion 'value == 5' fails
#include "both.h"
struct node { int value; } spare;
_Atomic(struct node *) head;

void *publish(void *unused) {
  spare.value = 5;
  atomic_store_explicit(&head, &spare, memory_order_release);
  return 0;
}

void *follow(void *unused) {
  struct node *seen = atomic_load_explicit(&head, memory_order_relaxed);
  if (!seen) return 0;
#ifdef BY_BRANCH
  seen = &spare;
#endif
  int value = seen->value;
  assert(value == 5);
  return 0;
}

int main(void) { run_both(publish, follow); }
