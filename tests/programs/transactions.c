// 0 | -DORDER=memory_order_acq_rel | 2 executions
// 1 | -DORDER=memory_order_acq_rel -DOUTSIDE | transactions.c has an error
// 1 | -DORDER=memory_order_acq_rel -m rc11 | in a transaction
// 2 | -DORDER=memory_order_seq_cst | not supported: a transaction that is not relaxed
// 2 | -DORDER=memory_order_acq_rel --mapping cpp-x86 | not supported: a transaction
#include "both.h"
#include <txcat.h>
int from = 10, to;

void *move(void *unused) {
  txcat_begin(ORDER);
  from--;
  txcat_begin_synchronized();
  to++;
  txcat_commit();
  txcat_commit();
  return 0;
}

void *audit(void *unused) {
  txcat_begin(ORDER);
  int total = from;
#ifdef OUTSIDE
  txcat_commit();
  total += to;
#else
  total += to;
  txcat_commit();
#endif
  assert(total == 10);
  return 0;
}

int main(void) { run_both(move, audit); }
