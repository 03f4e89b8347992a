/* Threads move money between accounts, through the header stm.h that `txcat stm --emit-c` wrote. Every audit
 * must see the same total, even one that then aborts, and each account must end with just what the committed
 * transfers gave it. Exits with 1 if not. */
#define _POSIX_C_SOURCE 200809L
#define STM_THREADS 4
#include "stm.h"

#include <pthread.h>
#include <sched.h>
#include <stdio.h>

enum { ACCOUNTS = 64, BUSY_ACCOUNTS = 4, FIRST_BALANCE = 1000, ROUNDS = 20000 };

typedef struct teller {
  stm_tx tx;
  uint32_t random;
  stm_word paid[ACCOUNTS];
} teller;

static stm_shared shared;
static stm_word *accounts[ACCOUNTS];
static pthread_barrier_t start;

static void require(bool holds, const char *invariant) {
  if (holds) return;
  fprintf(stderr, "broken: %s\n", invariant);
  _Exit(1);
}

static int below(teller *self, int bound) {
  self->random = self->random * 1664525U + 1013904223U;
  return (int)(self->random >> 12) % bound;
}

/* Makes transactions overlap even on one core. */
static void dawdle(teller *self) {
  if (below(self, 200) == 0) sched_yield();
}

static bool audit(teller *self) {
  stm_word total = 0, balance;
  if (!stm_begin(&self->tx)) return false;
  for (int index = 0; index < ACCOUNTS; index++) {
    if (!stm_read(&self->tx, accounts[index], &balance)) return false;
    if (index == 1) dawdle(self);
    total += balance;
  }
  require(total == ACCOUNTS * FIRST_BALANCE, "an audit sees the total");
  return stm_commit(&self->tx);
}

/* One account pays 1 to each of the `count` after it. */
static bool transfer(teller *self, int from, int count) {
  stm_word before[ACCOUNTS] = {0}, after;
  if (!stm_begin(&self->tx)) return false;
  for (int step = 0; step <= count; step++)
    if (!stm_read(&self->tx, accounts[(from + step) % ACCOUNTS], &before[step])) return false;
  dawdle(self);
  for (int step = 0; step <= count; step++)
    if (!stm_write(&self->tx, accounts[(from + step) % ACCOUNTS], before[step] + (step == 0 ? -count : 1))) return false;
  if (!stm_read(&self->tx, accounts[from], &after)) return false;
  require(after == before[0] - count, "a transaction reads its own write");
  if (!stm_commit(&self->tx)) return false;
  self->paid[from] -= count;
  for (int step = 1; step <= count; step++) self->paid[(from + step) % ACCOUNTS]++;
  return true;
}

static void *work(void *argument) {
  teller *self = argument;
  pthread_barrier_wait(&start);
  for (int round = 0; round < ROUNDS; round++) {
    const int kind = below(self, 16), from = below(self, kind == 0 ? ACCOUNTS : BUSY_ACCOUNTS);
    while (!(kind > 12 ? audit(self) : transfer(self, from, kind == 0 ? ACCOUNTS - 1 : 1))) dawdle(self);
  }
  return NULL;
}

int main(void) {
  static teller tellers[STM_THREADS];
  /* The addresses are far apart, and out of order. */
  static stm_word in_data[ACCOUNTS];
  stm_word on_stack[ACCOUNTS];
  for (int index = 0; index < ACCOUNTS; index++) {
    accounts[index] = (index % 2 == 0 ? in_data : on_stack) + index * 37 % ACCOUNTS;
    *accounts[index] = FIRST_BALANCE;
  }

  pthread_t threads[STM_THREADS];
  pthread_barrier_init(&start, NULL, STM_THREADS);
  for (int index = 0; index < STM_THREADS; index++) {
    stm_init(&tellers[index].tx, &shared, index + 1);
    tellers[index].random = (uint32_t)index;
    if (pthread_create(&threads[index], NULL, work, &tellers[index]) != 0) return 2;
  }
  for (int index = 0; index < STM_THREADS; index++) {
    pthread_join(threads[index], NULL);
    stm_destroy(&tellers[index].tx);
  }
  for (int account = 0; account < ACCOUNTS; account++) {
    stm_word expected = FIRST_BALANCE;
    for (int index = 0; index < STM_THREADS; index++) expected += tellers[index].paid[account];
    require(*accounts[account] == expected, "an account has what it was paid");
  }
  return 0;
}
