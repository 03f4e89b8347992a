/* What a program may call when `txcat check` runs it. */
#ifndef TXCAT_H
#define TXCAT_H

#include <stdbool.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Starts an atomic transaction. `order` is memory_order_relaxed, _acquire, _release or _acq_rel, or the __ATOMIC_
   constant of the same name. A transaction always commits, and one inside another is part of the outer one. */
void txcat_begin(int order);
/* Starts a transaction like C++'s `synchronized` block. */
void txcat_begin_synchronized(void);
void txcat_commit(void);

/* Returns each of 0 to count - 1, in different executions. `count` is a constant. */
int txcat_choose(int count);
/* Drops the executions in which the condition is false here. */
void txcat_assume(bool condition);

#ifdef __cplusplus
}
#endif

#endif
