// A failed push leaves nothing behind, unless another thread can already see its node, or the next round reads it.
// 0 | -DCASE=0 --no-symmetry | 2 executions
// 0 | -DCASE=0 --no-symmetry --no-races | 4 executions
// 1 | -DCASE=1 | the assertion 'before == after' fails
// 1 | -DCASE=2 | the assertion 'rounds < 2' fails
#include "both.h"
struct node { struct node *_Atomic next; } bottom, *_Atomic top = &bottom, *_Atomic shown;

void *push(void *unused) {
  struct node *node = calloc(1, sizeof *node), *old;
  int rounds = 0;
  if (CASE == 1) shown = node;
  do {
    if (CASE == 2) rounds = node->next ? 2 : 1;
    old = atomic_load_explicit(&top, memory_order_acquire);
    atomic_store_explicit(&node->next, old, memory_order_relaxed);
  } while (!atomic_compare_exchange_strong(&top, &old, node));
  assert(rounds < 2);
  return 0;
}

void *watch(void *unused) {
  struct node *node = shown, *before = node ? node->next : 0;
  atomic_exchange(&top, malloc(sizeof *node));
  struct node *after = before ? node->next : 0;
  assert(before == after);
  return 0;
}

int main(void) { run_both(push, CASE == 1 ? watch : push); }
